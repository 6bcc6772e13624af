import { type Condition, conjuncts } from '../../../logic/condition.ts';
import { substituteTerm } from '../../../logic/substitute.ts';
import { isLinear, scale, type Term } from '../../../logic/term.ts';

/**
 * Solves the linear equations among the conjuncts, each for a variable with a unit coefficient. No solved variable occurs
 * in a solution, so one substitution removes them all.
 */
export function solvedVariables(condition: Condition): Map<string, Term> {
  const solved = new Map<string, Term>();
  for (const part of conjuncts(condition)) {
    if (part.kind !== '==' || !isLinear(part.term)) continue;
    const term = substituteTerm(part.term, solved);
    const lead = term.find(({ key, coefficient }) => key !== '' && (coefficient === 1n || coefficient === -1n));
    if (lead === undefined) continue;
    const solution = scale(
      term.filter((monomial) => monomial !== lead),
      -lead.coefficient,
    );
    for (const [name, earlier] of solved) solved.set(name, substituteTerm(earlier, new Map([[lead.key, solution]])));
    solved.set(lead.key, solution);
  }
  return solved;
}
