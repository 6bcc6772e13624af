import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Meter } from '../../../src/analysis/meter.ts';
import { convexHull, fromConstraints, includes } from '../../../src/engines/ranking/invariants/polyhedron.ts';

const point = fc.array(fc.bigInt(-5n, 5n), { minLength: 3, maxLength: 3 });
const points = fc.array(point, { minLength: 1, maxLength: 12, size: 'max' });
const generatorsOf = (list: bigint[][]) => ({ lines: [], rays: list.map((entries) => [1n, ...entries]) });
const limits = (rays: number) => ({ rays, meter: new Meter() });

test('the facets of a hull contain its points, and meet only in those points', () => {
  fc.assert(
    fc.property(points, (list) => {
      const given = generatorsOf(list);
      const hull = convexHull(4, undefined, given, limits(100));
      expect(includes(hull, given)).toBe(true);
      const { lines, rays } = fromConstraints(4, hull.constraints, limits(100)).generators;
      expect(lines).toEqual([]);
      for (const vertex of rays) expect(given.rays).toContainEqual(vertex);
      expect(rays.length).toBe(hull.generators.rays.length);
    }),
    { seed: 3 },
  );
});

test('a hull with too many facets is loosened, and still contains its points', () => {
  let loosened = 0;
  fc.assert(
    fc.property(points, (list) => {
      const given = generatorsOf(list);
      const loose = convexHull(4, undefined, given, limits(6));
      expect(includes(loose, given)).toBe(true);
      if (!includes(convexHull(4, undefined, given, limits(100)), loose.generators)) loosened++;
    }),
    { seed: 3 },
  );
  expect(loosened).toBeGreaterThan(10);
});
