// The search for a state that breaks an invariant, sealed. Whoever drives it chooses when to expand and when to scan, and
// gets numbers and copies back. It concludes only once the last level is empty and it has itself scanned every state.

import type { Model } from '../../../model/model.ts';
import type { Task } from '../../../product/task.ts';
import { demand } from '../../rejection.ts';
import type { Enumeration } from '../claim.ts';
import { type DeadVariables, withResets } from '../dead.ts';
import { checkedSettings, type Reductions, reductionsSchema } from '../reductions.ts';
import { Explorer } from './explorer.ts';
import { registryOf } from './memory.ts';
import { expectedRanges, FIRST_BITS, LAST_BITS, packingOf } from './packing.ts';
import { Prober } from './probes.ts';
import { questionOf, splitProbes } from './question.ts';

/** `met`: some state may meet a probe. `partial`: a successor was missed. `full`: there is no room for more states. */
export type Status = 'open' | 'clear' | 'met' | 'partial' | 'full';

const proofs = new WeakMap<Task, Enumeration>();

/** What a search of this task has concluded, if one has. */
export function provedByInvariantSearch(task: Task): Enumeration | undefined {
  return structuredClone(proofs.get(task));
}

export class InvariantSearch {
  /** What its machine runs, for finding the steps of a path again. */
  readonly model: Model;
  readonly dead: DeadVariables;
  readonly #task: Task;
  readonly #reductions: Reductions;
  readonly #explore: (bits: number) => Explorer;
  readonly #prober: Prober;
  #explorer: Explorer;
  #bits = FIRST_BITS;
  /** The levels that are scanned, the next state to scan, and the scanned states that are not terminal. */
  #depth = 0;
  #scanned = 0;
  #states = 0;
  /** The least state so far that meets a probe. Unlike the first, it does not depend on the order within a level. */
  #met: Float64Array | undefined;
  #isMet = false;

  /** Throws a `Rejection` unless the property is an invariant and the reductions apply. */
  constructor(task: Task, claimed: Reductions = {}) {
    const reductions = reductionsSchema.parse(claimed);
    const { model, dead, probes } = questionOf(task, reductions);
    const [reset, split] = [withResets(model, dead), splitProbes(probes)];
    const checked = checkedSettings(reset, { probes: reductions.symmetry ? probes : split }, reductions);
    const ranges = expectedRanges(reset, reductions);
    this.#explore = (bits) =>
      new Explorer(model, { dead, ...checked, expected: packingOf(model.variables, ranges, bits) }, reductions);
    this.#explorer = this.#explore(FIRST_BITS);
    this.#prober = new Prober(model, this.#explorer.machine.locations, split);
    this.#task = task;
    this.#reductions = reductions;
    this.model = model;
    this.dead = dead;
  }

  get status(): Status {
    return this.#status();
  }

  #status(): Status {
    const { levels } = this.#explorer;
    const { failure, closed } = levels;
    if (this.#isMet) return 'met';
    if (this.#depth < closed) return 'open';
    if (closed > 0 && levels.statesIn(closed) === levels.statesIn(closed - 1)) return 'clear';
    if (failure === 'overflow') return this.#bits === LAST_BITS ? 'partial' : 'open';
    return failure ?? 'open';
  }

  /** So many levels are scanned, and have no state that meets a probe. */
  get depth(): number {
    return this.#depth;
  }

  /** The states that are scanned. The copy of a stuck state at the terminal location is no further one. */
  get states(): number {
    return this.#states;
  }

  /** The states that all workers have stored. */
  get size(): number {
    return this.#explorer.set.size;
  }

  /** The states that all workers have begun to expand. */
  get taken(): number {
    return this.#explorer.levels.taken;
  }

  /** The levels that have all their states. */
  get closed(): number {
    return this.#explorer.levels.closed;
  }

  get bytes(): number {
    return this.#explorer.set.bytes;
  }

  /** The bytes by which it may still grow, if the workers of a run share it. */
  get room(): number | undefined {
    return registryOf().room();
  }

  /** The variables and the location of the least state that meets a probe, in the first level that has one. */
  get met(): Float64Array | undefined {
    return this.#met?.slice();
  }

  /** The number of states in the first so many levels. */
  statesIn(levels: number): number {
    return this.#explorer.levels.statesIn(levels);
  }

  /** Fills `values` with the variables and the location of a state of a closed level. */
  read(state: number, values: Float64Array): void {
    this.#explorer.read(state, values);
  }

  /** Expands up to `most` states. If other workers have all that there are, it waits for a moment, and returns false. */
  expand(most: number): boolean {
    demand(Number.isInteger(most) && most > 0, 'a whole number of states is expanded');
    const { levels } = this.#explorer;
    const { closed } = levels;
    if (this.#explorer.expand(most)) return true;
    if (levels.failure !== 'overflow' || this.#bits === LAST_BITS || this.#isMet) levels.wait(closed);
    else {
      this.#explorer = this.#explore(2 * this.#bits);
      [this.#bits, this.#depth, this.#scanned, this.#states, this.#met] = [2 * this.#bits, 0, 0, 0, undefined];
    }
    return false;
  }

  /** Tests up to `most` states of the next level against the probes. False if that level is not closed yet. */
  scan(most: number): boolean {
    const { levels, machine } = this.#explorer;
    if (this.#isMet || this.#depth >= levels.closed) return false;
    const prober = this.#prober;
    const { values, locationSlot } = prober.compiler;
    const end = levels.statesIn(this.#depth + 1);
    for (const last = Math.min(end, this.#scanned + most); this.#scanned < last; this.#scanned++) {
      this.#explorer.read(this.#scanned, values);
      if (prober.isMet() && (this.#met === undefined || isBefore(values, this.#met))) {
        this.#met = values.slice(0, locationSlot + 1);
      }
      if (values[locationSlot] !== machine.locations.length - 1) this.#states++;
    }
    if (this.#scanned < end) return true;
    if (this.#met === undefined) this.#depth++;
    else this.#isMet = true;
    return true;
  }

  /** The evidence, if the search has proved the task. */
  conclude(): Enumeration | undefined {
    if (this.#status() !== 'clear') return undefined;
    proofs.set(this.#task, { kind: 'enumeration', states: this.#states, invariant: true, ...this.#reductions });
    return provedByInvariantSearch(this.#task);
  }
}

/** Lexicographic order, on as many values as the second has. */
export function isBefore(a: Float64Array, b: Float64Array): boolean {
  const at = b.findIndex((value, slot) => value !== a[slot]);
  return at >= 0 && a[at]! < b[at]!;
}
