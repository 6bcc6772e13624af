// Files that a change moved. As for git, one that is gone has become a new one that has half of its lines.

import { existsSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { MAX_FILE_BYTES } from '../../syntax/limits.ts';
import { locate, readBounded, type Workspace, workspaceOf } from '../files/workspace.ts';

const LEAST_LIKENESS = 0.5;

/** Paths from the working directory of one version. */
export interface Files {
  readonly files: readonly string[];
  readonly workspace?: Workspace;
}

function linesOf(file: string, workspace = workspaceOf({})): Set<string> {
  try {
    const text = readBounded(locate(workspace, resolve(workspace.cwd, file)), file, MAX_FILE_BYTES).toString('latin1');
    return new Set(text.match(/\S.*\S|\S/g));
  } catch {
    return new Set();
  }
}

/** The new path of each file of the base that was moved. */
export function movedFiles(base: Files, head: Files): Map<string, string> {
  const gone = base.files.filter((file) => !existsSync(resolve(head.workspace?.cwd ?? '.', file)));
  const added = gone.length === 0 ? [] : head.files.filter((file) => !base.files.includes(file));
  const news = added.map((file) => ({ file, lines: linesOf(file, head.workspace) }));
  const candidates = gone.flatMap((from) => {
    const old = linesOf(from, base.workspace);
    return news
      .filter(({ file }) => extname(file) === extname(from))
      .map(({ file: to, lines }) => {
        const shared = [...old].filter((line) => lines.has(line)).length;
        return { from, to, likeness: shared / Math.max(old.size, lines.size, 1) };
      });
  });
  const [moves, taken] = [new Map<string, string>(), new Set<string>()];
  for (const { from, to, likeness } of candidates.sort((a, b) => b.likeness - a.likeness)) {
    if (likeness < LEAST_LIKENESS || moves.has(from) || taken.has(to)) continue;
    moves.set(from, to);
    taken.add(to);
  }
  return moves;
}
