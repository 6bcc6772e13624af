// Copies of a process mostly need the same lemmas, with the indices exchanged.

import { type Edge, type Problem, START } from '../kernel/proof/problem.ts';
import { type Condition, conditionKey, isComparison } from '../logic/condition.ts';
import { evaluateTerm } from '../logic/evaluate.ts';
import { groupBy } from '../logic/graph.ts';
import { substituteRelation } from '../logic/relation.ts';
import { substitute } from '../logic/substitute.ts';
import { type Substitution, termKey, type Valuation, variable } from '../logic/term.ts';

import { arrayOf, indicesIn, reindexed } from './indices.ts';

const FEW_IMAGES = 60;

/** A key that is the same for conditions that differ only in the order of their parts. */
export function orderlessKey(condition: Condition): string {
  if (isComparison(condition)) return conditionKey(condition);
  return `${condition.kind}(${condition.parts.map(orderlessKey).sort().join('\n')})`;
}

/** An exchange of the first two indices and a rotation of all, which generate every permutation. Arrays of other lengths stay. */
export function symmetriesOf(names: readonly string[]): Substitution[] {
  const [lengths, known] = [new Map<string, number>(), new Set(names)];
  for (const name of names) {
    for (const index of indicesIn(name)) {
      lengths.set(arrayOf(name), Math.max(lengths.get(arrayOf(name)) ?? 0, index + 1));
    }
  }
  return [...new Set(lengths.values())].flatMap((length) => {
    const arrays = names.filter((name) => lengths.get(arrayOf(name)) === length);
    const permutations = length < 2 ? [] : [(i: number) => (i < 2 ? 1 - i : i), (i: number) => (i + 1) % length];
    return permutations.map((permute) => {
      const images = arrays.map((name) => [name, reindexed(name, permute)] as const);
      return new Map(images.flatMap(([name, image]) => (known.has(image) ? [[name, variable(image)]] : [])));
    });
  });
}

export interface Image {
  readonly condition: Condition;
  /** A state in which the original has the truth that the image has in this one. */
  readonly back: (state: Valuation) => Valuation;
}

/** The condition and its images, or it alone if they are many, and more than there are pairs of indices. */
export function orbitOf(condition: Condition, symmetries: readonly Substitution[]): Image[] {
  const own: Image = { condition, back: (state) => state };
  const orbit = new Map([[orderlessKey(condition), own]]);
  const length = new Set(symmetries.flatMap((symmetry) => [...symmetry.keys()].flatMap(indicesIn))).size;
  for (const member of orbit.values()) {
    for (const symmetry of symmetries) {
      const image = substitute(member.condition, symmetry);
      const back = (state: Valuation): Valuation =>
        member.back(
          new Map([...state, ...[...symmetry].map(([name, term]) => [name, evaluateTerm(term, state)] as const)]),
        );
      if (!orbit.has(orderlessKey(image))) orbit.set(orderlessKey(image), { condition: image, back });
    }
    if (orbit.size > Math.max(FEW_IMAGES, length * (length - 1))) return [own];
  }
  return [...orbit.values()];
}

/**
 * A node with a loop for each transition, if the symmetries map these loops and the initial states to themselves.
 * The image of an invariant that names no node is then one too.
 */
export function symmetricNode({ edges }: Problem, symmetries: readonly Substitution[]): number | undefined {
  const keyOf = (edge: Edge, symmetry: Substitution): string => {
    const { guard, update } = substituteRelation(edge, symmetry);
    const assignments = [...update].map(
      ([name, term]) => `${termKey(symmetry.get(name) ?? variable(name))}\n${termKey(term)}`,
    );
    return [orderlessKey(guard), ...assignments.sort()].join('\n');
  };
  const isClosed = (group: readonly Edge[]): boolean => {
    const keys = new Set(group.map((edge) => keyOf(edge, new Map())));
    return symmetries.every((symmetry) => group.every((edge) => keys.has(keyOf(edge, symmetry))));
  };
  const steps = edges.filter(({ from, update }) => from !== START && update.size > 0);
  const count = (group: readonly Edge[]): number => new Set(group.map(({ origins }) => origins[0])).size;
  const loops = groupBy(
    steps.filter(({ from, to }) => from === to),
    ({ from }) => from,
  );
  if (symmetries.length === 0 || !isClosed(edges.filter(({ from }) => from === START))) return undefined;
  return [...loops].find(([, group]) => count(group) === count(steps) && isClosed(group))?.[0];
}
