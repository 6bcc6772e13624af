// Makes a finding fit to be shown: a real lasso where there is one, a short stem, small numbers and a simple set.

import type { Work } from '../../analysis/meter.ts';
import { isTooLarge } from '../../analysis/walks/walk.ts';
import { exactly } from '../../logic/condition.ts';
import { evaluate } from '../../logic/evaluate.ts';
import { fire } from '../../logic/relation.ts';
import type { Valuation } from '../../logic/term.ts';
import { concatenate, withValues } from './block.ts';
import { type Finding, isFairCycle, type Path, type Region, type Step, stateAfter, statesAlong } from './path.ts';
import type { Refuter } from './refuter.ts';
import { closedUnder, fairly, recurrenceOf } from './sets/cycle.ts';
import { widened, withFairness } from './sets/regions.ts';
import { shrink, withoutDetours } from './shrink.ts';

/** How often a loop is repeated to see whether the variables that are not live come round too. */
const MAX_REPEATS = 6;
const MOVES_PER_REGION = 12;

/** The lasso that `further` steps after the stem make, if they bring every variable back on a fair cycle. */
function findRepetition(refuter: Refuter, { initial, steps }: Path, further: readonly Step[]): Finding | undefined {
  const { product } = refuter.graph;
  const states = [stateAfter(initial, steps)!];
  const visits = new Map<string, number>();
  for (const [i, { block, choices }] of further.entries()) {
    const key = `${block.from} ${product.variables.map((name) => states[i]!.get(name))}`;
    const first = visits.get(key) ?? i;
    const loop = further.slice(first, i);
    if (first < i && isFairCycle(product, loop, states.slice(first))) {
      return { initial, steps: [...steps, ...further.slice(0, first)], end: { kind: 'lasso', loop } };
    }
    visits.set(key, first);
    states.push(fire(block, states[i]!, choices)!);
    if ([...states.at(-1)!.values()].some(isTooLarge)) break;
  }
  return undefined;
}

/** A loop that changes a variable for ever, though one that no guard reads, is a recurrent set and no lasso. */
function* closeLasso(refuter: Refuter, finding: Finding, loop: readonly Step[]): Work<Finding> {
  const lasso = findRepetition(refuter, finding, Array(MAX_REPEATS).fill(loop).flat());
  if (lasso !== undefined) return lasso;
  const cycle = fairly(
    refuter.graph.product,
    concatenate(loop.map(({ block, choices }) => withValues(block, choices))),
  );
  const state = stateAfter(finding.initial, finding.steps)!;
  const values = new Map([...refuter.graph.live(cycle.from)].map((name) => [name, state.get(name)!]));
  const wide = yield* closedUnder(refuter, cycle, state);
  return { ...finding, end: recurrenceOf(cycle, wide ?? exactly(values)) };
}

/** The moves that the kernel makes first from a state of a region, each with the region that it starts in. */
function firstMoves(regions: readonly Region[], first: number, start: Valuation): (Step & { region: number })[] {
  const taken: (Step & { region: number })[] = [];
  let [region, state] = [first, start];
  while (taken.length < MOVES_PER_REGION * regions.length && ![...state.values()].some(isTooLarge)) {
    const [{ block, to, next }] = regions[region]!.moves.flatMap((move) => {
      const next = fire(move.block, state, []);
      return next && evaluate(regions[move.to]!.condition, next) ? [{ ...move, next }] : [];
    }) as [Region['moves'][number] & { next: Valuation }];
    taken.push({ block, choices: [], region });
    [region, state] = [to, next];
  }
  return taken;
}

/** Ends the stem as soon as it is in a region that the run keeps returning to, and makes that the first. */
function enterEarly(finding: Finding, regions: readonly Region[]): { path: Path; regions: Region[] } {
  const states = statesAlong(finding.initial, finding.steps)!;
  const regionAt = (i: number): number =>
    regions.findIndex(
      ({ node, condition }) => node === (finding.steps[i - 1]?.block.to ?? 0) && evaluate(condition, states[i]!),
    );
  const entry = states.findIndex((_, i) => regionAt(i) >= 0);
  const moves = firstMoves(regions, regionAt(entry), states[entry]!);
  const lasting = new Set(moves.slice(moves.length >> 1).map(({ region }) => region));
  const wait = Math.max(
    0,
    moves.findIndex(({ region }) => lasting.has(region)),
  );
  const first = moves[wait]?.region ?? regionAt(entry);
  const swapped = (index: number): number => (index === first ? 0 : index === 0 ? first : index);
  const renumbered = regions
    .map((_, index) => regions[swapped(index)]!)
    .map((region) => ({ ...region, moves: region.moves.map(({ block, to }) => ({ block, to: swapped(to) })) }));
  const steps = [...finding.steps.slice(0, entry), ...moves.slice(0, wait)];
  return { path: { initial: finding.initial, steps }, regions: renumbered };
}

export function* simplifyFinding(refuter: Refuter, raw: Finding): Work<Finding | undefined> {
  let finding = shrink(refuter, withoutDetours(refuter, raw));
  if (finding.end.kind === 'lasso') finding = yield* closeLasso(refuter, finding, finding.end.loop);
  if (finding.end.kind !== 'recurrent-set') return finding;
  for (const variant of [yield* widened(refuter, finding.end.regions), finding.end.regions]) {
    const { path, regions } = enterEarly(finding, variant);
    const end = yield* withFairness(refuter, regions);
    if (end === undefined) continue;
    const small = shrink(refuter, { ...path, end });
    return findRepetition(refuter, small, firstMoves(regions, 0, stateAfter(small.initial, small.steps)!)) ?? small;
  }
  return undefined;
}
