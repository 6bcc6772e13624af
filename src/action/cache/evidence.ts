import { mkdtemp, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import * as z from 'zod/mini';
import { digest } from '../../gate/files/digest.ts';
import { writeAtomically } from '../../gate/files/write.ts';
import type { Context } from '../context.ts';
import { filesIn } from '../folder.ts';
import type { Log } from '../log.ts';

export interface EvidenceCache {
  /** For `runGate`, which has the kernel check whatever it finds there. */
  folder: string;
  save(): Promise<void>;
}

/** An entry is the whole folder as one JSON file. No name in it can lead out of the folder. */
const packSchema = z.record(z.string().check(z.regex(/^[\w-][\w.-]*(\/[\w-][\w.-]*)*$/)), z.string());

/** Restores the evidence that was last saved under `name`. A failure here only costs time. */
export async function openCache(
  name: string,
  { temp, runUrl, attempt }: Context,
  log: Log,
): Promise<EvidenceCache | undefined> {
  const { isFeatureAvailable, readCachedFile, saveCache } = await import('./archive.ts');
  if (!isFeatureAvailable()) return undefined;
  const folder = await mkdtemp(join(temp, 'ltl-gate-cache-'));
  // The service finds an entry by its path too, so this one is the same in every run.
  const file = join(temp, `${name}-evidence.json`);
  const prefix = `${name}-evidence-`;
  const restored = await log.attempt('restore the evidence cache', async () => {
    const text = await readCachedFile(file, prefix, temp);
    if (text === undefined) return undefined;
    const files = packSchema.safeParse(JSON.parse(text)).data;
    if (!files) throw new Error('the entry is not a folder of evidence');
    for (const [path, content] of Object.entries(files)) await writeAtomically(join(folder, path), content);
    return text;
  });
  return {
    folder,
    async save() {
      const files: Record<string, string> = {};
      for (const path of await filesIn(folder)) files[path] = await readFile(join(folder, path), 'utf8');
      const text = JSON.stringify(files);
      if (text === (restored ?? '{}')) return;
      await writeAtomically(file, text);
      // Entries never change, and the newest wins, so even content that was saved before needs a new key.
      await saveCache([file], prefix + digest(runUrl, `${attempt}`, text));
    },
  };
}
