import { MAX_FILE_BYTES } from '../../syntax/limits.ts';
import type { ModelFile } from '../check.ts';
import { digest } from './digest.ts';
import { readBounded } from './workspace.ts';

function digestOf({ path, file }: ModelFile): string | undefined {
  try {
    return digest(readBounded(path, file, MAX_FILE_BYTES).toString('latin1'));
  } catch {
    return undefined;
  }
}

/** Gives a digest of a model's content, or nothing if it cannot be read. Each file is read once. */
export function modelDigests(): (source: ModelFile) => string | undefined {
  const known = new Map<string, string | undefined>();
  return (source) => {
    if (!known.has(source.path)) known.set(source.path, digestOf(source));
    return known.get(source.path);
  };
}
