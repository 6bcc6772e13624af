// The control of a task: its location, where its processes are, and the state of the automaton of its counterexamples.

import {
  all,
  type Condition,
  conditionKey,
  FALSE,
  isComparison,
  isFalse,
  isTrue,
  not,
  TRUE,
} from '../../logic/condition.ts';
import { fairComponents, groupBy } from '../../logic/graph.ts';
import { type Memo, memoized, SHARED_SIZE } from '../../logic/sharing.ts';
import { asSubstitution, substitute } from '../../logic/substitute.ts';
import { constantValue } from '../../logic/term.ts';
import type { AutomatonEdge } from '../../ltl/automaton.ts';
import { conditionAt } from '../../ltl/formula.ts';
import { controlsOf } from '../../model/control.ts';
import { isStepOf, moversOf } from '../../model/fairness.ts';
import { outgoing, STOP } from '../../model/model.ts';
import { automatonOf } from '../../product/build.ts';
import { enabledWhen } from '../../product/stuck.ts';
import { restrictsRuns, type Task } from '../../product/task.ts';
import { pinnedBy } from '../enumeration/dead.ts';
import { sinksOf } from '../enumeration/monitor.ts';
import { type Landmarks, landmarksOf } from './landmarks.ts';
import type { Program } from './program.ts';

export interface Node {
  readonly id: number;
  /** The values of the flow's `controls`. */
  readonly controls: readonly number[];
  /** The loop head whose precision applies here, if any does. */
  readonly place: string | undefined;
  readonly isJoin: boolean;
  /** Whether an accepted cycle could pass through it. */
  readonly isCyclic: boolean;
  readonly moves: () => readonly Move[];
  /** For each of the flow's `fair` movers, a condition that holds at least where it cannot move. */
  readonly blocked: () => readonly Condition[];
}

export interface Move {
  /** An index into the model's transitions, or `STOP`. */
  readonly transition: number;
  /** What the automaton asks of the state before the step. */
  readonly label: Condition;
  /** For `STOP`, it holds at least where the model is stuck. */
  readonly stuck: Condition;
  readonly marks: bigint;
  /** Whether the state after it is always stored. Every cycle has such a move. */
  readonly isStored: boolean;
  /** There is none if the automaton then accepts every continuation, and no step is taken. */
  readonly to: Node | undefined;
}

/** The place of the terminal location. */
export const TERMINAL = '';

function areOpposite(a: Condition, b: Condition): boolean {
  if (isComparison(a) || isComparison(b)) return isComparison(a) && conditionKey(not(a)) === conditionKey(b);
  const isDual = a.kind !== b.kind && a.parts.length === b.parts.length && a.size <= SHARED_SIZE;
  return isDual && a.parts.every((part, i) => areOpposite(part, b.parts[i]!));
}

function lazy<Result>(compute: () => Result): () => Result {
  let known: Result | undefined;
  return () => {
    known ??= compute();
    return known;
  };
}

export class Flow {
  readonly root: Node;
  readonly nodes: Node[] = [];
  /** The variables that say where the processes are. They start with a constant, and are assigned only constants. */
  readonly controls: readonly string[];
  /** The movers with some fairness. */
  readonly fair: readonly number[];
  readonly landmarks: Landmarks;
  readonly marks: number;
  private readonly memo: Memo = new Map();
  private readonly pins: readonly ReadonlyMap<string, bigint>[];
  private readonly leaving: ReadonlyMap<number, readonly AutomatonEdge[]>;
  private readonly sinks: ReadonlySet<number>;
  private readonly cyclic: ReadonlySet<number>;

  /** `program` has inductive ranges, and a machine that nothing else uses meanwhile. */
  constructor(
    readonly task: Task,
    private readonly program: Program,
  ) {
    const { model } = task;
    const automaton = automatonOf(task);
    const initial = pinnedBy(model.init);
    const isControl = (name: string): boolean =>
      initial.has(name) &&
      model.transitions.every(({ update }) => !update.has(name) || constantValue(update.get(name)!) !== undefined);
    this.controls = controlsOf(model).flatMap(({ variable }) => (isControl(variable) ? variable : []));
    this.pins = this.controls.length === 0 ? [] : model.transitions.map(({ guard }) => pinnedBy(guard));
    this.fair = moversOf(model).flatMap(({ fairness }, mover) => (fairness === 'none' ? [] : mover));
    this.landmarks = landmarksOf(task);
    this.marks = automaton.marks;
    this.leaving = groupBy(automaton.edges, ({ from }) => from);
    this.sinks = restrictsRuns(task) ? new Set() : sinksOf(automaton);
    const components = fairComponents(automaton.edges, (1n << BigInt(automaton.marks)) - 1n);
    this.cyclic = new Set(components.flat().map(({ from }) => from));
    const controls = this.controls.map((name) => Number(initial.get(name)));
    this.root = this.nodeAt(model.start, controls, 0);
  }

  private nodeAt(location: string | null, controls: readonly number[], state: number): Node {
    return memoized(this.memo, JSON.stringify([location, controls, state]), () => {
      const candidates = lazy(() => this.candidatesAt(location, controls));
      const { model } = this.task;
      const ownOf = (mover: number): number[] =>
        candidates().filter((i) => isStepOf(model, model.transitions[i]!, mover));
      const node: Node = {
        id: this.nodes.length,
        controls,
        place: location === null ? TERMINAL : this.landmarks.heads.has(location) ? location : undefined,
        isJoin: location !== null && this.landmarks.joins.has(location),
        isCyclic: this.cyclic.has(state),
        moves: lazy(() => this.movesAt(location, controls, state, candidates())),
        blocked: lazy(() => this.fair.map((mover) => this.blockedAt(ownOf(mover), controls))),
      };
      this.nodes.push(node);
      return node;
    });
  }

  /** The transitions that the control does not rule out. */
  private candidatesAt(location: string | null, controls: readonly number[]): readonly number[] {
    const fits = (index: number): boolean =>
      this.controls.every((name, i) => Number(this.pins[index]!.get(name) ?? controls[i]) === controls[i]);
    const { model } = this.task;
    // Of two paths of one length, that which asks for fewer exact values is found first, and is easier to replay.
    const isPinned = (index: number): number => Number(model.transitions[index]!.guard.kind === '==');
    return outgoing(model, location)
      .filter(fits)
      .sort((a, b) => isPinned(a) - isPinned(b));
  }

  /** Holds at least where none of the transitions can fire, within the ranges. */
  private blockedAt(indices: readonly number[], controls: readonly number[]): Condition {
    const guards = indices
      .map((index) => this.task.model.transitions[index]!)
      .filter(({ choices }) => choices === 0)
      .map(({ guard }) => guard);
    if (guards.some(isTrue) || (guards.length === 2 && areOpposite(guards[0]!, guards[1]!))) return FALSE;
    const pinned = this.controls.flatMap((name, i) =>
      indices.some((index) => this.pins[index]!.has(name)) ? [[name, BigInt(controls[i]!)] as const] : [],
    );
    return memoized(this.memo, `${indices} ${pinned}`, () => {
      const parts = indices.map((index) => {
        const transition = this.task.model.transitions[index]!;
        const enabled = transition.choices === 0 ? transition.guard : enabledWhen(transition);
        return enabled === undefined ? TRUE : not(enabled);
      });
      const condition = pinned.length === 0 ? all(parts) : substitute(all(parts), asSubstitution(new Map(pinned)));
      return isFalse(condition) || this.program.isPossible(condition) ? condition : FALSE;
    });
  }

  private movesAt(location: string | null, controls: readonly number[], state: number, own: readonly number[]): Move[] {
    const { model } = this.task;
    const stuck = this.blockedAt(own, controls);
    const edges = this.landmarks.isRead(location)
      ? (this.leaving.get(state) ?? []).map((edge) => ({ ...edge, label: conditionAt(edge.label, location) }))
      : [{ to: state, marks: 0n, label: TRUE }];
    return edges.flatMap(({ to: next, marks, label }): Move[] => {
      if (isFalse(label)) return [];
      const stop = { transition: STOP, label, stuck, marks, isStored: true };
      if (this.sinks.has(next)) return [{ ...stop, stuck: TRUE, to: undefined }];
      const steps = own.flatMap((transition) => {
        const { to, update } = model.transitions[transition]!;
        if (to === model.discard) return [];
        const after = this.controls.map((name, i) =>
          update.has(name) ? Number(constantValue(update.get(name)!)) : controls[i]!,
        );
        const isStored = this.landmarks.closesLoop(transition);
        return { transition, label, stuck: TRUE, marks, isStored, to: this.nodeAt(to, after, next) };
      });
      return isFalse(stuck) ? steps : [...steps, { ...stop, to: this.nodeAt(null, controls, next) }];
    });
  }
}
