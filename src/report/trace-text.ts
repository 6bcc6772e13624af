import type { TransitionInfo } from '../gate/report.ts';
import { isProgramRun } from './program.ts';
import { endingOf, moveOf, type Run, type Step, stepsOfRun } from './steps.ts';
import { type TableSize, type TraceTable, traceTable, WHOLE } from './table.ts';
import { printable, shorten } from './words.ts';

/** One number of a million digits must not make every row as long. */
const MAX_PADDING = 120;
/** For the statement beside each step of a C program. */
const SOURCE_WIDTH = 32;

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
    const branch = source && transition!.branch;
    const where = branch ? `${transition!.position.file.split('/').at(-1)}:${transition!.position.line}` : line;
    return [
      bracket(step, steps),
      number,
      ...cells.map((cell) => cell.text),
      printable(moveOf(step.state) ?? ''),
      where === undefined
        ? ''
        : `${printable(where)}${edited ? ' (changed)' : ''}${source}${branch ? printable(` → ${branch}`) : ''}`,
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
    ...rows.flatMap(({ step, gap, details }, i) => [
      ...(gap ? [`${gutter(step)}   ⋮  ${gap}`] : []),
      lines[i]!,
      ...details.map((detail) => `${step.inLoop && step !== steps.at(-1) ? '│' : ' '}         ${detail}`),
    ]),
  ];
}

/** The table of a run's steps and what follows them, as printable lines. */
export function traceLines(run: Run | undefined, steps: readonly Step[], size: TableSize): string[] {
  if (run === undefined || steps.length === 0) return [];
  const sourceWidth = isProgramRun(run) ? SOURCE_WIDTH : 0;
  const table = traceTable(run, steps, { ...size, width: size.width - sourceWidth / 2 });
  const whole = size.width === Infinity;
  return [
    ...tableLines(table, steps, whole ? Infinity : sourceWidth),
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
