import { all, and, type Condition, isFalse, some, TRUE } from '../../logic/condition.ts';
import { variable } from '../../logic/term.ts';
import type { InputError } from '../../syntax/diagnostic.ts';
import type { Range } from '../../syntax/lexer.ts';
import { quote } from '../../syntax/suggest.ts';
import { takenOf } from '../observation.ts';
import type { ActionFamily } from '../scope.ts';
import { isSet } from '../sort.ts';
import { type Builtin, operand, operandsOf } from './arguments.ts';
import { constantText } from './constants.ts';
import type { Environment } from './environment.ts';
import { equal } from './equality.ts';
import { select } from './reference.ts';
import { logical } from './value.ts';

/** `taken` and `enabled`, whose argument is an action with or without arguments of its own. */
function ofAction(
  holds: (instance: ActionFamily['instances'][number], env: Environment, range: Range) => Condition,
): Builtin {
  return (env, call) => {
    const [action] = operandsOf(env, call, 1);
    if (action?.kind !== 'name' && action?.kind !== 'call') {
      throw env.error(`${call.name}(…) takes an action, as in ${call.name}(send) or ${call.name}(send(2)).`, call);
    }
    const names = env.names.native!;
    const reference = action.kind === 'call' ? action.callee : action;
    return env.defined(() =>
      select(env, reference, (name) => {
        const family = names.action(name, reference);
        if (family === undefined) throw env.unknown('action', name, names.knownActions(), reference);
        const written = action.kind === 'call' ? operandsOf(env, action, family.arity) : [];
        const given = written.map((part) => operand(env, part));
        const possible = family.instances
          .map((instance) => ({
            instance,
            meant: all(given.map((each, i) => equal(env, [instance.arguments[i]!, action], each))),
          }))
          .filter(({ meant }) => !isFalse(meant));
        if (possible.length === 0 && given.some(([value]) => constantText(value) !== undefined)) {
          const missing = `${name}(${written.map((part) => env.spelt(part)).join(', ')})`;
          const refusal = (): InputError => env.error(`There is no action ${quote(missing)}.`, action);
          env.faults.add({ when: TRUE, describe: () => `asks for ${missing}, which is no action`, refusal });
        }
        env.expansion.instances(possible.length, call);
        return logical(some(possible.map(({ instance, meant }) => and(meant, holds(instance, env, call)))));
      }),
    );
  };
}

export const ACTION_FUNCTIONS: Record<string, Builtin> = {
  taken: ofAction(({ name }, env, range) => {
    env.needSteps(range);
    return isSet(variable(takenOf(name)));
  }),
  enabled: ofAction(({ enabled }, { expansion }, range) => enabled({ expansion, range })),
};
