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
