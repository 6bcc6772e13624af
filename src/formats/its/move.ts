import { type Condition, TRUE } from '../../logic/condition.ts';
import { choice } from '../../logic/relation.ts';
import { type Term, variable } from '../../logic/term.ts';
import type { Expansion } from '../../model/expansion.ts';
import { conditionWhere, locationsOf } from '../../model/predicate.ts';
import { Resolver, termDefinition } from '../../model/resolve.ts';
import { definedStep, type Step } from '../../model/step.ts';
import { fullName } from '../../model/values/reference.ts';
import type { Span } from '../../syntax/source.ts';
import { quote } from '../../syntax/suggest.ts';
import type { Context, Declarations } from './declarations.ts';
import type { Rule } from './parse.ts';

/** A transition as written, between full names of locations. */
export interface WrittenMove {
  readonly from: string;
  readonly to: string;
  readonly span: Span;
  readonly rule: Rule;
  /** Whether its guard has an `at(…)`. */
  readonly asks: boolean;
  /** What it does, given the meaning of each `at(…)`. It is not simplified. */
  step(isAt: (location: string) => Condition): Step;
}

export function moveOf(rule: Rule, context: Context, declarations: Declarations, expansion: Expansion): WrittenMove {
  const names = declarations.names(context);
  const chosen = new Map<string, Term>();
  for (const name of rule.choices) {
    if (chosen.has(name.text) || names.lookup(name.text, name) !== undefined || name.text === 'any') {
      throw expansion.error(`${quote(name.text)} already has a meaning. A chosen value needs a new name.`, name);
    }
    chosen.set(name.text, variable(choice(chosen.size)));
  }
  const resolver = new Resolver(expansion, {
    ...names,
    lookup: (name, range) => (chosen.has(name) ? termDefinition(chosen.get(name)!) : names.lookup(name, range)),
    known: () => [...chosen.keys(), ...names.known!()],
  });
  const guard = rule.guard === undefined ? TRUE : resolver.predicate(rule.guard);
  const update = new Map<string, Term>();
  let choices = chosen.size;
  for (const { target, value } of rule.assignments) {
    const name = fullName(resolver, target);
    const found = declarations.find(name, context);
    if (found === undefined && !chosen.has(name)) throw resolver.unknown('variable', name, names.known!(), target);
    if (found?.kind !== 'var') {
      const what = found === undefined ? 'chosen value' : found.kind;
      throw expansion.error(`${quote(name)} is a ${what}, and only a var can be assigned.`, target);
    }
    if (update.has(found.name)) {
      throw expansion.error(`${quote(name)} is assigned twice. The updates of a transition are simultaneous.`, target);
    }
    update.set(found.name, declarations.isFree(value, context) ? variable(choice(choices++)) : resolver.term(value));
  }

  return {
    from: context.prefix + rule.from,
    to: context.prefix + rule.to,
    span: expansion.source.span(rule.start, rule.end),
    rule,
    asks: locationsOf(guard).size > 0,
    step(isAt): Step {
      const relation = { choices, guard: conditionWhere(expansion.predicate(guard, rule), isAt), update };
      return definedStep(relation, resolver.divisors);
    },
  };
}
