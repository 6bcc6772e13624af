import { expect, test } from 'vitest';
import { compareCase } from '../../../oracles/smv/compare.ts';

test('the reader agrees with an interpreter on random models', { timeout: 300_000 }, () => {
  const counts: Record<string, number> = {};
  expect(Array.from({ length: 16 }, (_, index) => compareCase(1, index, counts)).flat()).toEqual([]);
  for (const kind of ['LTLSPEC', 'SPEC', 'INVARSPEC', 'no dead end', 'through VMT']) {
    expect(Math.min(counts[`${kind}: holds`]!, counts[`${kind}: violated`]!), kind).toBeGreaterThan(0);
  }
  expect(counts['rejected: true']).toBeGreaterThan(0);
});
