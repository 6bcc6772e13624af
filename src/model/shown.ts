import type { Valuation } from '../logic/term.ts';
import { isInternal, type Model } from './model.ts';
import { datumOf, ownersOf } from './types/cells.ts';
import { printDatum } from './types/datum.ts';
import { INT, type Type } from './types/type.ts';

/** The names under which users see a state, with their types. An array has one for each element. */
export function shownTypes({ variables, temporaries, composites, sorts }: Model): Map<string, Type> {
  const [owners, leftOut] = [ownersOf(composites), new Set(temporaries)];
  const names = variables.filter((name) => !isInternal(name) && !leftOut.has(name));
  return new Map(
    names.map((name) => {
      const owner = owners.get(name)?.owner;
      return owner === undefined ? [name, sorts?.get(name) ?? INT] : [owner, composites!.get(owner)!];
    }),
  );
}

/** A state's values as users see them: `true`, `waiting`, and a composite value as one entry such as `[2, 0]`. */
export function shownValues(model: Model, values: Valuation): [name: string, value: string][] {
  return [...shownTypes(model)].map(([name, type]) => [name, printDatum(type, datumOf(name, type, values))]);
}
