// The run of a `masked` weakening, in the forms that the renderers of a violation take.

import type { Report, Result, Weakening } from '../gate/report.ts';
import { stepsOfRun } from './steps.ts';
import type { TableSize } from './table.ts';
import { traceLines } from './trace-text.ts';
import { printable, shorten } from './words.ts';

/** Why the run breaks the property, and its steps. There are no lines for a weakening without one. */
export function maskedLines({ run, transitions = [] }: Weakening, size: TableSize): string[] {
  if (run === undefined) return [];
  return [shorten(printable(run.explanation), 1000), ...traceLines(run, stepsOfRun(run, transitions), size)];
}

/** A report whose one result is the property as it fails in the base's environment. */
export function maskedReport(weakening: Weakening, { results, models }: Report): Report | undefined {
  const { model, property, run, transitions, message, blocking } = weakening;
  const passing = results.find((each) => each.model === model && each.property === property);
  if (run === undefined || passing === undefined) return undefined;
  const { ltl, assumptions, expect, severity, position } = passing;
  const result: Result = {
    ...{ model, property, ltl, assumptions, expect, severity, position, blocking },
    ...{ verdict: 'violated', passed: false, seconds: 0, description: message, counterexample: run },
  };
  const info = { file: models?.[model]?.file ?? model, notes: [], transitions };
  return { version: 1, passed: !blocking, results: [result], models: { [model]: info } };
}
