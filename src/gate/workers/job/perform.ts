import { decide } from '../../../decide/decide.ts';
import type { Outcome, Side } from '../../../decide/outcome.ts';
import { recheck } from '../../../decide/recheck.ts';
import { decodeEvidence } from '../../../kernel/evidence.ts';
import type { SolverSource } from '../../../smt/solver.ts';
import { causeOf, messageOf } from '../../messages.ts';
import { type Assignment, type Finding, FLAG, type WorkerMessage } from '../protocol.ts';
import { decodeVerdictEvidence } from './certificate.ts';
import { describeOutcome, describeQuestion } from './describe.ts';
import { inquire } from './inquire.ts';
import { outlineOf } from './outline.ts';
import { type Prepared, prepare } from './task.ts';

type Post = (message: WorkerMessage) => void;

const MAYBE_EMPTY =
  'No run of the model was found that meets init and the assumptions, so this may hold only vacuously.';

function search({ role, flags, previous }: Assignment, prepared: Prepared, solvers: SolverSource, post: Post): Outcome {
  let announced = role === 'helper';
  if (role === 'helper') Atomics.store(flags, FLAG.helped, 1);
  const wanted = (side: Side): boolean => {
    if (!announced) post({ kind: 'searching' });
    announced = true;
    if (Atomics.load(flags, FLAG.stop) === 1) return false;
    return role === 'helper' ? side === 'prove' : side === 'refute' || Atomics.load(flags, FLAG.helped) === 0;
  };
  return decide(prepared.task, {
    solvers,
    wanted,
    hints: prepared.hints,
    previous: decodeVerdictEvidence(previous),
    onProgress: (outcome) =>
      post({ kind: 'finding', finding: describeOutcome(prepared, { ...outcome, exhausted: false }) }),
  });
}

function verify({ previous }: Assignment, prepared: Prepared, solvers: SolverSource): Outcome {
  const outcome = recheck(prepared.task, decodeEvidence(JSON.parse(previous![0])), solvers);
  if (outcome.verdict !== 'rejected') return outcome;
  return { verdict: 'unknown', exhausted: true, cycle: [], notes: [`the evidence was rejected: ${outcome.reason}`] };
}

/** Posts the verdict, and then again each time a later check adds to it. */
function answer(assignment: Assignment, prepared: Prepared, solvers: SolverSource, post: Post): void {
  const { kind, role, flags } = assignment;
  const outcome =
    kind === 'recheck' ? verify(assignment, prepared, solvers) : search(assignment, prepared, solvers, post);
  // Only the owner's traces count, so that they are the same with any number of workers.
  if (outcome.verdict === 'violated' && role === 'helper') return;
  const finding = describeOutcome(prepared, outcome);
  const { verdict } = outcome;
  post({
    kind: 'finding',
    finding: verdict === 'holds' ? { ...finding, maybeEmpty: true, warnings: [{ message: MAYBE_EMPTY }] } : finding,
  });
  if (verdict === 'unknown' && (kind === 'recheck' || Atomics.load(flags, FLAG.helped) === 1) && role === 'owner')
    return;

  inquire(assignment, prepared, finding, solvers, post);
}

/** Does one assignment. Returns whether something failed that may have left the solver unfit for another. */
export async function perform(assignment: Assignment, solvers: SolverSource, post: Post): Promise<boolean> {
  let latest: Finding = { verdict: 'unknown' };
  const remember: Post = (message) => {
    if (message.kind === 'finding') latest = message.finding;
    post(message);
  };
  try {
    const prepared = await prepare(assignment.question);
    const outline = assignment.kind === 'outline' ? outlineOf(prepared) : undefined;
    remember({ kind: 'finding', finding: { ...describeQuestion(prepared), verdict: 'unknown', outline } });
    if (outline === undefined) answer(assignment, prepared, solvers, remember);
    return false;
  } catch (error) {
    const { message, position, fault } = messageOf(error);
    const { ltl, assumptions, model } = latest;
    const failure: Finding = {
      ltl,
      assumptions,
      model,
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
