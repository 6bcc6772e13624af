import { expect, test } from 'vitest';
import * as models from './models.ts';
import { search } from './support.ts';

function refuted({ model, violated, formula }: models.Twins) {
  return search(model(violated), formula)!;
}

function length(states: readonly { skipped?: bigint }[]) {
  return states.reduce((total, { skipped = 0n }) => total + skipped + 1n, 0n);
}

test('an easy lasso needs no solver, and has small numbers', () => {
  const found = refuted(models.refill);
  expect(found).toMatchObject({ queries: 0, loop: 1 });
  expect(found.states.map(({ values }) => values.get('x'))).toEqual([1n, 1n, 0n, 0n]);
});

test('choices that a guard constrains need no solver', () => {
  const model = 'var x = 100, y = 0  start a  a -> b choose p, q when x < p && p < q && q <= x + 2 do y := p + q';
  const found = search(model, 'G y == 0')!;
  expect(found.queries).toBe(0);
  expect(found.states.at(-1)!.values.get('y')).toBe(203n);
});

test('a bad prefix ends as soon as the property is lost', () => {
  const found = search('var x = 0  start a  a -> a do x := x + 1', 'G x < 3 && G F x == 0')!;
  expect(found.kind).toBe('bad-prefix');
  expect(found.states.map(({ values }) => values.get('x'))).toEqual([0n, 1n, 2n, 3n]);
});

test('the first state alone can be a bad prefix', () => {
  expect(search('var x  start a  a -> a', 'x != 77')!.states).toHaveLength(1);
});

test('numbers are shrunk as far as the same steps allow', () => {
  const found = search('var x, y, z  start a  a -> b when x * x > 5000 && y > x', 'G !at(b)')!;
  expect([...found.states[0]!.values.values()].every((value) => -73n < value && value < 73n)).toBe(true);
});

test('under assumptions a violation of safety is shown with a continuation that meets them', () => {
  const model = 'start a  a -> a  a -> b  b -> b  b -> c  c -> b';
  const found = search(model, 'G !at(b)', { assume: ['G F at(c)'] })!;
  expect(found.kind).toBe('lasso');
  expect(found.states.slice(found.loop).map(({ location }) => location)).toContain('c');
  expect(search(model, 'G !at(b)', { assume: ['G F at(a)'] })).toBeUndefined();
});

test('a loop that only raises a counter which nothing reads is a recurrent set', () => {
  const found = search('var ticks = 0  start a  a -> a do ticks := ticks + 1', 'F terminated')!;
  expect(found).toMatchObject({ kind: 'recurrent-set', set: 'true' });
});

test('a loop whose unread variable comes round again is a lasso', () => {
  const found = search('var bit = 0  start a  a -> a do bit := 1 - bit', 'F terminated')!;
  expect(found.kind).toBe('lasso');
  expect(found.states).toHaveLength(2);
});

test('printed recurrent sets are simple', () => {
  expect(refuted(models.countUp).set).toBe('x > 0');
  expect(refuted(models.stayAhead).set).toBe('x > y');
  expect(refuted(models.returningRounds).set).toBe('n > 0');
});

test('skipped states add up to the length of the run', () => {
  expect(length(refuted(models.longCount).states)).toBe(10n ** 12n + 2n);
  expect(length(refuted(models.nestedCount).states)).toBe(10n ** 6n * (10n ** 6n + 2n) + 2n);
});

test('a run that simulation could list is still shown in a few rows', () => {
  const found = search('var x = 0  start a  a -> a do x := x + 1', 'G x < 500')!;
  expect(found.states.length).toBeLessThan(10);
  expect(length(found.states)).toBe(501n);
});

test('values that square at every step do not stop the search', () => {
  const model = 'var x = 2, i = 0  start a  a -> a when i < 1000 do x := x * x, i := i + 1';
  expect(search(model, 'G x > 0 && F terminated', { slices: 20 })).toBeUndefined();
});

test('the same task gives the same evidence', () => {
  expect(refuted(models.ticketLock).evidence).toEqual(refuted(models.ticketLock).evidence);
});

test('a state is shown as stuck only if it is, also where choices cannot be eliminated', () => {
  const model = (bound: number) => `var n  init n >= 2 && n <= ${bound}  start a
    a -> b choose p, q when p * q == n + 22 && p > 1 && q > 1
    b -> b`;
  expect(search(model(7), 'G !terminated')!.states[0]!.values.get('n')).toBe(7n);
  expect(search(model(6), 'G !terminated', { slices: 10 })).toBeUndefined();
});

test('a cycle through many branches and variables is found', () => {
  const names = Array.from({ length: 80 }, (_, i) => `v${i}`);
  const branches = names.map((v, i) => {
    const step = `l${i} -> l${(i + 1) % names.length}`;
    return `${step} when ${v} > 2 do ${v} := ${v} + 1  ${step} when ${v} < -2 do ${v} := ${v} - 1`;
  });
  const found = search(`var ${names}  start l0  ${branches.join(' ')}`, 'F terminated');
  expect(found?.kind).toBe('recurrent-set');
});

test('passes over a recurrent set that leans on a guard whose choice cannot be eliminated', () => {
  const model = `var x = 2
    process count { start a a -> a do x := x + 1 }
    fair process root { start a a -> a choose d when d * d == -x do x := d }`;
  expect(() => search(model, 'F x < 0', { slices: 30 })).not.toThrow();
});
