import { BIGINT_OPERATION, Meter, type Work } from '../../../analysis/meter.ts';
import { type Invariants, lowerBounds, withoutKnown } from '../../../analysis/proofs/invariants.ts';
import { relevantVariables } from '../../../kernel/proof/compress.ts';
import type { Edge, Problem } from '../../../kernel/proof/problem.ts';
import { all, comparisons } from '../../../logic/condition.ts';
import { compareIntegers } from '../../../logic/integer.ts';
import { ANY, assume, type Box, contains, type Interval, joinBoxes, meet, rangeOf } from '../../../logic/interval.ts';
import { inRange, widened } from '../../../logic/ranges.ts';
import { constantPart, negate, withoutConstant } from '../../../logic/term.ts';
import { analyse, type Domain } from './fixpoint.ts';

const BUDGET = 30_000_000;
const SIGNS = [-1n, 0n, 1n];
/** Widening stops at the guards' constants for this many rounds, and then only where a sign changes. */
const THRESHOLD_ROUNDS = 6;

/** For each variable, the constants that it is compared with and their neighbours, ascending. */
function thresholdsOf(edges: readonly Edge[]): Map<string, bigint[]> {
  const found = new Map<string, Set<bigint>>();
  for (const { term } of edges.flatMap((edge) => comparisons(edge.guard))) {
    const [only, ...others] = withoutConstant(term);
    if (others.length > 0) continue;
    if (!found.has(only!.key)) found.set(only!.key, new Set(SIGNS));
    for (const offset of SIGNS) found.get(only!.key)!.add(offset - constantPart(term) * only!.coefficient);
  }
  return new Map([...found].map(([name, values]) => [name, [...values].sort(compareIntegers)]));
}

function covers(outer: Box, inner: Box): boolean {
  for (const [name, range] of outer) if (!contains(range, inner.get(name) ?? ANY)) return false;
  return true;
}

/** The image of a box under an edge, on the variables `kept`. */
function transferOf(edge: Edge, kept: ReadonlySet<string>, meter: Meter): (box: Box) => Box | undefined {
  const atoms = comparisons(edge.guard);
  const passes = atoms.some(({ kind, term }) => kind === '!=' || withoutConstant(term).length > 1) ? 2 : 1;
  // A guard such as `x > y` bounds the update `x - y`, which no box could tell.
  const lowerBound = lowerBounds(edge.guard);
  const stated = new Map<string, Interval>();
  for (const [name, term] of edge.update) {
    stated.set(name, { low: lowerBound(term) ?? -Infinity, high: -(lowerBound(negate(term)) ?? -Infinity) });
  }
  return (source) => {
    meter.spend(20 + 2 * kept.size + 15 * (passes * atoms.length + edge.update.size));
    const box = new Map(source);
    for (let pass = 0; pass < passes; pass++) if (!assume(box, edge.guard)) return undefined;
    const image: Box = new Map();
    for (const name of kept) {
      const term = edge.update.get(name);
      const range = term === undefined ? box.get(name) : meet(rangeOf(term, box), stated.get(name)!);
      if (range === undefined || contains(range, ANY)) continue;
      if (range.low > range.high) return undefined;
      image.set(name, range);
    }
    return image;
  };
}

/** Constant bounds on single variables. It needs no solver, and its cost is about linear in the problem. */
export function* intervalInvariants(problem: Problem): Work<Invariants> {
  const meter = new Meter({ unit: BIGINT_OPERATION, budget: BUDGET });
  const [relevant, thresholds] = [relevantVariables(problem.edges), thresholdsOf(problem.edges)];
  const transfers = new Map(problem.edges.map((edge) => [edge, transferOf(edge, relevant.get(edge.to)!, meter)]));
  const domain: Domain<Box> = {
    top: () => new Map(),
    post: (box, edge) => transfers.get(edge)!(box),
    covers,
    join: (box, images) => (box === undefined ? images : [box, ...images]).reduce(joinBoxes),
    widen(old, joined, round) {
      if (round === 0) return joined;
      const stops = (name: string): bigint[] => (round <= THRESHOLD_ROUNDS && thresholds.get(name)) || SIGNS;
      return new Map([...joined].map(([name, range]) => [name, widened(old.get(name)!, range, stops(name))]));
    },
    narrow: (old, next) => (covers(old, next) && !covers(next, old) ? next : old),
    describe: (box) => all([...box].map(([name, range]) => inRange(name, range))),
  };
  return withoutKnown(problem, yield* analyse(problem.edges, domain, meter));
}
