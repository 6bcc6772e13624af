// SMT-LIB terms over Booleans and integers, with the file's sharing kept.

import {
  all,
  and,
  type ComparisonOperator,
  type Condition,
  compare,
  iff,
  ifThenElse,
  isFalse,
  not,
  some,
} from '../../logic/condition.ts';
import { conditional, negate, subtract, sum, type Term, ZERO } from '../../logic/term.ts';
import type { Formula } from '../../ltl/formula.ts';
import type { Expansion } from '../../model/expansion.ts';
import { euclidean } from '../smtlib/division.ts';
import { excerpt, type List, refuse } from '../smtlib/sexpression.ts';
import { temporal } from './temporal.ts';
import { type Chain, chainOf, conditionOf, type Meaning, printedAtom, type Value } from './value.ts';

const MAX_PAIRWISE = 200;

/** One application of an operator to values. */
class Application {
  private readonly expansion: Expansion;
  private readonly list: List;
  private readonly operator: string;
  private readonly operands: readonly Value[];
  /** Beyond that of the operands. */
  readonly unspecified: Condition[] = [];

  constructor(expansion: Expansion, list: List, operator: string, operands: readonly Value[]) {
    this.expansion = expansion;
    this.list = list;
    this.operator = operator;
    this.operands = operands;
  }

  private mismatch(index: number, wanted: string): never {
    const { source } = this.expansion;
    const at = this.list.items[index + 1]!;
    return refuse(source, at, `'${this.operator}' needs ${wanted} here, which ${excerpt(source, at)} is not.`);
  }

  private indices(least: number, most = Infinity): number[] {
    const count = this.operands.length;
    if (count < least || count > most) {
      const bound = count < least ? least : most;
      const wanted = `${least === most ? '' : count < least ? 'at least ' : 'at most '}${bound} operand${bound === 1 ? '' : 's'}`;
      refuse(this.expansion.source, this.list, `'${this.operator}' takes ${wanted}, not ${count}.`);
    }
    return [...this.operands.keys()];
  }

  private readonly term = (index: number): Term => {
    const value = this.operands[index]!;
    return value.sort === 'Int' ? value.term : this.mismatch(index, 'an integer');
  };

  readonly condition = (index: number): Condition => {
    const value = this.operands[index]!;
    return value.sort === 'Bool' ? conditionOf(value) : this.mismatch(index, 'a Boolean');
  };

  private readonly formula = (index: number): Formula => {
    const value = this.operands[index]!;
    if (value.sort === 'temporal') return value.formula;
    return printedAtom(this.condition(index), excerpt(this.expansion.source, this.list.items[index + 1]!));
  };

  meaning(): Meaning {
    const { operator, operands } = this;
    const formula =
      operator.startsWith('ltl.') || operands.some(({ sort }) => sort === 'temporal')
        ? temporal(operator, (least, most) => this.indices(least, most).map(this.formula))
        : undefined;
    if (formula !== undefined) return { sort: 'temporal', formula };
    const condition = this.boolean();
    return condition === undefined ? { sort: 'Int', term: this.integer() } : { sort: 'Bool', condition };
  }

  private boolean(): Condition | Chain | undefined {
    const { operator, operands, condition, term } = this;
    const equal = (i: number, j: number): Condition =>
      operands[0]!.sort === 'Int' ? compare(term(i), '==', term(j)) : iff(condition(i), condition(j));
    const neighbours = (relate: (i: number, j: number) => Condition): Condition =>
      all(this.indices(2).flatMap((i) => (i === 0 ? [] : [relate(i - 1, i)])));
    switch (operator) {
      case 'and':
      case 'or':
        for (const [i, { sort }] of operands.entries()) if (sort !== 'Bool') this.mismatch(i, 'a Boolean');
        return { operator, operands };
      case 'not':
        return not(this.indices(1, 1).map(condition)[0]!);
      case '=>':
        return some(this.indices(2).map((i) => (i === operands.length - 1 ? condition(i) : not(condition(i)))));
      case 'xor':
        return this.indices(2, MAX_PAIRWISE)
          .map(condition)
          .reduce((a, b) => iff(a, not(b)));
      case '=':
        return neighbours(equal);
      case 'distinct': {
        const indices = this.indices(2, MAX_PAIRWISE);
        return all(indices.flatMap((i) => indices.slice(i + 1).map((j) => not(equal(i, j)))));
      }
      case '<':
      case '<=':
      case '>':
      case '>=':
        return neighbours((i, j) => compare(term(i), operator as ComparisonOperator, term(j)));
      case 'ite':
        this.indices(3, 3);
        return operands[1]!.sort === 'Int' ? undefined : ifThenElse(condition(0), condition(1), condition(2));
      default:
        return undefined;
    }
  }

  private integer(): Term {
    const { operator, list, expansion, term } = this;
    switch (operator) {
      case '+':
        return sum(this.indices(1).map(term));
      case '-': {
        const [first, ...rest] = this.indices(1).map(term);
        return rest.length === 0 ? negate(first!) : subtract(first!, sum(rest));
      }
      case '*':
        return this.indices(1)
          .map(term)
          .reduce((a, b) => expansion.product(a, b, list));
      case 'div':
      case 'mod':
        return this.indices(2, operator === 'mod' ? 2 : Infinity)
          .map(term)
          .reduce((a, b) => {
            this.unspecified.push(compare(b, '==', ZERO));
            return expansion.term(euclidean(operator, a, b), list);
          });
      case 'abs': {
        const value = this.indices(1, 1).map(term)[0]!;
        return conditional(compare(value, '>=', ZERO), value, negate(value));
      }
      case 'ite':
        return conditional(this.condition(0), term(1), term(2));
      default: {
        const what = excerpt(expansion.source, list.items[0]!);
        return refuse(expansion.source, list.items[0]!, `${what} is not supported. Use Boolean and integer operators.`);
      }
    }
  }
}

export function apply(expansion: Expansion, list: List, operator: string, operands: readonly Value[]): Value {
  const application = new Application(expansion, list, operator, operands);
  const meaning = expansion.guarded(list, () => application.meaning());
  const open = operands.map(({ unspecified }, i) => {
    if (operator !== 'ite' || i === 0 || isFalse(unspecified)) return unspecified;
    return and(i === 1 ? application.condition(0) : not(application.condition(0)), unspecified);
  });
  // A sum or a conjunction stays flat, however it is bracketed.
  const isFlat = (operand: Value): boolean => chainOf(operand, operator) !== undefined || /^[-+]$/.test(operator);
  const depth = operands.reduce((most, operand) => Math.max(most, operand.depth + Number(!isFlat(operand))), 0);
  return { ...meaning, unspecified: some([...open, ...application.unspecified]), depth };
}
