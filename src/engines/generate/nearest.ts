import { type Concretiser, childOf, type Node } from '../../analysis/log/trail.ts';
import type { Random } from '../../analysis/random.ts';
import { Frontier } from '../../kernel/log/frontier.ts';
import type { Stepper, Successor } from '../../kernel/log/stepper.ts';
import { exactly } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { TermTooLarge, type Valuation } from '../../logic/term.ts';
import { STAY } from '../../product/log.ts';
import { singleOf } from './path.ts';

/** One search for a wanted move. With a `goal`, it takes only the moves that may enable that one. */
export interface Plan {
  readonly work: number;
  readonly goal?: number;
  /** It goes on from one state of each set. */
  readonly isSampling?: true;
}

const SYMBOLIC_WORK = 50;

export class MoveSearch {
  hasMetConstraints = false;
  private readonly moves: readonly number[];
  private readonly writers: ReadonlyMap<number, readonly { readonly move: number }[]>;

  constructor(
    private readonly stepper: Stepper,
    private readonly wanted: ReadonlyMap<number, unknown>,
    private readonly concretiser: Concretiser,
    private readonly random: Random,
  ) {
    this.moves = random.shuffled([...stepper.system.moves.keys()]);
    const writes = this.moves.flatMap((move) => stepper.move(move).writes.map((slot) => ({ move, slot })));
    this.writers = groupBy(writes, ({ slot }) => slot);
  }

  /**
   * A node that a wanted move leads to. The search is breadth first, but gives every other turn to the states in which
   * some variable has a new value (Lipovetzky and Geffner, 2012), and so gets deep into large models.
   */
  nearest(roots: readonly Node[], { work: budget, goal, isSampling }: Plan): Node | 'none' | 'gave-up' {
    const { stepper } = this;
    const frontier = new Frontier(stepper, new Map());
    const seen = stepper.system.variables.map(() => new Set<bigint | undefined>());
    const queues = [0, 1].map(() => ({ nodes: [] as Node[], done: 0 }));
    const enter = (given: Node): void => {
      this.hasMetConstraints ||= !given.set.isSingle;
      const node = isSampling ? this.sampled(given) : given;
      if (node === undefined || !frontier.add(node.set)) return;
      const novel = node.set.values.filter((value, slot) => seen[slot]!.size < seen[slot]!.add(value).size);
      queues[novel.length > 0 ? 0 : 1]!.nodes.push(node);
    };
    roots.forEach(enter);
    let isWhole = true;
    for (let [turn, work] = [0, 0]; ; turn++) {
      const queue = [queues[turn % 2]!, ...queues].find(({ nodes, done }) => done < nodes.length);
      if (queue === undefined) return isWhole ? 'none' : 'gave-up';
      const node = queue.nodes[queue.done++]!;
      const moves = goal === undefined ? this.moves : this.enablers(node, goal);
      // The wanted ones come first, as one of them spares all the others.
      for (const move of [
        ...moves.filter((each) => this.wanted.has(each)),
        ...moves.filter((each) => !this.wanted.has(each)),
      ]) {
        const successors = this.successors(node, move);
        isWhole &&= successors !== undefined;
        for (const successor of successors ?? []) {
          const child = childOf(node, move, false, successor, stepper);
          if (this.wanted.has(move)) return child;
          work += successor.residue === undefined ? 1 : SYMBOLIC_WORK;
          enter(child);
        }
        if (work >= budget) return 'gave-up';
      }
    }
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

  /** The moves that can fire, and write what keeps the goal from it, or what keeps such a move from it. */
  private enablers({ set }: Node, goal: number): number[] {
    const [members, found] = [new Set([goal]), [] as number[]];
    for (const move of members) {
      const blocker = this.stepper.blocker(set, move);
      if (blocker === undefined) found.push(move);
      const slots = blocker?.reads ?? (move === goal ? this.stepper.move(move).reads : []);
      for (const slot of slots) for (const writer of this.writers.get(slot) ?? []) members.add(writer.move);
    }
    return found;
  }

  /** `undefined` if a value grows too large. */
  private successors({ set }: Node, move: number): readonly Successor[] | undefined {
    try {
      const found = this.stepper.successors(set, { move, args: [] });
      return found.length > 1 ? this.random.shuffled(found) : found;
    } catch (error) {
      if (error instanceof TermTooLarge) return undefined;
      throw error;
    }
  }
}
