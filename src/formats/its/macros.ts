import { conditionKey } from '../../logic/condition.ts';
import { termKey } from '../../logic/term.ts';
import { Expansion } from '../../model/expansion.ts';
import { isCondition } from '../../model/predicate.ts';
import { Resolver } from '../../model/resolve.ts';
import type { Definition, Macro } from '../../model/scope.ts';
import { describeValue, type Value } from '../../model/values/value.ts';
import { quote } from '../../syntax/suggest.ts';
import type { Declarations } from './declarations.ts';
import { type Context, Table } from './symbols.ts';
import type { MacroSyntax } from './syntax.ts';
import { sortOfType } from './types.ts';

function keyOf(value: Value): string | undefined {
  if (value.kind === 'predicate') return isCondition(value.predicate) ? conditionKey(value.predicate) : undefined;
  const terms =
    value.kind === 'term' ? [value.term, ...(value.readings?.values() ?? [])] : [value.length, ...value.items];
  return [describeValue(value), ...terms.map(termKey)].join('\n');
}

/** A define with parameters. Its body is read once for each list of arguments, and the result is shared. */
export function macroOf(declarations: Declarations, { name, parameters, body }: MacroSyntax, context: Context): Macro {
  const names = new Table<true>(declarations.expansion);
  for (const parameter of parameters) names.declare(parameter.name.text, true, parameter.name);
  const results = new Map<string, Definition>();
  let isPending = false;
  return {
    parameters: parameters.map(
      ({ domain }) =>
        domain && (declarations.fixed(context, domain, (resolver) => sortOfType(resolver, domain)) ?? 'int'),
    ),
    apply(values, use): Definition {
      const keys = values.map(keyOf);
      const key = keys.includes(undefined) ? undefined : JSON.stringify(keys);
      if (key !== undefined && results.has(key)) return results.get(key)!;
      if (isPending) throw use.expansion.error(`${quote(name.text)} is defined in terms of itself.`, use.range);
      const resolver = new Resolver(
        new Expansion(declarations.expansion.source, use.expansion),
        declarations.names(context, true),
      );
      resolver.bound = new Map(parameters.map((parameter, i) => [parameter.name.text, values[i]!]));
      isPending = true;
      try {
        const result = use.expansion.inside(body, use.range, () => resolver.definition(body));
        if (result.kind === 'predicate') use.expansion.share(result.predicate);
        if (key !== undefined) results.set(key, result);
        return result;
      } finally {
        isPending = false;
      }
    },
  };
}
