// Conditions that hold in all sampled states, as candidates for a recurrent set.

import { all, type Condition, compare } from '../../../logic/condition.ts';
import { evaluate, evaluateTerm } from '../../../logic/evaluate.ts';
import { gcd } from '../../../logic/integer.ts';
import {
  add,
  addConstant,
  constant,
  content,
  divide,
  divideExactly,
  negate,
  ONE,
  scale,
  subtract,
  type Term,
  termKey,
  type Valuation,
  variable,
  withoutConstant,
  ZERO,
} from '../../../logic/term.ts';

/** Sums and differences are tried among this many variables. */
const MAX_PAIRED = 7;
/** Larger bounds and coefficients are accidents of the samples. */
const MAX_NUMBER = 1n << 40n;

/** A basis of the affine terms that are 0 in every sample (Karr). */
function affineRelations(names: readonly string[], samples: readonly Valuation[]): Term[] {
  let basis = [ONE, ...names.map(variable)];
  for (const sample of samples) {
    const values = basis.map((term) => evaluateTerm(term, sample));
    const pivot = values.findIndex((value) => value !== 0n);
    if (pivot < 0) continue;
    const [dropped, weight] = [basis[pivot]!, values[pivot]!];
    basis = basis.flatMap((term, i) => {
      const combined = subtract(scale(term, weight), scale(dropped, values[i]!));
      return i === pivot ? [] : [divideExactly(combined, content(combined))];
    });
  }
  return basis.filter((term) => term.every(({ coefficient: c }) => -MAX_NUMBER < c && c < MAX_NUMBER));
}

/** The tightest lower bound, and rounder ones to fall back on. */
function lowerBounds(term: Term, samples: readonly Valuation[]): Condition[] {
  const least = samples.map((sample) => evaluateTerm(term, sample)).reduce((a, b) => (a < b ? a : b));
  const bounds = [-1n, 0n, 1n, 2n, least].filter(
    (bound) => -MAX_NUMBER < bound && bound <= least && bound < MAX_NUMBER,
  );
  return bounds.map((bound) => compare(term, '>=', constant(bound)));
}

function congruences(name: string, samples: readonly Valuation[]): Condition[] {
  const first = samples[0]!.get(name)!;
  const stride = samples.reduce((divisor, sample) => gcd(divisor, sample.get(name)! - first), 0n);
  const moduli = [2n, 3n, stride].filter((modulus) => stride > 1n && modulus < 1000n && stride % modulus === 0n);
  return moduli.map((m) => compare(divide('%', addConstant(variable(name), -(first % m)), constant(m)), '==', ZERO));
}

/** `terms` are to be bounded from both sides, and `conditions` to be taken as they are. */
export function guesses(
  names: readonly string[],
  terms: readonly Term[],
  conditions: readonly Condition[],
  samples: readonly Valuation[],
): Condition {
  const varying = names.filter((name) => samples.some((sample) => sample.get(name) !== samples[0]!.get(name)));
  const paired = [...new Set([...varying, ...names])].slice(0, MAX_PAIRED).map(variable);
  const pairs = paired.flatMap((a, i) => paired.slice(0, i).flatMap((b) => [add(a, b), subtract(a, b)]));
  const forms = [...names.map(variable), ...pairs, ...terms.map(withoutConstant)].flatMap((t) => [t, negate(t)]);
  const found = [
    ...conditions.filter((condition) => samples.every((sample) => evaluate(condition, sample))),
    ...[...new Map(forms.map((form) => [termKey(form), form])).values()].flatMap((form) => lowerBounds(form, samples)),
    ...affineRelations(varying, samples).map((term) => compare(term, '==', ZERO)),
    ...varying.flatMap((name) => congruences(name, samples)),
  ];
  return all(found);
}
