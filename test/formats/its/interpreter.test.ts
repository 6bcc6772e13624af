import { expect, test } from 'vitest';
import { compareWithInterpreter } from '../../../oracles/its/compare.ts';

test('random typed models have the steps, faults and truths that their syntax trees give them', () => {
  const tally = { states: 0, steps: 0, faults: 0, conditions: 0 };
  for (let index = 0; index < 40; index++) compareWithInterpreter(1, index, 12, tally);
  expect(Math.min(...Object.values(tally))).toBeGreaterThan(200);
});
