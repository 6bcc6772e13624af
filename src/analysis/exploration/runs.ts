import type { ExplicitRun, ModelStep } from '../../kernel/counterexample/witness.ts';
import { fairMoversOf } from '../../kernel/enumeration/fairness.ts';
import type { GraphSearch, Hop } from '../../kernel/enumeration/search.ts';
import type { Work } from '../meter.ts';
import type { ModelPath } from '../model-path.ts';
import { repeated } from '../repetition.ts';
import { LoopFinder, stemTo } from './loop.ts';
import { fits, Replay, type Waypoint } from './steps.ts';
import type { Traversal } from './traversal.ts';

/** The nodes of a component from which a loop is tried, until that has taken so many milliseconds of work. */
const [MAX_HOMES, HOMES_WORK] = [24, 5];

function waypointsOf(search: GraphSearch, hops: readonly Hop[]): Waypoint[] {
  return hops.map((hop) => ({ ...hop, values: search.valuesOf(hop.to) }));
}

function replayTo({ task, search, group }: Traversal, node: number): { replay: Replay; path: ModelPath | undefined } {
  const replay = new Replay(search, group, group && fairMoversOf(task.model));
  const stem = stemTo(search, node);
  if (!fits(task.model, stem.length)) return { replay, path: undefined };
  return { replay, path: replay.pathOf(task.model, search.valuesOf(stem[0]?.from ?? node), waypointsOf(search, stem)) };
}

/** The path by which the node was first reached, if that is a bad prefix. */
export function prefixTo(traversal: Traversal, node: number): ExplicitRun | undefined {
  return replayTo(traversal, node).path?.badPrefix(traversal.task);
}

function* shortLoop(traversal: Traversal, component: Int32Array): Work<Hop[]> {
  const { search, meter } = traversal;
  const finder = new LoopFinder(traversal, component);
  const until = meter.work + HOMES_WORK;
  let best: { loop: Hop[]; length: number } | undefined;
  for (const home of component.subarray(0, MAX_HOMES)) {
    const stem = stemTo(search, home).length;
    if (best !== undefined && (stem + 1 >= best.length || meter.work > until)) break;
    const loop = yield* finder.loopAt(home);
    if (best === undefined || stem + loop.length < best.length) best = { loop, length: stem + loop.length };
  }
  return best!.loop;
}

/** The steps round the loop. With a symmetry they go round until the real state is back, and not only a permutation. */
function roundOf({ task, search }: Traversal, replay: Replay, loop: readonly Hop[]): ModelStep[] | undefined {
  const start = replay.values;
  const steps: ModelStep[] = [];
  do {
    if (!fits(task.model, steps.length + loop.length)) return undefined;
    for (const waypoint of waypointsOf(search, loop)) {
      const step = replay.step(waypoint);
      if (step === undefined) return undefined;
      steps.push(step);
    }
  } while (replay.values.some((value, slot) => value !== start[slot]));
  return steps;
}

/** A run that ends in a fair cycle of the component. */
export function* lassoInto(traversal: Traversal, component: Int32Array): Work<ExplicitRun | undefined> {
  const { task } = traversal;
  const hops = yield* shortLoop(traversal, component);
  const { replay, path } = replayTo(traversal, hops[0]!.from);
  if (path === undefined) return undefined;
  const round = roundOf(traversal, replay, hops);
  return round === undefined ? path.badPrefix(task) : yield* repeated(task, path, round);
}
