import { describe, expect, test } from 'vitest';
import { compare } from '../../../oracles/c/agreement.ts';
import { hasGcc } from '../../../oracles/c/gcc.ts';
import { layoutFaults } from '../../../oracles/c/random-layouts.ts';
import { gccTokens, ourTokens, randomMacros } from '../../../oracles/c/random-macros.ts';
import { randomProgram } from '../../../oracles/c/random-programs.ts';
import { scalarProgram, WRITTEN_PROGRAMS } from '../../../oracles/c/scalar-programs.ts';
import { readModel } from '../../../src/formats/read.ts';
import { constantValue } from '../../../src/logic/term.ts';
import { sourceOf } from '../../../src/syntax/source.ts';

const seeds = (count) => Array.from({ length: count }, (_, i) => i + 1);

// `oracles/run/c-gcc.ts` runs larger samples.
describe.skipIf(!hasGcc)('as gcc does', () => {
  test('programs with unbounded integers end with the same values', async () => {
    const programs = [
      ...WRITTEN_PROGRAMS,
      ...seeds(12).map(scalarProgram),
      ...seeds(4).map((seed) => randomProgram(seed, false)),
    ];
    const { runs, faults } = await compare(programs, 'unbounded');
    expect(faults).toEqual([]);
    expect(runs).toBeGreaterThan(3 * programs.length);
  });

  test('programs with machine integers end with the same values, or fail alike', async () => {
    const { runs, errors, faults } = await compare(
      seeds(18).map((seed) => randomProgram(seed, true, 1)),
      'lp64',
    );
    expect(faults).toEqual([]);
    expect(errors).toBeGreaterThan(0);
    expect(errors).toBeLessThan(runs / 2);
  });

  test('macros give the same tokens', () => {
    const texts = seeds(100).map(randomMacros);
    expect(texts.map(ourTokens)).toEqual(gccTokens(texts));
  });

  test.each(['lp64', 'ilp32'] as const)('structs and constants have the same sizes with %s', async (integers) => {
    expect(await layoutFaults(1, 40, integers)).toBe('');
  });
});

test('with ilp32, eight bytes around an atomic member are aligned as gcc aligns them', async () => {
  const text = `union a { _Atomic long long m; char c; }; union b { _Atomic long long m; char c[3]; };
    _Static_assert(_Alignof(union a) == 4 && _Alignof(union b) == 8, ""); int x; int main(void) { x = _Alignof(union a); }`;
  const { transitions } = await readModel(sourceOf('a.c', text), { integers: 'ilp32' });
  expect(constantValue(transitions[0].update.get('x'))).toBe(4n);
});
