import { summariseCase } from '../../../kernel/counterexample/summary.ts';
import { all, and, type Condition, compare, conditionKey, conjuncts, not } from '../../../logic/condition.ts';
import { abs } from '../../../logic/integer.ts';
import { simplify } from '../../../logic/simplify.ts';
import {
  addConstant,
  constant,
  constantValue,
  evaluateTerm,
  type Factor,
  multiply,
  sum,
  type Term,
  termMentions,
  type Valuation,
} from '../../../logic/term.ts';
import { type Leg, restricted } from '../block.ts';
import { implicant } from '../projection.ts';

/**
 * The term without the remainders whose dividend is, in `scope`, from 0 to twice the divisor: those of a counter
 * that is about to wrap around, or not. `ranges` collects where the result equals the term.
 */
function unwrapped(term: Term, scope: Valuation, ranges: Condition[]): Term {
  const replace = (factor: Factor): Term => {
    const same: Term = [{ coefficient: 1n, factors: [factor], key: typeof factor === 'string' ? factor : factor.key }];
    if (typeof factor === 'string' || factor.operator === '/' || termMentions(same, (name) => !scope.has(name)))
      return same;
    const modulus = abs(constantValue(factor.divisor) ?? 0n);
    const value = evaluateTerm(factor.dividend, scope);
    if (abs(value) >= 2n * modulus) return same;
    const rest = addConstant(unwrapped(factor.dividend, scope, ranges), (value % modulus) - value);
    const [low, high] = value < 0n ? [1n - modulus, 0n] : [0n, modulus - 1n];
    ranges.push(compare(rest, '>=', constant(low)), compare(rest, '<=', constant(high)));
    return rest;
  };
  return sum(term.map(({ coefficient, factors }) => factors.map(replace).reduce(multiply, constant(coefficient))));
}

/** Divides legs into cases that can be accelerated: a conjunction for a guard, and no wrapping around in the update. */
export class Cases {
  private readonly known = new Map<Leg['shape'], Map<string, Leg>>();
  private readonly remainders = new Map<Leg, Map<Leg, Leg>>();

  static isSingle({ guard, update }: Leg): boolean {
    const wraps = ({ factors }: Term[number]): boolean =>
      factors.some((f) => typeof f !== 'string' && f.operator === '%');
    return (
      conjuncts(guard).every(({ kind }) => kind === '>=' || kind === '==') && ![...update.values()].flat().some(wraps)
    );
  }

  /** The case that applies in `scope`. Equal cases are the same object. */
  of(leg: Leg, scope: Valuation): Leg {
    const ranges: Condition[] = [];
    const update = new Map([...leg.update].map(([name, term]) => [name, unwrapped(term, scope, ranges)]));
    const condition = simplify(and(implicant(leg.guard, scope), all(ranges)));
    const cases = this.known.get(leg.shape) ?? new Map<string, Leg>();
    const key = conditionKey(condition);
    if (!cases.has(key)) {
      const shape = { kind: 'case', body: leg, condition, update } as const;
      const narrowed = ranges.length === 0 ? leg : { ...summariseCase(leg, shape), shape };
      this.known.set(leg.shape, cases.set(key, { ...narrowed, guard: condition }));
    }
    return cases.get(key)!;
  }

  /** The leg outside one of its cases. */
  without(leg: Leg, done: Leg): Leg {
    const known = this.remainders.get(leg) ?? new Map<Leg, Leg>();
    if (!known.has(done)) this.remainders.set(leg, known.set(done, restricted(leg, not(done.guard))));
    return known.get(done)!;
  }
}
