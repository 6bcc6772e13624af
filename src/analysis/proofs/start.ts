import { initialProblem, type Problem, START } from '../../kernel/proof/problem.ts';
import type { Link, Proof } from '../../kernel/proof/steps.ts';
import { type Condition, isTrue, not, some } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { simplify } from '../../logic/simplify.ts';
import { STOP } from '../../model/model.ts';
import type { Product } from '../../product/product.ts';
import { type Derivation, extend, historyOf } from './derivation.ts';

function linksOf({ edges }: Problem, cases: ReadonlyMap<number, unknown>): Link[] {
  return edges.map(({ id, to }) => ({ edge: id, from: 0, to: cases.has(to) ? [0, 1] : [0] }));
}

/**
 * The automaton reads a state only on the step that leaves it. This moves what it asks of every state at a node to the
 * steps into that node, so that `G !p` keeps a step that makes `p` true from being taken at all.
 */
function lookAhead(derivation: Derivation, product: Product): Derivation {
  const used = new Set(derivation.problem.edges.flatMap(({ from }) => (from === START ? [] : from)));
  const cases = new Map<number, Condition[]>();
  for (const [node, edges] of groupBy(product.edges, ({ from }) => from)) {
    const label = simplify(some(edges.map((edge) => edge.label)));
    if (used.has(node) && !isTrue(label)) cases.set(node, [label, not(label)]);
  }
  if (cases.size === 0) return derivation;
  const waiting = derivation.problem.edges.filter(({ from, to, origins }) => from === to && origins[0] === STOP);
  const links = [
    ...linksOf(derivation.problem, cases),
    // A loop for a mover that waits has no label.
    ...waiting.filter(({ from }) => cases.has(from)).map(({ id }) => ({ edge: id, from: 1, to: [1] })),
  ];
  return extend(derivation, { kind: 'refine', cases, links }, 'pruning');
}

export function startFrom(product: Product): Derivation {
  return lookAhead({ problem: initialProblem(product, true) }, product);
}

/** The evidence for a derivation that began with `startFrom`. */
export function proofOf(derivation: Derivation): Proof {
  return { kind: 'proof', waits: true, steps: historyOf(derivation).map(({ step }) => step) };
}
