import { constant } from '../../logic/term.ts';
import { INT, LONG, machineRange, UNSIGNED, UNSIGNED_LONG } from './types.ts';
import { plain, type Value } from './value.ts';

const INTEGER = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(u?l{0,2}|l{1,2}u)$/;

/** An integer constant, in the first type that its base and suffix allow and that holds it. */
export function integerLiteral(text: string): Value | undefined {
  const [, digits, suffix] = INTEGER.exec(text.toLowerCase()) ?? [];
  if (digits === undefined || suffix === undefined) return undefined;
  const value = BigInt(digits.replace(/^0(?=\d)/, '0o'));
  const type = [INT, UNSIGNED, LONG, UNSIGNED_LONG].find(
    (candidate) =>
      value <= machineRange(candidate).high &&
      (candidate.bits === LONG.bits || !suffix.includes('l')) &&
      (suffix.includes('u') ? !candidate.signed : candidate.signed || digits.startsWith('0')),
  );
  // A decimal constant without `u` is signed, and so may be of any size.
  if (type === undefined && (suffix.includes('u') || digits.startsWith('0'))) return undefined;
  return plain(type ?? LONG, constant(value));
}

const ESCAPES = new Map(Object.entries({ a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 }));

/** One ASCII character or escape. Like `char`, it is signed. */
export function characterLiteral(text: string): Value | undefined {
  const [, ascii, named, octal, hex] =
    /^'(?:\\?((?<=\\)['"?\\]|(?<!\\)[ -[\]-~])|\\([abtnvfr])|\\([0-3]?[0-7]{1,2})|\\x([\da-fA-F]{1,2}))'$/.exec(text) ??
    [];
  const code =
    ascii?.charCodeAt(0) ??
    ESCAPES.get(named ?? '') ??
    Number.parseInt(octal ?? hex ?? '', octal === undefined ? 16 : 8);
  return Number.isNaN(code) ? undefined : plain(INT, constant(BigInt.asIntN(8, BigInt(code))));
}
