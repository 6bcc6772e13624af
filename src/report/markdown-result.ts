import { isInBase } from '../gate/files/mixture.ts';
import type { Counterexample, Message, Position, Report, Result } from '../gate/report.ts';
import { causeOf } from './cause.ts';
import { code, link, prose } from './markdown-escape.ts';
import { mermaidOf } from './mermaid.ts';
import { obstaclesOf, positionOf, remarksOf, standingOf, verdictPhrase } from './results.ts';
import { sequenceOf } from './sequence.ts';
import { endingOf, moveOf, type Step, stepsOf } from './steps.ts';
import { traceTable } from './table.ts';
import { isInteger, listOf, uriPath } from './words.ts';

export interface Links {
  /** The artifact that holds the traces. */
  artifactUrl?: string;
  /** The HTML report. */
  reportUrl?: string;
  /** The workflow run. */
  runUrl?: string;
  /** What a position's `file` is appended to, such as `https://github.com/owner/repository/blob/COMMIT`. */
  sourceUrl?: string;
}

export const ICONS = { fail: '❌', warn: '⚠️', pass: '✅' };

function sourceLink(label: string, position: Position, { sourceUrl }: Links): string {
  const { file, line } = position;
  const outside = file.startsWith('../') || isInBase(position);
  return link(label, sourceUrl && !outside ? `${sourceUrl.replace(/\/$/, '')}/${uriPath(file)}#L${line}` : undefined);
}

function placeLink(position: Position, links: Links): string {
  return sourceLink(code(`${position.file}:${position.line}:${position.column}`), position, links);
}

export function located({ message, position }: Message, links: Links): string {
  return (position ? `${placeLink(position, links)}: ` : '') + prose(message);
}

export function tableRow(cells: readonly string[]): string {
  return `| ${cells.join(' | ')} |`;
}

/** Users' text of several lines, such as a list of errors. */
function paragraph({ message, position }: Message, links: Links): string {
  const [first, ...rest] = message.trim().split('\n', 30);
  return [located({ message: first!, position }, links), ...rest.map((line) => prose(line))].join('<br>');
}

export function assumingOf({ assumptions = [] }: Result): string | undefined {
  const quoted = assumptions.map((assumption) => code(assumption));
  return quoted.length > 0 ? `assuming ${listOf(quoted, 4)}` : undefined;
}

/** A result that did not pass, with a trace of at most `rows` steps. */
export function failureSection(
  result: Result,
  report: Report,
  links: Links,
  { rows, diagrams }: { rows: number; diagrams: boolean },
): string {
  const { counterexample: run, position } = result;
  const steps = stepsOf(result, report);
  const { changed, why, waits } = causeOf(result, report, steps, Math.max(2, rows / 2));
  const edited = changed.map((transition) => `${placeLink(transition.position, links)} ${code(transition.text)}`);
  const obstacles = obstaclesOf(result).map((each) => placeLink(each, links));
  const remarks = remarksOf(result).map((remark) => `**${remark}**`);
  const formula = [result.ltl && code(result.ltl, 500), assumingOf(result)].filter(Boolean);
  const sequence = run && diagrams && sequenceOf(run, steps, 2 * rows);
  const downloads = [
    links.artifactUrl && link('Full trace', links.artifactUrl),
    links.reportUrl && link('Step through it', links.reportUrl),
  ];
  return [
    `### ${ICONS[standingOf(result)]} ${code(result.property)} in ${code(result.model)}: ${verdictPhrase(result)}`,
    edited.length > 0 && `**Changed:** ${listOf(edited, 5)}`,
    why && paragraph({ message: why, position: result.verdict === 'error' ? positionOf(result) : undefined }, links),
    waits
      .map((wait) => `- ${prose(wait.message)}${wait.position ? ` (${placeLink(wait.position, links)})` : ''}`)
      .join('\n'),
    obstacles.length > 0 && `In the way of a proof: ${listOf(obstacles)}`,
    result.proof?.length && `Proof: ${prose(result.proof[0]!)}`,
    [formula.join(' '), position && placeLink(position, links), ...remarks].filter(Boolean).join(' · '),
    result.description && prose(result.description),
    run && rows > 0 && traceSection(run, steps, links, rows),
    sequence && `<details><summary>Sequence diagram</summary>\n\n${mermaidOf(sequence)}\n\n</details>`,
    run && downloads.filter(Boolean).join(' · '),
  ]
    .filter(Boolean)
    .join('\n\n');
}

export function traceSection(run: Counterexample, steps: readonly Step[], links: Links, rows: number): string {
  const table = traceTable(run, steps, { rows, width: 80 });
  const hasSets = table.rows.some(({ sets, details }) => sets !== '' || details.length > 0);
  const names = table.columns.map(({ kind, heading }) =>
    kind === 'function' || kind === 'location' ? heading.replace(/^./, (first) => first.toUpperCase()) : code(heading),
  );
  const heading = ['Step', ...names, 'Next', ...(hasSets ? ['Also sets'] : []), ''];
  const lines = table.rows.flatMap(({ step, gap, number, cells, sets, details, marks }) => {
    const { transition, line, edited, state } = step;
    const next = [
      moveOf(state) !== undefined && code(moveOf(state)!, 60),
      line !== undefined && sourceLink(prose(line), transition!.position, links),
      state.function !== undefined && transition && code(transition.text, 40),
      edited && '**(changed)**',
    ];
    const row = tableRow([
      `${step.inLoop ? '↻ ' : ''}${number}`,
      ...cells.map(({ text, changed }) => {
        const value = text === '' || isInteger(text) ? text : code(text);
        return changed && value !== '' ? `**${value}**` : value;
      }),
      next.filter(Boolean).join(' '),
      ...(hasSets ? [[...details.map((detail) => code(detail, 240)), ...(sets ? [code(sets)] : [])].join('<br>')] : []),
      prose(marks.join(', ')),
    ]);
    return gap ? [tableRow(['⋮', `*${gap}*`, ...heading.slice(2).map(() => '')]), row] : [row];
  });
  const rule = heading.map((_, i) => (i === 0 || table.columns[i - 1]?.isNumeric ? '--:' : '---'));
  const notes = [...endingOf(run, steps), ...table.footnotes].map((note) => prose(note, 600));
  return [tableRow(heading), tableRow(rule), ...lines, '', notes.join(' ')].join('\n').trimEnd();
}
