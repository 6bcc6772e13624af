import { createHash } from 'node:crypto';

/** A short name for a list of texts, safe as a file name. */
export function digest(...texts: readonly string[]): string {
  return createHash('sha256').update(JSON.stringify(texts)).digest('hex').slice(0, 32);
}
