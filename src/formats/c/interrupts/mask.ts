// Whether interrupts are masked, which is one variable.

import { type Condition, FALSE } from '../../../logic/condition.ts';
import { variable } from '../../../logic/term.ts';
import { type Change, changeOf, load } from '../lower/access.ts';
import { variableOf } from '../lower/cells.ts';
import type { Context } from '../lower/context.ts';
import { type Lvalue, lvalueOf } from '../lower/operand.ts';
import type { Place } from '../place.ts';
import { BYTE, integer } from '../types/integer.ts';
import { convert } from '../values/convert.ts';
import { binary, ternary, unary } from '../values/operators.ts';
import { equals, literal, type Value } from '../values/value.ts';

export function maskVariable(context: Context, at: Place): string {
  return variableOf(context, context.memory.mask, at);
}

export function isUnmasked(context: Context, at: Place): Condition {
  return equals(variable(maskVariable(context, at)), 0);
}

/** 1 while they are masked, and else 0. */
export function readMask(context: Context, at: Place): Value {
  return convert(load(context, lvalueOf(context.memory.mask), at) as Value, integer(32, false), context.variables);
}

/** It takes the lowest bit of the value. */
export function maskChange(context: Context, value: Value, at: Place): Change {
  context.effects.races = true;
  return changeOf(context, lvalueOf(context.memory.mask), value, at);
}

const SREG = 0x5fn;
const INTERRUPT_FLAG = 0x80;

/** AVR code restores the mask by writing back `SREG`. As a register like any other, that would never unmask. */
export function isStatusRegister(
  { platform, preemption }: Context,
  { type, options: [only, ...others] }: Lvalue,
): boolean {
  if (preemption === undefined || platform.name !== 'avr' || only === undefined || others.length > 0) return false;
  return only.object.origin.address === SREG && only.object.offset === 0 && type.kind === 'integer' && type.bits === 8;
}

/** The flags of arithmetic, which C has no use for, read as 0. */
export function readStatus(context: Context, at: Place): Value {
  const { variables } = context;
  const value = ternary(readMask(context, at), literal(BYTE, 0), literal(BYTE, INTERRUPT_FLAG), variables);
  return { ...convert(value, BYTE, variables), fails: FALSE };
}

export function statusChange(context: Context, value: Value, at: Place): Change {
  const { variables } = context;
  return maskChange(
    context,
    unary('!', binary('>=', value, literal(BYTE, INTERRUPT_FLAG), variables, at), variables, at),
    at,
  );
}
