// A guard as its author wrote it, for saying what a run waits for.

import { compare, some } from '../../logic/condition.ts';
import { ZERO } from '../../logic/term.ts';
import { Expansion } from '../../model/expansion.ts';
import type { Conjunct } from '../../model/model.ts';
import { Resolver } from '../../model/resolve.ts';
import type { Value } from '../../model/values/value.ts';
import { childrenOf, type Expression, junctionOperands } from '../../syntax/expression.ts';
import type { Declarations } from './declarations.ts';
import { type Place, placed } from './step.ts';
import type { Context } from './symbols.ts';
import type { Clauses } from './syntax.ts';

const LOOSER_THAN_AND: readonly Expression['kind'][] = ['or', 'infix', 'if'];

function namesAny(expression: Expression, names: readonly string[]): boolean {
  if (expression.kind === 'name' && names.includes(expression.head)) return true;
  return childrenOf(expression).some((child) => namesAny(child, names));
}

/** It reads the guard again, so that only a model with a run to explain pays for it. */
export function conjunctsOf(
  declarations: Declarations,
  context: Context,
  { guard, choices }: Clauses,
  parameters: ReadonlyMap<string, Value>,
  place: Place,
): Conjunct[] {
  if (guard === undefined) return [];
  const expansion = new Expansion(declarations.expansion.source);
  const chosen = choices.map(({ name }) => name.text);
  return (guard.kind === 'and' ? junctionOperands(guard) : [guard])
    .filter((part) => !namesAny(part, chosen))
    .map((part) => {
      const resolver = new Resolver(expansion, declarations.names(context));
      resolver.bound = parameters;
      const predicate = resolver.predicate(part);
      const undefinedWhen = [
        ...resolver.faults.take().map(({ when }) => when),
        ...resolver.divisors.map((divisor) => compare(divisor, '==', ZERO)),
      ];
      return {
        text: resolver.spelt(part),
        isLoose: LOOSER_THAN_AND.includes(part.kind),
        condition: some([...undefinedWhen, predicate].map((each) => placed(each, place))),
      };
    });
}
