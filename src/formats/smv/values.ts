// What an SMV expression stands for: one value, or a set of them.

import {
  all,
  and,
  type Condition,
  compare,
  FALSE,
  iff,
  ifThenElse,
  isFalse,
  isTrue,
  some,
  TRUE,
  truth,
} from '../../logic/condition.ts';
import { conditional, constant, type Term } from '../../logic/term.ts';

/** `mixed` is that of an enum such as `{0, 1, none}`. */
export type TypeName = 'boolean' | 'integer' | 'symbol' | 'mixed';

export type Scalar =
  | { readonly kind: 'boolean'; readonly type: 'boolean'; readonly condition: Condition }
  /** A symbol is coded as an integer, and `isSymbol` keeps it apart from the number. */
  | { readonly kind: 'term'; readonly type: TypeName; readonly term: Term; readonly isSymbol: Condition };

/** `size` counts its nodes, as a tree. */
type ValueSet = { readonly type: TypeName; readonly size: number } & (
  | { readonly kind: 'range'; readonly low: bigint; readonly high: bigint }
  | { readonly kind: 'union'; readonly parts: readonly Value[] }
  | { readonly kind: 'either'; readonly test: Condition; readonly first: Value; readonly second: Value }
);

export type Value = Scalar | ValueSet;

export function boolean(condition: Condition): Scalar {
  return { kind: 'boolean', type: 'boolean', condition };
}

export function integer(term: Term): Scalar {
  return { kind: 'term', type: 'integer', term, isSymbol: FALSE };
}

export function symbol(code: bigint): Scalar {
  return { kind: 'term', type: 'symbol', term: constant(code), isSymbol: TRUE };
}

export function range(low: bigint, high: bigint): Value {
  return { kind: 'range', type: 'integer', size: 1, low, high };
}

export function isScalar(value: Value): value is Scalar {
  return value.kind === 'boolean' || value.kind === 'term';
}

export function sizeOf(value: Value): number {
  return isScalar(value) ? 1 : value.size;
}

/** Either all of the values are Booleans, or none is. */
function commonType(values: readonly Value[]): TypeName {
  return values.every(({ type }) => type === values[0]!.type) ? values[0]!.type : 'mixed';
}

export function union(values: readonly Value[]): Value {
  const parts = values.flatMap((value) => (value.kind === 'union' ? value.parts : [value]));
  if (parts.length === 1) return parts[0]!;
  return { kind: 'union', type: commonType(parts), size: parts.reduce((size, part) => size + sizeOf(part), 1), parts };
}

function either(test: Condition, first: Value, second: Value): Value {
  const type = commonType([first, second]);
  if (first.kind === 'boolean' && second.kind === 'boolean') {
    return boolean(ifThenElse(test, first.condition, second.condition));
  }
  if (first.kind === 'term' && second.kind === 'term') {
    const isSymbol = type === 'mixed' ? ifThenElse(test, first.isSymbol, second.isSymbol) : first.isSymbol;
    return { kind: 'term', type, term: conditional(test, first.term, second.term), isSymbol };
  }
  if (isTrue(test) || isFalse(test)) return { ...(isTrue(test) ? first : second), type } as Value;
  return { kind: 'either', type, size: 1 + sizeOf(first) + sizeOf(second), test, first, second };
}

export interface Branch {
  readonly when: Condition;
  readonly value: Value;
}

const MAX_CHAIN = 32;

/** The first branch that applies, or else the last. A long list is halved, so that the result stays shallow. */
export function select(branches: readonly Branch[]): Value {
  if (branches.length <= MAX_CHAIN) {
    return branches
      .slice(0, -1)
      .reduceRight((rest, { when, value }) => either(when, value, rest), branches.at(-1)!.value);
  }
  const front = branches.slice(0, branches.length >> 1);
  return either(some(front.map(({ when }) => when)), select(front), select(branches.slice(front.length)));
}

export function equal(a: Scalar, b: Scalar): Condition {
  if (a.kind === 'boolean') return b.kind === 'boolean' ? iff(a.condition, b.condition) : FALSE;
  return b.kind === 'boolean' ? FALSE : and(iff(a.isSymbol, b.isSymbol), compare(a.term, '==', b.term));
}

function contains(set: Value, element: Scalar): Condition {
  switch (set.kind) {
    case 'range':
      if (element.kind === 'boolean') return FALSE;
      return all([
        iff(element.isSymbol, FALSE),
        compare(element.term, '>=', constant(set.low)),
        compare(element.term, '<=', constant(set.high)),
      ]);
    case 'union':
      return some(set.parts.map((part) => contains(part, element)));
    case 'either':
      return ifThenElse(set.test, contains(set.first, element), contains(set.second, element));
    default:
      return equal(element, set);
  }
}

/** SMV's `in`. `spend` is told of each comparison of a value with the set. */
export function isSubset(value: Value, set: Value, spend: (work: number) => void): Condition {
  switch (value.kind) {
    case 'range': {
      if (set.kind === 'range') return truth(set.low <= value.low && value.high <= set.high);
      const parts: Condition[] = [];
      for (let each = value.low; each <= value.high && !isFalse(parts.at(-1) ?? TRUE); each++) {
        parts.push(isSubset(integer(constant(each)), set, spend));
      }
      return all(parts);
    }
    case 'union':
      return all(value.parts.map((part) => isSubset(part, set, spend)));
    case 'either':
      return ifThenElse(value.test, isSubset(value.first, set, spend), isSubset(value.second, set, spend));
    default:
      spend(sizeOf(set));
      return contains(set, value);
  }
}
