import { expect, test } from 'vitest';
import { schedule } from '../../src/engines/schedule.ts';
import { check, taskOf } from '../support/check.ts';

const climb = (model: string, formula: string) => check(model, formula, { only: 'climbing', work: 3000 });

/** The epoch grows only while the workers take turns, and any other order resets it. */
const relay = (guard: string) => `var epoch = 0, last = 0
process worker[3] {
  var seen = 0
  start idle
  idle -> read do seen := epoch
  read -> ready
  ready -> idle when last != self && seen == epoch && ${guard} do epoch := seen + 1, last := self
  ready -> idle when last == self || seen != epoch do epoch := 0
}`;

test('reaches a bound that is many rounds away, and nothing in a twin that stops short of it', () => {
  const found = climb(relay('true'), 'G epoch < 30');
  expect(found).toMatchObject({ verdict: 'violated', technique: 'hill climbing', trace: { kind: 'bad-prefix' } });
  expect(found.trace.states).toHaveLength(91);
  expect(climb(relay('seen < 19'), 'G epoch < 20')).toMatchObject({ verdict: 'unknown', notes: [] });
});

test('climbs to a threshold in a guard, and searches on from there', () => {
  const model = `var fuel = 500, armed = 0, fired = 0, noise = 0
action burn when fuel > 0 do fuel := fuel - 1
action refill do fuel := 500, noise := noise + 1
action arm when fuel == 0 do armed := 1
action fire when armed == 1 && noise == 2 do fired := 1`;
  expect(check(model, 'G fired == 0', { only: 'climbing', work: 3000 }).verdict).toBe('violated');
});

test('goes back from a record that leads nowhere', () => {
  const model = `var x = 0
start a
a -> trap when x == 3 do x := x + 20
a -> a do x := x + 1
trap -> trap`;
  expect(climb(model, 'G x < 100').verdict).toBe('violated');
});

test('ends by itself where a wide input leads to no record', () => {
  const model = 'var x = 0, y = 0 start a a -> a choose d when 0 <= d && d < 30000 && x != -1 do x := x + d';
  expect(check(model, 'G y < 100', { only: 'climbing' })).toMatchObject({ verdict: 'unknown', exhausted: true });
});

test('leaves a task with assumptions alone, as a prefix may not extend to a run that counts', () => {
  const options = { only: 'climbing', assume: ['G x < 50'] };
  expect(check('var x = 0 start a a -> a do x := x + 1', 'G x < 100', options)).toMatchObject({
    verdict: 'unknown',
    notes: [],
  });
});

test.each(['G (@a -> x < 50)', "G (x' > x && x < 50)"])(
  'is scheduled for %s, which needs ghost variables',
  (formula) => {
    const task = taskOf('var x = 0 process p { start a a -> a do x := x + 1 }', formula.replace('@', 'p@'));
    expect(schedule(task).map(({ engine }) => engine.name)).toContain('climbing');
  },
);
