import { expect, test } from 'vitest';
import { byProperty, check, project } from '../support/project.ts';

const grid = (size: number) => `const N = ${size}  var x: 0..N-1 = 0, y: 0..N-1 = 0, z: 0..N-1 = 0
  action a do x := (x + 1) % N  action b do y := (y + x % 2 + 1) % N  action c do z := (z + 1) % N`;
const manifest = (properties: string[]) =>
  `version: 1\nmodels:\n  grid.its:\n    properties:\n${properties.map((line) => `      ${line}\n`).join('')}`;

test('workers that share a search give the count and the trace that one gives', async () => {
  const properties = ['fits: G (x * x + y * y + z * z) % 8 != 7', 'far: G x + y + z != 120'];
  const folder = project({ 'grid.its': grid(50), 'ltl-gate.yml': manifest(properties) });
  const one = byProperty(await check(folder, { vacuity: false }));
  const three = byProperty(await check(folder, { vacuity: false, jobs: 3 }));
  expect(one.fits.proof[0]).toContain('125,000 states');
  expect(three.fits.proof).toEqual(one.fits.proof);
  expect(one.far.verdict).toBe('violated');
  expect(three.far.counterexample).toEqual(one.far.counterexample);
});
