// Variable packing (Blanchet et al., PLDI 2003): relate only a few variables at a time.

import type { Edge } from '../../../kernel/proof/problem.ts';
import { comparisons } from '../../../logic/condition.ts';
import { groupBy } from '../../../logic/graph.ts';
import { isChoice } from '../../../logic/relation.ts';
import { coefficientOf } from '../../../logic/term.ts';
import { termVariables } from '../../../logic/variables.ts';

const MAX_PACKS = 24;

/** The sets of variables that one comparison or assignment of the edge relates, directly or through a choice. */
function groupsOf(edge: Edge): string[][] {
  const direct = [
    ...comparisons(edge.guard).map(({ term }) => [...termVariables(term)]),
    ...[...edge.update].map(([name, term]) => [...termVariables(term, new Set([name]))]),
  ];
  const uses = direct.flatMap((group) => group.filter(isChoice).map((choice) => ({ choice, group })));
  const linked = [...groupBy(uses, (use) => use.choice).values()].map((same) => same.flatMap((use) => use.group));
  return [...direct, ...linked].map((group) => [...new Set(group.filter((name) => !isChoice(name)))]);
}

/** Counters that move together are related, though no statement mentions both. */
function countersOf(edge: Edge): string[] {
  return [...edge.update].filter(([name, term]) => coefficientOf(term, name) !== 0n).map(([name]) => name);
}

/**
 * Sets of variables, the most useful first, of which at most `size` are relevant at any one node.
 * Each grows from what a live edge tests or counts, through the statements that mention its members.
 */
export function packsOf(
  edges: readonly Edge[],
  relevant: ReadonlyMap<number, ReadonlySet<string>>,
  size: number,
): Set<string>[] {
  const uses = [...relevant].flatMap(([node, names]) => [...names].map((name) => ({ name, node })));
  const usesOf = groupBy(uses, (use) => use.name);
  if ([...relevant.values()].every((names) => names.size <= size)) return [new Set(usesOf.keys())];

  const ordered = [...edges.filter((edge) => edge.live), ...edges.filter((edge) => !edge.live)];
  const listed = [...ordered.flatMap(groupsOf), ...ordered.map(countersOf)].filter((group) => group.length > 1);
  const groups = [...new Map(listed.map((group) => [group.toSorted().join('\n'), group])).values()];
  const memberships = groupBy(
    groups.flatMap((group) => group.map((name) => ({ name, group }))),
    (membership) => membership.name,
  );
  const grow = (seed: readonly string[]): Set<string> => {
    const [pack, load] = [new Set<string>(), new Map<number, number>()];
    const admit = (name: string): void => {
      const places = usesOf.get(name) ?? [];
      if (pack.has(name) || places.some(({ node }) => load.get(node) === size)) return;
      pack.add(name);
      for (const { node } of places) load.set(node, (load.get(node) ?? 0) + 1);
    };
    seed.forEach(admit);
    for (const name of pack) for (const { group } of memberships.get(name) ?? []) group.forEach(admit);
    return pack;
  };
  const packs: Set<string>[] = [];
  for (const seed of groups) {
    if (packs.length === MAX_PACKS) break;
    if (seed.length <= size && !packs.some((pack) => seed.every((name) => pack.has(name)))) packs.push(grow(seed));
  }
  return packs;
}
