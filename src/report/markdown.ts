import type { Report, Result, Weakening } from '../gate/report.ts';
import { code, link, prose } from './markdown-escape.ts';
import { assumingOf, failureSection, ICONS, type Links, located, tableRow, traceSection } from './markdown-result.ts';
import {
  allWarnings,
  failuresFirst,
  headline,
  modelNotes,
  remarksOf,
  standingOf,
  tally,
  verdictPhrase,
  type Warning,
  weakeningsOf,
} from './results.ts';
import { stepsOfRun } from './steps.ts';
import { count, duration, listOf } from './words.ts';

interface MarkdownOptions extends Links {
  /** The result never takes more bytes of UTF-8 than this. */
  maxBytes: number;
  /** Plain sentences about the run itself, such as a missing permission. */
  notices?: readonly string[];
  /** Tells this gate from others on the same commit. */
  name?: string;
}

/** How much to show. */
interface Detail {
  proofs: boolean;
  /** Whether to draw sequence diagrams, and the runs of warnings. */
  diagrams: boolean;
  /** How many passing results get a row. */
  passing: number;
  /** How many failures get a section; the others get a row. */
  sections: number;
  /** The steps of each trace. */
  rows: number;
  /** The length of every other list. */
  items: number;
}

const MASKED_RUNS = 5;

/** For a job summary, a check run, a comment or an issue: the fullest form that fits, saying what it leaves out. */
export function renderMarkdown(report: Report, options: MarkdownOptions): string {
  const results = failuresFirst(report);
  for (const detail of stages(report, options.maxBytes)) {
    const text = render(report, results, options, detail);
    if (Buffer.byteLength(text) <= options.maxBytes) return text;
  }
  return `${headline(report)}. Everything else is left out for length.`.slice(0, Math.max(0, options.maxBytes));
}

function* stages(report: Report, maxBytes: number): Generator<Detail> {
  // No row is shorter than 30 bytes, so a longer list need not be tried.
  const most = Math.ceil(maxBytes / 30);
  const failures = report.results.filter((result) => !result.passed).length;
  const lists = [report.errors, report.weakened, report.results, allWarnings(report), modelNotes(report)];
  const items = Math.min(most, Math.max(...lists.map((list) => list?.length ?? 0)));
  let detail: Detail = {
    proofs: true,
    diagrams: true,
    passing: most,
    sections: Math.min(most, failures),
    rows: 16,
    items,
  };
  const less = (change: Partial<Detail>): Detail => {
    detail = { ...detail, ...change };
    return detail;
  };
  const fewer = (amount: number): number => Math.floor(amount * 0.7);
  yield detail;
  yield less({ proofs: false, diagrams: false });
  yield less({ passing: 20 });
  yield less({ passing: 0, rows: 8 });
  while (detail.sections > 3) yield less({ sections: fewer(detail.sections) });
  while (detail.items > 10) yield less({ items: fewer(detail.items) });
  yield less({ rows: 0 });
  while (detail.sections > 0) yield less({ sections: detail.sections - 1 });
  while (detail.items > 0) yield less({ items: fewer(detail.items) });
}

function render(report: Report, results: readonly Result[], options: MarkdownOptions, detail: Detail): string {
  const omitted: string[] = [];
  const first = <T>(items: readonly T[], limit: number, noun: string, plural?: string): readonly T[] => {
    if (items.length > limit) omitted.push(count(items.length - limit, noun, plural));
    return items.slice(0, limit);
  };
  const list = <T>(title: string, items: readonly T[], noun: string, line: (item: T) => string): string => {
    const lines = first(items, detail.items, noun).map((item) => `- ${line(item)}`);
    return lines.length > 0 ? `### ${title}\n\n${lines.join('\n')}` : '';
  };
  const failures = results.filter((result) => !result.passed);
  const sections = failures.slice(0, detail.sections);
  const listed = first(failures.slice(detail.sections), detail.items, 'failure');
  if (listed.length > 0) omitted.push(`the details of ${count(listed.length, 'failure')}`);
  if (detail.rows === 0 && sections.some((result) => result.counterexample)) omitted.push('the traces');
  const passes = results.filter((result) => result.passed);
  const passing = first(passes, detail.passing, 'passing property', 'passing properties');
  if (!detail.proofs && passing.some((result) => result.proof?.length)) omitted.push('the proofs');
  if (!detail.diagrams && sections.some(({ counterexample: run }) => run?.states.some(({ process }) => process)))
    omitted.push('the diagrams');
  const fixed = passes.filter((result) => result.change === 'fixed');
  const name = ({ property, model }: { property: string; model: string }): string =>
    `${code(property)} in ${code(model)}`;
  const runOf = ({ run, transitions = [] }: Warning): string => {
    if (run === undefined || !detail.diagrams) return '';
    const body = `${prose(run.explanation)}\n\n${traceSection(run, stepsOfRun(run, transitions), options, 8)}`;
    return `\n\n<details><summary>The run</summary>\n\n${body}\n\n</details>`.replace(/\n(?=.)/g, '\n  ');
  };
  const weakenings = weakeningsOf(report);
  const masked = first(
    weakenings.filter(({ run }) => run),
    detail.rows > 0 ? MASKED_RUNS : 0,
    'masked run',
  );
  const maskedRunOf = (weakening: Weakening): string => {
    const { run, transitions = [] } = weakening;
    if (run === undefined || !masked.includes(weakening)) return '';
    const table = traceSection(run, stepsOfRun(run, transitions), options, detail.rows);
    return `\n\n${prose(run.explanation)}\n\n${table}\n`.replace(/\n(?=.)/g, '\n  ');
  };
  const blocks = [
    `## ${ICONS[report.passed ? 'pass' : 'fail']} ltl-gate${options.name ? ` (${prose(options.name)})` : ''}: ${headline(report).toLowerCase()}`,
    `${tally(report)}.`,
    ...first(options.notices ?? [], detail.items > 0 ? Infinity : 0, 'notice').map((notice) => `> ${prose(notice)}`),
    list('Errors', report.errors ?? [], 'error', (error) => located(error, options)),
    ...sections.map((result) => failureSection(result, report, options, detail)),
    listed.length > 0 && `### ${sections.length > 0 ? 'More failures' : 'Failures'}\n\n${resultTable(listed, false)}`,
    list(
      'Weakened properties',
      weakenings,
      'weakening',
      (each) =>
        `${ICONS[each.blocking ? 'fail' : 'warn']} ${name(each)}: ${located(each, options)}${maskedRunOf(each)}`,
    ),
    list('Fixed by this change', fixed, 'fixed result', name),
    list(
      'Warnings',
      allWarnings(report),
      'warning',
      (each) => `${code(each.subject)}: ${located(each, options)}${runOf(each)}`,
    ),
    passing.length > 0 &&
      `<details${failures.length === 0 ? ' open' : ''}><summary>${count(passes.length, 'property passes', 'properties pass')}</summary>\n\n${resultTable(passing, detail.proofs)}\n\n</details>`,
    list('Notes', modelNotes(report), 'note', ({ note, models }) => `${code(listOf(models, 3))}: ${prose(note)}`),
    omitted.length > 0 && `*Left out for length: ${omitted.join(', ')}. The full report has everything.*`,
    [
      options.reportUrl && link('HTML report', options.reportUrl),
      options.artifactUrl && link('Traces and evidence', options.artifactUrl),
      options.runUrl && link('Workflow run', options.runUrl),
    ]
      .filter(Boolean)
      .join(' · '),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function resultTable(results: readonly Result[], withReasons: boolean): string {
  const heading = ['', 'Model', 'Property', 'Formula', 'Verdict', 'Time', ...(withReasons ? ['Why'] : [])];
  const rows = results.map((result) => [
    ICONS[standingOf(result)],
    code(result.model),
    code(result.property) + (withReasons && result.description ? `<br>${prose(result.description, 200)}` : ''),
    [code(result.ltl, 120), assumingOf(result)].filter(Boolean).join('<br>'),
    [verdictPhrase(result), ...remarksOf(result)].join('; '),
    duration(result.seconds),
    ...(withReasons ? [prose(result.proof?.[0] ?? result.counterexample?.explanation ?? '', 300)] : []),
  ]);
  return [heading, heading.map(() => '---'), ...rows].map(tableRow).join('\n');
}
