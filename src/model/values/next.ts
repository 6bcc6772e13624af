import type { Term } from '../../logic/term.ts';
import { conditionVariables, termVariables } from '../../logic/variables.ts';
import type { Range } from '../../syntax/lexer.ts';
import { isOfStep, primed, primedCondition, TERMINATED } from '../observation.ts';
import type { Resolver } from '../resolve.ts';
import { logical, mapTerms, type Value } from './value.ts';

/** What `read` gives, at the next position. */
export function nextValue(resolver: Resolver, range: Range, read: () => Value): Value {
  resolver.needSteps(range);
  const check = (names: ReadonlySet<string>): void => {
    if (![...names].some((name) => isOfStep(name) || name === TERMINATED)) return;
    const parts = "x', next(x), taken(…), at(…) or terminated";
    throw resolver.error(
      `The next value of an expression with ${parts} is not supported. Use X, or @ for at(…).`,
      range,
    );
  };
  const { mark } = resolver.faults;
  const value = read();
  resolver.faults.update(mark, (fault) => {
    check(conditionVariables(fault.when));
    return { ...fault, when: primedCondition(fault.when) };
  });
  if (value.kind === 'predicate') {
    const condition = resolver.flattened(value.predicate);
    check(conditionVariables(condition));
    return logical(primedCondition(condition));
  }
  return mapTerms(value, (term): Term => {
    check(termVariables(term));
    return primed(term);
  });
}
