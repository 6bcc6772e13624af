import { chainOf, type Limits } from '../../../analysis/algebra/closed-form.ts';
import { type ClosedForm, isClosedForm, valuesAfter } from '../../../kernel/counterexample/summary.ts';
import { gcd } from '../../../logic/integer.ts';
import { choice } from '../../../logic/relation.ts';
import { substituteTerm } from '../../../logic/substitute.ts';
import {
  addConstant,
  content,
  divideExactly,
  isLinear,
  multiply,
  ONE,
  scale,
  sum,
  type Term,
  variable,
} from '../../../logic/term.ts';
import { termVariables } from '../../../logic/variables.ts';
import { type Block, isUnwieldy } from '../block.ts';

/** A variable that is overwritten follows a polynomial only from some iteration on. This is the latest allowed. */
export const MAX_SETTLING = 2;
const MAX_DEGREE = 4;
/** The factorial of `MAX_DEGREE`. */
const COMMON_DENOMINATOR = 24n;

const LIMITS: Limits = { order: MAX_SETTLING + MAX_DEGREE + 1, refuses: isUnwieldy };

/** The polynomial in `count` with these differences at 0, times `COMMON_DENOMINATOR`. */
function interpolate(leading: readonly Term[], count: Term): Term {
  let [falling, factorial] = [ONE, 1n];
  return sum(
    leading.map((difference, j) => {
      const part = scale(multiply(difference, falling), COMMON_DENOMINATOR / factorial);
      [falling, factorial] = [multiply(falling, addConstant(count, BigInt(-j))), factorial * BigInt(j + 1)];
      return part;
    }),
  );
}

/** Polynomials for the values after any number of rounds. */
export function closedFormOf(cycle: Block): ClosedForm | undefined {
  const read = new Set<string>();
  for (const term of cycle.update.values()) termVariables(term, read);
  // What no update reads needs no polynomial of its own, so it may be a quotient.
  const derived = new Map([...cycle.update].filter(([name, term]) => !read.has(name) && !isLinear(term)));
  const update = new Map([...cycle.update].filter(([name]) => !derived.has(name)));
  const count = variable(choice(cycle.choices));
  const scaled = new Map<string, Term>();
  for (const name of update.keys()) {
    const chain = chainOf(variable(name), [update], LIMITS);
    if (chain === undefined || chain.roots.some((root) => root > 1n)) return undefined;
    // Each root 0 is one round until it settles. The terms for the roots 1 are its forward differences from there.
    const settling = chain.roots.filter((root) => root === 0n).length;
    const leading = chain.terms.slice(settling, chain.roots.length);
    if (settling > MAX_SETTLING || leading.length > MAX_DEGREE + 1) return undefined;
    scaled.set(name, interpolate(leading, addConstant(count, BigInt(-settling))));
  }
  const common = [...scaled.values()].reduce((divisor, term) => gcd(divisor, content(term)), COMMON_DENOMINATOR);
  const closed = new Map([...scaled].map(([name, term]) => [name, divideExactly(term, common)]));
  const form = { closed, denominator: COMMON_DENOMINATOR / common };
  const before = valuesAfter(cycle, form, addConstant(count, -1n));
  for (const [name, term] of derived) closed.set(name, scale(substituteTerm(term, before), form.denominator));
  return isClosedForm(cycle, form) ? form : undefined;
}
