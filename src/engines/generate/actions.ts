// A few short runs that together take each of some moves.

import { Concretiser, childOf, type Node, rootOf } from '../../analysis/log/trail.ts';
import type { Random } from '../../analysis/random.ts';
import type { Firing } from '../../kernel/log/evidence.ts';
import { Frontier } from '../../kernel/log/frontier.ts';
import type { Stepper } from '../../kernel/log/stepper.ts';
import { exactly } from '../../logic/condition.ts';
import { fire } from '../../logic/relation.ts';
import { TermTooLarge, type Valuation } from '../../logic/term.ts';
import { STAY } from '../../product/log.ts';
import { drawFrom, type Path, singleOf } from './path.ts';

/** The work to find one more move: from the start, and from where a run has got to. */
const [FRESH_WORK, FURTHER_WORK] = [200_000, 2000];
const SYMBOLIC_WORK = 200;
/** A run gets longer than this only if one move lies that deep. */
const LONGEST_RUN = 30;

export class ActionCover {
  readonly paths: Path[] = [];
  /** Whether the search that found nothing more went through every reachable state. */
  isExhaustive = true;
  private readonly concretiser: Concretiser;
  private readonly moves: readonly number[];

  /** `wanted` gives a target for each move that is still to be taken. One move of a target is enough. */
  constructor(
    private readonly stepper: Stepper,
    private readonly wanted: Map<number, string>,
    private readonly random: Random,
  ) {
    this.concretiser = new Concretiser(stepper, random, drawFrom(random));
    this.moves = random.shuffled([...stepper.system.moves.keys()]);
  }

  /** Leaves in `wanted` what it cannot reach. */
  cover(): void {
    const roots = this.random.shuffled(this.stepper.initial()).map(rootOf);
    while (this.wanted.size > 0) {
      // Constraints find the one value that a guard waits for, and sampled values get further.
      const found =
        this.nearest(roots, FRESH_WORK, false) ??
        (this.isExhaustive ? undefined : this.nearest(roots, FRESH_WORK, true));
      const first = found && this.pathTo(found);
      this.isExhaustive &&= found === undefined;
      if (first === undefined) return;
      this.paths.push(this.extended(first));
    }
  }

  private extended(first: Path): Path {
    const firings: Firing[] = [];
    let values = first.initial;
    for (let next: Path | undefined = first; next !== undefined; ) {
      for (const firing of next.firings) {
        values = fire(this.stepper.system.moves[firing.move]!, values, firing.choices)!;
        firings.push(firing);
        const target = this.wanted.get(firing.move);
        if (target !== undefined) for (const [move, own] of this.wanted) if (own === target) this.wanted.delete(move);
      }
      const start = rootOf({ set: singleOf(this.stepper, values), choices: [] });
      const found: Node | undefined = this.wanted.size > 0 ? this.nearest([start], FURTHER_WORK, false) : undefined;
      next = found && this.pathTo(found);
      if (next !== undefined && firings.length + next.firings.length > LONGEST_RUN) break;
    }
    return { initial: first.initial, firings };
  }

  private pathTo(node: Node): Path | undefined {
    const firings: Firing[] = [];
    const isSolved = this.concretiser.walkBack(node, (firing) => firing.move === STAY || firings.push(firing) > 0);
    return isSolved ? { initial: this.concretiser.initialOf(node), firings: firings.reverse() } : undefined;
  }

  /** One state of the node's set. */
  private sampled(node: Node): Node | undefined {
    const { set } = node;
    const solution = set.isSingle ? undefined : this.concretiser.solve(set.constraint);
    if (solution === undefined) return set.isSingle ? node : undefined;
    const { variables } = this.stepper.system;
    const values: Valuation = new Map(
      variables.map((name, slot) => [name, set.values[slot] ?? solution.get(name) ?? 0n]),
    );
    const residue = {
      condition: exactly(new Map([...values].filter((_, slot) => set.values[slot] === undefined))),
      update: new Map(),
    };
    return childOf(node, STAY, false, { set: singleOf(this.stepper, values), choices: [], residue }, this.stepper);
  }

  /**
   * A node that a wanted move leads to. The search is breadth first, but gives every other turn to the states in which
   * some variable has a new value (Lipovetzky and Geffner, 2012), and so gets deep into large models.
   */
  private nearest(roots: readonly Node[], budget: number, isSampling: boolean): Node | undefined {
    const { stepper } = this;
    const [frontier, seen] = [
      new Frontier(stepper, new Map()),
      stepper.system.variables.map(() => new Set<bigint | undefined>()),
    ];
    const queues = [0, 1].map(() => ({ nodes: [] as Node[], done: 0 }));
    const enter = (given: Node): void => {
      const node = isSampling ? this.sampled(given) : given;
      if (node === undefined || !frontier.add(node.set)) return;
      const novel = node.set.values.filter((value, slot) => seen[slot]!.size < seen[slot]!.add(value).size);
      queues[novel.length > 0 ? 0 : 1]!.nodes.push(node);
    };
    roots.forEach(enter);
    this.isExhaustive = !isSampling;
    for (let [turn, work] = [0, 0]; work < budget; turn++) {
      const queue = [queues[turn % 2]!, ...queues].find(({ nodes, done }) => done < nodes.length);
      if (queue === undefined) return undefined;
      const node = queue.nodes[queue.done++]!;
      for (const move of this.moves) {
        for (const successor of this.successors(node, move)) {
          const child = childOf(node, move, false, successor, stepper);
          if (this.wanted.has(move)) return child;
          work += successor.residue === undefined ? 1 : SYMBOLIC_WORK;
          enter(child);
        }
      }
    }
    this.isExhaustive = false;
    return undefined;
  }

  private successors({ set }: Node, move: number): ReturnType<Stepper['successors']> {
    try {
      const found = this.stepper.successors(set, { move, args: [] });
      return found.length > 1 ? this.random.shuffled(found) : found;
    } catch (error) {
      if (!(error instanceof TermTooLarge)) throw error;
      this.isExhaustive = false;
      return [];
    }
  }
}
