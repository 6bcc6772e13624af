// What the kernel's abstraction step would make of some moves, computed without any condition.

import { liveEdges, ownConjuncts } from '../../analysis/proofs/frozen.ts';
import type { Edge, Problem } from '../../kernel/proof/problem.ts';
import { type Condition, isTrue } from '../../logic/condition.ts';
import { evaluateTerm } from '../../logic/evaluate.ts';
import { type Arc, fairComponents, marksOf } from '../../logic/graph.ts';
import { substituteTerm } from '../../logic/substitute.ts';
import type { Term, Valuation } from '../../logic/term.ts';
import { mentions, termVariables } from '../../logic/variables.ts';

/** How an abstraction sees the live edges. */
export interface AbstractionPlan {
  readonly terms: readonly Term[];
  /** Ignore what the steps of other processes ask of the terms. */
  readonly isLocal: boolean;
  /** What it has to retire to be taken. A state is a value of the terms, at every node. */
  readonly aim: 'an edge' | 'a state' | 'a move';
}

export interface Move extends Arc<string> {
  readonly edge: Edge;
  readonly marks: bigint;
  readonly before: readonly bigint[];
  readonly after: readonly bigint[];
}

function moveBetween(edge: Edge, before: readonly bigint[], after: readonly bigint[]): Move {
  return { edge, before, after, marks: edge.marks, from: `${edge.from} ${before}`, to: `${edge.to} ${after}` };
}

/** The distinct moves that these make of the terms with the given indices. */
export function projected(moves: readonly Move[], indices: readonly number[]): Move[] {
  const part = (values: readonly bigint[]): bigint[] => indices.map((i) => values[i]!);
  const images = moves.map(({ edge, before, after }) => moveBetween(edge, part(before), part(after)));
  return [...new Map(images.map((move) => [`${move.edge.id} ${move.from} ${move.to}`, move])).values()];
}

export class Quotient {
  /** For each edge that touches the terms, their values before it and then after it. */
  readonly involved: ReadonlyMap<Edge, readonly Term[]>;
  /** The other live edges, one for each pair of nodes. */
  private readonly others = new Map<string, Arc & { readonly marks: bigint }>();

  constructor(
    private readonly problem: Problem,
    private readonly plan: AbstractionPlan,
  ) {
    const { terms, isLocal } = plan;
    const live = liveEdges(problem);
    const changing = new Set(live.flatMap(({ update }) => [...update.keys()]));
    const names = terms.reduce((found, term) => termVariables(term, found), new Set<string>());
    const isRead = (name: string): boolean => names.has(name) && changing.has(name);
    const own = ownConjuncts(live);
    const reads = (edge: Edge): boolean =>
      (!isLocal || edge.update.size === 0) && own(edge).some((part) => mentions(part, isRead));
    const involved = live.filter((edge) => reads(edge) || [...edge.update.keys()].some(isRead));
    this.involved = new Map(
      involved.map((edge) => [edge, [...terms, ...terms.map((term) => substituteTerm(term, edge.update))]]),
    );
    for (const { from, to, marks } of live.filter((edge) => !this.involved.has(edge))) {
      this.others.set(`${from} ${to}`, { from, to, marks: marks | (this.others.get(`${from} ${to}`)?.marks ?? 0n) });
    }
  }

  moveOf(edge: Edge, state: Valuation): Move {
    const values = this.involved.get(edge)!.map((term) => evaluateTerm(term, state));
    return moveBetween(edge, values.slice(0, values.length / 2), values.slice(values.length / 2));
  }

  /** Were these all moves, those that the step would retire or restrict, and that count for the aim. */
  gain(moves: readonly Move[]): Set<Move> {
    const states = new Set(moves.flatMap(({ before, after }) => [`${before}`, `${after}`]));
    const idle = [...this.others.values()].flatMap(({ from, to, marks }) =>
      [...states].map((state) => ({
        from: `${from} ${state}`,
        to: `${to} ${state}`,
        marks,
        edge: undefined,
        before: state,
      })),
    );
    const gain = new Set(moves);
    const [staying, visited] = [new Set<Edge>(), new Set<string>()];
    for (const component of fairComponents([...moves, ...idle], this.problem.required)) {
      const taken = marksOf(component);
      const isStarved = (blocked: Condition, i: number): boolean =>
        (taken & this.problem.strong[i]!) === 0n && !isTrue(blocked);
      for (const arc of component) {
        visited.add(`${arc.before}`);
        if (arc.edge === undefined || arc.edge.blocked.some(isStarved)) continue;
        gain.delete(arc);
        staying.add(arc.edge);
      }
    }
    const { aim } = this.plan;
    const counts = ({ edge, before }: Move): boolean =>
      aim === 'an edge' ? !staying.has(edge) : !visited.has(`${before}`);
    return aim === 'a move' ? gain : new Set([...gain].filter(counts));
  }
}
