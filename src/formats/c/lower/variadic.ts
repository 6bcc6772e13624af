// The array that holds the variable arguments of a call. After the last comes one that no `va_arg` accepts.

import type { Activation } from '../memory/targets.ts';
import { type Place, refuse } from '../place.ts';
import { argumentSize, listType } from '../types/arguments.ts';
import { BYTE, machineRange } from '../types/integer.ts';
import { literal } from '../values/value.ts';
import { type Change, changeOf } from './access.ts';
import type { Context } from './context.ts';
import { leaveUnset } from './initialise.ts';
import { lvalueOf, type Operand, type Pointer } from './operand.ts';
import { firstElement } from './pointers.ts';

export function passRest(context: Context, activation: Activation, values: readonly Operand[], at: Place): Change[] {
  const { memory, platform } = context;
  const { symbol } = activation;
  const type = { kind: 'array', of: listType(platform).to, length: values.length + 1 } as const;
  const array = memory.temporary(activation, symbol, symbol.name, 'arguments', type);
  const set = (index: number, member: number, value: Operand): Change =>
    changeOf(context, lvalueOf(array.part(index).part(member)), value, at);
  activation.rest = array;
  leaveUnset(context, array, at);
  return [
    ...values.flatMap((value, i) => {
      const size =
        argumentSize(value.type, platform) ?? refuse(at, 'A variable argument must be an integer or a pointer.');
      return [set(i, 0, literal(BYTE, size)), set(i, size === 0 ? 2 : 1, value)];
    }),
    set(values.length, 0, literal(BYTE, machineRange(BYTE).high)),
  ];
}

/** What `va_start` sets a list to. */
export function firstOfRest(context: Context, at: Place): Pointer {
  const array = context.stack.at(-1)?.rest ?? refuse(at, "'va_start' needs a call with variable arguments.");
  return firstElement(context, lvalueOf(array), at);
}
