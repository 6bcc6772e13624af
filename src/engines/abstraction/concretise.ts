// Values for the inputs of an abstract path, by branch and prune. A pass runs the path with a range for each input,
// and narrows those. With one value for each it is exact, so a checksum is simply run, and only what it is compared
// with is sought.

import type { Work } from '../../analysis/meter.ts';
import type { Move } from '../../kernel/abstraction/flow.ts';
import { rangeOf, TOO_MUCH_WORK, type Value } from '../../kernel/abstraction/machine.ts';
import type { Program } from '../../kernel/abstraction/program.ts';
import type { ModelStep } from '../../kernel/counterexample/witness.ts';
import { type Condition, isTrue } from '../../logic/condition.ts';
import { abs, floorDivide } from '../../logic/integer.ts';
import { ANY, type Interval, pointAt } from '../../logic/interval.ts';
import type { Valuation } from '../../logic/term.ts';

const [BUDGET, PASSES] = [2e7, 60];
const SLICE_WORK = 5e5;
const MAX_DEPTH = 300;

function nearestZero({ low, high }: Interval): bigint {
  return low > 0n ? (low as bigint) : high < 0n ? (high as bigint) : 0n;
}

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

class Inputs {
  private readonly steps: readonly { readonly choices: number; readonly take: () => void }[];
  private readonly start: () => void;
  private limit = Infinity;
  private pause = 0;

  constructor(
    private readonly program: Program,
    moves: readonly Move[],
  ) {
    const { model, machine, whole } = program;
    const assumed = (conditions: readonly Condition[]): (() => void)[] =>
      conditions.filter((each) => !isTrue(each)).map((each) => whole.test(each).assume);
    const compile = (index: number): (() => void) => {
      const transition = model.transitions[index];
      if (transition === undefined) return () => {};
      const [guard, { assignments }] = [whole.test(transition.guard), whole.rule(transition)];
      return () => {
        guard.assume();
        const changed = assignments().filter(({ changes }) => changes.truth() !== false);
        const values = changed.map(({ evaluate }) => evaluate());
        for (const [i, { slot }] of changed.entries()) machine.write(slot, values[i]);
      };
    };
    const rules = new Map(
      [...new Set(moves.map(({ transition }) => transition))].map((index) => [index, compile(index)]),
    );
    this.start = whole.test(model.init).assume;
    this.steps = moves.map(({ transition, label, stuck }) => {
      const parts = [...assumed([label, stuck]), rules.get(transition)!];
      const take = (): void => {
        for (const part of parts) part();
      };
      return { choices: model.transitions[transition]?.choices ?? 0, take };
    });
  }

  /** The inputs are the initial values, and then the choices of each step. */
  private pass(ranges: readonly Interval[]): Interval[] | undefined {
    const { machine, model } = this.program;
    const inputs: Value[] = [];
    const choose = (first: number, count: number): void => {
      for (let i = 0; i < count; i++) {
        inputs.push(machine.fresh(ranges[inputs.length] ?? ANY));
        machine.write(first + i, inputs.at(-1));
      }
    };
    machine.reset(this.limit - machine.work);
    machine.joining++;
    choose(0, model.variables.length);
    this.start();
    for (const { choices, take } of this.steps) {
      if (machine.failed) break;
      choose(model.variables.length, choices);
      machine.spend(15);
      take();
    }
    machine.spend(20 * inputs.length);
    return machine.failed ? undefined : inputs.map(rangeOf);
  }

  private *within(given: readonly Interval[], depth: number): Work<Interval[] | undefined> {
    const { machine } = this.program;
    if (machine.work > this.pause) {
      yield;
      this.pause = machine.work + SLICE_WORK;
    }
    const ranges = depth < MAX_DEPTH ? this.pass(given) : undefined;
    if (ranges === undefined) return undefined;
    const open = ranges.flatMap(({ low, high }, i) => (low === high ? [] : i));
    const pinned = (count: number): Interval[] =>
      ranges.map((range, i) => (i < (open[count] ?? Infinity) ? pointAt(nearestZero(range)) : range));
    const plain = this.pass(pinned(open.length));
    if (plain !== undefined || open.length === 0) return plain;
    // So many inputs can take their plainest values, and one more cannot.
    let [good, bad] = [0, open.length];
    while (bad - good > 1) {
      const middle = good === 0 && bad === open.length ? 1 : (good + bad) >> 1;
      if (this.pass(pinned(middle)) === undefined) bad = middle;
      else good = middle;
    }
    for (let count = good; count >= 0; count--) {
      const input = open[count]!;
      // The plainest value of the next input may depend on those before it.
      const again = count === good && good > 0 ? [ranges[input]!] : othersIn(ranges[input]!);
      for (const part of again) {
        const found = yield* this.within(pinned(count).with(input, part), depth + 1);
        if (found !== undefined) return found;
      }
    }
    return undefined;
  }

  *values(): Work<bigint[] | undefined> {
    const { machine } = this.program;
    try {
      const before = machine.work;
      this.limit = before + 10 * BUDGET;
      const ranges = this.pass([]);
      this.limit = machine.work + BUDGET + PASSES * (machine.work - before);
      return (ranges && (yield* this.within(ranges, 0)))?.map(({ low }) => low as bigint);
    } catch (error) {
      if (error !== TOO_MUCH_WORK) throw error;
      return undefined;
    }
  }
}

/** A path of the model with these moves, if one is found. `program` has no ranges. */
export function* concretise(
  program: Program,
  moves: readonly Move[],
): Work<{ initial: Valuation; steps: ModelStep[] } | undefined> {
  const { variables, transitions } = program.model;
  const values = yield* new Inputs(program, moves).values();
  if (values === undefined) return undefined;
  let next = variables.length;
  const steps = moves.map(({ transition }) => {
    const start = next;
    next += transitions[transition]?.choices ?? 0;
    return { transition, choices: values.slice(start, next) };
  });
  // A move that is accepted takes no step.
  return {
    initial: new Map(variables.map((name, i) => [name, values[i]!])),
    steps: steps.filter((_, i) => moves[i]!.to),
  };
}
