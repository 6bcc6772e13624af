import { all, comparisons, conjuncts, isComparison, isTrue } from '../../logic/condition.ts';
import { printLocation, printName } from '../../logic/print.ts';
import { constant } from '../../logic/term.ts';
import type { Model } from '../../model/model.ts';
import { isOfStep } from '../../model/observation.ts';
import type { Predicate } from '../../model/predicate.ts';
import type { Sort } from '../../model/sort.ts';
import { variableDivisions } from '../../model/step.ts';
import { printSort } from '../../model/types/type.ts';
import { enumValuesOf } from '../../model/values/names.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import { clausesOf } from './write/clauses.ts';
import { Sharing } from './write/sharing.ts';
import { fresh, type Line, printNew, printPlace, spellingOf, typesOf, valueFor } from './write/spelling.ts';

/** The model as `.its` text, with the same runs and the same names for formulas to use. */
export function writeIts(model: Model): string {
  if (model.text !== undefined) return model.text;
  if (model.processes.some(({ control }) => control)) throw new Error('a model with processes has lost its text');
  const { variables, scope } = model;
  const values = enumValuesOf([...(model.sorts?.values() ?? []), ...(scope?.types?.values() ?? [])]);
  const taken = new Set(
    [variables, scope?.aliases?.keys(), scope?.defines?.keys(), values.keys()].flatMap((names) => [...(names ?? [])]),
  );
  const types = typesOf(model);
  const data = dataLines(model, types, values);
  const steps = stepLines(model, types, taken);
  const sharing = new Sharing(
    spellingOf(types),
    (name) => fresh(name, taken),
    (name) => !taken.has(name) && !isOfStep(name),
  );
  for (const piece of [...data, ...steps].flat()) if (typeof piece !== 'string') sharing.count(piece);
  const print = (line: Line): string =>
    line.map((piece) => (typeof piece === 'string' ? piece : sharing.print(piece))).join('');
  const sections = [
    model.notes.map((note) => `// ${note.replace(/\s+/g, ' ')}`),
    data.map(print),
    keepsProcesses(model) ? [] : controlLines(model),
    steps.map(print),
  ];
  sections.splice(2, 0, sharing.defines);
  const blocks = sections.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return `${blocks.join('\n\n')}\n`;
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
  // The type already bounds a Boolean.
  const { comparison } = spellingOf(types);
  const stated = all(conjuncts(init).filter((part) => !isComparison(part) || comparison!(part) !== 'true'));
  return isTrue(stated) ? lines : [...lines, ['init ', stated]];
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

/** Whether its processes are written out. Only their fairness needs them, and .its has no discard location beside them. */
export function keepsProcesses({ processes, locations }: Model): boolean {
  return locations.length === 1 && processes.some(({ fairness }) => fairness !== 'none');
}

function stepLines(model: Model, types: ReadonlyMap<string, Sort>, taken: ReadonlySet<string>): Line[] {
  const { transitions, processes } = model;
  if (!keepsProcesses(model)) {
    return transitions.flatMap((transition) =>
      clausesOf(transition, types, taken).map((clauses) => [
        `${printPlace(transition.from)} -> ${printPlace(transition.to)}`,
        ...clauses,
      ]),
    );
  }
  // Inside a process `p`, the name `x` would mean a variable `p.x`.
  const prefixes = new Set([...taken].map((name) => name.replace(/\..*/, '')));
  return processes.flatMap(({ name, fairness }, process): Line[] => {
    const own = transitions.filter((each) => each.process === process).flatMap((each) => clausesOf(each, types, taken));
    const head = `${{ none: '', weak: 'fair ', strong: 'strong fair ' }[fairness]}process ${fresh(`process${process + 1}`, prefixes)}`;
    const actions = own.map((clauses, i) => [`  action step${i + 1}`, ...clauses]);
    return own.length === 0 ? [] : [[`${head} { // ${name}`], ...actions, ['}']];
  });
}
