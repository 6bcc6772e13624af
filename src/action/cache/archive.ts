import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gunzipSync } from 'node:zlib';
// The package exports only `restoreCache`, which unpacks an entry wherever its paths say: over the models, or over
// this action. These are the steps that it takes before that. They are private, so package.json pins its exact version.
import { downloadCache, getCacheEntry } from '../../../node_modules/@actions/cache/lib/internal/cacheHttpClient.js';
import { getCacheVersion, getCompressionMethod } from '../../../node_modules/@actions/cache/lib/internal/cacheUtils.js';
import {
  getCacheMode,
  getCacheServiceVersion,
  isCacheReadable,
} from '../../../node_modules/@actions/cache/lib/internal/config.js';
import { internalCacheTwirpClient } from '../../../node_modules/@actions/cache/lib/internal/shared/cacheTwirpClient.js';

export { isFeatureAvailable, saveCache } from '@actions/cache';

const MAX_BYTES = 2 ** 28;
const GZIP_MAGIC = Buffer.from([0x1f, 0x8b]);

const run = promisify(execFile);

/** The content of the newest entry that was saved from `file` under a key with this prefix. Nothing is unpacked. */
export async function readCachedFile(file: string, prefix: string, temp: string): Promise<string | undefined> {
  const url = isCacheReadable(getCacheMode()) ? await locate(file, prefix) : undefined;
  if (!url) return undefined;
  const folder = await mkdtemp(join(temp, 'ltl-gate-archive-'));
  try {
    await downloadCache(url, join(folder, 'archive'));
    const options = { cwd: folder, maxBuffer: MAX_BYTES, timeout: 60_000, encoding: 'buffer' } as const;
    const packed = await readFile(join(folder, 'archive'));
    // Left to decompress zstd itself, the tar that comes with Windows hangs (actions/cache#301).
    const plain = packed.subarray(0, 2).equals(GZIP_MAGIC)
      ? gunzipSync(packed, { maxOutputLength: MAX_BYTES })
      : (await run('zstd', ['--decompress', '--stdout', 'archive'], options)).stdout;
    await writeFile(join(folder, 'archive.tar'), plain);
    // With --to-stdout tar creates nothing, so -P only lets it accept the `..` that `saveCache` puts in the name.
    return (await run('tar', ['--to-stdout', '-Pxf', 'archive.tar'], options)).stdout.toString();
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function locate(file: string, prefix: string): Promise<string | undefined> {
  const compressionMethod = await getCompressionMethod();
  if (getCacheServiceVersion() === 'v1') {
    return (await getCacheEntry([prefix], [file], { compressionMethod }))?.archiveLocation;
  }
  const version = getCacheVersion([file], compressionMethod);
  const entry = await internalCacheTwirpClient().GetCacheEntryDownloadURL({
    key: prefix,
    restoreKeys: [prefix],
    version,
  });
  return entry.ok ? entry.signedDownloadUrl : undefined;
}
