import { conditionKey, isTrue, not } from '../../logic/condition.ts';
import { shortKey } from '../../logic/sharing.ts';
import { termKey } from '../../logic/term.ts';
import { Expansion } from '../../model/expansion.ts';
import { isCondition } from '../../model/predicate.ts';
import { Resolver } from '../../model/resolve.ts';
import type { Definition, Macro } from '../../model/scope.ts';
import { typeNamed } from '../../model/values/domain.ts';
import type { Fault } from '../../model/values/faults.ts';
import { origins, slotMembers } from '../../model/values/members.ts';
import { narrowedTo } from '../../model/values/records.ts';
import { describeValue, type Value } from '../../model/values/value.ts';
import { dottedName } from '../../syntax/expression.ts';
import { quote } from '../../syntax/suggest.ts';
import type { Declarations } from './declarations.ts';
import { type Context, Table } from './symbols.ts';
import type { Local, MacroSyntax } from './syntax.ts';
import { typeOf } from './types.ts';

const LONGEST_KEY = 200;

const keys = new WeakMap<Value, string>();

let unique = 0;

function partsOf(value: Value): string[] {
  if (value.kind === 'term') return [value.term, ...(value.readings?.values() ?? [])].map(termKey);
  // One that asks for a location has no key, and is shared with no other.
  if (value.kind === 'predicate') return [isCondition(value.predicate) ? conditionKey(value.predicate) : `${unique++}`];
  if (value.kind === 'record') return [`${value.readings?.length}`, ...value.stored.cells.map(termKey)];
  if (value.stored !== undefined) return value.stored.cells.map(termKey);
  if (value.kind !== 'collection')
    return [value.kind === 'seq' ? termKey(value.length) : '', ...value.items.map(keyOf)];
  const members = [...slotMembers(value.slots), ...value.members];
  return [`${value.isBag}`, ...members.flatMap((member) => [conditionKey(member.when), keyOf(member.value)])];
}

/** Arguments with equal keys give the same result. */
function keyOf(value: Value): string {
  if (!keys.has(value)) {
    const origin = origins.get(value);
    const parts = [
      describeValue(value),
      origin ? `${origin.position} ${termKey(origin.slots.size)}` : '',
      ...partsOf(value),
    ];
    keys.set(value, shortKey(JSON.stringify(parts), LONGEST_KEY));
  }
  return keys.get(value)!;
}

/** A define with parameters. Its body is read once for each list of arguments, and the result is shared. */
export function macroOf(declarations: Declarations, { name, parameters, body }: MacroSyntax, context: Context): Macro {
  const names = new Table<true>(declarations.expansion);
  for (const parameter of parameters) names.declare(parameter.name.text, true, parameter.name);
  const stated = (parameter: Local): ReturnType<typeof typeNamed> =>
    declarations.fixed(context, parameter.name, (resolver) => {
      const { domain, dimensions } = parameter;
      if (domain === undefined && dimensions.length === 0) return undefined;
      const named = domain && dimensions.length === 0 ? typeNamed(resolver, domain) : undefined;
      return named ?? { type: typeOf(resolver, parameter) };
    });
  const types = parameters.map(stated);
  const results = new Map<string, Definition>();
  const inside = declarations.names(context, true);
  let isPending = false;
  return {
    parameters: types.map((each) => each?.type),
    apply(values, use, sortOf): Definition {
      const key = values.map(keyOf).join();
      if (results.has(key)) return results.get(key)!;
      if (isPending) throw use.expansion.error(`${quote(name.text)} is defined in terms of itself.`, use.range);
      let isShared = true;
      const chosenSort: typeof sortOf = (variable) => {
        isShared = false;
        return sortOf(variable);
      };
      const expansion = new Expansion(declarations.expansion.source, use.expansion);
      const resolver = new Resolver(expansion, { ...inside, native: { ...inside.native, chosenSort } });
      const misfits: Fault[] = [];
      const argument = (value: Value, i: number): Value => {
        const variant = types[i]?.variant;
        if (variant === undefined) return value;
        const [isIt, narrow] = narrowedTo(resolver, [value, variant], variant);
        if (!isTrue(isIt))
          misfits.push({ when: not(isIt), describe: () => `passes ${name.text} what is no ${dottedName(variant)}` });
        return narrow;
      };
      resolver.bound = new Map(parameters.map((parameter, i) => [parameter.name.text, argument(values[i]!, i)]));
      isPending = true;
      try {
        const read = use.expansion.inside(body, use.range, () => resolver.definition(body));
        if (read.kind === 'predicate') use.expansion.share(read.predicate);
        const result = misfits.length === 0 ? read : { ...read, faults: [...misfits, ...(read.faults ?? [])] };
        if (isShared) results.set(key, result);
        return result;
      } finally {
        isPending = false;
      }
    },
  };
}
