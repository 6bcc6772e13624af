import type { Expansion } from '../../model/expansion.ts';
import type { Definition } from '../../model/scope.ts';
import type { Sort } from '../../model/sort.ts';
import type { Type } from '../../model/types/type.ts';
import type { Expression, Name } from '../../syntax/expression.ts';
import type { Range } from '../../syntax/lexer.ts';
import { quote } from '../../syntax/suggest.ts';
import type { Body, Declaration } from './syntax.ts';

/** Where a text stands: in one copy of a process, or outside all processes. */
export interface Context {
  /** What makes a local name global: `client[0].`, or nothing outside processes. */
  readonly prefix: string;
  readonly self?: bigint;
  readonly body: Body;
}

/** Computed when first used, so the order of declarations does not matter. */
export type Lazy<Value> = (use: Range) => Value;

/** A variable, constant or define, or one element of an array. */
export interface Cell {
  /** In full, as in `client[0].seen[2]`. */
  readonly name: string;
  readonly declaration: Declaration;
  readonly context: Context;
  readonly initial?: Expression;
  /** If `initial` turns out to be a whole array, the positions in it of this element. */
  readonly positions?: readonly { readonly index: Sort; readonly at: number }[];
  readonly type: Lazy<Type>;
  /** The meaning of a define, or of a constant whose value is known. Anything else is a variable of the model. */
  readonly known: Lazy<Definition | undefined>;
  readonly meaning: Lazy<Definition>;
}

export function lazy<Value>(expansion: Expansion, name: string, compute: Lazy<Value>): Lazy<Value> {
  let known: { readonly value: Value } | 'pending' | undefined;
  return (use) => {
    if (known === 'pending') throw expansion.error(`${quote(name)} is defined in terms of itself.`, use);
    if (known === undefined) {
      known = 'pending';
      known = { value: compute(use) };
    }
    return known.value;
  };
}

/** The names of one kind, in full. */
export class Table<Entry> extends Map<string, Entry> {
  constructor(private readonly expansion: Expansion) {
    super();
  }

  declare(full: string, entry: Entry, name: Name): void {
    if (this.has(full)) throw this.expansion.error(`${quote(name.text)} is declared twice.`, name);
    this.set(full, entry);
  }

  /** A local name hides a global one. */
  find(name: string, { prefix }: Pick<Context, 'prefix'>): Entry | undefined {
    return this.get(prefix + name) ?? this.get(name);
  }
}
