import type { TransitionInfo } from '../gate/report.ts';
import { endingOf, moverOf, type Run, type Step, stepsOfRun } from './steps.ts';
import { type TableSize, type TraceTable, traceTable, WHOLE } from './table.ts';
import { printable, shorten } from './words.ts';

/** One number of a million digits must not make every row as long. */
const MAX_PADDING = 120;

/** Pads each column to its widest cell, and drops those with nothing under the heading. */
function alignColumns(rows: readonly (readonly string[])[], toRight: (column: number) => boolean): string[] {
  const columns = (rows[0] ?? []).flatMap((_, column) =>
    rows.some((row, i) => i > 0 && row[column])
      ? [{ column, width: rows.reduce((most, row) => Math.max(most, Math.min(MAX_PADDING, row[column]!.length)), 0) }]
      : [],
  );
  return rows.map((row) =>
    columns
      .map(({ column, width }) => (toRight(column) ? row[column]!.padStart(width) : row[column]!.padEnd(width)))
      .join('  ')
      .trimEnd(),
  );
}

function bracket(step: Step, steps: readonly Step[]): string {
  if (!step.inLoop) return '';
  const [first, last] = [!steps[step.index - 1]?.inLoop, step.index === steps.length - 1];
  return first && last ? '↻' : first ? '┌' : last ? '└' : '│';
}

function tableLines({ columns, rows }: TraceTable, steps: readonly Step[], sourceWidth: number): string[] {
  const body = rows.map(({ step, number, cells, sets, marks }) => {
    const { transition, line, edited } = step;
    const source = transition && sourceWidth > 0 ? `: ${shorten(printable(transition.text), sourceWidth)}` : '';
    return [
      bracket(step, steps),
      number,
      ...cells.map((cell) => cell.text),
      printable(moverOf(step.state) ?? ''),
      line === undefined ? '' : `${printable(line)}${edited ? ' (changed)' : ''}${source}`,
      sets,
      marks.length > 0 ? `← ${printable(marks.join(', '))}` : '',
    ];
  });
  const [heading, ...lines] = alignColumns(
    [['', 'step', ...columns.map((column) => column.heading), 'moves', 'next', 'also sets', ''], ...body],
    (column) => column === 1 || columns[column - 2]?.isNumeric === true,
  );
  const gutter = (step: Step): string => (steps[step.index - 1]?.inLoop ? '│  ' : steps.at(-1)!.inLoop ? '   ' : '');
  return [
    heading!,
    ...rows.flatMap(({ step, gap }, i) => [...(gap ? [`${gutter(step)}   ⋮  ${gap}`] : []), lines[i]!]),
  ];
}

/** The table of a run's steps and what follows them, as printable lines. */
export function traceLines(run: Run | undefined, steps: readonly Step[], size: TableSize): string[] {
  if (run === undefined || steps.length === 0) return [];
  const table = traceTable(run, steps, size);
  const whole = size.width === Infinity;
  return [
    ...tableLines(table, steps, whole ? Infinity : 0),
    ...endingOf(run, steps).map((line) => shorten(printable(line), whole ? Infinity : 600)),
    ...table.footnotes,
  ];
}

/** The whole of a run that shows no violation. */
export function runLines(run: Run, transitions: readonly TransitionInfo[]): string[] {
  const steps = stepsOfRun(run, transitions);
  const table = traceTable(run, steps, WHOLE);
  return [...tableLines(table, steps, 80), ...table.footnotes];
}
