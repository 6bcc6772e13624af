// Linear relation analysis (Cousot and Halbwachs, POPL 1978).

import { BIGINT_OPERATION, Meter, type Work } from '../../../analysis/meter.ts';
import { type Invariants, withoutKnown } from '../../../analysis/proofs/invariants.ts';
import { relevantVariables } from '../../../kernel/proof/compress.ts';
import type { Edge, Problem } from '../../../kernel/proof/problem.ts';
import { and, type Condition, comparisons, TRUE } from '../../../logic/condition.ts';
import { substituteTerm } from '../../../logic/substitute.ts';
import {
  addConstant,
  constantValue,
  isLinear,
  negate,
  ONE,
  subtract,
  type Term,
  termKey,
  variable,
} from '../../../logic/term.ts';
import type { Cone, Vector } from './cone.ts';
import { analyse, type Domain } from './fixpoint.ts';
import { packsOf } from './packs.ts';
import {
  columnsOf,
  convexHull,
  fromConstraints,
  includes,
  type Polyhedron,
  toCondition,
  toVector,
  union,
  widen,
} from './polyhedron.ts';
import { type TransferLimits, transferOf } from './transfer.ts';

/** `delay` is the number of plain joins before the first widening. */
const EFFORTS = [
  { pack: 8, rays: 32, cases: 4, extraColumns: 8, delay: 1, budget: 3_000_000 },
  { pack: 12, rays: 64, cases: 8, extraColumns: 16, delay: 2, budget: 15_000_000 },
  { pack: 20, rays: 160, cases: 32, extraColumns: 32, delay: 4, budget: 80_000_000 },
] as const;

const MAX_THRESHOLDS = 200;
/** After this many widenings at a node, the thresholds are no longer tried. */
const THRESHOLD_ROUNDS = 6;

/** Terms that may well stay at least 0: the guards' comparisons, either way round, and what a step makes of them. */
function thresholdsOf(edges: readonly Edge[]): Term[] {
  const found = new Map<string, Term>();
  for (const { guard, update } of edges) {
    for (const { kind, term } of comparisons(guard).filter((atom) => isLinear(atom.term))) {
      const shift = constantValue(subtract(substituteTerm(term, update), term)) ?? 0n;
      const sides = [term, negate(term), addConstant(term, -shift), addConstant(term, 1n)];
      if (kind === '>=') sides.push(addConstant(negate(term), -1n));
      for (const side of sides) found.set(termKey(side), side);
    }
  }
  return [...found.values()];
}

function signsOf(names: readonly string[]): Term[] {
  return names.flatMap((name) => [variable(name), negate(variable(name))]).flatMap((t) => [addConstant(t, -1n), t]);
}

function polyhedralDomain(
  namesAt: (node: number) => readonly string[],
  thresholds: readonly Term[],
  limits: TransferLimits & { readonly delay: number },
): Domain<Polyhedron, Cone> {
  const sizeAt = (node: number): number => namesAt(node).length + 1;
  const top = (node: number): Polyhedron => fromConstraints(sizeAt(node), { lines: [], rays: [] }, limits);
  const transfers = new Map<Edge, ReturnType<typeof transferOf>>();
  const stops = new Map<number, Vector[]>();
  const stopsAt = (node: number): Vector[] => {
    if (!stops.has(node)) {
      const columns = columnsOf(namesAt(node));
      const local = thresholds.filter((term) => term.every(({ key }) => columns.has(key))).slice(0, MAX_THRESHOLDS);
      const vectors = [...local, ...signsOf(namesAt(node))].map((term) => toVector(term, columns));
      stops.set(node, vectors);
    }
    return stops.get(node)!;
  };
  return {
    top,
    post(polyhedron, edge) {
      if (!transfers.has(edge)) transfers.set(edge, transferOf(edge, namesAt(edge.from), namesAt(edge.to), limits));
      return transfers.get(edge)!(polyhedron);
    },
    covers: includes,
    join: (polyhedron, images, node) => convexHull(sizeAt(node), polyhedron, union(images), limits),
    widen(old, joined, round, node) {
      // The dimension can grow only so often, so waiting for it costs no termination.
      if (round < limits.delay || joined.constraints.lines.length < old.constraints.lines.length) return joined;
      const late = round - limits.delay - sizeAt(node);
      if (late > 3 * THRESHOLD_ROUNDS) return top(node);
      return widen(old, joined, late < THRESHOLD_ROUNDS ? stopsAt(node) : [], limits);
    },
    narrow: (old, next) => (includes(old, next.generators) && !includes(next, old.generators) ? next : old),
    describe: ({ constraints }, node) => toCondition(constraints, [ONE, ...namesAt(node).map(variable)]),
  };
}

/** Linear inequalities between variables. It needs no solver; where a problem is too large, it says less. */
export function* polyhedralInvariants(problem: Problem, effort: 0 | 1 | 2): Work<Invariants> {
  const limits = { ...EFFORTS[effort], meter: new Meter({ unit: BIGINT_OPERATION, budget: EFFORTS[effort].budget }) };
  const [relevant, thresholds] = [relevantVariables(problem.edges), thresholdsOf(problem.edges)];
  const found = new Map<number, Condition>();
  for (const pack of packsOf(problem.edges, relevant, limits.pack)) {
    if (limits.meter.isExhausted) break;
    const names = new Map([...relevant].map(([node, own]) => [node, [...own].filter((v) => pack.has(v)).sort()]));
    const domain = polyhedralDomain((node) => names.get(node) ?? [], thresholds, limits);
    for (const [node, condition] of yield* analyse(problem.edges, domain, limits.meter)) {
      found.set(node, and(found.get(node) ?? TRUE, condition));
    }
  }
  return withoutKnown(problem, found);
}
