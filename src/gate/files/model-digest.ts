import { readsOtherFiles } from '../../formats/extensions.ts';
import { MAX_FILE_BYTES } from '../../syntax/limits.ts';
import { type Check, type ModelFile, readingKey } from '../check.ts';
import { digest } from './digest.ts';
import { readBounded } from './workspace.ts';

function digestOf({ path, file }: ModelFile): string | undefined {
  try {
    return digest(readBounded(path, file, MAX_FILE_BYTES).toString('latin1'));
  } catch {
    return undefined;
  }
}

/** Gives a digest of all that a check's model is read from, or nothing if it cannot be read. Each file is read once. */
export function modelDigests(): (check: Check) => string | undefined {
  const known = new Map<string, string | undefined>();
  return ({ modelDigest, question: { source } }) => {
    if (readsOtherFiles(source.file)) return modelDigest;
    if (!known.has(source.path)) known.set(source.path, digestOf(source));
    const content = known.get(source.path);
    return content && digest(content, readingKey(source));
  };
}
