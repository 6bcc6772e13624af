// The values that each variable is taken to have inside the solver.

import { relevantVariables } from '../../kernel/proof/compress.ts';
import type { Condition } from '../../logic/condition.ts';
import { ANY, type Interval, meet } from '../../logic/interval.ts';
import { narrowed, rangesOf } from '../../logic/ranges.ts';
import { choiceNames, isChoice } from '../../logic/relation.ts';
import { constantValue } from '../../logic/term.ts';
import { conditionVariables, termVariables } from '../../logic/variables.ts';
import type { Domain } from '../../smt/scope.ts';
import type { Goal, System, SystemEdge } from './system.ts';

export type Domains = ReadonlyMap<string, Domain>;

/** A variable with more values than this stays an integer in the solver, unless it is only ever set to constants. */
const MAX_UNARY_VALUES = 12n;
const MAX_LABEL_VALUES = 256n;

function domainOf({ low, high }: Interval, maxValues: bigint): Domain {
  const bounds = { ...(typeof low === 'bigint' && { low }), ...(typeof high === 'bigint' && { high }) };
  return {
    ...bounds,
    unary: typeof low === 'bigint' && typeof high === 'bigint' && low <= high && high - low < maxValues,
  };
}

/** The values of a variable that has few. */
export function valuesOf(name: string, domains: Domains): bigint[] {
  const { low = 0n, high = 0n, unary } = domains.get(name) ?? {};
  return unary ? Array.from({ length: Number(high - low) + 1 }, (_, i) => low + BigInt(i)) : [];
}

export function variablesOf(edges: readonly SystemEdge[]): string[] {
  const names = new Set<string>();
  for (const { guard, update } of edges) {
    conditionVariables(guard, names);
    for (const [name, term] of update) termVariables(term, names.add(name));
  }
  return [...names].filter((name) => !isChoice(name));
}

/** The cone of influence: for each node, the variables whose values there can reach a guard or a goal. */
export function coneOf(edges: readonly SystemEdge[], goals: readonly Goal[]): Map<number, Set<string>> {
  const exits = goals.map(({ from, guard }) => ({ from, to: from, guard, update: new Map() }));
  return relevantVariables([...edges, ...exits].map((edge) => ({ ...edge, blocked: [] })));
}

/** The domains hold at every node, and of what is read at `START`, so that one copy of a variable serves every edge. */
export function domainsOf({ edges, sorts }: System): Domains {
  const ranges = rangesOf(edges, variablesOf(edges), sorts);
  const computed = new Set(
    edges.flatMap(({ update }) =>
      [...update].flatMap(([name, term]) => (constantValue(term) === undefined ? name : [])),
    ),
  );
  const assigned = new Set(edges.flatMap(({ update }) => [...update.keys()]));
  const isLabel = (name: string): boolean =>
    sorts?.get(name)?.kind === 'enum' || (assigned.has(name) && !computed.has(name));
  return new Map(
    [...ranges].map(([name, range]) => [name, domainOf(range, isLabel(name) ? MAX_LABEL_VALUES : MAX_UNARY_VALUES)]),
  );
}

export function choiceDomains({ choices, guard }: Pick<Goal, 'choices' | 'guard'>): Domains {
  // A domain holds whichever edge is taken, so an empty one would block the others too.
  const box = narrowed(new Map(), guard);
  return new Map(choiceNames({ choices }).map((name) => [name, domainOf(box?.get(name) ?? ANY, MAX_UNARY_VALUES)]));
}

/** The finite variables to which the guard leaves one value. */
export function pinnedValues(guard: Condition, domains: Domains): Map<string, bigint> {
  const pinned = new Map<string, bigint>();
  for (const [name, range] of narrowed(new Map(), guard) ?? []) {
    const domain = domains.get(name);
    const values = domain?.unary ? meet(range, { low: domain.low!, high: domain.high! }) : ANY;
    if (values.low === values.high) pinned.set(name, BigInt(values.low));
  }
  return pinned;
}
