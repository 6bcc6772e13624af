// Model-based projection (Komuravelli, Gurfinkel and Chaki, CAV 2014): from one solution of a condition to terms that
// solve it in many states.

import {
  all,
  type Comparison,
  type Condition,
  comparison,
  comparisons,
  isComparison,
  not,
} from '../logic/condition.ts';
import { evaluate, evaluateTerm } from '../logic/evaluate.ts';
import { groupBy } from '../logic/graph.ts';
import { abs } from '../logic/integer.ts';
import { choiceNames, type Relation } from '../logic/relation.ts';
import { type Memo, memoized } from '../logic/sharing.ts';
import { substitute, substituteTerm } from '../logic/substitute.ts';
import {
  addConstant,
  constant,
  constantValue,
  divide,
  type Factor,
  isLinear,
  mapFactors,
  negate,
  type Substitution,
  type Term,
  type Valuation,
  variable,
} from '../logic/term.ts';
import { conditionVariables, isolate, termMentions } from '../logic/variables.ts';

/** Collects comparisons without conditionals that hold for the values, and imply the conditions that it is given. */
class Implicant {
  readonly atoms: Comparison[] = [];
  private readonly seen = new Set<Condition>();
  private readonly truths: Memo = new Map();
  private readonly terms: Memo = new Map();

  constructor(private readonly values: Valuation) {}

  private holds(condition: Condition): boolean {
    return evaluate(condition, this.values, this.truths);
  }

  require(condition: Condition): void {
    if (this.seen.has(condition)) return;
    this.seen.add(condition);
    if (isComparison(condition)) this.compare(condition.kind, this.resolve(condition.term));
    else if (condition.kind === 'and') for (const part of condition.parts) this.require(part);
    else this.require(condition.parts.find((part) => this.holds(part))!);
  }

  compare(kind: Comparison['kind'], term: Term): void {
    const side = (): Term => addConstant(evaluateTerm(term, this.values) > 0n ? term : negate(term), -1n);
    const atom = kind === '!=' ? comparison('>=', side()) : comparison(kind, term);
    if (isComparison(atom)) this.atoms.push(atom);
  }

  /** The branches that the values take. */
  resolve(term: Term): Term {
    return isLinear(term) ? term : mapFactors(term, (factor) => this.resolveFactor(factor));
  }

  private resolveFactor(factor: Factor): Term {
    if (typeof factor === 'string') return variable(factor);
    return memoized(this.terms, factor.key, () => {
      if (factor.operator !== '?')
        return divide(factor.operator, this.resolve(factor.dividend), this.resolve(factor.divisor));
      const holds = this.holds(factor.condition);
      this.require(holds ? factor.condition : not(factor.condition));
      return this.resolve(holds ? factor.whenTrue : factor.whenFalse);
    });
  }
}

/** A conjunction of comparisons that holds for the values and implies the condition. Each `!=` becomes `<` or `>`. */
export function implicant(condition: Condition, values: Valuation): Condition {
  const found = new Implicant(values);
  found.require(condition);
  return all(found.atoms);
}

/** Which of its bounds an unknown is put on, if it has both. */
export type Side = 'lower' | 'upper';

/**
 * A term to put for `name` under which the atoms still hold: an equation or a bound, or else a constant distance from
 * one. `undefined` if none depends on another variable.
 */
function witnessFor(name: string, atoms: readonly Comparison[], values: Valuation, side: Side): Term | undefined {
  const bounds = atoms.flatMap(({ kind, term }) => {
    const linear = isolate(term, name);
    if (linear === undefined) return [];
    const { coefficient, rest } = linear;
    const preference = kind === '==' ? 0 : coefficient > 0n === (side === 'lower') ? 2 : 4;
    const base = divide('/', negate(rest), constant(coefficient));
    return [{ base, inward: coefficient > 0n ? 1n : -1n, order: preference + Number(abs(coefficient) > 1n) }];
  });
  const moving = bounds.find(({ base }) => constantValue(base) === undefined);
  if (moving === undefined) return undefined;
  const scope = new Map([...conditionVariables(all(atoms))].map((other) => [other, values.get(other)!]));
  const fits = (term: Term): boolean => evaluate(all(atoms), scope.set(name, evaluateTerm(term, values)));
  const tight = bounds
    .sort((a, b) => a.order - b.order)
    .flatMap(({ base, inward }) => (isLinear(base) ? [base] : [base, addConstant(base, inward)]))
    .find(fits);
  return tight ?? addConstant(moving.base, values.get(name)! - evaluateTerm(moving.base, values));
}

function substituted(atoms: readonly Comparison[], name: string, witness: Term): Comparison[] {
  const solution = new Map([[name, witness]]);
  return atoms.map(({ kind, term }) => comparison(kind, substituteTerm(term, solution))).filter(isComparison);
}

/** The atoms that mention the name, and the others. */
function partition(atoms: readonly Comparison[], name: string): [Comparison[], Comparison[]] {
  const groups = groupBy(atoms, ({ term }) => termMentions(term, (other) => other === name));
  return [groups.get(true) ?? [], groups.get(false) ?? []];
}

/** Quotients and products nest as they are substituted into each other, so only a few witnesses may have any. */
const MAX_NON_LINEAR = 4;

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
  const terms = new Map<string, Term>();
  let nonLinear = 0;
  let atoms = comparisons(implicant(condition, model));
  for (const name of unknowns) {
    const [involved, others] = partition(atoms, name);
    let witness = witnessFor(name, involved, model, side);
    if (witness !== undefined && !isLinear(witness) && nonLinear++ >= MAX_NON_LINEAR) witness = undefined;
    if (witness === undefined && parameters.has(name)) continue;
    const solution = new Map([[name, witness ?? constant(model.get(name)!)]]);
    for (const [earlier, term] of terms) terms.set(earlier, substituteTerm(term, solution));
    terms.set(name, solution.get(name)!);
    atoms = [...others, ...substituted(involved, name, terms.get(name)!)];
  }
  return terms;
}

/** Bounds on the old values, which `values` meets, and under which some choices lead into `target`. */
export function preimage(relation: Relation, target: readonly Condition[], values: Valuation): Condition[] {
  const found = new Implicant(values);
  for (const condition of target) requireAfter(found, condition, relation.update);
  found.require(relation.guard);
  let { atoms } = found;
  for (const name of choiceNames(relation)) {
    const [involved, others] = partition(atoms, name);
    const slopes = involved.map(({ kind, term }) => (kind === '>=' && isolate(term, name)?.coefficient) || 0n);
    const [lower, upper] = [slopes.filter((slope) => slope > 0n).length, slopes.filter((slope) => slope < 0n).length];
    atoms = others;
    // A choice that is bounded on one side only can always be made.
    if (lower === involved.length || upper === involved.length) continue;
    const witness = witnessFor(name, involved, values, lower <= upper ? 'lower' : 'upper');
    atoms.push(...substituted(involved, name, witness && isLinear(witness) ? witness : constant(values.get(name)!)));
  }
  return atoms.flatMap((atom) =>
    atom.kind === '>=' ? atom : [comparison('>=', atom.term), comparison('>=', negate(atom.term))],
  );
}

function requireAfter(found: Implicant, condition: Condition, update: Substitution): void {
  if (isComparison(condition)) found.compare(condition.kind, found.resolve(substituteTerm(condition.term, update)));
  else found.require(substitute(condition, update));
}
