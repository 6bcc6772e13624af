// Bounded model checking (Biere, Cimatti, Clarke and Zhu, TACAS 1999).

import type { Counterexample } from '../../kernel/counterexample/witness.ts';
import type { Evidence } from '../../kernel/evidence.ts';
import { all, type Condition, exactly } from '../../logic/condition.ts';
import { fairComponents } from '../../logic/graph.ts';
import { withChoices } from '../../logic/relation.ts';
import type { ProductEdge } from '../../product/product.ts';
import type { Expression } from '../../smt/expressions.ts';
import type { Engine, Proposal, SearchContext, Work } from '../engine.ts';
import { coneOf } from './domains.ts';
import { Encoding } from './encoding.ts';
import { StepCases } from './k-induction.ts';
import { Lassos } from './lasso.ts';
import { preimage } from './projection.ts';
import { acceptingStates, entryEdge, questionOf } from './question.ts';
import { badPrefixOf, falseStop, runOf, type Steps } from './runs.ts';
import { Unrolling } from './unrolling.ts';

/** The paths of the product, which learn where an edge wrongly takes a transition to be blocked. */
class Paths {
  readonly encoding: Encoding;
  readonly unrolling: Unrolling<ProductEdge>;
  /** Whether the solver has answered every query. */
  isExhaustive = true;
  private readonly enabled: { transition: number; when: Condition; told: number }[] = [];

  constructor(
    private readonly context: SearchContext,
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

/** Extends a path to a fair lasso, by at most `limit` steps. */
export function* lassoAfter(context: SearchContext, stem: Steps, limit: number): Work<Counterexample | undefined> {
  const product = context.product();
  const { edge, after } = stem.at(-1)!;
  const paths = new Paths(context, [entryEdge(exactly(after), edge.to), ...product.edges], product.variables);
  const lassos = new Lassos(paths.encoding, product, paths.unrolling);
  while (paths.unrolling.length <= limit && paths.unrolling.extend()) {
    const steps = yield* paths.find(lassos.closed());
    if (steps !== undefined) return runOf(context, [...stem, ...steps.slice(1)], stem.length - 1 + lassos.start());
  }
  return undefined;
}

function refutation(evidence: Counterexample | undefined): Proposal<Evidence> | undefined {
  return evidence && { evidence, technique: 'bounded model checking' };
}

function* deepen(context: SearchContext): Work<Proposal<Evidence> | undefined> {
  const product = context.product();
  if (product.edges.length === 0) return undefined;
  const question = questionOf(product, acceptingStates(product));
  const hasCycles = fairComponents(product.edges, product.required).length > 0;
  const open = product.edges.filter(({ to }) => !product.nodes[to]!.accepting);
  const edges = hasCycles ? [entryEdge(product.init), ...open] : question.edges;
  const needsAll = hasCycles || edges.some(({ unchecked }) => unchecked.length > 0);
  const cone = (): string[] => [...new Set([...coneOf(edges, question.goals).values()].flatMap((names) => [...names]))];
  const variables = needsAll ? product.variables : cone();
  const paths = new Paths(context, edges, variables);
  const { unrolling, encoding } = paths;
  const lassos = hasCycles ? new Lassos(encoding, product, unrolling) : undefined;
  const stepCases = needsAll || product.nodes[0]!.accepting ? undefined : new StepCases(encoding, question, variables);
  while (unrolling.extend()) {
    const prefix = yield* paths.find(unrolling.meets(question.goals));
    if (prefix !== undefined) return refutation(badPrefixOf(context, prefix));
    const lasso = lassos && (yield* paths.find(lassos.closed()));
    if (lasso !== undefined) return refutation(runOf(context, lasso, lassos!.start()));
    // A violation of liveness may have no lasso, or only one that the automaton goes round several times.
    if (paths.isExhaustive && !hasCycles) {
      context.report({ depth: unrolling.length - 1 });
      const evidence = stepCases && (yield* stepCases.advance());
      if (evidence !== undefined) return { evidence, technique: 'k-induction' };
    }
    if (encoding.bytes > context.memory) {
      context.report({ note: 'bounded model checking ran out of memory' });
      break;
    }
    if (encoding.shouldPause()) yield;
  }
  return undefined;
}

/** Finds a shortest bad prefix or fair lasso, or proves by k-induction that there is no bad prefix. */
export const bounded: Engine = {
  name: 'bounded',
  view: 'written',
  refutes: true,
  *search(context) {
    const proposal = yield* deepen(context);
    if (proposal !== undefined) yield proposal;
  },
};
