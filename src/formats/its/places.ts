// Conditions and terms at one location, where `at(…)` and `terminated` have values.

import type { Condition } from '../../logic/condition.ts';
import { substitute, substituteTerm } from '../../logic/substitute.ts';
import { conditional, ONE, type Substitution, type Term, ZERO } from '../../logic/term.ts';
import { conditionVariables, termVariables } from '../../logic/variables.ts';
import { observationOf, TERMINATED } from '../../model/observation.ts';
import { conditionWhere, type Predicate } from '../../model/predicate.ts';

/** Where a run that goes on is: what `at(…)` says there of each location or label. */
export type Place = (location: string) => Condition;

function valuesAt(names: Iterable<string>, place: Place): Substitution {
  const values = new Map<string, Term>();
  for (const name of names) {
    const observation = name[0] === '#' ? observationOf(name) : undefined;
    if (name === TERMINATED) values.set(name, ZERO);
    else if (observation?.kind === 'at') values.set(name, conditional(place(observation.subject), ONE, ZERO));
  }
  return values;
}

export function placed(predicate: Predicate, place: Place): Condition {
  const condition = conditionWhere(predicate, place);
  return substitute(condition, valuesAt(conditionVariables(condition), place));
}

export function placedTerm(term: Term, place: Place): Term {
  const values = valuesAt(termVariables(term), place);
  return values.size === 0 ? term : substituteTerm(term, values);
}
