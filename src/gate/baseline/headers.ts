// A header is taken from the first folder that has it, so a folder that moves ahead can swap a part of the program.

import { type Dirent, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { ModelFile } from '../check.ts';

/** A file of any name can be included, but most folders have these for other reasons. */
const NO_HEADER = /^\.|^(readme|licen[cs]e|makefile|cmakelists)(\.md|\.txt)?$|\.md$/i;

/** Whether both folders have a file at the same path. One that cannot be listed may. */
function overlap(one: string, other: string): boolean {
  const list = (folder: string): Dirent[] => readdirSync(folder, { withFileTypes: true });
  try {
    const entries = new Map(list(other).map((entry) => [entry.name.toLowerCase(), entry]));
    return list(one).some((entry) => {
      const twin = entries.get(entry.name.toLowerCase());
      if (twin === undefined) return false;
      if (entry.isDirectory() && twin.isDirectory()) return overlap(join(one, entry.name), join(other, twin.name));
      return !NO_HEADER.test(entry.name);
    });
  } catch {
    return true;
  }
}

/** The folders of `include` that have come ahead of one of the base's, and have a header of the same name. */
export function hidingFolders({ include: old = [] }: ModelFile, { include = [], workspace }: ModelFile): string[] {
  const pathOf = (folder: string): string => resolve(workspace?.cwd ?? '.', folder);
  return include.filter((folder, i) => {
    const wereAhead = old.includes(folder) ? old.slice(0, old.indexOf(folder)) : old;
    return include.slice(i + 1).some((other) => wereAhead.includes(other) && overlap(pathOf(folder), pathOf(other)));
  });
}
