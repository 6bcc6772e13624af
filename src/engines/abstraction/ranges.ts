// Interval analysis, once with one range for each variable, and on demand with one for each location.

import type { Work } from '../../analysis/meter.ts';
import { Program } from '../../kernel/abstraction/program.ts';
import { groupBy } from '../../logic/graph.ts';
import { ANY, contains, hull, type Interval, meet } from '../../logic/interval.ts';
import { conditionVariables, mentions, termVariables } from '../../logic/variables.ts';
import { outgoing, type Transition } from '../../model/model.ts';
import { inOrder } from './loops.ts';

/** A range that has grown so often is widened. */
const [GLOBAL_PATIENCE, LOCAL_PATIENCE] = [3, 40];
const NARROWING_PASSES = 3;
const WORDS: Interval = { low: -(1n << 66n), high: 1n << 66n };
const SLICE_WORK = 5e5;

export function readBy({ guard, update }: Transition): Set<string> {
  return [...update.values()].reduce((names, term) => termVariables(term, names), conditionVariables(guard));
}

/** Takes each end that has moved to that of the first limit beyond it. */
function widened(old: Interval, next: Interval, limits: readonly Interval[]): Interval {
  return {
    low: next.low < old.low ? (limits.find(({ low }) => low <= next.low)?.low ?? -Infinity) : old.low,
    high: next.high > old.high ? (limits.find(({ high }) => high >= next.high)?.high ?? Infinity) : old.high,
  };
}

/** Ranges that hold the initial values, and that no transition leaves. `program` is used up. */
export function* inductiveRanges(program: Program): Work<Map<string, Interval>> {
  const { model, machine } = program;
  const { ranges } = machine;
  const initial = Program.initialRanges(model) ?? new Map<number, Interval>();
  for (const [slot, range] of initial) ranges[slot] = range;
  const assigning = model.transitions.filter(({ update }) => update.size > 0);
  const uses = assigning.flatMap((transition) => [...readBy(transition)].map((name) => ({ name, transition })));
  const readers = groupBy(uses, ({ name }) => name);
  const images = new Map<Transition, Map<number, Interval> | undefined>();
  const pending = new Set(assigning);
  const update = (slot: number, range: Interval): void => {
    ranges[slot] = range;
    for (const { transition } of readers.get(model.variables[slot]!) ?? []) pending.add(transition);
  };
  const changes = ranges.map(() => 0);
  let pause = SLICE_WORK;
  function* ascend(): Work<void> {
    for (const transition of pending) {
      pending.delete(transition);
      images.set(transition, program.imageOf(transition));
      for (const [slot, range] of images.get(transition) ?? []) {
        const old = ranges[slot]!;
        if (contains(old, range)) continue;
        const limits = [model.sorts?.get(model.variables[slot]!) ?? WORDS, WORDS];
        update(slot, changes[slot]!++ < GLOBAL_PATIENCE ? hull(old, range) : widened(old, range, limits));
      }
      if (machine.work < pause) continue;
      yield;
      pause = machine.work + SLICE_WORK;
    }
  }
  yield* ascend();
  for (let pass = 0; pass < NARROWING_PASSES; pass++) {
    const needed = new Map(initial);
    for (const image of images.values())
      for (const [slot, range] of image ?? []) needed.set(slot, hull(range, needed.get(slot) ?? ANY));
    for (const [slot, range] of needed) if (!contains(range, ranges[slot]!)) update(slot, range);
    yield* ascend();
  }
  return new Map(
    model.variables.flatMap((name, slot) => (contains(ranges[slot]!, ANY) ? [] : [[name, ranges[slot]!]])),
  );
}

/**
 * For each location that is reached, a range for each of `names`. The other variables may have any value in the
 * program's ranges. `limitsOf` lists where the range of a variable that keeps growing may stop, innermost first.
 */
export function localRanges(
  program: Program,
  names: readonly string[],
  heads: ReadonlySet<string>,
  limitsOf: (name: string) => readonly Interval[],
): Map<string, readonly Interval[]> {
  const { model, machine, slotOf } = program;
  const slots = names.map(slotOf);
  const outer = slots.map((slot) => machine.ranges[slot]!);
  const initial = Program.initialRanges(model);
  const boxes = new Map<string, readonly Interval[]>([[model.start, slots.map((slot) => initial?.get(slot) ?? ANY)]]);
  const touches = model.transitions.map(
    ({ guard, update }) => names.some((name) => update.has(name)) || mentions(guard, (name) => names.includes(name)),
  );
  const after = (index: number, box: readonly Interval[]): readonly Interval[] | undefined => {
    if (!touches[index]) return box;
    for (const [i, slot] of slots.entries()) machine.ranges[slot] = box[i]!;
    const image = program.imageOf(model.transitions[index]!, slots);
    const next = image && slots.map((slot, i) => meet(image.get(slot)!, outer[i]!));
    return next?.every(({ low, high }) => low <= high) ? next : undefined;
  };
  const [order, pending] = [inOrder(model), new Set([model.start])];
  for (let pass = 0; pending.size > 0; pass++) {
    for (const location of order) {
      if (!pending.delete(location)) continue;
      for (const index of outgoing(model, location)) {
        const { to } = model.transitions[index]!;
        const [next, old] = [after(index, boxes.get(location)!), boxes.get(to)];
        machine.work += 30;
        if (next === undefined || old?.every((range, i) => contains(range, next[i]!))) continue;
        const grown = (range: Interval, i: number): Interval =>
          pass > LOCAL_PATIENCE && heads.has(to)
            ? widened(range, next[i]!, [...limitsOf(names[i]!), outer[i]!])
            : hull(range, next[i]!);
        boxes.set(to, old?.map(grown) ?? next);
        pending.add(to);
      }
    }
  }
  for (const [i, slot] of slots.entries()) machine.ranges[slot] = outer[i]!;
  return boxes;
}
