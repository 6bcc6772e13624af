// A shorter counterexample in place of the one that an engine found. Every budget is in states or steps.

import type { ExplicitRun } from '../../kernel/counterexample/witness.ts';
import { fairComponent } from '../../kernel/enumeration/cycles.ts';
import { Graph } from '../../kernel/enumeration/graph.ts';
import type { Trace } from '../../kernel/trace.ts';
import { moversOf } from '../../model/fairness.ts';
import { restrictsRuns, type Task } from '../../product/task.ts';
import type { Work } from '../engine.ts';
import { lassoInto, prefixTo } from '../enumerate/runs.ts';
import { samplesOf } from '../enumerate/samples.ts';
import { dropSteps } from './drop.ts';

/** A search that misses no successor goes on for so many states, so that what it does not find is not there. */
const EXHAUSTIVE_STATES = 1_000_000;
/** Any other gets so many nodes for each state of the trace beyond a comfortable number. */
const NODES_PER_ROW = 400;
const MAX_NODES = 200_000;
const COMFORTABLE_ROWS = 12;
/** A trace that skips over loops is not given up for a list longer than this. */
const MAX_LISTED = 200;
const MAX_PREFIXES = 8;
const SLICE_WORK = 1e7;
/** The steps of a sequential program seldom can be dropped, so only a long trace is worth the attempt. */
const LEAST_ROWS_TO_DROP = { system: 5, program: 40 };

export interface Shortening {
  /** In the written view. */
  readonly task: Task;
  readonly trace: Trace;
  /** The trace's steps, if its evidence lists them. */
  readonly run: ExplicitRun | undefined;
  /** Whether breadth-first search found it. */
  readonly isBreadthFirst: boolean;
  readonly memory: number;
  /** Asks the kernel. The caller keeps the last run that it accepts. */
  readonly offer: (run: ExplicitRun) => boolean;
}

function rowsOf({ steps, loop }: ExplicitRun): number {
  return steps.length + (loop === undefined ? 1 : 0);
}

/** Returns the accepted run, and whether no bad prefix is shorter. */
function* searchNearest(shortening: Shortening): Work<{ run?: ExplicitRun; isShortest: boolean }> {
  const { task, trace, isBreadthFirst, memory, offer } = shortening;
  const skipped = trace.states.reduce((sum, state) => sum + Number(state.skipped ?? 0), 0);
  const rows = Math.min(trace.states.length + skipped, Math.max(trace.states.length, MAX_LISTED));
  const nodes = isBreadthFirst ? 0 : Math.min(MAX_NODES, NODES_PER_ROW * (rows - COMFORTABLE_ROWS));
  if (nodes <= 0 && restrictsRuns(task)) return { isShortest: false };
  const graph = new Graph(task, { bytes: memory, samples: samplesOf(task.model) });
  let prefixes = restrictsRuns(task) || graph.monitor.sinks.size === 0 ? 0 : MAX_PREFIXES;
  // States are counted as they are expanded, so that all of the first million are looked at.
  const isExhaustive = (): boolean =>
    prefixes > 0 && graph.gap === undefined && graph.distinct - (graph.size - graph.expanded) < EXHAUSTIVE_STATES;
  const isOpen = (): boolean => graph.expanded < graph.size && graph.depth + 1 < rows;
  for (let pause = SLICE_WORK; isOpen() && (graph.size < nodes || isExhaustive()); ) {
    if (graph.advance().isFinal && prefixes-- > 0) {
      const run = prefixTo(graph, graph.expanded - 1);
      if (run !== undefined && offer(run)) return { run, isShortest: graph.gap === undefined };
    }
    if (graph.work < pause) continue;
    if (graph.bytes > memory) break;
    pause = graph.work + SLICE_WORK;
    yield;
  }
  if (trace.kind === 'bad-prefix') return { isShortest: !isOpen() && graph.gap === undefined };
  const component = nodes > 0 ? yield* fairComponent(graph) : undefined;
  const run = component && (yield* lassoInto(graph, component));
  return { run: run && rowsOf(run) < trace.states.length && offer(run) ? run : undefined, isShortest: false };
}

/** Offers ever shorter runs. */
export function* shorten(shortening: Shortening): Work<void> {
  const { task, trace, isBreadthFirst, offer } = shortening;
  if (trace.states.length <= 1 || (isBreadthFirst && trace.kind === 'bad-prefix')) return;
  const { run = shortening.run, isShortest } = yield* searchNearest(shortening);
  const isSystem = moversOf(task.model).length > 0 || task.model.locations.length === 1;
  if (isShortest || run === undefined || rowsOf(run) < LEAST_ROWS_TO_DROP[isSystem ? 'system' : 'program']) return;
  yield* dropSteps(task, run, offer);
}
