// Replays violations under gcc's sanitizers: those of a report, and those of random programs.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { wholeNumber } from '../../bench/numbers.ts';
import { DIST, shipped } from '../../bench/saved.ts';
import type { Report } from '../../src/index.ts';
import { HEADERS } from '../c/gcc.ts';
import { randomInputProgram, STUBS } from '../c/random-inputs.ts';
import { randomProgram } from '../c/random-programs.ts';
import { replay } from '../c/replay.ts';

const command = new Command('npx tsx oracles/run/replay.ts')
  .argument('[reports...]', 'report.json files, from checks that ran in this folder')
  .option('--count <n>', 'of random programs of each of two kinds', wholeNumber, 100)
  .option('--seed <n>', 'of the first', wholeNumber, 1)
  .option('--dist <folder>', 'the build to run', DIST)
  .parse();
const { count, seed, dist } = command.opts();

const tally = { replayed: 0, limited: 0, wrong: 0 };

function replayAll({ results }: Report, cwd: string): void {
  for (const { model, property, counterexample } of results) {
    const file = counterexample?.replay;
    if (file === undefined) continue;
    tally.limited += Number(file.limits.length > 0);
    if (file.limits.length > 0) continue;
    const wanted = /^The program fails/.test(file.outcome)
      ? 'fails'
      : /for ever/.test(file.outcome)
        ? 'goes on'
        : 'ends';
    const { ending, output } = replay(file, cwd);
    tally[ending === wanted ? 'replayed' : 'wrong']++;
    if (ending !== wanted) console.log(`${model}: ${property} ${ending}. ${counterexample!.explanation}\n${output}`);
  }
}

/** gcc folds arithmetic before its sanitizers see it, unless each result passes through a variable. */
function arithmeticProgram(each: number): string {
  return `${HEADERS}#define V(e) ({ __auto_type value_ = (e); value_; })
char __VERIFIER_nondet_char(void);
${randomProgram(each, true).text}
int main(void) { g_run(__VERIFIER_nondet_char(), __VERIFIER_nondet_char() % 4); }
`;
}

for (const path of command.args) replayAll(JSON.parse(readFileSync(path, 'utf8')), '.');
if (count > 0) {
  const cwd = mkdtempSync(join(tmpdir(), 'ltl-gate-programs-'));
  for (let each = seed; each < seed + count; each++) {
    writeFileSync(join(cwd, `inputs-${each}.c`), randomInputProgram(each));
    writeFileSync(join(cwd, `arithmetic-${each}.c`), arithmeticProgram(each));
  }
  const models = { '*.c': { integers: 'lp64', stubs: STUBS, properties: { safe: 'G !@error' } } };
  writeFileSync(join(cwd, 'ltl-gate.yml'), JSON.stringify({ version: 1, models }));
  const report = await (await shipped(dist)).check({ cwd, timeout: 2, vacuity: false });
  replayAll(report, cwd);
  if (tally.wrong === 0) rmSync(cwd, { recursive: true });
  else console.log(`The programs are in ${cwd}.`);
}
console.log(
  `${tally.replayed} violations replayed, ${tally.limited} that say that they may not be, ${tally.wrong} wrong`,
);
process.exit(tally.wrong > 0 || tally.replayed === 0 ? 1 : 0);
