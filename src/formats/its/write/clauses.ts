import { isTrue } from '../../../logic/condition.ts';
import { choiceNames, type Relation, substituteRelation } from '../../../logic/relation.ts';
import { variable } from '../../../logic/term.ts';
import { conditionVariables, termVariables } from '../../../logic/variables.ts';
import type { Transition } from '../../../model/model.ts';
import type { Sort } from '../../../model/sort.ts';
import { InputError } from '../../../syntax/diagnostic.ts';
import { MAX_ZERO_DIVISOR_CASES } from '../../../syntax/limits.ts';
import { fresh, type Line, printVariable, valueFor } from './spelling.ts';
import { casesWithoutZeroDivisor } from './total.ts';

/** What follows the name or the arrow, for each transition that it takes to write this one. */
export function clausesOf(
  transition: Transition,
  types: ReadonlyMap<string, Sort>,
  taken: ReadonlySet<string>,
): Line[] {
  const lines: Line[] = [];
  for (const relation of casesWithoutZeroDivisor(transition)) {
    if (lines.length === MAX_ZERO_DIVISOR_CASES) {
      const message = `Its possible zero divisors split this transition into more than ${MAX_ZERO_DIVISOR_CASES} cases.`;
      throw new InputError(message, transition.span);
    }
    lines.push(clauses(relation, types, taken));
  }
  return lines;
}

/** The variables that take a chosen value which nothing else reads, each with that choice. */
function freelyAssigned(relation: Relation): Map<string, string> {
  const unread = new Set(choiceNames(relation));
  for (const name of conditionVariables(relation.guard)) unread.delete(name);
  const readers = new Map<string, number>();
  for (const term of relation.update.values()) {
    for (const name of termVariables(term)) readers.set(name, (readers.get(name) ?? 0) + 1);
  }
  const free = new Map<string, string>();
  for (const [name, [only, ...others]] of relation.update) {
    if (only?.coefficient !== 1n || others.length > 0) continue;
    if (unread.has(only.key) && readers.get(only.key) === 1) free.set(name, only.key);
  }
  return free;
}

function clauses(relation: Relation, types: ReadonlyMap<string, Sort>, taken: ReadonlySet<string>): Line {
  const free = taken.has('any') ? new Map<string, string>() : freelyAssigned(relation);
  const unnamed = new Set(free.values());
  const named = choiceNames(relation).filter((name) => !unnamed.has(name));
  const names = named.map((_, i) => fresh(`c${i + 1}`, taken));
  const { guard, update } = substituteRelation(relation, new Map(named.map((name, i) => [name, variable(names[i]!)])));
  const assignments = [...update].flatMap(
    ([name, term], i): Line => [
      `${i === 0 ? ' do' : ','} ${printVariable(name)} := `,
      free.has(name) ? 'any' : valueFor(term, types.get(name)),
    ],
  );
  return [
    names.length === 0 ? '' : ` choose ${names.join(', ')}`,
    ...(isTrue(guard) ? [] : [' when ', guard]),
    ...assignments,
  ];
}
