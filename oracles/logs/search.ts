// What a log means, by brute force: every state that each line can lead to. Nothing here comes from src/.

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
}

/** The elements of a set or a bag, whose order does not count. As JSON it is a plain list. */
export class Unordered extends Array<unknown> {}

function isSame(given: unknown, actual: unknown): boolean {
  if (typeof actual !== 'object' || typeof given !== 'object') return given === actual;
  const [a, b] = [Object.entries(given!), Object.entries(actual!)];
  if (a.length !== b.length) return false;
  if (!(actual instanceof Unordered)) return a.every(([key, item]) => isSame(item, (actual as Values)[key]));
  return a.every(([, item]) => {
    const index = b.findIndex(([, other]) => isSame(item, other));
    return index >= 0 && b.splice(index, 1);
  });
}

export class TooManyStates extends Error {}

/** Of one closure. */
const MOST_STEPS = 10_000;

/** The states, and all that these actions lead to. */
export function closure<State>(world: World<State>, states: readonly State[], actions: readonly string[]): State[] {
  const found = new Map(states.map((state) => [world.key(state), state]));
  let steps = 0;
  for (const state of actions.length > 0 ? found.values() : []) {
    steps += world.steps(state).length;
    if (steps > MOST_STEPS) throw new TooManyStates();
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
  const agrees = (given: Values | undefined, actual: Values): boolean =>
    Object.entries(given ?? {}).every(([key, value]) => isSame(value, actual[key]));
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
