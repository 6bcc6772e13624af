import type { Work } from '../../../analysis/meter.ts';
import { marksOf } from '../../../logic/graph.ts';
import { choiceNames } from '../../../logic/relation.ts';
import { accelerate } from '../acceleration/accelerate.ts';
import {
  type Block,
  BlockKeys,
  choiceTerms,
  concatenate,
  isUnwieldyBlock,
  tryConcatenate,
  withChoices,
  withFewerChoices,
} from '../block.ts';
import { isFair } from '../path.ts';
import type { Refuter } from '../refuter.ts';
import { closedSets, fairly } from '../sets/cycle.ts';
import { strategiesFor } from '../strategies.ts';

/** What is known of a cycle. */
interface Lessons {
  /** Variants of the cycle that preserve their own guard, whatever their choices, as long as those stay the same. */
  readonly endless: readonly Block[];
  /** Blocks that stand for many rounds. */
  readonly shortcuts: readonly Block[];
}

const SETS_PER_STRATEGY = 3;
const MAX_SHORTCUTS = 2;
/** Bounds the memory. Past it, the search goes on with what it has learned. */
const MAX_LESSONS = 1200;

/** Analyses each cycle once. */
export class CycleLibrary {
  private readonly keys = new BlockKeys();
  private readonly lessons = new Map<string, Lessons>();
  /** The cycle that each learned block repeats. */
  private readonly bodies = new Map<Block, readonly Block[]>();

  constructor(private readonly refuter: Refuter) {}

  isLearned(block: Block): boolean {
    return this.bodies.has(block);
  }

  /** How many blocks it took to learn this one. */
  sizeOf(block: Block): number {
    return (this.bodies.get(block) ?? []).reduce((size, part) => size + this.sizeOf(part), 1);
  }

  /** The blocks of the graph that these are made of. */
  private ingredients(blocks: readonly Block[]): Set<Block> {
    return new Set(
      blocks.flatMap((block) => (this.bodies.has(block) ? [...this.ingredients(this.bodies.get(block)!)] : block)),
    );
  }

  /** Whether the cycle is only a learned loop with some more of that loop around it. */
  isRedundant(blocks: readonly Block[]): boolean {
    const { size } = this.ingredients(blocks);
    return blocks.some((block) => this.bodies.has(block) && this.ingredients([block]).size === size);
  }

  *lessonsOf(blocks: readonly Block[]): Work<Lessons> {
    const key = this.keys.of(blocks);
    if (!this.lessons.has(key) && this.lessons.size < MAX_LESSONS) {
      const lessons = yield* this.analyse(blocks);
      for (const shortcut of lessons.shortcuts) this.bodies.set(shortcut, blocks);
      this.lessons.set(key, lessons);
    }
    return this.lessons.get(key) ?? { endless: [], shortcuts: [] };
  }

  private *analyse(blocks: readonly Block[]): Work<Lessons> {
    const { refuter } = this;
    const { product, live } = refuter.graph;
    const lessons = { endless: [] as Block[], shortcuts: [] as Block[] };
    yield* refuter.spend(100 * blocks.length);
    const whole = tryConcatenate(blocks);
    if (whole === undefined || isUnwieldyBlock(whole)) return lessons;
    const canBeFair = isFair(product, marksOf(blocks), 0n);
    for (const cycle of yield* strategiesFor(refuter, withFewerChoices(whole, live(whole.to)))) {
      const twice = withChoices(
        concatenate([cycle, cycle]),
        [...choiceTerms(cycle.choices), ...choiceTerms(cycle.choices)],
        cycle.choices,
      );
      const sample = yield* refuter.model(twice.guard, [...product.variables, ...choiceNames(cycle)]);
      if (sample === undefined) continue;
      const sets = canBeFair ? yield* closedSets(refuter, fairly(product, cycle), SETS_PER_STRATEGY) : [];
      lessons.endless.push(...sets.map((guard) => ({ ...cycle, guard })));
      const accelerated =
        lessons.shortcuts.length < MAX_SHORTCUTS ? yield* accelerate(refuter, cycle, sample) : undefined;
      if (accelerated !== undefined) lessons.shortcuts.push(withFewerChoices(accelerated, live(whole.to)));
    }
    return lessons;
  }
}
