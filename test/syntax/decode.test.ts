import { describe, expect, test } from 'vitest';
import { readModel } from '../../src/formats/read.ts';
import { decodeSource } from '../../src/syntax/decode.ts';
import { refusal, SAMPLES } from './support.ts';

const SAVED: Record<string, (text: string) => Buffer> = {
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 LE without a mark': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16 BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'a final Ctrl-Z': (text) => Buffer.from(`${text}\x1a`),
  tabs: (text) => Buffer.from(text.replaceAll(' ', '\t')),
  'non-breaking spaces': (text) => Buffer.from(text.replaceAll(' ', '\u00a0')),
  'pasted symbols': (text) =>
    Buffer.from(
      text
        .replaceAll('-', '−')
        .replaceAll(' * ', ' × ')
        .replace(/"(.*)"/, '“$1”'),
    ),
  'Windows-1252 dashes': (text) => Buffer.from(text.replaceAll('-', '\x96'), 'latin1'),
};

describe.each(['its', 't2', 'koat'] as const)('a .%s file', (format) => {
  const read = async (bytes: Buffer) => {
    const { conjunctsOf, bodyOf, writtenOf, ...model } = await readModel(
      decodeSource(`my model.${format.toUpperCase()}`, bytes),
    );
    return { ...model, waits: model.transitions.map((each) => conjunctsOf?.(each)?.map(({ condition }) => condition)) };
  };

  test.each(Object.keys(SAVED))('reads the same with %s', async (way) => {
    expect(await read(SAVED[way](SAMPLES[format]))).toEqual(await read(Buffer.from(SAMPLES[format])));
  });
});

test('one Latin-1 line leaves the symbols of the others alone', () => {
  const bytes = Buffer.concat([Buffer.from('// é\n', 'latin1'), Buffer.from('x ≤ 1')]);
  expect(decodeSource('m', bytes).text).toBe('// é\nx ≤ 1');
});

test('refuses binary data', () => {
  expect(refusal(() => decodeSource('m', Uint8Array.of(0xff, 0xfe, 0, 0, 65, 0, 0, 0)))).toMatch(/Save it as UTF-8/);
});

test('refuses an unknown extension, and an entry function outside C', async () => {
  const source = (file: string) => decodeSource(file, Buffer.from('start a'));
  await expect(readModel(source('m.pml'))).rejects.toThrow('.its, .t2, .koat, .ari, .smt2, .c');
  await expect(readModel(source('m.its'), { entry: 'main' })).rejects.toThrow('Only a C model');
});
