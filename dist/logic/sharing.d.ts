/** A subterm with more nodes than this, as a tree, is visited once by each traversal. Smaller ones are not worth it. */
export declare const SHARED_SIZE = 48;
/** What one traversal has made of the large subterms so far, by their keys. */
export type Memo = Map<string, unknown>;
export declare function memoized<Result>(memo: Memo, key: string, compute: () => Result): Result;
/** A key spells out its subterm, which sharing would make too long. Past `limit`, its SHA-256 digest stands for it. */
export declare function shortKey(key: string, limit: number): string;
/** A `WeakMap` that is set once for each key. A real one with millions of entries keeps the garbage collector busy. */
export declare function hiddenField<Key extends object, Value>(): {
    get(key: Key): Value | undefined;
    set(key: Key, value: Value): void;
};
