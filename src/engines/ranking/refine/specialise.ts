// Control-flow refinement by partial evaluation (Doménech, Gallagher and Genaim, 2019), over any domain of facts.

import type { Work } from '../../../analysis/meter.ts';
import type { Edge, Problem } from '../../../kernel/proof/problem.ts';
import type { Link, Refine } from '../../../kernel/proof/steps.ts';
import type { Condition } from '../../../logic/condition.ts';
import { groupBy } from '../../../logic/graph.ts';

/** What a copy of a node remembers of the paths that lead to it. */
export interface Domain<Fact> {
  /** Facts of which one holds after the edge, or `undefined` to give up. An edge from an unrefined node gets none. */
  after(edge: Edge, before: Fact | undefined): Work<Fact[] | undefined>;
  keyOf(fact: Fact): string;
  conditionOf(fact: Fact): Condition;
  /** The refinement fails on a fact that this rejects. */
  admits?(fact: Fact): boolean;
}

/** `step` is missing if the refinement failed, and then `facts` holds what it had seen, the last straw last. */
export interface Specialisation<Fact> {
  readonly step?: Refine;
  readonly facts: readonly Fact[];
}

/** Gives each of the nodes one copy for each fact that some path establishes there. */
export function* specialise<Fact>(
  { edges }: Problem,
  nodes: Iterable<number>,
  domain: Domain<Fact>,
  maxCopies: number,
): Work<Specialisation<Fact>> {
  const leaving = groupBy(edges, (edge) => edge.from);
  const cases = new Map([...nodes].map((node) => [node, [] as Condition[]]));
  const copies = new Map<string, number>();
  const [facts, links]: [Fact[], Link[]] = [[], []];
  const entries = edges.filter((edge) => !cases.has(edge.from) && cases.has(edge.to));
  // Depth first, so that a value that drifts away shows early.
  const stack: { edges: readonly Edge[]; from: number; before?: Fact }[] = [{ edges: entries, from: 0 }];
  for (let top = stack.pop(); top !== undefined; top = stack.pop()) {
    for (const edge of top.edges) {
      const results = yield* domain.after(edge, top.before);
      if (results === undefined) return { facts };
      const to = new Set<number>();
      for (const fact of results) {
        const key = `${edge.to}\n${domain.keyOf(fact)}`;
        if (cases.has(edge.to) && !copies.has(key)) {
          if (facts.push(fact) > maxCopies || domain.admits?.(fact) === false) return { facts };
          copies.set(key, cases.get(edge.to)!.push(domain.conditionOf(fact)) - 1);
          stack.push({ edges: leaving.get(edge.to) ?? [], from: copies.get(key)!, before: fact });
        }
        to.add(copies.get(key) ?? 0);
      }
      if (to.size > 0) links.push({ edge: edge.id, from: top.from, to: [...to] });
    }
  }
  return { facts, step: { kind: 'refine', cases, links } };
}
