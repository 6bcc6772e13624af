// A line that no path explains, in the report's terms.

import { type Miss, missOf } from '../../analysis/log/miss.ts';
import type { LoadedModel } from '../../formats/specification.ts';
import type { Divergence } from '../../kernel/log/check.ts';
import type { Visit } from '../../kernel/log/replay.ts';
import type { TraceState } from '../../kernel/trace.ts';
import { TRUE } from '../../logic/condition.ts';
import { evaluateTerm } from '../../logic/evaluate.ts';
import { distinct } from '../../logic/lists.ts';
import { withChoices } from '../../logic/relation.ts';
import type { Model } from '../../model/model.ts';
import type { NamedStep } from '../../model/step-names.ts';
import { decode, printDatum } from '../../model/types/datum.ts';
import { type Expectation, LOCATION, type LogTask, STAY } from '../../product/log.ts';
import type { Counterexample, Position, Wait } from '../counterexample.ts';
import { shownNames } from '../run/focus.ts';
import { type DescribedRun, describeRun } from '../run/states.ts';
import { allowedFor, eitherOf } from './allowed.ts';
import { whyBlocked } from './guard.ts';

/** A log's task, with what its moves and lines are called. */
export interface NamedLog {
  readonly task: LogTask;
  readonly file: string;
  readonly steps: readonly NamedStep[];
}

const LONGEST_LINE = 200;
const LONGEST_VALUE = 80;
const MOST_VALUES = 3;

function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

function statesOf({ locations }: Model, visits: readonly Visit[]): TraceState[] {
  return visits.map(({ values, position, firing }, i) => ({
    location: locations[Number(values.get(LOCATION) ?? 0n)]!,
    values,
    skipped: position - (visits[i - 1]?.position ?? -1n) - 1n,
    transition: firing?.move,
  }));
}

/** What the step chose. The two states around it do not tell a value that only the guard reads. */
function chosenIn({ steps }: NamedLog, { values, firing }: Visit): Record<string, string> | undefined {
  const { chosen = [] } = steps.find(({ move }) => move === firing?.move) ?? {};
  const scope = withChoices(values, firing?.choices ?? []);
  const texts = chosen.map(({ name, type, cells }) => [
    name,
    printDatum(
      type,
      decode(
        type,
        cells.map((cell) => evaluateTerm(cell, scope)),
      ),
    ),
  ]);
  return texts.length === 0 ? undefined : Object.fromEntries(texts);
}

/** `token = 7, but the model allows only 6`. */
function difference({ stepper, isLoose }: Divergence, miss: Miss, missed: number | Expectation): string {
  const { field, values, given } = typeof missed === 'number' ? miss.attempts[0]!.whole.args[missed]! : missed;
  const logged = `${field.name} = ${shortened(values ? field.print(values) : JSON.stringify(given), LONGEST_VALUE)}`;
  const allowed = allowedFor(stepper, miss, missed);
  if (allowed === undefined) return `${logged}, which the model does not allow`;
  return `${logged}, but the model ${isLoose ? 'needs' : 'allows only'} ${shortened(allowed, 3 * LONGEST_VALUE)}`;
}

/** Sentences on what the model has against the line. */
function objections(model: Model, log: NamedLog, divergence: Divergence, miss: Miss, last: TraceState): string[] {
  const { stepper, event } = divergence;
  const { set, option, whole } = miss.attempts[0]!;
  const nameOf = (move: number): string | undefined => log.steps.find((step) => step.move === move)?.name;
  const isOneStep = distinct(miss.attempts.map((each) => nameOf(each.option.move) ?? '')).length === 1;
  const [name, logged] = [nameOf(option.move), event.action && (isOneStep ? nameOf(option.move) : event.action)];
  if (miss.isEnabled) {
    const blocked = miss.args.length > 0 && whyBlocked(model, stepper, set, whole, last);
    const more = miss.state.length - MOST_VALUES;
    return [
      ...miss.args.map((index) => `${logged} has ${difference(divergence, miss, index)}.`),
      ...(blocked ? [`${name} ${blocked}.`] : []),
      ...miss.state
        .slice(0, MOST_VALUES)
        .map((each) => `${logged ? `After ${logged}, the` : 'The'} log has ${difference(divergence, miss, each)}.`),
      ...(more > 0 ? [`${more} more of the line's values differ${more === 1 ? 's' : ''}.`] : []),
    ];
  }
  const why =
    whyBlocked(model, stepper, set, option, last) ?? 'has no value to choose, or would leave a type or divide by zero';
  const isOnly = distinct(event.options.map(({ move }) => nameOf(move))).length === 1;
  const hidden = new Set(log.task.hidden);
  const enabled = log.steps.filter(
    ({ move }) => !hidden.has(move) && stepper.successors(set, { move, args: [] }).length > 0,
  );
  return [
    `${isOnly ? '' : `No ${event.action} can fire. For one, `}${name} ${why}.`,
    ...(enabled.length > 0
      ? [`There, the model would allow ${eitherOf(distinct(enabled.map((step) => step.name)))}.`]
      : []),
  ];
}

export function describeDivergence(
  loaded: LoadedModel,
  log: NamedLog,
  divergence: Divergence,
): DescribedRun & { counterexample: Counterexample } {
  const { model } = loaded;
  const { event, visits, tried, stepper } = divergence;
  const states = statesOf(model, visits);
  const last = states.at(-1)!;
  // The state that is shown comes first, so that it is the one spoken of unless another comes nearer.
  const shown = { values: log.task.variables.map((name) => last.values.get(name)), constraint: TRUE, isSingle: true };
  const miss = missOf(stepper, [shown, ...tried], event);
  const [nearest] = miss.attempts;
  const inLog: Position = { file: log.file, line: event.line, column: 1, endLine: event.line, endColumn: 1 };
  const named = event.action === undefined ? undefined : log.steps.find(({ move }) => move === nearest?.option.move);
  const step = named ?? log.steps.find(({ spellings }) => spellings.includes(event.action ?? ''));
  const position = model.transitions[step?.move ?? STAY]?.span ?? inLog;
  const messages = nearest
    ? objections(model, log, divergence, miss, last)
    : [`No ${event.action} with these arguments can ever fire.`];
  const fields = [...miss.state, ...miss.args.map((index) => nearest!.whole.args[index]!)].map(({ field }) => field);
  const move = stepper.move(step?.move ?? STAY);
  const slots = [...fields.flatMap((field) => stepper.readsOf(field)), ...move.reads, ...move.writes];
  const run = describeRun(loaded, states);
  const text = shortened(event.text.replace(/\s+/g, ' ').trim(), LONGEST_LINE);
  const counterexample: Counterexample = {
    kind: 'bad-prefix',
    states: run.states.map((state, i) => ({
      ...state,
      chosen: chosenIn(log, visits[i]!),
      logLine: i === visits.length - 1 ? event.line : visits[i]!.line,
    })),
    explanation: `No path of the model explains line ${event.line} of ${log.file}: ${text}`,
    waiting: messages.map((message): Wait => ({ message, position })),
    focus: shownNames(
      model,
      slots.map((slot) => log.task.variables[slot]!),
    ),
    atoms: [],
  };
  return { ...run, counterexample };
}
