import { expect } from 'vitest';
import type { Work } from '../../../src/analysis/meter.ts';
import type { Invariants } from '../../../src/analysis/proofs/invariants.ts';
import { readIts } from '../../../src/formats/its/read.ts';
import { applyStep } from '../../../src/kernel/proof/check.ts';
import { initialProblem, type Problem } from '../../../src/kernel/proof/problem.ts';
import type { Step } from '../../../src/kernel/proof/steps.ts';
import { reachable } from '../../../src/logic/graph.ts';
import { parseFormula } from '../../../src/ltl/parse.ts';
import { buildProduct } from '../../../src/product/build.ts';
import { loadZ3 } from '../../../src/smt/z3.ts';
import { sourceOf } from '../../../src/syntax/source.ts';
import { interleaved } from '../../support/check.ts';

export const solver = (await loadZ3()).create();

export function finish<Result>(work: Work<Result>): Result {
  for (let step = work.next(); ; step = work.next()) if (step.done) return step.value;
}

export function taskOf(text: string, formula: string) {
  const model = readIts(sourceOf('model.its', text));
  return { model, assumptions: [], property: parseFormula(sourceOf('formula', formula), model) };
}

export function problemOf(text: string, formula: string): Problem {
  return initialProblem(buildProduct(interleaved(taskOf(text, formula))));
}

/** The problem after a step, whose obligations must all hold. */
export function checked(problem: Problem, step: Step): Problem {
  const reduction = applyStep(problem, step);
  for (const { impossible, claim } of reduction.obligations) expect(solver.check(impossible), claim).toBe('unsat');
  return reduction.problem;
}

/** Whether the edges that can fire at all lead to no live one. */
export function isSettled(problem: Problem): boolean {
  const edges = problem.edges.filter((edge) => solver.check(edge.guard) !== 'unsat');
  const reached = reachable(edges, [-1]);
  return !edges.some((edge) => edge.live && reached.has(edge.from));
}

/** Whether a method's invariants, which must be inductive either way, establish a safety property. */
export function proves(method: (problem: Problem) => Work<Invariants | undefined>, text: string, formula: string) {
  const problem = problemOf(text, formula);
  expect(isSettled(problem), 'it needs an invariant').toBe(false);
  const conditions = finish(method(problem));
  return conditions !== undefined && isSettled(checked(problem, { kind: 'invariant', conditions }));
}
