import { type Model, outgoing, STOP } from '../../model/model.ts';
import type { Assignment } from './cells.ts';
import { Compiler, OUT_OF_RANGE } from './compile.ts';
import { Dispatcher } from './dispatch.ts';
import { Glider } from './glide.ts';
import { type Rule, Rules, type Settings } from './rules.ts';
import { Store } from './store.ts';

/** In place of a successor: the transition can fire, but the run is then discarded. */
export const DISCARDED = -1;
/** In place of successors that were missed, as a choice has too many values. */
const TOO_MANY = -2;
/** In place of successors that were missed, as a value is too large. */
export const TOO_LARGE = -3;

export type Visitor = (transition: number, target: number) => void;

/** The model as compiled code over numbered states. */
export class Machine {
  readonly compiler: Compiler;
  readonly store: Store;
  /** By the value of the location's slot. The last is the terminal one. */
  readonly locations: readonly (string | null)[];
  /** The transitions that the last call of `successors` glided over, before those that it reported. */
  trail: number[] = [];
  /** Counts the transitions and the values of choices that were tried. */
  effort = 0;
  private readonly dispatchers: (Dispatcher<Rule> | undefined)[];
  private readonly rules: Rules;
  private readonly glider: Glider | undefined;
  private current = -1;
  private visitor: Visitor = () => {};
  private isStuck = false;

  constructor(
    readonly model: Model,
    readonly settings: Settings,
  ) {
    const { variables, transitions, sorts } = model;
    this.locations = [...new Set([model.start, ...transitions.map(({ to }) => to)]), null];
    const numbers = new Map(this.locations.map((location, i) => [location, i]));
    this.dispatchers = this.locations.map(() => undefined);
    const choices = transitions.reduce((most, each) => Math.max(most, each.choices), variables.length);
    this.compiler = new Compiler(variables, choices);
    this.rules = new Rules(model, settings, this.compiler, numbers, (rule) => this.apply(rule));
    this.store = new Store([...variables.map((name) => Number(sorts?.get(name)?.high ?? 7)), this.locations.length]);
    this.glider = settings.silent && new Glider(model, settings.silent, this.compiler, this.locations, numbers);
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

  /** During a visit, the compiler's values hold the choices of `initialRelation`. */
  initialStates(visitor: Visitor): void {
    this.visitor = visitor;
    this.current = -1;
    this.fire(this.rules.initial());
  }

  /** Every transition that can fire is reported. During a visit, the compiler's values hold its choices. */
  successors(state: number, visitor: Visitor): void {
    let location = this.load(state);
    if (this.glider !== undefined) {
      this.trail = [];
      location = this.glider.glide(location, this.trail);
      this.effort += 2 * this.trail.length;
    }
    this.visitor = visitor;
    this.isStuck = true;
    this.dispatchers[location] ??= this.dispatcherAt(this.locations[location] ?? null);
    const dispatcher = this.dispatchers[location]!;
    for (let i = 0; i < dispatcher.switches; i++) for (const rule of dispatcher.rulesBy(i)) this.fire(rule);
    if (!this.isStuck) return;
    this.store.copy(state);
    this.store.write(this.compiler.locationSlot, this.locations.length - 1);
    visitor(STOP, this.store.add());
  }

  private dispatcherAt(location: string | null): Dispatcher<Rule> {
    return new Dispatcher(this.model, outgoing(this.model, location), this.compiler, (i) => this.rules.of(i));
  }

  private report(transition: number, target: number): void {
    this.isStuck = false;
    this.visitor(transition, target);
  }

  private fire(rule: Rule): void {
    const { index, chooser } = rule;
    try {
      if (chooser === undefined) this.apply(rule);
      else if (!chooser.run()) this.report(index, TOO_MANY);
    } catch (error) {
      if (error !== OUT_OF_RANGE) throw error;
      this.report(index, TOO_LARGE);
    }
    this.effort += 1 + (chooser?.tries ?? 0);
  }

  private apply({ index, compute, slots, assignments, isKept }: Rule): void {
    const { store } = this;
    const { results } = this.rules;
    if (!compute()) return;
    if (isKept) {
      if (index === STOP) store.clear();
      else store.copy(this.current);
      for (let i = 0; i < slots.length; i++) store.write(slots[i]!, results[i]!);
    }
    if (assignments.length > 0) this.branch(index, assignments);
    else this.report(index, isKept ? store.add() : DISCARDED);
  }

  /** Stores the draft with each combination of the cells to which the assignments lead. */
  private branch(transition: number, [first, ...rest]: readonly [number, Assignment][]): void {
    if (first === undefined) this.report(transition, this.store.add());
    else {
      const [slot, assign] = first;
      for (const value of assign(this.compiler.values[slot]!)) {
        this.store.write(slot, value);
        this.branch(transition, rest);
      }
    }
  }
}
