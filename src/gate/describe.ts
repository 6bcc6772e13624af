import type { Outcome, Undecided } from '../decide/outcome.ts';
import { describeGrowth, lengthConstants } from '../explain/growth.ts';
import { fairByIdleSteps } from '../explain/run/idle-steps.ts';
import { describeRun } from '../explain/run/states.ts';
import { describeViolation } from '../explain/run/violation.ts';
import { obstacleOf } from '../explain/unknown.ts';
import { encodeEvidence } from '../kernel/evidence.ts';
import { unlessEmpty } from '../logic/lists.ts';
import { subformulasOf } from '../ltl/atoms.ts';
import { printFormula } from '../ltl/print.ts';
import { asSentence } from './messages.ts';
import type { Prepared } from './prepare.ts';
import type { Finding } from './workers/protocol.ts';

const MOST_IDLE = 3;

function describeUndecided({ model, task }: Prepared, outcome: Undecided): Partial<Finding> {
  const { notes, exhausted, fault, states, depth } = outcome;
  const obstacle = obstacleOf(model, task.property, outcome);
  return {
    exhausted,
    fault,
    advance: (states ?? depth) === undefined ? undefined : { states, depth },
    obstacle: obstacle?.sentence,
    growth: outcome.growth && describeGrowth(model, outcome.growth),
    reason: notes.map(asSentence).join(' ') || undefined,
    reasonPositions: unlessEmpty(obstacle?.positions ?? []),
  };
}

/** The reader wrote a mandatory property, and its text is a claim rather than a formula. */
function proofOf({ embedded, task: { property } }: Prepared, summary: readonly string[]): string[] {
  if (!embedded?.mandatory) return [...summary];
  if (subformulasOf(property).at(-1)!.kind === 'constant') return [`The guards alone show that ${embedded.text}.`];
  return summary.map((line) => line.replace(`"${embedded.text}" always holds`, embedded.text));
}

/** What every finding says of its question. */
export function describeQuestion({ model, task, embedded }: Prepared): Omit<Finding, 'verdict'> {
  const assumptions = task.assumptions.map((assumption) => printFormula(assumption));
  return {
    ltl: embedded?.text ?? printFormula(task.property),
    assumptions: assumptions.length > 0 ? assumptions : undefined,
    constants: model.constants ?? unlessEmpty(lengthConstants(model)),
    model: {
      notes: [...model.notes],
      warnings: unlessEmpty((model.warnings ?? []).map(({ message, span }) => ({ message, position: span }))),
    },
  };
}

/** An outcome in the report's terms. */
export function describeOutcome(prepared: Prepared, outcome: Outcome): Finding {
  const finding = { ...describeQuestion(prepared), verdict: outcome.verdict };
  if (outcome.verdict === 'unknown') return { ...finding, ...describeUndecided(prepared, outcome) };
  const decided = {
    ...finding,
    technique: outcome.technique,
    evidence: [JSON.stringify(encodeEvidence(outcome.evidence))] as const,
  };
  if (outcome.verdict === 'holds') return { ...decided, proof: proofOf(prepared, outcome.summary) };
  const run = describeRun(
    prepared,
    outcome.trace.states,
    outcome.trace.kind === 'lasso' ? outcome.trace.loop : undefined,
  );
  const model = { ...finding.model!, start: run.start, transitions: run.transitions };
  const counterexample = describeViolation(prepared, outcome.trace, run);
  const idle = fairByIdleSteps(prepared.task.model, outcome.trace);
  const warnings = unlessEmpty(idle.slice(0, MOST_IDLE).map(({ message, span }) => ({ message, position: span })));
  return { ...decided, model, order: outcome.order, counterexample, warnings };
}
