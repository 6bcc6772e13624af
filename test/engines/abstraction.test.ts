import { describe, expect, test } from 'vitest';
import { decide } from '../../src/decide/decide.ts';
import { describeGrowth, lengthConstants } from '../../src/explain/growth.ts';
import { readC } from '../../src/formats/c/read.ts';
import { parseFormula } from '../../src/ltl/parse.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import { alone, check, solvers } from '../support/check.ts';
import { blocks } from '../support/docs.ts';

const INPUTS = '#include <assert.h>\n#include <stdint.h>\n#define ANY __VERIFIER_nondet_uchar()\n';

function run(program: string, formula: string, work = 20_000) {
  const model = readC(sourceOf('a.c', INPUTS + program), { integers: 'ilp32' });
  const task = { model, assumptions: [], property: parseFormula(sourceOf('formula', formula), model) };
  return {
    model,
    ...decide(task, { solvers, slots: [alone('abstraction')], wanted: (_, done) => done < work, anyTrace: true }),
  };
}

/** `?` is the right text in a program that holds, and the wrong one in its twin. */
const TWINS = [
  [
    'a length behind a checksum',
    `uint8_t buf[40], n, pos, sum; int main(void) { for (;;) { uint8_t b = ANY; sum = sum * 7 ^ b;
       if (pos == n) { pos = 0; n = sum == ANY && b <= ? ? b : 0; } else buf[pos++] = b; } }`,
    'G !@error',
    ['40', '41'],
  ],
  [
    'bytes that come out as they went in',
    `uint8_t in[3], wire[6], bad; int main(void) { int w = 0, r = 0;
       for (int i = 0; i < 3; i++) { in[i] = ANY; if (in[i] == 126 || in[i] == ?) { wire[w++] = 125; wire[w++] = in[i] - 32; } else wire[w++] = in[i]; }
       for (int i = 0; i < 3; i++) { uint8_t b = wire[r++]; if (b == 125) b = wire[r++] + 32; if (b != in[i]) bad = 1; } }`,
    'G bad == 0',
    ['125', '124'],
  ],
  [
    'a deadline on a clock that wraps around',
    `uint64_t now = -20, since, due; _Bool armed, early; int main(void) { for (;; now++) {
       if (!armed && ANY) { armed = 1; since = now; due = now + 7; }
       if (armed && ?) { armed = 0; early = now - since != 7; } } }`,
    'G !early',
    ['now == due', 'now >= due'],
  ],
  [
    'a long countdown',
    `uint32_t left; _Bool busy; int main(void) { for (;;) {
       if (!busy) { left = __VERIFIER_nondet_uint(); busy = 1; } else if (left > 0) left -= ?; else busy = 0; } }`,
    'G (busy -> F !busy)',
    ['1', '(left != 77)'],
  ],
  [
    'a table that a checksum indexes',
    `uint8_t table[16], crc, out; int main(void) { for (;;) { crc = (crc >> 1 ^ ANY) & ?; int i = crc ^ (ANY & 7); out = table[i]; } }`,
    'G !@error',
    ['15', '31'],
  ],
] as const;

describe('abstraction refinement', { timeout: 120_000 }, () => {
  test.each(TWINS)('proves %s, and refutes its twin', (_, program, formula, texts) => {
    const outcomes = texts.map((text) => run(program.replace(/\?(?= \?|\)|;)/, text), formula));
    expect(outcomes.map(({ verdict }) => verdict)).toEqual(['holds', 'violated']);
    expect(outcomes[0].evidence.states).toBeLessThan(3000);
  });

  test('tracks only what the example of its page needs', () => {
    const [ring] = blocks('docs/internals/abstraction.md', 'c');
    expect(run(ring, 'G !@error').summary).toContain('They depend on no variable.');
    const drains = run(
      ring.replace('{ if (tail', '{ get: if (tail').replace('{ ring[', '{ put: ring['),
      '(F G !@put && G F @get) -> F G head == tail',
    );
    expect(drains.summary[1]).toMatch(/^They depend only on "(head|tail)" and "(head|tail)"\.$/);
  });

  test('finds the bytes that pass a checksum', () => {
    const { trace } = run(
      `uint16_t crc = 0xffff; int main(void) {
         for (int i = 0; i < 3; i++) { crc ^= ANY; for (int k = 0; k < 8; k++) if (crc & 1) crc = crc >> 1 ^ 0xa001; else crc >>= 1; }
         uint16_t sent = ANY; sent |= ANY << 8; assert(sent != crc); }`,
      'G !@error',
    );
    expect(trace.kind).toBe('bad-prefix');
  });

  test('says which variables make the states many, and which constant sets a size', () => {
    const { model, growth } = run(
      `#define SIZE 250
       #define EBUSY_CODE 42
       uint8_t ring[SIZE], a, b, c, mode; int main(void) { for (;;) { mode = ANY & 1;
         if (mode && c < SIZE - 1) { ring[a] = 1; a = (a + 1) % SIZE; c++; }
         else if (c > 0) { b = (b + 1) % SIZE; c--; }
         assert((b + c) % SIZE == a); } }`,
      'G !@error',
      300,
    );
    expect(describeGrowth(model, growth)).toMatch(
      /^"[abc]"(,| and) "[abc]".* account for nearly all of the \d+ thousand states that matter\.$/,
    );
    expect(lengthConstants(model)).toEqual(['SIZE']);
  });

  const pump = (drop: number) => `var level = 0, open = 0  start a
    a -> b when level >= 0 do level := (level * 7919 + 13) % 100000003, open := 0
    b -> a do level := level / 10 - ${drop}
    a -> a when level < 0 do level := -level * 2 + 1, open := 1`;

  test('keeps a wide variable as cells, and refutes a twin with a loop that repeats no state', () => {
    expect(check(pump(10_000_001), 'G F open == 1', { only: 'abstraction' }).verdict).toBe('holds');
    expect(check(pump(0), 'G F open == 1', { only: 'abstraction' }).trace.kind).toBe('recurrent-set');
  });
});
