// Compares verdicts with SPIN's, on random typed models with arrays, queues and fair actions. Needs spin and gcc.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { wholeNumber } from '../../bench/numbers.ts';
import { decide } from '../../src/decide/decide.ts';
import { parseIts } from '../../src/formats/its/parse.ts';
import { readIts } from '../../src/formats/its/read.ts';
import { parseFormula } from '../../src/ltl/parse.ts';
import type { Task } from '../../src/product/task.ts';
import { InputError } from '../../src/syntax/diagnostic.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import { solvers } from '../../test/support/check.ts';
import { typedModel } from '../its/generate.ts';
import { Interpreter } from '../its/interpret.ts';
import { promelaText } from '../its/promela.ts';
import { Random } from '../random.ts';

const { count, seed, from } = new Command('npx tsx oracles/run/its-spin.ts')
  .option('--count <n>', 'how many models', wholeNumber, 500)
  .option('--seed <n>', 'chooses the models', wholeNumber, 1)
  .option('--from <n>', 'the first model, to run one again', wholeNumber, 0)
  .parse()
  .opts();

/** Each is a formula over the conditions P and Q, and the claim that says the same. */
const QUESTIONS = [
  ['G (P || Q)', '[] (!ready || p0 || p1)'],
  ['F P', '([] <> round) -> <> p0'],
  ['G (P -> F Q)', '([] <> round) -> [] (p0 -> <> p1)'],
  ['F G Q', '([] <> round) -> <> [] p1'],
  ['G F taken(t0)', '([] <> round) -> [] <> took'],
  ["F G x' >= x", '([] <> round) -> <> [] !fell'],
] as const;

const folder = mkdtempSync(join(tmpdir(), 'ltl-gate-typed-spin-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

const run = (command: string, ...args: string[]): string =>
  execFileSync(command, args, { cwd: folder, encoding: 'utf8', timeout: 120_000 });

function spinVerdicts(promela: string, claims: number): ('holds' | 'violated')[] {
  writeFileSync(join(folder, 'model.pml'), promela);
  run('spin', '-a', 'model.pml');
  run('gcc', '-O0', '-w', '-DNOREDUCE', '-DNOFAIR', '-o', 'pan', 'pan.c');
  return Array.from({ length: claims }, (_, i) => {
    const output = run(join(folder, 'pan'), '-a', '-n', '-w16', '-m300000', '-N', `q${i}`);
    if (/pan:1: (acceptance cycle|assertion violated +!|end state in claim)/.test(output)) return 'violated';
    if (output.includes('errors: 0') && !/too small|not completed/.test(output)) return 'holds';
    throw new Error(`SPIN gave no verdict on q${i} of\n${promela}\n${output}`);
  });
}

const counts = { holds: 0, violated: 0, unknown: 0, disagreements: 0 };
for (let index = from; index < from + count; index++) {
  const { text, condition } = typedModel(new Random(seed, index), false);
  const model = readIts(sourceOf('m.its', text));
  const taskOf = (formula: string): Task => ({
    model,
    assumptions: [],
    property: parseFormula(sourceOf('formula', formula), model),
  });
  // A formula may not have a constant index that is out of range.
  const usable = (): string => {
    const written = `(${condition()})`;
    try {
      taskOf(written);
      return written;
    } catch (error) {
      if (error instanceof InputError && /^There is no/.test(error.message)) return usable();
      throw error;
    }
  };
  const [p, q] = [usable(), usable()];
  const formulas = QUESTIONS.map(([formula]) => formula.replace(/[PQ]/g, (letter) => (letter === 'P' ? p : q)));
  const tasks = [...formulas.map(taskOf), model.embedded?.[0]?.task() ?? taskOf('true')];
  const trees = parseIts(sourceOf('c.its', `init ${p} init ${q}`)).body.inits;
  const claims = [...QUESTIONS.map(([, claim]) => claim), '[] !fault'];
  const expected = spinVerdicts(
    promelaText(new Interpreter(parseIts(sourceOf('m.its', text))), trees, claims),
    claims.length,
  );
  for (const [i, task] of tasks.entries()) {
    const { verdict } = decide(task, { solvers, wanted: (_, work) => work < 3000 });
    solvers.release();
    counts[verdict]++;
    if (verdict === expected[i]) continue;
    if (verdict !== 'unknown') counts.disagreements++;
    console.log(
      `--seed ${seed} --from ${index}: ${verdict}, and SPIN says ${expected[i]}\n${formulas[i] ?? 'well-formed'}\n${text}\n`,
    );
  }
}
const { holds, violated, unknown, disagreements } = counts;
const total = holds + violated + unknown;
console.log(`${count} models, ${total} properties: ${holds} hold, ${violated} violated, ${unknown} unknown`);
console.log(`Disagreements with ${run('spin', '-V').trim()}: ${disagreements}.`);
// An `unknown` agrees with anything, so too many of them fail the comparison as well.
process.exitCode = disagreements > 0 || total === 0 || unknown > total / 20 ? 1 : 0;
