import { type Condition, conditionKey } from '../../logic/condition.ts';
import { ANY, contains, hull, type Interval } from '../../logic/interval.ts';
import { isChoice, type Relation } from '../../logic/relation.ts';
import { type Term, termKey } from '../../logic/term.ts';
import { conditionVariables, termVariables } from '../../logic/variables.ts';
import type { Model } from '../../model/model.ts';
import { Compiler } from './compile.ts';
import { Machine, TOO_MUCH_WORK } from './machine.ts';
import { compileRule, type Rule, type Visibility } from './rules.ts';
import type { Test } from './tests.ts';
import { rangeOf, type Value } from './values.ts';

/** A model's parts as closures, for one choice of hidden variables. */
export interface Slice {
  /** `dead` is asked when the rule is first compiled, and must always give the same for one relation. */
  rule(relation: Relation, dead?: () => ReadonlySet<string>): Rule;
  test(condition: Condition): Test;
  term(term: Term): () => Value;
}

/** What was compiled of one part, by which of its variables were hidden. */
interface Versions {
  readonly names: readonly string[];
  readonly compiled: Map<string, unknown>;
}

/** For one question about a condition or a transition. */
const ALLOWANCE = 2e6;
const MAX_IMAGE_DECISIONS = 4;
/** For each variable that a part reads, when it is compiled. */
const COMPILE_WORK = 300;

/** A machine for a model, and all that has been compiled for it. */
export class Program {
  readonly machine: Machine;
  /** With nothing hidden. */
  readonly whole: Slice;
  private readonly slots: ReadonlyMap<string, number>;
  private readonly versions = new Map<unknown, Versions>();

  /** Whoever changes the machine's `ranges` later may use only `whole`, as other slices build them in. */
  constructor(
    readonly model: Model,
    ranges: ReadonlyMap<string, Interval>,
  ) {
    const choices = model.transitions.reduce((most, each) => Math.max(most, each.choices), 0);
    this.slots = new Map(model.variables.map((name, slot) => [name, slot]));
    this.machine = new Machine([
      ...model.variables.map((name) => ranges.get(name) ?? ANY),
      ...Array(choices).fill(ANY),
    ]);
    this.whole = this.slice(() => false);
  }

  /** The choices come after the variables. */
  readonly slotOf = (name: string): number => {
    const slot = isChoice(name) ? this.model.variables.length + Number(name.slice(1)) : this.slots.get(name);
    if (slot === undefined || !(slot < this.machine.values.length)) throw new Error(`no value for ${name}`);
    return slot;
  };

  slice(hides: (variable: string) => boolean): Slice {
    const visibility: Visibility = { slotOf: this.slotOf, isHidden: (name) => !isChoice(name) && hides(name) };
    const compiler = new Compiler(this.machine, this.slotOf, visibility.isHidden);
    const versionOf = <Result>(part: unknown, namesOf: () => Iterable<string>, compile: () => Result): Result => {
      if (!this.versions.has(part)) this.versions.set(part, { names: [...namesOf()], compiled: new Map() });
      const { names, compiled } = this.versions.get(part)!;
      let key = '';
      for (const name of names) key += visibility.isHidden(name) ? '-' : '+';
      this.machine.work += 20 + 5 * names.length + (compiled.has(key) ? 0 : COMPILE_WORK * (1 + names.length));
      if (!compiled.has(key)) compiled.set(key, compile());
      return compiled.get(key) as Result;
    };
    return {
      rule: (relation, dead = (): Set<string> => new Set()) =>
        versionOf(
          relation,
          () => {
            const names = conditionVariables(relation.guard, new Set([...relation.update.keys(), ...dead()]));
            for (const term of relation.update.values()) termVariables(term, names);
            return names;
          },
          () => compileRule(compiler, visibility, relation, dead()),
        ),
      test: (condition) =>
        versionOf(
          conditionKey(condition),
          () => conditionVariables(condition),
          () => compiler.test(condition),
        ),
      term: (term) =>
        versionOf(
          `term ${termKey(term)}`,
          () => termVariables(term),
          () => compiler.term(term).evaluate,
        ),
    };
  }

  /** False only if no values within the ranges meet the condition. */
  isPossible(condition: Condition): boolean {
    const { machine } = this;
    const { assume } = this.whole.test(condition);
    machine.reset(ALLOWANCE);
    machine.isStrict = true;
    try {
      do {
        machine.spend(10);
        machine.begin(0);
        assume();
        if (!machine.failed) return true;
      } while (machine.retry(0, 0));
      return false;
    } catch (error) {
      if (error !== TOO_MUCH_WORK) throw error;
      return true;
    }
  }

  /**
   * By slot, a range for what the relation assigns, and for the `watched` variables that it does not assign, from
   * values within the ranges. There is none if it cannot fire. It may throw `TOO_MUCH_WORK`.
   */
  imageOf(relation: Relation, watched: readonly number[] = []): Map<number, Interval> | undefined {
    const { machine } = this;
    const rule = this.whole.rule(relation);
    const assigned = new Set([...relation.update.keys()].map(this.slotOf));
    let image: Map<number, Interval> | undefined;
    machine.reset(50 * ALLOWANCE);
    machine.maxDecisions = MAX_IMAGE_DECISIONS;
    machine.cases(rule.guard.assume, () => {
      machine.joining++;
      const ranges = new Map(rule.assignments().map(({ slot, evaluate }) => [slot, rangeOf(evaluate())]));
      machine.joining--;
      for (const slot of [...assigned, ...watched])
        if (!ranges.has(slot)) ranges.set(slot, rangeOf(machine.read(slot)));
      for (const [slot, range] of image ?? []) ranges.set(slot, hull(range, ranges.get(slot)!));
      image = ranges;
    });
    return image;
  }

  /** The ranges of the initial values. */
  static initialRanges(model: Model): Map<number, Interval> | undefined {
    const slots = model.variables.map((_, slot) => slot);
    return new Program(model, new Map()).imageOf({ choices: 0, guard: model.init, update: new Map() }, slots);
  }

  /** Whether the initial values are within the ranges, and no transition leaves them. */
  areRangesInductive(): boolean {
    const staysWithin = (image: Map<number, Interval> | undefined): boolean =>
      [...(image ?? [])].every(([slot, range]) => contains(this.machine.ranges[slot]!, range));
    const isBounded = (name: string): boolean => !contains(this.machine.ranges[this.slotOf(name)]!, ANY);
    return (
      staysWithin(Program.initialRanges(this.model)) &&
      this.model.transitions.every(
        (each) => ![...each.update.keys()].some(isBounded) || staysWithin(this.imageOf(each)),
      )
    );
  }
}
