// What a recurrent set says of each location on its way. Reports show this; no verdict depends on it.

import { all, and, type Condition, conjuncts, isFalse, not, some, TRUE } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { isChoice } from '../../logic/relation.ts';
import { simplify } from '../../logic/simplify.ts';
import { substitute } from '../../logic/substitute.ts';
import { mentions } from '../../logic/variables.ts';
import type { Shortcuts } from './shortcuts.ts';
import { STEPS } from './summary.ts';
import type { Region } from './witness.ts';

interface Visit {
  readonly node: number;
  readonly condition: Condition;
}

/** Inside a move, a longer condition is cut short. That keeps it true. */
const MAX_INNER_CONJUNCTS = 12;

function aboutState(condition: Condition, most = MAX_INNER_CONJUNCTS): Condition {
  const hidden = (name: string): boolean => isChoice(name) || name === STEPS;
  return simplify(
    all(
      conjuncts(condition)
        .filter((part) => !mentions(part, hidden))
        .slice(0, most),
    ),
  );
}

/** What holds before each step of a shortcut that ends in a state meeting `after`. */
function visitsOf(shortcuts: Shortcuts, index: number, after: Condition): Visit[] {
  const shortcut = shortcuts.at(index);
  if (shortcut.kind === 'case') return visitsOf(shortcuts, shortcut.body, after);
  if (shortcut.kind === 'sequence') {
    const visits: Visit[] = [];
    for (const part of shortcut.parts.toReversed()) {
      visits.unshift(...visitsOf(shortcuts, part.shortcut, visits[0]?.condition ?? after));
    }
    return visits;
  }
  const { from, guard, update } = shortcuts.summary(index);
  const first = { node: from, condition: aboutState(and(guard, substitute(after, update))) };
  return shortcut.kind === 'edge' ? [first] : [first, ...visitsOf(shortcuts, shortcut.body, TRUE)];
}

/** The disjunction, without the conditions that plainly imply another. */
function union(conditions: readonly Condition[]): Condition {
  const implies = (a: Condition, b: Condition): boolean => isFalse(simplify(and(a, not(b))));
  let kept: Condition[] = [];
  for (const next of conditions) {
    if (!kept.some((other) => implies(next, other))) kept = [...kept.filter((other) => !implies(other, next)), next];
  }
  return simplify(some(kept));
}

export function conditionsByLocation(shortcuts: Shortcuts, regions: readonly Region[]): Map<string | null, Condition> {
  const visits = regions.flatMap(({ node, condition, moves }): Visit[] => [
    { node, condition: aboutState(condition, Infinity) },
    ...moves.flatMap((move) => visitsOf(shortcuts, move.shortcut, aboutState(regions[move.to]!.condition)).slice(1)),
  ]);
  const byLocation = groupBy(visits, (visit) => shortcuts.product.nodes[visit.node]!.location);
  return new Map([...byLocation].map(([location, group]) => [location, union(group.map((visit) => visit.condition))]));
}
