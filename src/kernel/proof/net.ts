// A problem as a vector addition system: what each edge adds to the variables that only ever change by constants.

import { type Condition, compare } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { isChoice, type Relation } from '../../logic/relation.ts';
import { fixedValues } from '../../logic/simplify.ts';
import { substituteTerm } from '../../logic/substitute.ts';
import { constantValue, isLinear, ONE, subtract, sum, type Term, variable } from '../../logic/term.ts';
import { conditionVariables, termVariables } from '../../logic/variables.ts';
import { type Edge, START } from './problem.ts';

/** The names that the flow equations make up start with this. */
export const GHOST = '#flow ';

/**
 * Half of each of some edges. An edge first moves from node to node, if these differ, and then assigns. The edges that
 * a product makes of one transition share their second half, which keeps the net as small as the model.
 */
export interface Rule {
  readonly edges: readonly Edge[];
  /** Where the run is when the rule fires. The guard of one of the edges holds then too. */
  readonly place: Condition;
  readonly effect: Effect;
}

/** For each variable that is assigned, what is added to it, or `undefined` if that is no constant. */
export type Effect = ReadonlyMap<string, bigint | undefined>;

export interface Net {
  /** The edges from the start have none. */
  readonly rules: readonly Rule[];
  /** The problem's own variables and choices. */
  readonly names: ReadonlySet<string>;
  readonly nodes: readonly number[];
  /** What every rule changes by a constant, which may be 0. The nodes' counters are among them. */
  readonly counters: ReadonlySet<string>;
}

/** It is 1 while the run is at the node, and else 0. */
export function nodeCounter(node: number): string {
  return `${GHOST}at ${node}`;
}

export function effectOf({ guard, update }: Relation): Map<string, bigint | undefined> {
  const fixed = fixedValues(guard);
  return new Map(
    [...update].map(([name, term]) => [name, constantValue(substituteTerm(subtract(term, variable(name)), fixed))]),
  );
}

/** What a step adds to a linear term of variables that it changes by constants. */
export function changeOf(term: Term, effect: Effect): bigint {
  return term.reduce((total, { key, coefficient }) => total + coefficient * (effect.get(key) ?? 0n), 0n);
}

export function isCounted(term: Term, { counters }: Pick<Net, 'counters'>): boolean {
  return isLinear(term) && term.every(({ key }) => key === '' || counters.has(key));
}

export function atOneOf(nodes: readonly number[]): Condition {
  return compare(sum([...new Set(nodes)].map((node) => variable(nodeCounter(node)))), '>=', ONE);
}

function rulesOf(edges: readonly Edge[]): Rule[] {
  const crossing = edges.filter(({ from, to }) => from !== to);
  const moves = [...groupBy(crossing, ({ from, to }) => `${from} ${to}`).values()].map((group): Rule => {
    const { from, to } = group[0]!;
    const effect = new Map<string, bigint>().set(nodeCounter(from), -1n).set(nodeCounter(to), 1n);
    return { edges: group, place: atOneOf([from]), effect };
  });
  const assigning = edges.filter(({ update }) => update.size > 0);
  const keyOf = (edge: Edge): string => [edge.origins, ...effectOf(edge)].join('\n');
  const steps = [...groupBy(assigning, keyOf).values()].map(
    (group): Rule => ({ edges: group, place: atOneOf(group.map(({ to }) => to)), effect: effectOf(group[0]!) }),
  );
  return [...moves, ...steps];
}

export function netOf(edges: readonly Edge[]): Net {
  const names = new Set<string>();
  for (const { guard, update } of edges) {
    conditionVariables(guard, names);
    for (const [name, term] of update) termVariables(term, names.add(name));
  }
  const rules = rulesOf(edges.filter(({ from }) => from !== START));
  const nodes = [...new Set(edges.flatMap(({ from, to }) => (from === START ? [to] : [from, to])))];
  const counters = new Set([...[...names].filter((name) => !isChoice(name)), ...nodes.map(nodeCounter)]);
  for (const { effect } of rules) for (const [name, change] of effect) if (change === undefined) counters.delete(name);
  return { rules, names, nodes, counters };
}
