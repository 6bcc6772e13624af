import type { Report, Result } from '../gate/report.ts';
import { causeSentences } from './cause.ts';
import { maskedLines } from './masked.ts';
import { verdictPhrase } from './results.ts';
import { stepsOf } from './steps.ts';
import { renderResultText } from './text.ts';
import { place } from './words.ts';
import { type Markup, xml } from './xml.ts';

interface Case {
  suite: string;
  name: string;
  seconds: number;
  /** A tolerated failure is `skipped`, so the file has a failure or an error only where the gate has one. */
  outcome: 'passed' | 'failure' | 'error' | 'skipped';
  message: string;
  details: string;
  position?: Result['position'];
}

/** A suite for each model and a case for each property. What else fails the gate is a case in the suite `ltl-gate`. */
export function renderJunit(report: Report): string {
  const own = { suite: 'ltl-gate', seconds: 0 };
  const errors = [
    ...(report.errors ?? []),
    ...(report.interrupted
      ? [{ message: `The run was interrupted: ${report.interrupted}.`, position: undefined }]
      : []),
  ];
  const cases: Case[] = [
    ...report.results.map((result) => caseOf(result, report)),
    ...errors.map(({ message, position }, i): Case => {
      const details = position ? `${place(position)}: ${message}` : message;
      return { ...own, name: `error ${i + 1}`, outcome: 'error', message, details, position };
    }),
    ...(report.weakened ?? []).map((weakening): Case => {
      const { model, property, kind, message, blocking, position } = weakening;
      const details = [message, ...maskedLines(weakening, { rows: 30, width: 78 })].join('\n');
      const name = `${model}: ${property}: ${kind}`;
      return { ...own, name, outcome: blocking ? 'failure' : 'skipped', message, details, position };
    }),
  ];
  const suites = new Map<string, Case[]>();
  for (const each of cases) (suites.get(each.suite) ?? suites.set(each.suite, []).get(each.suite)!).push(each);
  const body = [...suites].map(
    ([name, members]) => xml`  <testsuite name="${name}" ${totals(members)}>\n${members.map(testcase)}  </testsuite>\n`,
  );
  return xml`<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="ltl-gate" ${totals(cases)}>\n${body}</testsuites>\n`
    .text;
}

function caseOf(result: Result, report: Report): Case {
  const failed = result.verdict === 'error' || result.fault ? 'error' : 'failure';
  const why = causeSentences(result, report, stepsOf(result, report)).join(' ');
  return {
    suite: result.model,
    name: result.property,
    seconds: result.seconds,
    outcome: result.blocking ? failed : result.passed ? 'passed' : 'skipped',
    message: verdictPhrase(result) + (why ? `: ${why}` : ''),
    details: renderResultText(result, report),
    position: result.position,
  };
}

function totals(cases: readonly Case[]): Markup {
  const [failures, errors, skipped] = ['failure', 'error', 'skipped'].map(
    (outcome) => cases.filter((each) => each.outcome === outcome).length,
  );
  const time = cases.reduce((sum, each) => sum + each.seconds, 0).toFixed(3);
  return xml`tests="${cases.length}" failures="${failures}" errors="${errors}" skipped="${skipped}" time="${time}"`;
}

function testcase({ suite, name, seconds, outcome, message, details, position }: Case): Markup {
  const where = position && xml` file="${position.file}" line="${position.line}"`;
  const content =
    outcome === 'passed'
      ? xml`<system-out>${details}</system-out>`
      : xml`<${outcome} message="${message}">${details}</${outcome}>`;
  return xml`    <testcase classname="${suite}" name="${name}" time="${seconds.toFixed(3)}"${where}>\n      ${content}\n    </testcase>\n`;
}
