// Forged proofs, each stopped by the check that its test names.

import { describe, expect, it } from 'vitest';
import { applyStep, checkProof } from '../../src/kernel/proof/check.ts';
import { initialProblem, START } from '../../src/kernel/proof/problem.ts';
import { and, compare, FALSE, TRUE } from '../../src/logic/condition.ts';
import { constant, negate, subtract, variable } from '../../src/logic/term.ts';
import { buildProduct } from '../../src/product/build.ts';
import { interleaved, solvers, taskOf } from '../support/check.ts';

const [x, y, chosen, zero] = [variable('x'), variable('y'), variable('#0'), constant(0n)];

/** Each step is made from the live edges that are left before it, and from all of them. */
function checking(model, makers, formula = 'F terminated', solver = solvers.create()) {
  const product = buildProduct(interleaved(taskOf(`var x, y ${model}`, formula)));
  let problem = initialProblem(product);
  return () => {
    const steps = makers.map((make) => {
      const step = make(liveOf(problem.edges), problem.edges);
      problem = applyStep(problem, step).problem;
      return step;
    });
    checkProof(product, { kind: 'proof', steps }, solver);
  };
}

const problemOf = (model, formula = 'F terminated') =>
  initialProblem(buildProduct(interleaved(taskOf(`var x, y ${model}`, formula))));
const liveOf = (edges) => edges.filter(({ live }) => live);
const ids = (edges) => edges.map(({ id }) => id);
const atNodes = (edges, value) => new Map(edges.map(({ from }) => [from, value]));
const rank =
  (term, falling = ids, bounded = ids, phase = false) =>
  (live) => ({
    kind: 'rank',
    terms: atNodes(live, term),
    falling: falling(live),
    bounded: bounded(live),
    phase,
  });
const invariant = (condition) => (live) => ({ kind: 'invariant', conditions: atNodes(live, condition) });
const recurrence = (terms, roots) => (live) => ({ kind: 'recurrence', node: live[0].from, terms, roots });
const pruneLive = (live) => ({ kind: 'prune', edges: ids(live) });
const none = () => [];
const first = (live) => [live[0].id];
const second = (live) => [live[1].id];

const DOWN = 'start a a -> a when x > 0 do x := x - 1';
const UP = 'start a a -> a when x > 0 do x := x + 1';
const LEFT = /no fair cycle is left/;

describe('any proof', () => {
  it('is accepted when it is right', () => expect(checking(DOWN, [rank(x)])).not.toThrow());
  it('has to leave nothing', () => expect(checking(UP, [])).toThrow(LEFT));

  it('is rejected when the solver cannot tell', () => {
    const unsure = { check: () => 'unknown' };
    const model = 'start a a -> a when x > y && y > 0 do x := x - y';
    expect(checking(model, [rank(x)])).not.toThrow();
    expect(checking(model, [rank(x)], 'F terminated', unsure)).toThrow(/not shown/);
  });
});

describe('an invariant', () => {
  const negative = compare(x, '<=', zero);
  it('is accepted when it is inductive', () =>
    expect(checking(`init x == 0 ${UP}`, [invariant(negative)])).not.toThrow());
  it('holds initially', () => expect(checking(UP, [invariant(negative)])).toThrow(/inductive/));

  it('is preserved, also by an edge that is taken only finitely often', () => {
    const model = 'init x == 0 start a a -> a when y > 0 do y := y - 1, x := 1 a -> a when x > 0';
    expect(checking(model, [rank(y, first, first), invariant(negative)])).toThrow(/inductive/);
  });

  it('says nothing of the start', () => {
    expect(checking(UP, [() => ({ kind: 'invariant', conditions: new Map([[START, FALSE]]) })])).toThrow(
      /before the start/,
    );
  });

  it('mentions no choice', () => {
    const model = 'start s s -> a choose c when c * c == 0 && c * c * c == x * x a -> a choose c when c * c > 0';
    expect(checking(model, [invariant(compare(chosen, '==', zero))])).toThrow(/no choice/);
  });
});

describe('cases', () => {
  const refine = (cases, links) => (live, all) => ({ kind: 'refine', cases: atNodes(live, cases), links: links(all) });
  const everyEdge = (all) => all.map(({ id }) => ({ edge: id, from: 0, to: [0] }));

  it('prune only what cannot fire', () => expect(checking(UP, [pruneLive])).toThrow(/cover/));

  it('cover the guard', () => {
    const split = (live) => ({ kind: 'split', cases: new Map([[live[0].id, [compare(x, '<', constant(9n))]]]) });
    expect(checking(UP, [split, rank(subtract(constant(9n), x))])).toThrow(/cover/);
  });

  it('keep every step', () => {
    expect(checking(UP, [refine([TRUE], (all) => everyEdge(all.slice(0, 1)))])).toThrow(/linked copy/);
    expect(checking(UP, [refine([compare(x, '<=', zero)], everyEdge)])).toThrow(/linked copy/);
  });

  it('mention no choice', () =>
    expect(checking(UP, [refine([compare(chosen, '==', zero)], everyEdge)])).toThrow(/no choice/));

  it('leave the start alone', () => {
    expect(checking(UP, [() => ({ kind: 'refine', cases: new Map([[START, []]]), links: [] })])).toThrow(
      /not the start/,
    );
  });
});

describe('chaining', () => {
  it('keeps the start', () => expect(checking(UP, [() => ({ kind: 'chain', nodes: [START] })])).toThrow(/start/));
  it('keeps a loop', () => expect(checking(UP, [() => ({ kind: 'chain', nodes: [0] })])).toThrow(/self-loop/));

  it('keeps marks', () => {
    const chainOne = (live) => ({ kind: 'chain', nodes: [live.at(-1).from] });
    expect(checking('start a a -> b b -> a', [chainOne], 'F G at(a)')).toThrow(LEFT);
  });
});

it('slices no assignment that reaches a guard', () => {
  const model = 'start a a -> a when x > 0 do x := x - 1 + y, y := 1';
  expect(
    checking(`init y == 0 ${model}`, [() => ({ kind: 'slice' }), invariant(compare(y, '==', zero)), rank(x)]),
  ).toThrow(/inductive/);
});

describe('a rank', () => {
  const TWO = 'start a a -> a when x > 0 a -> a do x := x - 1';
  it('falls where stated', () => expect(checking('start a a -> a when x > 0', [rank(x)])).toThrow(/falls or stays/));
  it('is bounded where stated', () => expect(checking(UP, [rank(negate(x))])).toThrow(/bounded/));
  it('retires nothing without a bound', () => expect(checking(UP, [rank(negate(x), ids, none)])).toThrow(LEFT));

  it('rises on no other edge', () => {
    const model = `${DOWN} a -> a when x <= 0 do x := x + 1`;
    expect(checking(model, [rank(x, first, first), rank(negate(x))])).toThrow(/falls or stays/);
  });

  it('retires neither edge when one falls and an avoidable one is bounded', () => {
    const problem = problemOf(TWO);
    expect(liveOf(applyStep(problem, rank(x, second, first)(liveOf(problem.edges))).problem.edges)).toHaveLength(2);
  });

  it('may fall on one edge and be bounded on another that every fair run takes', () => {
    expect(checking('start a a -> b when x > 0 b -> a do x := x - 1', [rank(x, second, first)])).not.toThrow();
  });

  it('starts a phase only on the edges where it falls', () => {
    const problem = problemOf(TWO);
    const { edges } = applyStep(problem, rank(x, second, none, true)(liveOf(problem.edges))).problem;
    expect(liveOf(edges).map(({ guard }) => guard)).toEqual([compare(x, '>', zero), compare(x, '<', zero)]);
  });

  it('mentions no choice', () => expect(checking(UP, [rank(chosen)])).toThrow(/no choice/));
});

describe('a closed form', () => {
  const race = (hare, tortoise) => `start a a -> a when 0 < x && x < y do x := ${hare} * x, y := ${tortoise} * y`;
  const gap = subtract(y, x);

  it('is accepted when the faster term wins', () => {
    expect(checking(race(3, 2), [recurrence([gap, negate(x)], [2n, 3n]), pruneLive])).not.toThrow();
  });

  it('has ascending roots', () => {
    expect(checking(race(2, 3), [recurrence([gap, x], [3n, 2n])])).toThrow(/ascend/);
    expect(checking(race(2, 3), [recurrence([gap, y], [2n])])).toThrow(/ascend/);
    expect(checking('start a a -> a do x := -x', [recurrence([x], [-1n])])).toThrow(/ascend/);
  });

  it('is that of the loop', () => {
    expect(checking(race(2, 3), [recurrence([gap, negate(x)], [2n, 3n]), pruneLive])).toThrow(/obeys/);
  });

  it('is that of self-loops only', () => {
    const model = 'start a a -> b when 0 < x && x < y do x := 3 * x, y := 2 * y b -> a do y := 2 * y';
    expect(checking(model, [recurrence([gap, negate(x)], [2n, 3n])])).toThrow(/self-loop/);
  });

  it('mentions no choice', () => expect(checking(UP, [recurrence([chosen], [1n])])).toThrow(/no choice/));
});

it('lets a strongly fair process starve only in states where it cannot move', () => {
  const model = (fairness) => `init x == 0 && y == 0
    ${fairness} process flip { start a a -> a when y == 0 do x := 1 - x }
    ${fairness} process wait { start a a -> b when x == 1 do y := 1 }`;
  const whileEnabled = (fairness) =>
    liveOf(problemOf(model(fairness), 'F y == 1').edges)
      .filter(({ from }) => from === 0)
      .map(({ guard }) => solvers.create().check(and(guard, compare(x, '==', constant(1n)))));
  expect(whileEnabled('strong fair')).toEqual(['unsat']);
  expect(whileEnabled('fair')).toContain('sat');
});
