// Disables each of the kernel's checks in turn, and plants faults in its exhaustive search, all in memory. It confirms
// that a test of the kernel then fails. Arguments choose files by a part of their path: `enumeration`, `proof/flow`.

import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { startVitest } from 'vitest/node';
import { instrumented, type Mutant } from './mutation/mutants.ts';

const parts = process.argv.slice(2);
const files = globSync('src/kernel/**/*.ts').filter(
  (file) => parts.length === 0 || parts.some((part) => file.includes(part)),
);
const mutants: Mutant[] = [];
const texts = new Map(files.sort().map((file) => [file, instrumented(file, mutants)]));
const noticed = new Set<number>();

async function runTests(tests: string[]): Promise<void> {
  const load = (id: string): string | undefined => texts.get(id.slice(id.lastIndexOf('src/kernel/')));
  const runner = fileURLToPath(new URL('mutation/runner.ts', import.meta.url));
  // Without its cache Vitest takes the largest file first, and so the small ones with random samples last.
  const options = {
    config: false,
    cache: false,
    watch: false,
    isolate: false,
    maxWorkers: 1,
    reporters: ['dot'],
    testTimeout: 0,
  } as const;
  const vitest = await startVitest(
    'test',
    tests,
    { ...options, runner },
    { plugins: [{ name: 'mutants', enforce: 'pre', load }] },
  );
  const modules = vitest.state.getTestModules();
  await vitest.close();
  if (modules.length === 0 || !modules.every((module) => module.ok())) throw new Error('the tests fail with no mutant');
  for (const test of modules.flatMap((module) => [...module.children.allTests()])) {
    for (const id of (test.meta() as { noticed?: number[] }).noticed ?? []) noticed.add(id);
  }
}

// The tests that are named after a mutant's folder mostly notice it, so the others run only if some mutant is left.
const all = globSync('test/kernel/**/*.test.ts');
const own = all.filter((test) => mutants.some(({ file }) => test.startsWith(`test/kernel/${file.split('/')[2]}`)));
for (const tests of [own, all.filter((test) => !own.includes(test))]) {
  if (tests.length > 0 && noticed.size < mutants.length) await runTests(tests);
}
for (const [id, { file, line, fault }] of mutants.entries()) {
  if (!noticed.has(id)) console.log(`${file}:${line}: no test fails ${fault}`);
}
console.log(`${noticed.size} of ${mutants.length} mutants were noticed`);
process.exit(mutants.length > 0 && noticed.size === mutants.length ? 0 : 1);
