// What the functions of <stdio.h> read: formats, and strings up to their ends.

import { all, and, type Condition, compare, FALSE, or, some, TRUE } from '../../../logic/condition.ts';
import { groupBy } from '../../../logic/graph.ts';
import { addConstant, constant, subtract, type Term, ZERO } from '../../../logic/term.ts';
import { quote } from '../../../syntax/suggest.ts';
import { type Conversion, isWritable, type Piece, piecesOf, typeFor } from '../library/format.ts';
import { ANY_NUMBER } from '../memory/addresses.ts';
import { type Place, refuse } from '../place.ts';
import { BYTE, promoted } from '../types/integer.ts';
import { checked } from '../values/ranges.ts';
import { chosen, isNonZero, type Value } from '../values/value.ts';
import { load } from './access.ts';
import { initialValue, isFixed } from './cells.ts';
import type { Context } from './context.ts';
import { integerOf } from './conversions.ts';
import { isInteger, isPointer, lvalueOf, type Operand, type Pointer } from './operand.ts';
import { failsUnless, holdsOneOf, isCharacter, numbersOf, reached } from './reach.ts';

/** The format at an address, if that is in a constant string. */
export function formatAt(context: Context, address: bigint): Piece[] | undefined {
  const position = context.memory.addresses.positionAt(address);
  if (position === undefined || !isCharacter(position.region.type)) return undefined;
  const { region } = position;
  let text = '';
  for (let i = position.index; i < region.length && !region.whole.isView && isFixed(context, region.element(i)); i++) {
    const code = Number(BigInt.asUintN(8, initialValue(context, region.element(i))!));
    if (code === 0) return piecesOf(text);
    text += String.fromCharCode(code);
  }
  return undefined;
}

export function conversionsOf(pieces: readonly Piece[]): Conversion[] {
  return pieces.filter((piece) => typeof piece !== 'string');
}

/** When reading a string, or `most` bytes of it if that is not negative, fails. One from a stub is taken to be sound. */
export function readFails(context: Context, pointer: Operand, at: Place, most?: Term): Condition {
  if (!isPointer(pointer)) refuse(at, 'This needs a string.');
  if (pointer.targets.has(ANY_NUMBER)) return FALSE;
  const objects = reached(context, pointer, BYTE, at);
  const groups = groupBy(
    objects,
    ({ address, position }) => `${position.region.base} ${address - BigInt(position.index)}`,
  );
  const overruns = [...groups.values()].map((group) => {
    const { address, position } = group[0]!;
    const { region } = position;
    const index = addConstant(pointer.term, BigInt(position.index) - address);
    const first = Math.min(...group.map((each) => each.position.index));
    context.spend(region.length - first, at);
    const goesOn = Array.from({ length: region.length - first }, (_, i) => {
      const byte = load(context, lvalueOf(region.element(first + i)), at) as Value;
      return or(group.length === 1 ? FALSE : compare(index, '>', constant(BigInt(first + i))), isNonZero(byte));
    });
    const room = subtract(constant(BigInt(region.length)), index);
    const needsMore = most === undefined ? TRUE : or(compare(most, '<', ZERO), compare(most, '>', room));
    return all([
      holdsOneOf(
        pointer,
        group.map((each) => each.address),
      ),
      needsMore,
      ...goesOn,
    ]);
  });
  return or(
    failsUnless(context, pointer, [...objects.map(({ address }) => address), ...numbersOf(pointer)]),
    checked(context.variables, 'a string without a terminating zero', some(overruns)),
  );
}

function argumentFor({ text, argument }: Conversion, values: readonly Operand[], at: Place): Operand {
  return values[argument] ?? refuse(at, `The format's ${quote(text)} has no argument.`);
}

/** When a `printf` that writes nowhere fails on its format or on a `%s`. `values` are the arguments after the format. */
export function printFails(context: Context, format: Pointer, values: readonly Operand[], at: Place): Condition {
  const failures = reached(context, format, undefined, at).flatMap(({ address }) => {
    const pieces = formatAt(context, address);
    if (pieces === undefined && values.some(isPointer))
      context.warn(
        at,
        'This format is not a constant, so the pointers after it are taken to be neither read nor written.',
      );
    const strings = conversionsOf(pieces ?? []).filter(({ letter, length }) => letter === 's' && length === '');
    return strings.map((conversion) => {
      const { precision, argument } = conversion;
      const string = argumentFor(conversion, values, at);
      const given = precision === '*' ? chosen(integerOf(values[argument - 1]!, at).cases) : undefined;
      const most = given ?? (precision === undefined ? undefined : constant(BigInt(precision)));
      return and(holdsOneOf(format, [address]), readFails(context, string, at, most));
    });
  });
  return some([readFails(context, format, at), ...failures]);
}

export function demandWritable(pieces: readonly Piece[], at: Place): void {
  const other = conversionsOf(pieces).find((conversion) => !isWritable(conversion));
  if (other !== undefined) refuse(at, `The conversion ${quote(other.text)} is not supported.`);
}

/** The arguments that a format uses. It is refused unless they fit it. */
export function argumentsFor(
  context: Context,
  pieces: readonly Piece[],
  values: readonly Operand[],
  at: Place,
): Operand[] {
  const { platform } = context;
  const conversions = conversionsOf(pieces);
  for (const conversion of conversions) {
    const value = argumentFor(conversion, values, at);
    const [given, wanted] = [value.type, typeFor(conversion, platform)].map((type) =>
      type.kind === 'integer' ? promoted(type, platform).bits : 0,
    );
    // Where each argument takes a word of 64 bits, a wider one is only cut short.
    const isSized = isInteger(value) && (given === wanted || (given! > wanted! && platform.size.bits === 64));
    if (/[sn]/.test(conversion.letter) ? !isPointer(value) : !isSized)
      refuse(at, `The argument for ${quote(conversion.text)} has another type than that needs.`);
  }
  return values.slice(0, (conversions.at(-1)?.argument ?? -1) + 1);
}
