import { mkdtempSync, realpathSync } from 'node:fs';
import { join, posix } from 'node:path';
import picomatch from 'picomatch';
import { readsOtherFiles } from '../../formats/extensions.ts';
import { type ModelFile, readingKey } from '../../gate/check.ts';
import { relativePath, withSlashes } from '../../gate/files/workspace.ts';
import { walkOf } from '../../gate/manifest/glob.ts';
import { MANIFEST_LIMITS } from '../../gate/manifest/limits.ts';
import { findManifest, MANIFEST_NAMES, manifestOf } from '../../gate/manifest/plan.ts';
import { distinct } from '../../logic/lists.ts';
import { decodeSource } from '../../syntax/decode.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import type { Job } from '../job.ts';
import type { TreeEntry } from './history.ts';
import { Snapshot } from './snapshot.ts';

const NAMED_HEADER = /include\w*[\s(]*(?:"([^"\n]+)"|<([^>\n]+)>)/g;
const COMPUTED_HEADER = /^[ \t]*#[ \t]*include\b(?!\s*["<])/m;

export interface Copy {
  /** A folder with a commit's manifest and all that its models read. */
  readonly tree: string;
  /** The submodules that may hold more of that, and whose files at that commit cannot be had. */
  readonly unseen: readonly string[];
}

/** In a sparse checkout, each file may cost a request. */
export async function copyOfCommit({ history, checkedOut, manifest, context }: Job, commit: string): Promise<Copy> {
  const tree = realpathSync.native(mkdtempSync(join(context.temp, 'ltl-gate-base-')));
  const isUnchanged = async ({ path, id }: TreeEntry): Promise<boolean> =>
    (await history.files(checkedOut)).get(path)?.id === id;
  const snapshot = new Snapshot(tree, history, (await history.files(commit)).values(), isUnchanged);
  const workspace = { cwd: tree, root: tree };

  const spellings = [manifest, manifest.replace(/\.yml$/, '.yaml')];
  const manifests = await snapshot.copy([...spellings, ...MANIFEST_NAMES.map((name) => posix.join(manifest, name))]);
  const found = relativePath(tree, findManifest(workspace, manifest));
  for (const pattern of await pathsIn(found, manifests.get(found))) {
    await copyMatches(snapshot, posix.dirname(found), pattern);
  }
  const { listings } = await manifestOf(workspace, { manifest });
  const programs = listings.map(({ template }) => template.question.source).filter(({ file }) => readsOtherFiles(file));
  for (const program of distinct(programs, (each) => each.file + readingKey({ ...each, constants: {} }))) {
    await copyHeaders(snapshot, program);
  }
  return { tree, unseen: [...snapshot.unseen] };
}

/** The paths and globs that a manifest holds. What is wrong with it is for the gate to say. */
async function pathsIn(file: string, content: Buffer | undefined): Promise<Set<string>> {
  if (content === undefined || content.length > MANIFEST_LIMITS.bytes) return new Set();
  const { pathsOf } = await import('../../gate/manifest/read.ts');
  try {
    return new Set(pathsOf(decodeSource(file, content)).map(withSlashes));
  } catch (error) {
    if (error instanceof InputError) return new Set();
    throw error;
  }
}

async function copyMatches(snapshot: Snapshot, folder: string, pattern: string): Promise<void> {
  const { base, glob, isGlob } = picomatch.scan(pattern, { nonegate: true });
  const isSearched = isGlob && (glob.match(/\*+/g) ?? []).length <= MANIFEST_LIMITS.wildcards;
  const matches = isSearched ? await snapshot.search(posix.join(folder, base), walkOf(glob)) : [];
  await snapshot.copy([posix.join(folder, pattern), ...matches]);
}

/** Follows every `#include`, whatever condition it stands under. Where a macro names a header, any may be meant. */
async function copyHeaders(snapshot: Snapshot, { file, sources = [], include = [] }: ModelFile): Promise<void> {
  const seen = new Set<string>();
  for (let paths = [file, ...sources]; paths.length > 0; ) {
    for (const path of paths) seen.add(path);
    const next: string[][] = [];
    for (const [path, content] of await snapshot.copy(paths)) {
      const text = textOf(path, content).replace(/\\\n|\/\*.*?\*\//g, '');
      const names = [...text.matchAll(NAMED_HEADER)].map(([, quoted, angled]) => withSlashes(quoted ?? angled!));
      for (const folder of [posix.dirname(path), ...include]) {
        next.push(names.map((name) => posix.join(folder, name)));
        if (COMPUTED_HEADER.test(text)) next.push(await snapshot.search(folder, walkOf('**/*.{h,inc,def}')));
      }
    }
    paths = next.flat().filter((path) => !seen.has(path));
  }
}

function textOf(path: string, content: Buffer): string {
  try {
    return decodeSource(path, content).text;
  } catch {
    return '';
  }
}
