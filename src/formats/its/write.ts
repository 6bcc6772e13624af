import {
  and,
  type Comparison,
  type Condition,
  comparisons,
  conditionVariables,
  evaluate,
  isFalse,
  isTrue,
} from '../../logic/condition.ts';
import { printLocation, printName, quoteName, type Spelling } from '../../logic/print.ts';
import { choiceNames, type Relation, substituteRelation } from '../../logic/relation.ts';
import { simplify } from '../../logic/simplify.ts';
import { constant, type Term, termVariables, variable } from '../../logic/term.ts';
import type { Model, Transition } from '../../model/model.ts';
import type { Predicate } from '../../model/predicate.ts';
import { isSet, rangeSort, type Sort } from '../../model/sort.ts';
import { variableDivisions } from '../../model/step.ts';
import { outside } from '../../model/values/bounds.ts';
import { enumValuesOf } from '../../model/values/names.ts';
import { printSort } from '../../model/values/value.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import { MAX_ZERO_DIVISOR_CASES } from '../../syntax/limits.ts';
import { Sharing } from './write/sharing.ts';
import { casesWithoutZeroDivisor } from './write/total.ts';

/** Text, with the terms and conditions in it still to be printed. */
type Line = readonly (string | Condition | Term)[];

/** The model as `.its` text, with the same runs and the same names for formulas to use. */
export function writeIts(model: Model): string {
  if (model.text !== undefined) return model.text;
  if (model.processes.length > 0) throw new Error('a model with processes has lost its text');
  const { variables, scope } = model;
  const values = enumValuesOf(model.sorts?.values() ?? []);
  const taken = new Set(
    [variables, scope?.aliases?.keys(), scope?.defines?.keys(), values.keys()].flatMap((names) => [...(names ?? [])]),
  );
  const types = typesOf(model);
  const data = dataLines(model, types, values);
  const steps = model.transitions.flatMap((transition) => transitionLines(transition, types, taken));
  const sharing = new Sharing(
    spellingOf(types),
    (name) => fresh(name, taken),
    (name) => !taken.has(name),
  );
  for (const piece of [...data, ...steps].flat()) if (typeof piece !== 'string') sharing.count(piece);
  const print = (line: Line): string =>
    line.map((piece) => (typeof piece === 'string' ? piece : sharing.print(piece))).join('');
  const sections = [
    model.notes.map((note) => `// ${note.replace(/\s+/g, ' ')}`),
    data.map(print),
    controlLines(model),
    steps.map(print),
  ];
  sections.splice(2, 0, sharing.defines);
  const blocks = sections.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return `${blocks.join('\n\n')}\n`;
}

function fresh(name: string, taken: ReadonlySet<string>): string {
  return taken.has(name) ? fresh(`${name}_`, taken) : name;
}

/** Where a name is declared, an index would give it a size. */
function printNew(name: string): string {
  const printed = printName(name);
  return printed === name && !/^\w+(\[\d+\](?=\.))?(\.\w+)*$/.test(name) ? quoteName(name) : printed;
}

const printPlace = (name: string): string => (name.endsWith(']') ? quoteName(name) : printLocation(name));

/** Booleans, and the ranges that each transition plainly keeps. Stating another would leave `well-formed` a proof to find. */
function typesOf({ sorts, transitions }: Model): Map<string, Sort> {
  const types = new Map(
    [...(sorts ?? [])].map(([name, sort]) => [name, sort.kind === 'bool' ? sort : rangeSort(sort.low, sort.high)]),
  );
  for (let size = Infinity; types.size < size; ) {
    size = types.size;
    for (const { guard, update } of transitions) {
      for (const [name, term] of update) {
        if (types.get(name)?.kind !== 'range') continue;
        const leaves = outside(term, types.get(name)!, (other) => types.get(other));
        if (!isFalse(leaves) && !isFalse(simplify(and(guard, leaves)))) types.delete(name);
      }
    }
  }
  return types;
}

function spellingOf(types: ReadonlyMap<string, Sort>): Spelling {
  const isBool = (name: string | undefined): name is string => types.get(name ?? '')?.kind === 'bool';
  return {
    name: (name) => (isBool(name) ? `(if ${printName(name)} then 1 else 0)` : printName(name)),
    comparison(atom: Comparison): string | undefined {
      const [name, ...others] = termVariables(atom.term);
      if (!isBool(name) || others.length > 0) return undefined;
      const [unset, set] = [0n, 1n].map((value) => evaluate(atom, new Map([[name, value]])));
      return unset === set ? String(set) : (set ? '' : '!') + printName(name);
    },
  };
}

function predicateLine(predicate: Predicate): Line {
  switch (predicate.kind) {
    case 'at':
      return [`at(${printLocation(predicate.location)})`];
    case 'terminated':
      return ['terminated'];
    case 'not':
      return ['!(', ...predicateLine(predicate.operand), ')'];
    case 'all':
    case 'some': {
      const symbol = predicate.kind === 'all' ? ' && ' : ' || ';
      return predicate.parts.flatMap((part, i) => [i === 0 ? '(' : `${symbol}(`, ...predicateLine(part), ')']);
    }
    default:
      return [predicate];
  }
}

const valueFor = (term: Term, sort: Sort | undefined): Term | Condition => (sort?.kind === 'bool' ? isSet(term) : term);

function dataLines(
  { variables, init, scope }: Model,
  types: ReadonlyMap<string, Sort>,
  values: ReturnType<typeof enumValuesOf>,
): Line[] {
  if (comparisons(init).some(({ term }) => variableDivisions(term).length > 0)) {
    throw new InputError('The initial condition divides by a variable, which .its cannot express.');
  }
  const typed = (name: string): string => printNew(name) + (types.has(name) ? `: ${printSort(types.get(name))}` : '');
  const lines: Line[] = variables.length > 0 ? [[`var ${variables.map(typed).join(', ')}`]] : [];
  const declared = new Set(variables);
  const define = (name: string, meaning: Line): void => {
    if (!declared.has(name)) lines.push([`define ${printNew(name)} = `, ...meaning]);
    declared.add(name);
  };
  for (const [alias, name] of scope?.aliases ?? []) define(alias, [printName(name)]);
  for (const [name, meaning] of scope?.defines ?? []) {
    if (meaning.kind === 'predicate') define(name, predicateLine(meaning.predicate));
    else if (meaning.kind === 'term') define(name, [valueFor(meaning.term, meaning.sort)]);
  }
  for (const [name, readings] of values) {
    const [value, ...others] = new Set(readings.values());
    if (others.length === 0 && !name.startsWith('#')) define(name, [constant(value!)]);
  }
  return isTrue(init) ? lines : [...lines, ['init ', init]];
}

function controlLines({ locations, start, discard, transitions, scope }: Model): string[] {
  const list = (names: readonly string[]): string => names.map(printPlace).join(', ');
  const labels = [...(scope?.locationAliases ?? [])];
  const mentioned = new Set([start, discard, ...transitions.flatMap(({ from, to }) => [from, to])]);
  const isolated = locations.filter((location) => !mentioned.has(location));
  // A label needs a location, so one that has none gets a location that nothing reaches.
  const nowhere = fresh('nowhere', new Set([...locations, ...labels.map(([name]) => name)]));
  if (labels.some(([, members]) => members.length === 0)) isolated.push(nowhere);
  return [
    `start ${printPlace(start)}`,
    ...(discard === undefined ? [] : [`discard ${printPlace(discard)}`]),
    ...(isolated.length === 0 ? [] : [`location ${list(isolated)}`]),
    ...labels.map(([name, members]) => `label ${printPlace(name)} = ${list(members) || nowhere}`),
  ];
}

function transitionLines(transition: Transition, types: ReadonlyMap<string, Sort>, taken: ReadonlySet<string>): Line[] {
  const lines: Line[] = [];
  for (const relation of casesWithoutZeroDivisor(transition)) {
    if (lines.length === MAX_ZERO_DIVISOR_CASES) {
      const message = `Its possible zero divisors split this transition into more than ${MAX_ZERO_DIVISOR_CASES} cases.`;
      throw new InputError(message, transition.span);
    }
    lines.push([`${printPlace(transition.from)} -> ${printPlace(transition.to)}`, ...clauses(relation, types, taken)]);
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
      `${i === 0 ? ' do' : ','} ${printName(name)} := `,
      free.has(name) ? 'any' : valueFor(term, types.get(name)),
    ],
  );
  return [
    names.length === 0 ? '' : ` choose ${names.join(', ')}`,
    ...(isTrue(guard) ? [] : [' when ', guard]),
    ...assignments,
  ];
}
