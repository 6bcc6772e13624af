// What a symbolic search works on, and what it answers.

import type { Condition } from '../../logic/condition.ts';
import type { Relation } from '../../logic/relation.ts';
import type { Valuation } from '../../logic/term.ts';
import type { Sort } from '../../model/sort.ts';

export interface SystemEdge extends Relation {
  readonly from: number;
  readonly to: number;
}

/** A graph whose paths begin at the kernel's `START`, with any values. A kernel `Problem` is one. */
export interface System<Edge extends SystemEdge = SystemEdge> {
  readonly edges: readonly Edge[];
  /** Taken on trust, and repeated in each invariant. So the edges have to keep each variable in its sort. */
  readonly sorts?: ReadonlyMap<string, Sort>;
}

/** The states at node `from` in which some choices meet `guard`. An edge is the goal of being able to fire. */
export interface Goal {
  readonly from: number;
  readonly choices: number;
  readonly guard: Condition;
}

export interface PathStep<Edge> {
  readonly edge: Edge;
  readonly choices: readonly bigint[];
  /** The values that it leads to. */
  readonly after: Valuation;
}

export interface Path<Edge> {
  /** The values at `START`, of every variable that the system or the goal mentions. */
  readonly initial: Valuation;
  readonly steps: readonly PathStep<Edge>[];
}

export interface Reached<Edge, Target> extends Path<Edge> {
  readonly kind: 'reached';
  /** The goal that the end of the path meets, with `choices`. */
  readonly goal: Target;
  readonly choices: readonly bigint[];
}

export interface Unreachable {
  readonly kind: 'unreachable';
  /** Fit for the kernel's `invariant` step. It contradicts every goal. */
  readonly invariant: ReadonlyMap<number, Condition>;
}
