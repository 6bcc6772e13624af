import { byRank, type Column, changesOf, changeText, columnsOf } from './columns.ts';
import { isProgramRun, programNotes, UNINITIALISED } from './program.ts';
import { excerpt, longChoicesOf, type Run, type Step, TERMINAL } from './steps.ts';
import { count, isInteger, listOf, listWithin, printable, shorten, shortValue } from './words.ts';

export interface TableSize {
  rows: number;
  /** The characters that locations and values may take together. `Infinity` shortens no name or number. */
  width: number;
}

export const WHOLE: TableSize = { rows: Infinity, width: Infinity };

export interface TableRow {
  step: Step;
  /** Says how many steps lie between the row before and this one, if any do. */
  gap?: string;
  number: string;
  cells: { text: string; changed: boolean }[];
  /** What the step changes that has no column. */
  sets: string;
  /** The records and collections that it chooses or changes, which need a line each. */
  details: string[];
  marks: string[];
}

/** A run cut down to what a terminal or a comment has room for. Its text is printable. */
export interface TraceTable {
  columns: (Column & { heading: string; isNumeric: boolean })[];
  rows: TableRow[];
  /** What does not change, and what a program takes as input. */
  footnotes: string[];
}

/** When not all that changes fits, this part of the width is kept for saying what else each step sets. */
const SHARE_OF_SETS = 0.35;

/** In C, what a step sets is most of what it shows. */
const PROGRAM_SETS = 36;

/** A record or collection that is ever longer gets no column. */
const LONGEST_CELL = 24;
const LONGEST_DETAIL = 240;
const MOST_DETAILS = 8;

const STUCK = '(stuck)';

function chosenColumns(varying: readonly Column[], widthOf: (column: Column) => number, width: number): Set<Column> {
  if (varying.reduce((sum, column) => sum + widthOf(column), 0) <= width) return new Set(varying);
  const ranked = byRank(varying);
  const telling = ranked.filter(({ rank }) => rank < Infinity);
  const chosen = new Set<Column>();
  let room = width * (1 - SHARE_OF_SETS);
  for (const column of telling.length > 0 ? telling : ranked) {
    room -= widthOf(column);
    if (room < 0 && [...chosen].some(({ rank }) => rank >= 0)) break;
    chosen.add(column);
  }
  return chosen;
}

function isPlace({ kind }: Column): boolean {
  return kind === 'location' || kind === 'process';
}

function controlFirst(columns: readonly Column[]): Column[] {
  return byRank(columns).sort((a, b) => Number(a.kind === 'variable') - Number(b.kind === 'variable'));
}

export function traceTable(run: Run, steps: readonly Step[], size: TableSize): TraceTable {
  const [whole, isProgram] = [size.width === Infinity, isProgramRun(run)];
  const value = (cell = ''): string => (whole ? printable(cell) : shortValue(printable(cell)));
  // A local's own name says more than that of its function.
  const label = (name: string): string =>
    whole
      ? printable(name)
      : shorten(printable(name.length > 24 && isProgram ? name.replace(/^\w+\./, '…') : name), 24);
  const shown = excerpt(steps, size.rows);
  const widthOf = ({ label: name, cells }: Column): number =>
    2 + shown.reduce((most, { index }) => Math.max(most, value(cells[index]).length), label(name).length);

  const all = columnsOf(run, steps);
  const composites = new Set(steps.flatMap(({ state }) => Object.keys(state.changes ?? {})));
  const isComposite = ({ kind, name }: Column): boolean => kind === 'variable' && composites.has(name);
  const varying = all.filter(({ varies, kind }) => varies || kind === 'function');
  const narrow = varying.filter(
    (column) => !isComposite(column) || column.cells.every((cell) => cell!.length <= LONGEST_CELL),
  );
  const chosen = whole ? new Set(narrow) : chosenColumns(narrow, widthOf, size.width);
  const columns = varying.filter((column) => chosen.has(column));
  const others = controlFirst(varying.filter((column) => !chosen.has(column)));
  const room = others.length === 0 ? 0 : columns.reduce((left, column) => left - widthOf(column), size.width);
  const place = columns.find(isPlace);

  // In one column alone, the word would say that this process has finished.
  const endIn = (column: Column): string | false =>
    run.deadlock ? isPlace(column) && STUCK : column === place && TERMINAL;

  const rows = shown.map((step, i): TableRow => {
    const before = shown[i - 1];
    const between = step.number - (before?.number ?? -1n) - 1n;
    const hasEnded = step.state.location === null;
    const changes = new Map(Object.entries(step.state.changes ?? {}));
    const isDetailed = (column: Column): boolean => isComposite(column) && changes.has(column.name);
    const details = [
      ...longChoicesOf(step.state),
      ...others.filter(isDetailed).map(({ name }) => `${name} ${changes.get(name)}`),
    ];
    const sets = changesOf(
      run,
      step,
      others.filter((column) => !isDetailed(column)),
    ).map(([column, cell]) => printable(changeText(column, value(cell), step.state, steps[step.index + 1]?.state)));
    const width = Math.max(room, size.width * SHARE_OF_SETS, isProgram ? PROGRAM_SETS : 0);
    // Where steps have lines of their own anyway, nothing need hide behind a count.
    if (composites.size > 0 && sets.join(', ').length > width) details.push(listWithin(sets.splice(0), LONGEST_DETAIL));
    const more = whole ? 0 : details.length - MOST_DETAILS;
    return {
      step,
      gap: between > 0n ? `${count(between, 'step')} not shown` : undefined,
      number: value(`${step.number}`),
      cells: columns.map((column) => {
        const cell = column.cells[step.index];
        const changed = before !== undefined && cell !== undefined && cell !== column.cells[before.index];
        return { text: (hasEnded && endIn(column)) || value(cell), changed };
      }),
      sets: listWithin(sets, width),
      details: (more > 1 ? [...details.slice(0, MOST_DETAILS), `and ${more} more`] : details).map((detail) =>
        shorten(printable(detail), whole ? Infinity : LONGEST_DETAIL),
      ),
      marks: hasEnded && place === undefined ? [run.deadlock ? 'stuck' : 'terminated', ...step.marks] : step.marks,
    };
  });
  const constants = byRank(all.filter(({ varies }) => !varies))
    .filter(({ kind, rank }) => kind === 'variable' || (kind === 'process' ? rank < Infinity : whole))
    .filter(({ kind, cells }) => kind !== 'function' && (whole || cells[0] !== UNINITIALISED))
    .map(({ kind, label: name, cells: [cell] }) =>
      kind === 'location' ? `at ${value(cell)}` : `${label(name)} ${kind === 'process' ? 'at' : '='} ${value(cell)}`,
    );
  const starts = others
    .filter((column) => isComposite(column) && column.cells[0] !== '{}' && column.cells[0] !== '[]')
    .map(
      ({ label: name, cells: [cell] }) =>
        `${label(name)} = ${shorten(printable(cell!), whole ? Infinity : LONGEST_DETAIL)}`,
    );
  return {
    columns: columns.map((column) => ({
      ...column,
      heading: column.kind === 'location' && isProgram ? 'label' : label(column.label),
      isNumeric: column.kind === 'variable' && isInteger(column.cells.find((cell) => cell !== UNINITIALISED) ?? ''),
    })),
    rows,
    footnotes: [
      ...(starts.length > 0 ? [`At the start: ${listOf(starts, whole ? Infinity : 8)}.`] : []),
      ...(constants.length > 0 ? [`Throughout: ${listOf(constants, whole ? Infinity : 8)}.`] : []),
      ...programNotes(run, whole),
    ],
  };
}
