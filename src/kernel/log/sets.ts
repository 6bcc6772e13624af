import { and, type Condition, compare, TRUE } from '../../logic/condition.ts';
import { fixedValues } from '../../logic/simplify.ts';
import { substitute, substituteTerm } from '../../logic/substitute.ts';
import { constant, constantValue, type Substitution, type Term, variable } from '../../logic/term.ts';
import { conditionVariables } from '../../logic/variables.ts';
import type { Solver } from '../../smt/solver.ts';
import { mayHold, projected, type Residue } from './cases.ts';

/** The states that have these values, and meet the constraint for some values of its names that are no variables. */
export interface StateSet {
  /** By slot. `undefined` is any value that the constraint allows. */
  readonly values: readonly (bigint | undefined)[];
  /** It reads no variable that has a value. */
  readonly constraint: Condition;
  /** Whether every variable has a value. */
  readonly isSingle: boolean;
}

/** The place of each variable in `StateSet.values`. */
export type Slots = ReadonlyMap<string, number>;

export function everyState(slots: Slots): StateSet {
  return { values: Array.from({ length: slots.size }), constraint: TRUE, isSingle: slots.size === 0 };
}

/** The values that the set gives to these names. */
export function knownIn({ values }: StateSet, slots: Slots, names: Iterable<string>): Map<string, Term> {
  const known = new Map<string, Term>();
  for (const name of names) {
    const value = values[slots.get(name) ?? -1];
    if (value !== undefined) known.set(name, constant(value));
  }
  return known;
}

/** The states to which a residue leads from `from`, whose constraint is part of it. `undefined` if there are none. */
export function imageOf(
  from: StateSet,
  { condition, update }: Residue,
  slots: Slots,
  solver: Solver,
): StateSet | undefined {
  const values = [...from.values];
  const older: Substitution = new Map([...update.keys()].map((name) => [name, variable(`#old ${name}`)]));
  const parts = [substitute(condition, older)];
  for (const [name, term] of update) {
    values[slots.get(name)!] = constantValue(term);
    if (constantValue(term) === undefined) parts.push(compare(variable(name), '==', substituteTerm(term, older)));
  }
  const whole = projected(and(...parts), (name) => slots.has(name));
  const fixed = fixedValues(whole);
  for (const [name, term] of fixed) if (slots.has(name)) values[slots.get(name)!] = constantValue(term);
  const open = substitute(whole, fixed);
  // The next step has choices and old values of its own.
  const others = [...conditionVariables(open)].filter((name) => !slots.has(name));
  const constraint = substitute(open, new Map(others.map((name, i) => [name, variable(`#some ${i}`)])));
  if (!mayHold(constraint, solver)) return undefined;
  const isSingle = !values.includes(undefined);
  return { values, constraint: isSingle ? TRUE : constraint, isSingle };
}
