// The formats of `printf`, and for each a C function that writes what it stands for.

import { type IntegerType, integer, type Platform } from '../types/integer.ts';

export interface Conversion {
  readonly text: string;
  readonly flags: string;
  /** A number, `*` or nothing, as is the precision. */
  readonly width?: string;
  readonly precision?: string;
  readonly length: string;
  readonly letter: string;
  /** The index of its argument among those after the format. Those for each `*` come just before. */
  readonly argument: number;
}

/** Text, with a character for each byte, or a conversion. */
export type Piece = string | Conversion;

export function piecesOf(format: string): Piece[] {
  let next = 0;
  const pattern = /(?:[^%]|%%)+|%([-+ #0']*)(\*|\d+)?(?:\.(\*|\d*))?(hh|ll|[hljztL]?)(.?)/gs;
  return [...format.matchAll(pattern)].map(([text, flags, width, precision, length, letter]): Piece => {
    if (flags === undefined) return text.replaceAll('%%', '%');
    next += Number(width === '*') + Number(precision === '*');
    const digits = precision === undefined || precision === '*' ? precision : `${Number(precision)}`;
    return {
      text,
      flags,
      width,
      precision: digits,
      length: length!,
      letter: letter!,
      argument: letter === 'm' ? -1 : next++,
    };
  });
}

export function isWritable({ flags, length, letter }: Conversion): boolean {
  if (/^[cs]$/.test(letter)) return length === '';
  return /^[diuoxXn]$/.test(letter) && length !== 'L' && !(letter === 'o' && flags.includes('#'));
}

export function typeFor({ length }: Conversion, { int, long, size }: Platform): IntegerType {
  const bits = { hh: 8, h: 16, l: long.bits, ll: 64, j: 64, z: size.bits, t: size.bits }[length] ?? int.bits;
  return integer(bits, false);
}

/** Where the characters go: into `to`, into its first `most` bytes, or nowhere. */
export type Destination = 'buffer' | 'bounded' | 'none';

/** The body keeps the length so far in `n`. It finds each length by comparisons, so a bound needs no digits. */
class Writer {
  /** Each with its size among variable arguments. */
  readonly parameters: [declaration: string, size: number][] = [];
  readonly lines: string[] = [];
  /** They run at the end. */
  readonly checks: string[] = [];

  constructor(
    private readonly destination: Destination,
    private readonly platform: Platform,
  ) {}

  text(text: string): void {
    const escaped = [...text].map((character) => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`);
    if (text.length === 1) this.one(`'${escaped[0]}'`);
    else this.many(`${text.length}`, `"${escaped.join('')}"[i]`);
  }

  conversion(conversion: Conversion): void {
    const { flags, letter, argument } = conversion;
    const [value, width, precision] = [`value${argument}`, `width${argument}`, `precision${argument}`];
    const own = typeFor(conversion, this.platform);
    const [type, int] = [`int${own.bits}_t`, this.platform.int.bits / 8];
    if (conversion.width === '*') this.parameters.push([`int ${width}`, int]);
    if (conversion.precision === '*') this.parameters.push([`int ${precision}`, int]);
    const declared = { s: 'const char *', c: 'char ', n: `${type} *` }[letter] ?? `u${type} `;
    this.parameters.push([declared + value, declared.endsWith('*') ? 0 : Math.max(int, own.bits / 8)]);
    const field: Field = {
      value,
      width: conversion.width === '*' ? `(${width} < 0 ? -(size_t) ${width} : ${width})` : conversion.width,
      isLeft: flags.includes('-') ? '1' : conversion.width === '*' ? `(${width} < 0)` : '0',
      precision: conversion.precision === '*' ? precision : conversion.precision,
    };
    if (letter === 'n') this.lines.push(`*${value} = n;`);
    else if (letter === 'c') this.padded(field, '1', () => this.one(value));
    else if (letter === 's') this.string(field);
    else this.number(field, conversion);
  }

  private string(field: Field): void {
    const { value, precision } = field;
    const limit = precision === undefined ? '' : `(${precision} < 0 || length < ${precision}) && `;
    this.lines.push(`for (length = 0; ${limit}${value}[length]; ) length++;`);
    this.padded(field, 'length', () => this.many('length', `${value}[i]`));
    if (this.destination === 'buffer') this.checks.push(`__apart(to, n + 1, ${value}, 1);`);
    if (this.destination === 'bounded') this.checks.push(`__apart(to, n < most ? n + 1 : most, ${value}, 1);`);
  }

  private number(field: Field, conversion: Conversion): void {
    const { value, width, isLeft, precision } = field;
    const { flags, letter } = conversion;
    const [base, size] = [
      { o: 8n, x: 16n, X: 16n }[letter] ?? 10n,
      1n << BigInt(typeFor(conversion, this.platform).bits),
    ];
    const [isSigned, isMarked] = [/[di]/.test(letter), base === 16n && flags.includes('#')];
    const plus = flags.includes('+') ? "'+'" : flags.includes(' ') ? "' '" : '0';
    const prefix = isSigned ? '(sign != 0)' : isMarked ? `(${value} ? 2 : 0)` : '0';
    if (isSigned)
      this.lines.push(`if (${value} >= ${size / 2n}u) sign = '-', ${value} = -${value}; else sign = ${plus};`);
    let digits = 1;
    let count = '';
    for (let limit = base; limit < size; limit *= base) count += `${value} < ${limit}u ? ${digits++} : `;
    this.lines.push(`length = ${count}${digits};`);
    if (precision !== undefined)
      this.lines.push(`if (${precision} >= 0 && (!${value} || length < ${precision})) length = ${precision};`);
    if (flags.includes('0') && width !== undefined) {
      const isFilled = `!${isLeft} && ${precision ?? -1} < 0 && length + ${prefix} < ${width}`;
      this.lines.push(`if (${isFilled}) length = ${width} - ${prefix};`);
    }
    const digit = `${value} % ${base}u`;
    const character =
      base === 16n ? `${digit} + (${digit} < 10 ? '0' : '${letter === 'x' ? 'a' : 'A'}' - 10)` : `${digit} + '0'`;
    this.padded(field, `length + ${prefix}`, () => {
      if (isSigned) this.one('sign', 'sign');
      for (const mark of isMarked ? ['0', letter] : []) this.one(`'${mark}'`, value);
      if (this.destination !== 'none')
        this.lines.push(`for (i = length; i > 0; i--, ${value} /= ${base}u) ${this.put('n + i - 1', character)}`);
      this.lines.push('n += length;');
    });
  }

  private padded({ width, isLeft }: Field, length: string, write: () => void): void {
    const pad = (isDue: string): void => {
      if (width === undefined || isDue === '0' || isDue === '!1') return;
      this.lines.push(`if (${isDue}) {`);
      this.many('spaces', "' '");
      this.lines.push('}');
    };
    if (width !== undefined) this.lines.push(`spaces = ${length} < ${width} ? ${width} - (${length}) : 0;`);
    pad(`!${isLeft}`);
    write();
    pad(isLeft);
  }

  private put(index: string, character: string): string {
    if (this.destination === 'none') return '';
    return `${this.destination === 'bounded' ? `if (${index} + 1 < most) ` : ''}to[${index}] = ${character};`;
  }

  private one(character: string, condition?: string): void {
    this.lines.push(`${condition ? `if (${condition}) ` : ''}{ ${this.put('n', character)} n++; }`);
  }

  private many(count: string, character: string): void {
    if (this.destination !== 'none') this.lines.push(`for (i = 0; i < ${count}; i++) ${this.put('n + i', character)}`);
    this.lines.push(`n += ${count};`);
  }
}

/** The C expressions for one conversion. */
interface Field {
  readonly value: string;
  readonly width: string | undefined;
  readonly isLeft: string;
  readonly precision: string | undefined;
}

const ENDINGS = { buffer: 'to[n] = 0;', bounded: 'if (most > 0) to[n < most ? n : most - 1] = 0;', none: '' };
const LEADING = { buffer: ['char *to'], bounded: ['char *to', 'size_t most'], none: [] };
const LOCALS = { i: 'size_t', length: 'size_t', spaces: 'size_t', sign: 'char' };

/** A function that takes the destination and then the arguments after the format or their `va_list`, and returns the length. */
export function writerOf(
  name: string,
  pieces: readonly Piece[],
  { destination, hasList }: { readonly destination: Destination; readonly hasList: boolean },
  platform: Platform,
): string {
  const writer = new Writer(destination, platform);
  for (const piece of pieces) {
    if (typeof piece === 'string') writer.text(piece);
    else writer.conversion(piece);
  }
  const body = [...writer.lines, ENDINGS[destination], ...writer.checks].join('\n');
  const locals = Object.entries(LOCALS).filter(([local]) => new RegExp(`\\b${local}\\b`).test(body));
  const parameters = hasList ? ['va_list list'] : writer.parameters.map(([declaration]) => declaration);
  const fetched = (hasList ? writer.parameters : []).map(
    ([declaration, size], i) =>
      `if (list[${i}].size != ${size}) __builtin_trap(); ${declaration} = list[${i}].${size === 0 ? 'pointer' : 'number'};`,
  );
  return `int ${name}(${[...LEADING[destination], ...parameters].join(', ')}) { ${fetched.join(' ')}
    size_t n = 0; ${locals.map(([local, type]) => `${type} ${local} = 0;`).join(' ')} ${body} return n; }`;
}
