// One state stands for all that are permutations of it. Any permutation would be sound: the members are sorted by a hash
// of what the state says of each, only so that permutations of one state mostly get the same representative.

import type { Store } from '../store.ts';
import { type Element, type Group, imageOf, valueImage } from './group.ts';

function mix(hash: number, value: number): number {
  const bits = Math.imul(hash ^ value, 0x9e3779b1);
  return Math.imul(bits ^ (bits >>> 15), 0x85ebca6b) ^ (bits >>> 13);
}

export class Representatives {
  /** The one that the last call applied. */
  readonly permutation: number[];
  /** By slot: the variable, if it is permuted, and a hash of its table and of which of its indices are equal. */
  private readonly elements: (Element | undefined)[];
  private readonly seeds: Int32Array;
  /** The state in the draft. Most of a large one is 0, so only the first `count` of the slots in `active` are looked at. */
  private readonly values: Float64Array;
  private readonly active: Int32Array;
  private count = 0;
  private readonly hashes: Int32Array;
  private readonly previous: Int32Array;
  private readonly order: Int32Array;

  constructor(
    private readonly group: Group,
    private readonly store: Store,
  ) {
    const { identity, variables, model } = group;
    const slots = model.variables.length + 1;
    this.elements = Array.from({ length: slots }, () => undefined);
    this.seeds = new Int32Array(slots);
    for (const variable of variables) {
      const { number, table, members } = variable;
      this.elements[number] = variable;
      this.seeds[number] = members.reduce((seed, member) => mix(seed, members.indexOf(member)), mix(1, table[0]!));
    }
    this.values = new Float64Array(slots);
    this.active = new Int32Array(slots);
    this.permutation = [...identity];
    this.hashes = new Int32Array(identity.length);
    this.previous = new Int32Array(identity.length);
    this.order = new Int32Array(identity.length);
  }

  private isActive(slot: number, value: number): boolean {
    const element = this.elements[slot];
    return element !== undefined && (value !== 0 || element.holds !== undefined);
  }

  /** Takes the state from which the next drafts will differ. */
  startFrom(values: Float64Array): void {
    this.count = 0;
    for (let slot = 0; slot < this.values.length; slot++) {
      this.values[slot] = values[slot]!;
      if (this.isActive(slot, values[slot]!)) this.active[this.count++] = slot;
    }
  }

  /**
   * Replaces the store's draft by a permutation of it. The draft is `source`, which `startFrom` was last given, with
   * `results` in `slots`. False if it has a value that the symmetry does not list.
   */
  replaceDraft(source: Float64Array, slots: readonly number[], results: Float64Array): boolean {
    const { values, active, count } = this;
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i]!;
      if (!this.isActive(slot, values[slot]!) && this.isActive(slot, results[i]!)) active[this.count++] = slot;
      values[slot] = results[i]!;
    }
    const isListed = this.choosePermutation();
    if (isListed) this.permute();
    for (let i = 0; i < slots.length; i++) values[slots[i]!] = source[slots[i]!]!;
    this.count = count;
    return isListed;
  }

  /** For a step that changes nothing. */
  keep(): void {
    for (let member = 0; member < this.permutation.length; member++) this.permutation[member] = member;
  }

  private choosePermutation(): boolean {
    const { hashes, previous, order, permutation } = this;
    for (let i = 0; i < hashes.length; i++) hashes[i] = previous[i] = 0;
    const relations = this.addHashes(1);
    if (this.sort() && relations > 0) {
      for (let i = 0; i < hashes.length; i++) previous[i] = hashes[i]!;
      this.addHashes(2);
      this.sort();
    }
    for (let at = 0; at < order.length; at++) permutation[order[at]!] = at;
    return relations >= 0;
  }

  /**
   * Adds to each member's hash what the variables that name at least so many members say of it, and of the others.
   * Returns how many name several, or -1 if a value is not listed.
   */
  private addHashes(least: number): number {
    const { values, hashes, previous, active, elements, seeds } = this;
    let relations = 0;
    for (let i = 0; i < this.count; i++) {
      const slot = active[i]!;
      const { members, holds } = elements[slot]!;
      const value = values[slot]!;
      const index = holds === undefined ? 0 : holds.values.indexOf(value);
      if (index < 0) return -1;
      const held = holds !== undefined && index < holds.size ? holds.first + index : -1;
      const named = held < 0 ? members.length : members.length + 1;
      if (named < least || (value === 0 && holds === undefined)) continue;
      if (named > 1) relations++;
      let hash = held < 0 ? mix(seeds[slot]!, value | 0) : mix(~seeds[slot]!, previous[held]!);
      for (let k = 0; k < members.length; k++) hash = mix(hash, members[k] === held ? 1 : previous[members[k]!]!);
      for (let k = 0; k < members.length; k++) hashes[members[k]!]! += Math.imul(hash, 2 * k + 3);
      if (held >= 0) hashes[held]! += hash;
    }
    return relations;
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

  /** Clears each active slot, and then writes its value to its image. */
  private permute(): void {
    const { store, values, active, elements, permutation, count } = this;
    let first = 0;
    while (first < permutation.length && permutation[first] === first) first++;
    if (first === permutation.length) return;
    for (let i = 0; i < count; i++) store.write(active[i]!, 0);
    for (let i = 0; i < count; i++) {
      const element = elements[active[i]!]!;
      store.write(imageOf(element, permutation), valueImage(element, values[active[i]!]!, permutation));
    }
  }
}
