// A program counter that is kept in variables, as when a program is written as one relation, made into nodes.

import { type Edge, type Problem, START } from '../../kernel/proof/problem.ts';
import type { Link, Refine } from '../../kernel/proof/steps.ts';
import { type Condition, exactly, isFalse } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { updated } from '../../logic/relation.ts';
import { simplify } from '../../logic/simplify.ts';
import { asSubstitution, substitute, substituteTerm } from '../../logic/substitute.ts';
import { constantValue, type Valuation } from '../../logic/term.ts';
import { domainsOf, pinnedValues } from './domains.ts';
import type { System } from './system.ts';

/** The kernel pairs each copy of a node with each edge that leaves the node. */
const MAX_PAIRS = 60_000;
const MIN_EDGES = 6;

/** The first values of the finite variables that most edges both test for one value and leave with one value. */
export function counterOf(system: System): Valuation | undefined {
  const domains = domainsOf(system);
  const steps = system.edges.filter(({ from }) => from !== START);
  const [entry, ...others] = system.edges.filter(({ from }) => from === START);
  if (steps.length < MIN_EDGES || entry === undefined || others.length > 0) return undefined;
  const pinned = steps.map(({ guard }) => pinnedValues(guard, domains));
  const isSet = (name: string, i: number): boolean =>
    pinned[i]!.has(name) && (!steps[i]!.update.has(name) || constantValue(updated(steps[i]!, name)) !== undefined);
  const counter = [...pinnedValues(entry.guard, domains)].filter(
    ([name]) => 3 * steps.filter((_, i) => isSet(name, i)).length > 2 * steps.length,
  );
  return counter.length === 0 ? undefined : new Map(counter);
}

/** A copy of each node that `isOpen` for each value that the counter reaches there, if every step fixes the next. */
export function splitByCounter(
  problem: Problem,
  initial: Valuation,
  isOpen: (node: number) => boolean,
): Refine | undefined {
  const leaving = groupBy(problem.edges, (edge) => edge.from);
  const [cases, indices, links] = [new Map<number, Condition[]>(), new Map<string, number>(), [] as Link[]];
  const places = [{ node: START, index: 0, values: initial }];
  const copyFor = (edge: Edge, values: Valuation): number | undefined => {
    if (!isOpen(edge.to)) return 0;
    const known = asSubstitution(values);
    const after = [...values.keys()].map(
      (name) => [name, constantValue(substituteTerm(updated(edge, name), known))] as const,
    );
    if (after.some(([, value]) => value === undefined)) return undefined;
    const key = `${edge.to} ${after.map(([, value]) => value)}`;
    if (!indices.has(key)) {
      const [copies, next] = [cases.get(edge.to) ?? [], new Map(after) as Valuation];
      indices.set(key, copies.length);
      places.push({ node: edge.to, index: copies.length, values: next });
      cases.set(edge.to, [...copies, exactly(next)]);
    }
    return indices.get(key);
  };
  let pairs = 0;
  for (const { node, index, values } of places) {
    const known = asSubstitution(values);
    for (const edge of leaving.get(node) ?? []) {
      if (++pairs > MAX_PAIRS) return undefined;
      if (isFalse(simplify(substitute(edge.guard, known)))) continue;
      const target = copyFor(edge, values);
      if (target === undefined) return undefined;
      links.push({ edge: edge.id, from: index, to: [target] });
    }
  }
  return { kind: 'refine', cases, links };
}
