import { all, type Condition, compare, conditionKey, isComparison, some, TRUE } from '../../logic/condition.ts';
import { conditional, constant, ONE, type Term, variable, withoutConstant, ZERO } from '../../logic/term.ts';
import { inSort, isSet, type Sort } from '../../model/sort.ts';

/** A finite type. The values of an enum need not be contiguous, since a symbol is one integer in every enum. */
export interface Type extends Sort {
  /** The runs of integers between `low` and `high` that are no values. */
  readonly gaps?: readonly (readonly [first: bigint, last: bigint])[];
}

/** A name without a type is any integer. */
export type Types = ReadonlyMap<string, Type>;

export function outsideGaps(term: Term, type: Type | undefined): Condition {
  return all(
    (type?.gaps ?? []).map(([first, last]) =>
      first === last
        ? compare(term, '!=', constant(first))
        : some([compare(term, '<', constant(first)), compare(term, '>', constant(last))]),
    ),
  );
}

export function within(term: Term, type: Type | undefined): Condition {
  return type === undefined ? TRUE : all([inSort(term, type), outsideGaps(term, type)]);
}

/** 1 where the condition holds, and 0 elsewhere. */
export function indicator(condition: Condition, types: Types): Term {
  const name = isComparison(condition) ? withoutConstant(condition.term)[0]!.key : '';
  const isVariable =
    types.get(name)?.kind === 'bool' && conditionKey(isSet(variable(name))) === conditionKey(condition);
  return isVariable ? variable(name) : conditional(condition, ONE, ZERO);
}
