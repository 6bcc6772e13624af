import { describe, expect, test } from 'vitest';
import { checkLog } from '../../src/kernel/log/check.ts';
import { decodeLogEvidence } from '../../src/kernel/log/evidence.ts';
import { Rejection } from '../../src/kernel/rejection.ts';
import { withZ3 } from '../../src/smt/z3.ts';
import { logOf, step, z3 } from '../logs/support.ts';

// The moves are numbered in this order.
const MODEL = `var x = 0, spare = true
action add choose d: 1..3 when x < 100 do x := x + d
action tick when x < 50 do x := x + 1
action double do x := 2 * x
action use when spare do spare := false, x := 0`;

function check(lines, forged, hidden = ['tick', 'double']) {
  const { task } = logOf(MODEL, lines, hidden);
  const refutation = forged.refutation && { width: 1000, shortcuts: [], spent: [], ...forged.refutation };
  const evidence = decodeLogEvidence({
    kind: 'log',
    initial: [
      ['x', '0'],
      ['spare', '1'],
    ],
    ...forged,
    refutation,
  });
  return withZ3(z3, () => checkLog(task, evidence, z3.create())).finally(z3.release);
}

async function rejects(claim, ...args) {
  const error = await check(...args).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Rejection);
  expect(error.message).toContain(claim);
}

const is = (x) => ({ state: { x } });

describe('a path', () => {
  test('is accepted with its hidden steps and loops', async () => {
    const verdict = await check([step('add', { d: 2 }), is(80)], { path: '0:2 1*38 2*1 -1' });
    expect(verdict).toMatchObject({ events: 2, hiddenSteps: 39n, divergence: undefined });
  });

  test.for([
    [
      'starts in an initial state',
      [is(7)],
      {
        initial: [
          ['x', '7'],
          ['spare', '1'],
        ],
        path: '-1',
      },
    ],
    ['consists of steps', [is(0)], { path: 'x -1' }],
    ['takes the step that each line names', [step('use')], { path: '1' }],
    ['takes the step that each line names', [step('use'), step('use')], { path: '3' }],
    ["has its line's arguments", [step('add', { d: 1 })], { path: '0:2' }],
    ["leads to its line's values", [step('add', {}, { x: 3 })], { path: '0:2' }],
    ['can fire', [step('add', {}, { x: 9 })], { path: '0:9' }],
    ['can fire', [step('use'), step('use')], { path: '3 3' }],
    ['only hidden steps', [{ state: { spare: false } }], { path: '3*1 -1' }],
    ['can fire', [is(51)], { path: '1*51 -1' }],
    ['like the first', [is(500)], { path: '1*500 -1' }],
    ['like the first', [is(603)], { path: '1*3 2*200 -1' }],
    ['ends with the last line', [is(0)], { path: '-1 3' }],
  ])('is rejected unless it %s', ([claim, lines, forged]) => rejects(claim, lines, forged));
});

describe('a refutation', () => {
  const [right, wrong] = [
    [step('add'), is(3)],
    [step('add'), is(4)],
  ];
  const atSecond = (more = {}) => ({ path: '0:1', refutation: { events: 1, ...more } });
  const never = { choices: 0, guard: ['or'], update: [] };

  test('is accepted at the first line that no path explains', async () => {
    expect((await check(wrong, atSecond(), [])).divergence.event.line).toBe(2);
  });

  test('is rejected if another path explains the line', async () => {
    await rejects('explains the next', right, atSecond(), []);
    await rejects('explains the next', wrong, atSecond(), ['tick']);
    await rejects('explains the next', wrong, atSecond({ shortcuts: [never], widening: { move: never, after: 0 } }), [
      'tick',
    ]);
  });

  test('is rejected if it passes over the lines that rule the last one out', async () => {
    await rejects('explains the next', wrong, atSecond({ from: 1 }), []);
    await rejects('explains the next', wrong, atSecond({ from: 9 }), []);
  });

  test('is rejected at a line after the first that fails, or past the end', async () => {
    await rejects("its line's values", [...wrong, is(4)], { path: '0:1 -1', refutation: { events: 2 } }, []);
    await rejects('has the line', [step('add')], atSecond(), []);
  });

  test('is rejected if it takes more work than it says', () =>
    rejects('as few as claimed', [step('add'), is(-1)], atSecond({ width: 20 }), ['tick']));

  test('is rejected if a variable that it takes for spent is used, or read by a line', async () => {
    await rejects('no move uses', right, atSecond({ spent: [['x', '3']] }), []);
    await rejects(
      'no line reads',
      [{ state: { spare: false } }],
      { path: '', refutation: { events: 0, spent: [['spare', '0']] } },
      ['use'],
    );
  });

  test('is rejected if a shortcut has names of its own', async () => {
    await rejects(
      "the model's variables",
      wrong,
      atSecond({ shortcuts: [{ ...never, guard: ['>=', [['1', '#some 0']]] }] }),
      [],
    );
  });
});

test('evidence of another kind is refused', () => {
  expect(() => decodeLogEvidence({ kind: 'enumeration', states: 1 })).toThrow('not about a log');
});
