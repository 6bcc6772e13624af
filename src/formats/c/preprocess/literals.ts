const INTEGER = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(u?l{0,2}|l{1,2}u)$/;

export interface IntegerParts {
  readonly value: bigint;
  readonly isDecimal: boolean;
  readonly isUnsigned: boolean;
  /** How often its suffix has `l`. */
  readonly longs: number;
}

export function integerParts(text: string): IntegerParts | undefined {
  const [, digits, suffix] = INTEGER.exec(text.toLowerCase()) ?? [];
  if (digits === undefined || suffix === undefined) return undefined;
  return {
    value: BigInt(digits.replace(/^0(?=\d)/, '0o')),
    isDecimal: !digits.startsWith('0'),
    isUnsigned: suffix.includes('u'),
    longs: suffix.replace('u', '').length,
  };
}

const ESCAPES = new Map(Object.entries({ a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 }));

/** The bytes between the quotes of a string or character, in UTF-8. Wide ones and unknown escapes give none. */
export function bytesOf(literal: string): number[] | undefined {
  const inside = /^(?:u8)?["']([\s\S]*)["']$/.exec(literal)?.[1];
  if (inside === undefined) return undefined;
  const bytes: number[] = [];
  for (const [whole, octal, hex, named] of inside.matchAll(/\\([0-7]{1,3})|\\x([\da-fA-F]+)|\\(.)|[^\\]+/gs)) {
    if (octal !== undefined || hex !== undefined) bytes.push(Number.parseInt(octal ?? hex!, octal ? 8 : 16));
    else if (named === undefined) bytes.push(...new TextEncoder().encode(whole));
    else bytes.push(/['"?\\]/.test(named) ? named.charCodeAt(0) : (ESCAPES.get(named) ?? Number.NaN));
  }
  return bytes.every((byte) => byte <= 255) ? bytes : undefined;
}

/** A constant of one byte. It has the sign of `char`. */
export function characterValue(text: string, isSigned: boolean): bigint | undefined {
  const bytes = text.startsWith("'") ? bytesOf(text) : undefined;
  return bytes?.length === 1 ? BigInt.asIntN(isSigned ? 8 : 9, BigInt(bytes[0]!)) : undefined;
}
