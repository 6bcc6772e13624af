import { AffineHull } from '../../analysis/facts.ts';
import type { Domains } from '../../analysis/symbolic/domains.ts';
import { valuesOf } from '../../analysis/symbolic/domains.ts';
import { type Condition, compare, comparison } from '../../logic/condition.ts';
import { conditional, constant, ONE, type Term, type Valuation, variable, ZERO } from '../../logic/term.ts';

const MAX_TERMS = 60;
const MAX_LENGTH = 16;
const STATES_PER_TERM = 4;

/**
 * Linear equations that some of the states, from all over the list, satisfy. A variable with few values gets a term for
 * each, so that a sum can count the process that holds a token.
 */
export function conservedSums(states: readonly Valuation[], names: readonly string[], domains: Domains): Condition[] {
  const termsOf = (name: string): Term[] => {
    const [, ...values] = valuesOf(name, domains);
    if (values.length < 2) return [variable(name)];
    return values.map((value) => conditional(compare(variable(name), '==', constant(value)), ONE, ZERO));
  };
  const terms = [names.flatMap(termsOf), names.map(variable)].find(({ length }) => length <= MAX_TERMS);
  if (terms === undefined || states.length === 0) return [];
  const stride = Math.ceil(states.length / (STATES_PER_TERM * terms.length + 20));
  const rows = states.filter((_, i) => i % stride === 0);
  // The variables come last, so that each is told in terms of the locations.
  const isVariable = ([only]: Term): number => Number(names.includes(only!.key));
  const { equations } = new AffineHull(
    terms.toSorted((a, b) => isVariable(a) - isVariable(b)),
    rows,
  );
  return equations.filter(({ length }) => length <= MAX_LENGTH).map((term) => comparison('==', term));
}
