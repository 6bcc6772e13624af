import { type Check, DEFAULTS } from './check.ts';
import type { Surveyor } from './manifest/embedded.ts';
import { reasonOf } from './reason.ts';
import type { Result } from './report.ts';
import { blocks } from './status.ts';
import type { Pool } from './workers/pool.ts';
import type { Certificate, Job } from './workers/protocol.ts';
import type { Answer } from './workers/race.ts';

/** Runs a job for a check, unless its model could not be found. */
export async function ask(
  pool: Pool,
  check: Check,
  kind: Job['kind'],
  previous?: Certificate,
  obligations?: string,
): Promise<Answer> {
  const { problem, question, timeout, vacuity, inspectModel, companions } = check;
  const job = { kind, question, companions, timeout, vacuity, inspectModel, previous, obligations };
  if (problem === undefined) return pool.run(job);
  const { message: reason, position, fault } = problem;
  return { finding: { verdict: 'error', reason, fault, reasonPositions: position && [position] }, seconds: 0 };
}

/** Reads models in the workers, where a crash or a file that takes too long costs no other result. */
export function surveyorOf(pool: Pool): Surveyor {
  return async (check) => {
    const { finding, interrupted } = await ask(
      pool,
      { ...check, timeout: Math.max(check.timeout, DEFAULTS.timeout) },
      'survey',
    );
    const message = finding.reason ?? (interrupted ? 'The run ended first.' : 'Reading the model took too long.');
    const isBadInput = finding.verdict === 'error' || interrupted;
    return finding.survey ?? { message, position: finding.reasonPositions?.[0], fault: isBadInput ? undefined : true };
  };
}

/** Old evidence may only cost time, so a check that it may have hindered starts again without it. */
export async function decideCheck(pool: Pool, check: Check, previous?: Certificate): Promise<Answer> {
  const first = await ask(pool, check, 'decide', previous);
  if (previous === undefined || first.interrupted) return first;
  const { verdict, fault, maybeEmpty } = first.finding;
  // Evidence of a run that uses up the time to look for one would hide the error that there is none.
  const hindered = maybeEmpty
    ? previous[1] !== undefined
    : fault || (verdict !== 'holds' && verdict !== 'violated' && !first.searched);
  if (!hindered) return first;
  const second = await ask(pool, check, 'decide', maybeEmpty ? [previous[0]] : undefined);
  return { ...second, seconds: first.seconds + second.seconds };
}

export function resultOf(check: Check, answer: Answer): Result {
  const { model, property, expect, severity, description, position, question } = check;
  const { verdict, fault, ltl, assumptions, reasonPositions, counterexample, proof, technique, warnings } =
    answer.finding;
  return {
    model,
    property,
    ltl: ltl ?? question.ltl.text,
    verdict,
    passed: verdict === expect,
    blocking: answer.interrupted === true || blocks({ verdict, expect, severity, fault }, check.onUnknown),
    seconds: Math.round(answer.seconds * 1e4) / 1e4,
    expect,
    severity,
    description,
    assumptions,
    position,
    reason: reasonOf(check, answer),
    reasonPositions: reasonPositions ?? (verdict === 'error' && position ? [position] : undefined),
    fault,
    counterexample,
    divergence: answer.finding.divergence,
    explained: answer.finding.explained,
    proof,
    technique,
    warnings,
    obligations: answer.finding.obligations,
  };
}
