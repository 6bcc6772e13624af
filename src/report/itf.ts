import type { Counterexample, Report, Result } from '../gate/report.ts';
import { causeSentences } from './cause.ts';
import { endingOf, type Step, stepsOf } from './steps.ts';
import { isInteger, queueElements } from './words.ts';

type Value = string | boolean | { '#bigint': string } | Value[];
type Column = readonly [name: string, type: string, value: (step: Step) => Value];

/** A report keeps every value as a string, so a variable's type is that of all its values in the run. */
function typeOf(values: readonly string[]): [type: string, read: (value: string) => Value] {
  if (values.every(isInteger)) return ['Int', (value) => ({ '#bigint': value })];
  if (values.every((value) => value === 'true' || value === 'false')) return ['Bool', (value) => value === 'true'];
  if (!values.every(queueElements)) return ['Str', (value) => value];
  const [type, read] = typeOf(values.flatMap((value) => queueElements(value)!));
  return [`Seq(${type})`, (value) => queueElements(value)!.map(read)];
}

/**
 * A counterexample in the Informal Trace Format (Apalache's ADR-015). Viewers show only `vars`, so the location,
 * the true step number and the loop are variables too. Only a lasso has `loop`: no other run repeats a state.
 */
export function renderItf(result: Result, run: Counterexample, report: Report): string {
  const steps = stepsOf(result, report);
  const variables = Object.keys(run.states[0]?.values ?? {});
  const fresh = (name: string): string => (variables.includes(name) ? fresh(`_${name}`) : name);
  const columns: Column[] = [
    [fresh('_step'), 'Int', (step) => ({ '#bigint': `${step.number}` })],
    [fresh('_location'), 'Str', (step) => step.location],
    [fresh('_inLoop'), 'Bool', (step) => step.inLoop],
  ];
  for (const [name, field] of [
    ['_moves', 'process'],
    ['_action', 'action'],
    ['_function', 'function'],
  ] as const) {
    if (run.states.some((state) => state[field] !== undefined))
      columns.push([fresh(name), 'Str', ({ state }) => state[field] ?? '']);
  }
  for (const name of variables) {
    const known = run.itf && Object.hasOwn(run.itf, name) ? run.itf[name] : undefined;
    const [type, read] = known
      ? [known.type, (text: string) => known.values[text] as Value]
      : typeOf(run.states.map(({ values }) => values[name]!));
    columns.push([name, type, ({ state }) => read(state.values[name]!)]);
  }
  const trace = {
    '#meta': {
      format: 'ITF',
      source: result.model,
      description: [
        `${result.property}: ${result.ltl}.`,
        ...causeSentences(result, report, steps),
        ...endingOf(run, steps),
      ].join(' '),
      varTypes: Object.fromEntries(columns.map(([name, type]) => [name, type])),
      kind: run.kind,
      recurrentSet: run.recurrentSet,
    },
    vars: columns.map(([name]) => name),
    states: steps.map((step) => ({
      '#meta': { index: step.index, skipped: step.state.skipped },
      ...Object.fromEntries(columns.map(([name, , value]) => [name, value(step)])),
    })),
    loop: run.kind === 'lasso' ? run.loop : undefined,
  };
  return `${JSON.stringify(trace, null, 2)}\n`;
}
