import { and, isTrue, substitute } from '../../logic/condition.ts';
import { choice, isChoice, type Relation } from '../../logic/relation.ts';
import { constant, type Term, termVariables, variable, ZERO } from '../../logic/term.ts';
import { type Model, outgoing, STOP } from '../../model/model.ts';
import type { Assignment, Cells } from './cells.ts';
import { Chooser } from './choices.ts';
import { Compiler, OUT_OF_RANGE } from './compile.ts';
import { type DeadVariables, pinnedBy } from './dead.ts';
import { Dispatcher } from './dispatch.ts';
import { Glider } from './glide.ts';
import { survives, without } from './lookahead.ts';
import { Store } from './store.ts';

/** In place of a successor: the transition can fire, but the run is then discarded. */
export const DISCARDED = -1;
/** In place of successors that were missed, as a choice has too many values. */
export const TOO_MANY = -2;
/** In place of successors that were missed, as a value is too large. */
export const TOO_LARGE = -3;

export type Visitor = (transition: number, target: number) => void;

export interface Settings {
  readonly dead: DeadVariables;
  /** The values to try first for a choice that has too many. */
  readonly samples: readonly number[];
  readonly cells?: Cells;
  /** For each transition, whether a run may glide over it. */
  readonly silent?: readonly boolean[];
}

/** The initial states as a step from anywhere. */
export function initialRelation({ variables, init }: Model): Relation {
  const pinned = pinnedBy(init);
  const free = new Map(variables.filter((name) => !pinned.has(name)).map((name, i) => [name, variable(choice(i))]));
  const update = new Map(variables.map((name) => [name, free.get(name) ?? constant(pinned.get(name)!)]));
  return { choices: free.size, guard: substitute(init, update), update };
}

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
  private readonly numbers: ReadonlyMap<string | null, number>;
  private readonly dispatchers: (Dispatcher | undefined)[];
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
    this.numbers = new Map(this.locations.map((location, i) => [location, i]));
    this.dispatchers = this.locations.map(() => undefined);
    const choices = transitions.reduce((most, each) => Math.max(most, each.choices), variables.length);
    this.compiler = new Compiler(variables, choices);
    this.store = new Store([...variables.map((name) => Number(sorts?.get(name)?.high ?? 7)), this.locations.length]);
    this.glider = settings.silent && new Glider(model, settings.silent, this.compiler, this.locations, this.numbers);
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
    this.compile(STOP, initialRelation(this.model), this.model.start, this.settings.dead.initially)();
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
    const tried = this.dispatchers[location]!.run();
    this.effort += tried;
    if (!this.isStuck) return;
    this.store.copy(state);
    this.store.write(this.compiler.locationSlot, this.locations.length - 1);
    visitor(STOP, this.store.add());
  }

  private dispatcherAt(location: string | null): Dispatcher {
    return new Dispatcher(this.model, outgoing(this.model, location), this.compiler, (i) => this.compileTransition(i));
  }

  private report(transition: number, target: number): void {
    this.isStuck = false;
    this.visitor(transition, target);
  }

  private fail(transition: number, error: unknown): void {
    if (error !== OUT_OF_RANGE) throw error;
    this.report(transition, TOO_LARGE);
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

  private compileTransition(index: number): () => void {
    const { model, settings } = this;
    const [transition, dead] = [model.transitions[index]!, settings.dead.after[index]!];
    // The value that stands for a cell says nothing of what arithmetic on it gives.
    const isCell = (name: string): boolean => settings.cells?.ranges.has(name) === true;
    const useful = transition.choices > 0 ? without(survives(model, transition), isCell) : undefined;
    if (useful === undefined || isTrue(useful)) return this.compile(index, transition, transition.to, dead);
    const fire = this.compile(index, { ...transition, guard: and(transition.guard, useful) }, transition.to, dead);
    // Whether it can fire at all does not depend on what comes later.
    const discard = this.compile(index, transition, model.discard!, 0n);
    return () => {
      fire();
      discard();
    };
  }

  private compile(index: number, { choices, guard, update }: Relation, to: string, dead: bigint): () => void {
    const { model, compiler, settings } = this;
    const isKept = to !== model.discard;
    const resets = new Set(
      [...dead.toString(2)].reverse().flatMap((bit, i) => (bit === '1' ? model.variables[i]! : [])),
    );
    const writes = new Map<string, Term>([...resets].map((name) => [name, ZERO]));
    const assignments: [number, Assignment][] = [];
    for (const [name, term] of isKept ? update : []) {
      if (resets.has(name)) continue;
      if (!settings.cells?.ranges.has(name)) writes.set(name, term);
      else assignments.push([compiler.slotOf(name), settings.cells.assignment(name, term, guard)]);
    }
    const store = [
      `const { store } = machine; ${index === STOP ? 'store.clear()' : 'store.copy(machine.current)'};`,
      ...[...writes].map(([name, term]) => `store.write(${compiler.slotOf(name)},${compiler.term(term).text});`),
      this.locations.length > 2 ? `store.write(${compiler.locationSlot},${this.numbers.get(to)});` : '',
      assignments.length > 0 ? `machine.branch(${index},assignments);` : `machine.report(${index},store.add());`,
    ];
    const body = isKept ? store.join('') : `machine.report(${index},${DISCARDED});`;
    const build = (test: string): (() => void) =>
      compiler.build(`try { if (${test}) { ${body} } } catch (error) { machine.fail(${index},error); }`, {
        machine: this,
        assignments,
      });
    if (choices === 0) return build(compiler.condition(guard));
    const needed = new Set([...writes.values()].flatMap((term) => [...termVariables(term)].filter(isChoice)));
    const chooser = new Chooser(compiler, guard, needed, settings.samples, build('true'));
    return () => {
      try {
        if (!chooser.run()) this.report(index, TOO_MANY);
      } catch (error) {
        this.fail(index, error);
      }
      this.effort += chooser.tries;
    };
  }
}
