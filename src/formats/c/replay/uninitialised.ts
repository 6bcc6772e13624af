// Which variables a run has not set yet. A copy of such a value is as uninitialised as the value.

import { decidingVariables } from '../../../logic/deciding.ts';
import { evaluate } from '../../../logic/evaluate.ts';
import type { Term, Valuation } from '../../../logic/term.ts';
import { mentions } from '../../../logic/variables.ts';
import type { Inspection } from '../../inspection.ts';
import type { Variables } from '../memory/variables.ts';
import type { RunStep } from './steps.ts';

/** The variable that a term comes to, as an assignment through an index does for the elements that it leaves alone. */
function copied(term: Term, values: Valuation): string | undefined {
  const [factor, ...others] = term.length === 1 && term[0]!.coefficient === 1n ? term[0]!.factors : [];
  if (factor === undefined || others.length > 0) return undefined;
  if (typeof factor === 'string') return factor;
  if (factor.operator !== '?' || mentions(factor.condition, (name) => !values.has(name))) return undefined;
  return copied(evaluate(factor.condition, values) ? factor.whenTrue : factor.whenFalse, values);
}

export function uninitialisedIn(
  steps: readonly (RunStep | undefined)[],
  { cells }: Variables,
): Pick<Inspection, 'uninitialised' | 'unsetRead'> {
  const uninitialised = new Map<string, [number, number][]>();
  const unset = new Set<string>();
  const mark = (name: string, isUnset: boolean, state: number): void => {
    if (isUnset === unset.has(name) || state >= steps.length) return;
    if (isUnset) {
      unset.add(name);
      uninitialised.set(name, [...(uninitialised.get(name) ?? []), [state, steps.length - 1]]);
    } else {
      unset.delete(name);
      uninitialised.get(name)!.at(-1)![1] = state - 1;
    }
  };
  for (const [name, { origin }] of cells) mark(name, origin.start === 'arbitrary', 0);
  let unsetRead: Inspection['unsetRead'];
  for (const [state, step] of steps.entries()) {
    if (step === undefined) continue;
    const { guard, update, from, chosen } = step;
    const values = chosen === 'unknown' || chosen.size === 0 ? step.values : new Map([...step.values, ...chosen]);
    const writes = [...update].map(([name, term]) => ({ name, term, source: copied(term, values) }));
    const computed = writes.flatMap(({ term, source }) => (source === undefined ? [term] : []));
    const variable = unsetRead
      ? undefined
      : decidingVariables([guard, ...computed], values).find((name) => unset.has(name));
    if (variable !== undefined) unsetRead = { state, variable };
    const after = writes.map(({ name, source }) => [name, from.forgets === true || unset.has(source!)] as const);
    for (const [name, isUnset] of after) mark(name, isUnset, state + 1);
  }
  return { uninitialised, unsetRead };
}
