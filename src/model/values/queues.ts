import { compare } from '../../logic/condition.ts';
import { addConstant, conditional, constant, type Term, ZERO } from '../../logic/term.ts';
import type { Resolver } from '../resolve.ts';
import { type Builtin, type Call, operand, operandsOf } from './arguments.ts';
import { asMemberOf, asQueue } from './typing.ts';
import { blankOf, type QueueValue, scalar, type Value } from './value.ts';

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

export const QUEUE_FUNCTIONS: Record<string, Builtin> = {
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
};
