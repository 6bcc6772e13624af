// The initial condition. What leaves a type here would remove initial states with no step to blame, so it is refused.

import { all, type Condition, compare, conjuncts, FALSE, isFalse, some } from '../../logic/condition.ts';
import { constantValue, type Term, variable } from '../../logic/term.ts';
import { conditionVariables, mentions } from '../../logic/variables.ts';
import type { Expansion } from '../../model/expansion.ts';
import { isOfStep } from '../../model/observation.ts';
import type { Predicate } from '../../model/predicate.ts';
import type { Resolver } from '../../model/resolve.ts';
import type { Sort } from '../../model/sort.ts';
import { cellsOf } from '../../model/types/cells.ts';
import { isScalar, printSort, sortOf } from '../../model/types/type.ts';
import { outside } from '../../model/values/bounds.ts';
import { cast, giving } from '../../model/values/cast.ts';
import { constantCells } from '../../model/values/constants.ts';
import { blankRow } from '../../model/values/slots.ts';
import { isOfType } from '../../model/values/stored.ts';
import type { Range } from '../../syntax/lexer.ts';
import { isImpossible } from '../relational/satisfy.ts';
import { initialOperand } from './cells.ts';
import { type Declarations, refuseCertain } from './declarations.ts';
import { type Place, placed } from './places.ts';
import type { Cell } from './symbols.ts';

/** What one declaration says of the first state. */
export interface Demand {
  readonly condition: Condition;
  readonly undefinedWhen: Condition;
  readonly range: Range;
}

/** The resolver has read the predicate, and nothing else. */
export function demandOf(resolver: Resolver, predicate: Predicate, range: Range, start: Place): Demand {
  const faults = refuseCertain(resolver, range);
  const condition = placed(predicate, start);
  if (mentions(condition, isOfStep)) resolver.needSteps(range);
  return { condition, undefinedWhen: placed(some(faults.map(({ when }) => when)), start), range };
}

function checkInitial(resolver: Resolver, term: Term, sort: Sort | undefined, range: Range): void {
  if (sort?.kind !== 'range' || isFalse(outside(term, sort, resolver.sortOf))) return;
  const value = constantValue(term);
  if (value !== undefined) throw resolver.error(`The value ${value} is outside ${printSort(sort)}.`, range);
  const advice = "Give what it reads a type that fits, or state the value with 'init'.";
  throw resolver.error(`${resolver.shown(range)} may be outside ${printSort(sort)}. ${advice}`, range);
}

export function firstValue(declarations: Declarations, cell: Cell, start: Place): Demand {
  const { name, declaration, context, initial } = cell;
  const type = cell.type(declaration.name);
  const parts = cellsOf(name, type);
  const terms = parts.map((part) => variable(part.variable));
  const given = (condition: Condition): Demand => ({ condition, undefinedWhen: FALSE, range: declaration.name });
  const equations = (values: readonly Term[]): Condition[] => terms.map((term, i) => compare(term, '==', values[i]!));
  if (initial === undefined && type.kind === 'seq') return given(all(equations(blankRow(type))));
  if (initial === undefined || declarations.isFree(initial, context)) return given(isOfType(type, terms));
  const resolver = declarations.initResolver(context);
  const values = cast(resolver, type, initialOperand(resolver, cell, type, initial), giving(name));
  if (isScalar(type)) checkInitial(resolver, values[0]!, sortOf(type), initial);
  // `var a: 0..3 = b, b: 0..3 = a` would otherwise bound neither.
  const bounds = constantCells(values) === undefined ? [isOfType(type, terms)] : [];
  return demandOf(resolver, all([...equations(values), ...bounds]), initial, start);
}

export function initialCondition(
  demands: readonly Demand[],
  sorts: ReadonlyMap<string, Sort>,
  expansion: Expansion,
): Condition {
  const facts = demands.flatMap(({ condition, undefinedWhen }) => (isFalse(undefinedWhen) ? conjuncts(condition) : []));
  for (const { undefinedWhen, range } of demands) {
    if (isFalse(undefinedWhen)) continue;
    const read = conditionVariables(undefinedWhen);
    const related = facts.filter((fact) => mentions(fact, (name) => read.has(name)));
    if (isImpossible(all([undefinedWhen, ...related]), sorts)) continue;
    const problem = 'At the start, an index, a value or an argument here may be outside its bounds.';
    throw expansion.error(`${problem} Rule that out with a type, or with another 'init'.`, range);
  }
  return all(demands.map(({ condition }) => condition));
}
