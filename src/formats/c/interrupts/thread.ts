import type { Substitution } from '../../../logic/term.ts';
import type { Access } from '../../../model/model.ts';
import type { Span } from '../../../syntax/source.ts';
import type { Point } from '../lower/graph.ts';
import type { Activation } from '../memory/targets.ts';
import type { FunctionSymbol } from '../parse/tree.ts';
import type { Place } from '../place.ts';

export function looksLikeHandler({ name, isInterrupt }: FunctionSymbol): boolean {
  return isInterrupt === true || /_(IRQHandler|vect)$/.test(name);
}

/** The entry function or a handler, with all that it calls. It lasts from one round of translation to the next. */
export class Thread {
  /** The variables that it reads and writes, as far as the rounds have found them. */
  readonly reads = new Set<string>();
  readonly writes = new Set<string>();
  /** The functions that it calls by name. */
  readonly calls = new Set<FunctionSymbol>();
  /** Those that can interrupt it. */
  readonly higher: Thread[] = [];
  private readonly keys = new Map<Activation, Map<Place, Map<string, object>>>();

  constructor(
    readonly activation: Activation,
    readonly priority: number,
    readonly isFair: boolean,
  ) {}

  get name(): string {
    return this.activation.symbol.name;
  }

  /** Whether a handler may change the variable between two of its steps. */
  sees(name: string): boolean {
    return this.higher.some(({ writes }) => writes.has(name));
  }

  /** Whether a handler may use the variable between two of its steps. */
  shares(name: string): boolean {
    return this.higher.some(({ reads, writes }) => reads.has(name) || writes.has(name));
  }

  /** An object that is the same in every round, for one purpose at one place of one inlined call. */
  keyOf(activation: Activation, at: Place, purpose: string): object {
    const places = this.keys.get(activation) ?? new Map<Place, Map<string, object>>();
    const purposes = places.get(at) ?? new Map<string, object>();
    this.keys.set(activation, places.set(at, purposes));
    if (!purposes.has(purpose)) purposes.set(purpose, {});
    return purposes.get(purpose)!;
  }
}

/** A read of what a handler may change, into temporaries. */
export interface SharedRead {
  readonly at: Place;
  readonly span: Span;
  readonly function: string;
  readonly access: Access;
  /** The variables that are read as neither `volatile` nor atomic. */
  readonly unprotected: readonly string[];
  readonly whole: Substitution;
  /** If it tears: for each order of the words, the steps that follow `whole`, each of which reads one of them anew. */
  readonly orders: readonly (readonly Substitution[])[];
  /** The reads that C puts before it. */
  readonly earlier: readonly SharedRead[];
}

/** Reads with no other step between them. Until they get their steps, `before` jumps to `after`. */
export interface Batch {
  before: Point;
  readonly after: Point;
  readonly reads: SharedRead[];
}

/** One round of the translation of a thread. */
export class Preemption {
  readonly batches: Batch[] = [];
  /** In the order of translation. */
  readonly reads: SharedRead[] = [];
  /** Those of the left operands of the `&&`, `||` and `?:` around what is being translated. */
  earlier: readonly SharedRead[] = [];

  constructor(readonly thread: Thread) {}
}
