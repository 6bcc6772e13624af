// What a run's states are made of, and which of it is worth a reader's attention.

import { localLabel } from '../explain/names.ts';
import { MAIN } from '../model/model.ts';
import { isProgramRun, isUninitialised, labelOf, lineOfLocation, UNINITIALISED } from './program.ts';
import { processLocations, type Run, type Step } from './steps.ts';

/** A variable, or where control is. */
export interface Column {
  readonly kind: 'function' | 'location' | 'process' | 'variable';
  readonly name: string;
  /** The name as readers know it. */
  readonly label: string;
  /** By the index of each step. A run that has ended is nowhere. */
  readonly cells: readonly (string | undefined)[];
  readonly varies: boolean;
  /** Its place among what matters to the property, from 0. `Infinity` if it plays no known part. */
  readonly rank: number;
}

/** The location of each process in each step, unless a name in one cannot be taken apart. */
function processCells(steps: readonly Step[]): Map<string, (string | undefined)[]> | undefined {
  const cells = new Map<string, (string | undefined)[]>();
  for (const { state, index } of steps) {
    const parts = state.location === null ? [] : processLocations(state.location);
    if (parts === undefined) return undefined;
    for (const { process, local } of parts) {
      if (!cells.has(process)) cells.set(process, Array(steps.length).fill(undefined));
      cells.get(process)![index] = local;
    }
  }
  return cells;
}

/** In the model's order: control first, then the variables. */
export function columnsOf(run: Run, steps: readonly Step[]): Column[] {
  // A report from before `focus` tells only by the words in its atoms.
  const focus = run.focus ?? run.atoms?.flatMap((atom) => atom.match(/(?<=`)[^`]*(?=`)|[\w.[\]]+/g) ?? []) ?? [];
  const ranks = new Map(focus.map((name, i) => [name, i]));
  const column = (kind: Column['kind'], name: string, cells: Column['cells']): Column => ({
    kind,
    name,
    label: labelOf(run, name),
    cells,
    varies: cells.some((cell) => cell !== undefined && cell !== cells[0]),
    rank: kind === 'function' || kind === 'location' ? -1 : (ranks.get(name) ?? Infinity),
  });
  const isProgram = isProgramRun(run);
  const isConcurrent = steps.some(({ state }) => state.process !== undefined || state.location?.includes(', '));
  const processes = isConcurrent ? processCells(steps) : undefined;
  const control = processes
    ? [...processes].map(([name, cells]) => column('process', name, cells))
    : [
        column(
          'function',
          'function',
          steps.map(({ state }) => state.function),
        ),
        column(
          'location',
          'location',
          steps.map(({ state: { location, function: running } }) =>
            isProgram && (running === undefined || lineOfLocation(location ?? '')) ? '' : (location ?? undefined),
          ),
        ),
      ].filter(
        ({ kind, cells, varies }) => varies || (kind === 'location' ? cells[0] !== MAIN && cells[0] !== '' : isProgram),
      );
  const variables = Object.keys(run.states[0]?.values ?? {}).map((name) =>
    column(
      'variable',
      name,
      steps.map(({ state, index }) => (isUninitialised(run, name, index) ? UNINITIALISED : state.values[name])),
    ),
  );
  return [...control, ...variables];
}

export function byRank(columns: readonly Column[]): Column[] {
  return columns.toSorted((a, b) => (a.rank === b.rank ? 0 : a.rank - b.rank));
}

/** The index of the state that a step leads to, if that is shown. */
export function successorOf(run: Run, index: number): number | undefined {
  if (index + 1 === run.states.length) return run.kind === 'lasso' ? run.loop : undefined;
  return run.states[index + 1]!.skipped === undefined ? index + 1 : undefined;
}

/** The columns that a step changes, each with its new cell. */
export function changesOf(run: Run, { index }: Step, columns: readonly Column[]): [Column, string][] {
  const next = successorOf(run, index) ?? index;
  return columns.flatMap((column): [Column, string][] => {
    const cell = column.cells[next];
    return cell === undefined || cell === '' || cell === column.cells[index] ? [] : [[column, cell]];
  });
}

/** As the process or function that moves would say it: `votes = 1` of its own variable, and `→ leader` of its location. */
export function changeText({ kind, label }: Column, cell: string, state: Step['state'], next?: Step['state']): string {
  if (kind !== 'variable') return `→ ${cell}`;
  // A call sets the parameters of the function that runs next.
  return `${localLabel(localLabel(label, state.function ?? state.process), next?.function)} = ${cell}`;
}
