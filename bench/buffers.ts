// How a proof of memory safety grows with a buffer: `tsx bench/buffers.ts [sizes...]`. It fails if ten times the size
// takes over a hundred times the time, or over thirty times where indices are only compared with constants.
import { decide } from '../src/decide/decide.ts';
import { readC } from '../src/formats/c/read.ts';
import { parseFormula } from '../src/ltl/parse.ts';
import { sourceOf } from '../src/syntax/source.ts';
import { alone, solvers } from '../test/support/check.ts';
import { printTable } from './saved.ts';

const PROGRAMS = [
  {
    name: 'a line buffer',
    exponent: 1.5,
    body: `uint8_t b = ANY;
      if (b != 10) { if (head < N) buf[head++] = b; }
      else { for (unsigned i = 0; i < head; i++) sum ^= buf[i]; head = 0; }`,
  },
  {
    name: 'a ring',
    exponent: 1.5,
    body: `unsigned next = head + 1;
      if (next == N) next = 0;
      if (ANY) { if (next != tail) { buf[head] = ANY; head = next; } }
      else if (head != tail) { sum = buf[tail]; if (++tail == N) tail = 0; }`,
  },
  {
    name: 'a frame with a length',
    exponent: 2,
    body: `if (tail > 0) { buf[head++] = ANY; tail--; }
      else { head = 0; tail = __VERIFIER_nondet_uint(); if (tail > N) tail = 0; }`,
  },
  {
    name: 'a ring with a count',
    exponent: 2,
    body: `if (ANY) { if (count < N - 1) { buf[head] = ANY; head = (head + 1) % N; count++; } }
      else if (head != tail) { sum = buf[tail]; tail = (tail + 1) % N; assert(count-- > 0); }`,
  },
];
const DECLARATIONS = `#include <assert.h>
#include <stdint.h>
#define ANY __VERIFIER_nondet_uchar()
uint8_t buf[N], sum;
unsigned head, tail, count;`;

/** The seconds of processor time, reading included, and the abstract states. */
function measure(body: string, size: number): [seconds: number, states: number] {
  const before = process.cpuUsage();
  const text = `#define N ${size}\n${DECLARATIONS}\nint main(void) { for (;;) { ${body} } }`;
  const model = readC(sourceOf('buffer.c', text), { integers: 'ilp32' });
  const task = { model, assumptions: [], property: parseFormula(sourceOf('formula', 'G !@error'), model) };
  const outcome = decide(task, { solvers, slots: [alone('abstraction')], wanted: () => true });
  if (outcome.verdict !== 'holds' || outcome.evidence.kind !== 'abstraction') throw new Error(`${size} is undecided`);
  const { user, system } = process.cpuUsage(before);
  return [(user + system) / 1e6, outcome.evidence.states];
}

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [50, 500];
const rows = PROGRAMS.map(({ name, exponent, body }) => {
  // The first run warms the runtime up.
  const results = [sizes[0]!, ...sizes].map((size) => measure(body, size)).slice(1);
  const ratio = results.at(-1)![0] / results[0]![0];
  if (ratio > (sizes.at(-1)! / sizes[0]!) ** exponent) process.exitCode = 1;
  return [name, ...results.map(([seconds, states]) => `${seconds.toFixed(2)} s, ${states} states`), ratio.toFixed(1)];
});
printTable([['Program', ...sizes.map((size) => `${size} bytes`), 'Ratio'], ...rows]);
process.exit();
