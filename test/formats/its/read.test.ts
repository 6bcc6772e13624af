import { describe, expect, test } from 'vitest';
import { isFalse } from '../../../src/logic/condition.ts';
import { evaluate } from '../../../src/logic/evaluate.ts';
import { printCondition } from '../../../src/logic/print.ts';
import type { Model } from '../../../src/model/model.ts';
import { interleaved } from '../../support/check.ts';
import { formula, its, refusal, SAMPLES, shown, successors } from '../../syntax/support.ts';

test('reads declarations, with a known constant as a name for its value', () => {
  const model = its(SAMPLES.its);
  expect(model).toMatchObject({ variables: ['x', 'y', 'n'], locations: ['idle', 'busy'], start: 'idle' });
  expect(printCondition(model.init)).toBe('y == 0 && x > 0 && n > 0');
  expect(model.transitions[1].span).toEqual({ file: 'm.its', line: 10, column: 1, endLine: 10, endColumn: 58 });
  expect(successors(model, 'busy', [2, 6, 1], 3)).toEqual(['busy 0 6 1', 'busy 1 6 1']);
  expect(successors(model, 'busy', [0, 6, 2])).toEqual(['idle 3 -1 2', 'idle 3 0 2', 'idle 3 1 2']);
  expect(shown('x % limit == 0', model)).toBe('x % limit == 0');
});

test('updates simultaneously, and keeps what is not assigned', () => {
  expect(successors(its('var a, b, c start l l -> l do a := b, b := a'), 'l', [1, 2, 3])).toEqual(['l 2 1 3']);
});

test('chooses each any apart', () => {
  expect(successors(its('var a, b start l l -> l do a := any, b := any'), 'l', [0, 0])).toHaveLength(9);
});

test('takes declarations in any order, and a constant that remembers an initial value', () => {
  const model = its('l -> l when big  define big = x > top  const top = 2 * k, k = 2, first = x  var x  start l');
  expect(model.variables).toEqual(['first', 'x']);
  expect(printCondition(model.init)).toBe('first == x');
  expect(printCondition(model.transitions[0].guard)).toBe('x >= 5');
});

test('reserves no word, and needs no line break', () => {
  const model = its(`var next, start, F start start start -> init when next > 0 do start := next
    init -> R do F := F  R -> W when start > F  W -> do  do -> when  when -> process  process -> and do F := next  and -> 1`);
  expect(model.transitions.map(({ to }) => to)).toEqual(['init', 'R', 'W', 'do', 'when', 'process', 'and', '1']);
});

test('reads implication, at and terminated in a guard', () => {
  const model = its('var x start a init at(a) a -> b when at(a) -> x > 0 b -> a when terminated || (at(a) <-> x > 0)');
  expect([model.init, ...model.transitions.map((t) => t.guard)].map((part) => printCondition(part))).toEqual([
    'true',
    'x > 0',
    'x <= 0',
  ]);
});

describe('a zero divisor', () => {
  const only = (rule: string) => its(`var x, y define ratio = x / y start a a -> a ${rule}`).transitions[0];

  test.each(['do x := x / y', 'when ratio >= 0', 'when y == 0 || x % y == 0', 'do x := 0 * (x / y)'])(
    'disables %s',
    (rule) => {
      const { guard, zeroDivisor } = only(rule);
      expect(evaluate(guard, new Map(Object.entries({ x: 0n, y: 0n })))).toBe(false);
      expect(evaluate(guard, new Map(Object.entries({ x: 0n, y: 1n })))).toBe(true);
      expect(printCondition(zeroDivisor!)).toBe('y == 0');
    },
  );

  test('is not reported where the guard excludes it', () => {
    expect(only('when y > 0 do x := x / y').zeroDivisor).toBeUndefined();
  });

  test('is told in the same choices as the guard', () => {
    const { choices, guard, zeroDivisor } = only('choose a, b when a == 1 do x := x / b');
    const values = (b: bigint) => new Map(Object.entries({ '#0': 1n, '#1': b }));
    expect([choices, evaluate(guard, values(2n)), evaluate(zeroDivisor!, values(0n))]).toEqual([2, true, true]);
  });

  test('may be a literal', () => {
    const { guard, zeroDivisor } = only('do x := x / 0');
    expect([guard, zeroDivisor!].map((part) => printCondition(part))).toEqual(['false', 'true']);
  });
});

describe('processes', () => {
  const written = its(SAMPLES.processes);
  const viewed = (model: Model, text = 'true') =>
    interleaved({ model, assumptions: [], property: formula(text, model) });
  const lock = viewed(written).model;

  test('interleave, in the reachable combinations only', () => {
    expect(lock.variables).toEqual(['issued', 'serving', 'client[0].ticket', 'client[1].ticket']);
    expect(lock.start).toBe('client[0].idle, client[1].idle');
    expect(lock.locations).toHaveLength(8);
    expect(lock.locations).not.toContain('client[0].critical, client[1].critical');
    expect(successors(lock, lock.start, [5, 0, 0, 0])).toEqual([
      'client[0].idle, client[1].waiting 6 0 0 5',
      'client[0].waiting, client[1].idle 6 0 5 0',
    ]);
    expect(lock.transitions.slice(0, 2).map(({ process, span }) => [process, span.line])).toEqual([
      [0, 5],
      [1, 5],
    ]);
  });

  test('are named in formulas', () => {
    expect(viewed(written, 'at(client[2 - 1].critical)').property).toEqual({
      kind: 'at',
      text: 'at(client[1].critical)',
      locations: new Set(['client[0].idle, client[1].critical', 'client[0].waiting, client[1].critical']),
    });
    expect(refusal(() => formula('ticket > 0', written))).toContain("Did you mean 'client[0].ticket'?");
    expect(refusal(() => formula('at(client[2].idle)', written))).toContain(
      "There is no 'client[2]': the indices are 0..1",
    );
  });

  test('have fairness, a count from a constant, and local names that hide global ones', () => {
    const apart = its(`const N = 3  var v = 9
      strong fair process ring[N - 1] { var v = self  define mine = v == self  start a
        a -> a when mine && at(a) do ring[(self + 1) % 2].v := 7 }
      fair process one { start 0  0 -> 0 do v := self }
      process idle { start a  b -> a }`);
    const { model } = viewed(apart);
    expect(model.processes.map(({ name, fairness }) => `${name} ${fairness}`)).toEqual([
      'ring[0] strong',
      'ring[1] strong',
      'one weak',
      'idle none',
    ]);
    expect(printCondition(model.init)).toBe('v == 9 && ring[0].v == 0 && ring[1].v == 1');
    const after = successors(model, model.start, [9, 0, 1]).map((state) => state.slice(model.start.length + 1));
    expect(after).toEqual(['0 0 1', '9 0 7', '9 7 1']);
    expect(viewed(apart, 'at(idle.b)').property).toMatchObject({ locations: new Set() });
    expect(shown('ring[1].mine && at(one.0)', apart)).toBe('ring[1].mine && at(one.0)');
  });

  test('are multiplied out only up to a limit', () => {
    expect(refusal(() => viewed(its('process p[20] { start a a -> b }')))).toMatch(/50000 combinations/);
  });

  test('keep a transition that can never fire, once', () => {
    const { model } = viewed(its('process p { start a  a -> b when 1 > 2 } process q { start a  a -> b }'));
    expect(model.locations).toHaveLength(2);
    expect(model.transitions.filter(({ guard }) => isFalse(guard))).toHaveLength(1);
  });
});

test.each([
  ['var x', /no start location/],
  ['start a\nstart b', /^2:7 There is already a start/],
  ['var x, x start a', /^1:8 'x' is declared twice/],
  ['var count start a a -> a do cuont := 1', /^1:29 Unknown variable 'cuont'. Did you mean 'count'/],
  ['const n start a a -> a do n := 1', /'n' is a const/],
  ['start a a -> a choose d do d := 1', /chosen value/],
  ['var x start a a -> a do x := 1, x := 2', /^1:33 'x' is assigned twice/],
  ['var x start a a -> a choose x', /needs a new name/],
  ['var x start a a -> a do x = 1', /Expected ':='/],
  ['var x, y start a a -> a do x := 1; y := 2', /separated by commas/],
  ['var x start a a -> a do x := 1 when x > 0', /'when' is out of place/],
  ['var x start a a -> a when G x > 0', /temporal operator 'always'/],
  ['var x start a a -> a when x > 0 U x < 0', /temporal operator 'until'/],
  ['var x, any start a a -> a do x := any', /'any' is also declared/],
  ['var x, y init x / y > 0 start a', /initial condition, a divisor/],
  ['define a = b, b = a start l', /in terms of itself/],
  ['define terminated = true start l', /already has a meaning/],
  ['var `#0` start a', /cannot start with '#'/],
  ['strat a', /Did you mean 'start'/],
  ['start a /* b', /^1:9 This comment is not closed/],
  ['start a discard a a -> a', /leave the discard/],
  ['start a label l = b', /Unknown location 'b'/],
  ['start a process p { start a }', /belongs to a process/],
  ['process p { a -> b }', /'p' has no 'start'/],
  ['process p { start a  process q { start a }', /'}' to close 'p'/],
  ['process p { start a } process p { start a }', /declared twice/],
  ['const n process p[n] { start a }', /copies must be a constant/],
  ['process p[0] { start a }', /at least one/],
  ['var self process p { start a  a -> a do self := 1 }', /'self' is a const/],
  ['process p[2] { var v start a  a -> a when p[2].v > 0 }', /^1:45 There is no 'p\[2\]'/],
])('refuses %j', (text, message) => {
  expect(refusal(() => its(text))).toMatch(message);
});
