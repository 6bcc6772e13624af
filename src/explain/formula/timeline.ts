import { and, type Condition, isFalse, not } from '../../logic/condition.ts';
import { simplify } from '../../logic/simplify.ts';
import { subformulasOf } from '../../ltl/atoms.ts';
import { conditionAt, type Formula } from '../../ltl/formula.ts';
import { MAYBE, NO, truthIn, truthTable, YES } from '../../ltl/semantics.ts';
import type { State } from '../../model/model.ts';

/** A counterexample as it is shown. */
export interface ShownRun {
  readonly kind: 'bad-prefix' | 'lasso' | 'recurrent-set';
  readonly states: readonly (State & { readonly skipped?: bigint })[];
  readonly loop?: number;
  /** For each location that the run visits from `loop` on, a condition that it meets there. */
  readonly recurrentSet?: ReadonlyMap<string | null, Condition>;
}

/** A run as a lasso of positions, some of which are not shown, with what is known of each subformula there. */
export interface Timeline {
  /** `undefined` where the shown states leave it open. */
  truth(formula: Formula, position: number): boolean | undefined;
  /** The positions from `position` on, up to where they only repeat. */
  ahead(position: number): number[];
  /** The index in `states` of what is shown at the position, and in which round of the loop, from 1. */
  shown(position: number): { index: number; round: number } | undefined;
}

function truthInside(stateFormula: Formula, set: ReadonlyMap<string | null, Condition>): number {
  const never = (sign: (condition: Condition) => Condition): boolean =>
    [...set].every(([location, inside]) => isFalse(simplify(and(inside, sign(conditionAt(stateFormula, location))))));
  if (never((condition) => condition)) return NO;
  return never(not) ? YES : MAYBE;
}

/** `indices` holds an index in `run.states` for each position, or `undefined` for a state that is not shown. */
function timeline(root: Formula, run: ShownRun, indices: readonly (number | undefined)[], loop: number): Timeline {
  const states = indices.map((index) => (index === undefined ? undefined : run.states[index]));
  const entry = run.loop === undefined ? indices.length : indices.indexOf(run.loop);
  const rowOf = truthTable(root, indices.length, loop, (part) => {
    const inside = run.recurrentSet === undefined ? MAYBE : truthInside(part, run.recurrentSet);
    return truthIn(part, states).map((value, position) => (value === MAYBE && position > entry ? inside : value));
  });
  const [period, { length }] = [indices.length - loop, rowOf(root)];
  const wrap = (position: number, end: number): number =>
    position < end ? position : end - period + ((position - end) % period);
  return {
    truth(formula, position) {
      const value = rowOf(formula)[wrap(position, length)];
      return value === MAYBE ? undefined : value === YES;
    },
    ahead: (position) => Array.from({ length: Math.max(length - position, period) }, (_, k) => position + k),
    shown(position) {
      const index = indices[wrap(position, indices.length)];
      const round = 1 + Math.max(0, Math.floor((position - loop) / period));
      return index === undefined ? undefined : { index, round };
    },
  };
}

/** What the shown states establish about the real run. */
export function establishedTimeline(root: Formula, run: ShownRun): Timeline {
  // The formula cannot tell a longer stretch of unknown states from one of this length.
  const steps = subformulasOf(root).filter(({ kind }) => kind === 'next' || kind === 'previous').length;
  const longest = BigInt(2 * steps + 2);
  const indices = run.states.flatMap(({ skipped = 0n }, index) => [
    ...Array.from({ length: Number(skipped < longest ? skipped : longest) }, () => undefined),
    index,
  ]);
  if (run.kind === 'lasso') return timeline(root, run, indices, indices.indexOf(run.loop));
  return timeline(root, run, [...indices, undefined], indices.length);
}

/** The shown states alone, closed to a lasso. It need not be a run, so it only suggests where to look. */
export function apparentTimeline(root: Formula, run: ShownRun): Timeline {
  return timeline(root, run, [...run.states.keys()], run.loop ?? run.states.length - 1);
}
