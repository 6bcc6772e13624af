// Guesses at what holds at one node. They start as strong as can be, and each state that is admitted weakens them.

import { AffineHull } from '../../analysis/facts.ts';
import { type Condition, compare, comparison, isComparison, not } from '../../logic/condition.ts';
import { evaluateTerm } from '../../logic/evaluate.ts';
import { abs } from '../../logic/integer.ts';
import { constant, negate, type Term, termKey, type Valuation, variable } from '../../logic/term.ts';
import type { Cube, Literals, Point } from './cube.ts';

/** A term without a constant, and the lower bounds that are worth trying for it. */
export interface Template {
  readonly form: Term;
  readonly thresholds: readonly bigint[];
}

export interface Templates {
  /** Facts are guessed for all states, and for those in each of these cubes. */
  readonly cases: readonly Cube[];
  readonly bounds: readonly Template[];
  /** The variables among which linear equations are sought. */
  readonly numbers: readonly string[];
}

/** An equation with a larger coefficient is an accident of the states so far, and costly for the solver. */
const MAX_COEFFICIENT = 64n;

/** The bounds and equations of the states in one case. */
class Hull {
  readonly lows: (bigint | undefined)[];
  readonly affine: AffineHull;

  /** `forms` are the values of the templates' forms in the first state. */
  constructor(
    private readonly templates: Templates,
    values: Valuation,
    forms: readonly bigint[],
  ) {
    this.lows = forms.map((value, i) => this.threshold(i, value));
    this.affine = new AffineHull(templates.numbers.map(variable), [values]);
  }

  private threshold(index: number, value: bigint): bigint | undefined {
    return this.templates.bounds[index]!.thresholds.findLast((threshold) => threshold <= value);
  }

  admit(values: Valuation, forms: readonly bigint[]): boolean {
    let changed = this.affine.admit(values);
    for (const [i, low] of this.lows.entries()) {
      if (low === undefined || forms[i]! >= low) continue;
      this.lows[i] = this.threshold(i, forms[i]!);
      changed = true;
    }
    return changed;
  }
}

export class Conjecture {
  private readonly cases: readonly Cube[];
  /** The hull of each case, once a state in that case has been admitted. */
  private readonly hulls: (Hull | undefined)[] = [];
  private readonly lists: (Cube[] | undefined)[] = [];

  constructor(
    private readonly literals: Literals,
    private readonly templates: Templates,
    private offered: readonly Cube[],
  ) {
    this.cases = [[], ...templates.cases];
  }

  /** Returns whether that took anything back. */
  admit(point: Point): boolean {
    const { length } = this.offered;
    this.offered = this.offered.filter((cube) => !point.isIn(cube));
    let changed = this.offered.length < length;
    const forms = this.templates.bounds.map(({ form }) => evaluateTerm(form, point.values));
    for (const [i, cube] of this.cases.entries()) {
      if (!point.isIn(cube) || this.hulls[i]?.admit(point.values, forms) === false) continue;
      this.hulls[i] ??= new Hull(this.templates, point.values, forms);
      // Each case leaves out what holds of all states.
      if (i === 0) this.lists.length = 0;
      this.lists[i] = undefined;
      changed = true;
    }
    return changed;
  }

  /** The cubes that are guessed to be empty. */
  cubes(): Cube[] {
    if (this.hulls[0] === undefined) return [[]];
    const guessed = this.cases.flatMap((_, i) => {
      this.lists[i] ??= this.cubesOf(i);
      return this.lists[i];
    });
    return [...this.offered, ...guessed];
  }

  private cubesOf(index: number): Cube[] {
    const [own, hull, general] = [this.cases[index]!, this.hulls[index], index === 0 ? undefined : this.hulls[0]];
    if (hull === undefined) return [own];
    const facts: Condition[] = [];
    for (const [i, low] of hull.lows.entries()) {
      const { form } = this.templates.bounds[i]!;
      const isOwn = own.some(({ key }) => key === termKey(form));
      if (low !== undefined && low !== general?.lows[i] && !isOwn) facts.push(compare(form, '>=', constant(low)));
    }
    const known = new Set(general?.affine.equations.flatMap((term) => [termKey(term), termKey(negate(term))]));
    for (const term of hull.affine.equations.length === general?.affine.equations.length ? [] : hull.affine.equations) {
      const isModest = term.every(({ key, coefficient }) => key === '' || abs(coefficient) <= MAX_COEFFICIENT);
      if (isModest && !known.has(termKey(term))) facts.push(comparison('>=', term), comparison('>=', negate(term)));
    }
    return facts.filter(isComparison).map((fact) => [...own, this.literals.of(not(fact))]);
  }
}
