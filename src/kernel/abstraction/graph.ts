// The graph of abstract states. An edge is a whole path of the model from one stored state to the next.

import { bytesOf, Column } from '../enumeration/column.ts';
import type { Move, Node } from './flow.ts';
import type { Machine } from './machine.ts';
import type { Precision } from './precision.ts';
import { States } from './states.ts';
import { type Step, Steps } from './steps.ts';
import type { System } from './system.ts';
import { ALWAYS } from './tests.ts';

/** In place of a state: the automaton accepts every continuation. */
export const ACCEPTED = -1;

/** For the successors of one state. */
const ALLOWANCE = 3e7;
/** A state is also stored after so many branchings, at a join or anywhere, and after so many steps. */
const [BRANCHINGS_TO_JOIN, MAX_BRANCHINGS, MAX_STEPS] = [4, 7, 100_000];

/** During a visit, the graph's `path` has the moves that lead to the target. */
type Visitor = (target: number, marks: bigint) => void;

export class Graph {
  readonly states: States;
  readonly steps: Steps;
  readonly machine: Machine;
  /** For each state, one more than that from which it was first reached. */
  readonly parents = new Column();
  /** The edges that could lie on an accepted cycle. Those of a state are from its start to its end. */
  readonly starts = new Column();
  readonly ends = new Column();
  readonly targets = new Column();
  /** For each edge, an index into `markings`. */
  readonly labels = new Column();
  readonly markings: bigint[] = [];
  readonly path: Move[] = [];
  private readonly numbers = new Map<bigint, number>();
  private readonly compiled: (readonly Step[] | undefined)[] = [];
  private readonly controls: readonly number[];
  private visit: Visitor = () => {};

  /** `nodes` are numbered by their ids, and the first is the root. It may throw `TOO_MUCH_WORK`, as its methods may. */
  constructor(
    system: System,
    precision: Precision,
    readonly nodes: readonly Node[] = system.flow.nodes,
    private readonly allowance = ALLOWANCE,
  ) {
    const { machine, model, slotOf } = system.program;
    this.machine = machine;
    this.steps = new Steps(system, precision);
    this.states = new States(machine, this.steps.cells);
    this.controls = system.flow.controls.map(slotOf);
    machine.reset(allowance);
    machine.cases(this.steps.slice.test(model.init).assume, () => this.states.add(nodes[0]!));
  }

  get bytes(): number {
    const { states, parents, starts, ends, targets, labels } = this;
    return bytesOf([states, parents, starts, ends, targets, labels]);
  }

  private stepsAt(node: Node): readonly Step[] {
    while (this.compiled.length <= node.id) this.compiled.push(undefined);
    this.compiled[node.id] ??= node.moves().map((move) => this.steps.of(move));
    return this.compiled[node.id]!;
  }

  /** Whether the path goes on after its last move. */
  private goesOn({ to, isStored }: Move, marks: bigint, branchings: number): boolean {
    const most = to?.isJoin && to.place === undefined ? BRANCHINGS_TO_JOIN : MAX_BRANCHINGS;
    if (to !== undefined && !isStored && branchings < most && this.path.length < MAX_STEPS) return true;
    if (to === undefined) this.visit(ACCEPTED, marks);
    else this.arrive(to, marks);
    return false;
  }

  private arrive(node: Node, marks: bigint): void {
    const split = this.states.splitting(node);
    if (split === undefined) this.visit(this.states.add(node), marks);
    else this.machine.cases(split, () => this.visit(this.states.add(node), marks));
  }

  /** Follows every path from the machine's state. The caller restores that, and `path`. */
  private walk(start: Node, initial: bigint, branchings: number): void {
    const { machine, path } = this;
    for (let node = start, marks = initial; ; ) {
      const steps = this.stepsAt(node);
      let first = 0;
      let open = 0;
      let isSure = false;
      for (let i = 0; i < steps.length && open < 2; i++) {
        const { label, guard } = steps[i]!;
        const labelled = label === ALWAYS || label.truth();
        const guarded = labelled !== false && guard.truth();
        if (guarded === false || open++ > 0) continue;
        first = i;
        isSure = labelled === true && guarded === true;
      }
      if (open === 0) return;
      // Where processes take turns, their paths meet again at once.
      if (open > 1 && node.place !== undefined && path.length > 0) {
        this.arrive(node, marks);
        return;
      }
      const { base, mark } = machine;
      const depth = path.length;
      for (let i = first; i < (open > 1 ? steps.length : first + 1); i++) {
        const step = steps[i]!;
        do {
          machine.begin(base);
          const own = this.steps.take(node, step, isSure && i === first);
          if (machine.failed) continue;
          const all = own === 0n ? marks : marks | own;
          const branches = open > 1 || machine.base > base;
          path.push(step.move);
          if (!this.goesOn(step.move, all, branchings + Number(branches))) path.pop();
          else if (branches) {
            this.walk(step.move.to!, all, branchings + 1);
            while (path.length > depth) path.pop();
          } else {
            node = step.move.to!;
            marks = all;
            break;
          }
        } while (machine.retry(base, mark));
      }
      if (path.length === depth) return;
    }
  }

  /** Puts a state into the machine, and returns its node. */
  load(state: number): Node {
    const node = this.nodes[this.states.nodeOf(state)]!;
    this.machine.reset(this.allowance);
    this.states.load(state);
    for (let i = 0; i < this.controls.length; i++) this.machine.write(this.controls[i]!, node.controls[i]);
    return node;
  }

  successors(state: number, visit: Visitor): void {
    this.visit = visit;
    while (this.path.length > 0) this.path.pop();
    this.walk(this.load(state), 0n, 0);
  }

  /** Adds the successors and the edges of a state. Returns whether one is `ACCEPTED`. */
  expand(state: number): boolean {
    const { states, targets, labels, nodes, numbers } = this;
    const { isCyclic } = nodes[states.nodeOf(state)]!;
    const start = targets.length;
    let known = states.size;
    let isAccepted = false;
    this.successors(state, (target, marks) => {
      isAccepted ||= target === ACCEPTED;
      if (target === known) this.parents.set(known++, state + 1);
      if (!isCyclic || target === ACCEPTED) return;
      if (!numbers.has(marks)) numbers.set(marks, this.markings.push(marks) - 1);
      const label = numbers.get(marks)!;
      const last = targets.length - 1;
      if (last >= start && targets.get(last) === target && labels.get(last) === label) return;
      targets.push(target);
      labels.push(label);
    });
    if (targets.length > start) {
      this.starts.set(state, start);
      this.ends.set(state, targets.length);
    }
    return isAccepted;
  }
}
