import { expect, test } from 'vitest';
import { Random } from '../../../oracles/random.ts';
import { comparisons } from '../../../src/logic/condition.ts';
import { fire } from '../../../src/logic/relation.ts';
import { isLinear } from '../../../src/logic/term.ts';
import { program } from './support.ts';

const MACHINE = { integers: 'lp64' };

test('a size and a pin that are set once leave the steps linear, and a register one bit', async () => {
  const before = 'struct { unsigned size, pin, mask; } d; volatile unsigned in;';
  const body =
    'd.size = 8; d.pin = 20; d.mask = 4; for (;;) { r = (in >> d.pin) & 1; if (in & d.mask) r = in % d.size; }';
  const { transitions } = await program(body, before, MACHINE);
  const terms = transitions.flatMap(({ guard, update }) => [
    ...comparisons(guard).map(({ term }) => term),
    ...update.values(),
  ]);
  expect(terms.every(isLinear)).toBe(true);
  expect(transitions.map(({ choices }) => choices).filter(Boolean)).toEqual([1, 1]);
});

/** Every value that `r` can have after the first step. Choices are tried over a byte, signed or not. */
function outcomes({ transitions, start }) {
  const found = new Set();
  for (const transition of transitions.filter(({ from }) => from === start)) {
    const sides = transition.guard.parts ?? [transition.guard];
    const allows = (i, value) =>
      sides.every((part) => {
        const own = part.term?.every(({ key }) => key === '' || key === `#${i}`);
        return !own || fire({ choices: i + 1, guard: part, update: new Map() }, new Map(), Array(i + 1).fill(value));
      });
    let tuples = [[]];
    for (let i = 0; i < transition.choices; i++) {
      const values = Array.from({ length: 384 }, (_, n) => BigInt(n - 128)).filter((value) => allows(i, value));
      tuples = tuples.flatMap((tuple) => values.map((value) => [...tuple, value]));
    }
    for (const tuple of tuples) found.add(fire(transition, new Map([['r', 0n]]), tuple)?.get('r'));
  }
  found.delete(undefined);
  return [...found].map(Number).sort((a, b) => a - b);
}

test('cutting a choice keeps exactly its results', async () => {
  for (let seed = 0; seed < 30; seed++) {
    const random = new Random(seed, 0);
    const steps = random.list(1, 3, () =>
      random.oneOf(
        () => `${random.pick(['&', '|', '^', '+', '-', '*'])} ${random.integer(-20, 200)}`,
        () => `>> ${random.integer(0, 4)}`,
        () => `% ${random.pick([3, 4, 16])}`,
      ),
    );
    const text = steps.reduce((inner, step) => `(${inner} ${step})`, 'x');
    const isSigned = random.percent(50);
    const model = await program(`r = ${text};`, `volatile ${isSigned ? 'int8_t' : 'uint8_t'} x;`, MACHINE);
    // JavaScript computes these operators on small numbers as C does.
    const compute = new Function('x', `return ${text} + 0;`);
    const expected = new Set(Array.from({ length: 256 }, (_, n) => compute(isSigned ? n - 128 : n)));
    expect(outcomes(model), text).toEqual([...expected].sort((a, b) => a - b));
  }
});
