// Candidates of fixed shapes, fitted to the sampled states of one node.

import { type Condition, comparison, comparisons, or } from '../../logic/condition.ts';
import { evaluate, evaluateTerm } from '../../logic/evaluate.ts';
import { abs, compareIntegers } from '../../logic/integer.ts';
import { add, addConstant, multiply, negate, ONE, subtract, type Term, type Valuation } from '../../logic/term.ts';
import type { Meter } from '../meter.ts';
import { cut, reduce, wholeSpace } from './cone.ts';
import { toCondition } from './polyhedron.ts';

/** A sampled extreme beyond this is more likely the end of the walk than a bound. */
const MAX_CONSTANT = 16n;
const MAX_COEFFICIENT = 1000n;
const MAX_DEGREE = 6;

function pairsOf<Item>(items: readonly Item[]): [Item, Item][] {
  return items.flatMap((a, i) => items.slice(i + 1).map((b): [Item, Item] => [a, b]));
}

export function octagonForms(variables: readonly Term[]): Term[] {
  return pairsOf(variables).flatMap(([x, y]) => [subtract(x, y), add(x, y)]);
}

/** For each form, the tightest bounds that the states allow, weaker ones around 0 to fall back on, and `!= 0`. */
export function bounds(forms: readonly Term[], states: readonly Valuation[]): Condition[] {
  return forms.flatMap((form) => {
    const values = [...new Set(states.map((state) => evaluateTerm(form, state)))].sort(compareIntegers);
    const from = (term: Term, least: bigint | undefined): Condition[] => {
      const fitted = least !== undefined && abs(least) <= MAX_CONSTANT ? [least] : [];
      const allowed = [...new Set([...fitted, 1n, 0n, -1n])].filter((low) => low <= (least ?? low));
      return allowed.map((low) => comparison('>=', addConstant(term, -low)));
    };
    const apart = values.includes(0n) ? [] : [comparison('!=', form)];
    return [...from(form, values[0]), ...from(negate(form), values.length > 0 ? -values.at(-1)! : undefined), ...apart];
  });
}

/** The disjunctions of two literals that all states satisfy. */
export function clauses(literals: readonly Condition[], states: readonly Valuation[]): Condition[] {
  const everywhere = (1n << BigInt(states.length)) - 1n;
  const rows = literals.map((literal) => ({
    literal,
    holds: states.reduce((bits, state) => (bits << 1n) | (evaluate(literal, state) ? 1n : 0n), 0n),
  }));
  // A literal that no state satisfies would go with every literal that all do, and say nothing new.
  return pairsOf(rows.filter(({ holds }) => holds !== 0n))
    .filter(([a, b]) => (a.holds | b.holds) === everywhere && (a.holds !== everywhere || b.holds !== everywhere))
    .map(([a, b]) => or(a.literal, b.literal));
}

export function monomialsUpTo(variables: readonly Term[], degree: number): Term[] {
  let layer = [{ term: ONE, from: 0 }];
  const monomials = [ONE];
  for (let i = 0; i < degree; i++) {
    layer = layer.flatMap(({ term, from }) =>
      variables.slice(from).map((x, j) => ({ term: multiply(term, x), from: from + j })),
    );
    monomials.push(...layer.map(({ term }) => term));
  }
  return monomials;
}

/** The equations between the terms that hold in all states, and the terms that they do not determine. */
function relationsAmong(
  terms: readonly Term[],
  states: readonly Valuation[],
  meter: Meter,
): { found: Condition[]; free: Term[] } {
  const rows = states.map((state) => terms.map((term) => evaluateTerm(term, state)));
  const { lines } = reduce(cut(wholeSpace(terms.length), { lines: rows, rays: [] }, 0, meter).primal);
  const determined = new Set(lines.map((line) => line.findLastIndex((entry) => entry !== 0n)));
  const modest = lines.filter((line) => line.every((entry, i) => i === 0 || abs(entry) <= MAX_COEFFICIENT));
  return {
    found: comparisons(toCondition({ lines: modest, rays: [] }, terms)),
    free: terms.filter((_, i) => !determined.has(i)),
  };
}

/**
 * Polynomial equations, as the null space of the states' monomials (Sharma et al., ESOP 2013). Only the lowest degree
 * that has any is used beyond the linear ones, as their multiples would fill the next.
 */
export function equations(
  variables: readonly Term[],
  states: readonly Valuation[],
  maxMonomials: number,
  meter: Meter,
): Condition[] {
  const linear = relationsAmong([ONE, ...variables], states, meter);
  const independent = linear.free.slice(1);
  for (let degree = 2; degree <= MAX_DEGREE && independent.length > 1; degree++) {
    const monomials = monomialsUpTo(independent, degree);
    if (monomials.length > Math.min(maxMonomials, states.length - 2) || meter.isExhausted) break;
    const { found } = relationsAmong(monomials, states, meter);
    if (found.length > 0) return [...linear.found, ...found.slice(0, independent.length)];
  }
  return linear.found;
}
