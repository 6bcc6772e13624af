import { findHiddenViolation } from '../../../decide/hidden.ts';
import { findIdlePart, findIdleTransitions, findUnenteredLocation } from '../../../decide/idle.ts';
import { Inquiry } from '../../../decide/inquiry.ts';
import { findHingeOnAt } from '../../../decide/stuck.ts';
import { findEmptiness } from '../../../decide/vacuity.ts';
import { withZ3 } from '../../../smt/z3.ts';
import { decodeSideEvidence, encodeSideEvidence } from '../../cache/certificate.ts';
import { describeOutcome, describeQuestion } from '../../describe.ts';
import { digest } from '../../files/digest.ts';
import { asSentence } from '../../messages.ts';
import { companionsOf, type Prepared } from '../../prepare.ts';
import type { Message } from '../../report.ts';
import { afterVerdictBudget, type Finding, IDLE_SECONDS, type Job } from '../protocol.ts';
import type { Resources } from './search.ts';

/** After an `unknown` the time may be spent, and this has to fit in the pool's grace. */
const EMPTINESS_AFTER_UNKNOWN_SECONDS = 0.2;

function subjectOf({ question, inspectModel }: Job, prepared: Prepared): string {
  const texts = [[question.ltl], question.init, question.assume, question.invariants].map((excerpts) =>
    excerpts.map(({ text }) => text),
  );
  return digest(prepared.digest, JSON.stringify(texts), `${inspectModel}`);
}

const HIDDEN =
  'This holds only because of the assumptions. A path violates it without breaking any of them, and does not count only because no run that goes on from there meets them all.';

/** One side question. It gives what to add to the finding. */
type Question = (inquiry: Inquiry, finding: Finding) => Partial<Finding>;

function warning(finding: Finding, message: Message | string | undefined): Partial<Finding> {
  if (message === undefined) return {};
  return { warnings: [...(finding.warnings ?? []), typeof message === 'string' ? { message } : message] };
}

function questionsOnProof(prepared: Prepared): Question[] {
  const { task, embedded } = prepared;
  const caveats = (embedded?.caveats ?? []).map(
    (caveat, i): Question =>
      (inquiry, finding) => {
        const { verdict } = inquiry.allow(IDLE_SECONDS, 'thoroughly').ask(`caveat ${i}`, caveat.task());
        return warning(finding, verdict === 'violated' ? caveat.warning : undefined);
      },
  );
  const hidden: Question = (inquiry, finding) => {
    const found = finding.warnings ? undefined : findHiddenViolation(task, inquiry.allow(IDLE_SECONDS, 'thoroughly'));
    if (found === undefined) return {};
    const { model, counterexample: run } = describeOutcome(prepared, found);
    return { model, ...warning(finding, { message: HIDDEN, run }) };
  };
  const hinge: Question = (inquiry, finding) =>
    warning(finding, findHingeOnAt(task, 'holds', inquiry.allow(IDLE_SECONDS, 'thoroughly')));
  // The reader wrote a mandatory property, so its parts mean nothing to the user.
  const idle: Question = (inquiry, finding) =>
    embedded?.mandatory
      ? {}
      : warning(finding, findUnenteredLocation(task) ?? findIdlePart(task, inquiry.allow(IDLE_SECONDS, 'briefly')));
  return [...caveats, hidden, hinge, idle];
}

function questionsOn(job: Job, prepared: Prepared, { verdict, counterexample }: Finding): Question[] {
  if (!job.vacuity) return [];
  const hinge: Question = (inquiry, finding) =>
    warning(finding, findHingeOnAt(prepared.task, 'violated', inquiry.allow(IDLE_SECONDS, 'thoroughly')));
  const transitions: Question = (inquiry, { model }) => {
    const idle = findIdleTransitions(prepared.model, inquiry.allow(IDLE_SECONDS, 'briefly'));
    const found = idle.map(({ message, span }) => ({ message, position: span }));
    return { model: { ...model!, warnings: [...(model!.warnings ?? []), ...found] } };
  };
  const endsStuck = counterexample?.states.some(({ location }) => location === null);
  return [
    ...(verdict === 'holds' ? questionsOnProof(prepared) : endsStuck ? [hinge] : []),
    ...(job.inspectModel ? [transitions] : []),
  ];
}

/** Asks whether the verdict means what it seems to, and posts the finding again after each answer. */
export async function inquire(
  job: Job,
  prepared: Prepared,
  first: Finding,
  { z3, memory, post }: Resources,
): Promise<void> {
  const { verdict } = first;
  const subject = subjectOf(job, prepared);
  const earlier = decodeSideEvidence(verdict === 'unknown' ? undefined : job.previous, subject);
  const inquiry = new Inquiry(z3, earlier, prepared.hints, memory, companionsOf(prepared, job.companions));
  let finding = first;
  const amend = (news: Partial<Finding>, finished?: string): void => {
    finding = { ...finding, ...news, evidence: [first.evidence![0], encodeSideEvidence(inquiry.evidence, finished)] };
    post({ kind: 'finding', finding });
  };

  if (verdict !== 'violated') {
    const seconds = verdict === 'holds' ? afterVerdictBudget(job.timeout) : EMPTINESS_AFTER_UNKNOWN_SECONDS;
    const emptiness = await withZ3(z3, () => findEmptiness(prepared.task, inquiry.allow(seconds)));
    if (emptiness.kind === 'empty') {
      const reason = asSentence(emptiness.reason);
      post({ kind: 'finding', finding: { ...describeQuestion(prepared), verdict: 'error', reason } });
    }
    if (verdict === 'unknown' || emptiness.kind !== 'runs-exist') return;
    amend({});
  }
  const questions = questionsOn(job, prepared, first);
  for (const [i, question] of questions.entries()) {
    amend(await withZ3(z3, () => question(inquiry, finding)), i === questions.length - 1 ? subject : undefined);
  }
}
