// A variable that is only compared with constants matters only by the interval between those that it lies in: its
// cell. One value stands for each cell, and an assignment leads to every cell that interval arithmetic allows.

import { type Condition, comparisons, conditionSize } from '../../logic/condition.ts';
import { compareIntegers } from '../../logic/integer.ts';
import { ANY, assume, type Box, contains, type Interval, rangeOf } from '../../logic/interval.ts';
import { constantPart, type Term, withoutConstant } from '../../logic/term.ts';
import { termMentions, termVariables } from '../../logic/variables.ts';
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
  // The range trims only infinite ends, and never to nothing.
  const low = cell.low !== -Infinity ? cell.low : range.low < cell.high ? range.low : cell.high;
  const high = cell.high !== Infinity ? cell.high : range.high > low ? range.high : low;
  const box: Box = new Map(cell === ANY ? [] : [[name, { low, high }]]);
  const narrowed = new Map(box);
  return rangeOf(term, conditionSize(guard) <= MAX_GUARD_SIZE && assume(narrowed, guard) ? narrowed : box);
}

export type Assignment = (old: number) => readonly number[];

export class Cells {
  /** Those that the search has met. */
  readonly uses: (Use & { readonly values: readonly number[] })[] = [];
  private readonly cuts: ReadonlyMap<string, readonly bigint[]>;

  /** `ranges` names the variables to keep as cells, and guesses a range for each, which trims its outermost cells. */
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

  /** The values that stand for the cells that an interval meets. */
  private valuesIn(name: string, image: Interval): number[] {
    const met = this.cellsOf(name).filter(({ low, high }) => low <= image.high && image.low <= high);
    return met.map(({ low, high }) => Number([low, high].find((end) => typeof end === 'bigint') ?? 0));
  }

  /** The cells to which an assignment leads, as a function of the variable's old value. */
  assignment(name: string, term: Term, guard: Condition): Assignment {
    const isRelative = termMentions(term, (other) => other === name);
    const known = new Map<number, readonly number[]>();
    return (old) => {
      if (!known.has(old)) {
        const use = { name, term, guard, cell: isRelative ? this.cellAt(name, old) : ANY };
        known.set(old, this.valuesIn(name, imageOf(use, this.ranges.get(name)!)));
        this.uses.push({ ...use, values: known.get(old)! });
      }
      return known.get(old)!;
    };
  }

  /** Whether no assignment that was met leaves these ranges, or leads from within them to a cell that was left out. */
  areCoveredBy(ranges: ReadonlyMap<string, Interval>): boolean {
    return this.uses.every((use) => {
      const range = ranges.get(use.name) ?? ANY;
      const image = imageOf(use, range);
      return contains(range, image) && this.valuesIn(use.name, image).every((value) => use.values.includes(value));
    });
  }
}
