// The product, with the drift of each unbounded variable and choice as one more.

import { choiceDomains } from '../../analysis/symbolic/domains.ts';
import { all, and, type Condition, compare, TRUE } from '../../logic/condition.ts';
import { choice, choiceNames, type Relation, updated } from '../../logic/relation.ts';
import { type Term, ZERO } from '../../logic/term.ts';
import type { Model } from '../../model/model.ts';
import type { Product, ProductEdge } from '../../product/product.ts';
import { Ray } from './ray.ts';

/** For each variable that may drift, the name of its drift. */
export type Drifts = ReadonlyMap<string, string>;

function throughout(condition: Condition, drifts: Drifts): Condition {
  const ray = new Ray(drifts);
  return all([ray.always(condition), ...ray.provisos]);
}

/** The step, all along the ray. Its choices are followed by their drifts, of which a bounded one's is not read. */
function driftingStep(step: Relation, variables: readonly string[], drifts: Drifts): Relation {
  const domains = choiceDomains(step);
  const chosen = choiceNames(step).flatMap((name, i) => {
    const { low, high } = domains.get(name)!;
    return low === undefined || high === undefined ? [[name, choice(step.choices + i)] as const] : [];
  });
  const ray = new Ray(new Map([...drifts, ...chosen]));
  const [update, still] = [new Map<string, Term>(step.update), [] as Condition[]];
  for (const name of variables.filter((each) => step.update.has(each))) {
    const slope = ray.slope(updated(step, name));
    if (drifts.has(name)) update.set(drifts.get(name)!, slope);
    else still.push(compare(slope, '==', ZERO));
  }
  return { choices: 2 * step.choices, update, guard: all([ray.always(step.guard), ...still, ...ray.provisos]) };
}

/** The product on `variables` and their drifts. Each node and edge keeps its index. */
export function driftingProduct(model: Model, product: Product, variables: readonly string[], drifts: Drifts): Product {
  const steps = model.transitions.map((transition) => driftingStep(transition, variables, drifts));
  const edges = product.edges.map((edge): ProductEdge => {
    const step = steps[edge.transition];
    if (step === undefined) return { ...edge, guard: throughout(edge.guard, drifts) };
    const label = throughout(and(edge.label, edge.waiting?.condition ?? TRUE), drifts);
    return { ...edge, ...step, guard: and(step.guard, label) };
  });
  const nodes = product.nodes.map((node) => ({
    ...node,
    blocked: node.blocked.map((each) => throughout(each, drifts)),
  }));
  return { ...product, variables: [...variables, ...drifts.values()], nodes, edges };
}
