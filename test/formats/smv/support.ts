import { decide } from '../../../src/decide/decide.ts';
import type { Specification } from '../../../src/formats/specification.ts';
import { parseFormula } from '../../../src/ltl/parse.ts';
import type { Task } from '../../../src/product/task.ts';
import { InputError } from '../../../src/syntax/diagnostic.ts';
import { sourceOf } from '../../../src/syntax/source.ts';
import { solvers } from '../../support/check.ts';

export function outcomeOf(task: Task) {
  try {
    return decide(task, { solvers, wanted: (_, work) => work < 3000 });
  } finally {
    solvers.release();
  }
}

/** The verdict on each embedded property, or why it is not checked. */
export function verdicts({ embedded }: Specification) {
  const verdict = (task: () => Task) => {
    try {
      return outcomeOf(task()).verdict;
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
  };
  return Object.fromEntries(embedded!.map(({ name, task }) => [name, verdict(task)]));
}

/** As a formula of the manifest. */
export function verdictOn(model: Specification, formula: string) {
  const property = parseFormula(sourceOf('formula', formula), model);
  return outcomeOf({ model, assumptions: model.assumptions ?? [], property }).verdict;
}
