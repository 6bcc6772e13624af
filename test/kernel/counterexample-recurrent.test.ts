import { describe, expect, test } from 'vitest';
import { STEPS } from '../../src/kernel/counterexample/summary.ts';
import type { ProductRun, Region, Shortcut } from '../../src/kernel/counterexample/witness.ts';
import type { Step } from '../../src/kernel/proof/steps.ts';
import { compare } from '../../src/logic/condition.ts';
import { evaluate } from '../../src/logic/evaluate.ts';
import { printCondition } from '../../src/logic/print.ts';
import { choice } from '../../src/logic/relation.ts';
import { addConstant, type Term, variable, ZERO } from '../../src/logic/term.ts';
import { taskOf } from '../support/check.ts';
import { kernelFor, values } from './counterexample-support.ts';

const x = variable('x');
const move = (shortcut: number, to: number, ...choices: Term[]) => ({ shortcut, to, choices });

function staying(
  initial: Record<string, number>,
  shortcuts: Shortcut[],
  regions: Region[],
  steps: Step[] = [],
): ProductRun {
  const end = { kind: 'recurrent-set', regions, fairness: { kind: 'proof', steps } } as const;
  return { kind: 'product-run', initial: values(initial), shortcuts, stem: [], end };
}

describe('a recurrent set', () => {
  const { replay, rejects, edge, condition } = kernelFor(
    taskOf('var x  start a  a -> b choose d when d > x do x := d  b -> a when x > 1', 'F terminated'),
  );
  const first: Region = { node: 0, condition: condition('x > 0'), moves: [move(0, 1, addConstant(x, 1n))] };
  const second: Region = { node: 1, condition: condition('x > 1'), moves: [move(1, 0)] };
  const from = (start: number, ...regions: Region[]) => staying({ x: start }, [edge(0), edge(1)], regions);

  test('shows three rounds, and a condition for each location', () => {
    const trace = replay(from(1, first, second));
    expect(trace).toMatchObject({ kind: 'recurrent-set', loop: 0, rounds: [0, 2, 4] });
    expect(trace.states.map((state) => state.values.get('x'))).toEqual([1n, 2n, 2n, 3n, 3n, 4n]);
    expect([...trace.recurrentSet!].map(([location, set]) => [location, printCondition(set)])).toEqual([
      ['a', 'x > 0'],
      ['b', 'x >= 2'],
    ]);
  });

  test('also describes the locations inside a move', () => {
    const parts = [move(0, 0, addConstant(x, 1n)), move(1, 0)];
    const shortcuts: Shortcut[] = [edge(0), edge(1), { kind: 'sequence', choices: 0, parts }];
    const { states, recurrentSet } = replay(staying({ x: 1 }, shortcuts, [{ ...first, moves: [move(2, 0)] }]));
    expect(printCondition(recurrentSet!.get('b')!)).toBe('x >= 2');
    expect(states.every((state) => evaluate(recurrentSet!.get(state.location)!, state.values))).toBe(true);
  });

  test.each([
    [
      'the stem ends at the node of the first region',
      from(2, { ...second, moves: [move(1, 1)] }, { ...first, moves: [move(0, 0, addConstant(x, 1n))] }),
    ],
    ['the stem ends at the node of the first region', from(1)],
    ['the stem ends inside the recurrent set', from(0, first, second)],
    ['some move stays in the recurrent set', from(1, { ...first, condition: condition('x >= 0') }, second)],
    ['some move stays in the recurrent set', from(1, { ...first, condition: condition('x > 0 && x < 99') }, second)],
    ['some move stays in the recurrent set', from(1, { ...first, moves: [move(0, 1, x)] }, second)],
    ['some move stays in the recurrent set', from(1, first, { ...second, moves: [] })],
    ['a move starts in its region', from(2, { ...second, node: 0 })],
    ['a move ends in its target', from(1, { ...first, moves: [move(0, 0, addConstant(x, 1n))] })],
    ['a move ends in its target', from(1, first)],
    ['every name is in scope', from(1, first, { ...second, condition: compare(variable(STEPS), '>', ZERO) })],
    ['each choice has a term', from(1, { ...first, moves: [move(0, 1)] }, second)],
    ['every name is in scope', from(1, { ...first, moves: [move(0, 1, variable(choice(0)))] }, second)],
    ['every name is in scope', from(1, first, { ...second, condition: compare(variable('y'), '>', ZERO) })],
  ])('is rejected unless %s', (claim, evidence) => rejects(evidence, claim));
});

describe('an inner loop that lacks a mark', () => {
  const nested = (step: string) => {
    const kernel = kernelFor(
      taskOf(
        `var x, n  start outer
         outer -> inner do x := n, n := n + 1
         inner -> inner when x > 0 do x := ${step}
         inner -> outer when x <= 0`,
        'F G at(inner)',
      ),
    );
    const regions: Region[] = [
      { node: 0, condition: kernel.condition('true'), moves: [move(0, 1)] },
      { node: 1, condition: kernel.condition('true'), moves: [move(1, 1), move(2, 0)] },
    ];
    const shortcuts = [kernel.edge(0, ({ marks }) => marks !== 0n), kernel.edge(1), kernel.edge(2)];
    return { ...kernel, proved: (...steps: Step[]) => staying({ x: 0, n: 0 }, shortcuts, regions, steps) };
  };
  const every = [0, 1, 2, 3, 4];
  const rank: Step = { kind: 'rank', terms: new Map([[1, x]]), falling: every, bounded: every, phase: false };

  test('is accepted with a proof that it ends, and gets longer each round', () => {
    const { replay, proved } = nested('x - 1');
    expect(replay(proved(rank)).rounds).toEqual([0, 2, 5]);
  });

  test('is rejected without one', () => {
    const { rejects, proved } = nested('x - 1');
    rejects(proved(), 'no fair cycle is left');
  });

  test('is rejected if it does not end', () => {
    const { replay, proved } = nested('x + 1');
    expect(() => replay(proved(rank))).toThrow(/not shown: the rank/);
  });
});

test('a strongly fair process that a set starves must be unable to move throughout', () => {
  const { replay, rejects, edge, condition } = kernelFor(
    taskOf(
      `var x  process count { start a  a -> a do x := x + 1 }
       strong fair process wait { start a  a -> b when x < 0 || x % 2 == 0 && x < 99 }`,
      'F at(wait.b)',
    ),
  );
  const above = (bound: number) =>
    staying({ x: 99 }, [edge(0)], [{ node: 0, condition: condition(`x >= ${bound}`), moves: [move(0, 0)] }]);
  expect(replay(above(99)).kind).toBe('recurrent-set');
  rejects(above(98), 'no fair cycle is left');
});

test('a round is cut short where an inner loop is too long to show', () => {
  const { replay, edge, condition } = kernelFor(taskOf('var x  start a  a -> b  b -> b do x := x + 1', 'F terminated'));
  const regions = [0, 1].map((node) => ({ node, condition: condition('true'), moves: [move(node, 1)] }));
  const { rounds, states } = replay(staying({ x: 0 }, [edge(0), edge(1)], regions));
  expect(rounds).toHaveLength(3);
  expect(states.length).toBeLessThan(5000);
});
