// From the bytes of a log to its lines. A log may be larger than the memory, so it is never held whole.

import type { Buffer } from 'node:buffer';
import { StringDecoder } from 'node:string_decoder';
import { utf16Order } from '../../syntax/decode.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import type { Span } from '../../syntax/source.ts';

export interface LogFile {
  /** As reports show it. */
  readonly file: string;
  /** Reads it from the start. All chunks but the last have an even length, and each may overwrite the one before. */
  chunks(): Iterable<Buffer>;
}

/** Part of a log: one line, or one state of an ITF trace. */
export interface Passage {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

export const MAX_PASSAGE_LENGTH = 64 * 2 ** 20;

/** The span of `length` characters from `offset` on, as far as they are on one line. */
export function spanIn(file: string, { text, line, column }: Passage, offset = 0, length = text.length): Span {
  const before = text.slice(0, offset).split('\n');
  const [row, start] = [line + before.length - 1, before.at(-1)!.length + (before.length === 1 ? column : 1)];
  const [rest] = text.slice(offset, offset + length).split('\n', 1);
  return { file, line: row, column: start, endLine: row, endColumn: start + rest!.length };
}

/** A byte that is not UTF-8 becomes U+FFFD. In a name that is an error, and elsewhere it does no harm. */
function* decoded({ chunks }: LogFile): Generator<string> {
  let decoder: StringDecoder | undefined;
  let order: ReturnType<typeof utf16Order>;
  for (const chunk of chunks()) {
    if (decoder === undefined) order = utf16Order(chunk);
    decoder ??= new StringDecoder(order === undefined ? 'utf8' : 'utf16le');
    if (order === 'big') chunk.subarray(0, chunk.length & ~1).swap16();
    yield decoder.write(chunk);
  }
  yield decoder?.end() ?? '';
}

/** Each line, blank or not, without its end. `isCut` is true of a last one that has no end. */
export function* linesOf(log: LogFile): Generator<Passage & { readonly isCut?: true }> {
  let [line, rest, isAfterReturn] = [1, '', false];
  for (const raw of decoded(log)) {
    const piece: string = isAfterReturn && raw.startsWith('\n') ? raw.slice(1) : raw;
    isAfterReturn = raw.endsWith('\r');
    const texts = piece.split(piece.includes('\r') ? /\r\n?|\n/ : '\n');
    texts[0] = rest + texts[0];
    rest = texts.pop()!;
    // Files that were joined have a byte-order mark each.
    for (const text of texts) yield { text: withoutMark(text), line: line++, column: 1 };
    if (rest.length > MAX_PASSAGE_LENGTH) {
      const span = spanIn(log.file, { text: '', line, column: 1 });
      throw new InputError(`This line is longer than the limit of ${MAX_PASSAGE_LENGTH / 2 ** 20} MiB.`, span);
    }
  }
  // DOS tools end a file with Ctrl-Z.
  yield { text: withoutMark(rest.endsWith('\x1a') ? rest.slice(0, -1) : rest), line, column: 1, isCut: true };
}

function withoutMark(text: string): string {
  return text.charCodeAt(0) === 0xfeff ? text.replace(/^\ufeff+/, '') : text;
}
