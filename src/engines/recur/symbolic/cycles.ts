import { marksOf } from '../../../logic/graph.ts';
import { choiceNames } from '../../../logic/relation.ts';
import { accelerate } from '../../accelerate/accelerate.ts';
import type { Work } from '../../engine.ts';
import {
  choiceTerms,
  concatenate,
  isUnwieldyLeg,
  type Leg,
  LegKeys,
  tryConcatenate,
  withChoices,
  withFewerChoices,
} from '../block.ts';
import type { Scene } from '../context.ts';
import { isFair } from '../path.ts';
import { closedSets, fairly } from '../recurrence/cycle.ts';
import { strategiesFor } from '../strategies.ts';

/** What is known of a cycle. */
interface Lessons {
  /** Variants of the cycle that preserve their own guard, whatever their choices, as long as those stay the same. */
  readonly endless: readonly Leg[];
  /** Legs that stand for many rounds. */
  readonly shortcuts: readonly Leg[];
}

const SETS_PER_STRATEGY = 3;
const MAX_SHORTCUTS = 2;
/** Bounds the memory. Past it, the search goes on with what it has learned. */
const MAX_LESSONS = 1200;

/** Analyses each cycle once. */
export class CycleLibrary {
  private readonly scene: Scene;
  private readonly keys = new LegKeys();
  private readonly lessons = new Map<string, Lessons>();
  /** The cycle that each learned leg repeats. */
  private readonly bodies = new Map<Leg, readonly Leg[]>();

  constructor(scene: Scene) {
    this.scene = scene;
  }

  isLearned(leg: Leg): boolean {
    return this.bodies.has(leg);
  }

  /** How many legs it took to learn this one. */
  sizeOf(leg: Leg): number {
    return (this.bodies.get(leg) ?? []).reduce((size, part) => size + this.sizeOf(part), 1);
  }

  /** The legs of the graph that these are made of. */
  private ingredients(legs: readonly Leg[]): Set<Leg> {
    return new Set(legs.flatMap((leg) => (this.bodies.has(leg) ? [...this.ingredients(this.bodies.get(leg)!)] : leg)));
  }

  /** Whether the cycle is only a learned loop with some more of that loop around it. */
  isRedundant(legs: readonly Leg[]): boolean {
    const { size } = this.ingredients(legs);
    return legs.some((leg) => this.bodies.has(leg) && this.ingredients([leg]).size === size);
  }

  *lessonsOf(legs: readonly Leg[]): Work<Lessons> {
    const key = this.keys.of(legs);
    if (!this.lessons.has(key) && this.lessons.size < MAX_LESSONS) {
      const lessons = yield* this.analyse(legs);
      for (const shortcut of lessons.shortcuts) this.bodies.set(shortcut, legs);
      this.lessons.set(key, lessons);
    }
    return this.lessons.get(key) ?? { endless: [], shortcuts: [] };
  }

  private *analyse(legs: readonly Leg[]): Work<Lessons> {
    const { scene } = this;
    const { product, live } = scene.graph;
    const lessons = { endless: [] as Leg[], shortcuts: [] as Leg[] };
    yield* scene.spend(100 * legs.length);
    const whole = tryConcatenate(legs);
    if (whole === undefined || isUnwieldyLeg(whole)) return lessons;
    const canBeFair = isFair(product, marksOf(legs), 0n);
    for (const cycle of yield* strategiesFor(scene, withFewerChoices(whole, live(whole.to)))) {
      const twice = withChoices(
        concatenate([cycle, cycle]),
        [...choiceTerms(cycle.choices), ...choiceTerms(cycle.choices)],
        cycle.choices,
      );
      const sample = yield* scene.model(twice.guard, [...product.variables, ...choiceNames(cycle)]);
      if (sample === undefined) continue;
      const sets = canBeFair ? yield* closedSets(scene, fairly(product, cycle), SETS_PER_STRATEGY) : [];
      lessons.endless.push(...sets.map((guard) => ({ ...cycle, guard })));
      const accelerated =
        lessons.shortcuts.length < MAX_SHORTCUTS ? yield* accelerate(scene, cycle, sample) : undefined;
      if (accelerated !== undefined) lessons.shortcuts.push(withFewerChoices(accelerated, live(whole.to)));
    }
    return lessons;
  }
}
