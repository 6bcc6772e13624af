// What each pointer may hold. The program is translated again until no set grows, so the last translation has
// followed every assignment with all that it may assign. Order plays no part, but each inlined call has its own sets.

import { MAX_C_CELLS } from '../../../syntax/limits.ts';
import type { Expression, FunctionSymbol } from '../parse/tree.ts';
import type { Place } from '../place.ts';
import { type Addresses, ANY_NUMBER, NULL } from './addresses.ts';
import type { Storage } from './storage.ts';

export type TargetSets = Map<Storage, Set<bigint>>;

/** One inlined copy of a function. */
export class Activation {
  /** Of its automatic variables and temporaries. */
  readonly sets: TargetSets = new Map();
  readonly allocations = new Map<Expression, Storage>();
  /** Its variable arguments, if it reads them. */
  rest: Storage | undefined;
  private readonly calls = new Map<Expression, Map<FunctionSymbol, Activation>>();

  constructor(
    readonly symbol: FunctionSymbol,
    readonly call?: Place,
  ) {}

  calling(call: Expression, symbol: FunctionSymbol): Activation {
    const callees = this.calls.get(call) ?? new Map<FunctionSymbol, Activation>();
    if (!callees.has(symbol)) this.calls.set(call, callees.set(symbol, new Activation(symbol, call.at)));
    return callees.get(symbol)!;
  }
}

/** From these rounds on, a pointer that still gains an element gains its array, and one that gains a number, all. */
const WIDENS_ARRAYS = 2;
const WIDENS_NUMBERS = 6;

export class Targets {
  /** Of objects that outlast a call. */
  readonly sets: TargetSets = new Map();
  /** Over all inlined copies. */
  readonly ever: TargetSets = new Map();
  round = 0;
  hasGrown = false;

  constructor(private readonly addresses: Addresses) {}

  add(sets: TargetSets, cell: Storage, targets: Iterable<bigint>): void {
    for (const table of [sets, this.ever]) if (!table.has(cell)) table.set(cell, new Set());
    const [own, ever] = [sets.get(cell)!, this.ever.get(cell)!];
    for (const target of [...targets]) {
      if (own.has(target) || (target > NULL && own.has(ANY_NUMBER))) continue;
      this.hasGrown = true;
      for (const address of this.widened(target)) {
        own.add(address);
        ever.add(address);
      }
    }
  }

  private widened(target: bigint): bigint[] {
    if (target > NULL && this.round >= WIDENS_NUMBERS) return [ANY_NUMBER];
    const region = this.addresses.positionAt(target)?.region;
    if (region === undefined || region.length === 1 || this.round < WIDENS_ARRAYS || region.length > MAX_C_CELLS)
      return [target];
    return Array.from({ length: region.length + 1 }, (_, index) => this.addresses.of({ region, index }));
  }
}
