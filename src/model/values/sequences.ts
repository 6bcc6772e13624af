// The functions of sequences, which are also queues.

import { type Condition, compare, isFalse, not } from '../../logic/condition.ts';
import { add, addConstant, conditional, constant, subtract, type Term, ZERO } from '../../logic/term.ts';
import type { Range } from '../../syntax/lexer.ts';
import type { Bounded } from '../types/type.ts';
import { type Builtin, type Call, operand, operandsOf } from './arguments.ts';
import { capacityAdvice, converted } from './cast.ts';
import { chooseValue } from './choice.ts';
import type { Environment } from './environment.ts';
import { asSequence } from './kinds.ts';
import { blanked, blankRow, isBelow } from './slots.ts';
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

/** In the type of `like`, if it has one. The items are then of that type, and if `isBlank`, blank from `length` on. */
function sequence(like: Sequence, length: Term, items: readonly Value[], isBlank: boolean): Value {
  const type = typeOf(like);
  if (type === undefined) return { kind: 'seq', length, items };
  const run = { size: length, rows: items.map(storedCells) };
  const [{ rows }, blank] = [isBlank ? run : blanked(type.element, run), blankRow(type.element)];
  return fromCells(type, [length, ...like.items.flatMap((_, i) => rows[i] ?? blank)]);
}

export function concatenation(env: Environment, left: Operand, right: Operand): Sequence {
  const [a, b] = [asSequence(env, left), asSequence(env, right)];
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
  return sequence(queue, addConstant(length, 1n), placed, true);
}

/** The sequence, and the number between 0 and its length that is nearest to the second argument. */
function withCount(env: Environment, call: Call): [Sequence, Term] {
  const [first, second] = operandsOf(env, call, 2);
  const [queue, count] = [asSequence(env, operand(env, first!)), env.term(second!)];
  const atMost = conditional(compare(count, '<', queue.length), count, queue.length);
  return [queue, env.expansion.term(conditional(compare(count, '<=', ZERO), ZERO, atMost), call)];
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
    return sequence(queue, addConstant(queue.length, -1n), queue.items.slice(1), true);
  },
  push,
  take(env, call): Value {
    const [queue, count] = withCount(env, call);
    env.expansion.operations(queue.stored?.cells.length ?? 0, call);
    return sequence(queue, count, queue.items, false);
  },
  drop(env, call): Value {
    const [queue, count] = withCount(env, call);
    const { items } = queue;
    const moved = items.map((_, i) =>
      firstOf(
        env,
        items.slice(i).map((item, k) => [is(count, k), item]),
        call,
      ),
    );
    return sequence(queue, subtract(queue.length, count), moved, false);
  },
};
