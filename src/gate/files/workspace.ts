import { readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { InputError } from '../../syntax/diagnostic.ts';
import type { Span } from '../../syntax/source.ts';
import { causeOf } from '../messages.ts';

/** Where files are looked for. Both paths are absolute. */
export interface Workspace {
  readonly cwd: string;
  /** Nothing outside it is read. */
  readonly root?: string;
}

export function workspaceOf({ cwd = '.', root }: { cwd?: string; root?: string }): Workspace {
  return { cwd: resolve(cwd), root: root === undefined ? undefined : resolve(cwd, root) };
}

/** Backslashes separate folders on every system, so that one manifest serves them all. */
export function withSlashes(path: string): string {
  return path.replaceAll('\\', '/');
}

export function relativePath(from: string, to: string): string {
  return relative(from, to).split(sep).join('/');
}

/** `.git` counts as outside, because a checkout keeps its token there. */
function isInside(root: string, path: string): boolean {
  const steps = relative(root, path);
  return !isAbsolute(steps) && !steps.split(sep).some((step) => step === '..' || step.toLowerCase() === '.git');
}

/** Whether the path, before its links are followed, is one that the workspace may read. */
export function isWithin({ root }: Workspace, path: string): boolean {
  return root === undefined || isInside(root, path) || isInside(realpathSync.native(root), path);
}

/** The real path of a file or folder that exists and that the workspace may read. */
export function locate({ cwd, root }: Workspace, path: string, span?: Span): string {
  const refusal = (cause: string): InputError =>
    new InputError(`Cannot read '${relativePath(cwd, path) || '.'}': ${cause}.`, span);
  try {
    const realRoot = root === undefined ? undefined : realpathSync.native(root);
    if (!isWithin({ cwd, root }, path)) throw new Error('it is outside the workspace');
    const real = realpathSync.native(path);
    if (realRoot !== undefined && !isInside(realRoot, real)) throw new Error('a link leads outside the workspace');
    return real;
  } catch (error) {
    throw refusal(causeOf(error));
  }
}

/** Reads a regular file of bounded size: a pipe or a device could block for ever. `name` is for messages. */
export function readBounded(path: string, name: string, maxBytes: number): Buffer {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
    if (stats.size > maxBytes) throw new Error(`it is larger than the limit of ${maxBytes / 2 ** 20} MiB`);
    return readFileSync(path);
  } catch (error) {
    throw new InputError(`Cannot read '${name}': ${causeOf(error)}.`);
  }
}
