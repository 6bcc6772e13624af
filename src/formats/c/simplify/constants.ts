// A size, a pin or a mask that is set once would keep `%`, shifts and `&` far from linear. Conditional constant
// propagation (Wegman and Zadeck, 1991) puts such values in their place. No run changes.

import { conjuncts, isFalse } from '../../../logic/condition.ts';
import { evaluate } from '../../../logic/evaluate.ts';
import { groupBy } from '../../../logic/graph.ts';
import { simplifyRelation, substituteRelation } from '../../../logic/relation.ts';
import { SHARED_SIZE } from '../../../logic/sharing.ts';
import { asSubstitution, substituteTerm } from '../../../logic/substitute.ts';
import { constantValue, type Term, termSize, type Valuation } from '../../../logic/term.ts';
import { conditionVariables, termVariables } from '../../../logic/variables.ts';
import type { Transition } from '../../../model/model.ts';

/** Values copied or compared. Past this, the transitions stay as they are. */
const MAX_WORK = 5_000_000;

function restricted(known: Valuation, names: Iterable<string>): Valuation {
  return new Map([...names].flatMap((name) => (known.has(name) ? [[name, known.get(name)!] as const] : [])));
}

/** A step is visited many times, mostly with the same constants, and that of a `memmove` is large. */
const results = new WeakMap<Term, { readonly key: string; readonly value: bigint | undefined }>();

function constantIn(term: Term, known: Valuation): bigint | undefined {
  const values = restricted(known, termVariables(term));
  const compute = (): bigint | undefined => constantValue(substituteTerm(term, asSubstitution(values)));
  if (values.size === 0) return constantValue(term);
  if (termSize(term) <= SHARED_SIZE) return compute();
  const key = [...values].join();
  if (results.get(term)?.key !== key) results.set(term, { key, value: compute() });
  return results.get(term)!.value;
}

/** The constants after a step, or `undefined` if these rule it out. */
function after({ guard, update }: Transition, known: Valuation): Valuation | undefined {
  for (const part of conjuncts(guard)) {
    if ([...conditionVariables(part)].every((name) => known.has(name)) && !evaluate(part, known)) return undefined;
  }
  if (update.size === 0) return known;
  const next = new Map(known);
  for (const [name, term] of update) {
    const value = constantIn(term, known);
    if (value === undefined) next.delete(name);
    else next.set(name, value);
  }
  return next;
}

/** For each location that can be reached, the variables that have one value there. */
function constantsAt(
  transitions: readonly Transition[],
  start: string,
  initial: Valuation,
): Map<string, Valuation> | undefined {
  const leaving = groupBy(transitions, ({ from }) => from);
  const known = new Map([[start, initial]]);
  const pending = new Set([start]);
  let work = 0;
  for (const location of pending) {
    pending.delete(location);
    for (const transition of leaving.get(location) ?? []) {
      const [next, earlier] = [after(transition, known.get(location)!), known.get(transition.to)];
      if (next === undefined) continue;
      work += next.size + 1;
      if (work > MAX_WORK) return undefined;
      const kept =
        earlier === undefined ? next : new Map([...earlier].filter(([name, value]) => next.get(name) === value));
      if (kept.size === earlier?.size) continue;
      known.set(transition.to, kept);
      pending.add(transition.to);
    }
  }
  return known;
}

/** A transition that no run takes is left out, unless `isKept` wants it as it is. */
export function withConstants(
  transitions: readonly Transition[],
  start: string,
  initial: Valuation,
  isKept: (transition: Transition) => boolean,
): readonly Transition[] {
  const known = constantsAt(transitions, start, initial);
  if (known === undefined) return transitions;
  return transitions.flatMap((transition) => {
    const unused = isKept(transition) ? [transition] : [];
    if (!known.has(transition.from)) return unused;
    const read = conditionVariables(transition.guard);
    for (const term of transition.update.values()) termVariables(term, read);
    const values = restricted(known.get(transition.from)!, read);
    if (values.size === 0) return [transition];
    const relation = simplifyRelation(substituteRelation(transition, asSubstitution(values)));
    return isFalse(relation.guard) ? unused : [{ ...transition, ...relation }];
  });
}
