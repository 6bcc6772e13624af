import { conditionKey } from '../../logic/condition.ts';
import type { Interval } from '../../logic/interval.ts';
import type { Model } from '../../model/model.ts';
import type { Task } from '../../product/task.ts';
import { Cells } from './cells.ts';
import { bytesOf, Column } from './column.ts';
import { deadVariables } from './dead.ts';
import { silentTransitions } from './glide.ts';
import { Machine, type Visitor } from './machine.ts';
import { observedVariables } from './observed.ts';

/** The graph of a model's states, as far as it has been asked for. The edges of a state have consecutive numbers. */
export class Space {
  /** Like `targets`, for the initial states. */
  readonly initial = new Column();
  /** For each edge a state, or one of the machine's negative stand-ins. */
  readonly targets = new Column();
  readonly transitions = new Column();
  /** For each state its first edge, and the one after its last, which is 0 until it is expanded. */
  readonly starts = new Column();
  readonly ends = new Column();
  /** For each state, the machine's effort on it. */
  readonly efforts = new Column();
  private lastTransition = 0;
  private lastTarget = 0;

  constructor(readonly machine: Machine) {
    machine.initialStates((_, state) => this.initial.push(state));
  }

  get bytes(): number {
    const { machine, initial, targets, transitions, starts, ends, efforts } = this;
    return bytesOf([machine.store, initial, targets, transitions, starts, ends, efforts]);
  }

  private readonly addEdge: Visitor = (transition, target) => {
    if (transition === this.lastTransition && target === this.lastTarget) return;
    this.lastTransition = transition;
    this.lastTarget = target;
    this.targets.push(target);
    this.transitions.push(transition);
  };

  /** Every state has an edge, as one that is stuck moves to the terminal location. */
  expand(state: number): void {
    if (this.ends.get(state) !== 0) return;
    const { effort } = this.machine;
    this.lastTransition = -2;
    this.starts.set(state, this.targets.length);
    this.machine.successors(state, this.addEdge);
    this.ends.set(state, this.targets.length);
    this.efforts.set(state, this.machine.effort - effort);
  }
}

export interface SpaceOptions {
  /** The memory that the search may take. */
  readonly bytes: number;
  /** The values to try first for a choice that has too many. */
  readonly samples?: readonly number[];
  /** If given, these variables are kept as cells within these ranges, and runs glide over chains of tests. */
  readonly ranges?: ReadonlyMap<string, Interval>;
}

/** Only the last is kept, and only while memory is not needed for something else. */
let last: { readonly model: Model; readonly key: string; readonly space: WeakRef<Space> } | undefined;

/**
 * Properties share a space if the same variables are dead. A search depends only on the order of each state's edges,
 * so it cannot tell what was expanded before.
 */
export function spaceOf(task: Task, { bytes, samples = [], ranges }: SpaceOptions): Space {
  const { model } = task;
  const dead = deadVariables(model, observedVariables(task));
  if (ranges !== undefined) {
    const [cells, silent] = [new Cells(task, ranges), silentTransitions(task, dead)];
    return new Space(new Machine(model, { dead, samples, cells, silent }));
  }
  const masks = [dead.initially, ...dead.after].map((mask) => mask.toString(16));
  const key = JSON.stringify([model.start, model.discard, conditionKey(model.init), samples, masks]);
  const isSame = last?.model.transitions === model.transitions && last.model.variables === model.variables;
  const known = isSame && last?.key === key ? last.space.deref() : undefined;
  if (known !== undefined && known.bytes <= bytes / 2) return known;
  const space = new Space(new Machine(model, { dead, samples }));
  last = { model, key, space: new WeakRef(space) };
  return space;
}
