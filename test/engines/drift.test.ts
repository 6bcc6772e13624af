import { expect, test } from 'vitest';
import { check } from '../support/check.ts';

const drift = (model: string, formula: string) => check(model, formula, { only: 'drift', work: 300 });

/** Each client draws a ticket above the other's, so no state repeats. */
const tickets = (limit: string) => `var a = 0, b = 0, turn: 0..1 = 0
start s
s -> s choose t when turn == 0 && t > b && t < b + 3 && ${limit} do a := t, turn := 1
s -> s choose t when turn == 1 && 2 * t == 2 * a + 4 do b := t, turn := 0`;

test.each([
  ['choices that follow the state', tickets('true'), tickets('t < 40'), 'F terminated'],
  [
    'a conditional that must not switch',
    'var x = 0\nstart s\ns -> s do x := if x > -5 then x + 2 else 0',
    'var x = 0\nstart s\ns -> s do x := if x < 50 then x + 2 else 0',
    'G F x == 0',
  ],
  [
    'a disequality, beside a variable that nothing reads',
    'var x = 0, square = 0\nstart s\ns -> s when x != -9 do x := x + 3, square := square + x',
    'var x = 0, square = 0\nstart s\ns -> s when x != 90 do x := x + 3, square := square + x',
    'F terminated',
  ],
  [
    'strong fairness',
    'var x = 0, done = 0\naction up when done == 0 do x := x + 1\nstrong fair action stop when x < 0 do done := 1',
    'var x = 0, done = 0\naction up when done == 0 do x := x + 1\nstrong fair action stop when x > 70 do done := 1',
    'F done == 1',
  ],
])('finds a drifting loop with %s, and none in a twin that has none', (_, violating, holding, formula) => {
  expect(drift(violating, formula)).toMatchObject({ verdict: 'violated', trace: { kind: 'recurrent-set' } });
  expect(drift(holding, formula)).toMatchObject({ verdict: 'unknown', notes: [] });
});

test('shows by the solver that a strongly fair mover is blocked in every round', () => {
  const model = `var x = 0, y = 0, done = 0
    action up when done == 0 do x := x + 2, y := y + 3
    strong fair action stop when x > y || 2 * x > 3 * y + 1 do done := 1`;
  expect(drift(model, 'F done == 1').verdict).toBe('violated');
});
