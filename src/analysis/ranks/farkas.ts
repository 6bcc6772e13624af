import type { Edge } from '../../kernel/proof/problem.ts';
import { all, type Condition, comparison } from '../../logic/condition.ts';
import { gcd } from '../../logic/integer.ts';
import { substituteTerm } from '../../logic/substitute.ts';
import {
  content,
  divideExactly,
  negate,
  ONE,
  scale,
  sum,
  type Term,
  type Valuation,
  variable,
} from '../../logic/term.ts';
import type { Constraints } from '../algebra/relaxation.ts';

/** A term with unknown coefficients: the sum of each `unknown * term`. */
export type Parametric = readonly { readonly unknown: string; readonly term: Term }[];

/** A parametric term for each node. */
export type Template = ReadonlyMap<number, Parametric>;

export type Ranking = ReadonlyMap<number, Term>;

export function before(template: Template, edge: Edge): Parametric {
  return template.get(edge.from)!;
}

/** The value before the edge less the value after it. */
export function decrease(template: Template, edge: Edge): Parametric {
  const later = template
    .get(edge.to)!
    .map(({ unknown, term }) => ({ unknown, term: negate(substituteTerm(term, edge.update)) }));
  return [...before(template, edge), ...later];
}

/** A linear program over the unknowns, by Farkas' lemma (Podelski and Rybalchenko, VMCAI 2004). */
export class Farkas {
  private count = 0;

  private fresh(): string {
    return `u${this.count++}`;
  }

  /** With `shared`, the nodes differ only in their constants. */
  template(features: ReadonlyMap<number, readonly Term[]>, shared: boolean): Template {
    const common = new Map<Term, string>();
    const unknownFor = (term: Term): string => {
      if (!shared || !common.has(term)) common.set(term, this.fresh());
      return common.get(term)!;
    };
    return new Map(
      [...features].map(([node, terms]) => [
        node,
        [{ unknown: this.fresh(), term: ONE }, ...terms.map((term) => ({ unknown: unknownFor(term), term }))],
      ]),
    );
  }

  /** `holds` implies that `goal >= slack` throughout the polyhedron, where `slack` is a term of the unknowns. */
  lowerBound(polyhedron: Constraints, goal: Parametric): { holds: Condition; slack: Term } {
    const rows = new Map<string, Term[]>([['', []]]);
    const enter = (unknown: string, term: Term): void => {
      for (const { key, coefficient } of term) {
        if (!rows.has(key)) rows.set(key, []);
        rows.get(key)!.push(scale(variable(unknown), coefficient));
      }
    };
    for (const { unknown, term } of goal) enter(unknown, term);
    const dimensions = new Set([...rows].filter(([key, row]) => key !== '' && sum(row).length > 0).map(([key]) => key));
    const signs: Condition[] = [];
    for (const term of connected([...polyhedron.inequalities, ...polyhedron.equations], dimensions)) {
      const multiplier = this.fresh();
      enter(multiplier, negate(term));
      if (!polyhedron.equations.includes(term)) signs.push(comparison('>=', variable(multiplier)));
    }
    const balances = [...rows].filter(([key]) => key !== '').map(([, row]) => comparison('==', sum(row)));
    return { holds: all([...signs, ...balances]), slack: sum(rows.get('')!) };
  }
}

/** The constraints that bear on `dimensions`, directly or through one another. */
function connected(constraints: readonly Term[], dimensions: Set<string>): Term[] {
  const chosen = new Set<Term>();
  for (let size = -1; size !== chosen.size; ) {
    size = chosen.size;
    for (const term of constraints) {
      if (chosen.has(term) || !term.some(({ key }) => dimensions.has(key))) continue;
      chosen.add(term);
      for (const { key } of term) if (key !== '') dimensions.add(key);
    }
  }
  return [...chosen];
}

export function instantiate(template: Template, solution: Valuation): Ranking {
  const terms = [...template].map(
    ([node, parts]) => [node, sum(parts.map(({ unknown, term }) => scale(term, solution.get(unknown) ?? 0n)))] as const,
  );
  const divisor = terms.reduce((common, [, term]) => gcd(common, content(term)), 0n) || 1n;
  return new Map(terms.map(([node, term]) => [node, divideExactly(term, divisor)]));
}
