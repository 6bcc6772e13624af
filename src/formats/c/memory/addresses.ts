// A pointer is a number. Null and the addresses that integers are cast to are themselves. Objects and functions
// have negative addresses: consecutive within an array, its end included, and apart otherwise.

import type { FunctionSymbol } from '../parse/tree.ts';
import { bytesIn, type Type } from '../types/type.ts';
import type { Storage } from './storage.ts';

export const NULL = 0n;
/** Of a pointer that was never set, or whose object has ended. */
export const INVALID = -1n;
/** No address, but among a pointer's targets it stands for every one that is not negative. */
export const ANY_NUMBER = -2n;

/** What pointer arithmetic moves within: an array, or one object that is in none. */
export interface Region {
  /** The array, or the object. */
  readonly whole: Storage;
  readonly type: Type;
  readonly length: number;
  readonly base: bigint;
  element(index: number): Storage;
}

/** The index may be the region's length. */
export interface Position {
  readonly region: Region;
  readonly index: number;
}

/** In bytes from the start of the root. */
export function offsetOf({ region, index }: Position): number {
  return region.whole.offset / 8 + index * bytesIn(region.type);
}

export class Addresses {
  /** The roots that have an address. */
  readonly taken = new Set<Storage>();
  private readonly arrays = new Map<Storage, Region>();
  private readonly singles = new Map<Storage, Region>();
  private readonly positions = new Map<bigint, Position>();
  private readonly functions = new Map<bigint, FunctionSymbol>();
  private readonly entries = new Map<FunctionSymbol, bigint>();
  private lowest = ANY_NUMBER;

  elementsOf(whole: Storage): Region {
    if (!this.arrays.has(whole)) {
      const { type } = whole.part(0);
      this.arrays.set(whole, this.region({ whole, type, length: whole.count, element: (i) => whole.part(i) }));
    }
    return this.arrays.get(whole)!;
  }

  positionOf(whole: Storage): Position {
    if (whole.parent?.type.kind === 'array') return { region: this.elementsOf(whole.parent), index: whole.index };
    if (!this.singles.has(whole))
      this.singles.set(whole, this.region({ whole, type: whole.type, length: 1, element: () => whole }));
    return { region: this.singles.get(whole)!, index: 0 };
  }

  of(position: Position): bigint {
    const address = position.region.base + BigInt(position.index);
    this.positions.set(address, position);
    return address;
  }

  ofFunction(symbol: FunctionSymbol): bigint {
    if (!this.entries.has(symbol)) {
      this.entries.set(symbol, this.allocate(0));
      this.functions.set(this.lowest, symbol);
    }
    return this.entries.get(symbol)!;
  }

  positionAt(address: bigint): Position | undefined {
    return this.positions.get(address);
  }

  functionAt(address: bigint): FunctionSymbol | undefined {
    return this.functions.get(address);
  }

  /** As a trace shows it. */
  describe(address: bigint): string {
    if (address >= NULL) return address === NULL ? 'NULL' : `0x${address.toString(16)}`;
    const position = this.positions.get(address);
    if (position === undefined) return this.functions.get(address)?.name ?? 'invalid';
    const { region, index } = position;
    return region.element(index) === region.whole && index > 0
      ? `&${region.whole.name} + 1`
      : `&${region.element(index).name}`;
  }

  private region(shape: Omit<Region, 'base'>): Region {
    this.taken.add(shape.whole.root);
    return { ...shape, base: this.allocate(shape.length) };
  }

  private allocate(length: number): bigint {
    this.lowest -= BigInt(length + 1);
    return this.lowest;
  }
}
