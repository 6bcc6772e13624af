// Model-based projection: from one solution of a condition to terms that solve it in many states.

import { all, type Condition, compare, conjuncts, isComparison } from '../../logic/condition.ts';
import { evaluate, evaluateTerm } from '../../logic/evaluate.ts';
import { abs } from '../../logic/integer.ts';
import { substitute, substituteTerm } from '../../logic/substitute.ts';
import {
  addConstant,
  constant,
  constantValue,
  divide,
  isLinear,
  negate,
  type Term,
  type Valuation,
  ZERO,
} from '../../logic/term.ts';
import { isolate, mentions } from '../../logic/variables.ts';

/** Which of its bounds an unknown is put on, if it has both. */
export type Side = 'lower' | 'upper';

/** Quotients and products nest as they are substituted into each other, so only a few terms may have any. */
const MAX_NON_LINEAR = 4;

/** A conjunction of comparisons that holds in `model` and implies the condition. Each `!=` becomes `<` or `>`. */
export function implicant(condition: Condition, model: Valuation): Condition {
  switch (condition.kind) {
    case 'and':
      return all(condition.parts.map((part) => implicant(part, model)));
    case 'or':
      return implicant(condition.parts.find((part) => evaluate(part, model))!, model);
    case '!=':
      return compare(condition.term, evaluateTerm(condition.term, model) > 0n ? '>' : '<', ZERO);
    default:
      return condition;
  }
}

/** A bound or equation of `name` that it can be moved onto. `undefined` if none depends on another variable. */
function boundFor(name: string, atoms: readonly Condition[], model: Valuation, side: Side): Term | undefined {
  const bounds = atoms.filter(isComparison).flatMap(({ kind, term }) => {
    const linear = isolate(term, name);
    if (linear === undefined) return [];
    const { coefficient, rest } = linear;
    const preference = kind === '==' ? 0 : coefficient > 0n === (side === 'lower') ? 2 : 4;
    const base = divide('/', negate(rest), constant(coefficient));
    return [{ base, inward: coefficient > 0n ? 1n : -1n, order: preference + Number(abs(coefficient) > 1n) }];
  });
  const moving = bounds.find(({ base }) => constantValue(base) === undefined);
  if (moving === undefined) return undefined;
  const scope = new Map(model);
  const fits = (term: Term): boolean => evaluate(all(atoms), scope.set(name, evaluateTerm(term, model)));
  const tight = bounds
    .sort((a, b) => a.order - b.order)
    .flatMap(({ base, inward }) => [base, addConstant(base, inward)])
    .find(fits);
  return tight ?? addConstant(moving.base, model.get(name)! - evaluateTerm(moving.base, model));
}

/**
 * Terms for `unknowns`, taken in order, under which the condition still holds in `model`. Those that are also
 * `parameters` stay open where a constant would do.
 */
export function witnessTerms(
  condition: Condition,
  unknowns: readonly string[],
  model: Valuation,
  side: Side,
  parameters: ReadonlySet<string> = new Set(),
): Map<string, Term> {
  const values = new Map(model);
  const terms = new Map<string, Term>();
  let nonLinear = 0;
  let open = implicant(condition, model);
  for (const name of unknowns) {
    const atoms = conjuncts(open).filter((atom) => mentions(atom, (other) => other === name));
    let bound = boundFor(name, atoms, values, side);
    if (bound !== undefined && !isLinear(bound) && nonLinear++ >= MAX_NON_LINEAR) bound = undefined;
    if (bound === undefined && parameters.has(name)) continue;
    const solution = new Map([[name, bound ?? constant(values.get(name)!)]]);
    for (const [earlier, term] of terms) terms.set(earlier, substituteTerm(term, solution));
    terms.set(name, solution.get(name)!);
    values.set(name, evaluateTerm(terms.get(name)!, values));
    open = substitute(open, solution);
  }
  return terms;
}
