// The product's steps, with what each does to the drift of its variables.

import {
  all,
  and,
  type Condition,
  compare,
  conditionSize,
  conjuncts,
  isComparison,
  TRUE,
} from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { assume, type Box, type Interval } from '../../logic/interval.ts';
import { choiceNames, updated } from '../../logic/relation.ts';
import { type Term, termSize, ZERO } from '../../logic/term.ts';
import { conditionVariables, termVariables } from '../../logic/variables.ts';
import type { Model } from '../../model/model.ts';
import type { Product } from '../../product/product.ts';
import type { Domain } from '../../smt/scope.ts';
import { driftOf, Ray } from './ray.ts';

/** The edges of one transition. They differ only in their labels, so its guard and update are stated once. */
export interface Step {
  /** By their indices in the product. */
  readonly labels: ReadonlyMap<number, Condition>;
  readonly guard: Condition;
  /** Its choices, and the drifts of those that have no bounds. */
  readonly choices: ReadonlyMap<string, Domain>;
  readonly values: ReadonlyMap<string, Term>;
  readonly drifts: ReadonlyMap<string, Term>;
}

export interface Steps {
  /** Those that some guard depends on, at once or later. */
  readonly variables: readonly string[];
  readonly drifting: ReadonlySet<string>;
  readonly steps: readonly Step[];
  /** For each node and each strongly fair mover. */
  readonly blocked: readonly (readonly Condition[])[];
  readonly size: number;
}

const MAX_UNARY_VALUES = 32n;

export function domainOf(range: Interval | undefined): Domain {
  const { low, high } = range ?? {};
  return typeof low === 'bigint' && typeof high === 'bigint' ? { low, high, unary: high - low < MAX_UNARY_VALUES } : {};
}

function relevantVariables({ variables, edges, nodes }: Product): string[] {
  const names = new Set<string>();
  for (const condition of [...edges.map(({ guard }) => guard), ...nodes.flatMap(({ blocked }) => blocked)]) {
    conditionVariables(condition, names);
  }
  const updates = [...new Set(edges.map(({ update }) => update))];
  for (const name of names) for (const update of updates) termVariables(update.get(name) ?? ZERO, names);
  return variables.filter((name) => names.has(name));
}

export function stepsOf(model: Model, product: Product): Steps {
  const variables = relevantVariables(product);
  const drifting = new Set(variables.filter((name) => !model.sorts?.has(name)));
  const exact = [...product.edges.entries()].filter(([, edge]) => edge.unchecked.length === 0);
  const steps = [...groupBy(exact, ([, edge]) => edge.transition)].map(([index, edges]): Step => {
    const transition = model.transitions[index];
    const relation = transition ?? { choices: 0, guard: TRUE, update: new Map() };
    const box: Box = new Map();
    if (!assume(box, all(conjuncts(relation.guard).filter(isComparison)))) box.clear();
    const choices = new Map(choiceNames(relation).map((name) => [name, domainOf(box.get(name))]));
    for (const [name, { low }] of [...choices]) if (low === undefined) choices.set(driftOf(name), {});
    const ray = new Ray((name) => drifting.has(name) || choices.has(driftOf(name)));
    const labels = new Map(
      edges.map(([i, { label, waiting, guard }]) => [
        i,
        ray.always(transition ? and(label, waiting?.condition ?? TRUE) : guard),
      ]),
    );
    const values = new Map(variables.map((name) => [name, updated(relation, name)]));
    const slopes = [...values].map(([name, term]) => [name, ray.slope(term)] as const);
    const still = slopes.flatMap(([name, slope]) => (drifting.has(name) ? [] : [compare(slope, '==', ZERO)]));
    const drifts = new Map(
      slopes.flatMap(([name, slope]) => (drifting.has(name) ? [[driftOf(name), slope] as const] : [])),
    );
    return { labels, guard: all([ray.always(relation.guard), ...still, ...ray.provisos]), choices, values, drifts };
  });
  const blocked = product.nodes.map((node) =>
    node.blocked.map((condition) => {
      const ray = new Ray((name) => drifting.has(name));
      return all([ray.always(condition), ...ray.provisos]);
    }),
  );
  const sizeOf = ({ labels, guard, values }: Step): number =>
    [...values.values()].reduce((size, term) => size + 1 + termSize(term), 3 * labels.size + conditionSize(guard));
  return { variables, drifting, steps, blocked, size: steps.reduce((size, step) => size + sizeOf(step), 0) };
}
