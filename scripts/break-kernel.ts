// Disables each of the kernel's checks in turn, in memory, and confirms that a test of the kernel then fails.
// An argument such as 1/2 takes a part of them.

import { readFileSync } from 'node:fs';
import { Writable } from 'node:stream';
import { globSync } from 'tinyglobby';
import { startVitest } from 'vitest/node';
import { inShard, parseShard } from '../src/gate/shards/shard.ts';

const ALL_TESTS = ['test/kernel/'];

interface Mutant {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

/** A statement that calls a `demand…` function, and an obligation that such a call discharges later. */
const CALL = /(?<=^\s*|\) |=> )(\w+\.)?demand\w*\((?!.*: void \{$)/gm;
const OBLIGATION = /\bclaim: (?=['`])/g;

function mutantsOf(file: string): Mutant[] {
  const source = readFileSync(file, 'utf8');
  const replace = (pattern: RegExp, replacement: string): Mutant[] =>
    [...source.matchAll(pattern)].map(({ index, 0: match }) => ({
      file,
      line: source.slice(0, index).split('\n').length,
      text: source.slice(0, index) + replacement + source.slice(index + match.length),
    }));
  return [...replace(CALL, '(() => {})('), ...replace(OBLIGATION, "impossible: { kind: 'or', parts: [] }, claim: ")];
}

async function testsPass(filters: string[], mutant?: Mutant): Promise<boolean> {
  const silent = new Writable({ write: (_chunk, _encoding, done) => done() });
  const load = (id: string): string | undefined => (mutant && id.endsWith(mutant.file) ? mutant.text : undefined);
  const vitest = await startVitest(
    'test',
    filters,
    { watch: false, bail: 1, isolate: false, maxWorkers: 1, reporters: [], testTimeout: 20_000 },
    { logLevel: 'silent', plugins: [{ name: 'mutant', enforce: 'pre', load }] },
    { stdout: silent, stderr: silent },
  );
  const modules = vitest.state.getTestModules();
  await vitest.close();
  if (modules.some((module) => module.errors().length > 0))
    throw new Error(`${mutant?.file}:${mutant?.line} does not load`);
  return modules.length > 0 && modules.every((module) => module.ok());
}

if (!(await testsPass(ALL_TESTS))) throw new Error('the tests fail with no check disabled');
const shard = process.argv[2] === undefined ? undefined : parseShard(process.argv[2]);
const all = globSync('src/kernel/**/*.ts').sort().flatMap(mutantsOf);
const mutants = all.filter((_, position) => inShard(position, shard));
let survivors = 0;
for (const mutant of mutants) {
  // The tests named after its folder mostly notice, and are a small part of all.
  const own = globSync(`test/kernel/${mutant.file.split('/')[2]}*.test.ts`);
  if ((own.length > 0 && !(await testsPass(own, mutant))) || !(await testsPass(ALL_TESTS, mutant))) continue;
  survivors++;
  console.log(`${mutant.file}:${mutant.line}: no test fails without this check`);
}
console.log(`${mutants.length - survivors} of ${mutants.length} disabled checks were noticed`);
process.exit(survivors > 0 ? 1 : 0);
