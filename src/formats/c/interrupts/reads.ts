// A read of what a handler may change takes a step of its own, and the rest of the expression uses a temporary.

import { FALSE, TRUE } from '../../../logic/condition.ts';
import { isChoice } from '../../../logic/relation.ts';
import { substitute } from '../../../logic/substitute.ts';
import { type Substitution, type Term, variable } from '../../../logic/term.ts';
import { conditionVariables, termMentions, termVariables } from '../../../logic/variables.ts';
import { apply, load } from '../lower/access.ts';
import { variableOf } from '../lower/cells.ts';
import type { Context } from '../lower/context.ts';
import { newPoint } from '../lower/graph.ts';
import { type Aggregate, isPointer, type Lvalue, type Operand, type Scalar } from '../lower/operand.ts';
import { INVALID } from '../memory/addresses.ts';
import type { Storage } from '../memory/storage.ts';
import type { Place } from '../place.ts';
import { LONG_LONG, rangeOf } from '../types/integer.ts';
import type { Type } from '../types/type.ts';
import { plain } from '../values/value.ts';
import { isStatusRegister, readStatus } from './mask.ts';
import type { SharedRead } from './thread.ts';
import { type Bits, mixed, overlaps, type Part, partsOf, termOf, wordsOf } from './words.ts';

/** A temporary that only one inlined copy of one access uses. */
export function holder(context: Context, at: Place, purpose: string, type: Type): Storage {
  const { running, memory, stack, preemption } = context;
  const key = preemption!.thread.keyOf(stack.at(-1)!, at, purpose);
  return memory.temporary(key, running, running.name, 'value', type);
}

/** The variables that are accessed as neither `volatile` nor atomic. */
export function unprotectedAmong({ variables }: Context, type: Type, names: readonly string[]): string[] {
  const isProtected = ({ isVolatile, isAtomic }: Type): boolean => isVolatile === true || isAtomic === true;
  const isPlain = (name: string): boolean => !isProtected(variables.cells.get(name)!.type);
  return isProtected(type) ? [] : names.filter(isPlain);
}

/** Adds a step ahead of the reads that have just been met, so that it puts no order among them and the next. */
function beforeReads<Result>(context: Context, translate: () => Result): Result {
  const batch = context.preemption!.batches.at(-1);
  if (batch?.after !== context.here) return translate();
  batch.before.jump = undefined;
  context.here = batch.before;
  const result = translate();
  batch.before = context.here;
  context.enter(batch.after);
  return result;
}

/** The same objects. An input that selects among them is stored first, as several steps may need it. */
export function pinned(context: Context, lvalue: Lvalue, at: Place): Lvalue {
  if (!context.preemption?.thread.higher.length) return lvalue;
  const inputs = new Set(lvalue.options.flatMap(({ when }) => [...conditionVariables(when)].filter(isChoice)));
  if (inputs.size === 0) return lvalue;
  const writes = [...inputs].map((name, i) => {
    const type = { ...LONG_LONG, signed: (context.variables.ranges.get(name)?.low ?? -1n) < 0n };
    return { cell: holder(context, at, `input ${i}`, type), when: TRUE, value: plain(type, variable(name)) };
  });
  const names = beforeReads(context, () => apply(context, at, { writes, fails: FALSE }));
  const held = new Map([...inputs].map((name, i) => [name, variable(names[i]!)]));
  const options = lvalue.options.map(({ when, object }) => ({ when: substitute(when, held), object }));
  return { type: lvalue.type, options, fails: substitute(lvalue.fails, held) };
}

interface Held extends Part {
  readonly name: string;
  /** As the temporary has it. */
  readonly copy: Scalar;
}

function hold(context: Context, part: Part, tears: boolean, purpose: string, at: Place): Held {
  const { value, index } = part;
  const cell = holder(context, at, `${purpose} ${index}`, value.type);
  const name = variableOf(context, cell, at);
  const term = variable(name);
  if (!isPointer(value))
    return { ...part, name, copy: plain(value.type, term, value.fails, rangeOf(value.type, context.platform)) };
  const targets = new Set([...value.targets, ...(tears ? [INVALID] : [])]);
  context.memory.targets.add(context.setsOf(cell)!, cell, targets);
  return { ...part, name, copy: { ...value, term, targets } };
}

/** The first step reads everything, so that no temporary keeps an old value. Each of these then reads one word again. */
function laterSteps(context: Context, parts: readonly Held[], words: readonly Bits[]): Substitution[] {
  return words.slice(1).map((word, i) => {
    const anew = (part: Held): Scalar =>
      overlaps(part, words[i]!) ? mixed(context, part.copy, part, word) : part.value;
    return new Map(parts.filter((part) => overlaps(part, word)).map((part) => [part.name, termOf(anew(part))]));
  });
}

function enqueue(context: Context, read: SharedRead): void {
  const { batches, reads } = context.preemption!;
  if (batches.at(-1)?.after !== context.here) {
    const [before, after] = [newPoint(), newPoint()];
    context.enter(before);
    context.enter(after);
    batches.push({ before, after, reads: [] });
  }
  batches.at(-1)!.reads.push(read);
  reads.push(read);
  context.effects.races = true;
}

/** Reads these parts of an object of `type` as one access, and gives the value of each. */
export function readParts(context: Context, type: Type, parts: readonly Part[], purpose: string, at: Place): Scalar[] {
  const { thread, earlier } = context.preemption!;
  const isSeen = (name: string): boolean => thread.sees(name);
  const shared = parts.filter(({ value }) => termMentions(termOf(value), isSeen));
  if (shared.length === 0) return parts.map(({ value }) => value);
  const words = type.isAtomic ? [] : wordsOf(context, shared);
  const tears = (part: Part): boolean => words.filter((word) => overlaps(part, word)).length > 1;
  const held = shared.map((part) => hold(context, part, tears(part), purpose, at));
  const whole = new Map<string, Term>(held.map(({ name, value }) => [name, termOf(value)]));
  const variables = [...new Set([...whole.values()].flatMap((term) => [...termVariables(term)].filter(isSeen)))];
  enqueue(context, {
    at,
    span: context.spanAt(at),
    function: context.running.name,
    access: { kind: 'read', variables, into: held.length === 1 ? held[0]!.name : undefined },
    unprotected: unprotectedAmong(context, type, variables),
    whole,
    orders: words.length > 1 ? [words, words.toReversed()].map((order) => laterSteps(context, held, order)) : [],
    earlier,
  });
  return parts.map((part) => held[shared.indexOf(part)]?.copy ?? part.value);
}

/** What the program gets by reading an lvalue. */
export function fetch(context: Context, given: Lvalue, at: Place): Operand {
  if (isStatusRegister(context, given)) return readStatus(context, at);
  if (!context.preemption?.thread.higher.length) return load(context, given, at);
  const value = load(context, pinned(context, given, at), at);
  const parts = partsOf(value, at);
  const values = readParts(context, given.type, parts, 'read', at);
  if (value.type.kind !== 'struct') return values[0]!;
  const read = new Map(parts.map(({ index }, i) => [index, values[i]!]));
  return { ...value, parts: (value as Aggregate).parts.map((_, index) => read.get(index)) } as Aggregate;
}

/** Translates two operands, the second of which C evaluates after the first, as in `&&`. */
export function inSequence<First, Second>(
  { preemption }: Context,
  first: () => First,
  second: (value: First) => Second,
): [First, Second] {
  const [count, outer = []] = [preemption?.reads.length, preemption?.earlier];
  const value = first();
  if (preemption === undefined) return [value, second(value)];
  preemption.earlier = [...outer, ...preemption.reads.slice(count)];
  try {
    return [value, second(value)];
  } finally {
    preemption.earlier = outer;
  }
}
