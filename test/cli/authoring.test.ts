import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command, PUMP, project } from '../support/project.ts';

const run = (...args: string[]) => command(project({ 'pump.its': PUMP }), args);

test('simulate prints a run from the given initial state', async () => {
  const { status, stdout } = await run('simulate', 'pump.its', '--init', 'x == 1', '--init', 'y == 7', '--steps', '3');
  expect(stdout).toBe(`step  location  x  y  next
   0  idle      1  7  line 4: idle -> busy when x > 0 do y := x
   1  busy      1  1  line 5: busy -> busy when x > 0 do x := x - 1
   2  busy      0  1  line 6: busy -> refill when x <= 0
   3  refill    0  1
3 steps with seed 1. Add --steps to see more.
`);
  expect(status).toBe(0);
});

test('simulate follows its seed, and says when the run ends', async () => {
  const table = async (seed: string) => {
    const { stdout } = await run('simulate', 'pump.its', '--init', 'low', '--seed', seed);
    expect(stdout).toMatch(/← terminated\nThroughout: .*idle.*\n1 step .* the run has ended/);
    return stdout.split('1 step')[0];
  };
  const first = await table('5');
  expect(await table('5')).toBe(first);
  expect(await table('6')).not.toBe(first);
});

test('graph writes the model, the automaton and the product', async () => {
  const cwd = project({ 'pump.its': PUMP });
  const graph = async (...args: string[]) => (await command(cwd, ['graph', 'pump.its', ...args])).stdout;
  expect(await graph()).toMatch(/^digraph \{[\s\S]*label="refill"/);
  expect(await graph('--ltl', 'G F low', '--show', 'automaton')).toContain('n0 -> n0 [label="low\\n{0}"');
  await graph('--ltl', 'G F low', '-o', 'product.mmd');
  expect(readFileSync(join(cwd, 'product.mmd'), 'utf8')).toMatch(/^flowchart TD[\s\S]*busy<br>q1/);
});

test.each([
  [['simulate', 'pump.its', '--init', 'x < x'], 'There is no initial state'],
  [['simulate', 'pump.its', '--steps', '1e9'], 'Give a whole number'],
  [['simulate', 'absent.its'], "Cannot read 'absent.its'"],
  [['graph', 'pump.its', '--show', 'product'], 'needs a formula'],
  [['graph', 'pump.its', '--ltl', 'F z > 0'], "--ltl:1:3: error: Unknown variable 'z'"],
])('%j is bad usage', async (args, message) => {
  expect(await run(...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
