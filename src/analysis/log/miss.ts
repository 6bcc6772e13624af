// How near some states come to explaining a line.

import type { StateSet } from '../../kernel/log/sets.ts';
import type { Stepper } from '../../kernel/log/stepper.ts';
import { evaluate } from '../../logic/evaluate.ts';
import type { Expectation, LogEvent, Option } from '../../product/log.ts';

interface Attempt {
  readonly set: StateSet;
  readonly whole: Option;
  /** With only the arguments that can be met. */
  readonly option: Option;
}

export interface Miss {
  /** Whether the step can fire at all. */
  readonly isEnabled: boolean;
  /** Those that meet all of the line but `args` and `state`. If the step cannot fire, those that fail the fewest tests. */
  readonly attempts: readonly Attempt[];
  /** The line's values that they do meet. */
  readonly met: readonly Expectation[];
  /** The indices of the arguments that they miss. */
  readonly args: readonly number[];
  readonly state: readonly Expectation[];
}

function failedTests(stepper: Stepper, { set: { values }, option }: Attempt): number {
  const scope = { get: (name: string) => values[stepper.slots.get(name)!] };
  const known = stepper
    .move(option.move)
    .tests.filter(({ reads }) => reads.every((slot) => values[slot] !== undefined));
  return known.filter(({ condition }) => !evaluate(condition, scope)).length;
}

/** Asks for the step, then for each of its arguments and values in turn, and leaves out what no set can meet. */
export function missOf(stepper: Stepper, sets: readonly StateSet[], { options, state }: LogEvent): Miss {
  const fitting = (attempts: readonly Attempt[], expected: readonly Expectation[]): Attempt[] =>
    attempts.filter(({ set, option }) => stepper.successors(set, option, expected).length > 0);
  const every = sets.flatMap((set) => options.map((whole) => ({ set, whole, option: { ...whole, args: [] } })));
  let attempts = fitting(every, []);
  if (attempts.length === 0) {
    const failures = every.map((attempt) => failedTests(stepper, attempt));
    const fewest = failures.reduce((least, each) => Math.min(least, each), Infinity);
    return { isEnabled: false, attempts: every.filter((_, i) => failures[i] === fewest), met: [], args: [], state: [] };
  }
  const [args, met, missed] = [[] as number[], [] as Expectation[], [] as Expectation[]];
  for (const i of options[0]!.args.keys()) {
    const asked = attempts.map(({ set, whole, option }) => ({
      set,
      whole,
      option: { ...option, args: [...option.args, whole.args[i]!] },
    }));
    const left = fitting(asked, []);
    if (left.length === 0) args.push(i);
    else attempts = left;
  }
  for (const expectation of state) {
    const left = fitting(attempts, [...met, expectation]);
    (left.length === 0 ? missed : met).push(expectation);
    if (left.length > 0) attempts = left;
  }
  return { isEnabled: true, attempts, met, args, state: missed };
}
