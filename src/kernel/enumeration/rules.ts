import { and, isTrue } from '../../logic/condition.ts';
import { choice, isChoice, type Relation } from '../../logic/relation.ts';
import { substitute } from '../../logic/substitute.ts';
import { constant, type Term, variable, ZERO } from '../../logic/term.ts';
import { termVariables } from '../../logic/variables.ts';
import { type Model, STOP } from '../../model/model.ts';
import type { Assignment, Cells } from './cells.ts';
import { Chooser } from './choices.ts';
import type { Compiler } from './compile.ts';
import { type DeadVariables, pinnedBy } from './dead.ts';
import { survives, without } from './lookahead.ts';

export interface Settings {
  readonly dead: DeadVariables;
  /** The values to try first for a choice that has too many. */
  readonly samples: readonly number[];
  readonly cells?: Cells;
  /** For each transition, whether a run may glide over it. */
  readonly silent?: readonly boolean[];
}

/** A transition, compiled. */
export interface Rule {
  readonly index: number;
  readonly chooser: Chooser | undefined;
  /** Tests the guard, unless the chooser does, and puts a result for each of `slots` in place. */
  readonly compute: () => boolean;
  readonly slots: readonly number[];
  readonly assignments: readonly [slot: number, Assignment][];
  readonly isKept: boolean;
}

/** The initial states as a step from anywhere. */
export function initialRelation({ variables, init }: Model): Relation {
  const pinned = pinnedBy(init);
  const free = new Map(variables.filter((name) => !pinned.has(name)).map((name, i) => [name, variable(choice(i))]));
  const update = new Map(variables.map((name) => [name, free.get(name) ?? constant(pinned.get(name)!)]));
  return { choices: free.size, guard: substitute(init, update), update };
}

export class Rules {
  /** Where `compute` puts its results. */
  readonly results: Float64Array;

  /** `numbers` are those of the locations, and `apply` is called with each solution that a rule's chooser finds. */
  constructor(
    private readonly model: Model,
    private readonly settings: Settings,
    private readonly compiler: Compiler,
    private readonly numbers: ReadonlyMap<string | null, number>,
    private readonly apply: (rule: Rule) => void,
  ) {
    this.results = new Float64Array(model.variables.length + 1);
  }

  initial(): Rule {
    return this.compile(STOP, initialRelation(this.model), this.model.start, this.settings.dead.initially);
  }

  of(index: number): Rule[] {
    const { model, settings } = this;
    const [transition, dead] = [model.transitions[index]!, settings.dead.after[index]!];
    // The value that stands for a cell says nothing of what arithmetic on it gives.
    const isCell = (name: string): boolean => settings.cells?.ranges.has(name) === true;
    const useful = transition.choices > 0 ? without(survives(model, transition), isCell) : undefined;
    if (useful === undefined || isTrue(useful)) return [this.compile(index, transition, transition.to, dead)];
    return [
      this.compile(index, { ...transition, guard: and(transition.guard, useful) }, transition.to, dead),
      // Whether it can fire at all does not depend on what comes later.
      this.compile(index, transition, model.discard!, 0n),
    ];
  }

  private compile(index: number, { choices, guard, update }: Relation, to: string, dead: bigint): Rule {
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
    const slots = [...writes.keys()].map((name) => compiler.slotOf(name));
    const terms = isKept ? [...writes.values()].map((term) => compiler.term(term).text) : [];
    if (this.numbers.size > 2) {
      slots.push(compiler.locationSlot);
      terms.push(`${this.numbers.get(to)}`);
    }
    // Generated code only computes. All else is done by methods, which the runtime then optimises once for all rules.
    const test = choices === 0 ? `if (!${compiler.condition(guard)}) return false;` : '';
    const body = `${test} ${terms.map((text, i) => `out[${i}] = ${text};`).join('')} return true;`;
    const compute = compiler.build<boolean>(body, { out: this.results });
    const needed = new Set([...writes.values()].flatMap((term) => [...termVariables(term)].filter(isChoice)));
    const chooser =
      choices === 0 ? undefined : new Chooser(compiler, guard, needed, settings.samples, () => this.apply(rule));
    const rule: Rule = { index, compute, slots, assignments, isKept, chooser };
    return rule;
  }
}
