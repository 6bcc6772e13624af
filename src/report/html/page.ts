import { createHash } from 'node:crypto';
import type { Message, Report, Result, Weakening } from '../../gate/report.ts';
import { causeOf } from '../cause.ts';
import { maskedLines } from '../masked.ts';
import {
  failuresFirst,
  headline,
  modelNotes,
  modelWarnings,
  obstaclesOf,
  positionOf,
  remarksOf,
  standingOf,
  tally,
  verdictPhrase,
  weakeningsOf,
} from '../results.ts';
import { stepsOf } from '../steps.ts';
import { traceLines } from '../trace-text.ts';
import { duration, listOf, place, shorten } from '../words.ts';
import { type Content, Markup, xml } from '../xml.ts';
import { SCRIPT } from './script.ts';
import { STYLE } from './style.ts';
import { drawViewer } from './viewer.ts';

// These keep the page to a size that a browser opens, however many properties fail.
const MAX_VIEWERS = 100;
const CELLS_IN_ALL = 400_000;

/** The whole report as one page that loads nothing, and needs its script only for stepping. */
export function renderHtml(report: Report): string {
  const results = failuresFirst(report);
  const viewed = results.filter((result) => result.counterexample?.states.length).slice(0, MAX_VIEWERS);
  const long = viewed.filter((result) => result.counterexample!.states.length > 100).length;
  const cells = CELLS_IN_ALL / Math.max(1, long);
  const viewers = new Map(viewed.map((result) => [result, drawViewer(result, result.counterexample!, report, cells)]));
  const hash = createHash('sha256').update(SCRIPT).digest('base64');
  const facts = [report.manifest, report.seconds !== undefined && duration(report.seconds)].filter(Boolean);
  const weakened = weakeningsOf(report).map(weakeningItem);
  const warnings = modelWarnings(report).map((each) => xml`<code>${each.subject}</code>: ${located(each)}`);
  const notes = modelNotes(report).map(({ note, models }) => xml`<code>${listOf(models)}</code>: ${note}`);
  return xml`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
<title>ltl-gate: ${headline(report).toLowerCase()}</title><style>${new Markup(STYLE)}</style></head>
<body><header class="${report.passed ? 'pass' : 'fail'}"><small>${['ltl-gate', ...facts].join(' · ')}</small>
<h1>${headline(report)}</h1><p>${tally(report)}.</p></header>
<main>${listSection('Errors', (report.errors ?? []).map(located))}${results.length > 1 && overview(results)}
${listSection('Weakened properties', weakened)}
${results.map((result, i) => resultSection(result, report, i, viewers.get(result)))}
${listSection('Warnings', warnings)}${listSection('Notes', notes)}</main>
<script>${new Markup(SCRIPT)}</script></body></html>
`.text;
}

function badge(standing: string, text: string): Markup {
  return xml`<span class="badge ${standing}">${text}</span>`;
}

function located({ message, position }: Message): Markup {
  return xml`${position && xml`<code>${place(position)}</code> `}<span class="message">${message}</span>`;
}

function bullets(items: readonly Content[]): Content {
  return items.length > 0 && xml`<ul>${items.map((item) => xml`<li>${item}</li>`)}</ul>`;
}

function listSection(title: string, items: readonly Content[]): Content {
  return items.length > 0 && xml`<section><h2>${title}</h2>${bullets(items)}</section>`;
}

function overview(results: readonly Result[]): Markup {
  const rows = results.map(
    (result, i) => xml`<tr><td>${badge(standingOf(result), verdictPhrase(result))} <small>${result.change}</small></td>
<td><a href="#result-${i}">${shorten(result.property, 80)}</a></td><td>${result.model}</td>
<td><code>${shorten(result.ltl, 120)}</code></td><td class="number">${duration(result.seconds)}</td></tr>`,
  );
  return xml`<nav><table><thead><tr><th>Verdict</th><th>Property</th><th>Model</th><th>Formula</th>
<th class="number">Time</th></tr></thead><tbody>${rows}</tbody></table></nav>`;
}

function weakeningItem(weakening: Weakening): Markup {
  const { blocking, kind, property, model, run } = weakening;
  const excerpt = run && xml`<pre class="excerpt">${maskedLines(weakening, { rows: 60, width: 110 }).join('\n')}</pre>`;
  return xml`${badge(blocking ? 'fail' : 'warn', kind)} <code>${property}</code> in
<code>${model}</code>: ${located(weakening)}${excerpt}`;
}

function warningItem(warning: Message, result: Result, report: Report): Markup {
  const { run } = warning;
  const lines = run && traceLines(run, stepsOf({ ...result, counterexample: run }, report), { rows: 12, width: 90 });
  return xml`${located(warning)}${lines && xml`<pre class="excerpt">${[run.explanation, ...lines].join('\n')}</pre>`}`;
}

function resultSection(result: Result, report: Report, index: number, viewer: Markup | undefined): Markup {
  const { position, counterexample, warnings = [] } = result;
  const [point, ...proof] = result.proof ?? [];
  const { changed, why = point, waits } = causeOf(result, report, stepsOf(result, report), 20);
  const facts = [result.model, position && place(position), ...remarksOf(result), duration(result.seconds)];
  const obstacles = obstaclesOf(result).map((each) => xml`<code>${place(each)}</code>`);
  const trace = result.passed ? xml`<details><summary>The run</summary>${viewer}</details>` : viewer;
  return xml`<section id="result-${index}" class="${standingOf(result)}">
<h2>${result.property} ${badge(standingOf(result), verdictPhrase(result))}</h2>
<p class="aside">${facts.filter(Boolean).join(' · ')}</p>
${changed.slice(0, 10).map((each) => xml`<p><mark class="edited">changed</mark> <code>${place(each.position)}: ${each.text}</code></p>`)}
${why && xml`<p class="why">${located({ message: why, position: result.verdict === 'error' ? positionOf(result) : undefined })}</p>`}
${bullets(waits.map((wait) => xml`${wait.message} ${wait.position && xml`<small>${place(wait.position)}</small>`}`))}
${result.ltl !== '' && xml`<p><code class="formula">${result.ltl}</code></p>`}
${(result.assumptions ?? []).map((assumption) => xml`<p>assuming <code class="formula">${assumption}</code></p>`)}
${result.description && xml`<p class="message">${result.description}</p>`}
${obstacles.length > 0 && xml`<h3>In the way of a proof</h3>${bullets(obstacles)}`}
${counterexample && (viewer ? trace : xml`<p class="aside">The run is left out for length. It is in traces/.</p>`)}
${proof.length > 0 && xml`<details><summary>The whole proof</summary>${bullets(proof)}</details>`}
${warnings.length > 0 && xml`<h3>Warnings</h3>${bullets(warnings.map((each) => warningItem(each, result, report)))}`}</section>`;
}
