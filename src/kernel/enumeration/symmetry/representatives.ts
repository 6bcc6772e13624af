// One state stands for all that are permutations of it. Any permutation would be sound: the members are sorted by a hash
// of what the state says of each, only so that permutations of one state mostly get the same representative.

import type { Store } from '../store.ts';
import type { Element, Group } from './group.ts';

function mix(hash: number, value: number): number {
  const bits = Math.imul(hash ^ value, 0x9e3779b1);
  return Math.imul(bits ^ (bits >>> 15), 0x85ebca6b) ^ (bits >>> 13);
}

/** With a hash of its table, and of which of its indices are equal. */
type Seeded = Element & { readonly seed: number };

export class Representatives {
  /** The one that the last call applied. */
  readonly permutation: number[];
  private readonly all: readonly Seeded[];
  /** Those that relate two or more members. */
  private readonly relations: readonly Seeded[];
  private readonly values: Float64Array;
  private readonly image: Float64Array;
  private readonly hashes: Int32Array;
  private readonly previous: Int32Array;
  private readonly order: Int32Array;

  constructor(
    private readonly group: Group,
    private readonly store: Store,
  ) {
    const { identity, variables, model } = group;
    this.all = variables.map((variable) => {
      const { table, members } = variable;
      return {
        ...variable,
        seed: members.reduce((seed, member) => mix(seed, members.indexOf(member)), mix(1, table[0]!)),
      };
    });
    this.relations = this.all.filter(({ members, holds }) => members.length + Number(holds !== undefined) > 1);
    this.values = new Float64Array(model.variables.length + 1);
    this.image = new Float64Array(model.variables.length + 1);
    this.permutation = [...identity];
    this.hashes = new Int32Array(identity.length);
    this.previous = new Int32Array(identity.length);
    this.order = new Int32Array(identity.length);
  }

  /** Adds to each member's hash what some variables say of it, and of the members with which they relate it. */
  private addHashes(variables: readonly Seeded[]): boolean {
    const { values, hashes, previous } = this;
    for (let i = 0; i < variables.length; i++) {
      const { number, members, holds, seed } = variables[i]!;
      const value = values[number]!;
      if (value === 0 && holds === undefined) continue;
      const index = holds === undefined ? 0 : holds.values.indexOf(value);
      // The symmetry was checked only for the values that it lists.
      if (index < 0) return false;
      const held = holds !== undefined && index < holds.size ? holds.first + index : -1;
      let hash = held < 0 ? mix(seed, value | 0) : mix(~seed, previous[held]!);
      for (let k = 0; k < members.length; k++) hash = mix(hash, members[k] === held ? 1 : previous[members[k]!]!);
      for (let k = 0; k < members.length; k++) hashes[members[k]!]! += mix(hash, k);
      if (held >= 0) hashes[held]! += mix(hash, -1);
    }
    return true;
  }

  /** Sorts each family by insertion, which keeps equals in their order. Returns whether there are any. */
  private sort(): boolean {
    const { hashes, order } = this;
    const { firsts, sizes } = this.group;
    let hasTies = false;
    for (let family = 0; family < sizes.length; family++) {
      const first = firsts[family]!;
      for (let member = first; member < first + sizes[family]!; member++) {
        let at = member;
        for (; at > first && hashes[order[at - 1]!]! > hashes[member]!; at--) order[at] = order[at - 1]!;
        order[at] = member;
        hasTies ||= at > first && hashes[order[at - 1]!] === hashes[member];
      }
    }
    return hasTies;
  }

  /** Replaces the store's draft by a permutation of it. False if it has a value that the symmetry does not list. */
  replaceDraft(): boolean {
    const { store, values, image, hashes, previous, order, permutation, all } = this;
    store.layout.read(store.layout.draft, 0, values);
    for (let i = 0; i < hashes.length; i++) hashes[i] = previous[i] = 0;
    if (!this.addHashes(all)) return false;
    if (this.sort() && this.relations.length > 0) {
      for (let i = 0; i < hashes.length; i++) previous[i] = hashes[i]!;
      this.addHashes(this.relations);
      this.sort();
    }
    let isMoved = false;
    for (let at = 0; at < order.length; at++) {
      permutation[order[at]!] = at;
      isMoved ||= order[at] !== at;
    }
    if (!isMoved) return true;
    this.group.permute(values, permutation, image);
    for (let i = 0; i < all.length; i++) {
      const slot = all[i]!.number;
      if (image[slot] !== values[slot]) store.write(slot, image[slot]!);
    }
    return true;
  }
}
