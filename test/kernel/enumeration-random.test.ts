import { expect, test } from 'vitest';
import { Random } from '../../oracles/random.ts';
import { compare } from '../../oracles/reductions/compare.ts';
import { randomCase } from '../../oracles/reductions/generate.ts';
import { solvers } from '../support/check.ts';

test.each(Array.from({ length: 4 }, (_, seed) => seed))(
  'reductions agree with the plain search on random sample %i',
  (seed) => {
    const labels = Array.from({ length: 8 }, (_, index) =>
      compare(randomCase(new Random(seed, index)), solvers, 1500),
    ).flat();
    for (const kind of ['symmetry', 'ample', 'holds', 'violated']) expect(labels.join()).toContain(kind);
  },
);
