// Bounds that each variable keeps at every node, by interval analysis of the updates.

import { relevantVariables } from '../../kernel/proof/compress.ts';
import { START } from '../../kernel/proof/problem.ts';
import { all, type Condition, compare, conjuncts, isComparison } from '../../logic/condition.ts';
import { choiceNames, isChoice } from '../../logic/relation.ts';
import { type Memo, memoized } from '../../logic/sharing.ts';
import {
  constant,
  constantPart,
  constantValue,
  type Factor,
  type Term,
  variable,
  withoutConstant,
} from '../../logic/term.ts';
import { conditionVariables, termVariables } from '../../logic/variables.ts';
import type { Domain } from '../../smt/scope.ts';
import type { Goal, System, SystemEdge } from './system.ts';

export type Domains = ReadonlyMap<string, Domain>;

/** A variable with more values than this stays an integer in the solver, unless it is only ever set to constants. */
const MAX_UNARY_VALUES = 12n;
const MAX_LABEL_VALUES = 256n;
/** A bound that has moved this often is dropped. */
const MAX_MOVES = 3;

type Bound = bigint | undefined;
const least = (a: Bound, b: Bound): Bound => (a === undefined || b === undefined ? undefined : a < b ? a : b);
const most = (a: Bound, b: Bound): Bound => (a === undefined || b === undefined ? undefined : a > b ? a : b);
const plus = (a: Bound, b: Bound, times: bigint): Bound =>
  a === undefined || b === undefined ? undefined : a + b * times;

function join(a: Domain, b: Domain): Domain {
  return { low: least(a.low, b.low), high: most(a.high, b.high) };
}

function meet(a: Domain = {}, b: Domain = {}): Domain {
  return { low: most(a.low, b.low) ?? a.low ?? b.low, high: least(a.high, b.high) ?? a.high ?? b.high };
}

/** What the conjuncts say of single variables. */
function boundsIn(guard: Condition): Map<string, Domain> {
  const bounds = new Map<string, Domain>();
  for (const part of conjuncts(guard)) {
    if (!isComparison(part) || part.kind === '!=') continue;
    const [only, ...others] = withoutConstant(part.term);
    if (others.length > 0 || only!.key !== only!.factors[0]) continue;
    const value = -constantPart(part.term) * only!.coefficient;
    const bound =
      part.kind === '==' ? { low: value, high: value } : only!.coefficient > 0n ? { low: value } : { high: value };
    bounds.set(only!.key, meet(bounds.get(only!.key), bound));
  }
  return bounds;
}

function factorRange(factor: Factor, rangeOf: (name: string) => Domain, memo: Memo): Domain {
  if (typeof factor === 'string') return rangeOf(factor);
  if (factor.operator !== '?') {
    const modulus = factor.operator === '%' ? (constantValue(factor.divisor) ?? 0n) : 0n;
    if (modulus <= 0n) return {};
    return {
      low: (termRange(factor.dividend, rangeOf, memo).low ?? -1n) >= 0n ? 0n : 1n - modulus,
      high: modulus - 1n,
    };
  }
  return memoized(memo, factor.key, () =>
    join(termRange(factor.whenTrue, rangeOf, memo), termRange(factor.whenFalse, rangeOf, memo)),
  );
}

function termRange(term: Term, rangeOf: (name: string) => Domain, memo: Memo): Domain {
  let [low, high]: Bound[] = [constantPart(term), constantPart(term)];
  for (const { coefficient, factors } of withoutConstant(term)) {
    const range = factors.length === 1 ? factorRange(factors[0]!, rangeOf, memo) : {};
    low = plus(low, coefficient > 0n ? range.low : range.high, coefficient);
    high = plus(high, coefficient > 0n ? range.high : range.low, coefficient);
  }
  return { low, high };
}

function encoded({ low, high }: Domain, maxValues: bigint): Domain {
  return { low, high, unary: low !== undefined && high !== undefined && low <= high && high - low < maxValues };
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

/** They also cover the values at `START` that matter, so that one copy of a variable serves every edge. */
export function domainsOf({ edges, sorts }: System): Domains {
  const guards = new Map(edges.map((edge) => [edge, boundsIn(edge.guard)]));
  const domains = new Map<string, Domain>();
  const names = variablesOf(edges);
  const moves = new Map<string, number>();
  let changed = true;
  const include = (name: string, range: Domain): void => {
    const old = domains.get(name);
    const joined = meet(join(old ?? range, range), sorts?.get(name));
    if (old !== undefined && old.low === joined.low && old.high === joined.high) return;
    domains.set(name, joined);
    changed = true;
  };
  for (const edge of edges.filter(({ from }) => from === START)) {
    const read = [...edge.update.values()].reduce(
      (found, term) => termVariables(term, found),
      conditionVariables(edge.guard),
    );
    for (const name of names)
      if (read.has(name) || !edge.update.has(name)) include(name, guards.get(edge)!.get(name) ?? {});
  }
  for (changed = true; changed; ) {
    changed = false;
    const before = new Map(domains);
    for (const edge of edges) {
      const [bounds, memo] = [guards.get(edge)!, new Map()];
      const rangeOf = (name: string): Domain => meet(bounds.get(name), before.get(name));
      if (edge.from === START || moves.size > 0) {
        for (const [name, term] of edge.update) include(name, termRange(term, rangeOf, memo));
      }
    }
    changed ||= moves.size === 0 && domains.size > 0;
    for (const [name, { low, high }] of domains) {
      const old = before.get(name);
      if (moves.has(name) && old?.low === low && old?.high === high) continue;
      moves.set(name, (moves.get(name) ?? -1) + 1);
      if (moves.get(name)! <= MAX_MOVES) continue;
      const widened = { low: old?.low === low ? low : undefined, high: old?.high === high ? high : undefined };
      domains.set(name, meet(widened, sorts?.get(name)));
    }
  }
  const computed = new Set(
    edges.flatMap(({ update }) =>
      [...update].flatMap(([name, term]) => (constantValue(term) === undefined ? name : [])),
    ),
  );
  const assigned = new Set(edges.flatMap(({ update }) => [...update.keys()]));
  const isLabel = (name: string): boolean =>
    sorts?.get(name)?.kind === 'enum' || (assigned.has(name) && !computed.has(name));
  return new Map(
    [...domains].map(([name, range]) => [name, encoded(range, isLabel(name) ? MAX_LABEL_VALUES : MAX_UNARY_VALUES)]),
  );
}

export function choiceDomains({ choices, guard }: Pick<Goal, 'choices' | 'guard'>): Domains {
  const bounds = boundsIn(guard);
  const names = choiceNames({ choices });
  // A domain holds whichever edge is taken, so an empty one would block the others too.
  const domainOf = ({ low, high }: Domain = {}): Domain =>
    low !== undefined && high !== undefined && low > high ? {} : { low, high };
  return new Map(names.map((name) => [name, encoded(domainOf(bounds.get(name)), MAX_UNARY_VALUES)]));
}

/** The finite variables to which the conjuncts leave one value. */
export function pinnedValues(guard: Condition, domains: Domains): Map<string, bigint> {
  const pinned = new Map<string, bigint>();
  for (const [name, bound] of boundsIn(guard)) {
    const { low, high } = meet(bound, domains.get(name));
    if (domains.get(name)?.unary && low === high) pinned.set(name, low!);
  }
  return pinned;
}

export function inDomain(name: string, { low, high }: Domain = {}): Condition {
  return all([
    ...(low === undefined ? [] : [compare(variable(name), '>=', constant(low))]),
    ...(high === undefined ? [] : [compare(variable(name), '<=', constant(high))]),
  ]);
}
