// A run in exact arithmetic. Sampling states, following a counterexample to induction, hunting for a lasso and the
// `simulate` command differ only in their `Style`.

import { evaluateTerm } from '../../logic/evaluate.ts';
import type { Arc } from '../../logic/graph.ts';
import { choice, type Relation } from '../../logic/relation.ts';
import type { Memo } from '../../logic/sharing.ts';
import type { Valuation } from '../../logic/term.ts';

export type Link = Relation & Arc<unknown>;

/** How a walk resolves what the system leaves open. */
export interface Style<Edge extends Link> {
  /** A new list of the edges that leave the node. The last is tried first. */
  options(node: Edge['to']): Edge[];
  /** Writes choices into `values` with which the edge can fire, or says that it found none. */
  choose(edge: Edge, values: Map<string, bigint>): boolean;
}

export interface Move<Edge> {
  readonly edge: Edge;
  readonly choices: readonly bigint[];
  /** The other edges from the same state that have yet to be tried. */
  readonly untried: Edge[];
  /** The old values of the variables that the edge updates, in the update's order. */
  readonly overwritten: readonly bigint[];
}

/** A run may square its values at every step. Past `MAX_TAME` it is of no use for guessing, and `MAX_VALUE` ends it. */
const [MAX_TAME, MAX_VALUE] = [1n << 96n, 1n << 1024n];

export function isTame(values: Iterable<bigint>): boolean {
  for (const value of values) if (value > MAX_TAME || value < -MAX_TAME) return false;
  return true;
}

export function isTooLarge(value: bigint): boolean {
  return value > MAX_VALUE || -value > MAX_VALUE;
}

/** Swaps `list` with the values of the variables that the edge updates. */
function exchange({ update }: Relation, list: bigint[], values: Map<string, bigint>): void {
  let i = 0;
  for (const name of update.keys()) {
    const old = values.get(name)!;
    values.set(name, list[i]!);
    list[i++] = old;
  }
}

/** A walk changes one state in place, so that a step costs what it assigns, and can be taken back. */
export class Walk<Edge extends Link> {
  readonly moves: Move<Edge>[] = [];
  /** Whether the last move made a value too large to go on with. */
  overflowed = false;
  private readonly scope: Map<string, bigint>;
  private options?: Edge[];

  constructor(
    private readonly style: Style<Edge>,
    public node: Edge['to'],
    initial: Valuation,
  ) {
    this.scope = new Map(initial);
  }

  /** The current state, with the latest choices. The next move changes this very map. */
  get values(): Valuation {
    return this.scope;
  }

  /** The edges that have yet to be tried from the current state. */
  get untried(): Edge[] {
    this.options ??= this.style.options(this.node);
    return this.options;
  }

  /** Takes the edge, if the style finds choices for it. */
  attempt(edge: Edge): Move<Edge> | undefined {
    const { scope, untried } = this;
    if (!this.style.choose(edge, scope)) return undefined;
    const [choices, overwritten]: [bigint[], bigint[]] = [[], []];
    for (let i = 0; i < edge.choices; i++) choices.push(scope.get(choice(i))!);
    const memo: Memo | undefined = edge.update.size > 1 ? new Map() : undefined;
    for (const term of edge.update.values()) overwritten.push(evaluateTerm(term, scope, memo));
    this.overflowed = overwritten.some(isTooLarge);
    exchange(edge, overwritten, scope);
    const move = { edge, choices, untried, overwritten };
    this.moves.push(move);
    this.node = edge.to;
    this.options = undefined;
    return move;
  }

  /** Takes the first edge that can fire. */
  advance(): Move<Edge> | undefined {
    const { untried } = this;
    for (let edge = untried.pop(); edge !== undefined; edge = untried.pop()) {
      const move = this.attempt(edge);
      if (move !== undefined) return move;
    }
    return undefined;
  }

  /** Takes back the last move. */
  retreat(): Move<Edge> | undefined {
    const move = this.moves.pop();
    if (move === undefined) return undefined;
    exchange(move.edge, [...move.overwritten], this.scope);
    this.node = move.edge.from;
    this.options = move.untried;
    this.overflowed = false;
    return move;
  }

  /** The values after the first so many moves. */
  valuesAfter(moves: number): Valuation {
    const values = new Map(this.scope);
    for (const { edge, overwritten } of this.moves.slice(moves).reverse()) exchange(edge, [...overwritten], values);
    return values;
  }
}
