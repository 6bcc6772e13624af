import { choice } from '../../logic/relation.ts';
import { evaluateTerm, type Valuation } from '../../logic/term.ts';
import type { Work } from '../engine.ts';
import type { Draw } from '../simulate/sampler.ts';
import { isTooLarge, samplerOf } from '../simulate/simulator.ts';
import type { Block } from './block.ts';
import { agreeOn, type Finding, isFair, marksOwed, type Path, type Step } from './path.ts';
import type { Refuter } from './refuter.ts';

/** How a walk resolves what the model leaves open. */
export interface Style {
  readonly draw: Draw;
  /** Whether it keeps to the order of blocks and the choices that it first used at each node. */
  readonly steady: boolean;
  /** Whether it puts choices on the bounds that guards give them. */
  readonly extreme: boolean;
}

interface Frame extends Step {
  /** The other blocks from the same state that have yet to be tried. */
  readonly untried: Block[];
  /** The old values of the variables that the block updates, in the update's order. */
  readonly overwritten: readonly bigint[];
  readonly owed: bigint;
  /** The hash of the state before the step, if the walk had not been there before. */
  readonly firstVisit: number | undefined;
}

/** A prime below 2^30, so that residues are small integers to the engine. */
const MODULUS = 1_073_741_789n;

/** A random depth-first walk on one mutable state. At a dead end it takes steps back. */
export class Walk {
  private readonly refuter: Refuter;
  private readonly style: Style;
  private readonly initial: Valuation;
  private readonly values: Map<string, bigint>;
  private readonly frames: Frame[] = [];
  private readonly depthByHash = new Map<number, number>();
  private readonly orders = new Map<number, Block[]>();
  private readonly habits = new Map<Block, readonly bigint[]>();
  private node = 0;
  private overflowed = false;

  constructor(refuter: Refuter, initial: Valuation, style: Style) {
    this.refuter = refuter;
    this.style = style;
    this.initial = initial;
    this.values = new Map(initial);
  }

  /** A counterexample; or the path so far, if it still goes on after `budget` attempts at a step. */
  *run(budget: number): Work<Finding | Path | undefined> {
    const { refuter, frames, initial } = this;
    let untried = this.options();
    let hash = this.hash();
    for (let left = budget; left > 0 && !this.overflowed; left--) {
      if (refuter.graph.isGoal(this.node)) return { initial, steps: frames, end: { kind: 'accepted' } };
      const block = untried.pop();
      if (refuter.charge(2 + (block?.update.size ?? 0))) yield;
      if (block === undefined) {
        if (frames.length === 0) return undefined;
        untried = this.retreat();
        hash = this.hash();
      } else if (this.advance(block, untried, hash)) {
        hash = this.hash();
        const earlier = refuter.graph.isRecurring(block) ? this.depthByHash.get(hash) : undefined;
        if (earlier !== undefined && this.closesFairLoop(earlier)) {
          return { initial, steps: frames.slice(0, earlier), end: { kind: 'lasso', loop: frames.slice(earlier) } };
        }
        if (earlier !== undefined) left -= (frames.length - earlier) >> 4;
        untried = this.options();
      }
    }
    return { initial, steps: frames };
  }

  private options(): Block[] {
    const { graph, random } = this.refuter;
    const blocks = graph.leaving(this.node);
    if (!this.style.steady || blocks.length < 2) return random.shuffled(blocks);
    if (!this.orders.has(this.node)) this.orders.set(this.node, random.shuffled(blocks));
    return [...this.orders.get(this.node)!];
  }

  private hash(): number {
    let hash = this.node;
    for (const name of this.refuter.graph.live(this.node)) {
      hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + Number(this.values.get(name)! % MODULUS);
    }
    return hash | 0;
  }

  private advance(block: Block, untried: Block[], hash: number): boolean {
    const { values, style, refuter } = this;
    const habit = this.habits.get(block);
    const draw: Draw = habit === undefined ? style.draw : (name) => habit[Number(name.slice(1))]!;
    if (!samplerOf(block).sample(values, draw, refuter.random, style.extreme)) return false;
    const choices: bigint[] = [];
    for (let i = 0; i < block.choices; i++) choices.push(values.get(choice(i))!);
    if (style.steady && habit === undefined) this.habits.set(block, choices);
    // Other choices may get past a dead end.
    if (block.choices > 0 && refuter.random.oneIn(2)) untried.unshift(block);

    const owed = marksOwed(refuter.graph.product, block, values);
    const overwritten: bigint[] = [];
    for (const term of block.update.values()) overwritten.push(evaluateTerm(term, values));
    this.overflowed = overwritten.some(isTooLarge);
    this.exchange(block, overwritten);
    const firstVisit = this.depthByHash.has(hash) ? undefined : hash;
    if (firstVisit !== undefined) this.depthByHash.set(hash, this.frames.length);
    this.frames.push({ block, choices, untried, overwritten, owed, firstVisit });
    this.node = block.to;
    return true;
  }

  /** Swaps `list` with the values of the variables that the block updates. */
  private exchange(block: Block, list: bigint[], values = this.values): void {
    let i = 0;
    for (const name of block.update.keys()) {
      const old = values.get(name)!;
      values.set(name, list[i]!);
      list[i++] = old;
    }
  }

  private retreat(): Block[] {
    const { block, overwritten, untried, firstVisit } = this.frames.pop()!;
    this.exchange(block, [...overwritten]);
    if (firstVisit !== undefined) this.depthByHash.delete(firstVisit);
    this.habits.delete(block);
    this.node = block.from;
    return untried;
  }

  private closesFairLoop(depth: number): boolean {
    const { graph } = this.refuter;
    const loop = this.frames.slice(depth);
    let [taken, owed] = [0n, 0n];
    for (const frame of loop) [taken, owed] = [taken | frame.block.marks, owed | frame.owed];
    this.refuter.work += loop.length >> 2;
    if (loop[0]!.block.from !== this.node || !isFair(graph.product, taken, owed)) return false;
    const before = new Map(this.values);
    for (const { block, overwritten } of loop.reverse()) this.exchange(block, [...overwritten], before);
    return agreeOn(graph.live(this.node), before, this.values);
  }
}
