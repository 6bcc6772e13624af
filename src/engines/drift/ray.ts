// Conditions along a ray: for the values `x + k * drift(x)`, with every k from 0 on.

import {
  all,
  and,
  type Comparison,
  type Condition,
  comparison,
  mapComparisons,
  not,
  or,
} from '../../logic/condition.ts';
import { type Memo, memoized } from '../../logic/sharing.ts';
import {
  addConstant,
  conditional,
  factorTerm,
  type Monomial,
  negate,
  scale,
  sum,
  type Term,
  variable,
  ZERO,
} from '../../logic/term.ts';
import { mentions, termVariables } from '../../logic/variables.ts';

export class Ray {
  /** What `slope` has taken for granted: that no conditional switches, and nothing drifts where that is not linear. */
  readonly provisos: Condition[] = [];
  private readonly conditions: Memo = new Map();
  private readonly slopes: Memo = new Map();

  /** `drifts` has the name of the drift of each variable and choice that may have one. */
  constructor(private readonly drifts: ReadonlyMap<string, string>) {}

  private readonly mayDrift = (name: string): boolean => this.drifts.has(name);

  /** By how much the term grows with k. */
  slope(term: Term): Term {
    return sum(term.map((monomial) => scale(this.unitSlope(monomial), monomial.coefficient)));
  }

  private unitSlope({ factors, key }: Monomial): Term {
    const [only] = factors;
    if (factors.length === 1 && typeof only === 'string')
      return this.mayDrift(only) ? variable(this.drifts.get(only)!) : ZERO;
    return memoized(this.slopes, key, () => {
      if (factors.length === 1 && typeof only === 'object' && only.operator === '?') {
        const { condition, whenTrue, whenFalse } = only;
        if (mentions(condition, this.mayDrift))
          this.provisos.push(or(this.always(condition), this.always(not(condition))));
        return conditional(condition, this.slope(whenTrue), this.slope(whenFalse));
      }
      const names = [...termVariables(sum(factors.map(factorTerm)))].filter(this.mayDrift);
      this.provisos.push(all(names.map((name) => comparison('==', variable(this.drifts.get(name)!)))));
      return ZERO;
    });
  }

  private atom(atom: Comparison): Condition {
    const slope = this.slope(atom.term);
    if (slope.length === 0) return atom;
    if (atom.kind !== '!=') return and(atom, comparison(atom.kind, slope));
    const positive = (term: Term, growth: Term): Condition =>
      and(comparison('>=', addConstant(term, -1n)), comparison('>=', growth));
    return or(positive(atom.term, slope), positive(negate(atom.term), negate(slope)));
  }

  /** Implies that the condition holds on the whole ray. Without any drift, it is the condition itself. */
  always(condition: Condition): Condition {
    return mapComparisons(condition, (atom) => this.atom(atom), this.conditions);
  }
}
