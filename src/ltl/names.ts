import { variable } from '../logic/term.ts';
import { controlAt, controlsOf } from '../model/control.ts';
import type { Expansion } from '../model/expansion.ts';
import { isInternal, type Model } from '../model/model.ts';
import { atOf } from '../model/observation.ts';
import { termDefinition } from '../model/resolve.ts';
import type { Definition } from '../model/scope.ts';
import { isSet, type Sort } from '../model/sort.ts';
import { cellsOf, ownersOf } from '../model/types/cells.ts';
import { enumValuesOf, indicesShownBy, type Names } from '../model/values/names.ts';
import { quote } from '../syntax/suggest.ts';

/** What the names of a formula mean over a model. `isDeclared` asks nothing of a name but that it exists. */
export function namesOf(
  model: Model,
  expansion: Expansion,
  hasSteps: boolean,
): Names & { isDeclared(name: string): boolean } {
  const { locations, sorts, composites, scope = {} } = model;
  const owners = ownersOf(composites);
  const variables = new Set(model.variables.filter((name) => !isInternal(name) && !owners.has(name)));
  const controls = controlsOf(model);
  const enums = enumValuesOf([
    ...(scope.types?.values() ?? []),
    ...model.variables.flatMap((name) => (isInternal(name) ? [] : (sorts?.get(name) ?? []))),
  ]);
  const variableNamed = (name: string): string | undefined => (variables.has(name) ? name : scope.aliases?.get(name));
  const meaning = (name: string): Definition | undefined => {
    const found = variableNamed(name);
    if (found !== undefined) return termDefinition(variable(found), sorts?.get(found));
    const queue = composites?.get(name);
    if (queue === undefined) return scope.defines?.get(name);
    const [length, ...items] = cellsOf(name, queue).map((cell) => cell.variable);
    return {
      kind: 'queue',
      length: variable(length!),
      items: items.map(variable),
      sort: sorts?.get(items[0]!),
      divisors: [],
    };
  };
  const keys = (...maps: (ReadonlyMap<string, unknown> | undefined)[]): string[] =>
    maps.flatMap((map) => [...(map?.keys() ?? [])]);
  const known = (): string[] => [
    ...keys(scope.aliases),
    ...variables,
    ...keys(scope.defines, composites, scope.macros, enums),
  ];
  const knownLocations = (): string[] => [
    ...keys(scope.locationAliases),
    ...(controls.length > 0 ? controls.flatMap((control) => control.locations) : locations),
  ];
  const isLocation = (name: string): boolean =>
    controls.length > 0
      ? controlAt(controls, name) !== undefined
      : scope.locationAliases?.has(name) || locations.includes(name);
  let shown: Map<string, Sort> | undefined;
  return {
    isDeclared: (name) => meaning(name) !== undefined || enums.has(name),
    lookup(name, range): Definition | undefined {
      const reason = scope.hidden?.get(variableNamed(name) ?? name);
      if (reason !== undefined) throw expansion.error(`A formula cannot use ${quote(name)}: ${reason}.`, range);
      return meaning(name);
    },
    known,
    constantDivisorsIn: 'a formula',
    native: {
      location: (name) => (isLocation(name) ? name : undefined),
      knownLocations,
      control: (location) => controlAt(controls, location) ?? isSet(variable(atOf(location))),
      indices(name) {
        if (meaning(name)?.kind === 'queue') return 'queue';
        shown ??= indicesShownBy([...known(), ...knownLocations(), ...keys(scope.hidden, scope.actions)]);
        const sort = scope.arrays?.get(name) ?? shown.get(name);
        return sort && { sort, declared: true };
      },
      enumsWith: (name) => enums.get(name),
      type: (name) => scope.types?.get(name),
      sortOf: (name) => sorts?.get(name),
      macro: (name) => scope.macros?.get(name),
      action: (name) => scope.actions?.get(name),
      knownActions: () => keys(scope.actions),
      hasSteps,
      boolsAreNumbers: true,
    },
  };
}
