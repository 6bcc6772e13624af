import { bytesOf, Column } from './column.ts';
import type { Machine, Visitor } from './machine.ts';
import { Store } from './store.ts';
import type { Permutation } from './symmetry/group.ts';

/** The graph of a model's states, as far as it has been asked for. The edges of a state have consecutive numbers. */
export class Space {
  /** Like `targets`, for the initial states. */
  readonly initial = new Column();
  /** For each edge a state, or one of the machine's negative stand-ins. */
  readonly targets = new Column();
  readonly transitions = new Column();
  /** For each state its first edge, and the one after its last, which is 0 until it is expanded. */
  readonly starts = new Column();
  readonly ends = new Column();
  /** For each state, the machine's effort on it. */
  readonly efforts = new Column();
  /** With a symmetry: for each edge, the number of its permutation among the distinct ones. */
  readonly permutations = new Column();
  /** An expansion has failed halfway, as for want of memory, so the columns and the store may be out of step. */
  isDamaged = false;
  private readonly distinctPermutations: Store | undefined;
  private lastTransition = 0;
  private lastTarget = 0;

  constructor(readonly machine: Machine) {
    const members = machine.settings.group?.identity;
    this.distinctPermutations = members && new Store(members.map(() => members.length - 1));
    machine.initialStates((_, state) => this.initial.push(state));
  }

  get bytes(): number {
    const { machine, initial, targets, transitions, starts, ends, efforts, permutations } = this;
    const columns = [initial, targets, transitions, starts, ends, efforts, permutations];
    return bytesOf([machine.store, ...columns]) + (this.distinctPermutations?.bytes ?? 0);
  }

  /** The one that takes the edge's successor to its target, if there is a symmetry. */
  permutationOf(edge: number): Permutation | undefined {
    if (this.distinctPermutations === undefined) return undefined;
    const images = new Float64Array(this.machine.representatives!.permutation.length);
    this.distinctPermutations.read(this.permutations.get(edge), images);
    return [...images];
  }

  private readonly addEdge: Visitor = (transition, target) => {
    const { distinctPermutations } = this;
    if (distinctPermutations !== undefined) {
      const { permutation } = this.machine.representatives!;
      for (let i = 0; i < permutation.length; i++) distinctPermutations.write(i, permutation[i]!);
      this.permutations.push(distinctPermutations.add());
    } else if (transition === this.lastTransition && target === this.lastTarget) return;
    this.lastTransition = transition;
    this.lastTarget = target;
    this.targets.push(target);
    this.transitions.push(transition);
  };

  /** Every state has an edge, as one that is stuck moves to the terminal location. */
  expand(state: number): void {
    if (this.ends.get(state) !== 0) return;
    const { effort } = this.machine;
    this.lastTransition = -2;
    this.starts.set(state, this.targets.length);
    this.machine.successors(state, this.addEdge);
    this.ends.set(state, this.targets.length);
    this.efforts.set(state, this.machine.effort - effort);
  }
}
