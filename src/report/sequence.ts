// A run as a sequence diagram. An arrow is a message or, where processes only share variables, the reading of what another wrote.

import type { Counterexample } from '../gate/report.ts';
import { byRank, type Column, changesOf, changeText, columnsOf } from './columns.ts';
import { isProgramRun } from './program.ts';
import { excerpt, type Step } from './steps.ts';
import { count, listWithin, printable, shorten, shortInteger, shortValue } from './words.ts';

/** Its text is printable. */
export interface Sequence {
  processes: string[];
  events: SequenceEvent[];
}

export interface SequenceEvent {
  step: Step;
  /** Says how many steps are left out before this one. */
  gap?: string;
  /** The index of the process that moves, if one does. */
  process?: number;
  /** The step's number and what it does, then what it sets. */
  lines: string[];
  /** What the step reads that the process has not seen yet, by the process that wrote it. */
  arrows: { from: number; text: string }[];
  /** The messages that it sends. */
  sends: { from: number; to: number; text: string }[];
}

const MAX_PROCESSES = 10;
const LINE = 36;
const LONGEST_MESSAGE = 46;

/** For each step, the values that it is the first of its process to read, by their writer. */
function newsOf(run: Counterexample, steps: readonly Step[], columns: readonly Column[]): Map<string, string[]>[] {
  const writes = new Map<string, { writer?: string; seenBy: Set<string | undefined> }>();
  const variables = columns.filter(({ kind }) => kind === 'variable');
  return steps.map((step) => {
    const { process, reads = [], values, skipped } = step.state;
    if (skipped !== undefined) writes.clear();
    const news = new Map<string, string[]>();
    for (const name of reads) {
      const { writer, seenBy } = writes.get(name) ?? {};
      if (writer === undefined || seenBy!.has(process)) continue;
      seenBy!.add(process);
      news.set(writer, [...(news.get(writer) ?? []), printable(`${name} = ${shortValue(values[name]!)}`)]);
    }
    for (const [{ name }] of changesOf(run, step, variables)) {
      writes.set(name, { writer: process, seenBy: new Set([process]) });
    }
    return news;
  });
}

/** The variables that gain the messages, which the arrows show already. */
function channelsOf(steps: readonly Step[]): Set<string> {
  const names = steps.flatMap(({ state: { changes = {}, sends = [] } }) =>
    Object.keys(changes).filter((name) =>
      sends.some(({ text }) => changes[name]!.includes(`gained ${text.split(' ')[0]}`)),
    ),
  );
  return new Set(names);
}

/** At most `rows` steps. There is none unless from two to ten processes move or wait, or nodes exchange messages. */
export function sequenceOf(run: Counterexample, steps: readonly Step[], rows: number): Sequence | undefined {
  const nodes = steps
    .flatMap(({ state: { node, sends = [] } }) => [
      ...(node ? [node] : []),
      ...sends.flatMap(({ from, to }) => [from, to]),
    ])
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  const involved = new Set([...steps.flatMap(({ state }) => state.process ?? []), ...(run.starved ?? []), ...nodes]);
  if (involved.size < 2 || involved.size > MAX_PROCESSES) return undefined;
  const all = columnsOf(run, steps);
  const declared = all.filter(({ kind, name }) => kind === 'process' && involved.has(name)).map(({ name }) => name);
  // In a C program, only handlers are started by an action, and the code that they interrupt comes first.
  const started = new Set(isProgramRun(run) ? steps.map(({ state }) => state.action) : []);
  const processes = [...new Set([...declared, ...involved])].sort(
    (a, b) => Number(started.has(a)) - Number(started.has(b)),
  );
  const channels = channelsOf(steps);
  const columns = byRank(all.filter(({ varies, name }) => varies && !channels.has(name)));
  const news = nodes.length > 0 ? [] : newsOf(run, steps, columns);
  const shown = excerpt(steps, rows).filter(({ state }) => state.location !== null);
  const events = shown.map((step, i): SequenceEvent => {
    const { process, action, pause, node, sends = [] } = step.state;
    const lane = process ?? node;
    const between = step.number - (shown[i - 1]?.number ?? -1n) - 1n;
    const changes = changesOf(run, step, columns);
    const texts = (kind: Column['kind']): string[] =>
      changes
        .filter(([column]) => column.kind === kind)
        .map(([column, cell]) => printable(changeText(column, shortValue(cell), step.state)));
    const { text, branch } = (isProgramRun(run) && step.transition) || {};
    const statement = text && (branch ? `${shorten(text, LINE - branch.length - 8)} → ${branch}` : text);
    const deed = statement || [pause ? 'pause' : action, ...texts('process')].filter(Boolean).join(' ') || step.line;
    const title = shorten(printable(`${shortInteger(`${step.number}`)}. ${deed ?? ''}`), LINE);
    return {
      step,
      gap: between > 0n ? `${count(between, 'step')} not shown` : undefined,
      process: lane === undefined ? undefined : processes.indexOf(lane),
      lines: deed === undefined ? [] : [title, listWithin(texts('variable'), LINE)].filter(Boolean),
      arrows: [...(process === undefined ? [] : (news[step.index] ?? []))].map(([writer, values]) => ({
        from: processes.indexOf(writer),
        text: listWithin(values, LINE),
      })),
      sends: sends.map(({ from, to, text }) => ({
        from: processes.indexOf(from),
        to: processes.indexOf(to),
        text: shorten(printable(text), LONGEST_MESSAGE),
      })),
    };
  });
  return { processes: processes.map((name) => shorten(printable(name), 24)), events };
}
