// The image of a polyhedron under an edge.

import { relax } from '../../../analysis/algebra/relaxation.ts';
import type { Edge } from '../../../kernel/proof/problem.ts';
import {
  and,
  type Condition,
  compare,
  comparisons,
  conjuncts,
  disjuncts,
  isFalse,
  or,
  TRUE,
} from '../../../logic/condition.ts';
import { updated } from '../../../logic/relation.ts';
import { simplify } from '../../../logic/simplify.ts';
import { constantValue, divide, isDivision, ONE, scale, subtract, type Term, ZERO } from '../../../logic/term.ts';
import { type Cone, cut, dot, unit, type Vector } from './cone.ts';
import { columnsOf, hasPoint, type Limits, type Polyhedron, toVector, union } from './polyhedron.ts';

export interface TransferLimits extends Limits {
  /** How many convex cases a guard may be split into. */
  readonly cases: number;
  /** How many choices, products and variables from outside the pack may become coordinates. */
  readonly extraColumns: number;
}

const keysOf = (terms: readonly Term[]): string[] => terms.flatMap((term) => term.map(({ key }) => key));
const termsOf = (condition: Condition): Term[] => comparisons(condition).map(({ term }) => term);

/** A remainder has the sign of its dividend, which no convex axiom can say. */
function remainderSigns(terms: readonly Term[]): Condition[] {
  return terms.flat().flatMap(({ factors: [factor, ...others] }) => {
    if (factor === undefined || !isDivision(factor) || others.length > 0) return [];
    const { operator, dividend, divisor } = factor;
    const [size, result] = [constantValue(divisor), divide(operator, dividend, divisor)];
    if (size === undefined) return [];
    const remainder = operator === '%' ? result : subtract(dividend, scale(result, size));
    return or(
      and(compare(dividend, '>=', ZERO), compare(remainder, '>=', ZERO)),
      and(compare(dividend, '<', ZERO), compare(remainder, '<=', ZERO)),
    );
  });
}

function alternatives(part: Condition): readonly Condition[] {
  if (part.kind === '!=') return [compare(part.term, '<', ZERO), compare(part.term, '>', ZERO)];
  return part.kind === 'or' ? disjuncts(part).flatMap(alternatives) : [part];
}

/** At most `limit` conditions that cover `condition`, with as many of its disjunctions resolved as fit. */
function splitCases(condition: Condition, limit: number): Condition[] {
  const [open, done] = [[condition], [] as Condition[]];
  for (let next = open.shift(); next !== undefined; next = open.shift()) {
    const room = limit - open.length - done.length;
    const parts = conjuncts(next);
    const fits = (part: Condition): boolean => alternatives(part).length > 1 && alternatives(part).length <= room;
    const chosen = parts.find((part) => part.kind === 'or' && fits(part)) ?? parts.find(fits);
    if (chosen === undefined) done.push(next);
    else {
      const rest = parts.filter((part) => part !== chosen);
      const cases = alternatives(chosen).map((part) => simplify(and(...rest, part)));
      open.push(...cases.filter((part) => !isFalse(part)));
    }
  }
  return done;
}

/** The conjuncts that bear on `keys`, nearest first, while there is room for the coordinates that they add to it. */
function nearbyConjuncts(guard: Condition, keys: Set<string>, room: number): Condition {
  const limit = keys.size + room;
  const pending = new Map(conjuncts(guard).map((part) => [part, new Set(keysOf(termsOf(part)))]));
  const taken: Condition[] = [];
  for (let before = -1; before < taken.length; ) {
    before = taken.length;
    for (const [part, own] of pending) {
      const fresh = [...own].filter((key) => !keys.has(key));
      const isNear = fresh.length < own.size - Number(own.has(''));
      if (!isNear || keys.size + fresh.length > limit) continue;
      for (const key of fresh) keys.add(key);
      pending.delete(part);
      taken.push(part);
    }
  }
  return taken.length === 0 ? TRUE : and(...taken);
}

function pad({ lines, rays }: Cone, size: number): Cone {
  const widened = (vector: Vector): Vector =>
    vector.length === size ? vector : vector.concat(new Array<bigint>(size - vector.length).fill(0n));
  return { lines: lines.map(widened), rays: rays.map(widened) };
}

/** Maps a polyhedron over the variables `source` to generators over `target`, or to `undefined` if none is left. */
export function transferOf(
  edge: Edge,
  source: readonly string[],
  target: readonly string[],
  limits: TransferLimits,
): (polyhedron: Polyhedron) => Cone | undefined {
  const results = [ONE, ...target.map((name) => updated(edge, name))];
  const keys = new Set(['', ...source, ...keysOf(results)]);
  const guard = and(edge.guard, ...remainderSigns([...results, ...termsOf(edge.guard)]));
  const relaxed = splitCases(nearbyConjuncts(guard, keys, limits.extraColumns), limits.cases).map((part) =>
    relax(part, results),
  );
  const columns = columnsOf([...keys, ...relaxed.flatMap((c) => keysOf([...c.equations, ...c.inequalities]))]);
  const size = columns.size;
  const vectors = (terms: readonly Term[]): Vector[] => terms.map((term) => toVector(term, columns));
  const cases = relaxed.map((c): Cone => ({ lines: vectors(c.equations), rays: vectors(c.inequalities) }));
  const rows = vectors(results);
  const free = Array.from({ length: size - source.length - 1 }, (_, i) => unit(size, source.length + 1 + i));
  const mapAll = (generators: readonly Vector[]): Vector[] =>
    generators.map((vector) => rows.map((row) => dot(row, vector))).filter((image) => image.some((n) => n !== 0n));
  limits.meter.spend(200 * (cases.length + conjuncts(guard).length));

  return ({ generators, constraints }) => {
    const { lines, rays } = pad(generators, size);
    const pair = { primal: { lines: [...lines, ...free], rays }, dual: pad(constraints, size) };
    const pieces = cases.map((part) =>
      part.lines.length + part.rays.length === 0 ? pair.primal : cut(pair, part, 2 * limits.rays, limits.meter).primal,
    );
    const reached = union(pieces.filter(hasPoint));
    limits.meter.spend(50 + ((reached.lines.length + reached.rays.length) * size * rows.length) / 4);
    return reached.rays.length === 0 ? undefined : { lines: mapAll(reached.lines), rays: mapAll(reached.rays) };
  };
}
