import type { Counterexample } from '../../gate/report.ts';
import { byRank, columnsOf } from '../columns.ts';
import type { Step } from '../steps.ts';
import { count, isInteger, listOf, queueElements, shortInteger } from '../words.ts';
import { type Content, type Markup, xml } from '../xml.ts';

/** A longer run is drawn in this many columns, each showing the extremes of its states. */
const COLUMNS = 600;
const MAX_VARIABLES = 8;
const MAX_LANES = 16;

/** Variables, atoms and processes over time. `columns` names the variables of the table, which supplies readouts. */
export function drawPlot(run: Counterexample, steps: readonly Step[], columns: readonly string[]): Markup {
  const percent = (index: number): string => `${((100 * index) / steps.length).toFixed(3)}%`;
  const telling = byRank(columnsOf(run, steps).filter(({ kind, varies }) => kind === 'variable' && varies));
  const movers = new Set(steps.flatMap((step) => step.state.process ?? step.state.action ?? []));
  const processes = [...new Set([...(run.starved ?? []), ...movers])];
  const lanes = [
    telling.slice(0, MAX_VARIABLES).map(({ name, label }) =>
      variableLane(
        label,
        steps.map(({ state }) => state.values[name] ?? ''),
        columns.indexOf(name),
      ),
    ),
    run.atoms.slice(0, MAX_LANES).map((atom, i) => {
      const truths = steps.map((step) => step.state.truth[i] === true);
      return lane('atom', atom, '', bars(truths), columns.length + i);
    }),
    processes
      .slice(0, MAX_LANES)
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
      .map((name) => {
        // The bars show when it moves, and not when it starves.
        const starves = xml`${movers.has(name) && 'moves, then '}<b class="starved">starves</b>`;
        const note = run.starved?.includes(name) ? starves : 'moves';
        return lane(
          'process',
          name,
          note,
          bars(steps.map((step) => (step.state.process ?? step.state.action) === name)),
          -1,
        );
      }),
  ];
  const unplotted = [telling.length - MAX_VARIABLES, run.atoms.length - MAX_LANES, processes.length - MAX_LANES].reduce(
    (sum, excess) => sum + Math.max(0, excess),
    0,
  );
  const skips = steps.filter((step) => step.state.skipped !== undefined).slice(0, 100);
  const every = Math.ceil(steps.length / (`${steps.at(-1)!.number}`.length > 3 ? 4 : 12));
  const ticks = steps
    .filter((step) => step.index % every === 0)
    .map(({ index, number }) => xml`<span style="left:${percent(index + 0.5)}">${shortInteger(`${number}`)}</span>`);
  return xml`<div class="plot" data-states="${steps.length}"><div class="overlay">
${run.loop !== undefined && xml`<div class="band" style="left:${percent(run.loop)}"></div>`}
${(run.rounds ?? []).slice(1).map((index) => xml`<div class="rule" style="left:${percent(index)}"></div>`)}
${skips.map(({ index }) => xml`<div class="rule skip" style="left:${percent(index)}"></div>`)}
<div class="cursor" style="width:${percent(1)}"></div></div>
${lanes}<div class="lane"><span class="name"><small>step</small></span><div class="axis">${ticks}</div></div></div>
${skips.length > 0 && xml`<p class="aside">A dotted line stands for skipped steps.</p>`}
${unplotted > 0 && xml`<p class="aside">Not plotted: ${count(unplotted, 'more lane')}.</p>`}`;
}

function lane(kind: string, name: string, note: Content, drawing: Drawing, column: number): Markup {
  return xml`<div class="lane ${kind}"><span class="name" title="${name}"><code>${name}</code> <small>${note}</small></span>
<svg viewBox="0 0 ${drawing.width} 100" preserveAspectRatio="none" aria-hidden="true"><path d="${drawing.path}"/></svg>
${column >= 0 && xml`<output data-column="${column}" aria-live="off"></output>`}</div>`;
}

interface Drawing {
  width: number;
  path: string;
}

function inColumns<T>(items: readonly T[]): T[][] {
  const width = Math.min(COLUMNS, items.length);
  const edge = (column: number): number => Math.floor((column * items.length) / width);
  return Array.from({ length: width }, (_, column) => items.slice(edge(column), edge(column + 1)));
}

/** A column is full where all of its states are true, and half full where some are. */
function bars(truths: readonly boolean[]): Drawing {
  const heights = inColumns(truths).map((column) => (column.every(Boolean) ? 100 : column.some(Boolean) ? 50 : 0));
  const outline = heights.map((height, x) => (height === heights[x - 1] ? '' : `H${x}V${100 - height}`));
  return { width: heights.length, path: `M0 100${outline.join('')}H${heights.length}V100Z` };
}

/** A queue is plotted by its length, and names in the order in which they appear. */
function levelsOf(cells: readonly string[]): { values: bigint[]; legend?: string } {
  if (cells.every(isInteger)) return { values: cells.map(BigInt) };
  if (cells.every(queueElements))
    return { values: cells.map((cell) => BigInt(queueElements(cell)!.length)), legend: 'length' };
  const names = [...new Set(cells)];
  const levels = new Map(names.map((name, i) => [name, BigInt(i)]));
  return { values: cells.map((cell) => levels.get(cell)!), legend: listOf(names, 4) };
}

function variableLane(name: string, cells: readonly string[], column: number): Markup {
  if (cells.every((cell) => cell === 'true' || cell === 'false')) {
    return lane('atom', name, '', bars(cells.map((cell) => cell === 'true')), column);
  }
  const { values, legend } = levelsOf(cells);
  const sorted = [...new Set(values)].sort((a, b) => (a < b ? -1 : 1));
  const [low, median, high] = [sorted[0]!, sorted[sorted.length >> 1]!, sorted.at(-1)!];
  // Values that grow geometrically would lie flat on the axis until the last step.
  const logarithmic = sorted.length > 3 && magnitude(high - low) - magnitude(median) > 3;
  const heightOf = (value: bigint): number => {
    if (low === high) return 50;
    if (!logarithmic) return Number(((value - low) * 1000n) / (high - low)) / 10;
    return (100 * (signedMagnitude(value) - signedMagnitude(low))) / (signedMagnitude(high) - signedMagnitude(low));
  };
  const columns = inColumns(values.map((value) => Math.round(100 - heightOf(value))));
  const outline = columns.map((ys, x) => {
    const extremes = [ys[0]!, Math.min(...ys), Math.max(...ys), ys.at(-1)!];
    return `${extremes.map((y, i) => (y === extremes[i - 1] ? '' : `V${y}`)).join('')}H${x + 1}`;
  });
  const range = [...new Set([low, high])].map((value) => shortInteger(`${value}`)).join(' to ');
  const drawing = { width: columns.length, path: `M0 ${columns[0]![0]}${outline.join('')}` };
  return lane('variable', name, legend ?? (logarithmic ? `log scale, ${range}` : range), drawing, column);
}

/** About `log10(1 + |value|)`, also for values past the range of floats. It places pixels and nothing else. */
function magnitude(value: bigint): number {
  const digits = `${(value < 0n ? -value : value) + 1n}`;
  return digits.length + Math.log10(Number(`0.${digits.slice(0, 12)}`));
}

function signedMagnitude(value: bigint): number {
  return value < 0n ? -magnitude(value) : magnitude(value);
}
