import type { Outcome, Undecided } from '../../../decide/outcome.ts';
import { encodeEvidence } from '../../../kernel/evidence.ts';
import type { Trace, TraceState } from '../../../kernel/trace.ts';
import { type Condition, isTrue } from '../../../logic/condition.ts';
import { printCondition, printLocation } from '../../../logic/print.ts';
import { explainViolation } from '../../../ltl/explain.ts';
import { printFormula } from '../../../ltl/print.ts';
import { atomsOf, truthIn, YES } from '../../../ltl/semantics.ts';
import type { Model } from '../../../model/model.ts';
import { unlessEmpty } from '../../lists.ts';
import { asSentence } from '../../messages.ts';
import type { Counterexample } from '../../report.ts';
import type { Finding } from '../protocol.ts';
import { type DescribedRun, describeRun, startsAt } from './describe-run.ts';
import type { Prepared } from './task.ts';

const MOST_LINES = 12;

function printRecurrentSet(set: ReadonlyMap<string | null, Condition>): string {
  const cases = [...set].map(([location, condition]) => {
    const place = location === null ? 'terminated' : `at(${printLocation(location)})`;
    if (isTrue(condition)) return place;
    const both = `${place} && ${condition.kind === 'or' ? `(${printCondition(condition)})` : printCondition(condition)}`;
    return set.size > 1 ? `(${both})` : both;
  });
  return cases.join(' || ');
}

function starvedIn(model: Model, loop: readonly TraceState[]): string[] | undefined {
  // In a run that has ended nobody can move, and in a loop with a gap the report does not show every mover.
  if (loop.length === 0 || loop.some(({ location, skipped }, i) => location === null || (i > 0 && skipped)))
    return undefined;
  const moving = new Set(loop.map(({ transition }) => model.transitions[transition!]?.process));
  // A process with no transition left has finished, and wants nothing.
  const unfinished = new Set(
    model.transitions
      .filter((transition) => loop.some((state) => startsAt(model, transition, state)))
      .map(({ process }) => process),
  );
  const starved = model.processes.filter((_, i) => unfinished.has(i) && !moving.has(i)).map(({ name }) => name);
  return starved.length > 0 ? starved : undefined;
}

function counterexampleOf({ model, task, embedded }: Prepared, trace: Trace, run: DescribedRun): Counterexample {
  const atoms = atomsOf(task.property);
  const states = run.states.map((state, i) => ({
    ...state,
    truth: atoms.map((atom) => truthIn(atom, [trace.states[i]])[0] === YES),
  }));
  const round = trace.loop === undefined ? undefined : trace.recurrentSet?.get(states[trace.loop]!.location);
  return {
    kind: trace.kind,
    loop: trace.loop,
    states,
    recurrentSet: trace.recurrentSet && printRecurrentSet(trace.recurrentSet),
    roundCondition: round && printCondition(round),
    rounds: trace.rounds && [...trace.rounds],
    ...(embedded?.explain ? { explanation: embedded.explain(trace.states) } : explainViolation(task.property, trace)),
    atoms: atoms.map((atom) => printFormula(atom)),
    starved: starvedIn(model, trace.states.slice(trace.loop ?? states.length)),
  };
}

function list(items: readonly (string | number)[]): string {
  const more = items.length - MOST_LINES;
  return items.slice(0, MOST_LINES).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

function describeUndecided(
  { model }: Prepared,
  { cycle, notes, exhausted, fault, states, depth }: Undecided,
): Partial<Finding> {
  const transitions = cycle.flatMap((index) => model.transitions[index] ?? []);
  const spans = [...new Map(transitions.map(({ span }) => [`${span.line}:${span.column}`, span])).values()];
  spans.sort((a, b) => a.line - b.line || a.column - b.column);
  const lines = [...new Set(spans.map(({ line }) => line))];
  const sentences = notes.map(asSentence);
  if (spans.length > 0) {
    const through = list([
      ...new Set(
        transitions.map(
          ({ from, move, process }) => model.processes[process ?? -1]?.control?.locations[move?.from ?? -1] ?? from,
        ),
      ),
    ]);
    const place = `${spans[0]!.file}, line${lines.length > 1 ? 's' : ''} ${list(lines)}`;
    sentences.unshift(`The cycle through ${through} (${place}) could be neither ranked nor repeated.`);
  }
  return {
    exhausted,
    fault,
    advance: (states ?? depth) === undefined ? undefined : { states, depth },
    reason: sentences.join(' ') || undefined,
    reasonPositions: spans.length > 0 ? spans : undefined,
  };
}

/** What every finding says of its question. */
export function describeQuestion({ model, task, embedded }: Prepared): Omit<Finding, 'verdict'> {
  const assumptions = task.assumptions.map((assumption) => printFormula(assumption));
  return {
    ltl: embedded?.text ?? printFormula(task.property),
    assumptions: assumptions.length > 0 ? assumptions : undefined,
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
  if (outcome.verdict === 'holds') return { ...decided, proof: [...outcome.summary] };
  const run = describeRun(prepared, outcome.trace.states);
  const model = { ...finding.model!, start: run.start, transitions: run.transitions };
  return { ...decided, model, order: outcome.order, counterexample: counterexampleOf(prepared, outcome.trace, run) };
}
