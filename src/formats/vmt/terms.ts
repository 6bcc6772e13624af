// SMT-LIB terms over Booleans and integers, with the file's sharing kept.

import {
  all,
  and,
  type ComparisonOperator,
  type Condition,
  compare,
  conditionSize,
  FALSE,
  iff,
  ifThenElse,
  isFalse,
  not,
  some,
} from '../../logic/condition.ts';
import { printCondition } from '../../logic/print.ts';
import { conditional, negate, subtract, sum, type Term, ZERO } from '../../logic/term.ts';
import { junctionOf } from '../../ltl/atoms.ts';
import type { Binary, Formula, Unary } from '../../ltl/formula.ts';
import type { Expansion } from '../../model/expansion.ts';
import { atomOf, negation } from '../relational/properties.ts';
import { euclidean } from '../smtlib/division.ts';
import { excerpt, type List, refuse } from '../smtlib/sexpression.ts';

/** Files build a long conjunction two operands at a time, so it is flattened only when it is used. */
interface Chain {
  readonly operator: 'and' | 'or';
  readonly operands: readonly Value[];
  condition?: Condition;
}

type Meaning =
  | { readonly sort: 'Int'; readonly term: Term }
  | { readonly sort: 'Bool'; readonly condition: Condition | Chain }
  | { readonly sort: 'temporal'; readonly formula: Formula };

export type Value = Meaning & {
  /** Where it rests on a division by zero, which SMT-LIB leaves open. */
  readonly unspecified: Condition;
  readonly depth: number;
};

export function leaf(meaning: Meaning): Value {
  return { ...meaning, unspecified: FALSE, depth: 0 };
}

function chainOf(value: Value, operator: string): Chain | undefined {
  if (value.sort !== 'Bool' || !('operator' in value.condition)) return undefined;
  return value.condition.operator === operator ? value.condition : undefined;
}

export function conditionOf(value: Value & { sort: 'Bool' }): Condition {
  const chain = value.condition;
  if (!('operator' in chain)) return chain;
  if (chain.condition === undefined) {
    const [parts, seen, pending] = [[] as Condition[], new Set<Value>(), [value as Value]];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (seen.has(next)) continue;
      seen.add(next);
      const inner = chainOf(next, chain.operator);
      if (inner === undefined || inner.condition !== undefined) parts.push(conditionOf(next as typeof value));
      else for (const operand of inner.operands.toReversed()) pending.push(operand);
    }
    chain.condition = (chain.operator === 'and' ? all : some)(parts);
  }
  return chain.condition;
}

const MAX_PRINTED_SIZE = 60;

/** A condition with shared parts can be too long to print, and is then called by `name`. */
export function printedAtom(condition: Condition, name: string): Formula {
  return atomOf(condition, conditionSize(condition) <= MAX_PRINTED_SIZE ? printCondition(condition) : name);
}

const UNARY = new Map<string, Unary['kind']>([
  ['ltl.X', 'next'],
  ['ltl.F', 'eventually'],
  ['ltl.G', 'always'],
  ['ltl.Y', 'previous'],
  ['ltl.O', 'once'],
  ['ltl.H', 'historically'],
]);

const BINARY = new Map<string, Binary['kind']>([
  ['ltl.U', 'until'],
  ['ltl.W', 'weak-until'],
  ['ltl.R', 'release'],
  ['ltl.V', 'release'],
  ['ltl.S', 'since'],
]);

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
      operator.startsWith('ltl.') || operands.some(({ sort }) => sort === 'temporal') ? this.temporal() : undefined;
    if (formula !== undefined) return { sort: 'temporal', formula };
    const condition = this.boolean();
    return condition === undefined ? { sort: 'Int', term: this.integer() } : { sort: 'Bool', condition };
  }

  private temporal(): Formula | undefined {
    const { operator, formula } = this;
    const [unary, binary] = [UNARY.get(operator), BINARY.get(operator)];
    const one = (): Formula => this.indices(1, 1).map(formula)[0]!;
    const two = (kind: Binary['kind'], map = (operand: Formula): Formula => operand): Formula => {
      const [left, right] = this.indices(2, 2).map(formula).map(map);
      return { kind, left: left!, right: right! };
    };
    if (unary !== undefined) return { kind: unary, operand: one() };
    if (binary !== undefined) return two(binary);
    switch (operator) {
      case 'ltl.Z':
        return negation({ kind: 'previous', operand: negation(one()) });
      case 'ltl.T':
        return negation(two('since', negation));
      case 'not':
        return negation(one());
      case 'and':
      case 'or':
        return junctionOf(operator, this.indices(0).map(formula));
      case '=>':
        return this.indices(2)
          .map(formula)
          .reduceRight((right, left) => ({ kind: 'implies', left, right }));
      case '=':
        return two('iff');
      case 'xor':
      case 'distinct':
        return negation(two('iff'));
      default:
        return undefined;
    }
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

const MAX_PAIRWISE = 200;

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
