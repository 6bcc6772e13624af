// The variables that terms and conditions read.

import { type Condition, isComparison, type Junction } from './condition.ts';
import { SHARED_SIZE } from './sharing.ts';
import { type Conditional, coefficientOf, type Monomial, type Term } from './term.ts';

const variablesByConditional = new WeakMap<Conditional, ReadonlySet<string>>();

function conditionalVariables(factor: Conditional): ReadonlySet<string> {
  let names = variablesByConditional.get(factor);
  if (names === undefined) {
    names = termVariables(factor.whenFalse, termVariables(factor.whenTrue, conditionVariables(factor.condition)));
    variablesByConditional.set(factor, names);
  }
  return names;
}

export function termVariables(term: Term, into: Set<string> = new Set()): Set<string> {
  for (const monomial of term) {
    for (const factor of monomial.factors) {
      if (typeof factor === 'string') into.add(factor);
      else if (factor.operator === '?') for (const name of conditionalVariables(factor)) into.add(name);
      else termVariables(factor.divisor, termVariables(factor.dividend, into));
    }
  }
  return into;
}

export function monomialMentions(monomial: Monomial, test: (name: string) => boolean): boolean {
  return monomial.factors.some((factor) => {
    if (typeof factor === 'string') return test(factor);
    if (factor.operator !== '?') return termMentions(factor.dividend, test) || termMentions(factor.divisor, test);
    for (const name of conditionalVariables(factor)) if (test(name)) return true;
    return false;
  });
}

export function termMentions(term: Term, test: (name: string) => boolean): boolean {
  return term.some((monomial) => monomialMentions(monomial, test));
}

/** Writes `term` as `coefficient * name + rest` with `name` absent from `rest`, where that is possible. */
export function isolate(term: Term, name: string): { coefficient: bigint; rest: Term } | undefined {
  const rest = term.filter((monomial) => monomial.key !== name);
  return termMentions(rest, (other) => other === name) ? undefined : { coefficient: coefficientOf(term, name), rest };
}

const variablesByJunction = new WeakMap<Junction, ReadonlySet<string>>();

function junctionVariables(condition: Junction): ReadonlySet<string> {
  let names = variablesByJunction.get(condition);
  if (names === undefined) {
    names = condition.parts.reduce((found, part) => conditionVariables(part, found), new Set<string>());
    variablesByJunction.set(condition, names);
  }
  return names;
}

export function conditionVariables(condition: Condition, into: Set<string> = new Set()): Set<string> {
  if (isComparison(condition)) return termVariables(condition.term, into);
  if (condition.size > SHARED_SIZE) for (const name of junctionVariables(condition)) into.add(name);
  else for (const part of condition.parts) conditionVariables(part, into);
  return into;
}

export function mentions(condition: Condition, test: (name: string) => boolean): boolean {
  if (isComparison(condition)) return termMentions(condition.term, test);
  if (condition.size <= SHARED_SIZE) return condition.parts.some((part) => mentions(part, test));
  for (const name of junctionVariables(condition)) if (test(name)) return true;
  return false;
}
