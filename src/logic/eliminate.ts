import {
  all,
  and,
  type Comparison,
  type Condition,
  comparison,
  comparisons,
  conditionSize,
  conjuncts,
  isComparison,
  mapComparisons,
  some,
  TRUE,
} from './condition.ts';
import { abs, lcm } from './integer.ts';
import { simplify } from './simplify.ts';
import { substitute } from './substitute.ts';
import { add, addConstant, constant, constantValue, divide, factorTerm, negate, scale, type Term } from './term.ts';
import { isolate, mentions, termMentions } from './variables.ts';

/** `coefficient * x + rest`, for the variable `x` at hand. */
interface Linear {
  readonly coefficient: bigint;
  readonly rest: Term;
}

/** `cheap` gives up rather than return a larger condition or one with new divisions. */
type Effort = 'cheap' | 'full';

const MAX_RESULT_SIZE = 600;

/** As a tree, which is how a disjunction is walked here. */
const MAX_PART_SIZE = 20_000;

/** A condition equivalent to "for some integer `name`, `condition`", or `undefined` if none is found. */
export function eliminate(condition: Condition, name: string, effort: Effort): Condition | undefined {
  const involved = (part: Condition): boolean => mentions(part, (other) => other === name);
  if (!involved(condition)) return condition;
  if (conjuncts(condition).some((part) => conditionSize(part) > MAX_PART_SIZE && involved(part))) return undefined;
  if (condition.kind === 'or') {
    const cases = condition.parts.map((part) => eliminate(part, name, effort));
    return cases.every((part) => part !== undefined) ? some(cases) : undefined;
  }
  const parts = conjuncts(condition).filter(involved);
  const projected =
    byEquation(parts, name, effort) ??
    byBounds(parts, name, effort) ??
    (effort === 'full' ? byTestPoints(all(parts), name) : undefined);
  return projected && and(...conjuncts(condition).filter((part) => !involved(part)), projected);
}

function byEquation(parts: readonly Condition[], name: string, effort: Effort): Condition | undefined {
  const equations = parts.flatMap((part) => (part.kind === '==' ? (isolate(part.term, name) ?? []) : []));
  const equation = equations.find(({ coefficient }) => abs(coefficient) === 1n) ?? equations[0];
  if (equation === undefined) return undefined;
  const size = abs(equation.coefficient);
  // size * x == multiple
  const multiple = equation.coefficient > 0n ? negate(equation.rest) : equation.rest;
  if (size > 1n && effort === 'cheap') return undefined;
  const solution = new Map([[name, divide('/', multiple, constant(size))]]);
  const replace = (atom: Comparison): Condition => {
    const linear = isolate(atom.term, name);
    if (linear === undefined) return substitute(atom, solution);
    return comparison(atom.kind, add(scale(multiple, linear.coefficient), scale(linear.rest, size)));
  };
  return and(comparison('==', divide('%', multiple, constant(size))), mapComparisons(all(parts), replace));
}

/** Fourier-Motzkin, which is exact over the integers when each pair of bounds has a unit coefficient. */
function byBounds(parts: readonly Condition[], name: string, effort: Effort): Condition | undefined {
  const lower: Linear[] = [];
  const upper: Linear[] = [];
  for (const part of parts) {
    const linear = isComparison(part) && part.kind !== '==' ? isolate(part.term, name) : undefined;
    if (linear === undefined) return undefined;
    if (part.kind === '>=') (linear.coefficient > 0n ? lower : upper).push(linear);
  }
  if (lower.length === 0 || upper.length === 0) return TRUE;
  if (lower.length + upper.length < parts.length) return undefined;
  if (lower.length * upper.length > (effort === 'cheap' ? parts.length : MAX_RESULT_SIZE)) return undefined;
  if (lower.some((low) => low.coefficient > 1n) && upper.some((high) => high.coefficient < -1n)) return undefined;
  const between = (low: Linear, high: Linear): Condition =>
    comparison('>=', add(scale(low.rest, -high.coefficient), scale(high.rest, low.coefficient)));
  return all(lower.flatMap((low) => upper.map((high) => between(low, high))));
}

/**
 * After Cooper: between the zeros of its linear terms the condition is periodic in the variable,
 * so if it has a solution, it has one within a period of such a zero.
 */
function byTestPoints(condition: Condition, name: string): Condition | undefined {
  const atoms = comparisons(condition);
  const boundaries: Linear[] = [];
  let period = 1n;
  for (const { term } of atoms) {
    const linear = isolate(term, name);
    if (linear !== undefined) {
      if (linear.coefficient !== 0n) boundaries.push(linear);
      continue;
    }
    for (const factor of term.flatMap((monomial) => monomial.factors)) {
      if (factor === name) return undefined;
      if (typeof factor === 'string') continue;
      if (!termMentions(factorTerm(factor), (other) => other === name)) continue;
      if (factor.operator === '?') return undefined;
      const [dividend, divisor] = [isolate(factor.dividend, name), constantValue(factor.divisor)];
      if (factor.operator === '/' || dividend === undefined || divisor === undefined) return undefined;
      boundaries.push(dividend);
      period = lcm(period, divisor);
    }
  }
  if ((2n * period + 1n) * BigInt(boundaries.length * atoms.length) > MAX_RESULT_SIZE) return undefined;
  const cases: Condition[] = [];
  for (const { coefficient, rest } of boundaries) {
    const zero = divide('/', negate(rest), constant(coefficient));
    for (let offset = -period; offset <= period; offset++) {
      cases.push(substitute(condition, new Map([[name, addConstant(zero, offset)]])));
    }
  }
  return some(cases);
}

/** Eliminates all of `names`, trying the harmless ones first. */
export function eliminateAll(condition: Condition, names: readonly string[]): Condition | undefined {
  let current = simplify(condition);
  const left = new Set(names);
  const attempt = (effort: Effort): boolean => {
    for (const name of left) {
      const next = eliminate(current, name, effort);
      if (next === undefined || (effort === 'full' && comparisons(next).length > 10 * MAX_RESULT_SIZE)) continue;
      current = next;
      left.delete(name);
      if (effort === 'full') return true;
    }
    return false;
  };
  for (attempt('cheap'); left.size > 0; attempt('cheap')) {
    if (!attempt('full')) return undefined;
    current = simplify(current);
  }
  return simplify(current);
}
