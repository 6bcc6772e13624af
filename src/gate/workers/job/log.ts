import { decideLog, explainsScrambles, judgeLog, type LogDecision } from '../../../decide/log.ts';
import type { Ending } from '../../../engines/log/search.ts';
import { describeDivergence, type NamedLog } from '../../../explain/log/divergence.ts';
import type { Pulse } from '../../../kernel/log/check.ts';
import { decodeLogEvidence, encodeLogEvidence } from '../../../kernel/log/evidence.ts';
import { kindOf, namedSteps } from '../../../model/step-names.ts';
import type { SolverSource } from '../../../smt/solver.ts';
import { withZ3 } from '../../../smt/z3.ts';
import { InputError } from '../../../syntax/diagnostic.ts';
import { describeQuestion } from '../../describe.ts';
import { logFile } from '../../files/log-file.ts';
import { excerptOf } from '../../manifest/excerpt.ts';
import { asSentence } from '../../messages.ts';
import { type Prepared, prepare } from '../../prepare.ts';
import { hiddenSteps, namesAmong, prepareLog } from '../../prepare-log.ts';
import { type Assignment, type Finding, FLAG } from '../protocol.ts';
import { exportObligations } from './obligations.ts';
import type { Resources } from './search.ts';

const PROGRESS_MS = 250;
const PULSES_PER_LOOK = 64;

/** The time is spent. The last finding stands. */
class Stopped extends Error {}

const ENDINGS: Record<Exclude<Ending, 'no-initial-state'>, string> = {
  memory: 'The hidden steps lead to more states than the memory holds.',
  'too-large': 'A value grows too large to compute with.',
  stuck: 'The solver cannot settle a condition on the values that the log leaves out.',
};
const ADVICE = 'Log more steps or values, or hide fewer.';
const ALL_HIDDEN =
  "'hidden' covers every action, so any steps at all may lie between two lines. Hide only what the code cannot log.";
const SCRAMBLED = `The model also explains this log's steps and values in random order, so the pass shows little. ${ADVICE}`;

function counted(amount: number | bigint, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${`${amount}` === '1' ? '' : 's'}`;
}

function describeDecision(prepared: Prepared, log: NamedLog, decision: LogDecision): Partial<Finding> {
  const { events, taken, hiddenSteps: unlogged, divergence, evidence } = decision;
  const kindsOf = (moves: ReadonlySet<number>): string[] =>
    log.steps.flatMap(({ move, name }) => (moves.has(move) ? kindOf(name) : []));
  const seen = new Set([...kindsOf(taken), ...kindsOf(new Set(log.task.hidden))]);
  const untaken = [...new Set(log.steps.map(({ name }) => kindOf(name)))].filter((kind) => !seen.has(kind));
  const decided = {
    explained: { lines: events, untaken },
    evidence: [JSON.stringify(encodeLogEvidence(evidence))] as const,
  };
  if (divergence === undefined) {
    const point = `${counted(events, 'line')} explained${unlogged > 0n ? `, with ${counted(unlogged, 'hidden step')}` : ''}.`;
    return { ...decided, verdict: 'holds', proof: [point] };
  }
  const { counterexample, start, transitions } = describeDivergence(prepared, log, divergence);
  const model = { ...describeQuestion(prepared).model!, start, transitions };
  return {
    ...decided,
    verdict: 'violated',
    divergence: { file: log.file, line: divergence.event.line },
    counterexample,
    model,
  };
}

/** Old evidence may be anything at all. */
function fromCache(
  log: NamedLog,
  text: string | undefined,
  solvers: SolverSource,
  pulse: Pulse,
): LogDecision | undefined {
  if (text === undefined) return undefined;
  let evidence: ReturnType<typeof decodeLogEvidence>;
  try {
    evidence = decodeLogEvidence(JSON.parse(text));
  } catch {
    return undefined;
  }
  const decision = judgeLog(log.task, evidence, solvers.create(), { pulse });
  return typeof decision === 'string' ? undefined : decision;
}

function recheck(
  { previous, obligations }: Assignment,
  prepared: Prepared,
  log: NamedLog,
  z3: SolverSource,
  pulse: Pulse,
): Partial<Finding> {
  const evidence = decodeLogEvidence(JSON.parse(previous![0]));
  const check = (solvers: SolverSource): LogDecision | string =>
    judgeLog(log.task, evidence, solvers.create(), { pulse });
  const { outcome, written } = obligations
    ? exportObligations(obligations, z3, check)
    : { outcome: check(z3), written: undefined };
  if (typeof outcome === 'string')
    return { exhausted: true, reason: asSentence(`the evidence was rejected: ${outcome}`) };
  return { ...describeDecision(prepared, log, outcome), technique: 'recheck', obligations: written };
}

async function follow(assignment: Assignment, prepared: Prepared, { z3, memory, post }: Resources): Promise<void> {
  const { kind, question, flags, previous, vacuity } = assignment;
  const hiding = question.log!.hidden.map(({ text }) => text).join(', ');
  const ltl = `explains ${question.log!.file}${hiding && `, hiding ${hiding}`}`;
  const tell = (found: Partial<Finding>): void =>
    post({
      kind: 'finding',
      finding: { ...describeQuestion(prepared), ltl, assumptions: undefined, verdict: 'unknown', ...found },
    });
  tell({});
  const log = prepareLog(prepared.task.model, logFile(question.log!), question.log!.hidden);
  let [pulses, postedAt, lines] = [0, performance.now(), 0];
  const pulse: Pulse = (line) => {
    lines = Math.max(lines, line);
    if (++pulses % PULSES_PER_LOOK !== 0) return;
    const isStopped = Atomics.load(flags, FLAG.stop) === 1;
    if (!isStopped && performance.now() - postedAt < PROGRESS_MS) return;
    postedAt = performance.now();
    tell({ advance: { lines: line }, reason: `The search got to line ${lines.toLocaleString('en')}. ${ADVICE}` });
    if (isStopped) throw new Stopped();
  };
  if (kind === 'recheck') return tell(await withZ3(z3, () => recheck(assignment, prepared, log, z3, pulse)));
  const cached = await withZ3(z3, () => fromCache(log, previous?.[0], z3, pulse));
  if (cached === undefined) post({ kind: 'searching', seats: 1 });
  const decision = cached ?? (await withZ3(z3, () => decideLog(log.task, z3, { pulse, memory })));
  if (decision === 'no-initial-state')
    throw new InputError('There is no initial state. Weaken the initial condition.', question.init[0]?.span);
  if (typeof decision === 'string') return tell({ exhausted: true, reason: `${ENDINGS[decision]} ${ADVICE}` });
  const finding = {
    ...(await withZ3(z3, () => describeDecision(prepared, log, decision))),
    technique: cached ? 'recheck' : 'log',
  };
  tell(finding);
  if (!vacuity || decision.divergence !== undefined) return;
  const isAllHidden = log.steps.length > 0 && log.task.hidden.length === log.steps.length;
  if (isAllHidden) tell({ ...finding, warnings: [{ message: ALL_HIDDEN }] });
  else if (await withZ3(z3, () => explainsScrambles(log.task, z3.create(), { pulse: () => {} }))) {
    tell({ ...finding, warnings: [{ message: SCRAMBLED }] });
  }
}

/** Does a job whose question is about a log. To `compare` one only tells which actions it hides. */
export async function performOnLog(assignment: Assignment, resources: Resources): Promise<void> {
  const { kind, question } = assignment;
  const prepared = await prepare({ ...question, ltl: excerptOf(question.ltl.span.file, 'true') });
  if (kind === 'compare') {
    const steps = namedSteps(prepared.model);
    const hidden = namesAmong(steps, hiddenSteps(steps, question.log!.hidden));
    return resources.post({ kind: 'finding', finding: { verdict: 'unknown', hidden } });
  }
  await follow(assignment, prepared, resources).catch((error: unknown) => {
    if (!(error instanceof Stopped)) throw error;
  });
}
