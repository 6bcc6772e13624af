import { relevantVariables } from '../../kernel/proof/compress.ts';
import type { Edge } from '../../kernel/proof/problem.ts';
import { comparisons } from '../../logic/condition.ts';
import { reachable } from '../../logic/graph.ts';
import { isChoice } from '../../logic/relation.ts';
import { degree, multiply, type Term, variable } from '../../logic/term.ts';
import { termVariables } from '../../logic/variables.ts';
import { type Constraints, relax } from '../algebra/relaxation.ts';
import { nodesOf } from '../proofs/technique.ts';

/** What a search for ranks works with: the terms that a rank may combine, and a polyhedron for each edge. */
export interface Shape {
  readonly features: ReadonlyMap<number, readonly Term[]>;
  readonly polyhedra: ReadonlyMap<Edge, Constraints>;
}

/** The variables that the component changes, and those that a guard or an update ties to them. */
export function activeVariables(component: readonly Edge[]): Set<string> {
  const ties = component.flatMap((edge) => {
    const local = (name: string): string => (isChoice(name) ? `${name} ${edge.id}` : name);
    const groups = [
      ...comparisons(edge.guard).map((atom) => [...termVariables(atom.term)]),
      ...[...edge.update].map(([name, term]) => [name, ...termVariables(term)]),
    ];
    return groups.flatMap((group) => group.map((name, i) => ({ from: local(name), to: local(group.at(i - 1)!) })));
  });
  const changed = component.flatMap((edge) => [...edge.update.keys()]);
  return new Set([...reachable(ties, changed)].filter((name) => !isChoice(name)));
}

export function linearShape(component: readonly Edge[]): Shape {
  const active = [...activeVariables(component)].sort().map((name) => [name, variable(name)] as const);
  const relevant = relevantVariables(component);
  const featuresAt = (node: number): Term[] =>
    active.filter(([name]) => relevant.get(node)!.has(name)).map(([, term]) => term);
  return {
    features: new Map(nodesOf(component).map((node) => [node, featuresAt(node)])),
    polyhedra: new Map(component.map((edge) => [edge, relax(edge.guard, edge.update.values())])),
  };
}

function pairProducts(terms: readonly Term[]): Term[] {
  return terms.flatMap((a, i) => terms.slice(i).map((b) => multiply(a, b)));
}

const MAX_FACTORS = 10;

/** Adds the products of pairs of constraints (Handelman). */
export function productShape(component: readonly Edge[]): Shape {
  const { features, polyhedra } = linearShape(component);
  const enrich = (edge: Edge, { inequalities, equations }: Constraints): Constraints => {
    const variables = features.get(edge.from)!;
    const factors = inequalities.filter((term) => degree(term) <= 1).slice(0, MAX_FACTORS);
    const multiples = equations
      .filter((term) => degree(term) <= 1)
      .flatMap((term) => variables.map((x) => multiply(term, x)));
    const squares = variables.map((x) => multiply(x, x));
    const axioms = relax(edge.guard, [...squares, ...edge.update.values()]).inequalities;
    return { inequalities: [...axioms, ...pairProducts(factors)], equations: [...equations, ...multiples] };
  };
  return { features, polyhedra: new Map([...polyhedra].map(([edge, polyhedron]) => [edge, enrich(edge, polyhedron)])) };
}
