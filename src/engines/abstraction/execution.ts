// Runs the moves of a path with a range for each input, and narrows those. With one value for each it is exact.

import type { Move } from '../../kernel/abstraction/flow.ts';
import type { Program } from '../../kernel/abstraction/program.ts';
import type { Rule } from '../../kernel/abstraction/rules.ts';
import type { Test } from '../../kernel/abstraction/tests.ts';
import { rangeOf, type Value } from '../../kernel/abstraction/values.ts';
import type { ModelStep } from '../../kernel/counterexample/witness.ts';
import { isTrue } from '../../logic/condition.ts';
import { ANY, type Interval, pointAt } from '../../logic/interval.ts';
import { outgoing, STOP } from '../../model/model.ts';
import type { Detour } from './detours.ts';

const MAX_DETOUR_STEPS = 20_000;

export function nearestZero({ low, high }: Interval): bigint {
  return low > 0n ? (low as bigint) : high < 0n ? (high as bigint) : 0n;
}

const isSame = (a: Interval, b: Interval): boolean => a.low === b.low && a.high === b.high;

export class PathExecution {
  private readonly rules = new Map<number, { readonly guard: Test; readonly assignments: Rule['assignments'] }>();
  /** For each move, its label and that the model is stuck, where it asks for those. */
  private readonly conditions: readonly (readonly Test[])[];
  private readonly detours: ReadonlyMap<number, Detour>;
  private readonly init: Test;
  private readonly inputs: Value[] = [];
  private given: readonly Interval[] = [];
  /** How far the last run had come before each of its moves. */
  private readonly checkpoints: Record<'move' | 'mark' | 'inputs' | 'taken', number>[] = [];
  private readonly taken: { readonly transition: number; readonly choices: readonly Value[] }[] = [];

  /** `program` has no ranges, and nothing else may use it meanwhile. */
  constructor(
    private readonly program: Program,
    private readonly moves: readonly Move[],
    detours: readonly Detour[],
  ) {
    const { whole, model } = program;
    this.conditions = moves.map(({ label, stuck }) =>
      [label, stuck].flatMap((each) => (isTrue(each) ? [] : whole.test(each))),
    );
    this.detours = new Map(detours.map((detour) => [detour.start, detour]));
    this.init = whole.test(model.init);
    program.machine.reset(Infinity);
    program.machine.joining++;
  }

  private ruleOf(index: number): { readonly guard: Test; readonly assignments: Rule['assignments'] } {
    const { whole, model } = this.program;
    const transition = model.transitions[index]!;
    if (!this.rules.has(index))
      this.rules.set(index, { guard: whole.test(transition.guard), assignments: whole.rule(transition).assignments });
    return this.rules.get(index)!;
  }

  private choose(first: number, ranges: readonly Interval[]): Value[] {
    const { machine } = this.program;
    const values = ranges.map((range) => machine.fresh(range));
    for (const [i, value] of values.entries()) machine.write(first + i, value);
    return values;
  }

  private take(transition: number, choices: readonly Value[]): void {
    const { machine } = this.program;
    machine.spend(25);
    this.taken.push({ transition, choices });
    if (transition === STOP) return;
    const { guard, assignments } = this.ruleOf(transition);
    guard.assume();
    const changed = assignments().filter(({ changes }) => changes.truth() !== false);
    const values = changed.map(({ evaluate }) => evaluate());
    for (const [i, { slot }] of changed.entries()) machine.write(slot, values[i]);
  }

  /** Whether the transition is sure to fire with its plainest choices, which it then has done. */
  private fires(index: number): boolean | undefined {
    const { machine, model } = this.program;
    const { guard } = this.ruleOf(index);
    const [first, count] = [model.variables.length, model.transitions[index]!.choices];
    const ranges = this.choose(first, Array(count).fill(ANY)).map((value) =>
      machine.rangeWhere(() => {
        guard.assume();
        return value;
      }),
    );
    if (ranges.includes(undefined)) return false;
    const choices = this.choose(
      first,
      ranges.map((range) => pointAt(nearestZero(range!))),
    );
    const truth = guard.truth();
    if (truth) this.take(index, choices);
    return truth;
  }

  /** Goes wherever the values lead. If they leave that open, all that the detour may assign is forgotten. */
  private follow({ start, to, assigned }: Detour): void {
    const { machine, model, slotOf } = this.program;
    let location = model.transitions[this.moves[start]!.transition]!.from;
    for (let steps = 0; location !== to && !machine.failed; steps++) {
      let isOpen = false;
      const index = outgoing(model, location).find((each) => {
        const fires = this.fires(each);
        isOpen ||= fires === undefined;
        return fires;
      });
      if (index === undefined && isOpen) {
        for (const { variables } of assigned) for (const name of variables) machine.write(slotOf(name), undefined);
        return;
      }
      machine.failed ||= index === undefined || steps > MAX_DETOUR_STEPS;
      location = model.transitions[index!]?.to ?? to;
    }
  }

  /** Takes the last run back to before the first input whose range is now another, and returns the next move. */
  private rewind(ranges: readonly Interval[]): number | undefined {
    const { machine } = this.program;
    const first = this.inputs.findIndex((_, i) => !isSame(ranges[i] ?? ANY, this.given[i] ?? ANY));
    this.given = ranges;
    while (first >= 0 && (this.checkpoints.at(-1)?.inputs ?? 0) > first) this.checkpoints.pop();
    const checkpoint = this.checkpoints.pop();
    this.inputs.length = checkpoint?.inputs ?? 0;
    this.taken.length = checkpoint?.taken ?? 0;
    machine.undo(checkpoint?.mark ?? 0);
    machine.failed = false;
    return checkpoint?.move;
  }

  /** The inputs are the initial values, and then the choices of each move outside the detours. */
  narrowed(ranges: readonly Interval[]): Interval[] | undefined {
    const { machine, model } = this.program;
    const { inputs, moves } = this;
    const next = (first: number, length: number): Value[] => {
      const values = this.choose(
        first,
        Array.from({ length }, (_, i) => ranges[inputs.length + i] ?? ANY),
      );
      for (const value of values) inputs.push(value);
      return values;
    };
    const start = this.rewind(ranges);
    if (start === undefined) {
      next(0, model.variables.length);
      this.init.assume();
    }
    for (let i = start ?? 0; i < moves.length && !machine.failed; i++) {
      this.checkpoints.push({ move: i, mark: machine.mark, inputs: inputs.length, taken: this.taken.length });
      const [{ transition, to }, detour] = [moves[i]!, this.detours.get(i)];
      for (const { assume } of this.conditions[i]!) assume();
      if (detour !== undefined) {
        this.follow(detour);
        i = detour.end - 1;
      } else if (to !== undefined)
        this.take(transition, next(model.variables.length, model.transitions[transition]?.choices ?? 0));
    }
    machine.spend(10 * inputs.length);
    return machine.failed ? undefined : inputs.map(rangeOf);
  }

  /** Those of the last run, if it had one value for each input. */
  get steps(): ModelStep[] {
    return this.taken.map(({ transition, choices }) => ({
      transition,
      choices: choices.map((value) => nearestZero(rangeOf(value))),
    }));
  }
}
