// Compares verdicts with SPIN's, on random finite models with processes and weak fairness: those of the schedule, and
// of each engine alone. Needs spin and gcc.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { wholeNumber } from '../../bench/numbers.ts';
import { ENGINES } from '../../src/engines/schedule.ts';
import { check } from '../../test/support/check.ts';
import { hingingOnFairness } from '../models/finite.ts';
import { finiteProgram, questionOn, STUTTERING } from '../models/generate.ts';
import { itsText, ltlText, questionText } from '../models/print.ts';
import { counterFormula, type Process, type Program, type Question, subformulas } from '../models/program.ts';
import { isAllFair, promelaText } from '../models/promela.ts';
import { Random } from '../random.ts';

const { count, seed, from } = new Command('npx tsx oracles/run/spin.ts')
  .option('--count <n>', 'how many models', wholeNumber, 500)
  .option('--seed <n>', 'chooses the models', wholeNumber, 1)
  .option('--from <n>', 'the first model, to run one again', wholeNumber, 0)
  .parse()
  .opts();

const QUESTIONS_PER_MODEL = 4;
/** An engine alone may be the wrong one for a question, so it gets little work and may leave it open. */
const WORK_ALONE = 100;
const folder = mkdtempSync(join(tmpdir(), 'ltl-gate-spin-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

function run(command: string, ...args: string[]): string {
  const { error, status, stdout, stderr } = spawnSync(command, args, {
    cwd: folder,
    encoding: 'utf8',
    timeout: 120_000,
  });
  if (error || status !== 0)
    throw new Error(`${command} ${args.join(' ')} failed: ${error?.message ?? stdout + stderr}`);
  return stdout;
}

function spinVerdicts(program: Program, questions: readonly Question[]): ('holds' | 'violated' | undefined)[] {
  writeFileSync(join(folder, 'model.pml'), promelaText(program, questions));
  run('spin', '-a', 'model.pml');
  run('gcc', '-O0', '-w', '-DNOREDUCE', '-DNFAIR=3', '-o', 'pan', 'pan.c');
  return questions.map((_, i) => {
    const output = run(
      join(folder, 'pan'),
      '-a',
      '-n',
      '-w16',
      '-m200000',
      '-N',
      `q${i}`,
      ...(isAllFair(program) ? ['-f'] : []),
    );
    if (/pan:1: (acceptance cycle|assertion violated|end state in claim|accept stutter)/.test(output))
      return 'violated';
    if (output.includes('errors: 0') && !/too small|not completed/.test(output)) return 'holds';
    // With `-f`, pan now and then descends for ever in a model of a few states.
    if (output.includes('max search depth too small')) return undefined;
    throw new Error(`SPIN gave no verdict on q${i} of\n${promelaText(program, questions)}\n${output}`);
  });
}

/** SPIN starts from one state. */
function oneStart(program: Program): Program {
  return { ...program, variables: program.variables.map((variable) => ({ ...variable, high: variable.low })) };
}

/** SPIN's own translation takes minutes on some formulas with a handful of temporal operators. */
function smallQuestionOn(random: Random, program: Program): Question {
  const weights: Record<string, number> = { F: 1, G: 1, U: 1, R: 1, W: 2, '<->': 3 };
  for (;;) {
    const question = questionOn(random, program, STUTTERING);
    const weight = subformulas(counterFormula(question)).reduce((sum, { op }) => sum + (weights[op] ?? 0), 0);
    if (weight <= (isAllFair(program) ? 5 : 3)) return question;
  }
}

/** In every other model, the first question is one whose answer depends on the fairness. */
function questionsFor(index: number): Question[] {
  const random = new Random(seed, index);
  const mixed = random.percent(30);
  const fairness = random.list<Process['fairness']>(2, 3, (i) => (mixed && i === 0 ? '' : 'fair'));
  const ask = (program: Program): Question => smallQuestionOn(random, program);
  const first =
    index % 2 === 0 ? hingingOnFairness(random, fairness, ask) : ask(oneStart(finiteProgram(random, fairness)));
  return [first, ...Array.from({ length: QUESTIONS_PER_MODEL - 1 }, () => ask(first.program))];
}

const counts = { holds: 0, violated: 0, unknown: 0, disagreements: 0, unanswered: 0 };
const decidedAlone = new Map(ENGINES.map(({ name }) => [name, 0]));
for (let index = from; index < from + count; index++) {
  const questions = questionsFor(index);
  const { program } = questions[0]!;
  const expected = spinVerdicts(program, questions);
  for (const [i, question] of questions.entries()) {
    const assume = question.assumptions.map(ltlText);
    const [model, property] = [itsText(program), ltlText(question.property)];
    if (expected[i] === undefined) counts.unanswered++;
    for (const only of [undefined, ...decidedAlone.keys()]) {
      const { verdict } = check(model, property, { assume, only, work: only === undefined ? 3000 : WORK_ALONE });
      if (only === undefined) counts[verdict]++;
      else if (verdict === 'unknown') continue;
      else decidedAlone.set(only, decidedAlone.get(only)! + 1);
      if (verdict === (expected[i] ?? verdict)) continue;
      if (verdict !== 'unknown') counts.disagreements++;
      const answers = `${only ?? 'the schedule'} says ${verdict}, and SPIN ${expected[i]}`;
      console.log(`--seed ${seed} --from ${index}: ${answers}\n${questionText(question)}\n`);
    }
  }
}
const { holds, violated, unknown, disagreements, unanswered } = counts;
const total = count * QUESTIONS_PER_MODEL;
console.log(`${count} models, ${total} properties: ${holds} hold, ${violated} violated, ${unknown} unknown`);
console.log(`Decided alone: ${[...decidedAlone].map(([name, decided]) => `${name} ${decided}`).join(', ')}`);
console.log(`Disagreements with ${run('spin', '-V').trim()}: ${disagreements}. It left ${unanswered} unanswered.`);
// An `unknown` agrees with anything, so too many of them fail the comparison as well.
process.exitCode = disagreements > 0 || total === 0 || unknown + unanswered > total / 20 ? 1 : 0;
