import { Random } from '../analysis/random.ts';
import { type Ending, type LogResources, searchLog } from '../engines/log/search.ts';
import { checkLog, type LogVerdict } from '../kernel/log/check.ts';
import type { LogEvidence } from '../kernel/log/evidence.ts';
import { Rejection } from '../kernel/rejection.ts';
import { groupBy } from '../logic/graph.ts';
import { TermTooLarge } from '../logic/term.ts';
import type { LogEvent, LogTask } from '../product/log.ts';
import type { Solver, SolverSource } from '../smt/solver.ts';

export interface LogDecision extends LogVerdict {
  readonly evidence: LogEvidence;
}

type Resources = Omit<LogResources, 'solver'>;

/** The kernel's answer, or why it rejects the evidence. */
export function judgeLog(
  task: LogTask,
  evidence: LogEvidence,
  solver: Solver,
  { pulse }: Resources,
): LogDecision | string {
  try {
    return { ...checkLog(task, evidence, solver, pulse), evidence };
  } catch (error) {
    if (error instanceof Rejection || error instanceof TermTooLarge) return error.message;
    throw error;
  }
}

/** Searches until the kernel, which has a solver of its own, accepts some evidence. */
export function decideLog(task: LogTask, solvers: SolverSource, resources: Resources): LogDecision | Ending {
  const [search, kernelSolver] = [searchLog(task, { ...resources, solver: solvers.create() }), solvers.create()];
  try {
    for (let next = search.next(); ; next = search.next()) {
      if (next.done) return next.value;
      const decision = judgeLog(task, next.value, kernelSolver, resources);
      if (typeof decision !== 'string') return decision;
    }
  } catch (error) {
    if (error instanceof TermTooLarge) return 'too-large';
    throw error;
  }
}

const SAMPLED_EVENTS = 1000;
const [SCRAMBLES, SCRAMBLED_EVENTS, SCRAMBLE_WIDTH] = [3, 30, 256];

/** Whether the model also explains logs made of this one's steps and values, drawn at random. */
export function explainsScrambles(task: LogTask, solver: Solver, { pulse }: Resources): boolean {
  const sample: LogEvent[] = [];
  for (const event of task.events()) if (sample.push(event) === SAMPLED_EVENTS) break;
  const values = groupBy(
    sample.flatMap(({ state }) => state),
    ({ field }) => field,
  );
  const random = new Random(1);
  const isExplained = (): boolean => {
    const events = Array.from({ length: SCRAMBLED_EVENTS }, () => {
      const event = random.pick(sample);
      return { ...event, state: event.state.map(({ field }) => random.pick(values.get(field)!)) };
    });
    const search = searchLog({ ...task, events: () => events }, { solver, pulse, widest: SCRAMBLE_WIDTH });
    for (const { refutation } of search) if (refutation === undefined) return true;
    return false;
  };
  return sample.length > 1 && Array.from({ length: SCRAMBLES }).every(isExplained);
}
