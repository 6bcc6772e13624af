import type { Message, Report, Result, TransitionInfo } from '../gate/report.ts';
import { groupBy } from '../logic/graph.ts';
import { causeOf } from './cause.ts';
import { maskedLines } from './masked.ts';
import { isProgramRun } from './program.ts';
import {
  failuresFirst,
  headline,
  modelNotes,
  modelWarnings,
  obstaclesOf,
  positionOf,
  remarksOf,
  standingOf,
  tally,
  verdictPhrase,
  weakeningsOf,
} from './results.ts';
import { stepsOf, visitsOf } from './steps.ts';
import { type TableSize, WHOLE } from './table.ts';
import { traceLines } from './trace-text.ts';
import { count, duration, inert, listOf, listWithin, place, printable, printableLines, shorten } from './words.ts';

interface TextOptions {
  /** Whether to use terminal colours. */
  color?: boolean;
  /** The terminal's width, which decides how many variables a trace shows, and where the line of a pass ends. */
  width?: number;
  /** Show what passes as fully as what fails, and cut no trace or proof short. */
  verbose?: boolean;
}

const COLORS = { fail: 31, warn: 33, pass: 32 };
const LISTED = 12;
const INDENT = 6;
const MIN_WIDTH = 60;
/** Less of a sentence than this says nothing. */
const MIN_POINT = 20;

/** The whole report for a terminal or a log. No line of it is an escape sequence or a workflow command of a user's. */
export function renderText(report: Report, options: TextOptions = {}): string {
  const paint = (standing: keyof typeof COLORS, text: string): string =>
    options.color ? `\u001b[1;${COLORS[standing]}m${text}\u001b[0m` : text;
  const width = Math.max(MIN_WIDTH, options.width || 120);
  const size = options.verbose ? WHOLE : { rows: 30, width: Math.max(30, width - 42) };
  const isBrief = (result: Result): boolean => standingOf(result) === 'pass' && !options.verbose;
  const linesOf = (result: Result): string[] => {
    const standing = standingOf(result);
    const remarks = [...remarksOf(result), duration(result.seconds)].join('; ');
    const title = printable(`${result.model}: ${result.property}: ${verdictPhrase(result)} (${remarks})`);
    return [
      `${paint(standing, standing.toUpperCase())}  ${title}`,
      ...indent(resultLines(result, report, size), INDENT),
    ];
  };
  const passesOf = ([model, passes]: [string, Result[]]): string[] => [
    `${paint('pass', 'PASS')}  ${printable(model)}`,
    ...indent(
      passes.flatMap((result) => [passLine(result, width - INDENT), ...indent(warningLines(result, report, size), 2)]),
      INDENT,
    ),
  ];
  const ordered = failuresFirst(report);
  const results = [
    ...ordered.filter((result) => !isBrief(result)).map(linesOf),
    [...groupBy(ordered.filter(isBrief), ({ model }) => model)].flatMap(passesOf),
  ];
  const weakened = weakeningsOf(report).flatMap((weakening) => {
    const { model, property, message, position, blocking } = weakening;
    const told = `${model}: ${property} ${property.includes(', ') ? 'are' : 'is'} weakened: ${message}`;
    const run = maskedLines(weakening, options.verbose ? WHOLE : { rows: 16, width: 78 });
    return [...located(blocking ? 'error' : 'warning', { position, message: told }), ...indent(run, 2)];
  });
  const time = report.seconds === undefined ? '' : ` (${duration(report.seconds)})`;
  const blocks = [
    ...results,
    modelWarnings(report).flatMap(({ subject, message, position }) =>
      located('warning', { position, message: position ? message : `${subject}: ${message}` }),
    ),
    modelNotes(report).map(({ note, models }) => printable(`note: ${listOf(models, 3)}: ${note}`)),
    weakened,
    (report.errors ?? []).flatMap((error) => located('error', error)),
    [`${paint(report.passed ? 'pass' : 'fail', `${headline(report)}.`)} ${tally(report)}${time}.`],
  ];
  return joinLines(blocks.filter((block) => block.length > 0).flatMap((block, i) => (i > 0 ? ['', ...block] : block)));
}

/** One result with every step, variable and digit of its counterexample. */
export function renderTraceText(result: Result, report: Report): string {
  return renderResultText(result, report, WHOLE);
}

export function renderResultText(result: Result, report: Report, size: TableSize = { rows: 30, width: 78 }): string {
  const title = printable(`${result.model}: ${result.property}: ${verdictPhrase(result)}`);
  return joinLines([title, ...resultLines(result, report, size)]);
}

export function joinLines(lines: readonly string[]): string {
  return lines.map((line) => `${inert(line)}\n`).join('');
}

function indent(lines: readonly string[], by: number): string[] {
  return lines.map((line) => line && ' '.repeat(by) + line);
}

function located(level: string, { message, position }: Message): string[] {
  const [first, ...rest] = printableLines(message);
  return [`${position ? `${printable(place(position))}: ` : ''}${level}: ${first}`, ...indent(rest, 2)];
}

/** A pass with its point: the first line of the proof, or how an expected violation comes about. */
function passLine(result: Result, width: number): string {
  const assumed = result.assumptions?.length ? [`assuming ${listWithin(result.assumptions, width / 3)}`] : [];
  const remarks = [...assumed, ...remarksOf(result), duration(result.seconds)].join('; ');
  const verdict = printable(`: ${verdictPhrase(result)} (${remarks})`);
  const head = shorten(printable(result.property), Math.max(MIN_POINT, width - verdict.length)) + verdict;
  const point = result.proof?.[0] ?? result.counterexample?.explanation;
  return shorten(point === undefined || head.length + MIN_POINT > width ? head : `${head}. ${printable(point)}`, width);
}

function warningLines(result: Result, report: Report, size: TableSize): string[] {
  const compact = size === WHOLE ? size : { ...size, rows: 8 };
  return (result.warnings ?? []).flatMap(({ run, ...warning }) => [
    ...located('warning', warning),
    ...indent(
      run
        ? [printable(run.explanation), ...traceLines(run, stepsOf({ ...result, counterexample: run }, report), compact)]
        : [],
      2,
    ),
  ]);
}

function resultLines(result: Result, report: Report, size: TableSize): string[] {
  const whole = size === WHOLE;
  const clip = (text: string): string => shorten(printable(text), whole ? Infinity : 1000);
  const some = (lines: readonly string[]): string[] =>
    whole || lines.length <= LISTED
      ? lines.map(clip)
      : [...lines.slice(0, LISTED).map(clip), `and ${count(lines.length - LISTED, 'more line')}`];
  const titled = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [title, ...indent(some(lines), 2)] : [];
  const source = ({ position, text }: TransitionInfo): string => `${place(position)}: ${text}`;
  const { position, counterexample, verdict } = result;
  const steps = stepsOf(result, report);
  const { changed, why = '', waits } = causeOf(result, report, steps, whole ? Infinity : 8);
  const unchanged = visitsOf(steps).filter(({ edited, steps: [first] }) => !edited && first!.line !== undefined);
  const trace = traceLines(counterexample, steps, size);
  const reason = counterexample ? [clip(why)] : printableLines(why);
  return [
    ...some(changed.map((transition) => `Changed: ${source(transition)}`)),
    ...(why === ''
      ? []
      : verdict === 'error'
        ? located('error', { message: why, position: positionOf(result) })
        : reason),
    ...waits.map(({ message, position: at }) => clip(`  ${message}${at ? ` (${place(at)})` : ''}`)),
    ...(result.ltl
      ? [clip(`Property: ${result.ltl}${position && !result.passed ? ` (${place(position)})` : ''}`)]
      : []),
    ...(result.assumptions ?? []).map((assumption) => clip(`  assuming ${assumption}`)),
    ...indent(result.description ? printableLines(result.description) : [], 2),
    ...(whole ? titled('In the way of a proof:', obstaclesOf(result).map(place)) : []),
    ...(trace.length > 0 ? ['', ...trace, ''] : []),
    ...(whole || (counterexample && isProgramRun(counterexample))
      ? []
      : titled(
          'The run goes through:',
          unchanged.map((visit) => source(visit.transition)),
        )),
    ...titled('Proof:', result.proof ?? []),
    ...warningLines(result, report, size),
  ].filter((line, i, lines) => line !== '' || i < lines.length - 1);
}
