import { all, and, type Condition, compare, FALSE, isFalse, isTrue, not, TRUE } from '../../logic/condition.ts';
import { type Term, ZERO } from '../../logic/term.ts';
import { mentions, termMentions } from '../../logic/variables.ts';
import { isControl } from '../../model/control.ts';
import { Expansion } from '../../model/expansion.ts';
import type { NamedValue, WrittenTransition } from '../../model/model.ts';
import { isOfStep } from '../../model/observation.ts';
import { isCondition, locationsOf } from '../../model/predicate.ts';
import { Resolver } from '../../model/resolve.ts';
import type { Sort } from '../../model/sort.ts';
import { definedStep, type Step } from '../../model/step.ts';
import type { Type } from '../../model/types/type.ts';
import { castUnchecked } from '../../model/values/cast.ts';
import type { Fault } from '../../model/values/faults.ts';
import { typeFor } from '../../model/values/inference.ts';
import type { Value } from '../../model/values/value.ts';
import type { Name } from '../../syntax/expression.ts';
import { quote } from '../../syntax/suggest.ts';
import { Cases, Choices, type Chosen } from './choices.ts';
import type { Declarations } from './declarations.ts';
import { type Place, placed, placedTerm } from './places.ts';
import type { Context } from './symbols.ts';
import type { Clauses, Let } from './syntax.ts';
import { Updates } from './updates.ts';

/** How an attempt at a step can leave a type. */
export interface Mishap {
  readonly choices: number;
  /** That no divisor is zero. */
  readonly possible: Condition;
  /** In the order of evaluation. */
  readonly faults: readonly Fault[];
}

/** One transition, or an action for one value of each parameter. It may stand for one element of what it chooses from. */
export interface WrittenStep {
  readonly rule: Clauses;
  /** Whether its guard has an `at(…)`. */
  readonly asks: boolean;
  /** Whether anything in it was checked against a type. */
  readonly isChecked: boolean;
  /** Of the choices that have a constant type. */
  readonly sorts: ReadonlyMap<string, Sort>;
  /** It is not simplified, and its guard excludes every fault. */
  step(place: Place): Step;
  mishap(place: Place): Mishap;
  locals(place: Place): Omit<WrittenTransition, 'step'>;
  /** For reading a part of it again, at no cost to the model's limits. */
  resolver(withChosen: boolean): Resolver;
}

export function refuseUnknownNames(faults: readonly Fault[]): void {
  const refusal = faults.find(({ isUnknownName }) => isUnknownName)?.refusal;
  if (refusal !== undefined) throw refusal();
}

/** What is left of a step that has nothing to choose from. */
const NOTHING = { letsBeforeGuard: [], guard: undefined, letsAfterGuard: [], assignments: [] };

function under(premise: Condition, faults: readonly Fault[]): Fault[] {
  return faults.map((fault) => ({ ...fault, when: and(premise, fault.when) })).filter(({ when }) => !isFalse(when));
}

function checkNew(resolver: Resolver, name: Name, what: string): void {
  if (
    resolver.local(name.text) === undefined &&
    resolver.names.lookup(name.text, name) === undefined &&
    name.text !== 'any'
  )
    return;
  throw resolver.error(`${quote(name.text)} already has a meaning. ${what} needs a new name.`, name);
}

function bindLets(resolver: Resolver, lets: readonly Let[]): void {
  for (const { name, value } of lets) {
    checkNew(resolver, name, "A 'let'");
    resolver.chosen.set(name.text, { kind: 'let', definition: resolver.definition(value) });
  }
}

/** `undefined` if it is not the first of its cases, which is read for its errors, and plainly does nothing. */
function writtenStep(
  declarations: Declarations,
  context: Context,
  whole: Clauses,
  parameters: ReadonlyMap<string, Value>,
  { expansion, choices, isFirst }: { expansion: Expansion; choices: Choices; isFirst: boolean },
): WrittenStep | undefined {
  const names = declarations.names(context);
  const native = { ...names.native, sortOf: (name: string) => choices.sorts.get(name) ?? names.native.sortOf(name) };
  const resolverOn = (own: Expansion): Resolver =>
    Object.assign(new Resolver(own, { ...names, native }), { bound: parameters });
  const resolver = resolverOn(expansion);
  const bounds: Condition[] = [];
  const early: Fault[] = [];
  const chosen: Chosen[] = [];
  for (const local of whole.choices) {
    checkNew(resolver, local.name, 'A chosen value');
    const own = resolver.under(all(bounds), () => choices.choose(resolver, local));
    early.push(...resolver.faults.take());
    bounds.push(own?.when ?? FALSE);
    if (own === undefined) break;
    chosen.push(own);
    resolver.chosen.set(local.name.text, own.value);
  }
  const rule: Clauses = chosen.length === whole.choices.length ? whole : { ...whole, ...NOTHING };
  const inDomains = resolver.divisors.length;
  bindLets(resolver, rule.letsBeforeGuard);
  const guard = rule.guard === undefined ? TRUE : resolver.predicate(rule.guard);
  const inGuard = resolver.faults.take();
  if (!isFirst && isCondition(guard) && isFalse(guard) && early.length + inGuard.length === 0) return undefined;
  bindLets(resolver, rule.letsAfterGuard);
  const updates = new Updates(declarations, context, resolver, choices);
  const [update, inUpdates] = [updates.of(rule.assignments), resolver.faults.take()];
  resolver.restrictDivisors(inDomains, () => all(early.map(({ when }) => not(when))));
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
  expansion.predicate(guard, rule);
  const divisorsAt = (place: Place): Term[] =>
    [...new Set(resolver.divisors)].map((divisor) => placedTerm(divisor, place));
  const again = (withChosen: boolean): Resolver => {
    const other = resolverOn(new Expansion(expansion.source));
    if (withChosen) for (const [name, value] of resolver.chosen) other.chosen.set(name, value);
    return other;
  };
  return {
    rule,
    asks: locationsOf(guard).size > 0 || mentions(reached, isControl),
    isChecked: resolver.faults.checked,
    sorts: choices.sorts,
    resolver: again,
    step(place): Step {
      const written = placed(guard, place);
      const values = new Map([...update].map(([name, term]) => [name, placedTerm(term, place)]));
      const relation = {
        choices: choices.count,
        guard: isTrue(safe) ? written : and(written, placed(safe, place)),
        update: values,
      };
      return definedStep(relation, divisorsAt(place));
    },
    mishap: (place) => ({
      choices: choices.count,
      possible: all(divisorsAt(place).map((divisor) => compare(divisor, '!=', ZERO))),
      faults: faults.map((fault) => ({
        ...fault,
        when: placed(fault.when, place),
        subject: fault.subject && placedTerm(fault.subject, place),
      })),
    }),
    locals(place) {
      const reader = again(false);
      const named = (name: string, value: Value, type: Type): NamedValue => ({
        name,
        type,
        cells: castUnchecked(reader, type, [value, rule]).map((cell) => placedTerm(cell, place)),
      });
      return {
        parameters: [...parameters].map(([name, value]) => named(name, value, typeFor(reader, [value]))),
        chosen: chosen.map(({ value, type }, i) => named(rule.choices[i]!.name.text, value, type())),
      };
    },
  };
}

export function writtenSteps(
  declarations: Declarations,
  context: Context,
  rule: Clauses,
  parameters: ReadonlyMap<string, Value>,
  expansion: Expansion = declarations.expansion,
): WrittenStep[] {
  const [cases, steps] = [new Cases(), [] as WrittenStep[]];
  do {
    const isFirst = steps.length === 0;
    if (!isFirst) expansion.instances(1, rule);
    const step = writtenStep(declarations, context, rule, parameters, {
      expansion,
      choices: new Choices(cases),
      isFirst,
    });
    if (step !== undefined) steps.push(step);
  } while (cases.advance());
  return steps;
}
