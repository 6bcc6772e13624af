import { decide } from '../../src/decide/decide.ts';
import { ENGINES } from '../../src/engines/schedule.ts';
import { readIts } from '../../src/formats/its/read.ts';
import { parseFormula, parseStateFormula } from '../../src/ltl/parse.ts';
import type { Task } from '../../src/product/task.ts';
import { viewsOf } from '../../src/product/view.ts';
import { loadZ3 } from '../../src/smt/z3.ts';
import { sourceOf } from '../../src/syntax/source.ts';

export const solvers = await loadZ3();

export function taskOf(modelText: string, formula: string, assume: string[] = []): Task {
  const model = readIts(sourceOf('model.its', modelText));
  const parse = (text: string) => parseFormula(sourceOf('formula', text), model);
  return { model, assumptions: assume.map(parse), property: parse(formula) };
}

/** The schedule of one engine. */
export function alone(name: string) {
  const engine = ENGINES.find((candidate) => candidate.name === name);
  if (engine === undefined) throw new Error(`no engine is called ${name}`);
  return { engine, seat: 0, delay: 0, share: 1 };
}

/** The task with a location for each combination of those of its processes. */
export const interleaved = (task: Task) => viewsOf(task)('interleaved').task;

interface Options {
  assume?: string[];
  hints?: string[];
  /** The name of the one engine to run. */
  only?: string;
  /** Bounds each engine's search in its own count of work, not in time. */
  work?: number;
}

/** Decides a formula on an `.its` model in this thread. */
export function check(modelText: string, formula: string, { assume, hints = [], only, work = Infinity }: Options = {}) {
  const task = taskOf(modelText, formula, assume);
  try {
    return decide(task, {
      solvers,
      slots: only === undefined ? undefined : [alone(only)],
      wanted: (_, done) => done < work,
      hints: hints.map((hint) => parseStateFormula(sourceOf('hint', hint), task.model)),
    });
  } finally {
    solvers.release();
  }
}
