// Forged flow equations, abstractions and facts, each stopped by the check that its test names.

import { describe, expect, it } from 'vitest';
import { decodeEvidence, encodeEvidence } from '../../src/kernel/evidence.ts';
import { applyStep, checkSteps } from '../../src/kernel/proof/check.ts';
import { netOf, nodeCounter } from '../../src/kernel/proof/net.ts';
import { initialProblem, START } from '../../src/kernel/proof/problem.ts';
import { compare, FALSE, not, TRUE } from '../../src/logic/condition.ts';
import { constant, variable } from '../../src/logic/term.ts';
import { buildProduct } from '../../src/product/build.ts';
import { solvers, taskOf } from '../support/check.ts';

const [x, y] = [variable('x'), variable('y')];
const atLeast = (term, bound) => compare(term, '>=', constant(BigInt(bound)));
const problemOf = (model, formula, waits = false) => initialProblem(buildProduct(taskOf(model, formula)), waits);
const live = ({ edges }) => edges.filter((edge) => edge.live);
const everywhere = ({ edges }, condition) => new Map(edges.map(({ to }) => [to, condition]));
const LEFT = 'no fair cycle is left';

/** Each step is made from the problem before it. */
function checking(start, ...makers) {
  let problem = start;
  const steps = makers.map((make) => {
    const step = make(problem);
    if (make !== makers.at(-1)) problem = applyStep(problem, step).problem;
    return step;
  });
  const proof = decodeEvidence(JSON.parse(JSON.stringify(encodeEvidence({ kind: 'proof', steps }))));
  return () => checkSteps(start, proof as never, solvers.create());
}

describe('flow', () => {
  /** Rules out the steps into the violation. A cut holds the rules that change `by`. */
  const flow =
    (...cuts) =>
    (problem) => ({
      kind: 'flow',
      edges: problem.edges
        .filter(({ to, live: isLive }) => !isLive && live(problem).some(({ from }) => from === to))
        .map(({ id }) => id),
      cuts: cuts.map(({ by, ...cut }) => ({
        ...cut,
        rules: netOf(problem.edges).rules.flatMap(({ effect }, i) => (effect.has(by) ? i : [])),
      })),
    });
  const RULED_OUT = 'the flow equations rule out the edges';
  const echo = (start) =>
    problemOf(`var x = ${start}, y = 0 start a a -> a when x >= 1 do x := x + 1, y := y + 1`, 'G y == 0');
  const supported = { by: 'y', end: 'first', condition: atLeast(x, 1) };

  it('needs a cut for a step that supports itself', () => {
    expect(checking(echo(0), flow(supported))).not.toThrow();
    expect(checking(echo(0), flow())).toThrow(RULED_OUT);
    expect(checking(echo(1), flow(supported))).toThrow(RULED_OUT);
  });

  it('counts what other rules add before the first of a cut', () => {
    const model = 'var x = 0, y = 0 start a a -> a when x >= 5 do y := y + 1 a -> a do x := x + 1 a -> a do x := x - 1';
    expect(checking(problemOf(model, 'G y == 0'), flow({ ...supported, condition: atLeast(x, 5) }))).toThrow(RULED_OUT);
    const exact = { ...supported, condition: compare(x, '==', constant(5n)) };
    expect(checking(problemOf(model.replace('>= 5', '== 5'), 'G (y == 0 || x != 0)'), flow(exact))).toThrow(RULED_OUT);
  });

  it('counts what other rules take away after the last of a cut', () => {
    const model = 'var x = 3, y = 0 start a a -> a when x >= 1 do x := x - 1, y := y + 1';
    const last = { by: 'y', end: 'last', condition: atLeast(x, 0) };
    expect(checking(problemOf(model, 'G (y == 0 || x >= 0)'), flow(last))).not.toThrow();
    const leaking = problemOf(`${model} a -> a do x := x - 1`, 'G (y == 0 || x >= 0)');
    expect(checking(leaking, flow(last))).toThrow(RULED_OUT);
  });

  it.each([
    ['first', 2],
    ['last', 3],
  ])('rejects a %s cut whose rules do not ensure its condition', (end, bound) => {
    expect(checking(echo(1), flow({ by: 'y', end, condition: atLeast(x, bound) }))).toThrow(
      'holds at each of its rules',
    );
  });

  it('knows nothing of a variable that is overwritten', () => {
    const model = 'var x = 0, y = 0 start a a -> a when x >= 1 do y := y + 1 a -> a do x := 2 * x + 1';
    expect(checking(problemOf(model, 'G y == 0'), flow(supported))).toThrow(RULED_OUT);
  });

  it('rejects a guard that names one of its unknowns', () => {
    const ghost = atLeast(variable(nodeCounter(0)), 1);
    const split = ({ edges }) => ({ kind: 'split', cases: new Map([[edges[1].id, [ghost, not(ghost)]]]) });
    expect(checking(echo(1), split, flow())).toThrow('the names of the flow equations are unused');
  });
});

describe('abstraction', () => {
  const stages = (back) =>
    problemOf(`var x = 0, y start a a -> a when x == 0 do x := 1 a -> a when x == 1 do x := ${back}`, 'F terminated');
  const move = (before, after) => [{ before: before.map(BigInt), after: after.map(BigInt) }];
  const abstraction =
    (...moves) =>
    (problem) => ({
      kind: 'abstraction',
      terms: [x],
      moves: new Map(moves.map((list, i) => [live(problem)[i].id, list])),
    });

  it('retires the steps that lie on no cycle of values, and no others', () => {
    expect(checking(stages(2), abstraction(move([0], [1]), move([1], [2])))).not.toThrow();
    expect(checking(stages(0), abstraction(move([0], [1]), move([1], [0])))).toThrow(LEFT);
  });

  it('rejects moves that miss a step', () => {
    expect(checking(stages(0), abstraction(move([0], [1]), move([1], [2])))).toThrow('the moves cover the edge');
    expect(checking(stages(0), abstraction(move([0], [1]), []))).toThrow('the moves cover the edge');
  });

  it('rejects an edge without moves that changes a term', () => {
    expect(checking(stages(0), abstraction(move([0], [1])))).toThrow('an edge without moves changes no term');
  });

  it('rejects a state without a value for each term', () => {
    expect(checking(stages(0), abstraction(move([0], [1]), move([1], [])))).toThrow('each term has a value');
  });

  it('keeps the values that no move lists', () => {
    const problem = problemOf(
      'var x, y start a a -> a when x == 0 do x := 1 a -> a when x == 7 do y := y + 1',
      'F terminated',
    );
    const pruneRest = (rest) => ({ kind: 'prune', edges: live(rest).map(({ id }) => id) });
    expect(checking(problem, abstraction(move([0], [1])), pruneRest)).toThrow('the cases cover the guard');
  });

  it('rejects a term that reads a choice', () => {
    const step = () => ({ kind: 'abstraction', terms: [variable('#0')], moves: new Map() });
    expect(checking(stages(0), step)).toThrow('mentions no choice');
  });
});

describe('facts', () => {
  const falling = (step) =>
    problemOf(`var x, y = 1 start a a -> a when x > 0 do x := x - y, y := y ${step}`, 'F terminated');
  const facts = (condition) => (problem) => ({
    kind: 'invariant',
    apart: true,
    conditions: everywhere(problem, condition),
  });
  const rank = (problem) => {
    const ids = live(problem).map(({ id }) => id);
    return { kind: 'rank', terms: everywhere(problem, x), falling: ids, bounded: ids, phase: false };
  };
  const INDUCTIVE = 'the facts are inductive';

  it('support later steps', () => {
    expect(checking(falling('+ 1'), facts(atLeast(y, 1)), rank)).not.toThrow();
    expect(checking(falling('+ 1'), facts(TRUE), rank)).toThrow('the rank falls or stays');
  });

  it('hold at first, and after each step', () => {
    expect(checking(falling('+ 1'), facts(atLeast(y, 2)), rank)).toThrow(INDUCTIVE);
    expect(checking(falling('- 1'), facts(atLeast(y, 1)), rank)).toThrow(INDUCTIVE);
  });

  it('of one node are shown by the edges into it', () => {
    const problem = problemOf('var x = 0 start a a -> b do x := 1 b -> b', 'F terminated');
    for (const forged of [FALSE, atLeast(x, 2)]) {
      const step = () => ({ kind: 'invariant', apart: true, conditions: new Map([[live(problem)[0].from, forged]]) });
      expect(checking(problem, step)).toThrow(INDUCTIVE);
    }
  });

  it('cannot be left for a node that a later step makes', () => {
    const problem = falling('- 1');
    const early = () => ({ kind: 'invariant', apart: true, conditions: new Map([[problem.nodes.length, FALSE]]) });
    expect(checking(problem, early)).toThrow('facts speak of nodes that exist');
  });

  it('do not outlive a slice, which may drop what keeps them true', () => {
    const problem = applyStep(falling('+ 1'), facts(atLeast(y, 1))(falling('+ 1')) as never).problem;
    expect(problem.facts?.has(START)).toBe(false);
    expect(applyStep(problem, { kind: 'slice' }).problem.facts).toBeUndefined();
  });
});

describe('waiting loops', () => {
  const model =
    'var x = 0 fair process p { start a a -> a when x == 1 do x := 2 } process q { start a a -> a when x == 0 }';

  it('keep a run on which a fair process is always blocked', () => {
    const { edges, required } = problemOf(model, 'F x == 2', true);
    expect(live({ edges }).reduce((marks, edge) => marks | edge.marks, 0n) & required).toBe(required);
    expect(live({ edges }).length).toBeGreaterThan(0);
  });

  it('are no run by themselves', () => {
    const ending = model.replace('a -> a when x == 0', 'a -> b');
    const moved = (problem) => ({
      kind: 'abstraction',
      terms: [variable('#control q')],
      moves: new Map(
        live(problem).flatMap(({ id, update }) =>
          update.has('#control q') ? [[id, [{ before: [0n], after: [1n] }]]] : [],
        ),
      ),
    });
    const never = (problem) => ({
      kind: 'prune',
      edges: live(problem)
        .filter(({ update }) => update.has('x'))
        .map(({ id }) => id),
    });
    const zero = (problem) => ({ kind: 'invariant', apart: true, conditions: everywhere(problem, not(atLeast(x, 1))) });
    expect(checking(problemOf(ending, 'F terminated', true), zero, never, moved)).not.toThrow();
  });
});
