import type { Position } from '../gate/report.ts';

/** Controls, line separators, invisible formatting (bidirectional overrides too), and what XML cannot hold. */
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]/gu;

/** One line of visible characters. Every renderer passes users' text through here before its own escaping. */
export function printable(text: string): string {
  return text.replace(/[\t\n]/g, ' ').replace(UNPRINTABLE, (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`);
}

export function printableLines(text: string): string[] {
  return text.trimEnd().split(/\r?\n/).map(printable);
}

/** A printable line that no CI runner obeys: GitHub reads `::` after any indentation, and `##[` anywhere. */
export function inert(line: string): string {
  return line.replace(/^(\s*):(?=:)/, '$1: ').replace(/##(vso)?\[/gi, '##$1 [');
}

export function shorten(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** An integer in about 24 characters at most. */
export function shortInteger(value: string): string {
  if (value.length <= 24) return value;
  const digits = value.length - (value.startsWith('-') ? 1 : 0);
  return `${value.slice(0, 6)}…${value.slice(-3)} (${digits} digits)`;
}

/** A number, a name or a queue's content. */
export function shortValue(value: string): string {
  return isInteger(value) ? shortInteger(value) : shorten(value, 40);
}

export function isInteger(value: string): boolean {
  return /^-?\d+$/.test(value);
}

/** The elements of a sequence or a collection, which reports write as `[1, 2]` and `{1, 2}`. */
export function queueElements(value: string): string[] | undefined {
  if (!/^(\[.*\]|\{.*\})$/s.test(value)) return undefined;
  const items: string[] = [];
  let depth = 0;
  for (const piece of value.length === 2 ? [] : value.slice(1, -1).split(', ')) {
    items.push(depth > 0 ? `${items.pop()}, ${piece}` : piece);
    depth += piece.split(/[[{]/).length - piece.split(/[\]}]/).length;
  }
  return items;
}

export function count(amount: number | bigint, noun: string, plural = `${noun}s`): string {
  return `${shortInteger(`${amount}`)} ${`${amount}` === '1' ? noun : plural}`;
}

export function listOf(items: readonly string[], limit = 8): string {
  const shown = items.slice(0, limit).join(', ');
  return items.length > limit ? `${shown} and ${items.length - limit} more` : shown;
}

/** As many items as fit in about `length` characters, and at least the start of one. */
export function listWithin(items: readonly string[], length: number): string {
  let used = -2;
  const fitting = items.filter((item) => {
    used += item.length + 2;
    return used <= length;
  });
  const shown = fitting.length > 0 ? fitting : items.slice(0, 1).map((item) => shorten(item, Math.floor(length)));
  return shown.join(', ') + (items.length > shown.length ? ` +${items.length - shown.length}` : '');
}

export function place({ file, line, column }: Position): string {
  return `${file}:${line}:${column}`;
}

export function duration(seconds: number): string {
  return `${seconds.toFixed(seconds < 10 ? 2 : 0)} s`;
}

/** A file's path as a relative URI. */
export function uriPath(file: string): string {
  return file
    .split('/')
    .map((segment) => encodeURIComponent(segment.replace(/\p{Cs}/gu, '\ufffd')))
    .join('/');
}
