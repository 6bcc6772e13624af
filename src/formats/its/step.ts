import { all, and, type Condition, compare, isFalse, isTrue, not, TRUE } from '../../logic/condition.ts';
import { choice } from '../../logic/relation.ts';
import { substitute, substituteTerm } from '../../logic/substitute.ts';
import { conditional, ONE, type Substitution, type Term, variable, ZERO } from '../../logic/term.ts';
import { conditionVariables, mentions, termMentions, termVariables } from '../../logic/variables.ts';
import type { Expansion } from '../../model/expansion.ts';
import type { NamedValue } from '../../model/model.ts';
import { isOfStep, observationOf, TERMINATED } from '../../model/observation.ts';
import { conditionWhere, locationsOf, type Predicate } from '../../model/predicate.ts';
import { Resolver, termDefinition } from '../../model/resolve.ts';
import type { Definition } from '../../model/scope.ts';
import { inSort, rangeSort, type Sort } from '../../model/sort.ts';
import { definedStep, type Step } from '../../model/step.ts';
import { INT } from '../../model/types/type.ts';
import { boundsOf } from '../../model/values/bounds.ts';
import type { Fault } from '../../model/values/faults.ts';
import type { Value } from '../../model/values/value.ts';
import { quote } from '../../syntax/suggest.ts';
import type { Declarations } from './declarations.ts';
import type { Context } from './symbols.ts';
import type { Clauses, Local } from './syntax.ts';
import { sortOfType } from './types.ts';
import { Updates } from './updates.ts';

/** Where a run that goes on is: what `at(…)` says there of each location or label. */
export type Place = (location: string) => Condition;

/** How an attempt at a step can leave a type. */
export interface Mishap {
  readonly choices: number;
  /** That no divisor is zero. */
  readonly possible: Condition;
  /** In the order of evaluation. */
  readonly faults: readonly Fault[];
}

/** One transition, or an action for one value of each parameter. */
export interface WrittenStep {
  /** Whether its guard has an `at(…)`. */
  readonly asks: boolean;
  /** Whether anything in it was checked against a type. */
  readonly isChecked: boolean;
  /** Of the choices that have a constant type. */
  readonly sorts: ReadonlyMap<string, Sort>;
  readonly chosen: readonly NamedValue[];
  /** It is not simplified, and its guard excludes every fault. */
  step(place: Place): Step;
  mishap(place: Place): Mishap;
}

function valuesAt(names: Iterable<string>, place: Place): Substitution {
  const values = new Map<string, Term>();
  for (const name of names) {
    const observation = observationOf(name);
    if (name === TERMINATED) values.set(name, ZERO);
    else if (observation?.kind === 'at') values.set(name, conditional(place(observation.subject), ONE, ZERO));
  }
  return values;
}

export function placed(predicate: Predicate, place: Place): Condition {
  const condition = conditionWhere(predicate, place);
  return substitute(condition, valuesAt(conditionVariables(condition), place));
}

function placedTerm(term: Term, place: Place): Term {
  return substituteTerm(term, valuesAt(termVariables(term), place));
}

export function refuseUnknownNames(faults: readonly Fault[]): void {
  const refusal = faults.find(({ isUnknownName }) => isUnknownName)?.refusal;
  if (refusal !== undefined) throw refusal();
}

/** What keeps a chosen value in its type. The ends of a range need not be constant here. */
function domainOf(resolver: Resolver, value: Term, { domain }: Local): { sort?: Sort; bound: Condition } {
  if (domain?.high === undefined) {
    const sort = domain && sortOfType(resolver, domain);
    return { sort, bound: sort === undefined ? TRUE : inSort(value, sort) };
  }
  const [low, high] = [resolver.term(domain.low), resolver.term(domain.high)];
  const [least, most] = [boundsOf(low, resolver.sortOf).low, boundsOf(high, resolver.sortOf).high];
  const sort =
    typeof least !== 'bigint' || typeof most !== 'bigint' || least > most ? undefined : rangeSort(least, most);
  return { sort, bound: and(compare(value, '>=', low), compare(value, '<=', high)) };
}

export function writtenStep(
  declarations: Declarations,
  context: Context,
  rule: Clauses,
  parameters: ReadonlyMap<string, Value>,
  expansion: Expansion = declarations.expansion,
): WrittenStep {
  const names = declarations.names(context);
  const [chosen, sorts] = [new Map<string, Definition>(), new Map<string, Sort>()];
  const resolver = new Resolver(expansion, {
    lookup: (name, range) => chosen.get(name) ?? names.lookup(name, range),
    known: () => [...chosen.keys(), ...names.known!()],
    native: { ...names.native, sortOf: (name) => sorts.get(name) ?? names.native.sortOf(name) },
  });
  resolver.bound = parameters;
  const bounds: Condition[] = [];
  const early: Fault[] = [];
  const under = (premise: Condition, faults: readonly Fault[]): Fault[] =>
    faults.map((fault) => ({ ...fault, when: and(premise, fault.when) })).filter(({ when }) => !isFalse(when));
  for (const local of rule.choices) {
    const { name } = local;
    if (parameters.has(name.text) || resolver.names.lookup(name.text, name) !== undefined || name.text === 'any') {
      throw expansion.error(`${quote(name.text)} already has a meaning. A chosen value needs a new name.`, name);
    }
    const own = choice(chosen.size);
    const { sort, bound } = domainOf(resolver, variable(own), local);
    early.push(...under(all(bounds), resolver.faults.take()));
    bounds.push(bound);
    if (sort !== undefined) sorts.set(own, sort);
    chosen.set(name.text, termDefinition(variable(own), sort));
  }
  const guard = rule.guard === undefined ? TRUE : resolver.predicate(rule.guard);
  const inGuard = resolver.faults.take();
  let choices = chosen.size;
  const updates = new Updates(declarations, context, resolver, () => variable(choice(choices++)));
  for (const assignment of rule.assignments) updates.add(assignment);
  const [update, inUpdates] = [updates.result(), resolver.faults.take()];
  const reached = resolver.flattened(guard);
  const faults = [...early, ...under(all(bounds), [...inGuard, ...under(and(reached, ...updates.bounds), inUpdates)])];
  refuseUnknownNames(faults);
  const safe = all([
    ...bounds,
    ...updates.bounds,
    ...[...early, ...inGuard, ...inUpdates].map(({ when }) => not(when)),
  ]);
  if (
    mentions(safe, isOfStep) ||
    mentions(reached, isOfStep) ||
    [...update.values()].some((term) => termMentions(term, isOfStep))
  ) {
    throw expansion.error(
      "This uses a define that speaks of a step, through x' or taken(…). Only a property can.",
      rule,
    );
  }
  const divisorsAt = (place: Place): Term[] =>
    [...new Set(resolver.divisors)].map((divisor) => placedTerm(divisor, place));
  const isControl = (name: string): boolean => name.startsWith('#control ');
  return {
    asks: locationsOf(guard).size > 0 || mentions(reached, isControl),
    isChecked: resolver.faults.checked,
    sorts,
    chosen: [...chosen.keys()].map((name, i) => ({
      name,
      type: sorts.get(choice(i)) ?? INT,
      cells: [variable(choice(i))],
    })),
    step(place): Step {
      const written = placed(expansion.predicate(guard, rule), place);
      const values = new Map([...update].map(([name, term]) => [name, placedTerm(term, place)]));
      return definedStep(
        { choices, guard: isTrue(safe) ? written : and(written, placed(safe, place)), update: values },
        divisorsAt(place),
      );
    },
    mishap: (place) => ({
      choices,
      possible: all(divisorsAt(place).map((divisor) => compare(divisor, '!=', ZERO))),
      faults: faults.map((fault) => ({
        ...fault,
        when: placed(fault.when, place),
        subject: fault.subject && placedTerm(fault.subject, place),
      })),
    }),
  };
}
