// A chain of tests changes nothing but the location. A formula without `next` and `previous` cannot tell how long a
// run stays the same, so the states along such a chain need not be stored.

import { subformulasOf } from '../../ltl/atoms.ts';
import { moversOf } from '../../model/fairness.ts';
import { outgoing } from '../../model/model.ts';
import { counterFormula } from '../../product/build.ts';
import type { Task } from '../../product/task.ts';
import { type Compiler, OUT_OF_RANGE } from './compile.ts';
import type { DeadVariables } from './dead.ts';

/** The transitions that a run may pass unrecorded where it has no other to take. */
export function silentTransitions(task: Task, dead: DeadVariables): boolean[] {
  const { model } = task;
  const parts = subformulasOf(counterFormula(task));
  const countsSteps = parts.some(({ kind }) => kind === 'next' || kind === 'previous');
  const isFree = !countsSteps && moversOf(model).every(({ fairness }) => fairness === 'none');
  const places = parts.flatMap((part) => (part.kind === 'at' ? part.locations : []));
  const looksSame = (from: string, to: string): boolean => places.every((set) => set.has(from) === set.has(to));
  return model.transitions.map(
    ({ from, to, update }, i) =>
      isFree && update.size === 0 && dead.after[i] === 0n && to !== model.discard && looksSame(from, to),
  );
}

interface Exit {
  readonly transition: number;
  readonly holds: () => boolean;
  /** -1 if it is not silent. */
  readonly to: number;
}

export class Glider {
  private readonly exits: (readonly Exit[] | undefined)[];

  constructor(
    private readonly model: Task['model'],
    private readonly silent: readonly boolean[],
    private readonly compiler: Compiler,
    private readonly locations: readonly (string | null)[],
    private readonly numbers: ReadonlyMap<string | null, number>,
  ) {
    this.exits = locations.map(() => undefined);
  }

  private exitsOf(location: number): Exit[] {
    const { transitions } = this.model;
    const leaving = outgoing(this.model, this.locations[location] ?? null);
    if (leaving.some((i) => transitions[i]!.choices > 0) || !leaving.some((i) => this.silent[i])) return [];
    return leaving.map((transition) => ({
      transition,
      holds: this.compiler.test(transitions[transition]!.guard),
      to: this.silent[transition] ? this.numbers.get(transitions[transition]!.to)! : -1,
    }));
  }

  private onlyExit(location: number): Exit | undefined {
    this.exits[location] ??= this.exitsOf(location);
    let only: Exit | undefined;
    try {
      for (const exit of this.exits[location]) {
        if (!exit.holds()) continue;
        if (only !== undefined) return undefined;
        only = exit;
      }
    } catch (error) {
      if (error !== OUT_OF_RANGE) throw error;
      return undefined;
    }
    return only;
  }

  /** Follows forced silent steps on the compiler's values, lists them in `trail`, and returns where they end. */
  glide(start: number, trail: number[]): number {
    let location = start;
    // The chain may be a cycle.
    while (trail.length < this.locations.length) {
      const exit = this.onlyExit(location);
      if (exit === undefined || exit.to < 0) break;
      trail.push(exit.transition);
      location = exit.to;
    }
    return location;
  }
}
