// The functions of sequences, which are also queues.

import { type Condition, compare, isFalse, not, TRUE } from '../../logic/condition.ts';
import { add, addConstant, conditional, constant, subtract, type Term, ZERO } from '../../logic/term.ts';
import type { Range } from '../../syntax/lexer.ts';
import type { Bounded } from '../types/type.ts';
import { type Builtin, type Call, operand, operandsOf } from './arguments.ts';
import { boundsOf } from './bounds.ts';
import { capacityAdvice, converted } from './cast.ts';
import { chooseValue } from './choice.ts';
import type { Environment } from './environment.ts';
import { asSequence } from './kinds.ts';
import { blankRow, isBelow } from './slots.ts';
import { fromCells, storedCells } from './stored.ts';
import type { Operand } from './typing.ts';
import { type Sequence, scalar, type Value } from './value.ts';

const is = (term: Term, value: number): Condition => compare(term, '==', constant(BigInt(value)));

function typeOf({ stored }: Sequence): Bounded | undefined {
  return stored?.type as Bounded | undefined;
}

/** The first of the options whose test holds, or else the last. */
function firstOf(env: Environment, options: readonly (readonly [Condition, Value])[], range: Range): Value {
  const open = options.filter(([test], i) => i === options.length - 1 || !isFalse(test));
  env.expansion.operations(open.length, range);
  return open.slice(0, -1).reduceRight((later, [test, value]) => {
    return env.expansion.value(chooseValue(env, test, [value, range, true], [later, range, true]), range);
  }, open.at(-1)![1]);
}

/** In the type of `like`, if it has one. The items are then of that type, and blank from `length` on. */
function sequence(like: Sequence, length: Term, items: readonly Value[]): Value {
  const type = typeOf(like);
  if (type === undefined) return { kind: 'seq', length, items };
  const [rows, blank] = [items.map(storedCells), blankRow(type.element)];
  return fromCells(type, [length, ...like.items.flatMap((_, i) => rows[i] ?? blank)]);
}

/** What a stored sequence has past its length, as a list of one. Another may have anything there. */
function padding(like: Sequence): Value[] {
  const element = typeOf(like)?.element;
  return element === undefined ? [] : [fromCells(element, blankRow(element))];
}

export function concatenation(env: Environment, left: Operand, right: Operand): Sequence {
  const [a, b] = [asSequence(env, left), asSequence(env, right)];
  env.expansion.operations(8 * (a.items.length + b.items.length) * b.items.length, right[1]);
  const at = (position: number): Value => {
    const options = b.items.flatMap((item, j): [Condition, Value][] =>
      j <= position && position - j <= a.items.length ? [[is(a.length, position - j), item]] : [],
    );
    const own = a.items[position];
    return firstOf(env, own === undefined ? options : [[isBelow(position, a.length), own], ...options], right[1]);
  };
  const items = Array.from({ length: a.items.length + b.items.length }, (_, position) => at(position));
  return { kind: 'seq', length: add(a.length, b.length), items };
}

function nonEmpty(env: Environment, call: Call, verb: string): Sequence {
  const [written] = operandsOf(env, call, 1);
  const queue = asSequence(env, operand(env, written!));
  const text = env.spelt(written!);
  if (queue.items.length === 0)
    throw env.error(`${env.shown(written!)} is always empty. If it is a parameter, state its type.`, written!);
  env.faults.add({ when: compare(queue.length, '<=', ZERO), describe: () => `${verb} ${text}, which is empty` });
  return queue;
}

function push(env: Environment, call: Call): Value {
  const [first, second] = operandsOf(env, call, 2);
  const [left, right] = [operand(env, first!), operand(env, second!)];
  const queue = asSequence(env, left);
  const [{ length, items }, type] = [queue, typeOf(queue)];
  if (type === undefined)
    return concatenation(env, left, [{ kind: 'seq', length: constant(1n), items: [right[0]] }, second!]);
  const action = `pushes onto ${env.spelt(first!)}`;
  const value = converted(env, type.element, right, { whole: action, part: action });
  const when = compare(length, '>=', constant(BigInt(items.length)));
  env.faults.add({ when, describe: () => `${action}, which is full. ${capacityAdvice(type)}` });
  env.expansion.instances(items.length, call);
  const placed = items.map((item, i) =>
    firstOf(
      env,
      [
        [is(length, i), value],
        [not(is(length, i)), item],
      ],
      call,
    ),
  );
  return sequence(queue, addConstant(length, 1n), placed);
}

/** The sequence, the number that is asked for, and how many items that is. */
function withCount(env: Environment, call: Call): [Sequence, asked: Term, count: Term] {
  const [first, second] = operandsOf(env, call, 2);
  const [queue, asked] = [asSequence(env, operand(env, first!)), env.term(second!)];
  const atMost = conditional(compare(asked, '<', queue.length), asked, queue.length);
  const isNatural = boundsOf(asked, env.sortOf).low >= 0;
  return [
    queue,
    asked,
    env.expansion.term(isNatural ? atMost : conditional(compare(asked, '<=', ZERO), ZERO, atMost), call),
  ];
}

export const SEQUENCE_FUNCTIONS: Record<string, Builtin> = {
  len: (env, call) => scalar(asSequence(env, operand(env, operandsOf(env, call, 1)[0]!)).length),
  head: (env, call) => nonEmpty(env, call, 'reads the head of').items[0]!,
  last(env, call): Value {
    const { length, items } = nonEmpty(env, call, 'reads the last item of');
    return firstOf(
      env,
      items.map((item, i) => [is(length, i + 1), item]),
      call,
    );
  },
  pop(env, call): Value {
    const queue = nonEmpty(env, call, 'pops');
    return sequence(queue, addConstant(queue.length, -1n), queue.items.slice(1));
  },
  push,
  take(env, call): Value {
    const [queue, asked, count] = withCount(env, call);
    const rest = padding(queue).map((blank) => [TRUE, blank] as const);
    return sequence(
      queue,
      count,
      queue.items.map((item, i) => firstOf(env, [[isBelow(i, asked), item], ...rest], call)),
    );
  },
  drop(env, call): Value {
    const [queue, asked, count] = withCount(env, call);
    const from = (i: number): Value => {
      const later = [...queue.items.slice(i), ...padding(queue)];
      return firstOf(
        env,
        later.map((item, k) => [not(isBelow(k, asked)), item]),
        call,
      );
    };
    return sequence(
      queue,
      subtract(queue.length, count),
      queue.items.map((_, i) => from(i)),
    );
  },
};
