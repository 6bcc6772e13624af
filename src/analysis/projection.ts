// Model-based projection (Komuravelli, Gurfinkel and Chaki, CAV 2014): from one step into a cube, a whole cube of
// states that have such a step.

import { type Comparison, type Condition, comparison, isComparison, not } from '../logic/condition.ts';
import { evaluate, evaluateTerm } from '../logic/evaluate.ts';
import { abs } from '../logic/integer.ts';
import { choiceNames, type Relation } from '../logic/relation.ts';
import { type Memo, memoized } from '../logic/sharing.ts';
import { substitute, substituteTerm } from '../logic/substitute.ts';
import {
  addConstant,
  constant,
  divide,
  type Factor,
  isLinear,
  mapFactors,
  negate,
  type Substitution,
  scale,
  type Term,
  type Valuation,
  variable,
} from '../logic/term.ts';
import { isolate, termMentions } from '../logic/variables.ts';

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

/** A term to put for `name`, under which all the atoms still hold for the values. `undefined` if they can be dropped. */
function witnessFor(name: string, atoms: readonly Comparison[], values: Valuation): Term | undefined {
  const own = constant(values.get(name)!);
  const parts = atoms.map(({ kind, term }) => ({ kind, linear: isolate(term, name) }));
  const solution = ({ coefficient, rest }: { coefficient: bigint; rest: Term }): Term => scale(rest, -coefficient);
  const equation = parts.find(({ kind, linear }) => kind === '==' && abs(linear?.coefficient ?? 0n) === 1n);
  if (equation !== undefined) return solution(equation.linear!);
  if (parts.some(({ kind, linear }) => kind === '==' || linear === undefined)) return own;
  const sides = [1n, -1n].map((sign) =>
    parts.map(({ linear }) => linear!).filter(({ coefficient }) => coefficient * sign > 0n),
  );
  if (sides.some((side) => side.length === 0)) return undefined;
  const [side] = sides
    .filter((bounds) => bounds.every(({ coefficient }) => abs(coefficient) === 1n))
    .sort((a, b) => a.length - b.length);
  if (side === undefined) return own;
  // The bound that is nearest to the value.
  return solution(side.reduce((a, b) => (evaluateTerm(b.rest, values) < evaluateTerm(a.rest, values) ? b : a)));
}

/** Bounds on the old values, which `values` meets, and under which some choices lead into `target`. */
export function preimage(relation: Relation, target: readonly Condition[], values: Valuation): Condition[] {
  const implicant = new Implicant(values);
  for (const condition of target) requireAfter(implicant, condition, relation.update);
  implicant.require(relation.guard);
  let { atoms } = implicant;
  for (const name of choiceNames(relation)) {
    const involved = new Set(atoms.filter(({ term }) => termMentions(term, (other) => other === name)));
    if (involved.size === 0) continue;
    const witness = witnessFor(name, [...involved], values);
    atoms = atoms.filter((atom) => !involved.has(atom));
    if (witness === undefined) continue;
    const substitution = new Map([[name, witness]]);
    atoms.push(
      ...[...involved]
        .map(({ kind, term }) => comparison(kind, substituteTerm(term, substitution)))
        .filter(isComparison),
    );
  }
  return atoms.flatMap((atom) =>
    atom.kind === '>=' ? atom : [comparison('>=', atom.term), comparison('>=', negate(atom.term))],
  );
}

function requireAfter(implicant: Implicant, condition: Condition, update: Substitution): void {
  if (isComparison(condition))
    implicant.compare(condition.kind, implicant.resolve(substituteTerm(condition.term, update)));
  else implicant.require(substitute(condition, update));
}
