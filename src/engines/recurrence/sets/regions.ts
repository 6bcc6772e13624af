import type { Work } from '../../../analysis/meter.ts';
import { unfairRuns } from '../../../kernel/counterexample/recurrent.ts';
import { Shortcuts } from '../../../kernel/counterexample/shortcuts.ts';
import { all, and, type Condition, comparisons, conditionKey, conjuncts, not, some } from '../../../logic/condition.ts';
import { evaluate } from '../../../logic/evaluate.ts';
import { abs } from '../../../logic/integer.ts';
import { simplify } from '../../../logic/simplify.ts';
import { substitute } from '../../../logic/substitute.ts';
import { conditionVariables } from '../../../logic/variables.ts';
import { ShortcutList } from '../evidence.ts';
import type { Recurrence, Region } from '../path.ts';
import { completed, type Refuter } from '../refuter.ts';

const PROOF_COST = 100_000;

/** The states of the region from which no move lands in its target. */
export function leaks(regions: readonly Region[], { condition, moves }: Region): Condition {
  const landings = moves.map(({ block, to }) =>
    and(block.guard, substitute(simplify(regions[to]!.condition), block.update)),
  );
  return and(condition, not(some(landings)));
}

/** A measure that is low for a condition with few monomials and small numbers. */
function complexity(condition: Condition): number {
  const monomials = comparisons(condition).flatMap((atom) => atom.term);
  const bits = monomials.reduce((total, { coefficient }) => total + abs(coefficient).toString(2).length, 0);
  return bits + 4 * monomials.reduce((total, { factors }) => total + factors.length, 0);
}

/** The conjuncts that the guard of every move has too. A closed set cannot do without them. */
function guarding({ condition, moves }: Region): Condition[] {
  const guards = moves.map(({ block }) => new Set(conjuncts(block.guard).map(conditionKey)));
  return conjuncts(condition).filter((part) => guards.every((guard) => guard.has(conditionKey(part))));
}

/** Starts from the guards, and restores the simplest conjunct that stops a leak until there is none. */
function* necessaryPart(refuter: Refuter, full: readonly Region[]): Work<Region[] | undefined> {
  const regions = full.map((region) => ({ ...region, condition: all(guarding(region)) }));
  const pending = new Set(regions.keys());
  for (const index of pending) {
    pending.delete(index);
    const leak = yield* refuter.solve(leaks(regions, regions[index]!));
    if (leak === 'unsat') continue;
    if (leak === 'unknown') return undefined;
    const state = completed(leak, conditionVariables(full[index]!.condition));
    const [plug] = conjuncts(full[index]!.condition)
      .filter((part) => !evaluate(part, state))
      .sort((a, b) => complexity(a) - complexity(b));
    if (plug === undefined) return undefined;
    regions[index]!.condition = and(regions[index]!.condition, plug);
    pending.add(index);
    for (const [other, { moves }] of regions.entries()) if (moves.some(({ to }) => to === index)) pending.add(other);
  }
  return regions;
}

function* withoutSpareConjuncts(refuter: Refuter, set: readonly Region[]): Work<readonly Region[]> {
  let regions = set.map((region) => ({ ...region, condition: simplify(region.condition) }));
  for (const [index, region] of [...regions].entries()) {
    const needed = new Set(guarding(region));
    const spare = conjuncts(region.condition).filter((part) => !needed.has(part));
    for (const part of spare.sort((a, b) => complexity(b) - complexity(a))) {
      const condition = all(conjuncts(regions[index]!.condition).filter((other) => other !== part));
      const wider = regions.with(index, { ...region, condition });
      if ((yield* refuter.solve(leaks(wider, wider[index]!))) === 'unsat') regions = wider;
    }
  }
  return regions;
}

/** The regions with a proof that every run through them is fair, if one is found. */
export function* withFairness(refuter: Refuter, set: readonly Region[]): Work<Recurrence | undefined> {
  const regions = set.map((region) => ({ ...region, condition: simplify(region.condition) }));
  const { task, solver, prove } = refuter.setting;
  const list = new ShortcutList();
  const evidence = list.regions({ regions });
  const { product } = refuter.graph;
  // The kernel takes an edge with an inexact guard only from a concrete state.
  if (list.shortcuts.some((shortcut) => shortcut.kind === 'edge' && product.edges[shortcut.edge]!.unchecked.length > 0))
    return undefined;
  const problem = unfairRuns(new Shortcuts(task.model, product, list.shortcuts, solver), evidence);
  if (problem.edges.length === 0) return { kind: 'recurrent-set', regions };
  const fairness = yield* prove(problem, solver);
  yield* refuter.spend(PROOF_COST);
  return fairness && { kind: 'recurrent-set', regions, fairness };
}

/** The closed set with as few conjuncts as it needs to stay closed. */
export function* widened(refuter: Refuter, regions: readonly Region[]): Work<readonly Region[]> {
  return yield* withoutSpareConjuncts(refuter, (yield* necessaryPart(refuter, regions)) ?? regions);
}
