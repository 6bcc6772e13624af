import { controlOf } from '../../model/control.ts';
import type { Process } from '../../model/model.ts';
import { MAX_PROCESSES } from '../../syntax/limits.ts';
import { quote } from '../../syntax/suggest.ts';
import type { Declarations } from './declarations.ts';
import type { Context } from './symbols.ts';
import type { Body, ProcessSyntax } from './syntax.ts';
import type { Owner } from './transitions.ts';

/** Whether it consists of actions, and so needs no `start`. */
export function hasNoLocations({ locations, rules }: Body): boolean {
  return locations.size === 0 && rules.length > 0;
}

/** Each copy of each process. */
export function copiesOf(
  processes: readonly ProcessSyntax[],
  declarations: Declarations,
  top: Context,
): (Owner & Process)[] {
  const { expansion } = declarations;
  const copies: (Owner & Process)[] = [];
  const taken = new Set<string>();
  for (const { name, fairness, count, body } of processes) {
    const shown = quote(name.text);
    // With these characters, the local names of two processes could coincide.
    if (/[.[]/.test(name.text)) throw expansion.error("The name of a process cannot hold '.' or '['.", name);
    if (taken.has(name.text)) throw expansion.error(`The process ${shown} is declared twice.`, name);
    if (declarations.data.get(name.text)?.isArray)
      throw expansion.error(`${shown} is also the name of an array.`, name);
    if (body.start === undefined && !hasNoLocations(body))
      throw expansion.error(`The process ${shown} has no 'start' location.`, name);
    taken.add(name.text);
    const total =
      count === undefined
        ? 1n
        : declarations.fixed(top, count, (resolver) => resolver.integer(count, 'The number of copies'));
    if (total < 1n) throw expansion.error('A process needs at least one copy.', count ?? name);
    if (total > MAX_PROCESSES - copies.length) {
      throw expansion.error(`There are more than ${MAX_PROCESSES} processes, which is the limit.`, count ?? name);
    }
    for (let self = 0n; self < total; self++) {
      const indexed = count === undefined ? name.text : `${name.text}[${self}]`;
      const prefix = `${indexed}.`;
      const locations = [...body.locations.keys()].map((location) => prefix + location);
      const control = body.start && controlOf(indexed, locations, prefix + body.start.text);
      copies.push({ name: indexed, fairness, prefix, self, body, process: copies.length, control });
    }
  }
  return copies;
}
