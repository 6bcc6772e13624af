import { expect, test } from 'vitest';
import { readIts } from '../../src/formats/its/read.ts';
import { runsOf } from '../../src/gate/generate.ts';
import { withZ3 } from '../../src/smt/z3.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import { follow, LOCK, z3 } from './support.ts';

const generate = (text, cover = 'actions', seed = 1) =>
  withZ3(z3, () => runsOf(readIts(sourceOf('m.its', text)), z3.create(), { cover, seed }));

test('runs are seeded and whole, and take every action', async () => {
  const { runs, unreached, complete } = await generate(LOCK);
  expect({ unreached, complete }).toEqual({ unreached: [], complete: true });
  const names = runs.flat().flatMap(({ action, args }) => (action ? action + (args.i ?? '') : []));
  expect(new Set(names)).toEqual(new Set(['ask0', 'ask1', 'ask2', 'grant', 'leave', 'expire']));
  expect(runs[0][0]).toEqual({
    state: { phase: ['idle', 'idle', 'idle'], owner: expect.any(Number), locked: false, served: 0, line: [] },
  });
  expect(runs.flat().find(({ action }) => action === 'leave').args).toEqual({ work: expect.any(Number) });
  for (const run of runs) expect((await follow(LOCK, run)).line).toBeUndefined();
  expect((await generate(LOCK)).runs).toEqual(runs);
  expect((await generate(LOCK, 'actions', 2)).runs).not.toEqual(runs);
});

test('a value that a later guard waits for is found, and so is a deep action', async () => {
  const { runs, unreached } = await generate(`var code = 0, n = 0
    action enter choose c do code := c
    action open when 3 * code == 123456789012345678901234567890
    action count do n := n + 1
    action ring when n == 40`);
  expect(unreached).toEqual([]);
  expect(runs.flat().find(({ action }) => action === 'open').state.code).toBe('41152263004115226300411522630');
});

test('an action behind others is found, however many steps there are to choose from', async () => {
  const { unreached } = await generate(`var stage[12]: 0..3 = 0, data[12]: 0..3 = 0
    action start(c: 0..11) choose a: 0..3, b: 0..3 when stage[c] == 0 do stage[c] := 1, data[c] := (a + b) % 4
    action go(c: 0..11, s: 1..2) when stage[c] == s && data[c] == 3 do stage[c] := s + 1`);
  expect(unreached).toEqual([]);
});

test('what can never fire is named', async () => {
  const model =
    'var x: 0..2 = 0\nstart a\na -> b do x := 1\na -> b when x == 2\naction set(i: 0..1) when i == 0 do x := i';
  expect(await generate(model)).toMatchObject({ unreached: ['a -> b (at 4:1)', 'set(1)'], complete: true });
});

test('every step of a finite model is taken, with each of its choices', async () => {
  const { runs, complete } = await generate(
    'var x: 0..2\naction add choose d: 1..2, loud: bool do x := (x + d) % 3',
    'steps',
  );
  const steps = runs.flatMap((run) => run.slice(1).map(({ args }, i) => JSON.stringify([run[i].state, args])));
  expect([new Set(steps).size, new Set(runs.map(([first]) => first.state.x)).size, complete]).toEqual([12, 3, true]);
});

test('ITF has the action and its picks as Quint writes them', async () => {
  const [trace] = (await generate('var seen[1..2]: bool = false\naction see(i: 2..2) do seen[i] := true')).itf('m.its');
  const [one, two] = ['1', '2'].map((digits) => ({ '#bigint': digits }));
  expect(trace.vars).toEqual(['seen', 'mbt::actionTaken', 'mbt::nondetPicks']);
  expect(trace.states).toMatchObject([
    { 'mbt::actionTaken': 'init', 'mbt::nondetPicks': { i: { tag: 'None' } } },
    {
      seen: {
        '#map': [
          [one, false],
          [two, true],
        ],
      },
      'mbt::actionTaken': 'see',
      'mbt::nondetPicks': { i: { tag: 'Some', value: two } },
    },
  ]);
});
