import { recheck } from '../../../decide/recheck.ts';
import { decodeEvidence } from '../../../kernel/evidence.ts';
import type { SolverSource } from '../../../smt/solver.ts';
import { withZ3 } from '../../../smt/z3.ts';
import { lossesOf } from '../../baseline/losses.ts';
import { compare, constantsOf } from '../../baseline/meaning/difference.ts';
import { describeOutcome, describeQuestion } from '../../describe.ts';
import { asSentence, causeOf, messageOf } from '../../messages.ts';
import { type Prepared, prepare, survey } from '../../prepare.ts';
import { type Assignment, type Finding, FLAG, type WorkerMessage } from '../protocol.ts';
import { inquire } from './inquire.ts';
import { exportObligations } from './obligations.ts';
import { type Resources, search, workerOf } from './search.ts';

type Post = (message: WorkerMessage) => void;

const MAYBE_EMPTY =
  'No run of the model was found that meets init and the assumptions, so this may hold only vacuously.';

function verify({ previous, obligations: folder }: Assignment, prepared: Prepared, z3: SolverSource): Finding {
  const evidence = decodeEvidence(JSON.parse(previous![0]));
  const check = (solvers: SolverSource): Finding => {
    const outcome = recheck(prepared.task, evidence, solvers);
    if (outcome.verdict !== 'rejected') return describeOutcome(prepared, outcome);
    const reason = asSentence(`the evidence was rejected: ${outcome.reason}`);
    return { ...describeQuestion(prepared), verdict: 'unknown', exhausted: true, reason };
  };
  if (folder === undefined) return check(z3);
  const { outcome, written } = exportObligations(folder, z3, check);
  return { ...outcome, obligations: written };
}

/** Posts the verdict, and then again each time a later check adds to it. */
async function answer(assignment: Assignment, prepared: Prepared, resources: Resources): Promise<void> {
  const { kind, seat, flags } = assignment;
  const { z3, post } = resources;
  const finding =
    kind === 'recheck'
      ? await withZ3(z3, () => verify(assignment, prepared, z3))
      : describeOutcome(prepared, await search(assignment, prepared, resources));
  const { verdict } = finding;
  post({
    kind: 'finding',
    finding: verdict === 'holds' ? { ...finding, maybeEmpty: true, warnings: [{ message: MAYBE_EMPTY }] } : finding,
  });
  // After an `unknown`, one worker is enough to ask whether there is any run.
  const isAsking =
    kind === 'decide' &&
    Atomics.load(flags, FLAG.horizon) === 0 &&
    seat === workerOf(1, Atomics.load(flags, FLAG.seated));
  if (verdict !== 'unknown' || isAsking) await inquire(assignment, prepared, finding, resources);
}

/** Does one assignment. Returns whether something failed that may have left the solver unfit for another. */
export async function perform(assignment: Assignment, resources: Resources): Promise<boolean> {
  const { post } = resources;
  let latest: Finding = { verdict: 'unknown' };
  const remember: Post = (message) => {
    if (message.kind === 'finding') latest = message.finding;
    post(message);
  };
  try {
    if (assignment.kind === 'survey') {
      post({ kind: 'finding', finding: { verdict: 'unknown', survey: await survey(assignment.question.source) } });
      return false;
    }
    if (assignment.kind === 'constants') {
      post({ kind: 'finding', finding: { verdict: 'unknown', values: await constantsOf(assignment) } });
      return false;
    }
    if (assignment.question.log !== undefined) {
      await (await import('./log.ts')).performOnLog(assignment, { ...resources, post: remember });
      return false;
    }
    if (assignment.kind === 'compare') {
      await compare(assignment, resources.z3, (difference) =>
        remember({ kind: 'finding', finding: { verdict: 'unknown', difference } }),
      );
      return false;
    }
    if (assignment.kind === 'losses') {
      post({ kind: 'finding', finding: { verdict: 'unknown', losses: await lossesOf(assignment, resources.z3) } });
      return false;
    }
    const prepared = await prepare(assignment.question);
    remember({ kind: 'finding', finding: { ...describeQuestion(prepared), verdict: 'unknown' } });
    await answer(assignment, prepared, { ...resources, post: remember });
    return false;
  } catch (error) {
    const { message, position, fault } = messageOf(error);
    const { ltl, assumptions, model, difference } = latest;
    const failure: Finding = {
      ltl,
      assumptions,
      model,
      difference,
      verdict: fault ? 'unknown' : 'error',
      fault,
      reason: message,
      reasonPositions: position && [position],
    };
    // Whatever goes wrong after a verdict, the verdict stands.
    const warnings = [...(latest.warnings ?? []), { message: `The check for vacuity failed: ${causeOf(error)}` }];
    post({ kind: 'finding', finding: latest.evidence !== undefined ? { ...latest, warnings } : failure });
    return fault === true;
  }
}
