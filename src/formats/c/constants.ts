import { constant } from '../../logic/term.ts';
import type { Definition } from '../../model/scope.ts';
import type { Block } from './scope.ts';

/** The enum constants of the file and its macros that are one decimal number, for formulas to name. */
export function namedConstants(
  file: Block,
  macros: ReadonlyMap<string, string>,
  variables: readonly string[],
): Map<string, Definition> {
  const values = new Map<string, bigint>();
  for (const [name, binding] of file.bindings) if (binding.kind === 'constant') values.set(name, binding.value);
  for (const [name, text] of macros) {
    const number = /^(-?(?:0|[1-9]\d{0,99}))$/.exec(text.replace(/^\( (.*) \)$/, '$1').replace('- ', '-'))?.[1];
    if (number === undefined) values.delete(name);
    else values.set(name, BigInt(number));
  }
  for (const name of ['true', 'false', ...variables]) values.delete(name);
  return new Map([...values].map(([name, value]) => [name, { kind: 'term', term: constant(value), divisors: [] }]));
}
