import { implicant } from '../../../analysis/projection.ts';
import { summariseCase } from '../../../kernel/counterexample/summary.ts';
import { all, and, type Condition, compare, conditionKey, conjuncts, not } from '../../../logic/condition.ts';
import { evaluateTerm } from '../../../logic/evaluate.ts';
import { abs } from '../../../logic/integer.ts';
import { simplify } from '../../../logic/simplify.ts';
import {
  addConstant,
  constant,
  constantValue,
  type Factor,
  multiply,
  sum,
  type Term,
  type Valuation,
} from '../../../logic/term.ts';
import { termMentions } from '../../../logic/variables.ts';
import { type Block, restricted } from '../block.ts';

/**
 * The term without the remainders whose dividend is, in `scope`, from 0 to twice the divisor: those of a counter
 * that is about to wrap around, or not. `ranges` collects where the result equals the term.
 */
function unwrapped(term: Term, scope: Valuation, ranges: Condition[]): Term {
  const replace = (factor: Factor): Term => {
    const same: Term = [{ coefficient: 1n, factors: [factor], key: typeof factor === 'string' ? factor : factor.key }];
    if (typeof factor === 'string' || factor.operator !== '%' || termMentions(same, (name) => !scope.has(name)))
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

/** Divides blocks into cases that can be accelerated: a conjunction for a guard, and no wrapping around in the update. */
export class Cases {
  private readonly known = new Map<Block['shape'], Map<string, Block>>();
  private readonly remainders = new Map<Block, Map<Block, Block>>();

  static isSingle({ guard, update }: Block): boolean {
    const wraps = ({ factors }: Term[number]): boolean =>
      factors.some((f) => typeof f !== 'string' && f.operator === '%');
    return (
      conjuncts(guard).every(({ kind }) => kind === '>=' || kind === '==') && ![...update.values()].flat().some(wraps)
    );
  }

  /** The case that applies in `scope`. Equal cases are the same object. */
  of(block: Block, scope: Valuation): Block {
    const ranges: Condition[] = [];
    const update = new Map([...block.update].map(([name, term]) => [name, unwrapped(term, scope, ranges)]));
    const condition = simplify(and(implicant(block.guard, scope), all(ranges)));
    const cases = this.known.get(block.shape) ?? new Map<string, Block>();
    const key = conditionKey(condition);
    if (!cases.has(key)) {
      const shape = { kind: 'case', body: block, condition, update } as const;
      const narrowed = ranges.length === 0 ? block : { ...summariseCase(block, shape), shape };
      this.known.set(block.shape, cases.set(key, { ...narrowed, guard: condition }));
    }
    return cases.get(key)!;
  }

  /** The block outside one of its cases. */
  without(block: Block, done: Block): Block {
    const known = this.remainders.get(block) ?? new Map<Block, Block>();
    if (!known.has(done)) this.remainders.set(block, known.set(done, restricted(block, not(done.guard))));
    return known.get(done)!;
  }
}
