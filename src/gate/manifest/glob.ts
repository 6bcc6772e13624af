import { type Dirent, existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import picomatch from 'picomatch';
import { InputError } from '../../syntax/diagnostic.ts';
import type { Span } from '../../syntax/source.ts';
import { locate, relativePath, type Workspace } from '../files/workspace.ts';
import { causeOf } from '../messages.ts';
import { MANIFEST_LIMITS } from './limits.ts';

/** How to search a folder for the part of a glob that follows its fixed start. */
export interface Walk {
  readonly matches: (path: string) => boolean;
  readonly enters: (folder: string) => boolean;
  readonly depth: number;
}

export function walkOf(glob: string): Walk {
  return {
    // Parentheses are part of file names, not of regular expressions.
    matches: picomatch(glob.replace(/[()|]/g, '\\$&'), { nocase: true, nonegate: true, noextglob: true }),
    enters: (name) => glob.includes(name) || !(name.startsWith('.') || name === 'node_modules'),
    depth: glob.includes('**') ? Number.POSITIVE_INFINITY : glob.split('/').length,
  };
}

/** The absolute paths, sorted, that a path or glob names. A plain path is returned whether or not it exists. */
export function expandGlob(workspace: Workspace, folder: string, pattern: string, span?: Span): string[] {
  const { base, glob, isGlob } = picomatch.scan(pattern, { nonegate: true });
  if (!isGlob || existsSync(resolve(folder, pattern))) return [resolve(folder, pattern)];
  if ((glob.match(/\*+/g) ?? []).length > MANIFEST_LIMITS.wildcards) {
    throw new InputError(`A glob may have at most ${MANIFEST_LIMITS.wildcards} wildcards. Use several globs.`, span);
  }
  const { matches, enters, depth } = walkOf(glob);
  const start = resolve(folder, base);
  const found: string[] = [];
  const followed = new Set<string>();

  const list = (directory: string): Dirent[] => {
    const real = locate(workspace, directory, span);
    try {
      return readdirSync(real, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      throw new InputError(`Cannot list '${relativePath(workspace.cwd, directory)}': ${causeOf(error)}.`, span);
    }
  };
  /** The real folder that a link leads to, if the workspace may read it. */
  const linkedFolder = (path: string): string | undefined => {
    try {
      const real = locate(workspace, path);
      return statSync(real).isDirectory() ? real : undefined;
    } catch {
      return undefined;
    }
  };
  const walk = (directory: string, depth: number): void => {
    for (const entry of list(directory)) {
      const path = join(directory, entry.name);
      const target = entry.isSymbolicLink() ? linkedFolder(path) : undefined;
      if (!entry.isDirectory() && target === undefined) {
        if (matches(relativePath(start, path))) found.push(path);
      } else if (depth > 1 && enters(entry.name) && (target === undefined || !followed.has(target))) {
        if (target !== undefined) followed.add(target);
        walk(path, depth - 1);
      }
    }
  };
  try {
    followed.add(locate(workspace, start));
  } catch (error) {
    throw new InputError(`No file matches '${pattern}'. ${causeOf(error)}`, span);
  }
  walk(start, depth);
  if (found.length === 0) throw new InputError(`No file matches '${pattern}'. Globs start at the manifest.`, span);
  return found;
}
