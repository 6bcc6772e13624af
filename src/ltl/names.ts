import { variable } from '../logic/term.ts';
import { controlAt, controlsOf } from '../model/control.ts';
import { Expansion } from '../model/expansion.ts';
import { isInternal, type Model } from '../model/model.ts';
import { atOf } from '../model/observation.ts';
import { Resolver, termDefinition } from '../model/resolve.ts';
import type { Definition } from '../model/scope.ts';
import { isSet, type Sort } from '../model/sort.ts';
import { ownersOf } from '../model/types/cells.ts';
import { castUnchecked } from '../model/values/cast.ts';
import { typeFor } from '../model/values/inference.ts';
import { constructorsIn, enumValuesOf, indicesShownBy, type Names } from '../model/values/names.ts';
import { fromVariable } from '../model/values/stored.ts';
import { isComposite, type Stored, type Value } from '../model/values/value.ts';
import { sourceOf } from '../syntax/source.ts';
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
    ...[...variables].flatMap((name) => sorts?.get(name) ?? []),
  ]);
  const variableNamed = (name: string): string | undefined => (variables.has(name) ? name : scope.aliases?.get(name));
  const stored = new Map<string, Definition>();
  const meaning = (name: string): Definition | undefined => {
    const found = variableNamed(name);
    if (found !== undefined) return termDefinition(variable(found), sorts?.get(found));
    const type = composites?.get(name);
    if (type !== undefined && !stored.has(name)) stored.set(name, { ...fromVariable(name, type), divisors: [] });
    return stored.get(name) ?? scope.defines?.get(name);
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
        shown ??= indicesShownBy([...known(), ...knownLocations(), ...keys(scope.hidden, scope.actions)]);
        const sort = scope.arrays?.get(name) ?? shown.get(name);
        return sort && { sort, declared: true };
      },
      composite(name, wanted) {
        const found = meaning(name);
        return found && (wanted === 'field' ? found.kind === 'record' : isComposite(found)) ? found : undefined;
      },
      constructors: (name) => constructorsIn(scope.types?.values() ?? [], name),
      enumsWith: (name) => enums.get(name),
      type: (name) => scope.types?.get(name),
      sortOf: (name) => sorts?.get(name),
      macro: (name) => scope.macros?.get(name),
      action: (name) => scope.actions?.get(name),
      knownActions: () => keys(scope.actions),
      hasSteps,
      boolsAreNumbers: true,
      mayDivideByZero: false,
      body: (name) => model.bodyOf?.(name),
    },
  };
}

/** A value over the model's variables, such as a define, in some type that holds it. */
export function storedForm(model: Model, value: Value): Stored {
  const expansion = new Expansion(sourceOf('', ''));
  const resolver = new Resolver(expansion, namesOf(model, expansion, true));
  const type = typeFor(resolver, [value]);
  return { type, cells: castUnchecked(resolver, type, [value, { start: 0, end: 0 }]) };
}
