import { evaluate, evaluateTerm } from '../../logic/evaluate.ts';
import { choice } from '../../logic/relation.ts';
import { constant, type Valuation } from '../../logic/term.ts';
import type { ProductEdge } from '../../product/product.ts';
import { demand } from '../rejection.ts';
import type { Execution } from './execution.ts';
import type { Shortcuts } from './shortcuts.ts';
import { STEPS, type Summary, valuesAfter } from './summary.ts';
import type { Call, Loop } from './witness.ts';

/** A loop with more iterations shows only its first and its last. */
const MAX_LISTED_ITERATIONS = 3n;

/** Takes shortcuts from concrete states, on the product and on the user's model at once. */
export class Replay {
  readonly execution: Execution;
  readonly shortcuts: Shortcuts;
  node = 0;
  /** The marks taken since the caller last cleared this. */
  marks = 0n;
  /** The value of `STEPS`, which a replayed step must read just as a summary does. */
  private steps = 0n;

  constructor(execution: Execution, shortcuts: Shortcuts) {
    this.execution = execution;
    this.shortcuts = shortcuts;
  }

  /** What a step with these choices may read in the current state. */
  scopeFor(step: { readonly choices: number }, choices: readonly bigint[]): Valuation {
    demand(choices.length === step.choices, 'each choice has a value');
    const chosen = choices.map((value, i) => [choice(i), value] as const);
    return new Map([...this.execution.current.values, ...chosen, [STEPS, this.steps]]);
  }

  scope(): Valuation {
    return this.scopeFor({ choices: 0 }, []);
  }

  take({ shortcut: index, choices }: Call<bigint>): void {
    const shortcut = this.shortcuts.at(index);
    if (shortcut.kind === 'edge') this.takeEdge(this.shortcuts.product.edges[shortcut.edge]!, choices);
    else if (shortcut.kind === 'case') this.take({ shortcut: shortcut.body, choices });
    else if (shortcut.kind === 'loop') this.takeLoop(shortcut, this.shortcuts.summary(index), choices);
    else {
      const scope = this.scopeFor(shortcut, choices);
      for (const part of shortcut.parts) {
        this.take({ shortcut: part.shortcut, choices: part.choices.map((term) => evaluateTerm(term, scope)) });
      }
    }
  }

  private takeLoop(loop: Loop, summary: Summary, choices: readonly bigint[]): void {
    const scope = this.scopeFor(summary, choices);
    demand(evaluate(summary.guard, scope), 'a loop can run as often as claimed');
    const count = choices.at(-1)!;
    const iteration = { shortcut: loop.body, choices: choices.slice(0, -1) };
    if (count <= MAX_LISTED_ITERATIONS) {
      for (let i = 0n; i < count; i++) this.take(iteration);
      return;
    }
    const after = (iterations: bigint): Valuation => {
      const terms = valuesAfter(this.shortcuts.summary(loop.body), loop, constant(iterations));
      return new Map([...terms].map(([name, term]) => [name, evaluateTerm(term, scope)]));
    };
    this.take(iteration);
    this.jump(after(count - 1n));
    this.take(iteration);
  }

  private takeEdge(edge: ProductEdge, choices: readonly bigint[]): void {
    const { execution } = this;
    demand(edge.from === this.node, 'each edge leaves the current node');
    demand(evaluate(edge.guard, this.scopeFor(edge, choices)), 'the guard of each edge holds');
    demand(
      edge.unchecked.every((transition) => execution.cannotFire(transition, execution.current)),
      'what an edge takes to be blocked is blocked',
    );
    execution.step({ transition: edge.transition, choices });
    this.node = edge.to;
    this.marks |= edge.marks;
    this.steps++;
  }

  /** Replaces the current state by one that later iterations reach. */
  private jump(later: Valuation): void {
    const { location, values } = this.execution.current;
    this.execution.current = {
      location,
      values: new Map([...values].map(([name, value]) => [name, later.get(name) ?? value])),
      skipped: later.get(STEPS)! - this.steps,
    };
    this.steps = later.get(STEPS)!;
  }
}
