// Which variables a run has not set yet. A copy of such a value is as uninitialised as the value.

import { decidingVariables } from '../../../logic/deciding.ts';
import type { Term, Valuation } from '../../../logic/term.ts';
import type { Inspection } from '../../inspection.ts';
import type { Variables } from '../memory/variables.ts';
import { branchOf, type RunStep } from './steps.ts';

/** The variable that a term comes to, if it is a mere copy. */
function copied(term: Term, values: Valuation): string | undefined {
  const [only, ...others] = branchOf(term, values);
  return others.length === 0 && only?.coefficient === 1n && only.key === only.factors[0] ? only.key : undefined;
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
