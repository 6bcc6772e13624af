import type { Counterexample } from '../../gate/report.ts';
import { excerpt, moveOf, type Step } from '../steps.ts';
import type { TableRow, TraceTable } from '../table.ts';
import { isInteger, shorten } from '../words.ts';
import { type Markup, xml } from '../xml.ts';
import type { Neighbourhood } from './neighbourhood.ts';

// A long run is folded but for its telling steps. A browser lays out only open folds, and they open without scripts.
const PAGE = 100;
const UNFOLDED = 12;
const ATOMS_WIDTH = 32;

export function drawStepTable(
  run: Counterexample,
  steps: readonly Step[],
  table: TraceTable,
  picture: Neighbourhood,
): Markup {
  const moves = run.states.some((state) => moveOf(state) !== undefined);
  const hasSets = table.rows.some(({ sets, details }) => sets !== '' || details.length > 0);
  // The plot shows every atom and takes its readouts from these cells, so those that get no room are only hidden.
  const changing = run.atoms.filter((_, i) => run.states.some(({ truth }) => truth[i] !== run.states[0]!.truth[i]));
  const shown = changing.join('').length <= ATOMS_WIDTH ? changing : [];
  const hidden = run.atoms.map((atom) => !shown.includes(atom) && xml` hidden`);
  const names = table.columns.map(({ kind, heading }) =>
    kind === 'function' || kind === 'location'
      ? xml`<th class="word">${heading}</th>`
      : xml`<th${kind === 'variable' && xml` class="number"`}><code>${heading}</code></th>`,
  );
  const heading = xml`<thead><tr><th class="number">Step</th>${names}
${run.atoms.map((atom, i) => xml`<th class="truth"${hidden[i]}><code>${atom}</code></th>`)}
${moves && xml`<th>Moves</th>`}${hasSets && xml`<th>Also sets</th>`}<th class="source">Next transition</th></tr></thead>`;
  const columns = 2 + names.length + shown.length + Number(moves) + Number(hasSets);
  const drawRow = ({ step, gap, number, cells, sets, details, marks }: TableRow): Markup => {
    const { state, transition } = step;
    const where = [picture.occupied[step.index]!.map((node) => node.id).join(), picture.taken[step.index]?.id];
    const drawn = cells.map(({ text, changed }, i) => {
      const { kind, cells: exact } = table.columns[i]!;
      const full = exact[step.index] ?? text;
      const title = full !== text && isInteger(full) && full.length <= 400 && xml` title="${full}"`;
      return xml`<td class="${kind === 'variable' ? 'value' : 'place'}"${title}>${changed ? xml`<ins>${text}</ins>` : text}</td>`;
    });
    const source = xml`${step.edited && xml`<mark class="edited">changed</mark> `}${transition && shorten(transition.text, 200)}`;
    return xml`${gap && xml`<tr class="gap"><td colspan="${columns}">⋮ ${gap}</td></tr>`}
<tr${step.inLoop && xml` class="loop"`} data-step="${step.index} ${where[0]} ${where[1]}"><th class="number">${number}</th>
${drawn}${state.truth.map((truth, i) => xml`<td class="truth ${`${truth}`}"${hidden[i]}>${!state.open?.includes(i) && `${truth}`}</td>`)}
${moves && xml`<td>${moveOf(state)}</td>`}${hasSets && xml`<td>${details.map((detail) => xml`${detail}<br>`)}${sets}</td>`}<td class="source"><small>${step.line?.replace(/^line /, '')}</small>
${marks.map((mark) => xml`<mark>${mark}</mark> `)}${source}</td></tr>`;
  };
  const drawPage = (rows: readonly TableRow[]): Markup =>
    xml`<table>${heading}<tbody>${rows.map(drawRow)}</tbody></table>`;
  const fold = (rows: readonly TableRow[]): Markup => {
    const pages = Array.from({ length: Math.ceil(rows.length / PAGE) }, (_, i) => rows.slice(i * PAGE, (i + 1) * PAGE));
    const content = pages.length > 1 ? pages.map(fold) : drawPage(rows);
    return xml`<details><summary>Steps ${rows[0]!.number} to ${rows.at(-1)!.number}</summary>${content}</details>`;
  };
  if (table.rows.length <= PAGE) return drawPage(table.rows);
  const telling = new Set(excerpt(steps, UNFOLDED));
  const stretches: TableRow[][] = [];
  for (const [i, row] of table.rows.entries()) {
    if (i === 0 || telling.has(row.step) !== telling.has(table.rows[i - 1]!.step)) stretches.push([]);
    stretches.at(-1)!.push(row);
  }
  return xml`${stretches.map((rows) => (telling.has(rows[0]!.step) ? drawPage(rows) : fold(rows)))}`;
}
