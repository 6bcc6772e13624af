// The functions of formulas and `.its`. A define of the same name hides one, so none is reserved.

import { compare } from '../../logic/condition.ts';
import { conditional, negate, ZERO } from '../../logic/term.ts';
import type { Reference } from '../../syntax/expression.ts';
import type { Range } from '../../syntax/lexer.ts';
import { quote } from '../../syntax/suggest.ts';
import type { Resolver } from '../resolve.ts';
import type { Macro } from '../scope.ts';
import { ACTION_FUNCTIONS } from './actions.ts';
import { type Builtin, type Call, operand, operandsOf } from './arguments.ts';
import { QUEUE_FUNCTIONS } from './queues.ts';
import { select } from './reference.ts';
import { asMemberOf } from './typing.ts';
import { logical, scalar, type Value } from './value.ts';

function extreme(operator: '<=' | '>='): Builtin {
  return (resolver, call) => {
    const terms = operandsOf(resolver, call, Math.max(2, call.operands.length)).map((part) => resolver.term(part));
    return scalar(terms.reduce((a, b) => resolver.expansion.term(conditional(compare(a, operator, b), a, b), call)));
  };
}

function at(resolver: Resolver, call: Call): Value {
  const [written, ...others] = call.operands;
  if ((written?.kind !== 'name' && written?.kind !== 'number') || others.length > 0) {
    throw resolver.error('at(…) takes one location. Put a name with unusual characters in backticks.', call);
  }
  const reference =
    written.kind === 'name' ? written : { ...written, kind: 'name' as const, head: written.digits, path: [] };
  return atLocation(resolver, reference, (location) => logical({ kind: 'at', location }));
}

export function atLocation(
  resolver: Resolver,
  reference: Reference & Range,
  meaning: (location: string) => Value,
): Value {
  const names = resolver.names.native!;
  return resolver.defined(() =>
    select(resolver, reference, (name) => {
      const location = names.location(name);
      if (location === undefined) throw resolver.unknown('location', name, names.knownLocations(), reference);
      return meaning(location);
    }),
  );
}

const BUILTINS = new Map<string, Builtin>(
  Object.entries({
    at,
    min: extreme('<='),
    max: extreme('>='),
    abs(resolver, call): Value {
      const term = resolver.term(operandsOf(resolver, call, 1)[0]!);
      return scalar(conditional(compare(term, '>=', ZERO), term, negate(term)));
    },
    ...QUEUE_FUNCTIONS,
    ...ACTION_FUNCTIONS,
  } satisfies Record<string, Builtin>),
);

/** What other languages call them. */
const HABITS = new Map(
  Object.entries({
    'push(q, v)': ['append', 'enqueue', 'send'],
    'pop(q)': ['tail', 'dequeue'],
    'len(q)': ['length', 'size'],
    'head(q)': ['front', 'first', 'peek'],
    'len(q) == 0': ['empty', 'isempty'],
    'len(q) > 0': ['nempty'],
    'len(q) == N': ['full'],
    'len(q) < N': ['nfull'],
    'if c then a else b': ['ite'],
    'count(i in 0..N-1, p)': ['cardinality', 'count'],
    'sum(i in 0..N-1, t)': ['sum'],
    'forall(i in 0..N-1, p)': ['all'],
    "any, or 'choose d: 1..3'": ['nondet', 'oneof', 'random', 'rand', 'select'],
  }).flatMap(([spelling, habits]) => habits.map((habit) => [habit, spelling] as const)),
);

function applied(resolver: Resolver, macro: Macro, call: Call): Value {
  const values = operandsOf(resolver, call, macro.parameters.length).map((part, i) => {
    const [type, given] = [macro.parameters[i], operand(resolver, part)];
    const sort = type === 'int' ? undefined : type;
    return type === undefined ? given[0] : scalar(asMemberOf(resolver, sort, given, `passes ${call.name}`), sort);
  });
  resolver.expansion.instances(1, call);
  return resolver.use(macro.apply(values, { expansion: resolver.expansion, range: call }), call);
}

export function callValue(resolver: Resolver, call: Call): Value {
  const { native } = resolver.names;
  const unsupported = `The function ${quote(call.name)} is not supported.`;
  if (native === undefined) {
    const term = resolver.names.call?.(call);
    if (term === undefined) throw resolver.error(unsupported, call);
    return scalar(term);
  }
  return select(resolver, call.callee, (name) => {
    const macro = native.macro(name, call);
    if (macro !== undefined) return applied(resolver, macro, call);
    const builtin = BUILTINS.get(name);
    if (builtin !== undefined) return builtin(resolver, call);
    if (native.action(name, call) !== undefined) {
      throw resolver.error(`${quote(name)} is an action. Put taken(…) or enabled(…) around it.`, call);
    }
    const method = name.replace(/.*\./, '').toLowerCase();
    const habit = HABITS.get(method) ?? (BUILTINS.has(method) ? `${method}(…)` : undefined);
    const advice =
      habit === undefined
        ? resolver.suggestion(name, [...BUILTINS.keys(), ...(resolver.names.known?.() ?? [])])
        : ` Write ${habit}.`;
    throw resolver.error(unsupported + advice, call);
  });
}
