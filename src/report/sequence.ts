// A run of processes as a sequence diagram. They share variables, so an arrow stands for reading what another wrote.

import type { Counterexample } from '../gate/report.ts';
import { byRank, type Column, changesOf, changeText, columnsOf } from './columns.ts';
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
}

const MAX_PROCESSES = 10;
const LINE = 36;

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

/** At most `rows` steps. There is none unless from two to ten processes move or wait. */
export function sequenceOf(run: Counterexample, steps: readonly Step[], rows: number): Sequence | undefined {
  const involved = new Set([...steps.flatMap(({ state }) => state.process ?? []), ...(run.starved ?? [])]);
  if (involved.size < 2 || involved.size > MAX_PROCESSES) return undefined;
  const all = columnsOf(run, steps);
  const declared = all.filter(({ kind, name }) => kind === 'process' && involved.has(name)).map(({ name }) => name);
  const processes = [...new Set([...declared, ...involved])];
  const columns = byRank(all.filter(({ varies }) => varies));
  const news = newsOf(run, steps, columns);
  const shown = excerpt(steps, rows).filter(({ state }) => state.location !== null);
  const events = shown.map((step, i): SequenceEvent => {
    const { process, action, pause } = step.state;
    const between = step.number - (shown[i - 1]?.number ?? -1n) - 1n;
    const changes = changesOf(run, step, columns);
    const texts = (kind: Column['kind']): string[] =>
      changes
        .filter(([column]) => column.kind === kind)
        .map(([column, cell]) => printable(changeText(column, shortValue(cell), step.state)));
    const deed = [pause ? 'pause' : action, ...texts('process')].filter(Boolean).join(' ') || step.line;
    const title = shorten(printable(`${shortInteger(`${step.number}`)}. ${deed ?? ''}`), LINE);
    return {
      step,
      gap: between > 0n ? `${count(between, 'step')} not shown` : undefined,
      process: process === undefined ? undefined : processes.indexOf(process),
      lines: deed === undefined ? [] : [title, listWithin(texts('variable'), LINE)].filter(Boolean),
      arrows: [...(process === undefined ? [] : news[step.index]!)].map(([writer, values]) => ({
        from: processes.indexOf(writer),
        text: listWithin(values, LINE),
      })),
    };
  });
  return { processes: processes.map((name) => shorten(printable(name), 24)), events };
}
