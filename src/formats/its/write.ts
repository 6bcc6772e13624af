import { comparisons, conditionVariables, isTrue } from '../../logic/condition.ts';
import { printCondition, printLocation, printName, printTerm } from '../../logic/print.ts';
import { choiceNames, type Relation, substituteRelation } from '../../logic/relation.ts';
import { termVariables, variable } from '../../logic/term.ts';
import type { Model, Transition } from '../../model/model.ts';
import type { Predicate } from '../../model/predicate.ts';
import { variableDivisions } from '../../model/step.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import { MAX_ZERO_DIVISOR_CASES } from '../../syntax/limits.ts';
import { casesWithoutZeroDivisor } from './total.ts';

/** The model as `.its` text, with the same runs and the same names for formulas to use. */
export function writeIts(model: Model): string {
  if (model.text !== undefined) return model.text;
  if (model.processes.length > 0) throw new Error('a model with processes has lost its text');
  const { variables, scope } = model;
  const taken = new Set([...variables, ...(scope?.aliases?.keys() ?? []), ...(scope?.defines?.keys() ?? [])]);
  const sections = [
    model.notes.map((note) => `// ${note.replace(/\s+/g, ' ')}`),
    dataLines(model),
    controlLines(model),
    model.transitions.flatMap((transition) => transitionLines(transition, taken)),
  ];
  const blocks = sections.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return `${blocks.join('\n\n')}\n`;
}

function fresh(name: string, taken: ReadonlySet<string>): string {
  return taken.has(name) ? fresh(`${name}_`, taken) : name;
}

function printPredicate(predicate: Predicate): string {
  switch (predicate.kind) {
    case 'at':
      return `at(${printLocation(predicate.location)})`;
    case 'terminated':
      return 'terminated';
    case 'not':
      return `!(${printPredicate(predicate.operand)})`;
    case 'all':
    case 'some':
      return predicate.parts
        .map((part) => `(${printPredicate(part)})`)
        .join(predicate.kind === 'all' ? ' && ' : ' || ');
    default:
      return printCondition(predicate);
  }
}

function dataLines({ variables, init, scope }: Model): string[] {
  if (comparisons(init).some(({ term }) => variableDivisions(term).length > 0)) {
    throw new InputError('The initial condition divides by a variable, which .its cannot express.');
  }
  const lines = variables.length > 0 ? [`var ${variables.map(printName).join(', ')}`] : [];
  const declared = new Set(variables);
  const define = (name: string, text: string): void => {
    if (!declared.has(name)) lines.push(`define ${printName(name)} = ${text}`);
    declared.add(name);
  };
  for (const [alias, name] of scope?.aliases ?? []) define(alias, printName(name));
  for (const [name, meaning] of scope?.defines ?? []) {
    if (meaning.kind === 'queue') continue;
    define(name, meaning.kind === 'term' ? printTerm(meaning.term) : printPredicate(meaning.predicate));
  }
  return isTrue(init) ? lines : [...lines, `init ${printCondition(init)}`];
}

function controlLines({ locations, start, discard, transitions, scope }: Model): string[] {
  const list = (names: readonly string[]): string => names.map(printLocation).join(', ');
  const labels = [...(scope?.locationAliases ?? [])];
  const mentioned = new Set([start, discard, ...transitions.flatMap(({ from, to }) => [from, to])]);
  const isolated = locations.filter((location) => !mentioned.has(location));
  // A label needs a location, so one that has none gets a location that nothing reaches.
  const nowhere = fresh('nowhere', new Set([...locations, ...labels.map(([name]) => name)]));
  if (labels.some(([, members]) => members.length === 0)) isolated.push(nowhere);
  return [
    `start ${printLocation(start)}`,
    ...(discard === undefined ? [] : [`discard ${printLocation(discard)}`]),
    ...(isolated.length === 0 ? [] : [`location ${list(isolated)}`]),
    ...labels.map(([name, members]) => `label ${printLocation(name)} = ${list(members) || nowhere}`),
  ];
}

function transitionLines(transition: Transition, taken: ReadonlySet<string>): string[] {
  const lines: string[] = [];
  for (const relation of casesWithoutZeroDivisor(transition)) {
    if (lines.length === MAX_ZERO_DIVISOR_CASES) {
      const message = `Its possible zero divisors split this transition into more than ${MAX_ZERO_DIVISOR_CASES} cases.`;
      throw new InputError(message, transition.span);
    }
    lines.push(
      [printLocation(transition.from), '->', printLocation(transition.to), ...clauses(relation, taken)].join(' '),
    );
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

function clauses(relation: Relation, taken: ReadonlySet<string>): string[] {
  const free = taken.has('any') ? new Map<string, string>() : freelyAssigned(relation);
  const unnamed = new Set(free.values());
  const named = choiceNames(relation).filter((name) => !unnamed.has(name));
  const names = named.map((_, i) => fresh(`c${i + 1}`, taken));
  const { guard, update } = substituteRelation(relation, new Map(named.map((name, i) => [name, variable(names[i]!)])));
  const assignments = [...update].map(
    ([name, term]) => `${printName(name)} := ${free.has(name) ? 'any' : printTerm(term)}`,
  );
  return [
    ...(names.length === 0 ? [] : [`choose ${names.join(', ')}`]),
    ...(isTrue(guard) ? [] : [`when ${printCondition(guard)}`]),
    ...(assignments.length === 0 ? [] : [`do ${assignments.join(', ')}`]),
  ];
}
