// Terms and conditions may share subterms, so that a small graph stands for an exponentially large tree.

import { createHash } from 'node:crypto';

/** A subterm with more nodes than this, as a tree, is visited once by each traversal. Smaller ones are not worth it. */
export const SHARED_SIZE = 48;

/** What one traversal has made of the large subterms so far, by their keys. */
export type Memo = Map<string, unknown>;

export function memoized<Result>(memo: Memo, key: string, compute: () => Result): Result {
  if (!memo.has(key)) memo.set(key, compute());
  return memo.get(key) as Result;
}

/** A key spells out its subterm, which sharing would make too long. Past `limit`, its SHA-256 digest stands for it. */
export function shortKey(key: string, limit: number): string {
  return key.length <= limit ? key : `\x0e${createHash('sha256').update(key, 'utf16le').digest('base64')}`;
}

/** Its constructor returns what it is given, so that a subclass adds its private fields to that. */
class Host {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is its purpose
    return target;
  }
}

/** A `WeakMap` that is set once for each key. A real one with millions of entries keeps the garbage collector busy. */
export function hiddenField<Key extends object, Value>(): {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): void;
} {
  class Field extends Host {
    readonly #value: Value;

    constructor(key: Key, value: Value) {
      super(key);
      this.#value = value;
    }

    static get(key: object): Value | undefined {
      return #value in key ? key.#value : undefined;
    }
  }
  return { get: Field.get, set: (key, value) => void new Field(key, value) };
}
