import { createHash } from 'node:crypto';
import type { Blobs } from './blobs.ts';
import { demand, ok, type Reply, type Request } from './http.ts';

const base64 = (json: unknown) => Buffer.from(JSON.stringify(json)).toString('base64url');
export const RUNTIME_TOKEN = `${base64({ alg: 'none' })}.${base64({ scp: 'Actions.Results:run:job' })}.runtime`;
const IDS = { workflow_run_backend_id: 'run', workflow_job_run_backend_id: 'job' };

type Blob = ReturnType<Blobs['create']>;

/** The methods are those of the artifact service. */
export class Artifacts {
  readonly all: { id: number; name: string; blob: Blob; digest?: string; expires?: string }[] = [];

  constructor(private readonly blobs: Blobs) {}

  named(name: string) {
    return this.all.find((artifact) => artifact.name === name)!;
  }

  names() {
    return this.all.filter(({ digest }) => digest).map(({ name }) => name);
  }

  CreateArtifact({ name, expires_at }): Reply {
    demand(/^[^":<>|*?\\/\r\n]+$/.test(name), 'a forbidden character in the name');
    demand(this.all.length < 500, 'at most 500 artifacts');
    if (this.named(name)) return ok({ code: 'already_exists', msg: 'an artifact with this name already exists' }, 409);
    this.all.push({ id: 700 + this.all.length, name, blob: this.blobs.create(), expires: expires_at });
    return ok({ ok: true, signed_upload_url: this.named(name).blob.url });
  }

  FinalizeArtifact({ name, size, hash }): Reply {
    const artifact = this.named(name);
    const { data } = artifact.blob;
    demand(size === `${data.length}`, 'the size differs');
    demand(hash === `sha256:${createHash('sha256').update(data).digest('hex')}`, 'the hash differs');
    artifact.digest = hash;
    return ok({ ok: true, artifact_id: `${artifact.id}` });
  }

  ListArtifacts({ id_filter }): Reply {
    const artifacts = this.all
      .filter(({ id, digest }) => digest && (!id_filter || id_filter === `${id}`))
      .map(({ id, name, blob, digest }) => ({
        ...IDS,
        database_id: `${id}`,
        name,
        size: `${blob.data.length}`,
        digest,
      }));
    return ok({ artifacts });
  }

  GetSignedArtifactURL({ name }): Reply {
    return ok({ signed_url: this.named(name).blob.url });
  }
}

/** Both versions of the cache service. Enterprise Server has the first. */
export class Caches {
  readonly all: { key: string; version: string; blob: Blob; complete?: boolean }[] = [];

  constructor(private readonly blobs: Blobs) {}

  GetCacheEntryDownloadURL({ key, restore_keys = [], version }): Reply {
    const entry = this.find([key, ...restore_keys], version);
    return ok(entry ? { ok: true, matched_key: entry.key, signed_download_url: entry.blob.url } : { ok: false });
  }

  CreateCacheEntry({ key, version }): Reply {
    const entry = this.reserve(key, version);
    return entry ? ok({ ok: true, signed_upload_url: entry.blob.url }) : ok({ msg: 'already exists' }, 409);
  }

  FinalizeCacheEntryUpload({ key, size_bytes }): Reply {
    const entry = this.all.find((each) => each.key === key)!;
    demand(size_bytes === `${entry.blob.data.length}`, 'the size differs');
    entry.complete = true;
    return ok({ ok: true, entry_id: `${this.all.length}` });
  }

  handleV1({ method, path, query, body, raw }: Request): Reply {
    if (method === 'GET') {
      const entry = this.find(query.get('keys')!.split(','), query.get('version')!);
      return entry ? ok({ cacheKey: entry.key, archiveLocation: entry.blob.url }) : { status: 204 };
    }
    if (path.endsWith('/caches'))
      return this.reserve(body.key, body.version) ? ok({ cacheId: this.all.length }) : ok({}, 409);
    const entry = this.all[Number(path.split('/').at(-1)) - 1]!;
    if (method === 'PATCH') entry.blob.data = raw;
    else entry.complete = body.size === entry.blob.data.length;
    return { status: 204 };
  }

  private find(keys: string[], version: string) {
    demand(keys.length <= 10, 'at most 10 keys');
    return this.all.findLast(
      (entry) => entry.complete && entry.version === version && keys.some((key) => entry.key.startsWith(key)),
    );
  }

  private reserve(key: string, version: string) {
    demand(/^[^,]{1,512}$/.test(key), 'a key has at most 512 characters and no comma');
    if (this.all.some((entry) => entry.key === key && entry.version === version)) return undefined;
    this.all.push({ key, version, blob: this.blobs.create() });
    return this.all.at(-1);
  }
}
