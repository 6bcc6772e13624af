// What kind of demand a formula makes, for putting answers into words. No verdict rests on it.

import { isStateFormula, operandsOf } from './atoms.ts';
import type { Formula } from './formula.ts';

/** The parts that demand something in the end: `F` and `U`, and their duals where they are negated. */
function promisesOf(formula: Formula, positive: boolean): { part: Formula; positive: boolean }[] {
  const { kind } = formula;
  const isPromise = (positive ? ['eventually', 'until'] : ['always', 'release', 'weak-until']).includes(kind);
  if (isPromise) return [{ part: formula, positive }];
  return operandsOf(formula).flatMap((operand, i) => {
    if (kind === 'iff') return [...promisesOf(operand, true), ...promisesOf(operand, false)];
    return promisesOf(operand, kind === 'not' || (kind === 'implies' && i === 0) ? !positive : positive);
  });
}

/** By its form, every violation shows after finitely many steps. */
export function isSafety(formula: Formula): boolean {
  return promisesOf(formula, true).length === 0;
}

/** The state formula that must come to hold, or with `lasting` to stay true, if the formula asks that of just one. */
export function goalOf(formula: Formula): { goal: Formula; lasting: boolean } | undefined {
  const [only, ...others] = promisesOf(formula, true).filter(({ positive }) => positive);
  if (only === undefined || others.length > 0) return undefined;
  const awaited = operandsOf(only.part).at(-1)!;
  const goal = awaited.kind === 'always' ? awaited.operand : awaited;
  return isStateFormula(goal) ? { goal, lasting: goal !== awaited } : undefined;
}
