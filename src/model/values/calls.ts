// The functions of formulas and `.its`. A define of the same name hides one, so none is reserved.

import { compare } from '../../logic/condition.ts';
import { conditional, negate, ZERO } from '../../logic/term.ts';
import type { Reference } from '../../syntax/expression.ts';
import { FUNCTION_HABITS } from '../../syntax/habits.ts';
import type { Range } from '../../syntax/lexer.ts';
import { quote } from '../../syntax/suggest.ts';
import type { Macro } from '../scope.ts';
import { ACTION_FUNCTIONS } from './actions.ts';
import { type Builtin, type Call, operand, operandsOf } from './arguments.ts';
import { converted } from './cast.ts';
import { sizeOfCollection } from './collections.ts';
import type { Environment } from './environment.ts';
import { asCollection } from './kinds.ts';
import { membersOf } from './members.ts';
import { extremum } from './quantifier.ts';
import { exampleOf } from './records.ts';
import { select } from './reference.ts';
import { SEQUENCE_FUNCTIONS } from './sequences.ts';
import { asNumber } from './typing.ts';
import { logical, scalar, type Value } from './value.ts';

/** Of its arguments, or of the elements of its one argument. */
function extreme(name: 'min' | 'max'): Builtin {
  const operator = name === 'min' ? '<=' : '>=';
  return (env, call) => {
    const [whole] = call.operands.length === 1 ? operand(env, call.operands[0]!) : [];
    if (whole?.kind === 'collection' || whole?.kind === 'seq') {
      const options = membersOf(whole).map(
        ({ when, value }) => [when, asNumber(env, [value, call.operands[0]!, true])] as const,
      );
      return scalar(extremum(env, name, options, call));
    }
    const terms = operandsOf(env, call, Math.max(2, call.operands.length)).map((part) => env.term(part));
    return scalar(terms.reduce((a, b) => env.expansion.term(conditional(compare(a, operator, b), a, b), call)));
  };
}

function at(env: Environment, call: Call): Value {
  const [written, ...others] = call.operands;
  if ((written?.kind !== 'name' && written?.kind !== 'number') || others.length > 0) {
    throw env.error('at(…) takes one location. Put a name with unusual characters in backticks.', call);
  }
  const reference =
    written.kind === 'name' ? written : { ...written, kind: 'name' as const, head: written.digits, path: [] };
  return atLocation(env, reference, (location) => logical({ kind: 'at', location }));
}

export function atLocation(
  env: Environment,
  reference: Reference & Range,
  meaning: (location: string) => Value,
): Value {
  const names = env.names.native!;
  return env.defined(() =>
    select(env, reference, (name) => {
      const location = names.location(name);
      if (location === undefined) throw env.unknown('location', name, names.knownLocations(), reference);
      return meaning(location);
    }),
  );
}

const BUILTINS = new Map<string, Builtin>(
  Object.entries({
    at,
    min: extreme('min'),
    max: extreme('max'),
    abs(env, call): Value {
      const term = env.term(operandsOf(env, call, 1)[0]!);
      return scalar(conditional(compare(term, '>=', ZERO), term, negate(term)));
    },
    size(env, call): Value {
      const given = operand(env, operandsOf(env, call, 1)[0]!);
      return scalar(given[0].kind === 'seq' ? given[0].length : sizeOfCollection(env, asCollection(env, given), call));
    },
    ...SEQUENCE_FUNCTIONS,
    ...ACTION_FUNCTIONS,
  } satisfies Record<string, Builtin>),
);

/** The arguments of a call, each in the type of its parameter. */
export function argumentsOf(env: Environment, macro: Macro, call: Call): Value[] {
  const purpose = { whole: `passes ${call.name}`, part: `passes ${call.name}` };
  return operandsOf(env, call, macro.parameters.length).map((part, i) => {
    const [type, given] = [macro.parameters[i], operand(env, part)];
    return type === undefined ? given[0] : converted(env, type, given, purpose);
  });
}

function applied(env: Environment, macro: Macro, call: Call): Value {
  const { mark } = env.faults;
  const values = argumentsOf(env, macro, call);
  env.expansion.instances(1, call);
  return env.after(mark, () =>
    env.use(macro.apply(values, { expansion: env.expansion, range: call }, env.anySortOf), call),
  );
}

export function callValue(env: Environment, call: Call): Value {
  const { native } = env.names;
  const unsupported = `The function ${quote(call.name)} is not supported.`;
  if (native === undefined) {
    const term = env.names.call?.(call);
    if (term === undefined) throw env.error(unsupported, call);
    return scalar(term);
  }
  return select(env, call.callee, (name) => {
    const macro = native.macro(name, call);
    if (macro !== undefined) return applied(env, macro, call);
    const builtin = BUILTINS.get(name);
    if (builtin !== undefined) return builtin(env, call);
    if (native.action(name, call) !== undefined) {
      throw env.error(`${quote(name)} is an action. Put taken(…) or enabled(…) around it.`, call);
    }
    const [built] = native.constructors(name, call);
    if (built !== undefined) throw env.error(`Fields are named. Write ${exampleOf(built.variant)}.`, call);
    const method = name.replace(/.*\./, '').toLowerCase();
    const habit = FUNCTION_HABITS.get(method) ?? (BUILTINS.has(method) ? `${method}(…)` : undefined);
    const advice =
      habit === undefined
        ? env.suggestion(name, [...BUILTINS.keys(), ...(env.names.known?.() ?? [])])
        : ` Write ${habit}.`;
    throw env.error(unsupported + advice, call);
  });
}
