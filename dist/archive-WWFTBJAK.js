// src/action/cache/archive.ts
import { execFile } from "node:child_process";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { gunzipSync } from "node:zlib";
import { downloadCache, getCacheEntry } from "./vendor-actions-cache-lib-internal-cacheHttpClient.js";
import { getCacheVersion, getCompressionMethod } from "./vendor-actions-cache-lib-internal-cacheUtils.js";
import {
  getCacheMode,
  getCacheServiceVersion,
  isCacheReadable
} from "./vendor-actions-cache-lib-internal-config.js";
import { internalCacheTwirpClient } from "./vendor-actions-cache-lib-internal-shared-cacheTwirpClient.js";
import { isFeatureAvailable, saveCache } from "./vendor-actions-cache.js";
var MAX_BYTES = 2 ** 28;
var GZIP_MAGIC = Buffer.from([31, 139]);
var run = promisify(execFile);
async function readCachedFile(file, prefix, temp) {
  const url = isCacheReadable(getCacheMode()) ? await locate(file, prefix) : void 0;
  if (!url) return void 0;
  const folder = await mkdtemp(join(temp, "ltl-gate-archive-"));
  try {
    await downloadCache(url, join(folder, "archive"));
    const options = { cwd: folder, maxBuffer: MAX_BYTES, timeout: 6e4, encoding: "buffer" };
    const packed = await readFile(join(folder, "archive"));
    const plain = packed.subarray(0, 2).equals(GZIP_MAGIC) ? gunzipSync(packed, { maxOutputLength: MAX_BYTES }) : (await run("zstd", ["--decompress", "--stdout", "archive"], options)).stdout;
    await writeFile(join(folder, "archive.tar"), plain);
    return (await run("tar", ["--to-stdout", "-Pxf", "archive.tar"], options)).stdout.toString();
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
async function locate(file, prefix) {
  const compressionMethod = await getCompressionMethod();
  if (getCacheServiceVersion() === "v1") {
    return (await getCacheEntry([prefix], [file], { compressionMethod }))?.archiveLocation;
  }
  const version = getCacheVersion([file], compressionMethod);
  const entry = await internalCacheTwirpClient().GetCacheEntryDownloadURL({
    key: prefix,
    restoreKeys: [prefix],
    version
  });
  return entry.ok ? entry.signedDownloadUrl : void 0;
}
export {
  isFeatureAvailable,
  readCachedFile,
  saveCache
};
