// The search for a fair cycle, sealed. Whoever drives it chooses which node to expand next and when to look for cycles,
// and gets numbers and copies back. It concludes only once every node is expanded and no such cycle is left.

import { and, conditionKey, conjuncts, some } from '../../logic/condition.ts';
import { simplify } from '../../logic/simplify.ts';
import { mentions } from '../../logic/variables.ts';
import { conditionAt } from '../../ltl/formula.ts';
import type { Model } from '../../model/model.ts';
import { automatonOf } from '../../product/build.ts';
import type { Task } from '../../product/task.ts';
import { demand } from '../rejection.ts';
import type { Sampling } from './choices.ts';
import type { Enumeration } from './claim.ts';
import { fairComponent } from './cycles.ts';
import { type DeadVariables, deadVariables, pinnedBy, withResets } from './dead.ts';
import { Graph } from './graph.ts';
import { Machine, type Settings } from './machine.ts';
import { observedVariables, stateConditions } from './observed.ts';
import { checkedSettings, type Reductions, reductionsSchema, seesOrder } from './reductions.ts';
import { Space } from './space.ts';
import { holdersOf, type Permutation } from './symmetry/group.ts';
import { withInstances } from './symmetry/instances.ts';

export interface SearchOptions {
  readonly reductions?: Reductions;
  readonly samples?: Sampling;
  /** The states that an earlier search left are taken over if they need at most so many bytes. */
  readonly inherit?: number;
}

/** An edge of the graph. It leads to node -1 if the run is discarded there, or the successor was missed. */
export interface Hop {
  readonly from: number;
  readonly to: number;
  readonly transition: number;
  readonly marks: bigint;
  /** That of `to`. */
  readonly automatonState: number;
  /** It takes the successor to the state of `to`, if there is a symmetry. */
  readonly permutation: Permutation | undefined;
}

/** No accepted run starts where the automaton has no edge. So `n == 4 -> G p` is finite even if `n` is not. */
function withReadableStart(task: Task): Model {
  const { model } = task;
  const first = automatonOf(task).edges.filter(({ from }) => from === 0);
  const readable = some(first.map(({ label }) => conditionAt(label, model.start)));
  const pinned = pinnedBy(model.init);
  const free = conjuncts(simplify(readable)).filter((part) => !mentions(part, (name) => pinned.has(name)));
  return free.length === 0 ? model : { ...model, init: and(model.init, ...free) };
}

/** Only the last is kept, and only while memory is not needed for something else. */
let last: { readonly model: Model; readonly key: string; readonly space: WeakRef<Space> } | undefined;

/** A search depends only on the order of each state's edges, so it cannot tell what was expanded before. */
function spaceOf(model: Model, settings: Settings, reductions: Reductions, inherit: number): Space {
  const masks = [settings.dead.initially, ...settings.dead.after].map((mask) => mask.toString(16));
  const key = JSON.stringify([
    model.start,
    model.discard,
    conditionKey(model.init),
    settings.samples,
    masks,
    reductions,
  ]);
  const isSame = last?.model.transitions === model.transitions && last.model.variables === model.variables;
  const known = isSame && last?.key === key ? last.space.deref() : undefined;
  if (known !== undefined && !known.isDamaged && known.bytes <= inherit) return known;
  const space = new Space(new Machine(model, settings));
  last = { model, key, space: new WeakRef(space) };
  return space;
}

/** Keeps every count within 32 bits. */
export const MAX_GRAPH_BYTES = 2 ** 33;
const MAX_COUNT = 2 ** 31 - 2 ** 26;

const proofs = new WeakMap<Task, Enumeration>();

/** What a search of this task has concluded, if one has. */
export function provedBySearch(task: Task): Enumeration | undefined {
  return structuredClone(proofs.get(task));
}

export class GraphSearch {
  /** The task that it searches, which may have a further variable for the instance. */
  readonly task: Task;
  /** What its machine runs, for finding the steps of a path again. */
  readonly model: Model;
  readonly dead: DeadVariables;
  readonly #task: Task;
  readonly #reductions: Reductions;
  readonly #graph: Graph;
  #isClear = false;

  /** Throws a `Rejection` unless the reductions apply. */
  constructor(asked: Task, options: SearchOptions = {}) {
    const reductions = reductionsSchema.parse(options.reductions ?? {});
    const { symmetry, instances, ample, watched } = reductions;
    const task = instances === undefined ? asked : withInstances(asked, instances);
    demand(task !== undefined, 'the property consists of instances of one formula');
    demand(watched === undefined, 'transitions are watched only for an invariant');
    demand(ample === undefined || !seesOrder(task), 'ample sets are used without next, previous and fairness');
    const model = withReadableStart(task);
    const dead = deadVariables(model, new Set([...observedVariables(task), ...holdersOf(symmetry)]));
    const reduced =
      (symmetry ?? ample) &&
      checkedSettings(withResets(model, dead), { conditions: stateConditions(task) }, reductions);
    const settings = { dead, samples: structuredClone(options.samples), ...reduced };
    this.#graph = new Graph(automatonOf(task), spaceOf(model, settings, reductions, options.inherit ?? 0));
    this.#task = asked;
    this.task = task;
    this.#reductions = reductions;
    this.model = model;
    this.dead = dead;
  }

  /** The nodes so far. The initial ones come first. */
  get size(): number {
    return this.#graph.size;
  }

  get expanded(): number {
    return this.#graph.expanded;
  }

  /** The model's states among the nodes. */
  get states(): number {
    return this.#graph.distinct;
  }

  /** Whether some successor was missed, so that it can prove nothing. */
  get isPartial(): boolean {
    return this.#graph.isPartial;
  }

  /** Whether every violation has a bad prefix. */
  get isSafety(): boolean {
    return this.#graph.monitor.isSafety;
  }

  get allMarks(): bigint {
    return this.#graph.monitor.allMarks;
  }

  get bytes(): number {
    return this.#graph.bytes;
  }

  get counts(): Graph['counts'] {
    return { ...this.#graph.counts };
  }

  /** Whether the automaton accepts every continuation once it has read the node. */
  isFinal(node: number): boolean {
    return this.#graph.read(node).isFinal;
  }

  /** Gives a node its edges. Returns whether it is final. */
  expand(node: number): boolean {
    const graph = this.#graph;
    demand(node === (node | 0) && node >= 0 && node < graph.size, 'a node that is expanded has been reached');
    if (graph.size > MAX_COUNT || graph.space.targets.length > MAX_COUNT) throw new RangeError('too many states');
    try {
      graph.expand(node);
    } catch (error) {
      graph.space.isDamaged = true;
      throw error;
    }
    return graph.readingOf(node).isFinal;
  }

  /** -1 for an initial node. */
  parentOf(node: number): number {
    return this.#graph.parents.get(node);
  }

  /** Its variables, and then the number of its location. */
  valuesOf(node: number): Float64Array {
    const values = new Float64Array(this.#graph.space.machine.compiler.locationSlot + 1);
    this.#graph.space.machine.store.read(this.#graph.states.get(node), values);
    return values;
  }

  /** None until it is expanded. */
  hopsFrom(from: number): Hop[] {
    const graph = this.#graph;
    const { space } = graph;
    const state = graph.states.get(from);
    const hops: Hop[] = [];
    for (const { to, marks } of graph.readingOf(from).edges) {
      for (let edge = space.starts.get(state); edge < space.ends.get(state); edge++) {
        const [transition, permutation] = [space.transitions.get(edge), space.permutationOf(edge)];
        hops.push({
          from,
          to: graph.nodeOf(to, space.targets.get(edge)),
          transition,
          marks,
          automatonState: to,
          permutation,
        });
      }
    }
    return hops;
  }

  /** A strongly connected set of expanded nodes, in ascending order, with an accepted and fair cycle, if there is one. */
  *fairComponent(): Generator<undefined, Int32Array | undefined, void> {
    const graph = this.#graph;
    const isWhole = graph.expanded === graph.size && !graph.isPartial;
    const cycles = fairComponent(graph, this.#task.model);
    let step = cycles.next();
    for (; !step.done; step = cycles.next()) yield;
    if (isWhole && step.value === undefined) this.#isClear = true;
    return step.value;
  }

  /** The evidence, if the search has proved the task. */
  conclude(): Enumeration | undefined {
    if (!this.#isClear) return undefined;
    if (this.#graph.space.isDamaged) return undefined;
    proofs.set(this.#task, { kind: 'enumeration', states: this.#graph.distinct, ...this.#reductions });
    return provedBySearch(this.#task);
  }
}
