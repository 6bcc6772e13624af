import { compare, TRUE } from '../../logic/condition.ts';
import { type Term, variable } from '../../logic/term.ts';
import type { Model, Transition } from '../../model/model.ts';
import { namePositions } from '../../model/positions.ts';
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

interface Call {
  readonly location: string;
  readonly operands: readonly SExpression[];
}

interface Rule {
  readonly command: SExpression;
  readonly left: Call;
  readonly right: Call;
  readonly guard?: SExpression;
}

/** The number of arguments of each location. */
type Arities = ReadonlyMap<string, number>;

/** The last sort after `->` is the result's, so `(-> Int Int)` has one argument. */
function readArity(source: Source, sort: SExpression): number {
  const sorts = headOf(sort) === '->' ? itemsOf(source, sort, '(-> Int …)').slice(1) : [sort];
  const other = sorts.length === 0 ? sort : sorts.find((part) => !isSymbol(part, 'Int'));
  if (other !== undefined) refuse(source, other, `The sort ${excerpt(source, other)} is not supported. Use Int.`);
  return sorts.length - 1;
}

function readCall(source: Source, call: SExpression, arities: Arities): Call {
  const [head = call, ...operands] = call.kind === 'list' ? call.items : [call];
  const location = nameOf(source, head);
  const arity = arities.get(location) ?? refuse(source, head, `'${location}' is no location declared with 'fun'.`);
  if (operands.length !== arity) {
    refuse(source, call, `'${location}' is declared with ${arity} arguments, but has ${operands.length} here.`);
  }
  const nested = operands.find((operand) => arities.has(headOf(operand) ?? ''));
  if (nested !== undefined) refuse(source, nested, 'A location inside an argument (a call) is not supported.');
  return { location, operands };
}

function readRule(source: Source, command: SExpression, arities: Arities): Rule {
  const [, left, right, ...attributes] = itemsOf(source, command, '(rule left right)');
  if (right === undefined) refuse(source, command, 'A rule needs a left and a right side.');
  const values = new Map<string, SExpression>();
  for (let i = 0; i < attributes.length; i += 2) {
    const [key, value] = [attributes[i]!, attributes[i + 1]];
    if (key.kind !== 'other' || ![':guard', ':cost', ':var'].includes(key.text)) {
      refuse(
        source,
        key,
        `The attribute ${excerpt(source, key)} is not supported. A rule takes :guard, :cost and :var.`,
      );
    }
    if (value === undefined || values.has(key.text)) refuse(source, key, `${key.text} needs exactly one value.`);
    values.set(key.text, value);
  }
  if (values.has(':var')) integerNames(source, itemsOf(source, values.get(':var')!, '((name Int) …)'));
  const guard = values.get(':guard');
  return { command, left: readCall(source, left!, arities), right: readCall(source, right, arities), guard };
}

function readCommands(source: Source): { arities: Arities; start: string; rules: Rule[] } {
  const arities = new Map<string, number>();
  const rules: SExpression[] = [];
  let entry: SExpression | undefined;
  for (const command of readSExpressions(source)) {
    const items = itemsOf(source, command, 'a command such as (rule …)');
    const head = headOf(command);
    if (head === 'rule') rules.push(command);
    else if (head === 'fun') {
      const [, name, sort] = itemsOf(source, command, '(fun name (-> Int … Int))', 3);
      if (arities.has(nameOf(source, name!))) refuse(source, name!, `${excerpt(source, name!)} is declared twice.`);
      arities.set(nameOf(source, name!), readArity(source, sort!));
    } else if (head === 'entrypoint') {
      if (entry !== undefined) refuse(source, command, 'A model has only one entrypoint.');
      entry = itemsOf(source, command, '(entrypoint location)', 2)[1];
    } else if (head === 'format' || head === 'theory') {
      const wanted = head === 'format' ? 'LCTRS' : 'Ints';
      if (!isSymbol(items[1], wanted)) {
        refuse(source, command, `${excerpt(source, command)} is not supported. Only (${head} ${wanted}) is.`);
      }
    } else if (head !== 'meta-info') {
      refuse(source, items[0] ?? command, `The command ${excerpt(source, items[0] ?? command)} is not supported.`);
    }
  }
  if (entry === undefined) refuse(source, { start: 0, end: 0 }, 'Name the start location with (entrypoint location).');
  const start = nameOf(source, entry);
  if (!arities.has(start)) refuse(source, entry, `'${start}' is no location declared with 'fun'.`);
  return { arities, start, rules: rules.map((command) => readRule(source, command, arities)) };
}

/** Any undeclared name is a variable, so what only looks like one must not pass for an arbitrary value. */
function checkVariable(source: Source, name: string, at: SExpression, arities: Arities): void {
  if (arities.has(name)) refuse(source, at, `The location '${name}' cannot stand for an integer.`);
  if (name === 'true' || name === 'false') refuse(source, at, 'Expected an integer, not a condition.');
  if (/[-+*/<>=]/.test(name) && source.text[at.start] !== '|') {
    refuse(
      source,
      at,
      `'${name}' would be one name. Write the operator first, as in (- x 1), or put |bars| around it.`,
    );
  }
}

function translateRule(
  source: Source,
  translator: Translator,
  { command, left, right, guard }: Rule,
  variables: readonly string[],
  arities: Arities,
): Transition {
  const relation = translator.draft(command, (draft) => {
    const terms = new Map<string, Term>();
    const lookup: Names = (name, at) => {
      if (!terms.has(name)) {
        checkVariable(source, name, at, arities);
        terms.set(name, draft.choose());
      }
      return terms.get(name)!;
    };
    for (const [i, operand] of left.operands.entries()) {
      const value = variable(variables[i]!);
      if (operand.kind === 'list') refuse(source, operand, 'The arguments on the left must be names or numbers.');
      if (operand.kind === 'symbol' && !terms.has(operand.text)) {
        checkVariable(source, operand.text, operand, arities);
        terms.set(operand.text, value);
      } else draft.require(compare(value, '==', translator.integer(operand, draft, lookup)));
    }
    if (guard !== undefined) translator.require(guard, draft, lookup);
    const values = right.operands.map((operand) => translator.integer(operand, draft, lookup));
    return draft.finish(new Map(values.map((value, i) => [variables[i]!, value])));
  });
  return { ...relation, from: left.location, to: right.location, span: source.span(command.start, command.end) };
}

export function readAri(source: Source): Model {
  const { arities, start, rules } = readCommands(source);
  const heads = rules.map(({ left }) => ({
    location: left.location,
    names: left.operands.map((operand) => (operand.kind === 'symbol' ? operand.text : undefined)),
  }));
  const { variables, scope } = namePositions(heads, start, arities);
  const translator = new Translator(source);
  return {
    variables,
    locations: [...arities.keys()],
    start,
    init: TRUE,
    transitions: rules.map((rule) => translateRule(source, translator, rule, variables, arities)),
    processes: [],
    scope,
    notes: [],
  };
}
