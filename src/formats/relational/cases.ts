// Divides a relation into the cases that its author had in mind, such as one for each value of a program counter.

import {
  all,
  and,
  type Condition,
  conditionKey,
  conditionSize,
  conjuncts,
  disjuncts,
  not,
  some,
} from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { mentions } from '../../logic/variables.ts';
import { isImpossible } from './satisfy.ts';
import type { Types } from './types.ts';

interface Implication {
  readonly conjunct: Condition;
  readonly premise: Condition;
  readonly conclusion: Condition;
}

const MAX_PREMISES = 500;

/** Premises that exclude one another, as many as are found by trying the most specific first. */
function exclusive(groups: readonly Implication[][], types: Types): Implication[][] {
  const chosen: Implication[][] = [];
  const literals = (group: readonly Implication[]): number =>
    conjuncts(group[0]!.premise).reduce(
      (count, part) => count + (part.kind === '==' ? 2 : part.kind === 'or' ? 0 : 1),
      0,
    );
  for (const group of groups.toSorted((a, b) => literals(b) - literals(a))) {
    const taken = some(chosen.map(([first]) => first!.premise));
    if (isImpossible(and(group[0]!.premise, taken), types)) chosen.push(group);
  }
  return chosen;
}

/** Ways to write the relation as a disjunction of at most `most` cases. `isOpen` tells the next values. */
export function* divisions(
  relation: Condition,
  isOpen: (name: string) => boolean,
  types: Types,
  most: number,
): Generator<Condition[]> {
  const parts = conjuncts(relation);
  const open = parts.filter((part) => part.kind === 'or' && mentions(part, isOpen));
  const largest = open.toSorted((a, b) => conditionSize(b) - conditionSize(a))[0];
  if (largest === undefined) return;
  const alternatives = disjuncts(largest);
  if (alternatives.length <= most && alternatives.every((part) => mentions(part, isOpen))) {
    yield alternatives.map((alternative) => all(parts.map((part) => (part === largest ? alternative : part))));
  }
  const implications = open.flatMap((conjunct): Implication[] => {
    const sides = groupBy(disjuncts(conjunct), (part) => mentions(part, isOpen));
    return sides.has(false)
      ? [{ conjunct, premise: not(some(sides.get(false)!)), conclusion: some(sides.get(true)!) }]
      : [];
  });
  const groups = [...groupBy(implications, ({ premise }) => conditionKey(premise)).values()];
  const family = groups.length <= MAX_PREMISES ? exclusive(groups, types) : [];
  if (family.length < 2 || family.length >= most) return;
  const used = new Set(family.flat().map(({ conjunct }) => conjunct));
  const rest = all(parts.filter((part) => !used.has(part)));
  const otherwise = not(some(family.map(([first]) => first!.premise)));
  yield [
    ...family.map((group) => all([group[0]!.premise, ...group.map(({ conclusion }) => conclusion), rest])),
    ...(isImpossible(otherwise, types) ? [] : [and(otherwise, rest)]),
  ];
}
