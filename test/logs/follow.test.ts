import { describe, expect, test } from 'vitest';
import { collectionWorld } from '../../oracles/logs/collections.ts';
import { compareLogs, emptyTally } from '../../oracles/logs/compare.ts';
import { counterWorld } from '../../oracles/logs/counters.ts';
import { Random } from '../../oracles/random.ts';
import { readIts } from '../../src/formats/its/read.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import { follow, LOCK, REGISTER, step, z3 } from './support.ts';

const state = (values) => ({ state: values });

describe('a divergence says', () => {
  const ASKED = [step('ask', { i: 2 }), step('ask', { i: 0 })];

  test.for([
    [
      [step('grant'), step('grant')],
      'grant needs "!locked", but locked = true. There, the model would allow ask(1), leave or expire.',
    ],
    [[step('grant', {}, { owner: 0 })], 'After grant, the log has owner = 0, but the model allows only 2.'],
    [[state({ busy: true, line: [0, 2] })], 'The log has line = [0, 2], but the model allows only [2, 0].'],
    [
      [step('grant'), step('leave', { work: 0 })],
      'leave has work = 0, but the model allows only 1 or more. leave needs "work > served", but served = 0.',
    ],
    [[step('ask', { i: 3 })], 'No ask with these arguments can ever fire.'],
  ])('what is wrong with %j', async ([lines, why]) => {
    const found = await follow(LOCK, [...ASKED, ...lines]);
    expect([found.line, found.why]).toEqual([2 + lines.length, why]);
  });

  test('the last steps before it, hidden ones too, and the action in the model', async () => {
    const { run } = await follow(LOCK, [...ASKED, step('grant'), step('grant'), step('grant')], ['expire']);
    const steps = run.states.map(({ action, logLine }) => [action, logLine]);
    expect(steps).toEqual([
      ['ask(2)', 1],
      ['ask(0)', 2],
      ['grant', 3],
      ['expire', undefined],
      ['grant', 4],
      ['expire', undefined],
      [undefined, 5],
    ]);
    expect(run.waiting[0]).toMatchObject({
      message: 'grant needs "len(line) > 0", but line = [].',
      position: { line: 6 },
    });
  });
});

test("a line's values are those right after its step", async () => {
  const lines = [step('ask', { i: 0 }), step('grant', {}, { locked: false })];
  expect((await follow(LOCK, lines, ['expire'])).line).toBe(2);
  expect((await follow(LOCK, [lines[0], step('grant'), state({ locked: false })], ['expire'])).line).toBeUndefined();
});

const timer = (tick) =>
  `var now = 0, until = 0\naction tick ${tick}\naction take when now >= until do until := now + 1000`;

test.for([
  [
    'a clock',
    timer('do now := now + 1'),
    [step('take', {}, { now: 1.7e12 }), step('take')],
    state({ now: 1.7e12 + 999 }),
  ],
  [
    'a clock that jumps',
    timer('choose d when d > 0 do now := now + d'),
    [step('take'), step('take')],
    state({ now: 999 }),
  ],
  ['a stride', 'var x = 0\naction tick do x := x + 2', [state({ x: 1e6 })], state({ x: 2e6 + 1 })],
  ['a doubling', 'var x = 1\naction tick do x := 2 * x', [state({ x: 1024 })], state({ x: 3000 })],
  ['a squaring', 'var x = 2\naction tick do x := x * x', [state({ x: 256 })], state({ x: 16 })],
  [
    'a round of two steps',
    'var n = 0, sent = false\naction tick when !sent do sent := true, n := n + 1\naction ticked when sent do sent := false\naction get when sent do sent := false',
    [step('get', {}, { n: 1e5 }), step('get')],
    step('get', {}, { n: 1e5 + 1 }),
  ],
  [
    'a bucket of any size',
    'const size\nvar level = 0, now = 0\naction tick do now := now + 1, level := min(size, level + 1)\naction take choose n: 1..level do level := level - n',
    [step('take', { n: 300 }), step('take', { n: 200 }, { now: 1e5 })],
    state({ size: 299 }),
  ],
  [
    'factors',
    'var x = 0, y = 0\naction set choose a, b when a > 1 && b > 1 do x := a * b\naction tick do y := 1',
    [step('set', {}, { x: 15 }), step('set')],
    state({ x: 13 }),
  ],
])('unbounded hidden values are followed: %s', async ([, model, lines, wrong]) => {
  expect((await follow(model, lines, ['tick*'])).line).toBeUndefined();
  expect((await follow(model, [...lines, wrong], ['tick*'])).line).toBe(lines.length + 1);
});

test('a long log with a hidden clock is refuted from its last lines', async () => {
  const lines = Array.from({ length: 1100 }, (_, i) => step('take', {}, { now: 1234 * i }));
  const found = await follow(
    timer('do now := now + 1'),
    [...lines, step('take', {}, { now: 1234 * 1099 + 999 })],
    ['tick'],
  );
  expect(found).toMatchObject({ line: 1101, why: expect.stringContaining(`needs ${1234 * 1099 + 1000} or more`) });
  expect(found.evidence.refutation.from).toBeGreaterThan(1000);
});

test('writes that may or may not have happened do not multiply', async () => {
  const lost = Array.from({ length: 16 }, (_, c) => [step('write', { c }), step('timeout', { c })]).flat();
  const { line, evidence } = await follow(
    REGISTER,
    [...lost, ...[3, 9, 3].map((v) => step('read', { v }))],
    ['apply*'],
  );
  expect(line).toBe(35);
  expect(evidence.refutation.width).toBeLessThan(2 ** 16);
});

test('a choice that only a far later line shows is still found', async () => {
  const model = 'var coin: 0..1 = 0, n = 0\naction toss do coin := any\naction count do n := n + 1';
  const lines = [step('toss'), ...Array(1500).fill(step('count')), state({ coin: 1 })];
  expect(await follow(model, lines)).toMatchObject({ line: undefined, events: 1502 });
  expect((await follow(model, [...lines, state({ coin: 0 })])).line).toBe(1503);
});

test('random logs and generated runs agree with a search by brute force', async () => {
  await z3.load();
  const tally = emptyTally();
  for (let index = 0; index < 2; index++) {
    const random = new Random(1, index);
    const world = (index % 2 === 0 ? counterWorld : collectionWorld)(random);
    compareLogs(world, readIts(sourceOf('m.its', world.text)), random, z3, tally);
  }
  expect(Math.min(tally.explained, tally.diverging, tally.generated)).toBeGreaterThan(0);
});
