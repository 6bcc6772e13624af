import { and, comparison, comparisons, isFalse, mapComparisons } from '../../../logic/condition.ts';
import type { Relation } from '../../../logic/relation.ts';
import { simplify } from '../../../logic/simplify.ts';
import {
  conditional,
  constant,
  divide,
  type Factor,
  multiply,
  sameTerm,
  sum,
  type Term,
  variable,
  ZERO,
} from '../../../logic/term.ts';
import { variableDivisions } from '../../../model/step.ts';

/** `term` with the divisions by `zero` replaced by the values that terms give them. */
function dividedByZero(term: Term, zero: Term): Term {
  const rebuilt = (factor: Factor): Term => {
    if (typeof factor === 'string') return variable(factor);
    if (factor.operator === '?') {
      const test = mapComparisons(factor.condition, (atom) => comparison(atom.kind, dividedByZero(atom.term, zero)));
      return conditional(test, dividedByZero(factor.whenTrue, zero), dividedByZero(factor.whenFalse, zero));
    }
    const divisor = sameTerm(factor.divisor, zero) ? ZERO : dividedByZero(factor.divisor, zero);
    return divide(factor.operator, dividedByZero(factor.dividend, zero), divisor);
  };
  return sum(term.map(({ coefficient, factors }) => factors.map(rebuilt).reduce(multiply, constant(coefficient))));
}

/**
 * Relations whose union is `relation`, and whose guards rule out zero for every divisor in them.
 * In a term, division is total, and C's `y == 0 || x / y > 0` relies on that; in `.its`, a zero divisor disables.
 */
export function* casesWithoutZeroDivisor(relation: Relation, nonZero: readonly Term[] = []): Generator<Relation> {
  const { choices, guard, update } = relation;
  const terms = [...comparisons(guard).map(({ term }) => term), ...update.values()];
  const divisor = terms
    .flatMap((term) => variableDivisions(term))
    .map((division) => division.divisor)
    .filter((term) => !nonZero.some((known) => sameTerm(known, term)))
    .find((term) => !isFalse(simplify(and(guard, comparison('==', term)))));
  if (divisor === undefined) {
    yield relation;
    return;
  }
  const defined = { choices, guard: and(guard, comparison('!=', divisor)), update };
  yield* casesWithoutZeroDivisor(defined, [...nonZero, divisor]);
  const rest = mapComparisons(guard, ({ kind, term }) => comparison(kind, dividedByZero(term, divisor)));
  const values = new Map([...update].map(([name, term]) => [name, dividedByZero(term, divisor)]));
  yield* casesWithoutZeroDivisor({ choices, guard: and(rest, comparison('==', divisor)), update: values }, nonZero);
}
