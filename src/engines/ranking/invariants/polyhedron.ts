// Convex polyhedra as cones with one more coordinate, the first, which stands for the constant 1.

import type { Meter } from '../../../analysis/meter.ts';
import { all, type Condition, comparison } from '../../../logic/condition.ts';
import { abs, compareIntegers, floorDivide } from '../../../logic/integer.ts';
import { scale, sum, type Term } from '../../../logic/term.ts';
import {
  type Cone,
  cut,
  dot,
  minimalDual,
  opposite,
  type Pair,
  reduce,
  unit,
  type Vector,
  wholeSpace,
} from './cone.ts';

/** Both descriptions are minimal. */
export interface Polyhedron {
  readonly constraints: Cone;
  readonly generators: Cone;
}

export interface Limits {
  /** The most generators or constraints that one polyhedron may have. Beyond it, precision is given up. */
  readonly rays: number;
  readonly meter: Meter;
}

/** Facets with larger coefficients come from hulls of a few early iterates, and only slow everything down. */
const MAX_COEFFICIENT = 1n << 12n;

/** `columns` gives the coordinate of each monomial's key, with `''` at 0. It must hold every key of the term. */
export function toVector(term: Term, columns: ReadonlyMap<string, number>): Vector {
  const vector = new Array<bigint>(columns.size).fill(0n);
  for (const { key, coefficient } of term) vector[columns.get(key)!] = coefficient;
  return vector;
}

export function columnsOf(keys: Iterable<string>): Map<string, number> {
  return new Map([...new Set(['', ...keys])].map((key, index) => [key, index]));
}

/** `axes` has the term of each coordinate, the constant 1 first. */
export function toCondition({ lines, rays }: Cone, axes: readonly Term[]): Condition {
  const term = (vector: Vector): Term => sum(vector.map((entry, i) => scale(axes[i]!, entry)));
  return all([...lines.map((line) => comparison('==', term(line))), ...rays.map((ray) => comparison('>=', term(ray)))]);
}

export function hasPoint(generators: Cone): boolean {
  return generators.rays.some((ray) => ray[0]! > 0n);
}

export function satisfies({ lines, rays }: Cone, inequality: Vector): boolean {
  return rays.every((ray) => dot(ray, inequality) >= 0n) && lines.every((line) => dot(line, inequality) === 0n);
}

function inequalitiesOf({ lines, rays }: Cone): Vector[] {
  return [...lines, ...lines.map(opposite), ...rays];
}

export function includes({ constraints }: Polyhedron, generators: Cone): boolean {
  return inequalitiesOf(constraints).every((inequality) => satisfies(generators, inequality));
}

/** Contains every point that meets the constraints. Those that come last are the first to be given up. */
export function fromConstraints(size: number, { lines, rays }: Cone, limits: Limits): Polyhedron {
  const pair = cut(wholeSpace(size), { lines, rays: [unit(size, 0), ...rays] }, limits.rays, limits.meter);
  return { generators: pair.primal, constraints: minimalDual(pair, limits.meter) };
}

/** Where the hull is too large: moves the facets of `base` and the bounds on each coordinate out to the generators. */
function looseHull(size: number, base: Cone, generators: Cone, limits: Limits): Polyhedron {
  const axes = Array.from({ length: size - 1 }, (_, i) => unit(size, i + 1));
  const rays = inequalitiesOf({ lines: [...base.lines, ...axes], rays: base.rays }).flatMap((facet) => {
    const direction = facet.with(0, 0n);
    const offsets = generators.rays.flatMap((ray) => (ray[0] === 0n ? [] : -floorDivide(dot(ray, direction), ray[0]!)));
    const moved = facet.with(0, offsets.sort(compareIntegers).at(-1)!);
    return satisfies(generators, moved) ? [moved] : [];
  });
  limits.meter.spend((base.rays.length + 4 * size) * generators.rays.length * size);
  return fromConstraints(size, { lines: base.lines.filter((line) => isEquation(generators, line)), rays }, limits);
}

function isEquation(generators: Cone, line: Vector): boolean {
  return satisfies(generators, line) && satisfies(generators, opposite(line));
}

function isModest(constraint: Vector): boolean {
  return constraint.every((entry, i) => i === 0 || abs(entry) <= MAX_COEFFICIENT);
}

export function union(cones: readonly Cone[]): Cone {
  return { lines: cones.flatMap((cone) => cone.lines), rays: cones.flatMap((cone) => cone.rays) };
}

/** Contains `base` and `added`, which must hold a point. It is their convex hull unless that is too complex. */
export function convexHull(size: number, base: Polyhedron | undefined, added: Cone, limits: Limits): Polyhedron {
  const start: Pair = base === undefined ? wholeSpace(size) : { primal: base.constraints, dual: base.generators };
  const pair = cut(start, added, limits.rays, limits.meter);
  if (pair.skipped) return looseHull(size, pair.primal, union([start.dual, added]), limits);
  const { lines, rays } = reduce(pair.primal);
  if (!rays.every(isModest)) return fromConstraints(size, { lines, rays: rays.filter(isModest) }, limits);
  return { constraints: { lines, rays }, generators: minimalDual(pair, limits.meter) };
}

/** Keeps the facets of `old`, and the thresholds, that `joined` satisfies (Halbwachs 1979, and 1993 "up to"). */
export function widen(old: Polyhedron, joined: Polyhedron, thresholds: readonly Vector[], limits: Limits): Polyhedron {
  const { constraints, generators } = joined;
  const size = generators.rays[0]!.length;
  const candidates = [...inequalitiesOf(old.constraints), ...thresholds];
  limits.meter.spend((candidates.length * generators.rays.length * size) / 2);
  const rays = candidates.filter((inequality) => satisfies(generators, inequality));
  return fromConstraints(size, { lines: constraints.lines, rays }, limits);
}
