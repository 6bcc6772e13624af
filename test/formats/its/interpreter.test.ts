import { expect, test } from 'vitest';
import { compareWithInterpreter } from '../../../oracles/its/compare.ts';
import { compareValues } from '../../../oracles/its/values/compare.ts';
import { decide } from '../../../src/decide/decide.ts';
import { solvers } from '../../support/check.ts';

test('random typed models have the steps, faults and truths that their syntax trees give them', () => {
  const tally = { states: 0, steps: 0, faults: 0, conditions: 0 };
  for (let index = 0; index < 40; index++) compareWithInterpreter(1, index, 12, tally);
  expect(Math.min(...Object.values(tally))).toBeGreaterThan(200);
});

test('random models with records and collections have the states and verdicts that real values give them', () => {
  const tally = { states: 0, steps: 0, faults: 0, conditions: 0, holds: 0, violated: 0, redrawn: 0 };
  const verdictOf = (task) => decide(task, { solvers, wanted: () => true }).verdict;
  for (let index = 0; index < 6; index++) compareValues(1, index, 20, verdictOf, tally);
  expect(Math.min(...Object.values(tally))).toBeGreaterThan(3);
});
