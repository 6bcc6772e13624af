// A shorter counterexample in place of the one that an engine found. Every budget is in states or steps.

import type { TaskContext } from '../../analysis/context.ts';
import { lassoInto, prefixTo } from '../../analysis/exploration/runs.ts';
import { BreadthFirst } from '../../analysis/exploration/traversal.ts';
import type { Work } from '../../analysis/meter.ts';
import { bounded } from '../../engines/bounded/engine.ts';
import type { ExplicitRun } from '../../kernel/counterexample/witness.ts';
import { sinksOf } from '../../kernel/enumeration/monitor.ts';
import type { Trace } from '../../kernel/trace.ts';
import { moversOf } from '../../model/fairness.ts';
import { automatonOf } from '../../product/build.ts';
import { restrictsRuns } from '../../product/task.ts';
import { dropSteps } from './drop.ts';

/** A search that misses no successor goes on for so many states, so that what it does not find is not there. */
const EXHAUSTIVE_STATES = 1_000_000;
/** A search that samples gets so many nodes for each state of the trace beyond a comfortable number. */
const NODES_PER_ROW = 400;
/** The milliseconds of work that it gets where states are costly, and after an abstract search, which was breadth first too. */
const [MOST_WORK, MOST_WORK_AFTER_ABSTRACTION] = [2000, 200];
const MAX_NODES = 200_000;
const COMFORTABLE_ROWS = 12;
/** A longer lasso gets as many nodes as for one such state, since a shorter one is often close by. */
const LEAST_LASSO_ROWS = 3;
/** A trace that skips over loops is not given up for a list longer than this. */
const MAX_LISTED = 200;
const MAX_PREFIXES = 8;
/** The nodes between two looks at the meter. */
const STRIDE = 32;
/** The milliseconds of work that bounded model checking gets. */
const UNROLLING_WORK = 400;
/** The steps of a sequential program seldom can be dropped, so only a long trace is worth the attempt. */
const LEAST_ROWS_TO_DROP = { system: 5, program: 40 };

/** In terms of the written view. */
export interface Shortening extends TaskContext {
  readonly trace: Trace;
  /** The trace's steps, if its evidence lists them. */
  readonly run: ExplicitRun | undefined;
  /** Whether breadth-first search found it. */
  readonly isBreadthFirst: boolean;
  /** Whether a random search did. */
  readonly isRandom?: boolean;
  /** Whether the search of an abstraction did. */
  readonly isAbstract?: boolean;
  /** Asks the kernel. The caller keeps the last run that it accepts. */
  readonly offer: (run: ExplicitRun) => boolean;
}

function rowsOf({ steps, loop }: ExplicitRun): number {
  return steps.length + (loop === undefined ? 1 : 0);
}

interface Nearest {
  /** A run that the kernel accepted. */
  readonly run?: ExplicitRun;
  /** Whether no bad prefix is shorter than the best so far. */
  readonly isShortest: boolean;
  /** Whether the search had to sample. */
  readonly isPartial?: boolean;
}

/** `listed` is the length of a run that has replaced the trace. */
function* searchNearest(shortening: Shortening, listed: number): Work<Nearest> {
  const { task, trace, isBreadthFirst, isAbstract, memory, meter, offer } = shortening;
  const limit = meter.work + (isAbstract ? MOST_WORK_AFTER_ABSTRACTION : MOST_WORK);
  const skipped = trace.states.reduce((sum, state) => sum + Number(state.skipped ?? 0), 0);
  const rows = Math.min(listed, trace.states.length + skipped, Math.max(trace.states.length, MAX_LISTED));
  const shares = Math.max(rows - COMFORTABLE_ROWS, trace.kind === 'lasso' && rows > LEAST_LASSO_ROWS ? 1 : 0);
  const nodes = isBreadthFirst ? 0 : Math.min(MAX_NODES, NODES_PER_ROW * shares);
  let prefixes = restrictsRuns(task) || sinksOf(automatonOf(task)).size === 0 ? 0 : MAX_PREFIXES;
  if (nodes <= 0 && prefixes === 0) return { isShortest: false };
  const traversal = new BreadthFirst(shortening);
  const { search } = traversal;
  const isExhaustive = (): boolean => prefixes > 0 && !search.isPartial && search.states < EXHAUSTIVE_STATES;
  const isOpen = (): boolean => search.expanded < search.size && traversal.depth + 1 < rows;
  const nearest = (final: number | undefined): Nearest | undefined => {
    const run = final !== undefined && prefixes-- > 0 ? prefixTo(traversal, final) : undefined;
    const isBetter = run !== undefined && rowsOf(run) <= rows && offer(run);
    return isBetter ? { run, isShortest: !search.isPartial, isPartial: search.isPartial } : undefined;
  };
  while (isOpen() && (search.size < nodes || isExhaustive())) {
    const found = nearest(traversal.advance());
    if (found !== undefined) return found;
    if (search.expanded % STRIDE !== 0 || !traversal.shouldPause()) continue;
    if (search.bytes > memory || meter.work > limit) break;
    yield;
  }
  // The nodes that still wait are looked at too, which costs far less than expanding them.
  for (let node = isOpen() ? search.expanded : search.size; node < search.size && prefixes > 0; node++) {
    const found = search.isFinal(node) ? nearest(node) : undefined;
    if (found !== undefined) return found;
  }
  const { isPartial } = search;
  if (trace.kind === 'bad-prefix') return { isShortest: !isOpen() && !isPartial, isPartial };
  const component = nodes > 0 ? yield* traversal.fairComponent() : undefined;
  const run = component && (yield* lassoInto(traversal, component));
  return {
    run: run && rowsOf(run) < Math.min(rows, trace.states.length) && offer(run) ? run : undefined,
    isShortest: false,
  };
}

/** Bounded model checking tries every value of a choice, and finds a shortest run first. */
function* unroll(shortening: Shortening, rows: number): Work<void> {
  const { meter } = shortening;
  const limit = meter.work + UNROLLING_WORK;
  let depth = 0;
  const search = bounded.search({
    ...shortening,
    hints: [],
    report(news): void {
      depth = news.depth ?? depth;
    },
  });
  for (const proposal of search) {
    if (proposal?.evidence.kind === 'run' && rowsOf(proposal.evidence) < rows) shortening.offer(proposal.evidence);
    if (proposal !== undefined || meter.work > limit || depth + 2 >= rows) return;
    yield;
  }
}

/** Offers ever shorter runs. */
export function* shorten(shortening: Shortening): Work<void> {
  const { task, trace, isBreadthFirst, isRandom, isAbstract, offer } = shortening;
  if (isAbstract && trace.kind === 'bad-prefix' && trace.states.length > MAX_LISTED) return;
  if (trace.states.length <= 1 || (isBreadthFirst && trace.kind === 'bad-prefix')) return;
  // A random run is far longer than it need be, and the search that follows may outlast the time limit.
  const first = isRandom && shortening.run ? yield* dropSteps(task, shortening.run, offer) : shortening.run;
  const {
    run = first,
    isShortest,
    isPartial,
  } = yield* searchNearest(shortening, isRandom && first ? rowsOf(first) : Infinity);
  const isSystem = moversOf(task.model).length > 0 || task.model.locations.length === 1;
  if (isShortest || run === undefined || rowsOf(run) < LEAST_ROWS_TO_DROP[isSystem ? 'system' : 'program']) return;
  const rows = rowsOf(yield* dropSteps(task, run, offer));
  if (isSystem && isPartial && rows > COMFORTABLE_ROWS) yield* unroll(shortening, rows);
}
