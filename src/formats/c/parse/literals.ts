import { MAX_DIGITS } from '../../../syntax/limits.ts';
import { quote } from '../../../syntax/suggest.ts';
import type { Place } from '../place.ts';
import { bytesOf, characterValue, integerParts } from '../preprocess/literals.ts';
import { integer, LONG_LONG, machineRange, type Platform } from '../types/integer.ts';
import { FLOATING, unsupported } from '../types/type.ts';
import type { Form, Initialiser } from './tree.ts';

/** A number, in the first type that its base and suffix allow and that holds it, or a character. */
export function constantForm(text: string, { char, int, long, isMachine }: Platform): Form {
  if (text.length > MAX_DIGITS)
    return { kind: 'unsupported', problem: `A number may have at most ${MAX_DIGITS} digits.` };
  if (/^(0|[1-9]\d{0,8})$/.test(text) && Number(text) < 2 ** (int.bits - 1))
    return { kind: 'constant', type: int, value: BigInt(text) };
  const character = characterValue(text, char.signed);
  if (character !== undefined) return { kind: 'constant', type: int, value: character };
  const parts = integerParts(text);
  if (parts !== undefined) {
    const { value, isDecimal, isUnsigned, longs } = parts;
    const signs = isUnsigned ? [false] : isDecimal ? [true] : [true, false];
    const types = [int, long, LONG_LONG]
      .slice(longs)
      .flatMap(({ bits }) => signs.map((signed) => integer(bits, signed)));
    const type = types.find((candidate) => value <= machineRange(candidate).high);
    // A decimal constant without `u` is signed, and so may be of any size where such types are unbounded.
    if (type !== undefined || (isDecimal && !isUnsigned && !isMachine))
      return { kind: 'constant', type: type ?? LONG_LONG, value };
  }
  if (/^[\d.]/.test(text) && /\.|^\d+e|p/i.test(text))
    return { kind: 'unsupported', problem: FLOATING, type: unsupported(FLOATING) };
  return {
    kind: 'unsupported',
    problem: `${quote(text)} is not an integer of up to 64 bits or a character of one byte.`,
  };
}

/** Strings that follow one another, as one constant array. */
export function stringForm(texts: readonly string[], at: Place, { char, int }: Platform): Form {
  const pieces = texts.map(bytesOf);
  if (pieces.includes(undefined))
    return { kind: 'unsupported', problem: 'Wide strings and unknown escapes are not supported.' };
  const codes = [...pieces.flatMap((piece) => piece!), 0];
  const bytes = codes.map((code) => String.fromCharCode(code)).join('');
  const parts = codes.map((byte): Initialiser => {
    const value = char.signed ? BigInt.asIntN(8, BigInt(byte)) : BigInt(byte);
    return { value: { kind: 'constant', type: int, value, at, height: 1 }, parts: new Map() };
  });
  const type = { kind: 'array', of: { ...char, isConst: true }, length: parts.length } as const;
  const initialiser = { parts: new Map(parts.entries()) };
  const variable = { kind: 'variable', name: texts.join(' '), at, type, initialiser, bytes } as const;
  return {
    kind: 'literal',
    isString: true,
    variable: { ...variable, isStatic: true, isLiteral: true, isDefined: true },
  };
}
