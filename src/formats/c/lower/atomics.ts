// An atomic operation reads and writes in one step. There is one processor, so a memory order changes nothing.

import { and, type Condition, FALSE, not, or, some } from '../../../logic/condition.ts';
import { fetch } from '../interrupts/reads.ts';
import { isShared } from '../interrupts/writes.ts';
import type { ExpressionOf } from '../parse/tree.ts';
import { type Place, refuse } from '../place.ts';
import { BOOL, integer, rangeOf } from '../types/integer.ts';
import { bytesIn, problemOf, type Type } from '../types/type.ts';
import { convert } from '../values/convert.ts';
import { unary } from '../values/operators.ts';
import { constantOf, indicator, isNonZero, literal, type Value } from '../values/value.ts';
import { apply, type Change, changeOf, load, together } from './access.ts';
import type { Context } from './context.ts';
import { converted, indeterminate, integerOf, refuseType, truthOf } from './conversions.ts';
import { evaluateAll } from './inputs.ts';
import { isPointer, type Lvalue, lvalueOf, type Operand } from './operand.ts';
import { operate } from './operations.ts';
import { dereference } from './reach.ts';

type Atomic = ExpressionOf<'atomic'>;

interface Outcome {
  readonly changes: readonly Change[];
  readonly stored: Operand;
  /** Whether a comparison succeeded. */
  readonly truth?: Condition;
}

function objectOf(context: Context, pointer: Operand, at: Place): Lvalue {
  return isPointer(pointer)
    ? dereference(context, pointer, at)
    : refuse(at, 'An atomic operation needs a pointer here.');
}

/** Signed types wrap too. */
function computed(context: Context, operator: string, type: Type, old: Operand, operand: Operand, at: Place): Operand {
  const { variables } = context;
  if (type.kind === 'pointer') {
    if (type.to.kind === 'void' || (problemOf(type.to) === undefined && bytesIn(type.to) === 1))
      return operate(context, operator, old, operand, at);
    refuse(at, 'Compilers differ on atomic arithmetic with a pointer to more than a byte, so it is not supported.');
  }
  if (type.kind !== 'integer') refuseType(type, at);
  const natural = rangeOf(type, variables) === undefined ? type : integer(type.bits, false);
  const [a, b] = [old, operand].map((each) => convert(integerOf(each, at), natural, variables));
  const result = operate(context, operator.at(-1)!, a!, b!, at) as Value;
  return convert(operator === '~&' ? unary('~', result, variables, at) : result, type, variables);
}

function onlyIf(condition: Condition, lvalue: Lvalue): Lvalue {
  return { ...lvalue, options: lvalue.options.map(({ when, object }) => ({ when: and(condition, when), object })) };
}

/** With interrupts, a weak exchange may fail for no reason, but not twice in a row, so that a loop around it ends. */
function spuriousFailure(context: Context, node: Atomic, isWeak: Operand): { fails: Condition; changes: Change[] } {
  const { running, preemption, memory } = context;
  const weak = truthOf(context, isWeak, node.at);
  if (!preemption?.thread.higher.length || constantOf(weak) === 0n) return { fails: FALSE, changes: [] };
  const last = lvalueOf(memory.temporary(node.operands, running, running.name, 'value', BOOL));
  const [chosen, before] = [indeterminate(context, BOOL), load(context, last, node.at)] as [Value, Value];
  const fails = and(isNonZero(weak), isNonZero(chosen), not(isNonZero(before)));
  return { fails, changes: [changeOf(context, last, indicator(fails, FALSE, BOOL), node.at)] };
}

function outcomeOf(
  context: Context,
  node: Atomic,
  target: Lvalue,
  old: Operand,
  [first, second, third]: readonly Operand[],
): Outcome {
  const { operator, at } = node;
  const typed = (value: Operand): Operand => converted(context, value, target.type, at);
  if (!operator.startsWith('compare')) {
    const stored = operator === '=' ? typed(first!) : computed(context, operator, target.type, old, first!, at);
    return { stored, changes: [changeOf(context, target, stored, at)] };
  }
  if (target.type.kind === 'struct') refuse(at, 'An atomic comparison of structs is not supported.');
  const expected = operator === 'compare-exchange' ? objectOf(context, first!, at) : undefined;
  const same = operate(context, '==', old, typed(expected ? fetch(context, expected, at) : first!), at) as Value;
  const spurious = expected && spuriousFailure(context, node, third!);
  const truth = and(isNonZero(same), not(spurious?.fails ?? FALSE));
  const changes = [
    { writes: [], fails: same.fails },
    changeOf(context, onlyIf(truth, target), second!, at),
    ...(expected ? [changeOf(context, onlyIf(not(truth), expected), old, at), ...spurious!.changes] : []),
  ];
  return { stored: second!, changes, truth };
}

export function atomicValue(context: Context, node: Atomic, isUsed: boolean): Operand {
  const { operator, gives, at } = node;
  const { memory, running, platform } = context;
  const operands = evaluateAll(context, at, node.operands);
  const fails = some(operands.map((operand) => operand.fails));
  if (operator === 'fence') return { ...literal(platform.int, 0), fails };
  const object = objectOf(context, operands[0]!, at);
  const target = { ...object, type: { ...object.type, isAtomic: true }, fails: or(object.fails, fails) };
  if (operator === 'load') return fetch(context, target, at);

  context.effects.races ||= isShared(context, target, at);
  const old = load(context, target, at);
  const { changes, stored, truth } = outcomeOf(context, node, target, old, operands.slice(1));
  const answer = (): Operand =>
    truth === undefined ? converted(context, old, BOOL, at) : indicator(truth, FALSE, BOOL);
  const result =
    !isUsed || gives === 'nothing' ? undefined : gives === 'truth' ? answer() : gives === 'old' ? old : stored;
  const waiting = result && lvalueOf(memory.temporary(node, running, running.name, 'value', result.type));
  const kept = waiting ? [changeOf(context, waiting, result, at)] : [];
  apply(context, at, together([...changes, ...kept]));
  return waiting ? load(context, waiting, at) : literal(platform.int, 0);
}
