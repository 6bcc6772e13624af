import { STEPS } from '../../kernel/counterexample/summary.ts';
import { and, conditionVariables, TRUE } from '../../logic/condition.ts';
import { isChoice } from '../../logic/relation.ts';
import type { Valuation } from '../../logic/term.ts';
import type { Work } from '../engine.ts';
import { type Draw, Sampler } from '../support/sampler.ts';
import type { Leg } from './block.ts';
import { completed, type Scene } from './context.ts';

/** A source of initial states. Variables that do not matter start at 0. */
export class Starts {
  private readonly scene: Scene;
  private readonly samplers = new Map<Leg | undefined, Sampler>();
  private readonly zeros: Valuation;
  /** The solver's answer, for an initial condition that sampling cannot meet. */
  private solved: { readonly state: Valuation | undefined } | undefined;

  constructor(scene: Scene) {
    const { product } = scene.graph;
    this.scene = scene;
    this.zeros = completed(new Map(), [...product.variables, STEPS]);
  }

  private samplerFor(leg: Leg | undefined): Sampler {
    const { product, live } = this.scene.graph;
    if (!this.samplers.has(leg)) {
      const condition = and(product.init, leg?.guard ?? TRUE);
      this.samplers.set(leg, new Sampler(condition, [...conditionVariables(condition, new Set(live(0)))]));
    }
    return this.samplers.get(leg)!;
  }

  /** Where it can, a state from which a leg chosen at random can fire. */
  *next(draw: Draw): Work<Valuation | undefined> {
    const { graph, random } = this.scene;
    for (const leg of [random.pick(graph.leaving(0)), undefined]) {
      const values = new Map(this.zeros);
      yield* this.scene.spend(values.size);
      if (!this.samplerFor(leg).sample(values, draw, random)) continue;
      return new Map([...values].filter(([name]) => !isChoice(name)));
    }
    this.solved ??= { state: yield* this.scene.model(this.scene.graph.product.init, this.zeros.keys()) };
    return this.solved.state;
  }
}
