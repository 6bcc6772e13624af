import { type Model, outgoing, STOP } from '../../model/model.ts';
import { type AmpleSet, membersOf } from './ample.ts';
import { Compiler, OUT_OF_RANGE } from './compile.ts';
import { withResets } from './dead.ts';
import { Dispatcher } from './dispatch.ts';
import { type Rule, type RuleSettings, Rules } from './rules.ts';
import { Store } from './store.ts';
import type { Group } from './symmetry/group.ts';
import { Representatives } from './symmetry/representatives.ts';

/** In place of a successor: the transition can fire, but the run is then discarded. */
export const DISCARDED = -1;
/** In place of successors that were missed, as a choice has too many values or a value is too large. */
export const MISSED = -2;

export type Visitor = (transition: number, target: number) => void;

type Ranges = readonly (readonly [low: number, high: number])[];

/** A machine applies reductions, and does not check them. */
export interface Settings extends RuleSettings {
  readonly group?: Group;
  readonly ample?: readonly AmpleSet[];
  /** For each variable, the least and the largest value to expect. The default is what its sort says. */
  readonly expected?: Ranges;
}

function sortRanges({ variables, sorts }: Model): Ranges {
  return variables.map((name) => {
    const { low = 0n, high = 7n } = sorts?.get(name) ?? {};
    // Most values of a wide signed type are small and positive.
    return [low < -(2 ** 16) ? 0 : Number(low), Number(high)];
  });
}

/**
 * A symmetry is checked on `withResets`, which leaves out the writes to a variable that is 0 on every run. A permutation
 * can move another value into that variable, so exactly those steps have to be run.
 */
function stepsToRun(model: Model, settings: Settings): [Model, RuleSettings] {
  const { group, dead, samples } = settings;
  if (group === undefined) return [model, settings];
  return [withResets(model, dead), { samples, dead: { ...dead, after: dead.after.map(() => 0n) } }];
}

export function enteredLocations({ start, transitions }: Model): string[] {
  return [...new Set([start, ...transitions.map(({ to }) => to)])];
}

/** The largest and the least value to expect in each slot of a state: the variables, and then the location. */
export function packedRanges(expected: Ranges, locations: readonly unknown[]): [number[], number[]] {
  return [[...expected.map(([, high]) => high), locations.length - 1], expected.map(([low]) => low)];
}

/** The model as compiled code over numbered states. */
export class Machine {
  readonly compiler: Compiler;
  readonly store: Store;
  /** By the value of the location's slot. The last is the terminal one. */
  readonly locations: readonly (string | null)[];
  /** During a visit, it has the permutation that took the successor to the state that is reported. */
  readonly representatives: Representatives | undefined;
  /** Counts the transitions and the values of choices that were tried. */
  effort = 0;
  private readonly dispatchers: (Dispatcher<Rule> | undefined)[];
  private readonly ample: readonly { readonly slot: number; readonly value: number; readonly rules: readonly Rule[] }[];
  private readonly rules: Rules;
  private current = -1;
  private visitor: Visitor = () => {};
  private isStuck = false;

  constructor(
    readonly model: Model,
    readonly settings: Settings,
  ) {
    const { variables, transitions } = model;
    const { group, ample = [], expected = sortRanges(model) } = settings;
    this.locations = [...enteredLocations(model), null];
    const numbers = new Map(this.locations.map((location, i) => [location, i]));
    this.dispatchers = this.locations.map(() => undefined);
    const choices = transitions.reduce((most, each) => Math.max(most, each.choices), variables.length);
    this.compiler = new Compiler(variables, choices);
    this.rules = new Rules(...stepsToRun(model, settings), this.compiler, numbers, (rule) => this.apply(rule));
    this.store = new Store(...packedRanges(expected, this.locations));
    this.representatives = group && new Representatives(group, this.store);
    this.ample = ample.map((set) => ({
      slot: this.compiler.slotOf(set.variable),
      value: set.value,
      rules: membersOf(model, set).flatMap((index) => this.rules.of(index)),
    }));
  }

  /** Puts a state into the compiler's values, and returns the number of its location. */
  load(state: number): number {
    if (state !== this.current) {
      this.current = state;
      this.store.read(state, this.compiler.values);
      this.compiler.stateChanged();
    }
    return this.compiler.values[this.compiler.locationSlot]! | 0;
  }

  /** Forgets every state. */
  reset(): void {
    this.store.reset();
    this.current = -1;
  }

  /** During a visit, the compiler's values hold the choices of `initialRelation`. */
  initialStates(visitor: Visitor): void {
    this.visitor = visitor;
    this.current = -1;
    this.representatives?.startFrom(this.compiler.values);
    this.fire(this.rules.initial());
  }

  /**
   * Reports every transition that can fire, or those of the first ample set that has one. During a visit, the
   * compiler's values hold its choices.
   */
  successors(state: number, visitor: Visitor): void {
    const location = this.load(state);
    const { values, locationSlot } = this.compiler;
    this.visitor = visitor;
    this.isStuck = true;
    this.representatives?.startFrom(values);
    for (const { slot, value, rules } of this.ample) {
      if (values[slot] !== value || location !== 0) continue;
      for (const rule of rules) this.fire(rule);
      if (!this.isStuck) return;
    }
    this.dispatchers[location] ??= this.dispatcherAt(this.locations[location] ?? null);
    const dispatcher = this.dispatchers[location]!;
    for (let i = 0; i < dispatcher.switches; i++) {
      const rules = dispatcher.rulesBy(i);
      for (let j = 0; j < rules.length; j++) this.fire(rules[j]!);
    }
    if (!this.isStuck) return;
    this.store.copy(state);
    this.store.write(locationSlot, this.locations.length - 1);
    visitor(STOP, this.add([]));
  }

  private dispatcherAt(location: string | null): Dispatcher<Rule> {
    const { model, compiler, rules } = this;
    return new Dispatcher(model.transitions, outgoing(model, location), compiler, (index) => rules.of(index));
  }

  private report(transition: number, target: number): void {
    this.isStuck = false;
    this.visitor(transition, target);
  }

  private fire(rule: Rule): void {
    const { index, chooser } = rule;
    try {
      if (chooser === undefined) this.apply(rule);
      else if (!chooser.run()) this.report(index, MISSED);
    } catch (error) {
      if (error !== OUT_OF_RANGE) throw error;
      this.report(index, MISSED);
    }
    this.effort += chooser === undefined ? 1 : 1 + chooser.tries;
  }

  private apply({ index, compute, slots, isKept }: Rule): void {
    if (!compute()) return;
    const { store } = this;
    const { results } = this.rules;
    const { values } = this.compiler;
    if (!isKept) {
      this.report(index, DISCARDED);
      return;
    }
    let isChanged = index === STOP;
    if (index === STOP) store.clear();
    else store.copy(this.current);
    for (let i = 0; i < slots.length; i++) {
      if (index !== STOP && results[i] === values[slots[i]!]) continue;
      store.write(slots[i]!, results[i]!);
      isChanged = true;
    }
    if (!isChanged) this.representatives?.keep();
    this.report(index, isChanged ? this.add(slots) : this.current);
  }

  /** Stores the draft, which is the current state with the rules' results in `slots`. */
  private add(slots: readonly number[]): number {
    const isListed = this.representatives?.replaceDraft(this.compiler.values, slots, this.rules.results);
    return isListed === false ? MISSED : this.store.add();
  }
}
