import { type Comparison, type Condition, comparison, isFalse, isLarge, isTrue, mapComparisons } from './condition.ts';
import { type Memo, memoized } from './sharing.ts';
import {
  conditional,
  constant,
  divide,
  type Factor,
  type Monomial,
  multiply,
  type Substitution,
  scale,
  sum,
  type Term,
  type Valuation,
  variable,
  ZERO,
} from './term.ts';
import { monomialMentions, termMentions } from './variables.ts';

/** Replaces variables simultaneously. Returns `term` itself when nothing changes. */
export function substituteTerm(term: Term, substitution: Substitution, memo?: Memo): Term {
  const replaced = (name: string): boolean => substitution.has(name);
  if (!termMentions(term, replaced)) return term;
  const kept: Monomial[] = [];
  const parts: Term[] = [kept];
  for (const monomial of term) {
    if (!monomialMentions(monomial, replaced)) kept.push(monomial);
    else {
      const factors = monomial.factors.map((factor) => substituteFactor(factor, substitution, memo));
      parts.push(scale(factors.reduce(multiply), monomial.coefficient));
    }
  }
  return sum(parts);
}

export function substituteFactor(factor: Factor, substitution: Substitution, memo?: Memo): Term {
  if (typeof factor === 'string') return substitution.get(factor) ?? variable(factor);
  if (factor.operator === '?') {
    const shared = memo ?? new Map();
    return memoized(shared, factor.key, () => {
      const condition = substitute(factor.condition, substitution, shared);
      const whenTrue = isFalse(condition) ? ZERO : substituteTerm(factor.whenTrue, substitution, shared);
      const whenFalse = isTrue(condition) ? ZERO : substituteTerm(factor.whenFalse, substitution, shared);
      return conditional(condition, whenTrue, whenFalse);
    });
  }
  const { operator, dividend, divisor } = factor;
  return divide(operator, substituteTerm(dividend, substitution, memo), substituteTerm(divisor, substitution, memo));
}

export function asSubstitution(values: Valuation): Map<string, Term> {
  return new Map([...values].map(([name, value]) => [name, constant(value)]));
}

export function substitute(condition: Condition, substitution: Substitution, memo?: Memo): Condition {
  if (substitution.size === 0) return condition;
  const shared = memo ?? (isLarge(condition) ? new Map() : undefined);
  const replace = (atom: Comparison): Condition => {
    const term = substituteTerm(atom.term, substitution, shared);
    return term === atom.term ? atom : comparison(atom.kind, term);
  };
  return mapComparisons(condition, replace, shared);
}
