import { isInBase } from '../gate/files/mixture.ts';
import type { Counterexample, CounterexampleState, Position, Report, Result, TransitionInfo } from '../gate/report.ts';
import { MAIN } from '../model/model.ts';
import { modelOf } from './results.ts';
import { isInteger, listOf, place, shorten, shortInteger } from './words.ts';

/** A counterexample, or a simulated run, which has only states. */
export type Run = Pick<Counterexample, 'states'> & Partial<Counterexample>;

/** A state of a run, and the step that leaves it. */
export interface Step {
  /** The index into the counterexample's `states`. */
  index: number;
  /** The position in the run, which counts skipped states too. */
  number: bigint;
  state: CounterexampleState;
  location: string;
  inLoop: boolean;
  transition?: TransitionInfo;
  /** `line 4`, or `ring.c:4` in C and in a run that goes through several files. A C test adds its branch: `ring.c:4 (true)`. */
  line?: string;
  /** Whether the transition differs from the base commit. */
  edited: boolean;
  /** Whether the property demands something here that never comes. */
  isObligation: boolean;
  /** What is special here: the loop or a round starts, or something goes wrong. */
  marks: string[];
}

export const TERMINAL = '(terminated)';

export function stepsOf(result: Result, report: Report): Step[] {
  const run = result.counterexample;
  return run === undefined ? [] : stepsOfRun(run, modelOf(result, report)?.transitions ?? []);
}

export function stepsOfRun(run: Run, transitions: readonly TransitionInfo[]): Step[] {
  const edited = new Set(run.changedTransitions);
  const positions = [...new Set(run.states.map(({ transition }) => transition ?? -1))].flatMap(
    (index) => transitions[index]?.position ?? [],
  );
  const files = new Set(positions.map(({ file }) => file));
  const namesFiles = files.size > 1 || run.states[0]?.function !== undefined || positions.some(isInBase);
  const lineOf = ({ position: { file, line }, branch }: TransitionInfo): string =>
    (namesFiles ? `${file.split('/').at(-1)}:${line}` : `line ${line}`) + (branch ? ` (${branch})` : '');
  // All steps of an SMV module are one transition, and its line tells nothing.
  const isOneRelation =
    new Set(positions.map(place)).size === 1 &&
    edited.size === 0 &&
    run.states.every((state) => (state.location ?? MAIN) === MAIN && moverOf(state) === undefined);
  let number = -1n;
  return run.states.map((state, index) => {
    number += 1n + BigInt(state.skipped ?? 0);
    const transition = transitions[state.transition ?? -1];
    return {
      index,
      number,
      state,
      location: state.location ?? TERMINAL,
      inLoop: index >= (run.loop ?? Infinity),
      transition,
      line: transition && !isOneRelation ? lineOf(transition) : undefined,
      edited: edited.has(state.transition ?? -1),
      isObligation: index === run.obligation,
      marks: marksAt(run, index),
    };
  });
}

/** Cuts inside the quotation marks, so that the words around them remain. */
function shortenQuote(text: string): string {
  const [, before, quoted, after] = /^([^"]{0,10}")(.*)("[^"]{0,12})$/s.exec(text) ?? [];
  return quoted === undefined ? shorten(text, 40) : before + shorten(quoted, 32) + after;
}

function marksAt(run: Run, index: number): string[] {
  if (run.states.at(-1)!.logLine !== undefined) {
    const { logLine } = run.states[index]!;
    return [logLine === undefined ? 'hidden' : `log line ${logLine}${index === run.states.length - 1 ? ' fails' : ''}`];
  }
  const round = run.kind === 'recurrent-set' ? (run.rounds ?? [run.loop]).indexOf(index) : -1;
  const isLastBeforeEnd = run.states[index]!.location !== null && run.states[index + 1]?.location === null;
  return [
    run.kind === 'lasso' && index === run.loop && run.states[index]!.location !== null && 'loop starts',
    round >= 0 && `round ${round + 1}`,
    index === run.obligation && run.unmet !== undefined && `${shortenQuote(run.unmet)} from here`,
    index === run.interruption && 'cuts in here',
    run.deadlock === true && isLastBeforeEnd && 'deadlock',
    run.kind === 'bad-prefix' && index === run.states.length - 1 && 'violated',
  ].filter((mark) => mark !== false);
}

/** Who takes the step: `client[0]`, `ask(2)` or both. */
export function moverOf({ process, action, pause }: CounterexampleState): string | undefined {
  if (pause) return '(pause)';
  if (process === undefined || action === undefined || action === process || action.startsWith(`${process}.`))
    return action ?? process;
  return `${process} ${action}`;
}

/** A longer chosen value gets a line of its own. */
const SHORT_CHOICE = 16;

function choicesOf({ chosen = {} }: CounterexampleState, areShort: boolean): string[] {
  const entries = Object.entries(chosen).filter(([, value]) => value.length <= SHORT_CHOICE === areShort);
  return entries.map(([name, value]) => `${name} = ${isInteger(value) ? shortInteger(value) : value}`);
}

/** The mover and what it chooses: `append(1) with v = 2`. */
export function moveOf(state: CounterexampleState): string | undefined {
  const chosen = choicesOf(state, true).join(', ');
  return chosen === '' ? moverOf(state) : `${moverOf(state) ?? ''} with ${chosen}`.trim();
}

/** The chosen values that `moveOf` has no room for. */
export function longChoicesOf(state: CounterexampleState): string[] {
  return choicesOf(state, false).map((choice) => `with ${choice}`);
}

/** Takes a combination such as `a.idle, b[0].busy` apart, unless a name in it needs quoting. */
export function processLocations(location: string): { name: string; process: string; local: string }[] | undefined {
  const parts = location.split(', ').map((part) => /^(\w+(?:\[\d+\])?)\.(\w+)$/.exec(part));
  return parts.every((part) => part !== null)
    ? parts.map(([name, process, local]) => ({ name, process: process!, local: local! }))
    : undefined;
}

/** How a run with a loop goes on after its last state, as far as the explanation has not said so. */
export function endingOf(run: Run, steps: readonly Step[]): string[] {
  const [first, last] = [steps[run.loop ?? 0], steps.at(-1)].map((step) => shortInteger(`${step?.number ?? 0}`));
  const isUnexplained = run.waiting === undefined && run.starved?.length;
  const starved = isUnexplained ? [`Starved (never moving in the loop): ${listOf(run.starved!)}.`] : [];
  if (run.loop === undefined || steps.at(-1)?.state.location === null) return [];
  if (run.kind === 'recurrent-set') {
    const condition = run.roundCondition ?? run.recurrentSet;
    const where = run.roundCondition ? 'each starting where' : 'always with';
    return [
      `From step ${first} the rounds go on for ever${condition && condition !== 'true' ? `, ${where} ${condition}` : ''}.`,
      ...starved,
    ];
  }
  const loop = first === last ? `Step ${last} repeats` : `Step ${last} leads back to step ${first}, and this repeats`;
  const sentence = `${loop} for ever.`;
  return [...(run.explanation?.endsWith(sentence) ? [] : [sentence]), ...starved];
}

/** A piece of the model's source that the run goes through. */
export interface Visit {
  transition: TransitionInfo;
  steps: Step[];
  inLoop: boolean;
  edited: boolean;
}

/** In order of first use. One source transition stands for many once processes are interleaved. */
export function visitsOf(steps: readonly Step[], keyOf: (position: Position) => string = place): Visit[] {
  const visits = new Map<string, Visit>();
  for (const step of steps) {
    const { transition } = step;
    if (transition === undefined) continue;
    const key = keyOf(transition.position);
    const visit = visits.get(key) ?? { transition, steps: [], inLoop: false, edited: false };
    visits.set(key, visit);
    visit.steps.push(step);
    visit.inLoop ||= step.inLoop;
    visit.edited ||= step.edited;
  }
  return [...visits.values()];
}

/** At most `limit` steps: those nearest to the ends of the run, to its marks, to a change and to the states it skips. */
export function excerpt(steps: readonly Step[], limit: number): readonly Step[] {
  if (steps.length <= limit) return steps;
  const anchors = [
    0,
    steps.length - 1,
    ...steps.filter((step) => step.marks.length > 0 || step.isObligation).map((step) => step.index),
    ...steps
      .filter((step) => step.edited)
      .slice(-1)
      .map((step) => step.index),
    ...steps.filter((step) => step.state.skipped !== undefined).map((step) => step.index),
  ];
  const chosen = new Set<number>();
  for (let distance = 0; chosen.size < limit; distance++) {
    for (const index of anchors.flatMap((anchor) => [anchor + distance, anchor - distance])) {
      if (chosen.size < limit && index >= 0 && index < steps.length) chosen.add(index);
    }
  }
  return steps.filter((step) => chosen.has(step.index));
}
