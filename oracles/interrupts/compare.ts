import { decide } from '../../src/decide/decide.ts';
import { describeRun } from '../../src/explain/run/states.ts';
import { describeViolation } from '../../src/explain/run/violation.ts';
import { readModel } from '../../src/formats/read.ts';
import { parseFormula } from '../../src/ltl/parse.ts';
import { preempted } from '../../src/product/preemption.ts';
import { allPoints } from '../../src/product/preemption-points.ts';
import type { Task } from '../../src/product/task.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import { alone, solvers } from '../../test/support/check.ts';
import { printProperty, randomCase } from './generate.ts';
import { graphOf, holds } from './oracle.ts';
import { printProgram } from './program.ts';

export interface Comparison {
  /** The oracle's, for each property. */
  readonly verdicts: readonly string[];
  readonly faults: readonly string[];
}

/** A violation of the written model must also be put into words. */
function verdictOf(task: Task): string {
  try {
    const outcome = decide(task, { solvers, slots: [alone('enumeration')], wanted: () => true, anyTrace: true });
    if (outcome.verdict !== 'violated' || task.model.handlers === undefined) return outcome.verdict;
    const loaded = { model: task.model, task, digest: '', textAt: () => 'code' };
    const { explanation } = describeViolation(loaded, outcome.trace, describeRun(loaded, outcome.trace.states));
    return explanation.includes('undefined') ? explanation : outcome.verdict;
  } finally {
    solvers.release();
  }
}

/** Decides a random program's properties with and without the reduction. There is no result if the oracle has over `limit` states. */
export async function compare(seed: number, limit: number): Promise<Comparison | undefined> {
  const { program, properties } = randomCase(seed);
  const graph = graphOf(program, limit);
  if (graph === undefined) return undefined;
  const text = printProgram(program);
  const interrupts = program.handlers.map(({ name, priority, isFair }) => ({ name, priority, isFair }));
  const heading = `seed ${seed}, ${program.target}, ${JSON.stringify(interrupts)}\n${text}`;
  const verdicts = properties.map((property) => (holds(graph, property) ? 'holds' : 'violated'));
  try {
    const model = await readModel(sourceOf('model.c', text), { integers: program.target, interrupts });
    const faults = properties.flatMap((property, i) => {
      const task = {
        model,
        assumptions: [],
        property: parseFormula(sourceOf('formula', printProperty(property)), model),
      };
      const [reduced, full] = [task, preempted(task, allPoints(model)).task].map(verdictOf);
      if (reduced === verdicts[i] && full === verdicts[i]) return [];
      return `${heading}\n${printProperty(property)}: oracle ${verdicts[i]}, reduced ${reduced}, not reduced ${full}`;
    });
    return { verdicts, faults };
  } catch (error) {
    return {
      verdicts,
      faults: [`${heading}\n${error.span ? `${error.span.line}:${error.span.column} ${error.message}` : error.stack}`],
    };
  }
}
