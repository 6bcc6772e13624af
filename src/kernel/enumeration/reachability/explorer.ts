// The reachable states of a model, found by any number of workers together. It knows nothing of properties, so the
// searches for several invariants share one, if they need the same variables and name the same reductions.

import { createHash } from 'node:crypto';
import { conditionKey } from '../../../logic/condition.ts';
import { termKey } from '../../../logic/term.ts';
import type { Model } from '../../../model/model.ts';
import { Layout } from '../layout.ts';
import { Machine, MISSED, packedRanges, type Settings, type Visitor } from '../machine.ts';
import type { Reductions } from '../reductions.ts';
import { Levels } from './levels.ts';
import { type Growable, registryOf } from './memory.ts';
import { SharedSet } from './shared-set.ts';

/** Everything that the set of states and their packing depend on. */
function keyOf(model: Model, { dead, expected }: Settings, { symmetry, ample }: Reductions): string {
  const { variables, start, discard, init, transitions } = model;
  const steps = transitions.map(({ from, to, choices, guard, update }) => {
    return [from, to, choices, conditionKey(guard), [...update].map(([name, term]) => [name, termKey(term)])];
  });
  const masks = [dead.initially, ...dead.after].map((mask) => mask.toString(16));
  const parts = [variables, start, discard, conditionKey(init), steps, masks, expected, symmetry, ample];
  return createHash('sha256').update(JSON.stringify(parts)).digest('base64');
}

export class Explorer {
  readonly machine: Machine;
  readonly levels: Levels;
  readonly set: SharedSet;
  /** Held so that a later search in this thread can find them. */
  readonly buffers: readonly Growable[];
  /** The one that all workers pack by. The machine's is the same, until a value outgrows it. */
  private readonly layout: Layout;
  private hasMissed = false;

  constructor(model: Model, settings: Required<Pick<Settings, 'expected'>> & Settings, reductions: Reductions) {
    this.machine = new Machine(model, settings);
    const { store } = this.machine;
    this.layout = new Layout(...packedRanges(settings.expected, this.machine.locations));
    // A wide value takes several digits, which are otherwise added on demand.
    for (const [slot, [, high]] of settings.expected.entries())
      for (const each of [store, this.layout]) each.write(slot, high);
    this.buffers = registryOf().buffersFor(keyOf(model, settings, reductions), () => [
      ...Levels.create(),
      ...SharedSet.create(),
    ]);
    this.levels = new Levels(this.buffers.slice(0, 2));
    this.set = new SharedSet(this.buffers.slice(2), store.width);
  }

  private readonly visit: Visitor = (_, target) => {
    if (target === MISSED) this.hasMissed = true;
  };

  /** Fills the first slots of `values` with a state of a closed level. */
  read(state: number, values: Float64Array): void {
    const { set, layout } = this;
    const width = layout.draft.length;
    if ((state + 1) * width > set.words.length) set.refresh();
    layout.read(set.words, state * width, values);
  }

  /** Expands up to `most` states of the last closed level. False if there are none to be had. */
  expand(most: number): boolean {
    const { levels } = this;
    registryOf().setWriting(true);
    const [from, to] = levels.take(most);
    try {
      if (from < to) this.addSuccessors(from, to);
    } catch (error) {
      levels.fail('full');
      if (!(error instanceof RangeError)) throw error;
    } finally {
      registryOf().setWriting(false);
    }
    return from < to;
  }

  /** The machine's own store holds the states and then their successors, each once. */
  private addSuccessors(from: number, to: number): void {
    const { machine, set, levels, visit } = this;
    const { store } = machine;
    machine.reset();
    set.refresh();
    for (let state = Math.max(from, 0); state < to; state++) {
      store.copy(state, set.words);
      store.add();
    }
    const count = store.size;
    if (from < 0) machine.initialStates(visit);
    for (let state = 0; state < count; state++) machine.successors(state, visit);
    if (this.hasMissed) levels.fail('partial');
    else if (store.layout.digits !== this.layout.digits) levels.fail('overflow');
    else {
      set.add(store.words, count, store.size);
      levels.finish(to - from, () => set.size);
    }
  }
}
