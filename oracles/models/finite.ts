import type { Random } from '../random.ts';
import { explore } from './explore.ts';
import { flagProgram } from './generate.ts';
import { hasRun } from './oracle.ts';
import { counterFormula, type Process, type Program, type Question } from './program.ts';

/** The verdict on a finite program, from its whole state graph. */
export function explicitVerdict(question: Question): 'holds' | 'violated' {
  const graph = explore(question.program, Infinity);
  if (!graph.complete) throw new Error('the program is not finite');
  return hasRun(graph, question.program.processes, counterFormula(question)) ? 'violated' : 'holds';
}

/**
 * A question whose answer changes when the strongest kind of fairness in it is weakened, which few random ones do.
 * Some process must be fair.
 */
export function hingingOnFairness(
  random: Random,
  fairness: readonly Process['fairness'][],
  ask: (program: Program) => Question,
): Question {
  const [strongest, weaker] = fairness.includes('strong fair')
    ? (['strong fair', 'fair'] as const)
    : (['fair', ''] as const);
  for (;;) {
    const program = flagProgram(random, fairness);
    const question = ask(program);
    const processes = program.processes.map((p) => (p.fairness === strongest ? { ...p, fairness: weaker } : p));
    const weakened = { ...question, program: { ...program, processes } };
    if (explicitVerdict(weakened) === 'violated' && explicitVerdict(question) === 'holds') return question;
  }
}
