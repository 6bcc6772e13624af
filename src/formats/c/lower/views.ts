// Reading and writing through a view: the bytes of an object, or another type laid over an array of bytes.

import { type Condition, or, some } from '../../../logic/condition.ts';
import { INVALID } from '../memory/addresses.ts';
import type { Storage } from '../memory/storage.ts';
import type { Place } from '../place.ts';
import { type IntegerType, integer } from '../types/integer.ts';
import { boundedOf } from '../values/bitwise.ts';
import { convert } from '../values/convert.ts';
import { checked } from '../values/ranges.ts';
import type { Value } from '../values/value.ts';
import { bitsOf, fromBits, readBits, slice, spliced } from './bits.ts';
import { stored } from './cells.ts';
import type { Context } from './context.ts';
import { indeterminate, refuseType } from './conversions.ts';
import { fixedPointer, type Lvalue, type Scalar, type Write } from './operand.ts';

/** Without the options that reach past the bytes which they lie over. To access one of those fails. */
export function clipped({ variables }: Context, lvalue: Lvalue): Lvalue {
  const outside = lvalue.options.filter(({ object }) => object.end > object.viewed.end);
  if (outside.length === 0) return lvalue;
  const overruns = checked(variables, 'an access past the end of an object', some(outside.map(({ when }) => when)));
  return {
    ...lvalue,
    options: lvalue.options.filter((option) => !outside.includes(option)),
    fails: or(lvalue.fails, overruns),
  };
}

export function readView(context: Context, view: Storage, isVolatile: boolean | undefined, at: Place): Value {
  const { type, root, offset, end, width } = view;
  if (type.kind !== 'integer') refuseType(type, at);
  const bits = readBits(context, root, offset, end, isVolatile, at);
  return convert(fromBits(context, bits, width, integer(width, type.signed)), type, context.variables);
}

/** The writes that give these cells of a view their values. One without a value, as a `float` is, gets any bits. */
export function writeViews(
  context: Context,
  views: readonly { cell: Storage; value: Scalar | undefined }[],
  when: Condition,
  at: Place,
): Write[] {
  const { memory, variables } = context;
  // Bit-fields may share a byte.
  const values = new Map<Storage, Scalar>();
  for (const { cell: view, value } of views) {
    const own =
      value === undefined
        ? indeterminate(context, integer(view.width, false))
        : convert(value as Value, view.type as IntegerType, variables);
    const bits = boundedOf(own as Value, variables);
    for (const cell of [...view.root.cells(at, view.offset, view.end), ...memory.paddingOf(view, at)]) {
      if (cell.isSegment && cell.type.kind === 'pointer') {
        values.set(cell, fixedPointer(cell.type, INVALID));
        continue;
      }
      const [from, to] = [Math.max(cell.offset, view.offset), Math.min(cell.end, view.end)];
      const old = bitsOf(context, cell, values.get(cell) ?? stored(context, cell, at), at);
      const part = slice(bits, from - view.offset, to - view.offset);
      values.set(cell, spliced(context, cell, old, from - cell.offset, to - cell.offset, part));
    }
  }
  return [...values].map(([cell, value]) => ({ cell, when, value }));
}
