import { expect, test } from 'vitest';
import { compare } from '../../../oracles/c/agreement.ts';
import { hasGcc } from '../../../oracles/c/gcc.ts';
import { randomAtomics } from '../../../oracles/c/random-atomics.ts';
import { compareConstants } from '../../../oracles/c/random-constants.ts';
import { layoutFaults } from '../../../oracles/c/random-layouts.ts';
import { hasCompiler } from '../../../oracles/c/targets.ts';
import { results } from './support.ts';

for (const target of ['arm', 'avr'] as const) {
  test.skipIf(!hasCompiler(target))(`layouts and constants are those of the compiler for ${target}`, async () => {
    const { compared, faults } = await compareConstants(1, 100, target);
    expect([faults, await layoutFaults(1, 50, target)]).toEqual(['', '']);
    expect(compared).toBeGreaterThan(50);
  });
}

test.each([
  ['int x = 32767; x++; r = 1;', 'error', '1'],
  ['unsigned char x = 255; r = x * x > 0;', 'error', '1'],
  ['uint16_t x = 65535; r = x + 1 == 0;', '1', '0'],
  ['int x = 1; r = (x < 2) << 16 > 0;', 'error', '1'],
  ['char c = 200; r = c;', '-56', '200'],
  ['char s[] = "\\xff"; r = s[0] == 255;', '0', '1'],
  ['enum { A } e = 256; r = e;', '256', '0'],
  ['char a[3]; r = sizeof(a + 2 - a) + sizeof(&a);', '4', '8'],
])('%s gives %s on avr and %s on arm', async (body, avr, arm) => {
  expect(await Promise.all(['avr', 'arm'].map((integers) => results(body, '', { integers })))).toEqual([avr, arm]);
});

test.skipIf(!hasGcc)('atomic operations give what they do with gcc', async () => {
  const { runs, faults } = await compare(
    Array.from({ length: 20 }, (_, seed) => randomAtomics(seed)),
    'lp64',
  );
  expect([runs, faults]).toEqual([80, []]);
});
