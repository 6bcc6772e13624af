import { and, isTrue, substitute } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { choice, isChoice, type Relation } from '../../logic/relation.ts';
import { constant, termVariables, variable, ZERO } from '../../logic/term.ts';
import { type Model, outgoing, STOP } from '../../model/model.ts';
import { Chooser } from './choices.ts';
import { Compiler, OUT_OF_RANGE } from './compile.ts';
import { type DeadVariables, pinnedBy } from './dead.ts';
import { survives } from './lookahead.ts';
import { Store } from './store.ts';

/** In place of a successor: the transition can fire, but the run is then discarded. */
export const DISCARDED = -1;
/** In place of successors that were missed, as a choice has too many values. */
export const TOO_MANY = -2;
/** In place of successors that were missed, as a value is too large. */
export const TOO_LARGE = -3;

export type Visitor = (transition: number, target: number) => void;

/** Reports the successors by one transition. It is compiled when it is first tried. */
interface Rule {
  fire: () => void;
}

/** The transitions that ask for some value of one slot, by that value. */
interface Switch {
  readonly slot: number;
  readonly cases: readonly (readonly Rule[] | undefined)[];
}

const MAX_CASE = 1024;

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
  /** Counts the transitions and the values of choices that were tried. */
  effort = 0;
  private readonly numbers: ReadonlyMap<string | null, number>;
  private readonly switches: (readonly Switch[] | undefined)[];
  private current = -1;
  private visitor: Visitor = () => {};
  private isStuck = false;

  /** `samples` are the values to try first for a choice that has too many. */
  constructor(
    readonly model: Model,
    private readonly dead: DeadVariables,
    private readonly samples: readonly number[],
  ) {
    const { variables, transitions, sorts } = model;
    this.locations = [...new Set([model.start, ...transitions.map(({ to }) => to)]), null];
    this.numbers = new Map(this.locations.map((location, i) => [location, i]));
    this.switches = this.locations.map(() => undefined);
    const choices = transitions.reduce((most, each) => Math.max(most, each.choices), variables.length);
    this.compiler = new Compiler(variables, choices);
    this.store = new Store([...variables.map((name) => Number(sorts?.get(name)?.high ?? 7)), this.locations.length]);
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
    const { model, dead } = this;
    this.visitor = visitor;
    this.current = -1;
    this.compile(STOP, initialRelation(model), model.start, dead.initially)();
  }

  /** Every transition that can fire is reported. During a visit, the compiler's values hold its choices. */
  successors(state: number, visitor: Visitor): void {
    const location = this.load(state);
    const { values, locationSlot } = this.compiler;
    this.visitor = visitor;
    this.isStuck = true;
    this.switches[location] ??= this.dispatch(location);
    for (const { slot, cases } of this.switches[location]) {
      const value = values[slot]!;
      const rules = value >= 0 && value < cases.length ? cases[value | 0] : undefined;
      if (rules === undefined) continue;
      this.effort += rules.length;
      for (const rule of rules) rule.fire();
    }
    if (!this.isStuck) return;
    this.store.copy(state);
    this.store.write(locationSlot, this.locations.length - 1);
    visitor(STOP, this.store.add());
  }

  /** Files each transition under the variable that most of them pin, or else under the location. */
  private dispatch(location: number): Switch[] {
    const { model, compiler } = this;
    const entries = outgoing(model, this.locations[location] ?? null).map((index) => ({
      index,
      pins: [...pinnedBy(model.transitions[index]!.guard)].filter(([, value]) => value >= 0 && value < MAX_CASE),
    }));
    const uses = groupBy(
      entries.flatMap(({ pins }) => pins),
      ([name]) => name,
    );
    const filed = entries.map(({ index, pins }) => {
      const [pin] = pins.sort(([a], [b]) => uses.get(b)!.length - uses.get(a)!.length);
      return {
        index,
        slot: pin ? compiler.slotOf(pin[0]) : compiler.locationSlot,
        value: Number(pin?.[1] ?? location),
      };
    });
    return [...groupBy(filed, ({ slot }) => slot)].map(([slot, group]) => {
      const cases: Rule[][] = [];
      for (const { index, value } of group) cases[value] = [...(cases[value] ?? []), this.ruleOf(index)];
      return { slot, cases };
    });
  }

  private ruleOf(index: number): Rule {
    const rule = {
      fire: (): void => {
        rule.fire = this.compileTransition(index);
        rule.fire();
      },
    };
    return rule;
  }

  private compileTransition(index: number): () => void {
    const { model, dead } = this;
    const transition = model.transitions[index]!;
    const useful = transition.choices > 0 ? survives(model, transition) : undefined;
    if (useful === undefined || isTrue(useful))
      return this.compile(index, transition, transition.to, dead.after[index]!);
    const kept = { ...transition, guard: and(transition.guard, useful) };
    const fire = this.compile(index, kept, transition.to, dead.after[index]!);
    // Whether it can fire at all does not depend on what comes later.
    const discard = this.compile(index, transition, model.discard!, 0n);
    return () => {
      fire();
      discard();
    };
  }

  private compile(index: number, { choices, guard, update }: Relation, to: string, dead: bigint): () => void {
    const { model, compiler, store } = this;
    const isKept = to !== model.discard;
    const writes = new Map(isKept ? update : []);
    for (const [slot, bit] of [...dead.toString(2)].reverse().entries()) {
      if (isKept && bit === '1') writes.set(model.variables[slot]!, ZERO);
    }
    const report = (target: number): void => {
      this.isStuck = false;
      this.visitor(index, target);
    };
    const steps = [
      index === STOP ? 'store.clear();' : 'store.copy(target.machine.current);',
      ...[...writes].map(([name, term]) => `store.write(${compiler.slotOf(name)},${compiler.term(term).text});`),
      model.transitions[index]?.from === to ? '' : `store.write(${compiler.locationSlot},${this.numbers.get(to)});`,
    ];
    const body = isKept ? `${steps.join('')} target.report(store.add());` : `target.report(${DISCARDED});`;
    const fail = (error: unknown): void => {
      if (error !== OUT_OF_RANGE) throw error;
      report(TOO_LARGE);
    };
    const build = (test: string): (() => void) =>
      compiler.build(`try { if (${test}) { const { store } = target; ${body} } } catch (e) { target.fail(e); }`, {
        machine: this,
        store,
        report,
        fail,
      });
    if (choices === 0) return build(compiler.condition(guard));
    const needed = new Set([...writes.values()].flatMap((term) => [...termVariables(term)].filter(isChoice)));
    const chooser = new Chooser(compiler, guard, needed, this.samples, build('true'));
    return () => {
      try {
        if (!chooser.run()) report(TOO_MANY);
      } catch (error) {
        fail(error);
      }
      this.effort += chooser.tries;
    };
  }
}
