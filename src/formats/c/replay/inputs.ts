// The inputs that a run takes, in order. The calls that a model's steps leave out count too, as compiled code makes them.

import { evaluate } from '../../../logic/evaluate.ts';
import type { Valuation } from '../../../logic/term.ts';
import { conditionVariables } from '../../../logic/variables.ts';
import type { Run } from '../../inspection.ts';
import type { Input, Point } from '../lower/graph.ts';
import type { RunStep } from './steps.ts';

export interface Taken {
  readonly input: Input;
  /** The index of the state whose step uses its value, or else of the one where it is taken. */
  state: number;
  /** None if any value will do. */
  value?: bigint;
}

/** Inputs that a run takes so many times in a row. Without `times`, for ever. */
export interface Stretch {
  readonly taken: readonly Taken[];
  readonly times?: bigint;
}

/** Those on the way from a point to the next step, which no jump leaves. */
function passedFrom(start: Point): Input[] {
  const inputs: Input[] = [];
  for (let point = start; point.jump !== undefined; point = point.jump) inputs.push(...(point.inputs ?? []));
  return inputs;
}

/** What each of these steps takes, by their indices, and first what is taken before any. */
function takenBy(
  order: readonly number[],
  steps: readonly (RunStep | undefined)[],
  start: Point,
  first: Valuation,
): Taken[][] {
  const latest = new Map<string, Taken>();
  const conditions = new Map<Taken, () => boolean>();
  const take = (inputs: readonly Input[], state: number, values: Valuation): Taken[] =>
    inputs.map((input) => {
      const taken = { input, state };
      const sources = [...conditionVariables(input.when)].map((name) => [name, latest.get(name)] as const);
      conditions.set(taken, () =>
        evaluate(input.when, new Map(sources.map(([name, from]) => [name, from?.value ?? values.get(name) ?? 0n]))),
      );
      if (input.choice !== undefined) latest.set(input.choice, taken);
      return taken;
    });
  const before = take(passedFrom(start), 0, first);
  const lists = order.map((state, i) => {
    const step = steps[state];
    if (step === undefined) return [];
    const own = take(step.from.inputs ?? [], state, step.values);
    for (const [choice, value] of step.chosen === 'unknown' ? [] : step.chosen) {
      if (latest.has(choice)) Object.assign(latest.get(choice)!, { state, value });
    }
    const next = order[i + 1] ?? state;
    return [...own, ...take(passedFrom(step.to), next, steps[next]?.values ?? step.values)];
  });
  return [before, ...lists].map((list) => list.filter((taken) => conditions.get(taken)!()));
}

/** The length of the loop whose first and last rounds stand before and after the states that are left out at `index`. */
function periodAt({ states }: Run, index: number): number | undefined {
  const isRound = (length: number): boolean =>
    states.slice(index - length, index).every(({ transition }, i) => transition === states[index + i]?.transition);
  for (let length = 1; length <= index; length++) if (isRound(length)) return length;
  return undefined;
}

function areAlike(first: readonly Taken[], last: readonly Taken[]): boolean {
  return (
    first.length === last.length &&
    first.every(({ input, value }, i) => input === last[i]!.input && (value ?? last[i]!.value) === last[i]!.value)
  );
}

export interface Inputs {
  /** Those of the steps that a trace shows. */
  readonly shown: readonly Taken[];
  readonly stretches: readonly Stretch[];
  /** Some lie in steps that a trace leaves out, and are not known. */
  readonly hasGap: boolean;
}

export function inputsOf(run: Run, steps: readonly (RunStep | undefined)[], start: Point): Inputs {
  const { states, loop = states.length } = run;
  const indices = [...states.keys()];
  const round = indices.slice(loop);
  // An input at the end of one round may be used in the next, so the round that repeats is one in the middle.
  const [before, ...lists] = takenBy([...indices, ...round, ...round], steps, start, states[0]!.values);
  const between = (from: number, to: number): Taken[] => lists.slice(from, to).flat();
  const isAnyTaken = lists.some((list) => list.length > 0);
  const stretches: Stretch[] = [{ taken: before!, times: 1n }];
  let [done, hasGap] = [0, false];
  for (const [index, { skipped }] of states.entries()) {
    if (!skipped || !isAnyTaken) continue;
    const period = periodAt(run, index);
    if (period !== undefined && between(index - period, index + period).length === 0) continue;
    const last = between(index, index + (period ?? 0));
    const isPlain = period !== undefined && index - period >= done && index < loop && skipped % BigInt(period) === 0n;
    if (isPlain && areAlike(between(index - period, index), last)) {
      stretches.push({ taken: between(done, index - period), times: 1n });
      stretches.push({ taken: last, times: skipped / BigInt(period) + 2n });
      done = index + period;
    } else hasGap = true;
  }
  const repeated = between(states.length, states.length + round.length);
  hasGap ||= run.kind === 'recurrent-set' && repeated.some(({ value }) => value !== undefined);
  stretches.push({ taken: between(done, states.length), times: 1n }, { taken: repeated });
  return { shown: [...before!, ...between(0, states.length)], stretches, hasGap };
}

/** The same inputs, where the arguments of each call are evaluated from the last to the first. */
export function lastArgumentFirst(taken: readonly Taken[], depth = 0): Taken[] {
  const calls: Taken[][][] = [];
  for (const [i, each] of taken.entries()) {
    const [own, earlier] = [each.input.arguments[depth], taken[i - 1]?.input.arguments[depth]];
    if (own === undefined || own.list !== earlier?.list || own.index < earlier.index) calls.push([[each]]);
    else if (own.index > earlier.index) calls.at(-1)!.push([each]);
    else calls.at(-1)!.at(-1)!.push(each);
  }
  return calls.flatMap((operands) =>
    operands.toReversed().flatMap((operand) => (operand.length > 1 ? lastArgumentFirst(operand, depth + 1) : operand)),
  );
}
