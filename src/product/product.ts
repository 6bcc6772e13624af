import type { Condition } from '../logic/condition.ts';
import type { Relation } from '../logic/relation.ts';

import { InputError } from '../syntax/diagnostic.ts';

/** A view or its product is past a limit. Engines that do not need it go on. */
export class TooLarge extends InputError {}

/**
 * The model, completed with its terminal location, times the automaton of `assumptions && !property`.
 * Its fair infinite runs from node 0 are the counterexamples. It is built without a solver, so a task
 * always gives the same product, and evidence can name nodes and edges by index.
 */
export interface Product {
  readonly variables: readonly string[];
  readonly init: Condition;
  readonly nodes: readonly ProductNode[];
  readonly edges: readonly ProductEdge[];
  /** The bit set of marks that a fair run takes infinitely often: the automaton's, and weak fairness. */
  readonly required: bigint;
  /** A fair run takes each `mark` (one bit) infinitely often, unless from some point on its mover cannot move. */
  readonly strong: readonly { readonly mark: bigint; readonly mover: number }[];
}

export interface ProductNode {
  readonly location: string | null;
  readonly state: number;
  /** Every path to here extends to a counterexample, so it has no edges. No node is accepting if `restrictsRuns`. */
  readonly accepting: boolean;
  /** For each entry of `strong`, a condition that holds here whenever its mover cannot move. */
  readonly blocked: readonly Condition[];
}

/** Its choices and update are those of the model's transition; the guard adds the automaton's label. */
export interface ProductEdge extends Relation {
  readonly from: number;
  readonly to: number;
  readonly marks: bigint;
  /** The index of the model's transition, or `STOP`. */
  readonly transition: number;
  /**
   * Transitions of the model that must be unable to fire for this edge to be real, though `guard` does not
   * ensure it, because their choices could not be eliminated. A counterexample has to check them.
   */
  readonly unchecked: readonly number[];
  /** The automaton's part of `guard`. */
  readonly label: Condition;
  /** It is a copy of another edge, with one more mark, for when that mark's weakly fair mover cannot move. */
  readonly waiting?: { readonly mark: bigint; readonly condition: Condition };
}
