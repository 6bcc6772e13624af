import type { Position, Report, Result } from '../gate/report.ts';
import { groupBy } from '../logic/graph.ts';
import { distinct } from '../logic/lists.ts';
import { causeSentences, changedWaitsOf } from './cause.ts';
import { maskedLines } from './masked.ts';
import {
  allWarnings,
  failuresFirst,
  obstaclesOf,
  positionOf,
  remarksOf,
  verdictPhrase,
  weakeningsOf,
} from './results.ts';
import { moverOf, type Step, stepsOf, type Visit, visitsOf } from './steps.ts';
import { traceLines } from './trace-text.ts';
import { inert, listOf, place, printable, printableLines, shorten, shortInteger } from './words.ts';

/** Title and message are plain text, within the limits of both workflow commands and the Checks API. */
export interface Annotation {
  level: 'error' | 'warning' | 'notice';
  title: string;
  message: string;
  position?: Position;
}

/** A run through hundreds of lines would bury the diff, and spend the API's rate limit. */
const LINES_PER_RESULT = 25;

/** Most important first, since GitHub shows only the first ten of each level that a step logs. */
export function annotationsOf(report: Report): Annotation[] {
  const failures = failuresFirst(report).filter((result) => !result.passed);
  const verdicts = [
    ...(report.errors ?? []).map(({ message, position }) => annotation('error', 'ltl-gate', message, position)),
    ...failures.map((result) => onProperty(result, report)),
    ...weakeningsOf(report).map((weakening) => {
      const { blocking, model, property, message, position } = weakening;
      const text = [message, ...maskedLines(weakening, { rows: 12, width: 60 })].join('\n');
      return annotation(blocking ? 'error' : 'warning', `${property} in ${model}: weakened`, text, position);
    }),
  ];
  const warnings = allWarnings(report).map(({ subject, message, position }) =>
    annotation('warning', subject, message, position),
  );
  // Every failure gets its best line before any gets its second.
  const lines = failures
    .flatMap((result) => onModel(result, report).map((line, rank) => ({ line, rank })))
    .sort((a, b) => a.rank - b.rank)
    .map(({ line }) => line);
  // The edit that broke a property matters more than the dead transition that it left behind.
  const ranked = [...verdicts, ...lines, ...warnings];
  return distinct(
    ['error', 'warning', 'notice'].flatMap((level) => ranked.filter((each) => each.level === level)),
    // One bad model gives each of its properties the same error.
    ({ level, title, message, position }) => JSON.stringify([level, title, message, position && place(position)]),
  );
}

function annotation(level: Annotation['level'], title: string, message: string, position?: Position): Annotation {
  return {
    level,
    title: shorten(inert(printable(title)), 200),
    message: shorten(
      printableLines(message.trim() || title)
        .map(inert)
        .join('\n'),
      4000,
    ),
    position,
  };
}

function onProperty(result: Result, report: Report): Annotation {
  const level = result.blocking ? 'error' : 'warning';
  if (result.verdict === 'error')
    return annotation(level, `${result.model}: error`, result.reason ?? '', positionOf(result));
  const remarks = remarksOf(result).map((remark) => ` (${remark})`);
  const steps = stepsOf(result, report);
  const trace = traceLines(result.counterexample, steps, { rows: 12, width: 60 });
  const message = [
    ...causeSentences(result, report, steps).map((sentence) => shorten(sentence, 600)),
    `${shorten(result.ltl, 500)}: ${verdictPhrase(result)}${remarks.join('')}.`,
    ...(result.description ? [shorten(result.description, 600)] : []),
    ...(trace.length > 0 ? ['', ...trace] : []),
  ];
  const title = `${result.property} in ${result.model}: ${verdictPhrase(result)}`;
  return annotation(level, title, message.join('\n'), result.position);
}

function onModel(result: Result, report: Report): Annotation[] {
  const { property, counterexample } = result;
  if (result.divergence !== undefined && counterexample?.waiting?.length) {
    const message = [counterexample.explanation, ...counterexample.waiting.map((each) => each.message)].join('\n');
    const level = result.blocking ? 'error' : 'warning';
    return [annotation(level, `${property}: the log diverges here`, message, counterexample.waiting[0]!.position)];
  }
  const obstacles = obstaclesOf(result).map((position) =>
    annotation('notice', `${property}: in the way of a proof`, `${property} is unknown. ${result.reason}`, position),
  );
  // Copies of a process wait at the same line.
  const waits = [...groupBy(counterexample?.waiting ?? [], ({ position }) => place(position)).values()].map((group) => {
    const title = `${property}: ${counterexample!.deadlock ? 'deadlock' : 'no progress'} here`;
    return annotation('notice', title, group.map(({ message }) => message).join('\n'), group[0]!.position);
  });
  const changed = changedWaitsOf(result, report).map(({ position }) => {
    const message = `A run that violates ${property} waits at this transition, which this change added or edited.`;
    return annotation('warning', `${property}: changed transition that does not fire`, message, position);
  });
  const last = (result.counterexample?.states.length ?? 0) - 2;
  const weight = ({ edited, inLoop, steps }: Visit): number =>
    edited ? 2 : inLoop || (result.counterexample?.kind === 'bad-prefix' && steps.at(-1)!.index >= last) ? 1 : 0;
  // GitHub shows each annotation below its line, and a line of C may be several steps.
  const visits = visitsOf(stepsOf(result, report), ({ file, line }) => `${file}:${line}`)
    .sort((a, b) => weight(b) - weight(a))
    .map((visit) => onVisit(result, visit));
  return [...obstacles, ...changed, ...waits, ...visits].slice(0, LINES_PER_RESULT);
}

function onVisit(result: Result, { transition, steps, inLoop, edited }: Visit): Annotation {
  const taking = (some: readonly Step[]): string => {
    const movers = distinct(some.flatMap(({ state }) => moverOf(state) ?? []));
    const numbers = listOf(some.map((step) => shortInteger(`${step.number}`)));
    return `step${some.length > 1 ? 's' : ''} ${numbers}${movers.length > 0 ? ` (${listOf(movers)})` : ''}`;
  };
  const [stem, loop] = [steps.filter((step) => !step.inLoop), steps.filter((step) => step.inLoop)];
  const when = [
    stem.length > 0 && `at ${taking(stem)}`,
    inLoop && `at ${taking(loop)} of the loop that goes on for ever`,
  ].filter(Boolean);
  const starved = inLoop ? (result.counterexample?.starved ?? []) : [];
  const message = [
    `A run that violates ${result.property} passes here ${when.join(', and ')}.`,
    starved.length > 0 ? ` Never moving in that loop: ${listOf(starved)}.` : '',
    edited ? ' This change added or edited the transition.' : '',
  ];
  const title = `${result.property}: ${edited ? 'changed transition in' : inLoop ? 'loop of' : 'step of'} the violating run`;
  return annotation(edited ? 'warning' : 'notice', title, message.join(''), transition.position);
}
