// The variables that one version has and the other lacks.

import { readsOtherFiles } from '../../../formats/extensions.ts';
import { fixedValues } from '../../../logic/simplify.ts';
import { constantValue, type Term, variable } from '../../../logic/term.ts';
import { mentions, termMentions } from '../../../logic/variables.ts';
import { isInternal, outgoing } from '../../../model/model.ts';
import { cellsOf, ownersOf, unusedAmong } from '../../../model/types/cells.ts';
import { variablesRead } from './implication.ts';
import type { Version } from './versions.ts';

/** Tells the variables whose first value can matter: a formula names them, or a path reads them before it writes. */
export function mattersIn({ task: { model, property, assumptions } }: Version): (name: string) => boolean {
  const named = variablesRead([property, ...assumptions]);
  return (name) => {
    if (named.has(name) || model.processes.some(({ control }) => control?.variable === name)) return true;
    const isIt = (other: string): boolean => other === name;
    const reached = new Set([model.start]);
    for (const location of reached) {
      for (const { guard, update, to } of outgoing(model, location).map((index) => model.transitions[index]!)) {
        if (mentions(guard, isIt) || [...update.values()].some((term) => termMentions(term, isIt))) return true;
        if (!update.has(name)) reached.add(to);
      }
    }
    return false;
  };
}

/** The variables that only `version` has, that start with one of several values, and whose first value matters. */
export function ownInputs(version: Version, other: Version): string[] {
  const [shared, fixed] = [new Set(other.task.model.variables), fixedValues(version.task.model.init)];
  const own = version.task.model.variables.filter((name) => !shared.has(name) && !fixed.has(name) && !isInternal(name));
  return own.filter(mattersIn(version));
}

export function constantNamed({ model }: Version, name: string): Term | undefined {
  const definition = model.scope?.defines?.get(name);
  return definition?.kind === 'term' && constantValue(definition.term) !== undefined ? definition.term : undefined;
}

/** The unused slots and fields at the start. What they hold changes with a type, and is no change of a value. */
export function unusedAtStart({ task: { model } }: Version): Set<string> {
  const fixed = fixedValues(model.init);
  const known = (name: string): bigint | undefined => constantValue(fixed.get(name) ?? variable(name));
  const unused = [...(model.composites ?? [])].flatMap(([name, type]) =>
    unusedAmong(
      type,
      cellsOf(name, type).map((cell) => cell.variable),
      known,
    ),
  );
  return new Set(unused);
}

/** A slot of a collection is one member, however many variables it has. */
export function memberNames({ model }: Version, members: readonly string[]): string[] {
  const names = members.map((name) => {
    const cell = ownersOf(model.composites).get(name);
    return cell === undefined ? name : (cell.words ?? name.replace(/^(tag|len|size)\(/, '').replace(/\][^\]]*$/, ']'));
  });
  return [...new Set(names)];
}

/** An array, a collection or a family of processes has fewer members, as when a `const` was lowered. In C that is the program's affair. */
export function lostMembers(lax: Version, strict: Version): string[] {
  const members = ({ task: { model } }: Version): string[] => [
    ...model.processes.map(({ name }) => name),
    ...model.variables.filter(
      (name) => !isInternal(name) && (!name.includes('].') || ownersOf(model.composites).has(name)),
    ),
  ];
  const family = (name: string): string => name.replace(/\[-?\d+\]/g, '[]');
  const [kept, families] = [new Set(members(strict)), new Set(members(strict).map(family))];
  return readsOtherFiles(lax.question.source.file)
    ? []
    : members(lax).filter((name) => !kept.has(name) && families.has(family(name)));
}
