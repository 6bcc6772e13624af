// From an entry under `models` to the files that it names, and the ways in which each is read.

import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { interruptsOf } from '../../formats/interrupt.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import type { Check, ModelFile, Reading } from '../check.ts';
import { locate, relativePath, type Workspace, withSlashes } from '../files/workspace.ts';
import { messageOf } from '../messages.ts';
import { suffixOf } from './embedded.ts';
import { expandGlob } from './glob.ts';
import { MANIFEST_LIMITS } from './limits.ts';
import { child, leavesOf, textOf } from './nodes.ts';
import type { Entry, Leaf, Mapping, Node } from './yaml.ts';

export interface Match extends Pick<Check, 'model' | 'problem'> {
  readonly source: ModelFile;
}

/** One combination of a model's `constants`. */
export interface Size {
  readonly constants?: Readonly<Record<string, string>>;
  /** What follows the name of each property, as in ` [N=3]`. It names only the constants that are given as lists. */
  readonly suffix: string;
}

export function sizesOf(model: Node): Size[] {
  const given = child(model, 'constants') as Mapping | undefined;
  if (given === undefined) return [{ suffix: '' }];
  let combinations: [string, string][][] = [[]];
  for (const [name, { key, value }] of given.entries) {
    if (!/^[\p{L}_][\p{L}\p{N}_]*$/u.test(name))
      throw new InputError(`'${name}' is not the name of a constant.`, key.span);
    const values = new Set<string>();
    for (const { excerpt, span } of leavesOf(value)) {
      if (/\p{Cc}/u.test(excerpt.text)) throw new InputError('The value of a constant must fit on one line.', span);
      if (values.has(excerpt.text)) throw new InputError(`${excerpt.text} is listed twice. Remove one.`, span);
      values.add(excerpt.text);
    }
    if (combinations.length * values.size > MANIFEST_LIMITS.sizes) {
      throw new InputError(
        `The constants have over ${MANIFEST_LIMITS.sizes} combinations, which is the limit.`,
        key.span,
      );
    }
    combinations = combinations.flatMap((earlier) =>
      [...values].map((text): [string, string][] => [...earlier, [name, text]]),
    );
  }
  return combinations.map((pairs) => ({
    constants: Object.fromEntries(pairs),
    suffix: suffixOf(pairs.filter(([name]) => child(given, name)!.kind === 'list')),
  }));
}

function pathOf({ excerpt, span }: Leaf): string {
  const path = withSlashes(excerpt.text);
  if (excerpt.escape === '\\' && /\p{Cc}/u.test(path)) {
    throw new InputError('In double quotes, YAML reads a backslash as an escape. Use single quotes.', span);
  }
  return path;
}

function handlersOf(given: Mapping | undefined): Reading['interrupts'] {
  const leafValue = (node: Node | undefined): unknown => (node as Leaf | undefined)?.value;
  const written = [...(given?.entries ?? [])].map(([name, { value }]) => [
    name,
    { priority: leafValue(child(value, 'priority') ?? value), fair: leafValue(child(value, 'fair')) },
  ]);
  return interruptsOf(Object.fromEntries(written))?.map((each) => ({
    ...each,
    span: given!.entries.get(each.name)!.key.span,
  }));
}

function readingOf(workspace: Workspace, folder: string, model: Node): Reading {
  const listed = (key: string, read: (leaf: Leaf) => string[]): string[] | undefined =>
    child(model, key) && [...new Set(leavesOf(child(model, key)).flatMap(read))];
  const shown = (path: string): string => relativePath(workspace.cwd, path) || '.';
  return {
    entry: textOf(child(model, 'entry')),
    integers: textOf(child(model, 'integers')) as Reading['integers'],
    volatile: textOf(child(model, 'volatile')) as Reading['volatile'],
    interrupts: handlersOf(child(model, 'interrupts') as Mapping | undefined),
    stubs: listed('stubs', ({ excerpt }) => [excerpt.text]),
    sources: listed('sources', (leaf) =>
      expandGlob(workspace, folder, pathOf(leaf), leaf.span).map((path) => {
        locate(workspace, path, leaf.span);
        return shown(path);
      }),
    ),
    include: listed('include', (leaf) => {
      const path = resolve(folder, pathOf(leaf));
      if (statSync(locate(workspace, path, leaf.span)).isDirectory()) return [shown(path)];
      throw new InputError(`'${shown(path)}' is not a folder. Name the one that holds the headers.`, leaf.span);
    }),
  };
}

/** A model that cannot be found still matches, so that its properties get results of their own. */
export function matchesOf(workspace: Workspace, folder: string, { key, value }: Entry): Match[] {
  const pattern = pathOf(key);
  const entry = textOf(child(value, 'entry'));
  const failed = (model: string, file: string, error: unknown): Match => ({
    model,
    source: { file, path: '', entry },
    problem: messageOf(error),
  });
  let reading: Reading | undefined;
  try {
    return expandGlob(workspace, folder, pattern, key.span).map((path) => {
      const [model, file] = [relativePath(folder, path), relativePath(workspace.cwd, path)];
      try {
        reading ??= readingOf(workspace, folder, value);
        // A glob such as `*.c` names the model too.
        const sources = reading.sources?.filter((other) => other !== file);
        return { model, source: { file, path: locate(workspace, path, key.span), workspace, ...reading, sources } };
      } catch (error) {
        return failed(model, file, error);
      }
    });
  } catch (error) {
    return [failed(pattern, pattern, error)];
  }
}
