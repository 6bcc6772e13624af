import { describe, expect, test } from 'vitest';
import { inductiveSubset } from '../../../src/engines/ranking/invariants/candidates.ts';
import { guessedInvariants } from '../../../src/engines/ranking/invariants/guess.ts';
import { intervalInvariants } from '../../../src/engines/ranking/invariants/intervals.ts';
import { polyhedralInvariants } from '../../../src/engines/ranking/invariants/polyhedra.ts';
import { refineByValues } from '../../../src/engines/ranking/refine/by-values.ts';
import { printCondition } from '../../../src/logic/print.ts';
import { conditionAt } from '../../../src/ltl/formula.ts';
import { checked, finish, isSettled, problemOf, proves, solver, taskOf } from './support.ts';

/** A name, a model with `?` in it, a safety property, the text for `?` that meets it, and one that does not. */
type Twins = [string, string, string, string, string];

function onTwins(method: Parameters<typeof proves>[0], cases: Twins[]) {
  test.each(cases)('%s', (_, model, formula, right, wrong) => {
    expect(proves(method, model.replace('?', right), formula)).toBe(true);
    expect(proves(method, model.replace('?', wrong), formula)).toBe(false);
  });
}

const numbered = (count: number, text: (i: number) => string) => Array.from({ length: count }, (_, i) => text(i));

describe('intervals', () => {
  onTwins(intervalInvariants, [
    ['stop at a threshold', 'var x = 0 start a a -> a when x != ? do x := x + 1', 'G x <= 500', '500', '501'],
    [
      'narrow',
      'var x = 0 start a a -> a when x < 100 do x := x + ? a -> b when x >= 100',
      'G (at(b) -> x * x < 12000)',
      '7',
      '70',
    ],
    [
      'follow signs through products',
      'var x = 1, y start a a -> a do x := x * x + ?, y := any',
      'G x > 0',
      'y * y',
      'y',
    ],
    ['bound a remainder', 'var i = 0, d start a a -> a when d > 0 do i := (i + d) % ?, d := any', 'G i < 8', '8', '9'],
    [
      'use a guard on the update',
      'var x = 1, y start a a -> a when x ? y do x := x - y, y := any',
      'G x > 0',
      '>',
      '>=',
    ],
  ]);

  test('leave out what the guards say', () => {
    const problem = problemOf(
      'var x = 0, y = 0 start a a -> a when x >= 0 && y != 7 do x := x + 1, y := y - 1',
      'F terminated',
    );
    expect([...finish(intervalInvariants(problem)).values()].map((each) => printCondition(each))).toEqual(['y <= 0']);
  });
});

describe.each([0, 1, 2] as const)('polyhedra at effort %i', (effort) => {
  const idle = numbered(30, (i) => `z${i}`);
  onTwins(
    (problem) => polyhedralInvariants(problem, effort),
    [
      [
        'relate counters',
        'var x = 0, y = 0 start a a -> a do x := x + 1, y := y + 2 a -> a do x := x + 1, y := y + ?',
        'G (at(a) -> y != 3 * x + 1)',
        '3',
        '4',
      ],
      [
        'split a disequality',
        'var i = 0, n init n >= 0 start a a -> a when i != n do i := i + ?',
        'G i <= n',
        '1',
        '2',
      ],
      [
        'keep a bound through nested loops',
        'var i = 0, j = 0, n start a a -> b when i < n do j := 0 b -> b when j ? i do j := j + 1 b -> a when j >= i do i := i + 1',
        'G (at(b) -> j < n)',
        '<',
        '<=',
      ],
      [
        'see through division',
        'var l = 0, h init h >= 0 start a a -> a when l < h do l := (l + h) / 2 + ? a -> a when l < h do h := (l + h) / 2',
        'G l <= h',
        '1',
        '2',
      ],
      [
        'pack thirty-two variables',
        `var x = 0, y = 0, ${idle.map((z) => `${z} = 0`)} start a a -> a do x := x + 1, y := y + ? ${idle.map((z) => `a -> a when ${z} < 3 do ${z} := ${z} + 1`).join(' ')}`,
        'G x <= y',
        '2',
        '0',
      ],
    ],
  );
});

describe('Houdini', () => {
  const model = 'var x = 0, y = 0, z = 0 start a a -> a when x + y + z != -9 do x := x + y, y := y + 1, z := z + x';
  const survivors = (texts: string[], budget?: number) => {
    const problem = problemOf(model, 'F terminated');
    const offered = texts.map((text) => conditionAt(taskOf(model, text).property, 'a'));
    const conditions = finish(inductiveSubset(problem, solver, new Map([[0, offered]]), budget));
    checked(problem, { kind: 'invariant', conditions });
    return [...conditions.values()].flatMap((condition) => printCondition(condition).split(' && ')).sort();
  };

  test('keeps the candidates that support each other', () => {
    expect(survivors(['z >= 0', 'x >= 0', 'y >= 0', 'y <= 1000', 'x > 0'])).toEqual(['x >= 0', 'y >= 0', 'z >= 0']);
  });

  test('drops what rested on a dropped candidate', () => {
    expect(survivors(['z >= 0', 'x >= 0', 'y == 0'])).toEqual([]);
  });

  test('claims nothing unfinished when the budget is spent', () => {
    expect(survivors(['y >= 0', 'y <= 1000'], 1)).toEqual([]);
  });
});

describe('guessing', () => {
  onTwins(
    (problem) => guessedInvariants(problem, solver),
    [
      [
        'finds an affine equation',
        'var x = 0, y = 0, z = 0 start a a -> a choose d do x := x + d, z := z + d a -> a do y := y + 1, z := z + ?',
        'G z == x + 2 * y',
        '2',
        '3',
      ],
      ['finds a parity', 'var x = 1 start a a -> a choose d do x := x + ? * d', 'G x != 0', '2', '1'],
      [
        'finds a residue',
        'var x = 0, y start a a -> a when y % ? == 0 do x := x + y a -> a do y := any',
        'G x != 10',
        '3',
        '5',
      ],
      [
        'finds bounds that need each other',
        'var x = 1, y = 1, z = 1 start a a -> a do x := y, y := z, z := x * ?',
        'G x > 0',
        'x',
        '(x - 1)',
      ],
    ],
  );
});

describe('refinement by values', () => {
  const refined = (model: string, formula: string, maxStates = 200) => {
    const problem = problemOf(model, formula);
    const step = finish(refineByValues({ problem }, solver, maxStates))?.last?.step;
    return step && checked(problem, step);
  };

  test('unrolls a finite loop from each bounded start', () => {
    const collatz =
      'var x init 1 <= x && x <= 12 start a a -> a when x > 1 && x % 2 == 0 do x := x / 2 a -> a when x > 1 && x % 2 == 1 do x := 3 * x ? 1';
    expect(refined(collatz.replace('?', '+'), 'F terminated')!.edges).toEqual([]);
    expect(isSettled(refined(collatz.replace('?', '-'), 'F terminated')!)).toBe(false);
  });

  test('enumerates bounded choices and leaves counters symbolic', () => {
    const model =
      'var s = 1, n = 0 start a a -> a choose d when 1 <= d && d <= ? && n != -1 do s := s * d % 7, n := n + 1';
    expect(refined(model.replace('?', '6'), 'G s != 0')!.edges).toEqual([]);
    expect(isSettled(refined(model.replace('?', '7'), 'G s != 0')!)).toBe(false);
  });

  test('gives up where no variable is finite', () => {
    expect(refined('var x = 2 start a a -> a when x != 5 do x := x * x', 'F terminated')).toBeUndefined();
  });
});
