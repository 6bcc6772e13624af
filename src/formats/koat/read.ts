import { all, type Condition, compare, TRUE } from '../../logic/condition.ts';
import { choice } from '../../logic/relation.ts';
import { type Term, variable } from '../../logic/term.ts';
import { Expansion } from '../../model/expansion.ts';
import type { Model, Transition } from '../../model/model.ts';
import { namePositions } from '../../model/positions.ts';
import { Resolver, termDefinition } from '../../model/resolve.ts';
import { stepOf } from '../../model/step.ts';
import type { Source } from '../../syntax/source.ts';
import { quote } from '../../syntax/suggest.ts';
import { type KoatRule, type KoatSyntax, parseKoat } from './parse.ts';

/** Reads KoAT's rules. The variables of the model are the argument positions. */
export function readKoat(source: Source): Model {
  const file = parseKoat(source);
  const expansion = new Expansion(source);
  const arities = aritiesOf(file, expansion);
  const sides = file.rules.map(({ left }) => ({ location: left.location.text, names: left.operands }));
  const { variables, scope } = namePositions(sides, file.start, arities);
  return {
    variables,
    locations: [...new Set([file.start, ...arities.keys()])],
    start: file.start,
    init: TRUE,
    transitions: file.rules.map((rule) => transitionOf(rule, variables, expansion)),
    processes: [],
    scope,
    notes: [],
  };
}

function aritiesOf({ rules }: KoatSyntax, expansion: Expansion): Map<string, number> {
  const arities = new Map<string, number>();
  for (const { location, operands } of rules.flatMap((rule) => [rule.left, rule.right])) {
    const arity = arities.get(location.text) ?? operands.length;
    if (arity !== operands.length) {
      const message = `${quote(location.text)} has ${operands.length} arguments here, but ${arity} before.`;
      throw expansion.error(message, location);
    }
    arities.set(location.text, arity);
  }
  return arities;
}

/** Names are local to the rule. One that is not on the left is chosen anew each time that the rule fires. */
function transitionOf(rule: KoatRule, variables: readonly string[], expansion: Expansion): Transition {
  const bound = new Map<string, Term>();
  const conditions: Condition[] = [];
  for (const [position, name] of rule.left.operands.entries()) {
    const value = variable(variables[position]!);
    if (bound.has(name)) conditions.push(compare(bound.get(name)!, '==', value));
    else bound.set(name, value);
  }
  let choices = 0;
  const resolver = new Resolver(expansion, {
    lookup: (name) => {
      if (!bound.has(name)) bound.set(name, variable(choice(choices++)));
      return termDefinition(bound.get(name)!);
    },
  });
  const update = new Map(rule.right.operands.map((operand, i) => [variables[i]!, resolver.term(operand)]));
  if (rule.guard !== undefined) conditions.push(resolver.condition(rule.guard));
  return {
    ...expansion.guarded(rule, () => stepOf({ choices, guard: all(conditions), update }, resolver.divisors)),
    from: rule.left.location.text,
    to: rule.right.location.text,
    span: expansion.source.span(rule.start, rule.end),
  };
}
