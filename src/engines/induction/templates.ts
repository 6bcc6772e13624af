// The shapes of the facts that are guessed, taken from the system's own comparisons.

import { testsIn } from '../../analysis/facts.ts';
import type { Domains } from '../../analysis/symbolic/domains.ts';
import { valuesOf } from '../../analysis/symbolic/domains.ts';
import type { Goal, SystemEdge } from '../../analysis/symbolic/system.ts';
import { compare, comparison, isComparison, not } from '../../logic/condition.ts';
import { compareIntegers } from '../../logic/integer.ts';
import {
  constant,
  constantPart,
  constantValue,
  isLinear,
  negate,
  type Substitution,
  subtract,
  type Term,
  termKey,
  variable,
  withoutConstant,
} from '../../logic/term.ts';
import type { Template, Templates } from './conjecture.ts';
import type { Cube, Literals } from './cube.ts';

const MAX_PAIRED_NUMBERS = 10;
const MAX_NUMBERS = 40;
/** The most guesses at a node, which are its cases times its bounds. Beyond that, no cases are made. */
const MAX_GUESSES = 12_000;
const MAX_SPLITS = 24;
const MAX_THRESHOLDS = 12;

/** The linear terms that the edges compare with 0, and `x - c` for each constant that they assign. */
export function comparedTerms(edges: readonly (SystemEdge | Goal)[]): Term[] {
  const atoms = edges.flatMap((edge) => {
    const update: Substitution = 'update' in edge ? edge.update : new Map();
    const constants = [...update].filter(([, term]) => constantValue(term) !== undefined);
    return [...testsIn(edge.guard, update), ...constants.map(([name, term]) => compare(variable(name), '==', term))];
  });
  const terms = atoms.filter(isComparison).map(({ term }) => term);
  return [...new Map(terms.filter(isLinear).map((term) => [termKey(term), term])).values()];
}

/** The cases are the values of the finite variables, and the two sides of each of `splits`. */
export function templatesOf(
  variables: readonly string[],
  compared: readonly Term[],
  splits: readonly Term[],
  domains: Domains,
  literals: Literals,
): Templates {
  const bounds = new Map<string, { form: Term; thresholds: Set<bigint> }>();
  const propose = (form: Term, around: readonly bigint[]): void => {
    for (const sign of [1n, -1n]) {
      const signed = sign > 0n ? form : negate(form);
      const entry = bounds.get(termKey(signed)) ?? { form: signed, thresholds: new Set() };
      bounds.set(termKey(signed), entry);
      for (const value of around) if (entry.thresholds.size < MAX_THRESHOLDS) entry.thresholds.add(sign * value);
    }
  };
  const isUnary = (name: string): boolean => domains.get(name)?.unary === true;
  const numbers = variables.filter((name) => !isUnary(name));
  const known = new Set(variables);
  for (const name of variables) propose(variable(name), isUnary(name) ? valuesOf(name, domains) : [0n, 1n, -1n]);
  for (const term of compared) {
    const [form, value] = [withoutConstant(term), -constantPart(term)];
    if (form.every(({ key }) => known.has(key))) propose(form, [value, value - 1n, value + 1n, 0n]);
  }
  for (const [i, x] of numbers.length <= MAX_PAIRED_NUMBERS ? numbers.entries() : []) {
    for (const y of numbers.slice(i + 1)) propose(subtract(variable(x), variable(y)), [0n, 1n, -1n]);
  }
  const cases = variables.filter(isUnary).flatMap((name) =>
    valuesOf(name, domains).map((value, i, values): Cube => {
      const sides = [...(i > 0 ? ['>=' as const] : []), ...(i < values.length - 1 ? ['<=' as const] : [])];
      return literals.cube(sides.map((side) => compare(variable(name), side, constant(value))));
    }),
  );
  const isOnNumbers = (term: Term): boolean =>
    withoutConstant(term).every(({ key }) => known.has(key) && !isUnary(key));
  const sides = splits.filter(isOnNumbers).flatMap((term) => [comparison('>=', term), not(comparison('>=', term))]);
  for (const literal of new Set(sides.slice(0, 2 * MAX_SPLITS).map((side) => literals.of(side)))) cases.push([literal]);
  /** A bound that the domain gives needs no proof. */
  const open = ({ form, thresholds }: { form: Term; thresholds: Set<bigint> }): Template => {
    const { low, high } = (form.length === 1 && domains.get(form[0]!.key)) || {};
    const given = form[0]!.coefficient > 0n ? low : high === undefined ? undefined : -high;
    return {
      form,
      thresholds: [...thresholds].filter((value) => given === undefined || value > given).sort(compareIntegers),
    };
  };
  const list = [...bounds.values()].map(open).filter(({ thresholds }) => thresholds.length > 0);
  return {
    cases: cases.length * list.length <= MAX_GUESSES ? cases.filter((cube) => cube.length > 0) : [],
    bounds: list,
    numbers: numbers.length <= MAX_NUMBERS ? numbers : [],
  };
}
