// What a log means, by brute force: every state that each line can lead to. Nothing here comes from src/.
import { isDeepStrictEqual } from 'node:util';

export type Values = Readonly<Record<string, unknown>>;

export interface Line {
  action?: string;
  args?: Record<string, unknown>;
  state?: Record<string, unknown>;
}

export interface Step<State> {
  readonly action: string;
  readonly args: Values;
  readonly after: State;
}

/** A finite model, as text and as functions. */
export interface World<State> {
  readonly text: string;
  readonly actions: readonly string[];
  readonly initial: readonly State[];
  steps(state: State): readonly Step<State>[];
  key(state: State): string;
  /** Every key that a line's `state` may have. */
  shown(state: State): Values;
  /** Whether two spellings of the value under a key are the same value. The default is deep equality. */
  same?(key: string, a: unknown, b: unknown): boolean;
}

export class TooManyStates extends Error {}

const MOST_STATES = 3000;

/** The states, and all that these actions lead to. */
export function closure<State>(world: World<State>, states: readonly State[], actions: readonly string[]): State[] {
  const found = new Map(states.map((state) => [world.key(state), state]));
  for (const state of found.values()) {
    if (found.size > MOST_STATES) throw new TooManyStates();
    for (const { action, after } of world.steps(state))
      if (actions.includes(action)) found.set(world.key(after), after);
  }
  return [...found.values()];
}

/** The number of the first line that no path explains. */
export function divergenceOf<State>(
  world: World<State>,
  lines: readonly Line[],
  hidden: readonly string[],
): number | undefined {
  const same = world.same ?? ((_: string, a: unknown, b: unknown): boolean => isDeepStrictEqual(a, b));
  const agrees = (given: Values | undefined, actual: Values): boolean =>
    Object.entries(given ?? {}).every(([key, value]) => same(key, value, actual[key]));
  let states = world.initial;
  for (const [index, { action, args, state }] of lines.entries()) {
    const before = closure(world, states, hidden);
    const fitting = (from: State): State[] =>
      world.steps(from).flatMap((step) => (step.action === action && agrees(args, step.args) ? [step.after] : []));
    states = (action === undefined ? before : before.flatMap(fitting)).filter((each) =>
      agrees(state, world.shown(each)),
    );
    if (states.length === 0) return index + 1;
  }
  return undefined;
}
