import type { Work } from '../../analysis/meter.ts';
import { type Draw, samplerOf } from '../../analysis/walks/sampler.ts';
import { type Style, Walk } from '../../analysis/walks/walk.ts';
import type { Valuation } from '../../logic/term.ts';
import type { Block } from './block.ts';
import { agreeOn, type Finding, isFair, marksOwed, type Path, type Step } from './path.ts';
import type { Refuter } from './refuter.ts';

export interface WalkOptions {
  readonly draw: Draw;
  /** Whether the walk keeps to the order of blocks and the choices that it first used at each node. */
  readonly steady: boolean;
  /** Whether the walk puts choices on the bounds that guards give them. */
  readonly extreme: boolean;
}

interface Frame extends Step {
  readonly owed: bigint;
  /** The hash of the state before the step, if the walk had not been there before. */
  readonly firstVisit: number | undefined;
}

/** A prime below 2^30, so that residues are small integers to the engine. */
const MODULUS = 1_073_741_789n;

/** A depth-first walk that looks for a bad prefix or a fair loop. At a dead end it takes steps back. */
export class LassoWalk implements Style<Block> {
  private readonly walk: Walk<Block>;
  /** One for each move of the walk. */
  private readonly frames: Frame[] = [];
  private readonly depthByHash = new Map<number, number>();
  private readonly orders = new Map<number, Block[]>();
  private readonly firstChoices = new Map<Block, readonly bigint[]>();
  /** The strong marks that the block which was last given choices makes the loop owe. */
  private owed = 0n;

  constructor(
    private readonly refuter: Refuter,
    private readonly initial: Valuation,
    private readonly settings: WalkOptions,
  ) {
    this.walk = new Walk(this, 0, initial);
  }

  /** A counterexample; or the path so far, if it still goes on after `budget` attempts at a step. */
  *run(budget: number): Work<Finding | Path | undefined> {
    const { refuter, walk, frames, initial } = this;
    let hash = this.hash();
    for (let left = budget; left > 0 && !walk.overflowed; left--) {
      if (refuter.graph.isGoal(walk.node)) return { initial, steps: frames, end: { kind: 'accepted' } };
      const block = walk.untried.pop();
      refuter.meter.spend(2 + (block?.update.size ?? 0));
      if (refuter.meter.shouldPause()) yield;
      if (block === undefined) {
        if (!this.retreat()) return undefined;
        hash = this.hash();
      } else if (this.advance(block, hash)) {
        hash = this.hash();
        const earlier = refuter.graph.isRecurring(block) ? this.depthByHash.get(hash) : undefined;
        if (earlier !== undefined && this.closesFairLoop(earlier)) {
          return { initial, steps: frames.slice(0, earlier), end: { kind: 'lasso', loop: frames.slice(earlier) } };
        }
        if (earlier !== undefined) left -= (frames.length - earlier) >> 4;
      }
    }
    return { initial, steps: frames };
  }

  options(node: number): Block[] {
    const { graph, random } = this.refuter;
    const blocks = graph.leaving(node);
    if (!this.settings.steady || blocks.length < 2) return random.shuffled(blocks);
    if (!this.orders.has(node)) this.orders.set(node, random.shuffled(blocks));
    return [...this.orders.get(node)!];
  }

  choose(block: Block, values: Map<string, bigint>): boolean {
    const { settings, refuter } = this;
    const earlier = this.firstChoices.get(block);
    const draw: Draw = earlier === undefined ? settings.draw : (name) => earlier[Number(name.slice(1))]!;
    if (!samplerOf(block).sample(values, draw, refuter.random, settings.extreme)) return false;
    this.owed = marksOwed(refuter.graph.product, block, values);
    return true;
  }

  private hash(): number {
    const { node, values } = this.walk;
    let hash = node;
    for (const name of this.refuter.graph.live(node)) {
      hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + Number(values.get(name)! % MODULUS);
    }
    return hash | 0;
  }

  private advance(block: Block, hash: number): boolean {
    const move = this.walk.attempt(block);
    if (move === undefined) return false;
    if (this.settings.steady && !this.firstChoices.has(block)) this.firstChoices.set(block, move.choices);
    // Other choices may get past a dead end.
    if (block.choices > 0 && this.refuter.random.oneIn(2)) move.untried.unshift(block);
    const firstVisit = this.depthByHash.has(hash) ? undefined : hash;
    if (firstVisit !== undefined) this.depthByHash.set(hash, this.frames.length);
    this.frames.push({ block, choices: move.choices, owed: this.owed, firstVisit });
    return true;
  }

  private retreat(): boolean {
    if (this.walk.retreat() === undefined) return false;
    const { block, firstVisit } = this.frames.pop()!;
    if (firstVisit !== undefined) this.depthByHash.delete(firstVisit);
    this.firstChoices.delete(block);
    return true;
  }

  private closesFairLoop(depth: number): boolean {
    const { walk, refuter } = this;
    const loop = this.frames.slice(depth);
    let [taken, owed] = [0n, 0n];
    for (const frame of loop) [taken, owed] = [taken | frame.block.marks, owed | frame.owed];
    refuter.meter.spend(loop.length >> 2);
    if (loop[0]!.block.from !== walk.node || !isFair(refuter.graph.product, taken, owed)) return false;
    return agreeOn(refuter.graph.live(walk.node), walk.valuesAfter(depth), walk.values);
  }
}
