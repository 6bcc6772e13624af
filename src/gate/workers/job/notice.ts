// The first worker of a job tells the others of a search to join. They are busy, so it does not use messages.

import type { SharedSearch } from '../../../engines/engine.ts';
import { type Assignment, FLAG, MAX_NOTICE_BYTES } from '../protocol.ts';

/** Puts up the notice, or takes it down. Returns whether there is one. A job has at most one in all. */
export function writeNotice({ flags, notice }: Assignment, search: SharedSearch | false): boolean {
  const bytes = Buffer.from(search && notice.byteLength === 0 ? JSON.stringify(search) : '');
  const isUp = bytes.length > 0 && bytes.length <= MAX_NOTICE_BYTES;
  if (isUp) {
    notice.grow(bytes.length);
    new Uint8Array(notice, 0, bytes.length).set(bytes);
  }
  Atomics.store(flags, FLAG.notice, isUp ? bytes.length : 0);
  return isUp;
}

/** Once a notice has been up. */
export function readNotice({ notice }: Assignment): SharedSearch {
  return JSON.parse(Buffer.from(new Uint8Array(notice, 0, notice.byteLength)).toString());
}
