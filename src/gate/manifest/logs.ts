// From a property with `log` to a check for each file that it names.

import { resolve } from 'node:path';
import picomatch from 'picomatch';
import type { Check, LogQuestion } from '../check.ts';
import { locate, relativePath, type Workspace, withSlashes } from '../files/workspace.ts';
import { messageOf } from '../messages.ts';
import type { Excerpt } from './excerpt.ts';
import { expandGlob } from './glob.ts';

/** The `ltl` of `listed` is the path or glob. A log that cannot be found is a check too, and an error. */
export function logChecks(workspace: Workspace, folder: string, listed: Check, hidden: readonly Excerpt[]): Check[] {
  const { text, span } = listed.question.ltl;
  const pattern = withSlashes(text);
  const checkOf = (log: Omit<LogQuestion, 'hidden'>, error?: unknown): Check => ({
    ...listed,
    property: listed.property + log.label,
    problem: listed.problem ?? (error === undefined ? undefined : messageOf(error)),
    question: { ...listed.question, assume: [], invariants: [], log: { ...log, hidden } },
  });
  const start = resolve(folder, picomatch.scan(pattern, { nonegate: true }).base);
  try {
    return expandGlob(workspace, folder, pattern, span).map((path) => {
      const label = path === resolve(folder, pattern) ? '' : ` [${relativePath(start, path)}]`;
      const file = relativePath(workspace.cwd, path);
      try {
        return checkOf({ file, path: locate(workspace, path, span), label });
      } catch (error) {
        return checkOf({ file, path: '', label }, error);
      }
    });
  } catch (error) {
    return [checkOf({ file: pattern, path: '', label: '' }, error)];
  }
}

/** The check under the name that the manifest gives it, which all files of a glob share. */
export function asListed<Named extends Pick<Check, 'property' | 'question'>>(check: Named): Named {
  const label = check.question.log?.label;
  return label ? { ...check, property: check.property.replace(label, '') } : check;
}
