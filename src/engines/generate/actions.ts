// A few short runs that together take each of some moves.

import { Concretiser, childOf, type Node, rootOf } from '../../analysis/log/trail.ts';
import type { Random } from '../../analysis/random.ts';
import type { Firing } from '../../kernel/log/evidence.ts';
import type { Stepper } from '../../kernel/log/stepper.ts';
import { fire } from '../../logic/relation.ts';
import type { Valuation } from '../../logic/term.ts';
import { STAY } from '../../product/log.ts';
import { MoveSearch, type Plan } from './nearest.ts';
import { drawFrom, type Path, singleOf } from './path.ts';

const [LITTLE_WORK, MUCH_WORK] = [1000, 100_000];
const FURTHER_GOALS = 3;
/** A run gets longer than this only if one move lies that deep. */
const LONGEST_RUN = 30;

export class ActionCover {
  readonly paths: Path[] = [];
  /** Whether the search that found nothing more went through every reachable state. */
  isExhaustive = false;
  private readonly concretiser: Concretiser;
  /** The states in which a run first took a wanted move. */
  private readonly milestones: Node[] = [];
  private readonly search: MoveSearch;

  /** `wanted` gives a target for each move that is still to be taken. One move of a target is enough. */
  constructor(
    private readonly stepper: Stepper,
    private readonly wanted: Map<number, string>,
    private readonly random: Random,
  ) {
    this.concretiser = new Concretiser(stepper, random, drawFrom(random));
    this.search = new MoveSearch(stepper, wanted, this.concretiser, random);
  }

  /** Leaves in `wanted` what it cannot reach. */
  cover(): void {
    const roots = this.random.shuffled(this.stepper.initial()).map(rootOf);
    const goals = (): Plan[] => [...this.wanted.keys()].map((goal) => ({ work: LITTLE_WORK, goal }));
    for (const plan of [{ work: LITTLE_WORK }, ...goals(), { work: MUCH_WORK }]) this.pursue(plan, () => roots);
    // What lies too deep is often a few steps past another move that was hard to reach.
    for (let before = Infinity; this.wanted.size < before; ) {
      before = this.wanted.size;
      for (const plan of [{ work: MUCH_WORK / 4 }, ...goals()]) this.pursue(plan, () => this.milestones.toReversed());
    }
    // Constraints find the one value that a guard waits for, and sampled values get further.
    if (this.search.hasMetConstraints) this.pursue({ work: MUCH_WORK, isSampling: true }, () => roots);
  }

  /** Adds runs for as long as the plan finds a wanted move. */
  private pursue(plan: Plan, starts: () => readonly Node[]): void {
    while (!this.isExhaustive && (plan.goal === undefined ? this.wanted.size > 0 : this.wanted.has(plan.goal))) {
      const roots = starts();
      const found = this.search.nearest(roots, plan);
      const isFromStart = roots.length > 0 && roots.every(({ trail }) => trail.parent === undefined);
      this.isExhaustive = found === 'none' && isFromStart && plan.goal === undefined && !plan.isSampling;
      const first = typeof found === 'string' ? undefined : this.pathTo(found);
      if (first === undefined) return;
      this.paths.push(this.extended(first));
    }
  }

  /** From where a run has got to: the nearest wanted move, or else one of the next few. */
  private further(values: Valuation): Path | undefined {
    const roots = [rootOf({ set: singleOf(this.stepper, values), choices: [] })];
    const goals = [...this.wanted.keys()].slice(0, FURTHER_GOALS);
    for (const goal of goals.length === 0 ? [] : [undefined, ...goals]) {
      const found = this.search.nearest(roots, { work: LITTLE_WORK, goal });
      if (typeof found !== 'string') return this.pathTo(found);
    }
    return undefined;
  }

  private extended(first: Path): Path {
    const firings: Firing[] = [];
    let values = first.initial;
    let node = rootOf({ set: singleOf(this.stepper, values), choices: [] });
    for (let next: Path | undefined = first; next !== undefined; ) {
      for (const firing of next.firings) {
        values = fire(this.stepper.system.moves[firing.move]!, values, firing.choices)!;
        node = childOf(
          node,
          firing.move,
          false,
          { set: singleOf(this.stepper, values), choices: firing.choices },
          this.stepper,
        );
        firings.push(firing);
        const target = this.wanted.get(firing.move);
        if (target !== undefined) this.milestones.push(node);
        if (target !== undefined) for (const [move, own] of this.wanted) if (own === target) this.wanted.delete(move);
      }
      next = this.further(values);
      if (next !== undefined && firings.length + next.firings.length > LONGEST_RUN) break;
    }
    return { initial: first.initial, firings };
  }

  private pathTo(node: Node): Path | undefined {
    const firings: Firing[] = [];
    const isSolved = this.concretiser.walkBack(node, (firing) => firing.move === STAY || firings.push(firing) > 0);
    return isSolved ? { initial: this.concretiser.initialOf(node), firings: firings.reverse() } : undefined;
  }
}
