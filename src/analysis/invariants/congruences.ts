// Affine equalities (Karr 1976) and linear congruences (Granger 1991) in one domain.

import { relevantVariables } from '../../kernel/proof/compress.ts';
import type { Edge, Problem } from '../../kernel/proof/problem.ts';
import { type Comparison, comparison, conjuncts, isComparison, isFalse } from '../../logic/condition.ts';
import { abs } from '../../logic/integer.ts';
import {
  addConstant,
  constant,
  constantValue,
  type Division,
  divide,
  isDivision,
  type Monomial,
  ONE,
  scale,
  subtract,
  sum,
  type Term,
  variable,
} from '../../logic/term.ts';
import { BIGINT_OPERATION, Meter, type Work } from '../meter.ts';
import { analyse, type Domain } from './fixpoint.ts';
import { type Invariants, withoutKnown } from './invariants.ts';
import { describeLattice, isMember, type Lattice, product, solutions, span } from './lattice.ts';

const BUDGET = 10_000_000;
/** A variable whose coordinate grows beyond this is forgotten, which keeps the arithmetic cheap. */
const MAX_ENTRY = 1n << 64n;

function divisionByConstant({ factors: [factor, ...others] }: Monomial): Division | undefined {
  const alone = factor !== undefined && isDivision(factor) && others.length === 0;
  return alone && constantValue(factor.divisor) !== undefined ? factor : undefined;
}

/** `a == b * (a / b) + a % b` for each division by a constant in the terms, nested ones included. */
function divisionLaws(terms: readonly Term[]): Term[] {
  const monomials = new Map(terms.flat().map((monomial) => [monomial.key, monomial]));
  const laws: Term[] = [];
  for (const monomial of monomials.values()) {
    const division = divisionByConstant(monomial);
    if (division === undefined) continue;
    const { dividend, divisor } = division;
    const whole = scale(divide('/', dividend, divisor), constantValue(divisor)!);
    laws.push(subtract(dividend, sum([whole, divide('%', dividend, divisor)])));
    for (const inner of dividend) monomials.set(inner.key, inner);
  }
  return laws;
}

/** The terms that an atom makes 0. `a % 2 != 0` makes that remainder odd, by way of a fresh coordinate. */
function equationsOf({ kind, term }: Comparison): Term[] {
  if (kind === '==') return [term];
  const division = kind === '!=' && term.length === 1 ? divisionByConstant(term[0]!) : undefined;
  if (division?.operator !== '%' || constantValue(division.divisor) !== 2n) return [];
  return [subtract(addConstant(term, 1n), scale(variable(`#half${term[0]!.key}`), 2n))];
}

function transferOf(
  edge: Edge,
  source: ReadonlySet<string>,
  target: ReadonlySet<string>,
  meter: Meter,
): (lattice: Lattice) => Lattice | undefined {
  const atoms = conjuncts(edge.guard).filter(isComparison);
  const updates = [...edge.update].filter(([name]) => target.has(name));
  const read = [...atoms.map(({ term }) => term), ...updates.map(([, term]) => term)];
  const equations = [...atoms.flatMap(equationsOf), ...divisionLaws(read)];
  const keys = new Set([...read, ...equations].flatMap((term) => term.map(({ key }) => key)));
  const free = [...keys].filter((key) => key !== '' && !source.has(key)).map(variable);
  const step = (vector: Term): Term =>
    sum([
      vector.filter(({ key }) => key === '' || (target.has(key) && !edge.update.has(key))),
      ...updates.map(([name, term]) => scale(variable(name), product(vector, term))),
    ]);
  return (lattice) => {
    meter.spend(100 + (lattice.size + free.length) * (30 + 4 * (read.length + equations.length)));
    const allowed = span(equations.reduce(solutions, [...lattice.values(), ...free]));
    const point = allowed.get('');
    if (point === undefined || point[0]!.coefficient !== 1n) return undefined;
    const vectors = [...allowed.values()];
    const fails = ({ kind, term }: Comparison): boolean =>
      isFalse(comparison(kind, constant(product(point, term)))) &&
      vectors.every((vector) => vector === point || product(vector, term) === 0n);
    if (atoms.some(fails)) return undefined;
    const images = vectors.map(step);
    const huge = images.flat().filter(({ coefficient }) => abs(coefficient) > MAX_ENTRY);
    return span([...huge.map(({ key }) => variable(key)), ...images]);
  };
}

/** Equations such as `x == 2 * y + z` and congruences such as `(x + y) % 4 == 0`. It needs no solver. */
export function* congruenceInvariants(problem: Problem): Work<Invariants> {
  const meter = new Meter({ unit: BIGINT_OPERATION, budget: BUDGET });
  const relevant = relevantVariables(problem.edges);
  const namesAt = (node: number): ReadonlySet<string> => relevant.get(node) ?? new Set();
  const transfers = new Map<Edge, ReturnType<typeof transferOf>>();
  const domain: Domain<Lattice> = {
    top: (node) => span([ONE, ...[...namesAt(node)].map(variable)]),
    post(lattice, edge) {
      if (!transfers.has(edge)) transfers.set(edge, transferOf(edge, namesAt(edge.from), namesAt(edge.to), meter));
      return transfers.get(edge)!(lattice);
    },
    covers: (lattice, image) => [...image.values()].every((vector) => isMember(lattice, vector)),
    join: (lattice, images) => span([...(lattice?.values() ?? []), ...images.flatMap((image) => [...image.values()])]),
    // Every ascending chain of lattices is finite.
    widen: (_, joined) => joined,
    describe(lattice, node) {
      meter.spend(namesAt(node).size * (lattice.size + 40));
      return describeLattice(lattice, [...namesAt(node)]);
    },
  };
  return withoutKnown(problem, yield* analyse(problem.edges, domain, meter));
}
