import type { Condition } from '../../logic/condition.ts';
import { choice, type Relation, updated } from '../../logic/relation.ts';
import { sameTerm, variable } from '../../logic/term.ts';
import { operandsOf } from '../../ltl/atoms.ts';
import { conditionAt, type Formula } from '../../ltl/formula.ts';
import { isSet } from '../../model/sort.ts';
import type { Task } from '../../product/task.ts';
import { conditionText, termText } from '../../smt/smtlib.ts';
import { flatten, LOCATION } from './flatten.ts';
import { SymbolTable } from './symbols.ts';

const OPERATORS: Partial<Record<Formula['kind'], string>> = {
  not: 'not',
  and: 'and',
  or: 'or',
  implies: '=>',
  iff: '=',
  next: 'ltl.X',
  eventually: 'ltl.F',
  always: 'ltl.G',
  until: 'ltl.U',
  release: 'ltl.R',
  'weak-until': 'ltl.W',
  previous: 'ltl.Y',
  once: 'ltl.O',
  historically: 'ltl.H',
  since: 'ltl.S',
};

function junction(operator: 'and' | 'or', parts: readonly string[], separator = ' '): string {
  return parts.length > 1 ? `(${[operator, ...parts].join(separator)})` : (parts[0] ?? String(operator === 'and'));
}

function comment(text: string): string {
  return `; ${text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ')}`;
}

/** A VMT-LIB file whose one property holds exactly if the task's does. `title` says what that is. */
export function writeVmt(task: Task, title: string): string {
  const { model, variables, locations, init, steps, property } = flatten(task);
  const table = new SymbolTable();
  const symbols = new Map(variables.map((name) => [name, table.fresh(name)]));
  const nexts = new Map(variables.map((name) => [name, table.fresh(`${name}.next`)]));
  const count = steps.reduce((most, { choices }) => Math.max(most, choices), 0);
  const inputs = Array.from({ length: count }, (_, i) => table.fresh(`choice.${i}`));
  for (const [i, input] of inputs.entries()) symbols.set(choice(i), input);

  const isBoolean = (name: string): boolean => model.sorts?.get(name)?.kind === 'bool';
  const naming = (name: string): string => (isBoolean(name) ? `(ite ${symbols.get(name)} 1 0)` : symbols.get(name)!);
  const plain = (text: string): string =>
    text
      .replace(/\((?:>=|=) \(ite ([^\s()]+) 1 0\) 1\)/g, '$1')
      .replace(/\(>= \(\* \(- 1\) \(ite ([^\s()]+) 1 0\)\) 0\)/g, '(not $1)');
  const condition = (each: Condition): string => plain(conditionText(each, naming));
  const formula = (each: Formula): string =>
    each.kind in OPERATORS
      ? `(${[OPERATORS[each.kind], ...operandsOf(each).map(formula)].join(' ')})`
      : condition(conditionAt(each, null));
  const relation = (step: Relation): string => {
    const assignments = variables.map((name) => {
      const term = updated(step, name);
      if (sameTerm(term, variable(name))) return `(= ${nexts.get(name)} ${symbols.get(name)})`;
      return `(= ${nexts.get(name)} ${isBoolean(name) ? condition(isSet(term)) : plain(termText(term, naming))})`;
    });
    return junction('and', [condition(step.guard), ...assignments]);
  };
  const define = (name: string, sort: string, term: string, annotation: string): string =>
    `(define-fun ${table.fresh(name)} () ${sort} (! ${term} ${annotation}))`;
  const meanings = (name: string): string[] => {
    const sort = model.sorts?.get(name);
    const names = name === LOCATION ? locations.entries() : sort?.kind === 'enum' ? (sort.names ?? []) : [];
    const pairs = [...names].map(([value, text]) => `${value} is ${text ?? 'terminated'}`);
    return pairs.length === 0 ? [] : [comment(pairs.join(', '))];
  };

  return [
    comment(title),
    ...variables.flatMap((name) => {
      const [symbol, next, sort] = [symbols.get(name)!, nexts.get(name)!, isBoolean(name) ? 'Bool' : 'Int'];
      const declarations = `(declare-fun ${symbol} () ${sort}) (declare-fun ${next} () ${sort})`;
      return [...meanings(name), declarations, define(`${name}.pair`, sort, symbol, `:next ${next}`)];
    }),
    ...inputs.map((input) => `(declare-fun ${input} () Int)`),
    define('init', 'Bool', condition(init), ':init true'),
    define('trans', 'Bool', junction('or', steps.map(relation), '\n  '), ':trans true'),
    define('property', 'Bool', formula(property.formula), `:${property.kind}-property 0`),
    '(assert true)\n',
  ].join('\n');
}
