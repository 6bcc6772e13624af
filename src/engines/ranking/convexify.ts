import { divisionsIn, effortFor } from '../../analysis/effort.ts';
import type { Work } from '../../analysis/meter.ts';
import { type Derivation, extend } from '../../analysis/proofs/derivation.ts';
import type { Goal } from '../../analysis/proofs/technique.ts';
import type { Edge } from '../../kernel/proof/problem.ts';
import {
  and,
  type Condition,
  compare,
  comparisons,
  conditionKey,
  conjuncts,
  isFalse,
  not,
  TRUE,
} from '../../logic/condition.ts';
import { abs } from '../../logic/integer.ts';
import { simplify } from '../../logic/simplify.ts';
import {
  conditionalsOf,
  constant,
  constantValue,
  type Division,
  degree,
  divide,
  multiply,
  subtract,
  type Term,
  ZERO,
} from '../../logic/term.ts';
import type { Solver } from '../../smt/solver.ts';

/** By the signs of its operands, the linear facts about a division. */
function divisionCases({ operator, dividend, divisor }: Division): Condition[] {
  const fixed = constantValue(divisor);
  const product = multiply(divide('/', dividend, divisor), divisor);
  const rest = operator === '%' ? divide('%', dividend, divisor) : subtract(dividend, product);
  const sizes: [Condition, Term][] =
    fixed === undefined
      ? [
          [compare(divisor, '>', ZERO), divisor],
          [compare(divisor, '<', ZERO), subtract(ZERO, divisor)],
        ]
      : [[TRUE, constant(abs(fixed))]];
  const cases = sizes.flatMap(([sign, size]) => [
    and(
      sign,
      compare(dividend, '>=', rest),
      compare(rest, '>=', ZERO),
      compare(rest, '<', size),
      compare(dividend, '>=', ZERO),
    ),
    and(
      sign,
      compare(dividend, '<=', rest),
      compare(rest, '<=', ZERO),
      compare(subtract(ZERO, rest), '<', size),
      compare(dividend, '<', ZERO),
    ),
  ]);
  return fixed === undefined ? [...cases, compare(divisor, '==', ZERO)] : cases;
}

/** Ways to divide a guard, each a list of cases that cover it. */
function alternatives(guard: Condition): (readonly Condition[])[] {
  return conjuncts(guard).flatMap((part) => {
    if (part.kind === 'or') return [part.parts];
    if (part.kind !== '!=' || degree(part.term) > 2) return [];
    return [[compare(part.term, '>', ZERO), compare(part.term, '<', ZERO)]];
  });
}

/** At most `most` guards that together equal the edge's, as near to convex as that allows. */
function* convexCases(edge: Edge, solver: Solver, most: number): Work<Condition[]> {
  let cases = [edge.guard];
  function* divideBy(guard: Condition, options: readonly Condition[]): Work<boolean> {
    const narrowed = options.map((option) => simplify(and(guard, option)));
    if (narrowed.some((piece) => conditionKey(piece) === conditionKey(guard))) return false;
    const pieces = narrowed.filter((piece) => !isFalse(piece) && solver.check(piece, effortFor(piece)) !== 'unsat');
    yield;
    if (cases.length - 1 + pieces.length > most) return false;
    cases = [...cases.filter((other) => other !== guard), ...pieces];
    return true;
  }
  const terms = [...edge.update.values(), ...comparisons(edge.guard).map((atom) => atom.term)];
  for (const { condition } of terms.flatMap(conditionalsOf).slice(0, most)) {
    for (const guard of cases) yield* divideBy(guard, [condition, not(condition)]);
  }
  for (const division of divisionsIn(terms)) {
    for (const guard of cases) yield* divideBy(guard, divisionCases(division));
  }
  const finished = new Set<Condition>();
  for (let guard = cases[0]; guard !== undefined; guard = cases.find((other) => !finished.has(other))) {
    finished.add(guard);
    if (finished.size > 4 * most) break;
    for (const options of alternatives(guard).slice(0, 4)) if (yield* divideBy(guard, options)) break;
  }
  return cases;
}

const settled = new WeakSet<Condition>();

/** Splits the component's disjunctions, disequalities, conditionals and divisions, which linear programming cannot see. */
export function* convexify({ derivation, component, solver }: Goal): Work<Derivation | undefined> {
  const most = Math.max(2, Math.min(16, Math.floor(120 / component.length)));
  const cases = new Map<number, Condition[]>();
  for (const edge of component) {
    if (settled.has(edge.guard)) continue;
    const pieces = yield* convexCases(edge, solver, most);
    if (pieces.length !== 1 || pieces[0] !== edge.guard) cases.set(edge.id, pieces);
  }
  if (cases.size === 0) return undefined;
  const result = extend(derivation, { kind: 'split', cases }, 'pruning');
  for (const { id, guard } of result.problem.edges) if (id >= derivation.problem.nextEdge) settled.add(guard);
  return result;
}
