import {
  all,
  and,
  type Condition,
  comparison,
  comparisons,
  conjuncts,
  FALSE,
  isFalse,
  not,
} from '../logic/condition.ts';
import { type Relation, simplifyRelation } from '../logic/relation.ts';
import { simplify } from '../logic/simplify.ts';
import { constantValue, type Division, type Term } from '../logic/term.ts';

/** A transition without its place in the model. */
export interface Step extends Relation {
  readonly zeroDivisor?: Condition;
}

/** The divisions in a term whose divisor is not a constant, innermost first. */
export function variableDivisions(term: Term, seen: Set<string> = new Set()): Division[] {
  return term.flatMap(({ factors }) =>
    factors.flatMap((factor) => {
      if (typeof factor === 'string') return [];
      if (factor.operator === '?') {
        if (seen.has(factor.key)) return [];
        seen.add(factor.key);
        const terms = [...comparisons(factor.condition).map((atom) => atom.term), factor.whenTrue, factor.whenFalse];
        return terms.flatMap((part) => variableDivisions(part, seen));
      }
      const inner = [...variableDivisions(factor.dividend, seen), ...variableDivisions(factor.divisor, seen)];
      return constantValue(factor.divisor) === undefined ? [...inner, factor] : inner;
    }),
  );
}

/** The relation, disabled wherever one of the divisors written in it is zero. */
export function definedStep(relation: Relation, divisors: Iterable<Term>): Step {
  const defined = all([...divisors].map((divisor) => comparison('!=', divisor)));
  const guard = and(relation.guard, defined);
  if (isFalse(not(defined))) return relation;
  // A conjunct that divides has no value when its divisor is zero, so it is not what disables the transition.
  const others = conjuncts(relation.guard).filter((part) =>
    comparisons(part).every(({ term }) => variableDivisions(term).length === 0),
  );
  return { ...relation, guard, zeroDivisor: and(all(others), not(defined)) };
}

export function simplifyStep({ choices, guard, update, ...step }: Step): Step {
  const zeroDivisor = simplify(step.zeroDivisor ?? FALSE);
  if (isFalse(zeroDivisor)) return simplifyRelation({ choices, guard, update });
  // `simplifyRelation` would renumber the choices that `zeroDivisor` reads.
  return { choices, guard: simplify(guard), update, zeroDivisor };
}

/** `definedStep`, simplified. */
export function stepOf(relation: Relation, divisors: Iterable<Term>): Step {
  return simplifyStep(definedStep(relation, divisors));
}
