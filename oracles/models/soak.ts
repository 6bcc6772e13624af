// One case of the soak: a random infinite-state question, asked in several ways whose answers must fit together.
// The schedule gets the question and its negation, and the engines take turns to get its variants alone.

import { decide } from '../../src/decide/decide.ts';
import { ENGINES } from '../../src/engines/schedule.ts';
import { writeIts } from '../../src/formats/its/write.ts';
import { readModel } from '../../src/formats/read.ts';
import { and } from '../../src/logic/condition.ts';
import { conditionAt } from '../../src/ltl/formula.ts';
import { parseFormula, parseStateFormula } from '../../src/ltl/parse.ts';
import type { Task } from '../../src/product/task.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import { alone, solvers } from '../../test/support/check.ts';
import { Random } from '../random.ts';
import { explore, type Graph } from './explore.ts';
import { deterministicProgram, infiniteProgram, questionOn } from './generate.ts';
import { forced, hasRun } from './oracle.ts';
import { initText, itsText, ltlText, otherFormats, questionText } from './print.ts';
import { conjunction, counterFormula, prefix, type Question } from './program.ts';
import { renamed, reordered, withUnusedVariable } from './variants.ts';

type Verdict = 'holds' | 'violated' | 'unknown';

export interface CaseResult {
  /** One for each task. */
  verdicts: Verdict[];
  /** The engines that decided a task alone. */
  deciders: string[];
  /** Each shows a wrong verdict. */
  contradictions: string[];
  /** Evidence that the kernel rejected, and searches that failed. */
  notes: string[];
}

const EXPLORED_STATES = 200;

export function soakCase(seed: number, index: number): { question: Question; oneRun: boolean; random: Random } {
  const random = new Random(seed, index);
  const oneRun = random.percent(25);
  const fairness = random.percent(20) ? random.list(2, 2, () => random.pick(['', 'fair', 'strong fair'])) : [];
  const program = oneRun ? deterministicProgram(random) : infiniteProgram(random, fairness);
  return { question: questionOn(random, program), oneRun, random };
}

/** What running the program shows, without the checker. */
function simulate(question: Question, graph: Graph, random: Random): Verdict {
  if (hasRun(graph, question.program.processes, counterFormula(question))) return 'violated';
  if (graph.complete) return 'holds';
  // Under assumptions, a bad prefix need not extend to a run that counts.
  for (let walk = 0; walk < 10 && question.assumptions.length === 0; walk++) {
    const path = [graph.vertices[random.integer(0, graph.initial - 1)]!];
    while (path.length < 60 && path.at(-1)!.steps.length > 0) {
      path.push(graph.vertices[random.pick(path.at(-1)!.steps).to]!);
    }
    if (forced(question.property, false, path)[0]) return 'violated';
  }
  return 'unknown';
}

async function taskOf(question: Question, file = 'model.its', text = itsText(question.program)): Promise<Task> {
  const read = await readModel(sourceOf(file, text));
  const init = conditionAt(parseStateFormula(sourceOf('init', initText(question.program)), read), read.start);
  const model = { ...read, init: and(read.init, init) };
  const [property, ...assumptions] = [question.property, ...question.assumptions].map((formula) =>
    parseFormula(sourceOf('formula', ltlText(formula)), model),
  );
  return { model, property: property!, assumptions };
}

/** One change of spelling and one of format. */
async function variantsOf(question: Question, random: Random): Promise<[string, Task][]> {
  const change = random.pick([renamed, reordered, withUnusedVariable]);
  const formats = otherFormats(question.program);
  if (formats.length > 0) formats.push(['converted.its', writeIts((await taskOf(question)).model)]);
  const second = formats.length > 0 ? random.pick(formats) : undefined;
  const changed = change(question, random);
  return [
    [`${change.name}:\n${questionText(changed)}`, await taskOf(changed)],
    second === undefined
      ? ['renamed and reordered', await taskOf(reordered(renamed(question, random), random))]
      : [second.join(':\n'), await taskOf(question, ...second)],
  ];
}

export const TASKS_PER_CASE = 4;

/** `budget` makes the `wanted` callback for one task. */
export async function runCase(seed: number, index: number, budget: () => () => boolean): Promise<CaseResult> {
  const { question, oneRun, random } = soakCase(seed, index);
  const negation = { ...question, property: prefix('!', question.property) };
  const graph = explore(question.program, EXPLORED_STATES);
  const result: CaseResult = { verdicts: [], deciders: [], contradictions: [], notes: [] };
  const ask = (task: Task, engine?: string): Verdict => {
    try {
      const outcome = decide(task, {
        solvers,
        slots: engine === undefined ? undefined : [alone(engine)],
        wanted: budget(),
        onProgress: ({ notes }) => result.notes.push(...notes.filter((note) => !result.notes.includes(note))),
      });
      result.verdicts.push(outcome.verdict);
      if (engine !== undefined && outcome.verdict !== 'unknown') result.deciders.push(engine);
      return outcome.verdict;
    } finally {
      solvers.release();
    }
  };
  const demandAgreement = (answers: [string, Verdict][]): void => {
    const [holds, violated] = ['holds', 'violated'].map((verdict) => answers.find((answer) => answer[1] === verdict));
    if (holds && violated) result.contradictions.push(`holds by ${holds[0]}\nviolated by ${violated[0]}`);
  };

  const verdict = ask(await taskOf(question));
  const variants = (await variantsOf(question, random)).map(([name, task], i): [string, Verdict] => {
    const engine = ENGINES[(2 * index + i + random.integer(0, 1)) % ENGINES.length]!.name;
    return [`${engine} alone, on ${name}`, ask(task, engine)];
  });
  demandAgreement([['the checker', verdict], ['simulation', simulate(question, graph, random)], ...variants]);
  const opposite = ask(await taskOf(negation));
  demandAgreement([
    ['the checker, for the negation', opposite],
    ['simulation', simulate(negation, graph, random)],
  ]);
  const { program, assumptions } = question;
  const runsExist = (): boolean =>
    assumptions.length === 0 || hasRun(graph, program.processes, conjunction(assumptions));
  if (verdict === opposite && (verdict === 'holds' ? runsExist() : verdict === 'violated' && oneRun)) {
    result.contradictions.push(`both the property and its negation: ${verdict}`);
  }
  return result;
}
