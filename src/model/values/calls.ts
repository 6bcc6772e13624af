// The functions of formulas and `.its`. A define of the same name hides one, so none is reserved.

import { all, and, type Condition, compare, some, TRUE } from '../../logic/condition.ts';
import {
  addConstant,
  conditional,
  constant,
  constantValue,
  negate,
  type Term,
  variable,
  ZERO,
} from '../../logic/term.ts';
import type { Expression, ExpressionOf, Reference } from '../../syntax/expression.ts';
import type { Range } from '../../syntax/lexer.ts';
import { quote } from '../../syntax/suggest.ts';
import { takenOf } from '../observation.ts';
import type { Resolver } from '../resolve.ts';
import type { ActionFamily, Macro } from '../scope.ts';
import { isSet } from '../sort.ts';
import { select } from './reference.ts';
import { asKindOf, asMemberOf, asQueue, type Operand } from './typing.ts';
import { blankOf, logical, type QueueValue, scalar, type Value } from './value.ts';

type Call = ExpressionOf<'call'>;
type Builtin = (resolver: Resolver, call: Call) => Value;

function operandsOf(resolver: Resolver, call: Call, count: number): Expression[] {
  if (call.operands.length === count) return call.operands;
  const wanted = `${count} argument${count === 1 ? '' : 's'}`;
  throw resolver.error(`${quote(call.name)} takes ${wanted}, and has ${call.operands.length} here.`, call);
}

function operand(resolver: Resolver, expression: Expression): Operand {
  return [resolver.value(expression, 'predicate'), expression];
}

function extreme(operator: '<=' | '>='): Builtin {
  return (resolver, call) => {
    const terms = operandsOf(resolver, call, Math.max(2, call.operands.length)).map((part) => resolver.term(part));
    return scalar(terms.reduce((a, b) => resolver.expansion.term(conditional(compare(a, operator, b), a, b), call)));
  };
}

function nonEmpty(resolver: Resolver, call: Call, verb: string): QueueValue {
  const [written] = operandsOf(resolver, call, 1);
  const queue = asQueue(resolver, operand(resolver, written!));
  const text = resolver.spelt(written!);
  resolver.faults.add({ when: compare(queue.length, '<=', ZERO), describe: () => `${verb} ${text}, which is empty` });
  return queue;
}

function push(resolver: Resolver, call: Call): Value {
  const [first, second] = operandsOf(resolver, call, 2);
  const queue = asQueue(resolver, operand(resolver, first!));
  const { length, items, sort } = queue;
  const text = resolver.spelt(first!);
  const value = asMemberOf(resolver, sort, operand(resolver, second!), `pushes onto ${text}`);
  const when = compare(length, '>=', constant(BigInt(items.length)));
  resolver.faults.add({ when, describe: () => `pushes onto ${text}, which is full` });
  resolver.expansion.instances(items.length, call);
  const placed = (item: Term, i: number): Term => conditional(compare(length, '==', constant(BigInt(i))), value, item);
  return { ...queue, length: addConstant(length, 1n), items: items.map(placed) };
}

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
    len: (resolver, call) => scalar(asQueue(resolver, operand(resolver, operandsOf(resolver, call, 1)[0]!)).length),
    head(resolver, call): Value {
      const { items, sort } = nonEmpty(resolver, call, 'reads the head of');
      return scalar(items[0]!, sort);
    },
    pop(resolver, call): Value {
      const queue = nonEmpty(resolver, call, 'pops');
      return {
        ...queue,
        length: addConstant(queue.length, -1n),
        items: [...queue.items.slice(1), blankOf(queue.sort)],
      };
    },
    push,
    taken: ofAction(({ name }, resolver, range) => {
      resolver.needSteps(range);
      return isSet(variable(takenOf(name)));
    }),
    enabled: ofAction(({ enabled }, { expansion }, range) => enabled({ expansion, range })),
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
