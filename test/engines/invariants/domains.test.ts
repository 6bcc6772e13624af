import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeLattice, isMember, span } from '../../../src/analysis/invariants/lattice.ts';
import { convexHull, fromConstraints, includes } from '../../../src/analysis/invariants/polyhedron.ts';
import { Meter } from '../../../src/analysis/meter.ts';
import { evaluate } from '../../../src/logic/evaluate.ts';
import { constant, scale, sum, variable } from '../../../src/logic/term.ts';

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

test('the description of a lattice holds of exactly its points', () => {
  const names = ['x', 'y', 'z'];
  const vectorOf = (entries: bigint[]) => sum([constant(1n), ...entries.map((n, i) => scale(variable(names[i]!), n))]);
  fc.assert(
    fc.property(fc.array(point, { minLength: 1, maxLength: 5 }), points, (members, probes) => {
      const lattice = span(members.map(vectorOf));
      const description = describeLattice(lattice, names);
      const holds = (entries: bigint[]) => evaluate(description, new Map(names.map((name, i) => [name, entries[i]!])));
      expect(members.every(holds)).toBe(true);
      for (const probe of probes) expect(holds(probe)).toBe(isMember(lattice, vectorOf(probe)));
    }),
    { seed: 3 },
  );
});
