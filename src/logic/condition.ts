import { floorDivide } from './integer.ts';
import { hiddenField, type Memo, memoized, SHARED_SIZE, shortKey } from './sharing.ts';
import {
  addConstant,
  type Conditional,
  conditionalsOf,
  constant,
  constantPart,
  content,
  divideExactly,
  factorTerm,
  mapFactors,
  negate,
  subtract,
  type Term,
  termKey,
  termSize,
  type Valuation,
  variable,
  withoutConstant,
} from './term.ts';

/** A quantifier-free condition in negation normal form. Build it with the functions below only. */
export type Condition = Comparison | Junction;

/** `term >= 0`, `term == 0` or `term != 0`. The variable part has content 1, and in `==` and `!=` a positive lead. */
export interface Comparison {
  readonly kind: '>=' | '==' | '!=';
  readonly term: Term;
}

/** Flat and free of duplicates. It has no parts only in `TRUE` and `FALSE`, and never exactly one. */
export interface Junction {
  readonly kind: 'and' | 'or';
  readonly parts: readonly Condition[];
  /** Its nodes, as a tree. */
  readonly size: number;
}

export type ComparisonOperator = '<' | '<=' | '>' | '>=' | '==' | '!=';

export const TRUE: Condition = { kind: 'and', parts: [], size: 1 };
export const FALSE: Condition = { kind: 'or', parts: [], size: 1 };

export function isTrue(condition: Condition): boolean {
  return condition.kind === 'and' && condition.parts.length === 0;
}

export function isFalse(condition: Condition): boolean {
  return condition.kind === 'or' && condition.parts.length === 0;
}

export function isComparison(condition: Condition): condition is Comparison {
  return condition.kind !== 'and' && condition.kind !== 'or';
}

export function truth(value: boolean): Condition {
  return value ? TRUE : FALSE;
}

export function compareToZero(kind: Comparison['kind'], value: bigint): boolean {
  return kind === '>=' ? value >= 0n : (value === 0n) === (kind === '==');
}

export function conditionSize(condition: Condition): number {
  return isComparison(condition) ? 1 + termSize(condition.term) : condition.size;
}

export function isLarge(condition: Condition): boolean {
  return !isComparison(condition) && condition.size > SHARED_SIZE;
}

const MAX_LIFTED_LEAVES = 64;

/** A comparison with one conditional, as a case for each branch. Most methods do better on that. */
function lifted(kind: Comparison['kind'], term: Term, only: Conditional): Condition {
  const branch = (value: Term): Condition =>
    comparison(
      kind,
      mapFactors(term, (factor) => (factor === only ? value : factorTerm(factor))),
    );
  return ifThenElse(only.condition, branch(only.whenTrue), branch(only.whenFalse));
}

/** `term kind 0`, tightened over the integers. */
export function comparison(kind: Comparison['kind'], term: Term): Condition {
  const [offset, rest] = [constantPart(term), withoutConstant(term)];
  if (rest.length === 0) return truth(compareToZero(kind, offset));
  const conditionals = conditionalsOf(rest);
  if (conditionals.length === 1 && conditionals[0]!.leaves <= MAX_LIFTED_LEAVES) {
    return lifted(kind, term, conditionals[0]!);
  }
  const divisor = content(rest);
  if (kind === '>=') {
    return {
      kind,
      term: divisor === 1n ? term : addConstant(divideExactly(rest, divisor), floorDivide(offset, divisor)),
    };
  }
  if (offset % divisor !== 0n) return truth(kind === '!=');
  return { kind, term: divideExactly(term, rest[0]!.coefficient < 0n ? -divisor : divisor) };
}

export function compare(left: Term, operator: ComparisonOperator, right: Term): Condition {
  switch (operator) {
    case '<':
      return comparison('>=', addConstant(subtract(right, left), -1n));
    case '<=':
      return comparison('>=', subtract(right, left));
    case '>':
      return compare(right, '<', left);
    default:
      return comparison(operator, subtract(left, right));
  }
}

const MAX_JUNCTION_KEY = 1024;

const keys = hiddenField<Condition, string>();

/** Equal keys mean equal conditions. */
export function conditionKey(condition: Condition): string {
  let key = keys.get(condition);
  if (key === undefined) {
    key = isComparison(condition)
      ? `${condition.kind}${termKey(condition.term)}`
      : shortKey(`${condition.kind}\x06${condition.parts.map(conditionKey).join('\x07')}\x08`, MAX_JUNCTION_KEY);
    keys.set(condition, key);
  }
  return key;
}

function junction(kind: Junction['kind'], operands: readonly Condition[]): Condition {
  if (operands.length === 1) return operands[0]!;
  const parts = new Map<string, Condition>();
  for (const operand of operands) {
    if (!isComparison(operand) && operand.kind === kind) {
      for (const part of operand.parts) parts.set(conditionKey(part), part);
    } else if (!isComparison(operand) && operand.parts.length === 0) return operand;
    else parts.set(conditionKey(operand), operand);
  }
  const list = [...parts.values()];
  if (list.length === 1) return list[0]!;
  return { kind, parts: list, size: list.reduce((size, part) => size + conditionSize(part), 1) };
}

export function all(operands: readonly Condition[]): Condition {
  return junction('and', operands);
}

export function some(operands: readonly Condition[]): Condition {
  return junction('or', operands);
}

export function and(...operands: Condition[]): Condition {
  return all(operands);
}

export function or(...operands: Condition[]): Condition {
  return some(operands);
}

const negations = new WeakMap<Junction, Junction>();

function negatedJunction(condition: Junction): Junction {
  let negation = isLarge(condition) ? negations.get(condition) : undefined;
  if (negation === undefined) {
    negation = { kind: condition.kind === 'and' ? 'or' : 'and', parts: condition.parts.map(not), size: condition.size };
    if (isLarge(condition)) negations.set(condition, negation).set(negation, condition);
  }
  return negation;
}

export function not(condition: Condition): Condition {
  switch (condition.kind) {
    case '>=':
      return { kind: '>=', term: addConstant(negate(condition.term), -1n) };
    case '==':
      return { kind: '!=', term: condition.term };
    case '!=':
      return { kind: '==', term: condition.term };
    default:
      return negatedJunction(condition);
  }
}

export function implies(premise: Condition, conclusion: Condition): Condition {
  return or(not(premise), conclusion);
}

export function ifThenElse(condition: Condition, whenTrue: Condition, whenFalse: Condition): Condition {
  if (isTrue(whenTrue)) return isTrue(whenFalse) ? TRUE : or(condition, whenFalse);
  if (isTrue(whenFalse)) return or(not(condition), whenTrue);
  return or(and(condition, whenTrue), and(not(condition), whenFalse));
}

export function iff(left: Condition, right: Condition): Condition {
  return ifThenElse(left, right, not(right));
}

export function conjuncts(condition: Condition): readonly Condition[] {
  return condition.kind === 'and' ? condition.parts : [condition];
}

export function disjuncts(condition: Condition): readonly Condition[] {
  return condition.kind === 'or' ? condition.parts : [condition];
}

/** Those outside conditional terms. The comparisons of a large shared part are listed for one of its uses. */
export function comparisons(condition: Condition): Comparison[] {
  if (isComparison(condition)) return [condition];
  if (!isLarge(condition)) return condition.parts.flatMap(comparisons);
  const [found, seen] = [[] as Comparison[], new Set<Junction>()];
  const visit = (part: Condition): void => {
    if (isComparison(part)) found.push(part);
    else if (!seen.has(part)) {
      if (isLarge(part)) seen.add(part);
      part.parts.forEach(visit);
    }
  };
  visit(condition);
  return found;
}

/** Replaces each comparison. Returns `condition` itself when nothing changes. */
export function mapComparisons(condition: Condition, map: (atom: Comparison) => Condition, memo?: Memo): Condition {
  if (isComparison(condition)) return map(condition);
  if (condition.size <= SHARED_SIZE) return mapParts(condition, map, memo);
  const shared = memo ?? new Map();
  return memoized(shared, conditionKey(condition), () => mapParts(condition, map, shared));
}

function mapParts(condition: Junction, map: (atom: Comparison) => Condition, memo?: Memo): Condition {
  const parts = condition.parts.map((part) => mapComparisons(part, map, memo));
  return parts.every((part, i) => part === condition.parts[i]) ? condition : junction(condition.kind, parts);
}

/** The condition that holds exactly for these values. */
export function exactly(values: Valuation): Condition {
  return all([...values].map(([name, value]) => compare(variable(name), '==', constant(value))));
}
