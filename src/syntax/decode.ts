import { Buffer, isUtf8 } from 'node:buffer';
import { type Diagnostic, InputError } from './diagnostic.ts';
import { MAX_FILE_BYTES } from './limits.ts';
import { type Source, sourceOf } from './source.ts';

/** The characters of Windows-1252 from 0x80 to 0x9f, where it differs from Latin-1. Node's decoders disagree on them. */
const WINDOWS_1252 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

/** UTF-8, but for the lines that are not: one old comment must not garble the symbols on other lines. */
function decodeBytewise(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  const marked = bytes.toString('latin1').replace(/^\xef\xbb\xbf/, '');
  return marked.replace(/[^\r\n]+/g, (line) => {
    const raw = Buffer.from(line, 'latin1');
    if (isUtf8(raw)) return raw.toString('utf8');
    return line.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]!);
  });
}

/** The byte that a character on such a line was read from, unless several bytes give it. */
export function legacyByte(character: string): number | undefined {
  const index = WINDOWS_1252.indexOf(character);
  if (index < 0) return character.charCodeAt(0);
  return character === '\ufffd' ? undefined : 0x80 + index;
}

/** UTF-16 shows in its byte-order mark or, without one, in the zero byte of a leading ASCII character. */
export function utf16Order([first, second]: Buffer): 'little' | 'big' | undefined {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'little';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'big' : undefined;
}

function decodeUtf16(bytes: Buffer): string | undefined {
  const order = bytes.length % 2 === 0 ? utf16Order(bytes) : undefined;
  return order && (order === 'big' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
}

export interface DecodedSource extends Source {
  /** Present if some of the text had to be guessed. */
  readonly warning?: Diagnostic;
}

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

/** Tells a file in another encoding from one in UTF-8 with a fault. It points at the first byte that is not UTF-8. */
function guessed(bytes: Buffer, source: Source): DecodedSource {
  const lines = bytes
    .toString('latin1')
    .replace(/^(\xef\xbb\xbf)+/, '')
    .split(/\r\n?|\n/);
  const bad = lines.flatMap((line, index) => (isUtf8(Buffer.from(line, 'latin1')) ? [] : index));
  const blank = (line: string): string => line.replace(UTF8_SEQUENCE, (sequence) => ' '.repeat(sequence.length));
  const stray = bad.reduce((count, index) => count + (blank(lines[index]!).match(/[\x80-\xff]/g)?.length ?? 1), 0);
  const valid = lines.reduce((count, line) => count + (line.match(UTF8_SEQUENCE)?.length ?? 0), 0);
  const first = lines[bad[0]!]!;
  const column = Math.max(0, blank(first).search(/[\x80-\xff]/));
  const byte = `0x${first.charCodeAt(column).toString(16).toUpperCase()}`;
  const where = bad.length === 1 ? 'This line' : `This line, with ${bad.length - 1} more,`;
  const cause =
    valid >= stray
      ? `The file is UTF-8 but for a stray byte, ${byte}`
      : `The byte ${byte} is not UTF-8: it is a stray one, or the file is in a legacy code page such as Windows-1252, GBK or Shift JIS`;
  const [line, start] = [bad[0]! + 1, column + 1];
  const warning = {
    message: `${cause}. ${where} was read as Windows-1252, so its text may be garbled. Save the file as UTF-8.`,
    span: { file: source.file, line, column: start, endLine: line, endColumn: start + 1 },
  };
  return { ...source, warning, legacyLines: new Set(bad.map((index) => index + 1)) };
}

/** Reads UTF-8, UTF-16 or Windows-1252, with any line ends. */
export function decodeSource(file: string, bytes: Uint8Array): DecodedSource {
  const top = sourceOf(file, '').span(0, 0);
  if (bytes.length > MAX_FILE_BYTES) {
    throw new InputError(`The file is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB.`, top);
  }
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const wide = decodeUtf16(buffer);
  const text = wide ?? decodeBytewise(buffer);
  if (text.includes('\0')) {
    throw new InputError('The file holds zero bytes: it is binary, UTF-32 or cut-off UTF-16. Save it as UTF-8.', top);
  }
  // DOS tools end a file with Ctrl-Z.
  const source = sourceOf(file, (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/^\ufeff+/, ''));
  return wide !== undefined || isUtf8(buffer) ? source : guessed(buffer, source);
}
