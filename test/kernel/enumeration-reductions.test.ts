import { describe, expect, test } from 'vitest';
import { checkEnumeration } from '../../src/kernel/enumeration/check.ts';
import { Rejection } from '../../src/kernel/rejection.ts';
import { viewsOf } from '../../src/product/view.ts';
import { taskOf } from '../support/check.ts';

const UNSHOWN = 'the reachable states are as few as claimed, and hold no violating cycle';

/** The number of states, or the claim that was not shown. */
function judged(model: string, formula: string, claim = {}) {
  const { task } = viewsOf(taskOf(model, formula))('written');
  try {
    return checkEnumeration(task, { kind: 'enumeration', states: 10_000, ...claim }).states;
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    return error.message.replace('not shown: ', '');
  }
}

const table = (name: string, size = 3) => ({
  families: [0],
  names: Array.from({ length: size }, (_, i) => name.replace('?', `${i}`)),
});

describe('a symmetry', () => {
  const STEP = 'the symmetry maps each step to a step';
  const PROPERTY = 'the symmetry maps the property to itself';
  const lock = (fair = '', more = '') => `var pc[3]: 0..2 = 0, owner: 0..3 = 3
    ${fair} action ask(i: 0..2) when pc[i] == 0 do pc[i] := 1
    ${fair} action take(i: 0..2) when pc[i] == 1 && owner == 3 do pc[i] := 2, owner := i
    ${fair} action leave(i: 0..2) when owner == i do pc[i] := 0, owner := 3  ${more}`;
  const owner = (values = [0, 1, 2, 3]) => ({ families: [], names: ['owner'], holds: { family: 0, values } });
  const MOVERS = ['ask(?)', 'take(?)', 'leave(?)'].map((name) => table(name));
  const by = (variables: object[] = [table('pc[?]'), owner()], movers = MOVERS) => ({
    symmetry: { sizes: [3], variables, movers },
  });
  const EXCLUSIVE = 'G count(i in 0..2, pc[i] == 2) <= 1';
  const SERVED = 'forall(i in 0..2, G (pc[i] == 1 -> F pc[i] == 2))';
  const instance = { families: [], names: ['#instance'], holds: { family: 0, values: [0, 1, 2] } };
  const each = { ...by([table('pc[?]'), owner(), instance]), instances: 3 };

  test('counts permutations of a state as one', () => {
    expect(judged(lock(), EXCLUSIVE)).toBe(20);
    expect(judged(lock(), EXCLUSIVE, by())).toBe(7);
    expect(judged(lock(), EXCLUSIVE, { ...by(), invariant: true })).toBe(7);
  });

  test.each([
    ['a guard', 'action odd when pc[2] == 1 do pc[2] := 2'],
    ['the first two alone', 'action odd(i: 0..1) when pc[i] == 1 do pc[i] := 2'],
    ['the order of a ring', 'action odd(i: 0..2) when pc[(i + 1) % 3] == 1 do pc[i] := 2'],
    ['a value of an index', 'action odd when owner == 3 do owner := 1'],
    ['a test on an index', 'action odd when owner < 2 do owner := 3'],
    ['a number that becomes an index', 'var n: 0..3 = 1  action odd do owner := n'],
    ['a chosen value', 'action odd choose j: 0..1 do pc[j] := 2'],
    ['where a step leads', 'start a  a -> a when pc[0] == 1  a -> a when pc[1] == 1  a -> b when pc[2] == 1'],
  ])('is rejected if %s tells the indices apart', (_, more) => {
    const model = more.startsWith('start') ? `var pc[3]: 0..2 = 0, owner: 0..3 = 3  ${more}` : lock('', more);
    expect(judged(model, EXCLUSIVE, by(undefined, []))).toBe(STEP);
  });

  test('is rejected if the property tells them apart', () => {
    expect(judged(lock(), 'G pc[0] != 2', by())).toBe(PROPERTY);
    expect(judged(lock(), 'G pc[0] != 2', { ...by(), invariant: true })).toBe(PROPERTY);
    expect(judged(lock(), 'G (pc[0] == 1 -> F pc[0] == 2)', by())).toBe(PROPERTY);
    expect(judged(lock('strong fair'), SERVED, by())).toBe(PROPERTY);
  });

  test('is rejected if a variable takes a value that it does not list', () => {
    const model = 'var owner: 0..9 = 9  action odd when owner == 9 do owner := 1  action set(i: 0..2) do owner := i';
    expect(judged(model, 'G owner >= 0', by([owner([0, 1, 2])], []))).toBe(UNSHOWN);
  });

  test.each([0, 1])('loses no value that it moves into x[%i], which is 0 on every run', (zero) => {
    const model = `var pc[2] = 0, x[2] = 5, bad = 0
      action clear when pc[${zero}] == 0 do pc[${zero}] := 1, x[${zero}] := 0
      action keep when pc[${1 - zero}] == 0 do pc[${1 - zero}] := 1
      action use(i: 0..1) when pc[i] == 1 && x[i] == 5 do bad := 1`;
    const claim = { symmetry: { sizes: [2], variables: [table('pc[?]', 2), table('x[?]', 2)], movers: [] } };
    expect(judged(model, 'G bad == 0', claim)).toBe(UNSHOWN);
    expect(judged(model, 'G bad == 0', { ...claim, invariant: true })).toBe(UNSHOWN);
  });

  test('is rejected unless its tables are well formed', () => {
    const NAMES = 'a symmetry has one name for each combination of indices';
    expect(judged(lock(), EXCLUSIVE, by([table('pc[?]', 2), owner()]))).toBe(NAMES);
    expect(judged(lock(), EXCLUSIVE, by([table('pc[0]'), owner()]))).toBe(NAMES);
    expect(judged(lock(), EXCLUSIVE, by([table('other[?]'), owner()]))).toBe(NAMES);
    expect(judged(lock(), EXCLUSIVE, by([table('pc[?]'), owner([0, 0, 2, 3])]))).toBe(
      'a symmetry has one value for each index',
    );
  });

  test('has to map fair movers along with their steps', () => {
    expect(judged(lock('fair'), 'G F owner == 3', by(undefined, []))).toBe(STEP);
    const model =
      'var x[3] = 0  fair action a0 do x[0] := 1  fair action a1 do x[1] := 1  strong fair action a2 do x[2] := 1';
    expect(judged(model, 'F x[0] + x[1] + x[2] == 3', by([table('x[?]')], [table('a?')]))).toBe(
      'interchangeable movers are equally fair',
    );
  });

  test('follows each mover through the permutations', () => {
    expect(judged(lock('strong fair'), SERVED, each)).toBe(13);
    expect(judged(lock('fair'), SERVED, each)).toBe(UNSHOWN);
    // Whoever has the token is sorted to one place. The others seem able to move all the time, but each gets the token.
    const token = `var has[3] = [1, 0, 0], done = 0
      action pass(i: 0..2) choose j: 0..2 when j != i && has[i] == 1 do has[i] := 0, has[j] := 1
      fair action work(i: 0..2) when has[i] == 0 do done := 1`;
    const claim = by([table('has[?]')], [table('work(?)')]);
    expect(judged(token, 'F done == 1', claim)).toBe(UNSHOWN);
    expect(judged(token.replace('fair', 'strong fair'), 'F done == 1', claim)).toBe(2);
  });

  test('takes instances only of one formula, and all of them', () => {
    const INSTANCES = 'the property consists of instances of one formula';
    expect(judged(lock(), 'G F pc[0] == 0 && G F pc[1] == 0 && F G pc[2] == 0', each)).toBe(INSTANCES);
    expect(judged(lock(), 'G F owner == 3 && G F owner >= 0', each)).toBe(INSTANCES);
    expect(judged(lock('strong fair'), `${SERVED} && F G owner == 3`, each)).toBe(INSTANCES);
    expect(
      judged('var x[3] = [0, 0, 1]  action a when true', 'forall(i in 0..2, G F x[i] == 0)', { instances: 3 }),
    ).toBe(UNSHOWN);
  });
});

describe('ample sets', () => {
  const UNSAFE = 'each ample set commutes with the other transitions, and hides nothing from the property';
  const CYCLE = 'no cycle consists of ample sets alone';
  const two = (first: string, second = 'do q := 1') => `var p = 0, q = 0, x = 0, y = 0
    action a when p == 0 ${first}  action b when q == 0 ${second}`;
  const by = (...sets: [string, number][]) => ({ ample: sets.map(([variable, value]) => ({ variable, value })) });
  const P = by(['p', 0]);

  test('leave out an order of independent steps', () => {
    expect(judged(two('do p := 1'), 'F q == 1')).toBe(4);
    expect(judged(two('do p := 1'), 'F q == 1', P)).toBe(3);
    expect(judged(two('do p := 1'), 'G q <= 1', { ...P, invariant: true })).toBe(3);
  });

  test('do not keep the others back where they cannot fire', () => {
    expect(judged(two('&& x == 1 do p := 1'), 'G q == 0', { ...P, invariant: true })).toBe(UNSHOWN);
  });

  test.each([
    ['reads what another writes', two('&& x == 0 do p := 1', 'do q := 1, x := 1'), 'F q == 1'],
    [
      'copies what another writes',
      `${two('do p := 1, y := x', 'do q := 1, x := 1')}  action c when p == 1 && y == 1 do p := 2`,
      'G (p != 2 && x <= 1)',
    ],
    ['writes what another reads', two('do p := 1, x := 1', '&& x == 0 do q := 1'), 'G q == 0'],
    ['writes what another copies', two('do p := 1, x := 1', 'do q := 1, y := 1 - x'), 'G y == 0'],
    [
      'writes what another writes',
      `${two('do p := 1, x := 1', 'do q := 1, x := 2')}  action c when p == 1 && q == 1 do y := x`,
      'G y != 1',
    ],
    ['changes a condition', two('do p := 1'), 'G (q == 1 -> p == 1)'],
    ['changes a condition of a formula', two('do p := 1'), 'q == 0 U p == 1'],
  ])('are rejected if a member %s', (_, model, formula) => {
    expect(judged(model, formula, P)).toBe(UNSAFE);
    if (formula.startsWith('G')) expect(judged(model, formula, { ...P, invariant: true })).toBe(UNSAFE);
  });

  test('are rejected if they could put the others off for ever', () => {
    const spinning = `${two('do p := 1')}  action c when p == 1 do p := 0`;
    expect(judged(spinning, 'G q == 0', by(['p', 0], ['p', 1]))).toBe(CYCLE);
    expect(judged(two('do p := 0'), 'G q == 0', P)).toBe(CYCLE);
    const taking =
      'var p = 0, r = 1, q = 0  action a when p == 0 && r == 1 do p := 1, r := 0  action b when p == 1 && r == 0 do p := 0, r := 1  action c do q := 1';
    expect(judged(taking, 'G q == 0', by(['p', 0], ['r', 0]))).toBe(CYCLE);
  });

  test('are rejected where the order of steps can be seen', () => {
    const ORDER = 'ample sets are used without next, previous and fairness';
    expect(judged(two('do p := 1'), 'X q == 0', P)).toBe(ORDER);
    expect(judged(two('do p := 1'), 'G (q == 1 -> previous previous true)', P)).toBe(ORDER);
    expect(judged(two('do p := 1').replace('action b', 'fair action b'), 'F q == 1', P)).toBe(ORDER);
  });

  test('are rejected with a symmetry, or with several locations', () => {
    const symmetry = { sizes: [2], variables: [], movers: [] };
    expect(judged(two('do p := 1'), 'F q == 1', { ...P, symmetry })).toBe('ample sets are used without a symmetry');
    expect(judged('var p = 0  start a  a -> b when p == 0 do p := 1  a -> c', 'G !at(c)', P)).toBe(
      'ample sets are used on a model with one location',
    );
  });
});

describe('a search for an invariant', () => {
  const invariant = { invariant: true };
  const GRID = 'var x = 0, y = 0  start a  a -> a when x < 40 do x := x + 1  a -> a when y > -40 do y := y - 1';

  test('counts each state once, a stuck one too', () => {
    expect(judged(GRID, 'G x - y <= 80', invariant)).toBe(41 * 41);
    expect(judged(GRID, 'G x - y <= 80')).toBe(41 * 41);
  });

  test('makes room for values that it did not expect', () => {
    const model = 'var x = 1, n = 0  start a  a -> a when n < 20 do x := -3 * x, n := n + 1';
    expect(judged(model, 'G x != 0', invariant)).toBe(21);
    expect(judged(model, 'G x != 3^20', invariant)).toBe(UNSHOWN);
  });

  test.each([
    ['the first state breaks it', GRID, 'G x - y > 0'],
    ['the last state breaks it', GRID, 'G x - y < 80'],
    ['the second of two parts is broken', GRID, 'G x <= 40 && G y > -40'],
    ['a run gets stuck', GRID, 'G !terminated'],
    ['a stuck state breaks it', 'var x = 0  start a  a -> b do x := 1', 'G (terminated -> x == 0)'],
    [
      'it is broken at one place',
      'var pc = 0, x = 0  action a when pc == 0 do pc := 1, x := 1',
      'G (pc == 1 -> x == 0)',
    ],
    ['a choice has too many values', 'var x = 0  start a  a -> a do x := any', 'G x != 123456'],
    ['it cannot be evaluated', 'var x = 2^40  start a  a -> a', 'G x * x < 5'],
  ])('is rejected if %s', (_, model, formula) => expect(judged(model, formula, invariant)).toBe(UNSHOWN));

  test('is rejected for another kind of property', () => {
    expect(judged(GRID, 'F x == 40', invariant)).toBe('the property is an invariant');
    expect(judged(GRID, 'G F x == 0', invariant)).toBe('the property is an invariant');
  });

  test('may only watch transitions that never fire', () => {
    const model = (guard: string) =>
      `var x = 0, bad = 0  start a  a -> a when x < 9 do x := x + 1  a -> a ${guard} do bad := 1`;
    expect(judged(model('when x == 10'), 'G bad == 0', { ...invariant, watched: 1 })).toBe(10);
    expect(judged(model('when x == 9'), 'G bad == 0', { ...invariant, watched: 1 })).toBe(UNSHOWN);
    expect(judged(model('choose d when d * d == x + 7 && 0 < d < 9'), 'G bad == 0', { ...invariant, watched: 1 })).toBe(
      UNSHOWN,
    );
    expect(judged(model('choose d when d * x % 1000 == 777'), 'G bad == 0', { ...invariant, watched: 1 })).toBe(
      UNSHOWN,
    );
    expect(judged(model('when x == 10'), 'F x == 9', { watched: 1 })).toBe(
      'transitions are watched only for an invariant',
    );
    expect(
      judged(`${model('when x == 10')}  location out  discard out`, 'G bad == 0', { ...invariant, watched: 1 }),
    ).toBe('transitions are watched only where no path is discarded');
  });
});

test.each([
  [
    'a control variable',
    'var pc = 0, t = 1  action a when pc == 0 do pc := 1  action b when pc == 1 && t == 1 do pc := 2',
    'G pc != 2',
  ],
  [
    'another action',
    'var pc = 0, t = 1, y = 0  action a when pc == 0 do pc := 1  action b when pc == 1 do y := 1  action c when y == 1 && t == 1 do y := 2',
    'G y != 2',
  ],
  ['a variable that it flows into', 'var t = 1, y = 0  start a  a -> b  b -> c do y := t', 'G y == 0'],
  [
    'two control variables that read each other',
    'var p = 1, q = 1, y = 0  action a when p == 0 && q == 0 do p := 1, q := 1, y := 1',
    'F y == 1 || F terminated && X !terminated',
  ],
  [
    'a step that is only sometimes discarded',
    'var x = 0  start a  location out  discard out  a -> b do x := any  b -> out when x != 7  b -> c when x == 7',
    'G !at(c)',
  ],
  [
    'a stuck state before the discarded ones',
    'var x = 0  start a  location out  discard out  a -> b do x := any  b -> out when x != 7',
    'G x != 7',
  ],
])('no value is dropped that matters to %s', (_, model, formula) => expect(judged(model, formula)).toBe(UNSHOWN));

test('a fair cycle is found among the states in which a strongly fair action cannot fire', () => {
  const model =
    'var x = 0, y = 0  action a do x := (x + 1) % 3  action b when x == 1 do x := 0  strong fair action c when x == 2 do y := 1';
  expect(judged(model, 'F y == 1')).toBe(UNSHOWN);
  expect(
    judged(
      model
        .replace('action b', 'strong fair action d when x == 1 do x := 2  action b')
        .replace('action a', 'fair action a'),
      'F y == 1',
    ),
  ).toBe(4);
});

test('a weakly fair action that can always fire is not put off for ever', () => {
  expect(judged('var y = 0  action idle when true  fair action finish do y := 1', 'F y == 1')).toBe(2);
});
