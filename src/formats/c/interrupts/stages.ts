// The orders in which the shared reads of an expression, and their words, may happen.

import type { Substitution } from '../../../logic/term.ts';
import { termMentions } from '../../../logic/variables.ts';
import type { SharedRead } from './thread.ts';

/** Sets of reads that may be done, as six reads in any order have. */
const MAX_SETS = 64;
/** Enough for three reads of four words each. */
const MAX_INTERLEAVED = 400;

/** The stage after all reads. */
export const DONE = 'done';

/** How far a read is. One that is under way has read `count` words, in one of these of its orders. */
type Progress = 'due' | typeof DONE | { readonly count: number; readonly orders: readonly number[] };

/** A whole read, or with `word` the one that brings it to `count` words. It leads to the stage `to`. */
export interface Move {
  readonly read: SharedRead;
  readonly word?: { readonly count: number; readonly update: Substitution };
  readonly to: string;
}

function advances({ whole, orders }: SharedRead, progress: Progress): [Progress, Move['word']?][] {
  if (progress === DONE) return [];
  if (progress === 'due') {
    const begun = { count: 1, orders: [...orders.keys()] };
    return orders.length === 0 ? [[DONE]] : [[DONE], [begun, { count: 1, update: whole }]];
  }
  const count = progress.count + 1;
  return progress.orders.map((order) => [
    count > orders[order]!.length ? DONE : { count, orders: [order] },
    { count, update: orders[order]![count - 2]! },
  ]);
}

function follows(read: SharedRead, other: SharedRead): boolean {
  return (
    read.earlier.includes(other) ||
    [...read.whole.values()].some((term) => termMentions(term, (name) => other.whole.has(name)))
  );
}

/** The moves from each stage, the first stage first, unless they are too many. Reads may overlap. */
export function stagesOf(reads: readonly SharedRead[]): Map<string, Move[]> | undefined {
  const needs = reads.map((read) => [...reads.keys()].filter((i) => follows(read, reads[i]!)));
  const found = new Map<string, readonly Progress[]>();
  const stageOf = (progress: readonly Progress[]): string => {
    const stage = progress.every((each) => each === DONE) ? DONE : JSON.stringify(progress);
    found.set(stage, progress);
    return stage;
  };
  stageOf(reads.map(() => 'due'));
  const stages = new Map<string, Move[]>();
  let [sets, overlapping] = [0, false];
  for (const [stage, progress] of found) {
    const begun = progress.findIndex((each) => typeof each !== 'string');
    const moves = reads.flatMap((read, i): Move[] => {
      const isAside = begun >= 0 && begun !== i;
      if (needs[i]!.some((other) => progress[other] !== DONE)) return [];
      overlapping ||= isAside && progress[i] !== DONE;
      return advances(read, progress[i]!).map(([next, word]) => ({ read, word, to: stageOf(progress.with(i, next)) }));
    });
    stages.set(stage, moves);
    if (begun < 0 && ++sets > MAX_SETS + reads.length) return undefined;
    if (overlapping && stages.size > MAX_INTERLEAVED) return undefined;
  }
  return stages;
}
