import { decide } from '../../src/decide/decide.ts';
import { readIts } from '../../src/formats/its/read.ts';
import { parseFormula, parseStateFormula } from '../../src/ltl/parse.ts';
import type { Task } from '../../src/product/task.ts';
import { loadZ3 } from '../../src/smt/z3.ts';
import { sourceOf } from '../../src/syntax/source.ts';

export const solvers = await loadZ3();

export function taskOf(modelText: string, formula: string, assume: string[] = []): Task {
  const model = readIts(sourceOf('model.its', modelText));
  const parse = (text: string) => parseFormula(sourceOf('formula', text), model);
  return { model, assumptions: assume.map(parse), property: parse(formula) };
}

interface Options {
  assume?: string[];
  hints?: string[];
  only?: 'prove' | 'refute';
  /** Bounds each side's search in slices of work, not in time. */
  slices?: number;
}

/** Decides a formula on an `.its` model in this thread. */
export function check(
  modelText: string,
  formula: string,
  { assume, hints = [], only, slices = Infinity }: Options = {},
) {
  const task = taskOf(modelText, formula, assume);
  try {
    return decide(task, {
      solvers,
      wanted: (side, done) => (only === undefined || side === only) && done < slices,
      hints: hints.map((hint) => parseStateFormula(sourceOf('hint', hint), task.model)),
    });
  } finally {
    solvers.release();
  }
}
