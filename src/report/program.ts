// What the report of a C program's run has beyond its steps.

import type { Counterexample } from '../gate/report.ts';
import type { Run } from './steps.ts';
import { listOf, printable, shortValue } from './words.ts';

export const UNINITIALISED = 'uninitialised';

const MOST_SOURCES = 6;
const MOST_VALUES = 16;

export function isProgramRun({ states }: Run): boolean {
  return states[0]?.function !== undefined;
}

/** The line of a location that the C reader named after one, such as `ring_line12_2`. */
export function lineOfLocation(location: string): string | undefined {
  return /(?:^|[_.])line(\d+)(?:_\d+)?$/.exec(location)?.[1];
}

export function isUninitialised({ uninitialised = {} }: Run, name: string, state: number): boolean {
  return (
    Object.hasOwn(uninitialised, name) && uninitialised[name]!.some(([first, last]) => first <= state && state <= last)
  );
}

export function labelOf({ labels = {} }: Run, name: string): string {
  return Object.hasOwn(labels, name) ? labels[name]! : name;
}

/** A line for each stretch of inputs from one place. */
function inputLines({ inputs = [] }: Run, whole: boolean): string[] {
  const stretches: { source: string; place: string; values: string[] }[] = [];
  for (const { source: written, value, position } of inputs) {
    const place = printable(`${position.file.split('/').at(-1)}:${position.line}`);
    const source = printable(written.replace(/^__VERIFIER_/, ''));
    if (stretches.at(-1)?.place !== place || stretches.at(-1)!.source !== source)
      stretches.push({ source, place, values: [] });
    stretches.at(-1)!.values.push(shortValue(printable(value)));
  }
  const shown = whole ? stretches : stretches.slice(0, MOST_SOURCES);
  const others = stretches.slice(shown.length).flatMap(({ values }) => values);
  return [
    ...shown.map(
      ({ source, place, values }) => `${source} = ${listOf(values, whole ? Infinity : MOST_VALUES)} (${place})`,
    ),
    ...(others.length > 0 ? [`then ${listOf(others, MOST_VALUES)}`] : []),
  ];
}

/** The inputs, and whether a compiled test can repeat the run. */
export function programNotes(run: Run, whole: boolean): string[] {
  const inputs = inputLines(run, whole);
  const { limits = [] } = run.replay ?? {};
  return [
    ...(inputs.length > 0 ? [`Inputs, in order: ${inputs.join('; ')}.`] : []),
    ...(limits.length > 0
      ? [printable(`A compiled test may not repeat this run. ${limits.slice(0, whole ? Infinity : 2).join(' ')}`)]
      : []),
  ];
}

function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** The C file called `name` that replays a run, with how to build it. */
export function renderReplay(title: string, replay: NonNullable<Counterexample['replay']>, name: string): string {
  const { code, outcome, limits } = replay;
  const lines = [
    `Replays the run that violates ${title}.`,
    outcome,
    '',
    'In the folder where the check ran, with the path of this file:',
    `  ${['gcc', ...replay.arguments, name].map(shellWord).join(' ')} -o replay && ./replay`,
    ...(limits.length > 0 ? ['', 'This file may not repeat the run:', ...limits.map((limit) => `  ${limit}`)] : []),
  ];
  // Users' text must not end the comment. With a star at the start of each line, a backslash that joins lines cannot.
  const comment = lines.map((line) => ` * ${printable(line).replaceAll('*/', '*\\/')}`.trimEnd());
  return ['/*', ...comment, ' */', '', code].join('\n');
}
