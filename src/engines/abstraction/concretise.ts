// Values for the inputs of an abstract path, by branch and prune. Earlier inputs are fixed first, so a checksum is
// simply run, and only what it is compared with is sought.

import type { Work } from '../../analysis/meter.ts';
import type { Move } from '../../kernel/abstraction/flow.ts';
import { TOO_MUCH_WORK } from '../../kernel/abstraction/machine.ts';
import type { Program } from '../../kernel/abstraction/program.ts';
import type { ModelStep } from '../../kernel/counterexample/witness.ts';
import { abs, floorDivide } from '../../logic/integer.ts';
import { type Interval, pointAt } from '../../logic/interval.ts';
import type { Valuation } from '../../logic/term.ts';
import type { Detour } from './detours.ts';
import { nearestZero, PathExecution } from './execution.ts';

/** Beyond its budget, the search may take the work of so many runs of the path. */
const RUNS = 60;
const SLICE_WORK = 5e5;
const MAX_DEPTH = 300;

/** Parts that cover a range but for its value nearest 0. */
function othersIn(range: Interval): Interval[] {
  const [{ low, high }, value] = [range, nearestZero(range)];
  const far = 16n + 4n * abs(value);
  const above = typeof high === 'bigint' ? floorDivide(value + high, 2n) : value + far;
  const below = typeof low === 'bigint' ? -floorDivide(-value - low, 2n) : value - far;
  const parts = [
    { low: value + 1n, high: above },
    { low: below, high: value - 1n },
    { low: above + 1n, high },
    { low, high: below - 1n },
  ];
  return parts.filter((part) => part.low <= part.high);
}

/** A path of the model with these moves, but for the detours, if one is found. `program` has no ranges. */
export function* concretise(
  program: Program,
  moves: readonly Move[],
  detours: readonly Detour[],
  budget: number,
): Work<{ initial: Valuation; steps: ModelStep[] } | undefined> {
  const { machine, model } = program;
  const execution = new PathExecution(program, moves, detours);
  let pause = 0;
  const narrowed = (ranges: readonly Interval[]): Interval[] | undefined => execution.narrowed(ranges);

  function* solve(given: readonly Interval[], depth: number): Work<Interval[] | undefined> {
    if (machine.work > pause) {
      yield;
      pause = machine.work + SLICE_WORK;
    }
    const ranges = depth < MAX_DEPTH ? narrowed(given) : undefined;
    if (ranges === undefined) return undefined;
    const open = ranges.flatMap(({ low, high }, i) => (low === high ? [] : i));
    const pinned = (count: number): Interval[] =>
      ranges.map((range, i) => (i < (open[count] ?? Infinity) ? pointAt(nearestZero(range)) : range));
    const plain = narrowed(pinned(open.length));
    if (plain !== undefined || open.length === 0) return plain;
    // So many inputs can take their plainest values, and one more cannot.
    let [good, bad] = [0, open.length];
    while (bad - good > 1) {
      const middle = good === 0 && bad === open.length ? 1 : (good + bad) >> 1;
      if (narrowed(pinned(middle)) === undefined) bad = middle;
      else good = middle;
    }
    for (let count = good; count >= 0; count--) {
      const input = open[count]!;
      // The plainest value of the next input may depend on those before it.
      for (const part of count === good && good > 0 ? [ranges[input]!] : othersIn(ranges[input]!)) {
        const found = yield* solve(pinned(count).with(input, part), depth + 1);
        if (found !== undefined) return found;
      }
    }
    return undefined;
  }

  try {
    const before = machine.work;
    machine.workLimit = before + 10 * budget;
    const ranges = narrowed([]);
    machine.workLimit = machine.work + budget + RUNS * (machine.work - before);
    const values = ranges && (yield* solve(ranges, 0));
    return (
      values && {
        initial: new Map(model.variables.map((name, i) => [name, nearestZero(values[i]!)])),
        steps: execution.steps,
      }
    );
  } catch (error) {
    if (error !== TOO_MUCH_WORK) throw error;
    return undefined;
  }
}
