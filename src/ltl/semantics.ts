import type { Condition } from '../logic/condition.ts';
import { evaluate } from '../logic/evaluate.ts';
import { mentions } from '../logic/variables.ts';
import type { State } from '../model/model.ts';
import { isOfStep } from '../model/observation.ts';
import { atomKey, isAtom, isContradictory, isStateFormula, operandsOf, subformulasOf } from './atoms.ts';
import { type Atom, conditionAt, type Formula } from './formula.ts';

/** Kleene's truth values, ordered so that `&&` is the minimum and `||` the maximum. */
export const NO = 0;
export const MAYBE = 1;
export const YES = 2;

/** A truth value for each position of a lasso. */
type Row = Uint8Array;

export function holdsIn(stateFormula: Formula, state: State): boolean {
  return evaluate(conditionAt(stateFormula, state.location), state.values);
}

/** Whether the formula holds on the run in which the last state steps to `states[loop]`, for ever. */
export function holdsOnLasso(formula: Formula, states: readonly State[], loop: number): boolean {
  return truthTable(formula, states.length, loop, (part) => truthIn(part, states))(formula)[0] === YES;
}

/** True only if every continuation of `states` violates the formula. It may miss a prefix that is not informative. */
export function isBadPrefix(formula: Formula, states: readonly State[]): boolean {
  const open = [...states, undefined];
  return truthTable(formula, open.length, states.length, (part) => truthIn(part, open))(formula)[0] === NO;
}

/** The distinct atoms other than `true` and `false`, from left to right. */
export function atomsOf(formula: Formula): Atom[] {
  const atoms = new Map<string, Atom>();
  for (const atom of subformulasOf(formula).filter(isAtom)) {
    if (atom.kind !== 'constant' && !atoms.has(atomKey(atom))) atoms.set(atomKey(atom), atom);
  }
  return [...atoms.values()];
}

function memoized<Value>(compute: (formula: Formula) => Value): (formula: Formula) => Value {
  const known = new Map<Formula, Value>();
  return (formula) => {
    if (!known.has(formula)) known.set(formula, compute(formula));
    return known.get(formula)!;
  };
}

const PAST: readonly Formula['kind'][] = ['previous', 'once', 'historically', 'since'];

function pastDepth(formula: Formula): number {
  const depth: (part: Formula) => number = memoized(
    (part) => Number(PAST.includes(part.kind)) + Math.max(0, ...operandsOf(part).map(depth)),
  );
  return depth(formula);
}

/** The truth of a state formula in each state, where `undefined` stands for any state. The step that leaves a state may be unknown too. */
export function truthIn(stateFormula: Formula, states: readonly (State | undefined)[]): number[] {
  const conditions = new Map<string | null, Condition>();
  let anywhere: number | undefined;
  return states.map((state) => {
    if (state === undefined) {
      anywhere ??= isContradictory(stateFormula) ? NO : undefined;
      anywhere ??= isContradictory({ kind: 'not', operand: stateFormula }) ? YES : MAYBE;
      return anywhere;
    }
    if (!conditions.has(state.location)) conditions.set(state.location, conditionAt(stateFormula, state.location));
    const condition = conditions.get(state.location)!;
    if (mentions(condition, (name) => isOfStep(name) && !state.values.has(name))) return MAYBE;
    return evaluate(condition, state.values) ? YES : NO;
  });
}

const not = (a: Row): Row => a.map((value) => YES - value);
const and = (a: Row, b: Row): Row => a.map((value, i) => Math.min(value, b[i]!));
const or = (a: Row, b: Row): Row => a.map((value, i) => Math.max(value, b[i]!));

function since(a: Row, b: Row): Row {
  let carried = NO;
  return b.map((value, i) => {
    carried = Math.max(value, Math.min(a[i]!, carried));
    return carried;
  });
}

/** The first pass is right at `loop`, as a witness lies within one round of it. The second is right everywhere. */
function until(a: Row, b: Row, loop: number): Row {
  const row = new Uint8Array(a.length);
  let carried = NO;
  for (const first of [loop, 0]) {
    for (let i = row.length - 1; i >= first; i--) {
      carried = Math.max(b[i]!, Math.min(a[i]!, carried));
      row[i] = carried;
    }
  }
  return row;
}

/**
 * The truth of each subformula of `root` at each position of a lasso of `size` states.
 * A row goes on for one more round for each level of past operators, after which every round is the same.
 */
export function truthTable(
  root: Formula,
  size: number,
  loop: number,
  truthOf: (stateFormula: Formula) => readonly number[],
): (subformula: Formula) => Row {
  if (!Number.isInteger(loop) || loop < 0 || loop >= size) throw new Error('the loop is outside the run');
  const period = size - loop;
  const length = size + period * pastDepth(root);
  const lastRound = length - period;
  const always = new Uint8Array(length).fill(YES);

  const rowOf: (formula: Formula) => Row = memoized((formula) => {
    if (isAtom(formula) || isStateFormula(formula)) {
      const values = truthOf(formula);
      return always.map((_, i) => values[i < loop ? i : loop + ((i - loop) % period)]!);
    }
    const [a, b] = operandsOf(formula).map(rowOf) as [Row, Row];
    switch (formula.kind) {
      case 'not':
        return not(a);
      case 'and':
        return and(a, b);
      case 'or':
        return or(a, b);
      case 'implies':
        return or(not(a), b);
      case 'iff':
        return or(and(a, b), and(not(a), not(b)));
      case 'next':
        return a.map((_, i) => a[i + 1 < length ? i + 1 : lastRound]!);
      case 'eventually':
        return until(always, a, lastRound);
      case 'always':
        return not(until(always, not(a), lastRound));
      case 'until':
        return until(a, b, lastRound);
      case 'release':
        return not(until(not(a), not(b), lastRound));
      case 'weak-until':
        return not(until(not(b), not(or(a, b)), lastRound));
      case 'previous':
        return a.map((_, i) => (i === 0 ? NO : a[i - 1]!));
      case 'once':
        return since(always, a);
      case 'historically':
        return not(since(always, not(a)));
      case 'since':
        return since(a, b);
    }
  });
  return rowOf;
}
