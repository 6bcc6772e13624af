// The double description method (Motzkin et al. 1953; Chernikova 1968), with the combinatorial adjacency test.

import type { Meter } from '../../../analysis/meter.ts';
import { abs, gcd } from '../../../logic/integer.ts';

export type Vector = readonly bigint[];

/**
 * All sums of multiples of `lines` and non-negative multiples of `rays`. Read as constraints, it describes its
 * dual: the vectors whose product is 0 with each line and at least 0 with each ray.
 */
export interface Cone {
  readonly lines: readonly Vector[];
  readonly rays: readonly Vector[];
}

/** A cone and its dual. `primal` is minimal; `dual` may be redundant. */
export interface Pair {
  readonly primal: Cone;
  readonly dual: Cone;
}

/** A ray, and the bit set of the dual's rays that it is orthogonal to. */
interface Ray {
  readonly vector: Vector;
  readonly tight: bigint;
}

export function dot(a: Vector, b: Vector): bigint {
  let total = 0n;
  for (let i = 0; i < a.length; i++) if (a[i] !== 0n && b[i] !== 0n) total += a[i]! * b[i]!;
  return total;
}

export function unit(size: number, index: number): Vector {
  return Array.from({ length: size }, (_, i) => (i === index ? 1n : 0n));
}

export function opposite(vector: Vector): Vector {
  return vector.map((entry) => -entry);
}

export function wholeSpace(size: number): Pair {
  const lines = Array.from({ length: size }, (_, i) => unit(size, i));
  return { primal: { lines, rays: [] }, dual: { lines: [], rays: [] } };
}

/** Moves `a` along `b` until a product that is `atA` for `a` and `atB` for `b` vanishes. */
function cancel(a: Vector, atA: bigint, b: Vector, atB: bigint): Vector {
  if (atA === 0n) return a;
  const [p, q] = [abs(atB), atB > 0n ? -atA : atA];
  const combined = a.map((entry, i) => (b[i] === 0n && p === 1n ? entry : entry * p + b[i]! * q));
  let divisor = 0n;
  for (let i = combined.length - 1; i >= 0 && divisor !== 1n; i--) divisor = gcd(divisor, combined[i]!);
  return divisor <= 1n ? combined : combined.map((entry) => entry / divisor);
}

function tightSet(vector: Vector, others: readonly Vector[]): bigint {
  let bits = 0n;
  for (let i = others.length - 1; i >= 0; i--) bits = (bits << 1n) | (dot(vector, others[i]!) === 0n ? 1n : 0n);
  return bits;
}

/** The extreme rays once `row` is a constraint, or `undefined` if there would be more than `limit`. */
function cutRays(rays: readonly Ray[], row: Vector, bit: bigint, limit: number, meter: Meter): Ray[] | undefined {
  const valued = rays.map((ray) => ({ ray, value: dot(ray.vector, row) }));
  const [above, below] = [valued.filter(({ value }) => value > 0n), valued.filter(({ value }) => value < 0n)];
  const kept = valued.flatMap(({ ray, value }) => (value === 0n ? { ...ray, tight: ray.tight | bit } : []));
  if (bit !== 0n) kept.push(...above.map(({ ray }) => ray));
  meter.spend((above.length * below.length * rays.length) / 4);
  for (const { ray: a, value: atA } of above) {
    for (const { ray: b, value: atB } of below) {
      const common = a.tight & b.tight;
      if (rays.some((other) => (other.tight & common) === common && other !== a && other !== b)) continue;
      meter.spend(4 * row.length);
      if (kept.push({ vector: cancel(a.vector, atA, b.vector, atB), tight: common | bit }) > limit) return undefined;
    }
  }
  return kept;
}

/** Adds `constraints` to the dual, but for those that would give the primal over `limit` rays. */
export function cut(pair: Pair, constraints: Cone, limit: number, meter: Meter): Pair & { skipped: boolean } {
  const dual = { lines: [...pair.dual.lines], rays: [...pair.dual.rays] };
  let { lines } = pair.primal;
  let rays = pair.primal.rays.map((vector): Ray => ({ vector, tight: tightSet(vector, dual.rays) }));
  let skipped = false;
  meter.spend((rays.length * dual.rays.length * (dual.rays[0]?.length ?? 0)) / 2);
  for (const [index, row] of [...constraints.lines, ...constraints.rays].entries()) {
    const bit = index < constraints.lines.length ? 0n : 1n << BigInt(dual.rays.length);
    meter.spend(20 + (lines.length + rays.length) * row.length);
    const pivot = lines.find((line) => dot(line, row) !== 0n);
    if (pivot !== undefined) {
      const value = dot(pivot, row);
      const project = (vector: Vector): Vector => cancel(vector, dot(vector, row), pivot, value);
      lines = lines.filter((line) => line !== pivot).map(project);
      rays = rays.map(({ vector, tight }) => ({ vector: project(vector), tight: tight | bit }));
      if (bit !== 0n) rays.push({ vector: value > 0n ? pivot : opposite(pivot), tight: bit - 1n });
    } else {
      if (rays.every(({ vector }) => (bit === 0n ? dot(vector, row) === 0n : dot(vector, row) >= 0n))) continue;
      const next = cutRays(rays, row, bit, limit, meter);
      skipped ||= next === undefined;
      if (next === undefined) continue;
      rays = next;
    }
    (bit === 0n ? dual.lines : dual.rays).push(row);
  }
  return { primal: { lines, rays: rays.map(({ vector }) => vector) }, dual, skipped };
}

/** Brings the lines to reduced echelon form, from the last column, and clears their pivots from the rays. */
export function reduce(cone: Cone): Cone {
  let [pending, done, rays] = [cone.lines, [] as Vector[], cone.rays];
  for (let column = (pending[0]?.length ?? 0) - 1; column >= 0; column--) {
    const pivot = pending.find((line) => line[column] !== 0n);
    if (pivot === undefined) continue;
    const clear = (vector: Vector): Vector => cancel(vector, vector[column]!, pivot, pivot[column]!);
    pending = pending.filter((line) => line !== pivot).map(clear);
    done = [...done.map(clear), pivot];
    rays = rays.map(clear);
  }
  return { lines: done, rays };
}

/** The dual without redundancy: a ray is needed only if no other is tight on more of the primal. */
export function minimalDual({ primal, dual }: Pair, meter: Meter): Cone {
  meter.spend((dual.rays.length + dual.lines.length) * (primal.rays.length + 4) * (dual.rays[0]?.length ?? 0));
  const everywhere = (1n << BigInt(primal.rays.length)) - 1n;
  const rays = dual.rays.map((vector): Ray => ({ vector, tight: tightSet(vector, primal.rays) }));
  const proper = rays.filter(({ tight }) => tight !== everywhere);
  const needed = proper.filter(({ tight }, i) =>
    proper.every((other, j) => (other.tight & tight) !== tight || (other.tight === tight && j >= i)),
  );
  const lines = [...dual.lines, ...rays.filter(({ tight }) => tight === everywhere).map(({ vector }) => vector)];
  return reduce({ lines, rays: needed.map(({ vector }) => vector) });
}
