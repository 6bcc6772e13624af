// A variable that is only compared with constants matters only by the interval between those that it lies in: its
// cell. One value stands for each cell, and an assignment leads to every cell that interval arithmetic allows.

import { type Condition, comparisons, conditionSize } from '../../logic/condition.ts';
import { compareIntegers } from '../../logic/integer.ts';
import { ANY, assume, type Box, contains, type Interval, meet, rangeOf } from '../../logic/interval.ts';
import { constantPart, type Term, termMentions, termVariables, withoutConstant } from '../../logic/term.ts';
import type { Task } from '../../product/task.ts';
import { demand } from '../rejection.ts';
import { observedConditions } from './observed.ts';

const MAX_GUARD_SIZE = 200;

/**
 * For each variable that flows into no other, and that guards and formulas compare with constants alone: the values
 * at which some comparison comes out otherwise than for one less, in ascending order.
 */
export function cutsOf(task: Task): Map<string, bigint[]> {
  const { variables, transitions } = task.model;
  const cuts = new Map(variables.map((name) => [name, new Set<bigint>()]));
  const conditions = [...transitions.map(({ guard }) => guard), ...observedConditions(task)];
  for (const { kind, term } of conditions.flatMap(comparisons)) {
    const [only, ...others] = withoutConstant(term);
    if (others.length > 0 || only!.key !== only!.factors[0]) for (const name of termVariables(term)) cuts.delete(name);
    else {
      // In normal form, the coefficient is 1 or -1.
      const root = -constantPart(term) * only!.coefficient;
      if (kind !== '>=' || only!.coefficient > 0n) cuts.get(only!.key)?.add(root);
      if (kind !== '>=' || only!.coefficient < 0n) cuts.get(only!.key)?.add(root + 1n);
    }
  }
  for (const [target, term] of transitions.flatMap(({ update }) => [...update])) {
    for (const name of termVariables(term)) if (name !== target) cuts.delete(name);
  }
  return new Map([...cuts].map(([name, values]) => [name, [...values].sort(compareIntegers)]));
}

/** An assignment, made while its variable is in one cell. */
export interface Use {
  readonly name: string;
  readonly term: Term;
  readonly guard: Condition;
  readonly cell: Interval;
}

/** What it can assign while the variable is within `range`. Other variables may have any value. */
export function imageOf({ name, term, guard, cell }: Use, range: Interval): Interval {
  const box: Box = new Map(cell === ANY ? [] : [[name, meet(cell, range)]]);
  if (conditionSize(guard) <= MAX_GUARD_SIZE) assume(box, guard);
  return rangeOf(term, box);
}

/** The values that stand for the cells to which an assignment leads, and whether it may leave the claimed range. */
export interface Image {
  readonly values: readonly number[];
  readonly escapes: boolean;
}

export class Cells {
  /** Those that the search has met. */
  readonly uses: Use[] = [];
  private readonly cuts: ReadonlyMap<string, readonly bigint[]>;

  /** `ranges` names the variables to keep as cells, and claims a range for each, which trims its outermost cells. */
  constructor(
    task: Task,
    readonly ranges: ReadonlyMap<string, Interval>,
  ) {
    this.cuts = cutsOf(task);
    demand(
      [...ranges.keys()].every((name) => this.cuts.has(name)),
      'a variable that is kept as an interval is only compared with constants',
    );
  }

  cellsOf(name: string): Interval[] {
    const cuts = this.cuts.get(name)!;
    return [-Infinity, ...cuts].map((low, i) => ({ low, high: i < cuts.length ? cuts[i]! - 1n : Infinity }));
  }

  cellAt(name: string, value: number | bigint): Interval {
    return this.cellsOf(name).find(({ high }) => value <= high)!;
  }

  /** The assignment as a function of the variable's old value. */
  assignment(name: string, term: Term, guard: Condition): (old: number) => Image {
    const range = this.ranges.get(name)!;
    const isRelative = termMentions(term, (other) => other === name);
    const known = new Map<number, Image>();
    return (old) => {
      if (!known.has(old)) {
        const use = { name, term, guard, cell: isRelative ? this.cellAt(name, old) : ANY };
        const image = imageOf(use, range);
        const met = this.cellsOf(name).filter(({ low, high }) => low <= image.high && image.low <= high);
        const values = met.map(({ low, high }) => Number([low, high].find((end) => typeof end === 'bigint') ?? 0));
        this.uses.push(use);
        known.set(old, { values, escapes: !contains(range, image) });
      }
      return known.get(old)!;
    };
  }
}
