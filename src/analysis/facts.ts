// Guesses at facts, from states that meet them. Nothing here is proved: callers weaken the guesses until they are.

import { type Comparison, type Condition, compare, comparison, comparisons } from '../logic/condition.ts';
import { evaluate, evaluateTerm } from '../logic/evaluate.ts';
import { abs, gcd } from '../logic/integer.ts';
import {
  add,
  addConstant,
  conditionalsOf,
  constant,
  content,
  divide,
  divideExactly,
  negate,
  ONE,
  type Substitution,
  scale,
  subtract,
  type Term,
  termKey,
  type Valuation,
  variable,
  withoutConstant,
} from '../logic/term.ts';

/** The comparisons that a step makes, also to choose among terms. They are what most facts are made of. */
export function testsIn(guard: Condition, update: Substitution): Comparison[] {
  const [found, seen] = [[] as Comparison[], new Set<string>()];
  const visit = (condition: Condition): void => {
    for (const atom of comparisons(condition)) {
      found.push(atom);
      visitTerm(atom.term);
    }
  };
  const visitTerm = (term: Term): void => {
    for (const { key, condition, whenTrue, whenFalse } of conditionalsOf(term)) {
      if (seen.has(key)) continue;
      seen.add(key);
      visit(condition);
      [whenTrue, whenFalse].forEach(visitTerm);
    }
  };
  visit(guard);
  update.forEach(visitTerm);
  return found;
}

/** The linear equations between some terms that hold in all states so far (Karr, 1976). */
export class AffineHull {
  /** Each is 0 in those states, and tells one of the terms by earlier ones. With no state yet, 1 is among them. */
  equations: readonly Term[];

  constructor(terms: readonly Term[], states: readonly Valuation[] = []) {
    this.equations = [ONE, ...terms];
    for (const state of states) this.admit(state);
  }

  /** Returns whether that took an equation back. */
  admit(state: Valuation): boolean {
    const errors = this.equations.map((term) => evaluateTerm(term, state));
    const pivot = errors.findIndex((error) => error !== 0n);
    if (pivot < 0) return false;
    this.equations = this.equations.flatMap((term, i, terms) => {
      if (errors[i] === 0n) return [term];
      const combined = subtract(scale(term, errors[pivot]!), scale(terms[pivot]!, errors[i]!));
      return combined.length === 0 ? [] : [divideExactly(combined, content(combined))];
    });
    return true;
  }
}

/** Sums and differences are bounded among this many variables. */
const MAX_PAIRED = 7;
/** Larger bounds, coefficients and moduli are accidents of the states. */
const [MAX_NUMBER, MAX_MODULUS] = [1n << 40n, 1000n];

/** The tightest lower bound, and rounder ones to fall back on. */
function lowerBounds(form: Term, states: readonly Valuation[]): Condition[] {
  const least = states.map((state) => evaluateTerm(form, state)).reduce((a, b) => (a < b ? a : b));
  const bounds = [-1n, 0n, 1n, 2n, least].filter((bound) => bound <= least && abs(bound) < MAX_NUMBER);
  return bounds.map((bound) => compare(form, '>=', constant(bound)));
}

function congruences(name: string, states: readonly Valuation[]): Condition[] {
  const first = states[0]!.get(name)!;
  const stride = states.reduce((divisor, state) => gcd(divisor, state.get(name)! - first), 0n);
  const moduli = [2n, 3n, stride].filter((modulus) => stride > 1n && modulus < MAX_MODULUS && stride % modulus === 0n);
  return moduli.map((m) => comparison('==', divide('%', addConstant(variable(name), -(first % m)), constant(m))));
}

/**
 * What holds in all of some states, of which there is at least one: those of the `conditions` that do, equations and
 * congruences of the variables, and bounds on them, on their sums and differences, and on the `terms`.
 */
export function factsOf(
  states: readonly Valuation[],
  names: readonly string[],
  terms: readonly Term[],
  conditions: readonly Condition[],
): Condition[] {
  const varying = names.filter((name) => states.some((state) => state.get(name) !== states[0]!.get(name)));
  const paired = [...new Set([...varying, ...names])].slice(0, MAX_PAIRED).map(variable);
  const pairs = paired.flatMap((a, i) => paired.slice(0, i).flatMap((b) => [add(a, b), subtract(a, b)]));
  const forms = [...names.map(variable), ...pairs, ...terms.map(withoutConstant)].flatMap((t) => [t, negate(t)]);
  const { equations } = new AffineHull(varying.map(variable), states);
  const modest = equations.filter((term) => term.every(({ coefficient }) => abs(coefficient) < MAX_NUMBER));
  return [
    ...conditions.filter((condition) => states.every((state) => evaluate(condition, state))),
    ...[...new Map(forms.map((form) => [termKey(form), form])).values()].flatMap((form) => lowerBounds(form, states)),
    ...modest.map((term) => comparison('==', term)),
    ...varying.flatMap((name) => congruences(name, states)),
  ];
}
