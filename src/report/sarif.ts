import { isInBase } from '../gate/files/mixture.ts';
import type { Message, Position, Report, Result } from '../gate/report.ts';
import { causeSentences } from './cause.ts';
import { maskedReport } from './masked.ts';
import { allWarnings, failuresFirst, obstaclesOf, positionOf, verdictPhrase } from './results.ts';
import { endingOf, moveOf, moverOf, type Step, stepsOf } from './steps.ts';
import { type TableRow, traceTable } from './table.ts';
import { count, printable, shorten, uriPath } from './words.ts';

// GitHub keeps this many results of a run, steps of a flow and locations of a result, and refuses a file over 10 MB.
const MAX_RESULTS = 5000;
const MAX_FLOW_STEPS = 1000;
const MAX_LOCATIONS = 100;
const STEPS_IN_ALL = 20_000;

const RULES = {
  violated: ['A property is violated', 'Follow the run to see why, then mend the model or the property.'],
  holds: ['A property holds that should be violated', 'The manifest says `expect: violated`, but no run violates it.'],
  unknown: ['A property is undecided', 'The message says what is in the way of a proof, and what to try.'],
  error: ['An input could not be checked', 'The message says what is wrong and what to do.'],
  weakened: ['A property was weakened', 'The change made it easier to pass, as the message says.'],
  warning: ['A model or property may not say what was meant', 'The message names the part that is idle or suspect.'],
} as const;

type Rule = keyof typeof RULES;

/** SARIF 2.1.0, with a result for everything that needs attention and each counterexample as a code flow. */
export function renderSarif(report: Report): string {
  const failures = failuresFirst(report).filter((result) => !result.passed);
  const runs = [
    ...failures.map(({ counterexample }) => counterexample),
    ...(report.weakened ?? []).map(({ run }) => run),
  ];
  const flows = Math.min(MAX_RESULTS, runs.filter(Boolean).length);
  const rows = Math.min(MAX_FLOW_STEPS, Math.floor(STEPS_IN_ALL / flows));
  const finding = (rule: Rule, blocking: boolean, text: string, position?: Position): object => ({
    ruleId: `ltl-gate/${rule}`,
    ruleIndex: Object.keys(RULES).indexOf(rule),
    level: blocking ? 'error' : 'warning',
    message: message(text),
    // GitHub refuses a result with no location.
    locations: [location(position ?? startOf(report.manifest ?? report.results[0]?.model ?? 'ltl-gate.yml'))],
  });
  const cause = report.interrupted === 'deadline' ? 'cut short by the deadline' : 'cancelled';
  const errors: Message[] = [
    ...(report.errors ?? []),
    ...(report.interrupted ? [{ message: `The run was ${cause}.` }] : []),
  ];
  const results = [
    ...errors.map((error) => finding('error', true, error.message, error.position)),
    ...failures.map((result) => {
      const why = causeSentences(result, report, stepsOf(result, report)).join(' ');
      const text = `${result.property} in ${result.model}: ${verdictPhrase(result)}. ${why}`;
      const related = [
        ...obstaclesOf(result).map((position) => location(position, 'In the way of a proof')),
        ...(result.counterexample?.waiting ?? []).map((wait) => location(wait.position, wait.message)),
      ].slice(0, MAX_LOCATIONS);
      return {
        ...finding(result.verdict, result.blocking, text, positionOf(result) ?? startOf(result.model)),
        relatedLocations: related.length > 0 ? related.map((each, id) => ({ id, ...each })) : undefined,
        codeFlows: codeFlows(result, report, rows),
        properties: { model: result.model, property: result.property, ltl: result.ltl, change: result.change },
      };
    }),
    ...(report.weakened ?? []).map((each) => {
      const masked = maskedReport(each, report);
      return {
        ...finding('weakened', each.blocking, `${each.property} in ${each.model}: ${each.message}`, each.position),
        codeFlows: masked && codeFlows(masked.results[0]!, masked, rows),
      };
    }),
    ...allWarnings(report).map((each) => finding('warning', false, `${each.subject}: ${each.message}`, each.position)),
  ];
  const rules = Object.entries(RULES).map(([id, [summary, help]]) => ({
    id: `ltl-gate/${id}`,
    shortDescription: { text: summary },
    fullDescription: { text: `${summary}. ${help}` },
    help: { text: help },
  }));
  const excess = results.length - MAX_RESULTS;
  const invocation = {
    // Code scanning refuses the whole file otherwise (github/codeql-action#1732). What went wrong is among the results.
    executionSuccessful: true,
    toolExecutionNotifications: [
      ...errors.map((error) => ({ level: 'error', message: message(error.message) })),
      ...(excess > 0
        ? [{ level: 'warning', message: message(`Left out for length: ${count(excess, 'result')}.`) }]
        : []),
    ],
  };
  const run = {
    tool: { driver: { name: 'ltl-gate', rules } },
    invocations: [invocation],
    columnKind: 'utf16CodeUnits',
    results: results.slice(0, MAX_RESULTS),
  };
  return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] })}\n`;
}

/** In a SARIF message, `{0}` is a placeholder and `[text](target)` a link. */
function message(text: string): { text: string } {
  return { text: shorten(printable(text.trim()), 1000).replace(/[{}]/g, '$&$&').replaceAll('](', '] (') };
}

function startOf(file: string): Position {
  return { file, line: 1, column: 1, endLine: 1, endColumn: 1 };
}

function location({ file, line, column, endLine, endColumn }: Position, text?: string): object {
  return {
    physicalLocation: {
      artifactLocation: { uri: uriPath(file) },
      region: { startLine: line, startColumn: column, endLine, endColumn },
    },
    message: text === undefined ? undefined : message(text),
  };
}

function codeFlows(result: Result, report: Report, rows: number): object[] | undefined {
  const run = result.counterexample;
  if (run === undefined || run.states.length === 0) return undefined;
  const steps = stepsOf(result, report);
  const table = traceTable(run, steps, { rows, width: 80 });
  const describe = ({ step, gap, number, cells, sets, details, marks }: TableRow): string =>
    [
      `Step ${number}${gap ? ` (${gap})` : ''}`,
      table.columns
        .flatMap(({ kind, heading }, i) => {
          const name = { function: 'in', location: 'at', process: `${heading} at`, variable: `${heading} =` }[kind];
          return cells[i]!.text === '' ? [] : `${name} ${cells[i]!.text}`;
        })
        .join(', '),
      moverOf(step.state) && `${moveOf(step.state)} moves`,
      ...details,
      sets && `also sets ${sets}`,
      ...marks,
    ]
      .filter(Boolean)
      .join('; ');
  // A state that no transition leaves is shown where the run entered it, and a step of the base at the property.
  const sourceOf = (step: Step): Position => {
    const { position } =
      step.transition ?? steps.findLast((each) => each.index < step.index && each.transition)?.transition ?? {};
    return (position && !isInBase(position) ? position : result.position) ?? startOf(result.model);
  };
  const locations = table.rows.map((row) => ({
    location: location(sourceOf(row.step), describe(row)),
    importance: row.step.inLoop || row.step.marks.length > 0 ? 'essential' : 'important',
  }));
  return [
    {
      message: message([run.explanation, ...endingOf(run, steps), ...table.footnotes].join(' ')),
      threadFlows: [{ locations }],
    },
  ];
}
