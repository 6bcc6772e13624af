import { and, isTrue } from '../../logic/condition.ts';
import { choice, isChoice, type Relation } from '../../logic/relation.ts';
import { substitute } from '../../logic/substitute.ts';
import { constant, variable } from '../../logic/term.ts';
import { termVariables } from '../../logic/variables.ts';
import { type Model, STOP } from '../../model/model.ts';
import { Chooser, type Sampling } from './choices.ts';
import type { Compiler } from './compile.ts';
import { type DeadVariables, pinnedBy, updateWithResets } from './dead.ts';
import { survives } from './lookahead.ts';

export interface RuleSettings {
  readonly dead: DeadVariables;
  readonly samples?: Sampling;
}

/** A transition, compiled. */
export interface Rule {
  readonly index: number;
  readonly chooser: Chooser | undefined;
  /** Tests the guard, unless the chooser does, and puts a result for each of `slots` in place. */
  readonly compute: () => boolean;
  readonly slots: readonly number[];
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
    private readonly settings: RuleSettings,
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
    const useful = transition.choices > 0 ? survives(model, transition) : undefined;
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
    const writes = updateWithResets(model, isKept ? update : new Map(), dead);
    const slots = [...writes.keys()].map((name) => compiler.slotOf(name));
    const terms = [...writes.values()];
    if (this.numbers.size > 2) {
      slots.push(compiler.locationSlot);
      terms.push(constant(BigInt(this.numbers.get(to)!)));
    }
    // Generated code only computes. All else is done by methods, which the runtime then optimises once for all rules.
    const test = choices === 0 ? `if (!${compiler.condition(guard)}) return false;` : '';
    const body = `${test} ${compiler.assignments(terms)} return true;`;
    const compute = compiler.build<boolean>(body, { out: this.results });
    const needed = new Set([...writes.values()].flatMap((term) => [...termVariables(term)].filter(isChoice)));
    const chooser =
      choices === 0 ? undefined : new Chooser(compiler, guard, needed, settings.samples, () => this.apply(rule));
    const rule: Rule = { index, compute, slots, isKept, chooser };
    return rule;
  }
}
