import type { Condition } from '../../logic/condition.ts';
import { type Term, variable } from '../../logic/term.ts';
import type { Model, Transition } from '../../model/model.ts';
import { plainAliases } from '../../model/positions.ts';
import { MAX_EXPANSION } from '../../syntax/limits.ts';
import type { Source } from '../../syntax/source.ts';
import {
  excerpt,
  headOf,
  isSymbol,
  itemsOf,
  nameOf,
  readSExpressions,
  refuse,
  type SExpression,
} from './sexpression.ts';
import { integerNames, type Names, Translator } from './translate.ts';

/** TermComp's pushdown format, split into its parts. */
interface Script {
  readonly source: Source;
  readonly translator: Translator;
  readonly locations: ReadonlySet<string>;
  readonly definitions: ReadonlyMap<string, Definition>;
}

interface Definition {
  readonly command: SExpression;
  readonly parameters: readonly SExpression[];
  readonly body: SExpression;
}

/** How many pairs of `Loc` parameters each of the format's fixed definitions equates. */
const FIXED = new Map([
  ['cfg_init', 1],
  ['cfg_trans2', 2],
  ['cfg_trans3', 3],
]);

/** The reader assumes what the fixed definitions mean, so a file must not give them another meaning. */
function checkFixed(source: Source, name: string, pairs: number, { command, parameters, body }: Definition): void {
  const declared = parameters.map((parameter) => itemsOf(source, parameter, '(name sort)', 2));
  const names = declared.map(([parameter]) => nameOf(source, parameter!));
  const parts = headOf(body) === 'and' ? itemsOf(source, body, '(and …)').slice(1) : [];
  const equates = (part: SExpression, i: number): boolean =>
    part.kind === 'list' &&
    part.items.length === 3 &&
    ['=', names[2 * i]!, names[2 * i + 1]!].every((text, j) => isSymbol(part.items[j], text));
  const standard =
    names.length === 2 * pairs + 1 &&
    new Set(names).size === names.length &&
    declared.every(([, sort], i) => isSymbol(sort, i < 2 * pairs ? 'Loc' : 'Bool')) &&
    parts.length === pairs + 1 &&
    parts.slice(0, pairs).every(equates) &&
    isSymbol(parts[pairs], names.at(-1)!);
  if (!standard) refuse(source, command, `'${name}' differs from the format's fixed definition, which it must keep.`);
}

function readDefinition(source: Source, command: SExpression): [string, Definition] {
  const [, symbol, parameters, sort, body] = itemsOf(source, command, '(define-fun name (parameters) Bool body)', 5);
  const name = nameOf(source, symbol!);
  const definition = { command, parameters: itemsOf(source, parameters!, '(parameters)'), body: body! };
  if (FIXED.has(name)) checkFixed(source, name, FIXED.get(name)!, definition);
  else if (name !== 'init_main' && name !== 'next_main') {
    refuse(source, symbol!, `The function '${name}' is not supported. A model is init_main and next_main alone.`);
  }
  if (!isSymbol(sort, 'Bool')) refuse(source, sort!, `'${name}' must have the sort Bool.`);
  return [name, definition];
}

function readScript(source: Source): Script {
  const declared = new Map<string, SExpression>();
  const definitions = new Map<string, Definition>();
  let distinct: Set<string> | undefined;
  for (const command of readSExpressions(source)) {
    const head = headOf(command);
    const items = itemsOf(source, command, 'a command such as (declare-const …)');
    if (head === 'declare-const') {
      const [, name, sort] = itemsOf(source, command, '(declare-const name Loc)', 3);
      if (!isSymbol(sort, 'Loc')) refuse(source, command, 'Only locations can be constants. Make this a parameter.');
      if (declared.has(nameOf(source, name!))) refuse(source, name!, `${excerpt(source, name!)} is declared twice.`);
      declared.set(nameOf(source, name!), name!);
    } else if (head === 'define-fun') {
      const [name, definition] = readDefinition(source, command);
      if (definitions.has(name)) refuse(source, items[1]!, `'${name}' is defined twice.`);
      definitions.set(name, definition);
    } else if (head === 'assert') {
      if (distinct !== undefined || items.length !== 2 || headOf(items[1]) !== 'distinct') {
        refuse(source, command, "The only 'assert' supported is one (assert (distinct …)) of the locations.");
      }
      distinct = new Set();
      for (const item of itemsOf(source, items[1]!, '(distinct …)').slice(1)) {
        const name = nameOf(source, item);
        if (!declared.has(name) || distinct.has(name)) refuse(source, item, `'${name}' is undeclared or repeated.`);
        distinct.add(name);
      }
    } else if (head === 'declare-sort') {
      if (!isSymbol(items[1], 'Loc')) refuse(source, command, "The only 'declare-sort' supported is that of Loc.");
    } else if (head !== 'set-info' && head !== 'set-logic') {
      const what = items[0] ?? command;
      refuse(
        source,
        what,
        `The command ${excerpt(source, what)} is not part of TermComp's format for transition systems.`,
      );
    }
  }
  for (const [name, at] of declared.size > 1 ? declared : []) {
    if (!distinct?.has(name)) refuse(source, at, `The location '${name}' is missing from (assert (distinct …)).`);
  }
  return { source, translator: new Translator(source), locations: new Set(declared.keys()), definitions };
}

function definitionOf({ source, definitions }: Script, name: string): Definition {
  return definitions.get(name) ?? refuse(source, { start: 0, end: 0 }, `The file does not define '${name}'.`);
}

/** The parameters of one state: its `Loc`, then its integers. */
function readState(script: Script, at: SExpression, parameters: readonly SExpression[]): [string, string[]] {
  const { source, locations } = script;
  const [counter, sort] = parameters[0] ? itemsOf(source, parameters[0], '(pc Loc)', 2) : [];
  if (!isSymbol(sort, 'Loc')) refuse(source, parameters[0] ?? at, 'A state must start with its parameter of sort Loc.');
  const names = [nameOf(source, counter!), ...integerNames(source, parameters.slice(1))];
  const hiding = names.findIndex((name) => locations.has(name));
  if (hiding >= 0) refuse(source, parameters[hiding]!, `'${names[hiding]}' is both a location and a parameter.`);
  return [names[0]!, names.slice(1)];
}

/** Reads `(name counter location … condition)`, with one location for each of the `counters`. */
function readCall(script: Script, call: SExpression, name: string, counters: string[]): [string[], SExpression] {
  const { source } = script;
  if (headOf(call) === 'cfg_trans3') refuse(source, call, "'cfg_trans3' (a call with a return) is not supported.");
  const form = `(${name} ${counters.map((counter) => `${counter} location `).join('')}condition)`;
  const items = itemsOf(source, call, form, 2 * counters.length + 2);
  if (headOf(call) !== name || !counters.every((counter, i) => isSymbol(items[2 * i + 1], counter))) {
    refuse(source, call, `Expected ${form}, not ${excerpt(source, call)}.`);
  }
  definitionOf(script, name);
  const locations = counters.map((_, i) => {
    const location = nameOf(source, items[2 * i + 2]!);
    if (!script.locations.has(location)) refuse(source, items[2 * i + 2]!, `'${location}' is no declared location.`);
    return location;
  });
  return [locations, items.at(-1)!];
}

function lookupIn(source: Source, terms: ReadonlyMap<string, Term>): Names {
  return (name, at) => terms.get(name) ?? refuse(source, at, `'${name}' is no integer parameter of this function.`);
}

function readInit(script: Script, variables: readonly string[]): { start: string; init: Condition } {
  const { source, translator } = script;
  const { command, parameters, body } = definitionOf(script, 'init_main');
  const [counter, names] = readState(script, command, parameters);
  if (names.length !== variables.length) {
    refuse(source, command, `init_main has ${names.length} variables, but next_main has ${variables.length}.`);
  }
  const [[start], condition] = readCall(script, body, 'cfg_init', [counter]);
  const terms = new Map(names.map((name, i) => [name, variable(variables[i]!)]));
  const relation = translator.draft(condition, (draft) => {
    translator.require(condition, draft, lookupIn(source, terms));
    return draft.finish(new Map());
  });
  if (relation.choices > 0 || relation.zeroDivisor !== undefined) {
    refuse(source, condition, "Write the initial condition without 'exists', 'ite', 'abs' or a divisor that can be 0.");
  }
  return { start: start!, init: relation.guard };
}

export function readSmt2(source: Source): Model {
  const script = readScript(source);
  const { command, parameters, body } = definitionOf(script, 'next_main');
  if (parameters.length % 2 !== 0) refuse(source, command, 'next_main must list the old state, then the new one.');
  const half = parameters.length / 2;
  const [counter, variables] = readState(script, command, parameters.slice(0, half));
  const [nextCounter, nextNames] = readState(script, command, parameters.slice(half));
  if (new Set([counter, nextCounter, ...variables, ...nextNames]).size !== parameters.length) {
    refuse(source, command, 'The parameters of next_main must have different names.');
  }
  const calls = headOf(body) === 'or' ? itemsOf(source, body, '(or …)').slice(1) : [body];
  if (calls.length * variables.length > MAX_EXPANSION) {
    refuse(source, command, `Transitions times variables may be at most ${MAX_EXPANSION}.`);
  }
  const terms = new Map(variables.map((name) => [name, variable(name)]));
  const transitions = calls.map((call): Transition => {
    const [[from, to], condition] = readCall(script, call, 'cfg_trans2', [counter, nextCounter]);
    const relation = script.translator.draft(call, (draft) => {
      // Every new value is a choice, so one that the condition omits is arbitrary.
      for (const name of nextNames) terms.set(name, draft.choose());
      script.translator.require(condition, draft, lookupIn(source, terms));
      return draft.finish(new Map(variables.map((name, i) => [name, terms.get(nextNames[i]!)!])));
    });
    return { ...relation, from: from!, to: to!, span: source.span(call.start, call.end) };
  });
  return {
    variables,
    locations: [...script.locations],
    ...readInit(script, variables),
    transitions,
    processes: [],
    scope: { aliases: new Map(plainAliases(variables)) },
    notes: [],
  };
}
