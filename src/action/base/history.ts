import { createHash } from 'node:crypto';
import { lstatSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { MAX_FILE_BYTES } from '../../syntax/limits.ts';
import type { Api } from '../github/api.ts';
import { git, gitLine, gitObjects } from './git.ts';

export interface TreeEntry {
  path: string;
  id: string;
  kind: 'file' | 'link' | 'submodule';
}

function entryOf(path: string, id: string, mode: string): TreeEntry {
  return { path, id, kind: mode === '120000' ? 'link' : mode === '160000' ? 'submodule' : 'file' };
}

export function isBlob(id: string, content: Buffer): boolean {
  const hash = createHash(id.length === 40 ? 'sha1' : 'sha256');
  return hash.update(`blob ${content.length}\0`).update(content).digest('hex') === id;
}

/** Commits and their files, from the checkout where it has them and else from the REST API. */
export class History {
  private readonly listings = new Map<string, Promise<ReadonlyMap<string, TreeEntry>>>();
  private readonly blobs = new Map<string, Buffer>();

  constructor(
    readonly folder: string,
    private readonly api: Api,
  ) {}

  async parents(commit: string): Promise<string[]> {
    // A shallow clone hides the parents from `git log`, but the commit object still names them.
    const header = (await gitLine(this.folder, ['cat-file', 'commit', commit]))?.split('\n\n')[0];
    if (header !== undefined) return [...header.matchAll(/^parent (\w+)$/gm)].map((match) => match[1]!);
    const { parents } = await this.api.read((rest) => rest.git.getCommit({ ...this.api.repo, commit_sha: commit }));
    return parents.map(({ sha }) => sha);
  }

  /** `base` is a commit, or a branch of the remote. */
  async mergeBase(base: string, head: string): Promise<string> {
    const local = /^[0-9a-f]{40,}$/.test(base) ? base : `refs/remotes/origin/${base}`;
    const found = await gitLine(this.folder, ['merge-base', local, head]);
    if (found) return found;
    const comparison = await this.api.read((rest) =>
      rest.repos.compareCommitsWithBasehead({ ...this.api.repo, basehead: `${base}...${head}`, per_page: 1 }),
    );
    return comparison.merge_base_commit.sha;
  }

  /** Every file of a commit, by path. Unlike the listings of changed files, this is never cut short in silence. */
  files(commit: string): Promise<ReadonlyMap<string, TreeEntry>> {
    if (!this.listings.has(commit)) this.listings.set(commit, this.list(commit));
    return this.listings.get(commit)!;
  }

  /** Contents by id, as far as they cost no request. Even a shallow clone has every file that the change left alone. */
  async atHand(entries: readonly TreeEntry[]): Promise<ReadonlyMap<string, Buffer>> {
    const lacking = (): TreeEntry[] => entries.filter(({ id }) => !this.blobs.has(id));
    const ids = [...new Set(lacking().map(({ id }) => id))];
    if (ids.length > 0) for (const [id, content] of await gitObjects(this.folder, ids)) this.blobs.set(id, content);
    for (const entry of lacking()) {
      const content = this.onDisk(entry);
      if (content && isBlob(entry.id, content)) this.blobs.set(entry.id, content);
    }
    return this.blobs;
  }

  /** Contents by id. Each one that is not at hand costs a request. */
  async contents(entries: readonly TreeEntry[]): Promise<ReadonlyMap<string, Buffer>> {
    await this.atHand(entries);
    for (const { id } of entries) {
      if (this.blobs.has(id)) continue;
      const { content } = await this.api.read((rest) => rest.git.getBlob({ ...this.api.repo, file_sha: id }));
      this.blobs.set(id, Buffer.from(content, 'base64'));
    }
    return this.blobs;
  }

  /** What the checkout has at an entry's path, which may be another version. */
  onDisk({ path }: TreeEntry): Buffer | undefined {
    try {
      const file = join(this.folder, path);
      const stats = lstatSync(file);
      if (stats.isSymbolicLink()) return readlinkSync(file, 'buffer');
      return stats.isFile() && stats.size <= MAX_FILE_BYTES ? readFileSync(file) : undefined;
    } catch {
      return undefined;
    }
  }

  private async list(commit: string): Promise<Map<string, TreeEntry>> {
    const listing = await git(this.folder, ['ls-tree', '-r', '-z', '--full-tree', commit]);
    const lines = listing && [...listing.toString().matchAll(/(\d+) \w+ (\w+)\t([^\0]*)\0/g)];
    const entries = lines?.map(([, mode, id, path]) => entryOf(path!, id!, mode!)) ?? (await this.remote(commit, ''));
    return new Map(entries.filter(({ path }) => !path.split(/[\\/]/).includes('..')).map((each) => [each.path, each]));
  }

  private async remote(id: string, prefix: string): Promise<TreeEntry[]> {
    const list = (options: { recursive?: string }) =>
      this.api.read((rest) => rest.git.getTree({ ...this.api.repo, tree_sha: id, ...options }));
    const whole = await list({ recursive: '1' });
    const { tree, truncated } = whole.truncated ? await list({}) : whole;
    if (truncated) throw new Error(`the folder '${prefix}' has more files than the API lists`);
    const files: TreeEntry[][] = [];
    for (const { path, sha, type, mode } of tree) {
      if (type !== 'tree') files.push([entryOf(prefix + path, sha, mode)]);
      else if (whole.truncated) files.push(await this.remote(sha, `${prefix}${path}/`));
    }
    return files.flat();
  }
}
