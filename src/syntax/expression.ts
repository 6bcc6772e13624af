import type { ComparisonOperator } from '../logic/condition.ts';
import type { Range } from './lexer.ts';

export type PrefixOperator = 'not' | 'next' | 'eventually' | 'always' | 'previous' | 'once' | 'historically';
export type InfixOperator = 'implies' | 'iff' | 'until' | 'release' | 'weak-until' | 'since';

/** A term, condition or formula as written. Whether a name is a number or a condition is settled later. */
export type Expression = Shape & Range & { readonly height: number };

export type Shape =
  | { readonly kind: 'number'; readonly digits: string }
  | Reference
  /** `name` is the whole of `callee` as written. */
  | {
      readonly kind: 'call';
      readonly name: string;
      readonly callee: Reference & Range;
      readonly operands: Expression[];
    }
  /** `p[i]@l` and `@p[i].l` both have the location `p[i].l`. */
  | { readonly kind: 'control'; readonly location: Reference & Range }
  | { readonly kind: 'if'; readonly test: Expression; readonly whenTrue: Expression; readonly whenFalse: Expression }
  | { readonly kind: 'quantifier'; readonly name: Quantifier; readonly binder: Binder; readonly body: Expression }
  | { readonly kind: 'minus'; readonly operand: Expression }
  | { readonly kind: 'power'; readonly base: Expression; readonly exponent: Expression }
  | Chain<'sum', '+' | '-'>
  | Chain<'product', '*' | '/' | '%'>
  | Chain<'comparison', ComparisonOperator>
  | Chain<'and', '&&'>
  | Chain<'or', '||'>
  | { readonly kind: 'prefix'; readonly operator: PrefixOperator; readonly operand: Expression }
  | { readonly kind: 'infix'; readonly operator: InfixOperator; readonly left: Expression; readonly right: Expression };

export const QUANTIFIERS = ['forall', 'exists', 'count', 'sum'] as const;
export type Quantifier = (typeof QUANTIFIERS)[number];

export interface Name extends Range {
  readonly text: string;
}

/** `low..high`, or without `high` the name of a type. */
export interface Domain extends Range {
  readonly low: Expression;
  readonly high?: Expression;
}

/** `i in 0..N-1`, or a parameter `i: 0..N-1`. */
export interface Binder {
  readonly name: Name;
  readonly domain: Domain;
}

/** A name such as `table[i].state`. */
export interface Reference {
  readonly kind: 'name';
  readonly head: string;
  /** Its members and indices. */
  readonly path: readonly (string | Expression)[];
  /** The whole name, if it is one unquoted word and so may be a keyword. */
  readonly word?: string;
}

/** Flat, so that its length costs no stack. `operators[i]` stands between `operands[i]` and `operands[i + 1]`. */
interface Chain<Kind, Operator> {
  readonly kind: Kind;
  readonly operands: readonly Expression[];
  readonly operators: readonly Operator[];
}

export type ExpressionOf<Kind extends Shape['kind']> = Extract<Expression, { kind: Kind }>;

export function childrenOf(shape: Shape): readonly Expression[] {
  switch (shape.kind) {
    case 'number':
      return [];
    case 'name':
      return shape.path.filter((part) => typeof part !== 'string');
    case 'call':
      return [...childrenOf(shape.callee), ...shape.operands];
    case 'control':
      return childrenOf(shape.location);
    case 'if':
      return [shape.test, shape.whenTrue, shape.whenFalse];
    case 'quantifier': {
      const { low, high } = shape.binder.domain;
      return high === undefined ? [low, shape.body] : [low, high, shape.body];
    }
    case 'minus':
    case 'prefix':
      return [shape.operand];
    case 'power':
      return [shape.base, shape.exponent];
    case 'infix':
      return [shape.left, shape.right];
    default:
      return shape.operands;
  }
}

/** The operands of `&&` or `||`, however they were grouped. */
export function junctionOperands(junction: ExpressionOf<'and' | 'or'>, into: Expression[] = []): Expression[] {
  for (const operand of junction.operands) {
    if (operand.kind === junction.kind) junctionOperands(operand, into);
    else into.push(operand);
  }
  return into;
}
