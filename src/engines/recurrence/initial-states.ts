import type { Work } from '../../analysis/meter.ts';
import { type Draw, Sampler } from '../../analysis/walks/sampler.ts';
import { STEPS } from '../../kernel/counterexample/summary.ts';
import { and, TRUE } from '../../logic/condition.ts';
import { isChoice } from '../../logic/relation.ts';
import type { Valuation } from '../../logic/term.ts';
import { conditionVariables } from '../../logic/variables.ts';
import type { Block } from './block.ts';
import { completed, type Refuter } from './refuter.ts';

/** A source of initial states. Variables that do not matter start at 0. */
export class Starts {
  private readonly samplers = new Map<Block | undefined, Sampler>();
  private readonly zeros: Valuation;
  /** The solver's answer, for an initial condition that sampling cannot meet. */
  private solved: { readonly state: Valuation | undefined } | undefined;

  constructor(private readonly refuter: Refuter) {
    const { product } = refuter.graph;
    this.zeros = completed(new Map(), [...product.variables, STEPS]);
  }

  private samplerFor(block: Block | undefined): Sampler {
    const { product, live } = this.refuter.graph;
    if (!this.samplers.has(block)) {
      const condition = and(product.init, block?.guard ?? TRUE);
      this.samplers.set(block, new Sampler(condition, [...conditionVariables(condition, new Set(live(0)))]));
    }
    return this.samplers.get(block)!;
  }

  /** Where it can, a state from which a block chosen at random can fire. */
  *next(draw: Draw): Work<Valuation | undefined> {
    const { graph, random } = this.refuter;
    for (const block of [random.pick(graph.leaving(0)), undefined]) {
      const values = new Map(this.zeros);
      yield* this.refuter.spend(values.size);
      if (!this.samplerFor(block).sample(values, draw, random)) continue;
      return new Map([...values].filter(([name]) => !isChoice(name)));
    }
    this.solved ??= { state: yield* this.refuter.model(this.refuter.graph.product.init, this.zeros.keys()) };
    return this.solved.state;
  }
}
