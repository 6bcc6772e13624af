import { type AmpleSet, isAmple, isProgressive, type Preserved, targetsOf } from '../../kernel/enumeration/ample.ts';
import { controlVariables, pinnedBy } from '../../kernel/enumeration/dead.ts';
import { hasOneLocation } from '../../kernel/enumeration/reductions.ts';
import type { Model } from '../../model/model.ts';

/** Each candidate is tested against each transition. */
const MAX_PAIRS = 300_000;

/** Ample sets that the kernel will accept, for a model whose updates include the resets of dead variables. */
export function ampleSetsOf(model: Model, preserved: Preserved): AmpleSet[] | undefined {
  if (!hasOneLocation(model)) return undefined;
  const pins = model.transitions.map(({ guard }) => pinnedBy(guard));
  const candidates = controlVariables(model, pins).flatMap((variable) => {
    const values = new Set(pins.flatMap((pinned) => pinned.get(variable) ?? []));
    return [...values].map((value) => ({ variable, value: Number(value) }));
  });
  if (candidates.length * model.transitions.length > MAX_PAIRS) return undefined;
  const open = new Set(candidates.filter((set) => Number.isSafeInteger(set.value) && isAmple(model, set, preserved)));
  let sets: AmpleSet[] = [];
  // A set goes before those that it leads to. Of a cycle of sets, the one that closes it is left out.
  const place = (set: AmpleSet, path: readonly number[]): void => {
    open.delete(set);
    const [targets, onward] = [targetsOf(model, set), [...path, set.value]];
    for (const next of open) if (next.variable === set.variable && targets.includes(next.value)) place(next, onward);
    if (!targets.some((value) => onward.includes(value)) && isProgressive(model, [set, ...sets])) sets = [set, ...sets];
  };
  for (const set of open) place(set, []);
  return sets.length > 0 ? sets : undefined;
}
