import { lassoInto, prefixTo } from '../../analysis/exploration/runs.ts';
import { BreadthFirst } from '../../analysis/exploration/traversal.ts';
import { looksFinite } from '../../analysis/form.ts';
import type { ExplicitRun } from '../../kernel/counterexample/witness.ts';
import { MAX_GRAPH_BYTES } from '../../kernel/enumeration/search.ts';
import { restrictsRuns } from '../../product/task.ts';
import type { PartialResult } from '../engine.ts';
import { isEndInSight } from './forecast.ts';

/** Cycles are sought when so many nodes are expanded, and whenever their number has grown by this factor. */
const [FIRST_CYCLE_SEARCH, CYCLE_SEARCH_GROWTH] = [500, 4];
/** The first few final nodes are enough for a bad prefix, if one is to be had. */
const MAX_FINALS = 8;
/** The nodes between two looks at the meter, of which the first few may each be costly. */
const STRIDE = 32;
/** The milliseconds of work after which it matters whether an end is in sight. */
const LONG_WORK = 200;

/** Breadth-first search of the model times the automaton, with a search for cycles now and then. */
export class GraphEnumeration extends BreadthFirst {
  /** Whether it has seen a violation, whether or not that could be turned into a run. */
  hasViolation = false;
  private mayEnd: boolean | undefined;

  /** Yields a pause, or a run for a violation. Ends when every node is expanded, or so many bytes are used. */
  *counterexamples(memory: number): Generator<ExplicitRun | undefined, void, void> {
    const { search, task } = this;
    let [finals, hasRoom] = [0, true];
    for (let end = FIRST_CYCLE_SEARCH; ; end *= CYCLE_SEARCH_GROWTH) {
      while (search.expanded < Math.min(search.size, end) && hasRoom) {
        const final = this.advance();
        if (final !== undefined && finals++ < MAX_FINALS) {
          this.hasViolation = true;
          this.shouldPause();
          if (!restrictsRuns(task)) yield prefixTo(this, final);
        }
        if ((search.expanded > STRIDE && search.expanded % STRIDE !== 0) || !this.shouldPause()) continue;
        yield;
        hasRoom = search.bytes <= Math.min(memory, MAX_GRAPH_BYTES);
      }
      const component = yield* this.fairComponent();
      if (component !== undefined) {
        this.hasViolation = true;
        yield yield* lassoInto(this, component);
      }
      if (search.expanded === search.size || !hasRoom) return;
    }
  }

  /** A depth is worth stating only if every bad prefix within it would have been seen. */
  progress(isShortest = true): Partial<PartialResult> {
    const { search, task, depth } = this;
    if (this.hasViolation) return { isAdvancing: false };
    const isTold = isShortest && !restrictsRuns(task) && search.isSafety && !search.isPartial && depth > 0;
    this.mayEnd ??= this.work > LONG_WORK ? looksFinite(task) : undefined;
    const isAdvancing =
      this.mayEnd === true &&
      !search.isPartial &&
      isEndInSight((levels) => this.ends[levels]!, depth + 1, this.work / search.expanded);
    return { states: search.states, isAdvancing, ...(isTold && { depth: depth - 1 }) };
  }

  /** Values that were left untried need no note, as an `unknown` calls the states that it counts a sample. */
  whyOpen(): string | undefined {
    const { search } = this;
    if (search.expanded < search.size) return 'enumeration ran out of memory';
    return search.isPartial ? undefined : 'a violation was found whose steps could not be listed';
  }
}
