import { all, type Condition, FALSE, not, some } from '../logic/condition.ts';

/** A condition that may also ask for the location. One that does not is always a plain `Condition`. */
export type Predicate = Condition | Located;

type Located =
  | { readonly kind: 'at'; readonly location: string }
  | { readonly kind: 'terminated' }
  | { readonly kind: 'not'; readonly operand: Predicate }
  | { readonly kind: 'all' | 'some'; readonly parts: readonly Predicate[] };

const LOCATED = new Set(['at', 'terminated', 'not', 'all', 'some']);

export function isCondition(predicate: Predicate): predicate is Condition {
  return !LOCATED.has(predicate.kind);
}

export function negation(operand: Predicate): Predicate {
  return isCondition(operand) ? not(operand) : { kind: 'not', operand };
}

export function junction(kind: 'all' | 'some', parts: readonly Predicate[]): Predicate {
  if (!parts.every(isCondition)) return { kind, parts };
  return kind === 'all' ? all(parts) : some(parts);
}

/** What the predicate says of the variables, given what `at(…)` and `terminated` do. */
export function conditionWhere(
  predicate: Predicate,
  isAt: (location: string) => Condition,
  terminated: Condition = FALSE,
): Condition {
  switch (predicate.kind) {
    case 'at':
      return isAt(predicate.location);
    case 'terminated':
      return terminated;
    case 'not':
      return not(conditionWhere(predicate.operand, isAt, terminated));
    case 'all':
      return all(predicate.parts.map((part) => conditionWhere(part, isAt, terminated)));
    case 'some':
      return some(predicate.parts.map((part) => conditionWhere(part, isAt, terminated)));
    default:
      return predicate;
  }
}

export function locationsOf(predicate: Predicate, into: Set<string> = new Set()): Set<string> {
  if (predicate.kind === 'at') into.add(predicate.location);
  else if (predicate.kind === 'not') locationsOf(predicate.operand, into);
  else if (predicate.kind === 'all' || predicate.kind === 'some') {
    for (const part of predicate.parts) locationsOf(part, into);
  }
  return into;
}
