import { findIdlePart, findIdleTransitions } from '../../../decide/idle.ts';
import { Inquiry } from '../../../decide/inquiry.ts';
import { findEmptiness } from '../../../decide/vacuity.ts';
import type { SolverSource } from '../../../smt/solver.ts';
import { digest } from '../../files/digest.ts';
import { asSentence } from '../../messages.ts';
import { afterVerdictBudget, type Finding, IDLE_SECONDS, type Job, type WorkerMessage } from '../protocol.ts';
import { decodeSideEvidence, encodeSideEvidence } from './certificate.ts';
import { describeQuestion } from './describe.ts';
import type { Prepared } from './task.ts';

/** After an `unknown` the time may be spent, and this has to fit in the pool's grace. */
const EMPTINESS_AFTER_UNKNOWN_SECONDS = 0.2;

function subjectOf({ question, inspectModel }: Job, prepared: Prepared): string {
  const texts = [[question.ltl], question.init, question.assume, question.invariants].map((excerpts) =>
    excerpts.map(({ text }) => text),
  );
  return digest(prepared.digest, JSON.stringify(texts), `${inspectModel}`);
}

/** Asks whether the verdict means anything, and posts the finding again after each answer. */
export function inquire(
  job: Job,
  prepared: Prepared,
  first: Finding,
  solvers: SolverSource,
  post: (message: WorkerMessage) => void,
): void {
  const { verdict } = first;
  const subject = subjectOf(job, prepared);
  const earlier = decodeSideEvidence(verdict === 'unknown' ? undefined : job.previous, subject);
  const inquiry = new Inquiry(solvers, earlier, prepared.hints);
  let finding = first;
  const amend = (news: Partial<Finding>, finished?: string): void => {
    finding = { ...finding, ...news, evidence: [first.evidence![0], encodeSideEvidence(inquiry.evidence, finished)] };
    post({ kind: 'finding', finding });
  };

  if (verdict !== 'violated') {
    const seconds = verdict === 'holds' ? afterVerdictBudget(job.timeout) : EMPTINESS_AFTER_UNKNOWN_SECONDS;
    const emptiness = findEmptiness(prepared.task, inquiry.allow(seconds));
    if (emptiness.kind === 'empty') {
      const reason = asSentence(emptiness.reason);
      post({ kind: 'finding', finding: { ...describeQuestion(prepared), verdict: 'error', reason } });
    }
    if (verdict === 'unknown' || emptiness.kind !== 'runs-exist') return;
    amend({});
  }
  if (job.vacuity && verdict === 'holds') {
    const message = findIdlePart(prepared.task, inquiry.allow(IDLE_SECONDS, 'briefly'));
    amend({ warnings: message === undefined ? undefined : [{ message }] }, job.inspectModel ? undefined : subject);
  }
  if (job.vacuity && job.inspectModel) {
    const idle = findIdleTransitions(prepared.model, inquiry.allow(IDLE_SECONDS, 'briefly'));
    const found = idle.map(({ message, span }) => ({ message, position: span }));
    const warnings = [...(finding.model!.warnings ?? []), ...found];
    amend({ model: { ...finding.model!, warnings } }, subject);
  }
}
