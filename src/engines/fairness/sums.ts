import { Echelon } from '../../analysis/algebra/echelon.ts';
import type { Domains } from '../../analysis/symbolic/domains.ts';
import { valuesOf } from '../../analysis/symbolic/domains.ts';
import { type Condition, compare, comparison } from '../../logic/condition.ts';
import { evaluateTerm } from '../../logic/evaluate.ts';
import { conditional, constant, ONE, scale, sum, type Term, type Valuation, variable, ZERO } from '../../logic/term.ts';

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
  const columns = new Echelon();
  // The variables come last, so that each is told in terms of the locations.
  const ordered = [
    ONE,
    ...terms.filter(([only]) => !names.includes(only!.key)),
    ...terms.filter(([only]) => names.includes(only!.key)),
  ];
  return ordered.flatMap((term) => {
    const column = sum(rows.map((state, i) => scale(variable(`${i}`), evaluateTerm(term, state))));
    const relation = columns.add(column, term);
    return relation === undefined || relation.length > MAX_LENGTH ? [] : comparison('==', relation);
  });
}
