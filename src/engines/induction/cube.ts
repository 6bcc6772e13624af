import { type Condition, conditionKey, not, some } from '../../logic/condition.ts';
import { evaluate } from '../../logic/evaluate.ts';
import { constantPart, type Term, termKey, type Valuation, withoutConstant } from '../../logic/term.ts';

/** A condition on a state, of which there is one object. Most are bounds: `form >= least`. */
export interface Literal {
  readonly id: number;
  readonly condition: Condition;
  /** Literals with the same key differ only in `least`. */
  readonly key: string;
  readonly form?: Term;
  readonly least: bigint;
}

/** The states that meet all its literals. A lemma says that a cube is empty. */
export type Cube = readonly Literal[];

export class Literals {
  private readonly known = new Map<string, Literal>();

  of(condition: Condition): Literal {
    const key = conditionKey(condition);
    let literal = this.known.get(key);
    if (literal === undefined) {
      const id = this.known.size;
      if (condition.kind === '>=') {
        const form = withoutConstant(condition.term);
        literal = { id, condition, key: termKey(form), form, least: -constantPart(condition.term) };
      } else literal = { id, condition, key, least: 0n };
      this.known.set(key, literal);
    }
    return literal;
  }

  /** Of several bounds on one form, it keeps the tightest. */
  cube(conditions: readonly Condition[]): Cube {
    const tightest = new Map<string, Literal>();
    for (const condition of conditions) {
      const literal = this.of(condition);
      if ((tightest.get(literal.key)?.least ?? literal.least) <= literal.least) tightest.set(literal.key, literal);
    }
    return [...tightest.values()];
  }
}

/** Whether `outer` plainly contains `inner`. */
export function contains(outer: Cube, inner: Cube): boolean {
  return outer.every((wide) => inner.some((narrow) => narrow.key === wide.key && narrow.least >= wide.least));
}

export function conditionsOf(cube: Cube): Condition[] {
  return cube.map(({ condition }) => condition);
}

export function clauseOf(cube: Cube): Condition {
  return some(cube.map(({ condition }) => not(condition)));
}

/** A state that remembers which literals it meets. */
export class Point {
  private readonly truths = new Map<number, boolean>();

  constructor(readonly values: Valuation) {}

  meets({ id, condition }: Literal): boolean {
    let truth = this.truths.get(id);
    if (truth === undefined) {
      truth = evaluate(condition, this.values);
      this.truths.set(id, truth);
    }
    return truth;
  }

  isIn(cube: Cube): boolean {
    for (const literal of cube) if (!this.meets(literal)) return false;
    return true;
  }
}
