import { START } from '../../kernel/proof/problem.ts';
import { and, type Condition, TRUE } from '../../logic/condition.ts';
import { evaluate, evaluateTerm } from '../../logic/evaluate.ts';
import { type Arc, groupBy } from '../../logic/graph.ts';
import { isChoice, type Relation } from '../../logic/relation.ts';
import { asSubstitution, substitute } from '../../logic/substitute.ts';
import type { Valuation } from '../../logic/term.ts';
import { conditionVariables, termVariables } from '../../logic/variables.ts';
import type { Satisfiability, Solver } from '../../smt/solver.ts';
import { effortFor } from '../effort.ts';
import { Random } from '../random.ts';
import { type Draw, Sampler, samplerOf } from './sampler.ts';
import { isTame, type Link, type Style, Walk } from './walk.ts';

export interface Place {
  readonly node: number;
  readonly values: Valuation;
}

const MAGNITUDES = [0, 1, 4, 20];

/** `scope` has the old values and the choices. */
export function successor({ update }: Relation, scope: Valuation): Valuation {
  if (update.size === 0) return scope;
  const next = new Map(scope);
  for (const [name, term] of update) next.set(name, evaluateTerm(term, scope));
  return next;
}

/** Lets the solver choose for an edge whose guard drawn values do not meet, and writes its choices into `values`. */
export function solveFor(
  edge: Link,
  values: Map<string, bigint>,
  solver: Solver,
  { wish = TRUE, effort }: { readonly wish?: Condition; readonly effort?: number } = {},
): Satisfiability {
  const known = edge.from === START ? [] : [...values].filter(([name]) => !isChoice(name));
  const open = and(substitute(edge.guard, asSubstitution(new Map(known))), wish);
  const found = solver.solve(open, effort ?? effortFor(open));
  if (typeof found === 'string') return found;
  for (const [name, value] of found) values.set(name, value);
  return 'sat';
}

/** Seeded walks on a graph that begins at `START`. Its own style takes any edge, with small choices. */
export class Simulator<Edge extends Relation & Arc> implements Style<Edge> {
  readonly random = new Random(1);
  /** Zero for every name that the edges or the conditions mention. */
  readonly blank: Valuation;
  private readonly bySource: ReadonlyMap<number, readonly Edge[]>;
  private readonly starters = new Map<Edge, Sampler>();

  constructor(edges: readonly Edge[], conditions: readonly Condition[] = []) {
    const names = new Set<string>();
    for (const { guard, update } of edges) {
      conditionVariables(guard, names);
      for (const [name, term] of update) termVariables(term, names.add(name));
    }
    for (const condition of conditions) conditionVariables(condition, names);
    this.blank = new Map([...names].map((name) => [name, 0n]));
    this.bySource = groupBy(edges, ({ from }) => from);
  }

  /** Often 0, so that a condition on few inputs being set is often met. */
  private readonly draw: Draw = () => {
    const magnitude = this.random.pick(MAGNITUDES);
    return BigInt(this.random.below(2 * magnitude + 1) - magnitude);
  };

  leaving(node: number): readonly Edge[] {
    return this.bySource.get(node) ?? [];
  }

  options(node: number): Edge[] {
    return this.random.shuffled(this.leaving(node));
  }

  /** The edges from the node, so that the one with the least delay is tried first. */
  optionsBy(node: number, delayOf: (edge: Edge) => number): Edge[] {
    const delayed = this.leaving(node).map((edge) => ({ edge, delay: delayOf(edge) }));
    return delayed
      .sort((a, b) => a.delay - b.delay)
      .map(({ edge }) => edge)
      .reverse();
  }

  /** Draws the edge's choices and, for an edge from `START`, every variable. */
  choose(edge: Edge, values: Map<string, bigint>): boolean {
    if (edge.from !== START && edge.choices === 0) return evaluate(edge.guard, values);
    if (edge.from === START && !this.starters.has(edge))
      this.starters.set(edge, new Sampler(edge.guard, [...this.blank.keys()]));
    return (this.starters.get(edge) ?? samplerOf(edge)).sample(values, this.draw, this.random);
  }

  /** The places after `start` on one walk, up to a dead end or to values that are too large to learn from. */
  *placesAfter(start: Place, style: Style<Edge> = this): Generator<Place, void, void> {
    const walk = new Walk(style, start.node, start.values);
    while (walk.advance() !== undefined && isTame(walk.values.values()))
      yield { node: walk.node, values: new Map(walk.values) };
  }
}
