// The initial condition. What leaves a type here would remove initial states with no step to blame, so it is refused.

import { all, type Condition, compare, conjuncts, FALSE, isFalse, some } from '../../logic/condition.ts';
import { constantValue, type Term, variable } from '../../logic/term.ts';
import { conditionVariables, mentions } from '../../logic/variables.ts';
import type { Expansion } from '../../model/expansion.ts';
import { isOfStep } from '../../model/observation.ts';
import type { Predicate } from '../../model/predicate.ts';
import type { Resolver } from '../../model/resolve.ts';
import type { Sort } from '../../model/sort.ts';
import { outside } from '../../model/values/bounds.ts';
import { printSort } from '../../model/values/value.ts';
import type { Range } from '../../syntax/lexer.ts';
import { isImpossible } from '../relational/satisfy.ts';
import type { Declarations } from './declarations.ts';
import { type Place, placed } from './step.ts';
import type { Cell } from './symbols.ts';
import { isOfType, partsFor, partsOf } from './types.ts';

/** What one declaration says of the first state. */
export interface Demand {
  readonly condition: Condition;
  readonly undefinedWhen: Condition;
  readonly range: Range;
}

/** The resolver has read the predicate, and nothing else. */
export function demandOf(resolver: Resolver, predicate: Predicate, range: Range, start: Place): Demand {
  const faults = resolver.faults.refuseConstants();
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

export function firstValue(
  declarations: Declarations,
  { name, declaration, context, initial, type }: Cell,
  start: Place,
): Demand {
  const own = type(declaration.name);
  const parts = partsOf(name, own);
  const terms = parts.map(([part]) => variable(part));
  const written =
    initial ?? (own.capacity === undefined ? undefined : { ...declaration.name, kind: 'list' as const, items: [] });
  if (written === undefined || declarations.isFree(written, context))
    return { condition: isOfType(terms, own), undefinedWhen: FALSE, range: declaration.name };
  const resolver = declarations.initResolver(context);
  const values = partsFor(resolver, own, written, name);
  for (const [i, value] of values.entries()) checkInitial(resolver, value, parts[i]![1], written);
  const equations = terms.map((term, i) => compare(term, '==', values[i]!));
  // `var a: 0..3 = b, b: 0..3 = a` would otherwise bound neither.
  const bounds = values.every((value) => constantValue(value) !== undefined) ? [] : [isOfType(terms, own)];
  return demandOf(resolver, all([...equations, ...bounds]), written, start);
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
    const problem = 'At the start, an index, a queue or an argument here may be outside its bounds.';
    throw expansion.error(`${problem} Rule that out with a type, or with another 'init'.`, range);
  }
  return all(demands.map(({ condition }) => condition));
}
