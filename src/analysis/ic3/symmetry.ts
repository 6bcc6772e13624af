// The copies of a process, told by the indices in the names of variables. They need not be alike: each image of a
// lemma is checked.

import { groupBy } from '../../logic/graph.ts';
import { substitute } from '../../logic/substitute.ts';
import { type Substitution, variable } from '../../logic/term.ts';
import { type Cube, conditionsOf, type Literals } from './cube.ts';

const INDEX = /\[(\d+)\]/g;
const MAX_COPIES = 16;

/** The renamings that move each index on by the same amount, in the arrays of the commonest length. */
function rotationsOf(names: readonly string[]): Substitution[] {
  const families = groupBy(names, (name) => name.replace(INDEX, '[]'));
  const lengthOf = (family: readonly string[]): number =>
    1 + Math.max(0, ...family.flatMap((name) => [...name.matchAll(INDEX)].map(([, index]) => Number(index))));
  const byLength = [...groupBy(families.values(), lengthOf)].filter(([length]) => length > 1 && length <= MAX_COPIES);
  const [length = 1, members = []] = byLength.sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
  const known = new Set(names);
  return Array.from({ length: length - 1 }, (_, i) => {
    const moved = (name: string): string => name.replace(INDEX, (_, index) => `[${(Number(index) + i + 1) % length}]`);
    return new Map(members.flat().flatMap((name) => (known.has(moved(name)) ? [[name, variable(moved(name))]] : [])));
  });
}

export class Symmetry {
  private readonly rotations: readonly Substitution[];

  constructor(
    names: readonly string[],
    private readonly literals: Literals,
  ) {
    this.rotations = rotationsOf(names);
  }

  images(cube: Cube): Cube[] {
    return this.rotations.map((rotation) =>
      this.literals.cube(conditionsOf(cube).map((part) => substitute(part, rotation))),
    );
  }
}
