// The moves of a flow on a machine, under one precision.

import type { Condition } from '../../logic/condition.ts';
import { ANY, sizeOf } from '../../logic/interval.ts';
import { substituteTerm } from '../../logic/substitute.ts';
import { subtract } from '../../logic/term.ts';
import { termMentions } from '../../logic/variables.ts';
import { isStepOf, moversOf } from '../../model/fairness.ts';
import { STOP } from '../../model/model.ts';
import { Cells } from './cells.ts';
import type { Move, Node } from './flow.ts';
import type { Machine } from './machine.ts';
import type { Precision } from './precision.ts';
import type { Slice } from './program.ts';
import type { Rule } from './rules.ts';
import type { System } from './system.ts';
import { ALWAYS, type Test } from './tests.ts';
import { rangeOf, resolved, type Value } from './values.ts';

/** A transition under a precision. */
interface Action {
  readonly rule: Rule;
  /** The marks of the fair movers whose step it is. */
  readonly marks: bigint;
  readonly ranks: readonly { readonly mark: bigint; readonly rank: () => Value; readonly change: () => Value }[];
}

export interface Step {
  readonly move: Move;
  readonly label: Test;
  /** For `STOP`, that the model is stuck. */
  readonly guard: Test;
  readonly action: Action | undefined;
}

const MAX_DECISIONS = 10;
const [FEW_VALUES, MAX_VALUES] = [4, 2 ** 16];
const EVERY_VALUE = new Cells({ variables: [], cuts: [], window: 1n << 64n }, ANY);

/**
 * An edge has a bit for each mark of the automaton, each fair mover and each rank. A fair cycle has those of
 * `required`. Each bit also has a request, `width` places higher, and a fair cycle with the request has the bit.
 */
export class Steps {
  readonly cells: (Cells | undefined)[];
  readonly required: bigint;
  readonly width: bigint;
  readonly slice: Slice;
  private readonly machine: Machine;
  private readonly actions = new Map<number, Action>();
  private readonly tests = new Map<Condition, Test>();
  private readonly fair: readonly { readonly mark: bigint; readonly mover: number; readonly isWeak: boolean }[];
  private readonly results: (Value | undefined)[] = [];

  constructor(
    private readonly system: System,
    private readonly precision: Precision,
  ) {
    const { program, flow } = system;
    const { model, machine } = program;
    this.machine = machine;
    const tracked = new Map(precision.tracked.flatMap((each) => each.variables.map((name) => [name, each] as const)));
    const controls = new Set(flow.controls);
    this.cells = model.variables.map((name, slot) =>
      tracked.has(name) && !controls.has(name) ? new Cells(tracked.get(name)!, machine.ranges[slot]!) : undefined,
    );
    this.slice = program.slice((name) => !tracked.has(name) && !controls.has(name));
    const movers = moversOf(model);
    this.fair = flow.fair.map((mover, i) => ({
      mover,
      mark: 1n << BigInt(flow.marks + i),
      isWeak: movers[mover]!.fairness === 'weak',
    }));
    this.required = this.fair.reduce(
      (bits, { mark, isWeak }) => (isWeak ? bits | mark : bits),
      (1n << BigInt(flow.marks)) - 1n,
    );
    this.width = BigInt(flow.marks + flow.fair.length + precision.ranks.length);
    machine.work += 10 * model.variables.length + 100 * tracked.size;
  }

  private testOf(condition: Condition): Test {
    if (!this.tests.has(condition)) this.tests.set(condition, this.slice.test(condition));
    return this.tests.get(condition)!;
  }

  private actionOf(index: number): Action {
    const { program, flow } = this.system;
    const transition = program.model.transitions[index]!;
    const { update } = transition;
    const ranks = this.precision.ranks.flatMap((rank, i) => {
      if (!termMentions(rank, (name) => update.has(name))) return [];
      const change = this.slice.term(subtract(substituteTerm(rank, update), rank));
      return { mark: 1n << BigInt(flow.marks + flow.fair.length + i), rank: this.slice.term(rank), change };
    });
    const own = this.fair.filter(({ mover }) => isStepOf(program.model, transition, mover));
    const rule = this.slice.rule(transition, () => this.system.deadAfter(index));
    return { rule, marks: own.reduce((bits, { mark }) => bits | mark, 0n), ranks };
  }

  of(move: Move): Step {
    const { transition, label, stuck } = move;
    if (transition !== STOP && !this.actions.has(transition)) this.actions.set(transition, this.actionOf(transition));
    const action = this.actions.get(transition);
    this.machine.work += 20;
    return { move, label: this.testOf(label), guard: action?.rule.guard ?? this.testOf(stuck), action };
  }

  /** The bits that the step gives an edge, once its guard is assumed. */
  private marksOf(node: Node, { move, action }: Step): bigint {
    const { machine, width } = this;
    let marks = move.marks;
    if (this.fair.length > 0) {
      const blocked = node.blocked();
      marks |= action?.marks ?? 0n;
      for (const [i, { mark, isWeak }] of this.fair.entries()) {
        const mayBeBlocked = this.testOf(blocked[i]!).truth() !== false;
        if (isWeak === mayBeBlocked) marks |= isWeak ? mark : mark << width;
      }
    }
    for (const { mark, rank, change } of action?.ranks ?? []) {
      machine.joining++;
      const { high } = rangeOf(change());
      if (high > 0n) marks |= mark;
      else if (high < 0n && rangeOf(rank()).low !== -Infinity) marks |= mark << width;
      machine.joining--;
    }
    return marks;
  }

  private enumerate({ guard, reads }: Rule): void {
    const { machine, cells } = this;
    for (const slot of reads) {
      const own = slot < cells.length ? cells[slot] : EVERY_VALUE;
      own?.split(machine, machine.read(slot), MAX_VALUES);
      guard.assume();
    }
  }

  private assign({ assignments, forgets }: Rule): void {
    const { machine, results } = this;
    const list = assignments();
    for (let i = 0; i < list.length; i++) {
      const { slot, evaluate, changes } = list[i]!;
      const value = changes === ALWAYS || changes.truth() !== false ? evaluate() : undefined;
      if (typeof value === 'object') {
        machine.narrow(value, machine.ranges[slot]!);
        const splits = this.cells[slot]?.tracking.splits && sizeOf(rangeOf(value)) <= FEW_VALUES;
        if (splits) EVERY_VALUE.split(machine, value, FEW_VALUES);
      }
      results[i] = value;
    }
    for (let i = 0; i < list.length; i++)
      if (results[i] !== undefined) machine.write(list[i]!.slot, resolved(results[i]!));
    for (const slot of forgets) machine.write(slot, undefined);
    machine.work += 2 * list.length;
  }

  /** One case of a step, unless the machine fails. `isSure` says that its label and guard hold throughout. */
  take(node: Node, step: Step, isSure: boolean): bigint {
    const { machine } = this;
    const { label, guard, action } = step;
    machine.spend(4);
    machine.maxDecisions = this.precision.enumerates ? Infinity : MAX_DECISIONS;
    if (!isSure) {
      label.assume();
      machine.isStrict = action === undefined;
      guard.assume();
      machine.isStrict = false;
    }
    if (action !== undefined && this.precision.enumerates) this.enumerate(action.rule);
    if (machine.failed) return 0n;
    const marks = node.isCyclic ? this.marksOf(node, step) : 0n;
    if (action !== undefined) this.assign(action.rule);
    return marks;
  }
}
