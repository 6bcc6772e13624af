// Keys for the images of steps under a permutation. Equal keys mean equal meanings, in every state whose values the
// symmetry lists. A key ignores the order of sums, products and junctions. A variable that holds an index is replaced
// by each of its values in turn, so it does not matter how a test on it is spelt.

import { all, type Condition, isComparison, isFalse, some } from '../../../logic/condition.ts';
import { groupBy } from '../../../logic/graph.ts';
import { type Relation, substituteRelation } from '../../../logic/relation.ts';
import { substitute, substituteTerm } from '../../../logic/substitute.ts';
import {
  constant,
  constantValue,
  type Factor,
  factorTerm,
  isConditional,
  negate,
  type Substitution,
  type Term,
} from '../../../logic/term.ts';
import { conditionVariables, termVariables } from '../../../logic/variables.ts';
import { type Element, type Group, imageOf, type Permutation, valueImage } from './group.ts';

/** With more combinations of values than this, the parts are split into cases one by one. */
const MAX_CASES = 200;

/** Some variables with a value each, and what is then left of a step, condition or term. */
type Case<Rest> = readonly [values: readonly (readonly [string, number])[], rest: Rest];

/** What the keys for all permutations of one group have in common. */
export class KeyTable {
  readonly variables: ReadonlyMap<string, Element>;
  private readonly numbers = new Map<string, number>();
  private readonly cases = new Map<object, Case<unknown>[] | undefined>();

  constructor(readonly group: Group) {
    this.variables = new Map(group.variables.map((element) => [group.model.variables[element.number]!, element]));
  }

  /** A number that stands for the text. Without one, a number that equals no other. */
  intern(text = `unique ${this.numbers.size}`): number {
    if (!this.numbers.has(text)) this.numbers.set(text, this.numbers.size);
    return this.numbers.get(text)!;
  }

  holdersIn(names: Iterable<string>): string[] {
    return [...names].filter((name) => this.variables.get(name)?.holds !== undefined).sort();
  }

  /** `undefined` if it reads no variable that holds an index, or too many. */
  casesOf<Whole extends object>(
    whole: Whole,
    reads: (whole: Whole) => Set<string>,
    given: (whole: Whole, values: Substitution) => Whole,
  ): Case<Whole>[] | undefined {
    if (!this.cases.has(whole)) {
      const holders = this.holdersIn(reads(whole));
      const domainOf = (name: string): readonly number[] => this.variables.get(name)!.holds!.values;
      const count = holders.reduce((product, name) => product * domainOf(name).length, 1);
      let lists: (readonly [string, number])[][] = holders.length > 0 && count <= MAX_CASES ? [[]] : [];
      for (const name of holders)
        lists = lists.flatMap((list) => domainOf(name).map((value) => [...list, [name, value] as const]));
      const cases = lists.map((list): Case<Whole> => {
        return [list, given(whole, new Map(list.map(([name, value]) => [name, constant(BigInt(value))])))];
      });
      this.cases.set(whole, cases.length > 0 ? cases : undefined);
    }
    return this.cases.get(whole) as Case<Whole>[] | undefined;
  }
}

function stepVariables({ guard, update }: Relation): Set<string> {
  return [...update.values()].reduce((names, term) => termVariables(term, names), conditionVariables(guard));
}

export class Keys {
  /** Terms and conditions may share subterms. */
  private readonly known = new Map<Condition | Factor, number>();

  constructor(
    private readonly table: KeyTable,
    private readonly permutation: Permutation,
  ) {}

  private join(kind: string, parts: readonly (string | number)[]): number {
    return this.table.intern(`${kind}(${parts.toSorted().join()})`);
  }

  private name(name: string): number {
    const { table, permutation } = this;
    const element = table.variables.get(name);
    return table.intern(`name ${element ? table.group.model.variables[imageOf(element, permutation)] : name}`);
  }

  private byCases<Rest>(cases: readonly Case<Rest>[], keyOf: (rest: Rest) => number): number {
    const label = ([name, value]: readonly [string, number]): string =>
      `${this.name(name)}=${valueImage(this.table.variables.get(name)!, value, this.permutation)}`;
    return this.join(
      'cases',
      cases.map(([values, rest]) => `${this.join('if', values.map(label))}:${keyOf(rest)}`),
    );
  }

  step(step: Relation): number {
    if (isFalse(step.guard)) return this.table.intern('never');
    const cases = this.table.casesOf(step, stepVariables, substituteRelation);
    if (cases !== undefined) return this.byCases(cases, (rest) => this.step(rest));
    const assignments = [...step.update].map(([name, term]) => {
      const target = this.table.variables.get(name);
      return `${this.name(name)}=${this.term(term, target?.holds && target)}`;
    });
    return this.join(`step ${this.condition(step.guard)}`, assignments);
  }

  private condition(condition: Condition): number {
    if (!this.known.has(condition)) this.known.set(condition, this.newCondition(condition));
    return this.known.get(condition)!;
  }

  private newCondition(condition: Condition): number {
    const cases = this.table.casesOf(condition, conditionVariables, substitute);
    if (cases !== undefined) return this.byCases(cases, (rest) => this.condition(rest));
    const { kind } = condition;
    if (isComparison(condition)) {
      // The normal form of an equation takes its sign from the order of names.
      const terms = kind === '>=' ? [condition.term] : [condition.term, negate(condition.term)];
      return this.join(
        kind,
        terms.map((term) => this.term(term)),
      );
    }
    // The parts that read the same holders are split together, as they may be the branches of one test.
    const holdersOf = (part: Condition): string => this.table.holdersIn(conditionVariables(part)).join('\n');
    const groups = [...groupBy(condition.parts, holdersOf).values()];
    const parts = groups.length > 1 ? groups.map(kind === 'and' ? all : some) : condition.parts;
    return this.join(
      kind,
      parts.map((part) => this.condition(part)),
    );
  }

  /** With `holder`, the term is assigned to that variable, so its values are permuted too. */
  private term(term: Term, holder?: Element): number {
    const cases = this.table.casesOf(term, termVariables, substituteTerm);
    if (cases !== undefined) return this.byCases(cases, (rest) => this.term(rest, holder));
    if (holder === undefined) {
      const monomials = term.map(({ coefficient, factors }) =>
        this.join(
          `${coefficient}*`,
          factors.map((each) => this.factor(each)),
        ),
      );
      return this.join('+', monomials);
    }
    const value = Number(constantValue(term));
    if (Number.isSafeInteger(value)) return this.table.intern(`value ${valueImage(holder, value, this.permutation)}`);
    const [factor, ...others] = term.flatMap(({ coefficient, factors }) =>
      coefficient === 1n && factors.length > 0 ? factors : ['', ''],
    );
    if (others.length > 0 || !isConditional(factor!)) return this.table.intern();
    const [whenTrue, whenFalse] = [this.term(factor.whenTrue, holder), this.term(factor.whenFalse, holder)];
    return this.table.intern(`? ${this.condition(factor.condition)} ${whenTrue} ${whenFalse}`);
  }

  private factor(factor: Factor): number {
    if (!this.known.has(factor)) this.known.set(factor, this.newFactor(factor));
    return this.known.get(factor)!;
  }

  private newFactor(factor: Factor): number {
    const { table } = this;
    const cases = table.casesOf(factorTerm(factor), termVariables, substituteTerm);
    if (cases !== undefined) return this.byCases(cases, (rest) => this.term(rest));
    if (typeof factor === 'string') return table.variables.get(factor)?.holds ? table.intern() : this.name(factor);
    if (factor.operator !== '?')
      return table.intern(`${factor.operator} ${this.term(factor.dividend)} ${this.term(factor.divisor)}`);
    return table.intern(
      `? ${this.condition(factor.condition)} ${this.term(factor.whenTrue)} ${this.term(factor.whenFalse)}`,
    );
  }
}
