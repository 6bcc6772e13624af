import type { Counterexample } from '../../kernel/counterexample/witness.ts';
import { all, type Condition, exactly } from '../../logic/condition.ts';
import { withChoices } from '../../logic/relation.ts';
import type { ProductEdge } from '../../product/product.ts';
import { restrictsRuns } from '../../product/task.ts';
import type { Expression } from '../../smt/expressions.ts';
import type { TaskContext } from '../context.ts';
import type { Work } from '../meter.ts';
import { preimage } from '../projection.ts';
import { Encoding } from './encoding.ts';
import { Lassos } from './lasso.ts';
import { entryEdge } from './question.ts';
import { badPrefixOf, falseStop, runOf, type Steps } from './runs.ts';
import { Unrolling } from './unrolling.ts';

/** How far a violation is followed, where it only counts on a run that goes on for ever. */
const MAX_EXTENSION = 64;

/** The paths of the product, which learn where an edge wrongly takes a transition to be blocked. */
export class Paths {
  readonly encoding: Encoding;
  readonly unrolling: Unrolling<ProductEdge>;
  /** Whether the solver has answered every query. */
  isExhaustive = true;
  private readonly enabled: { transition: number; when: Condition; told: number }[] = [];

  constructor(
    private readonly context: TaskContext,
    edges: readonly ProductEdge[],
    variables: readonly string[],
  ) {
    this.encoding = new Encoding({ edges, sorts: context.task.model.sorts }, context);
    this.unrolling = new Unrolling(this.encoding, edges, variables);
  }

  *find(target: Expression): Work<Steps | undefined> {
    const { context, unrolling, encoding } = this;
    for (;;) {
      for (const fact of this.enabled) {
        for (; fact.told < unrolling.length; fact.told++) {
          const stops = unrolling.transfers[fact.told]!.takes(({ unchecked }) => unchecked.includes(fact.transition));
          unrolling.solver.assert(
            encoding.make.implies(stops, encoding.make.not(unrolling.scopes[fact.told]!.formula(fact.when))),
          );
        }
      }
      const answer = yield* unrolling.check(target);
      this.isExhaustive &&= answer !== 'unknown';
      if (answer !== 'sat') return undefined;
      const { steps } = unrolling.path(context.task.model.variables);
      const stop = falseStop(context, steps);
      if (stop === undefined) return steps;
      const { transition, values, choices } = stop;
      const when = all(preimage(context.task.model.transitions[transition]!, [], withChoices(values, choices)));
      this.enabled.push({ transition, when, told: 0 });
      yield;
    }
  }
}

/** Extends a path to a fair lasso. */
function* lassoAfter(context: TaskContext, stem: Steps): Work<Counterexample | undefined> {
  const product = context.product();
  const { edge, after } = stem.at(-1)!;
  const paths = new Paths(context, [entryEdge(exactly(after), edge.to), ...product.edges], product.variables);
  const lassos = new Lassos(paths.encoding, product, paths.unrolling);
  while (paths.unrolling.length <= MAX_EXTENSION && paths.unrolling.extend()) {
    const steps = yield* paths.find(lassos.closed());
    if (steps !== undefined) return runOf(context, [...stem, ...steps.slice(1)], stem.length - 1 + lassos.start());
  }
  return undefined;
}

/** The evidence for a path from whose last state the automaton can step into a final state. */
export function* violationOf(context: TaskContext, steps: Steps | undefined): Work<Counterexample | undefined> {
  if (steps === undefined || falseStop(context, steps) !== undefined) return undefined;
  return restrictsRuns(context.task) ? yield* lassoAfter(context, steps) : badPrefixOf(context, steps);
}
