import { all, and, type Condition, compare, some, TRUE } from '../../logic/condition.ts';
import { constant, constantValue, variable } from '../../logic/term.ts';
import type { Range } from '../../syntax/lexer.ts';
import { quote } from '../../syntax/suggest.ts';
import { takenOf } from '../observation.ts';
import type { Resolver } from '../resolve.ts';
import type { ActionFamily } from '../scope.ts';
import { isSet } from '../sort.ts';
import { type Builtin, operand, operandsOf } from './arguments.ts';
import { select } from './reference.ts';
import { asKindOf } from './typing.ts';
import { logical } from './value.ts';

/** `taken` and `enabled`, whose argument is an action with or without arguments of its own. */
function ofAction(
  holds: (instance: ActionFamily['instances'][number], resolver: Resolver, range: Range) => Condition,
): Builtin {
  return (resolver, call) => {
    const [action] = operandsOf(resolver, call, 1);
    if (action?.kind !== 'name' && action?.kind !== 'call') {
      throw resolver.error(`${call.name}(…) takes an action, as in ${call.name}(send) or ${call.name}(send(2)).`, call);
    }
    const names = resolver.names.native!;
    const reference = action.kind === 'call' ? action.callee : action;
    return resolver.defined(() =>
      select(resolver, reference, (name) => {
        const family = names.action(name, reference);
        if (family === undefined) throw resolver.unknown('action', name, names.knownActions(), reference);
        const written = action.kind === 'call' ? operandsOf(resolver, action, family.parameters.length) : [];
        const given = written.map((part, i) => asKindOf(resolver, family.parameters[i], operand(resolver, part)));
        const constants = given.map(constantValue);
        const possible = family.instances.filter(({ values }) =>
          constants.every((value, i) => (value ?? values[i]) === values[i]),
        );
        if (possible.length === 0 && given.length > 0) {
          const missing = `${name}(${written.map((part) => resolver.spelt(part)).join(', ')})`;
          const refusal = (): ReturnType<Resolver['error']> =>
            resolver.error(`There is no action ${quote(missing)}.`, action);
          resolver.faults.add({ when: TRUE, describe: () => `asks for ${missing}, which is no action`, refusal });
        }
        resolver.expansion.instances(possible.length, call);
        const meant = (values: readonly bigint[]): Condition =>
          all(given.map((term, i) => compare(term, '==', constant(values[i]!))));
        return logical(some(possible.map((instance) => and(meant(instance.values), holds(instance, resolver, call)))));
      }),
    );
  };
}

export const ACTION_FUNCTIONS: Record<string, Builtin> = {
  taken: ofAction(({ name }, resolver, range) => {
    resolver.needSteps(range);
    return isSet(variable(takenOf(name)));
  }),
  enabled: ofAction(({ enabled }, { expansion }, range) => enabled({ expansion, range })),
};
