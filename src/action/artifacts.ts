import { copyFile, mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import type { ArtifactClient } from '@actions/artifact';
import { causeOf } from '../gate/messages.ts';
import type { Shard } from '../gate/options.ts';
import type { Context } from './context.ts';
import { filesIn } from './folder.ts';
import type { Job } from './job.ts';

/** A matrix has at most 256 jobs. */
const MAX_CLASHES = 256;

/** The client's own test, made first so that no upload is tried and no warning logged where none can work. */
export function hasArtifacts({ serverUrl }: Context): boolean {
  return /^github\.com$|\.ghe\.com$|\.localhost$/.test(new URL(serverUrl).hostname);
}

export function withShard(name: string, shard: Shard | undefined): string {
  return shard ? `${name}-shard-${shard.index}-of-${shard.count}` : name;
}

/** Artifacts of earlier attempts may or may not outlive a re-run, so each attempt has names of its own. */
export function artifactName(name: string, shard: Shard | undefined, { attempt }: Context): string {
  return withShard(name, shard) + (attempt > 1 ? `-attempt-${attempt}` : '');
}

/** Uploads a folder as a zip, and gives its URL. */
export async function uploadFolder(name: string, folder: string, { context, inputs }: Job): Promise<string> {
  const files = (await filesIn(folder)).map((path) => join(folder, path));
  return upload(context, (client, suffix) =>
    client.uploadArtifact(name + suffix, files, folder, { retentionDays: inputs.retentionDays }),
  );
}

/** Uploads a page unzipped, so that a browser opens it. Such an artifact is named after its file. */
export async function uploadPage(name: string, page: string, { context, inputs }: Job): Promise<string> {
  const folder = await mkdtemp(join(context.temp, 'ltl-gate-page-'));
  return upload(context, async (client, suffix) => {
    const copy = join(folder, `${name}${suffix}.html`);
    await copyFile(page, copy);
    return client.uploadArtifact(name, [copy], folder, { skipArchive: true, retentionDays: inputs.retentionDays });
  });
}

async function upload(
  context: Context,
  send: (client: ArtifactClient, suffix: string) => Promise<{ id?: number }>,
): Promise<string> {
  const { default: client } = await import('@actions/artifact');
  for (let copy = 1; ; copy++) {
    try {
      const { id } = await send(client, copy === 1 ? '' : `-${copy}`);
      return `${context.runUrl}/artifacts/${id}`;
    } catch (error) {
      // The client reports a name that is taken in no other way.
      if (!causeOf(error).includes('(409)') || copy === MAX_CLASHES) throw error;
    }
  }
}

/** Downloads what each shard of this run uploaded in its latest attempt, to a folder each inside `folder`. */
export async function downloadShards(name: string, folder: string): Promise<void> {
  const { default: client } = await import('@actions/artifact');
  const pattern = new RegExp(`^${name}-shard-(\\d+-of-\\d+)(?:-attempt-(\\d+))?(?:-\\d+)?$`);
  const found = (await client.listArtifacts()).artifacts.flatMap(({ id, name, digest }) => {
    const [, shard, attempt = '1'] = pattern.exec(name) ?? [];
    return shard ? [{ id, name, digest, shard, attempt: Number(attempt) }] : [];
  });
  for (const { id, name, digest, shard, attempt } of found) {
    if (found.some((other) => other.shard === shard && other.attempt > attempt)) continue;
    const { digestMismatch } = await client.downloadArtifact(id, { path: join(folder, name), expectedHash: digest });
    if (digestMismatch) throw new Error(`the artifact ${name} does not match its digest`);
  }
}
