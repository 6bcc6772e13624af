// The environment of a C program is its own file, if the code that it drives is elsewhere.

import { posix } from 'node:path';
import type { Source } from '../../../syntax/source.ts';
import { mixtureOf } from '../../files/mixture.ts';
import type { LoadedFiles } from '../../files/model-file.ts';
import type { Environment } from './environment.ts';

const LITERAL_OR_COMMENT = /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|\/\/(?:\\\n|[^\n])*|\/\*.*?\*\//gs;
const TOKEN = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|^[ \t]*#(?:\\\n|.)*|\w+|[^\w\s]+/gm;

/** Errs on the side of a difference: a directive is one token, and so is a run of punctuation. */
function tokensOf({ text }: Source): string[] {
  return text.replace(LITERAL_OR_COMMENT, (_, literal) => literal ?? ' ').match(TOKEN) ?? [];
}

function wordsOf({ files }: LoadedFiles): Set<string> {
  return new Set(files.flatMap((file) => tokensOf(file).join(' ').match(/\w+/g) ?? []));
}

/** Whether the two differ only in layout, in comments, and in names that the whole program has changed. */
function isRespelled(base: LoadedFiles, head: LoadedFiles): boolean {
  const [before, after] = [tokensOf(base.files[0]!), tokensOf(head.files[0]!)];
  if (before.length !== after.length) return false;
  if (before.every((word, i) => word === after[i])) return true;
  const [old, current] = [wordsOf(base), wordsOf(head)];
  const [wasDeclared, isDeclared] = [base, head].map(({ model }) => model.sites!().declared);
  const names = new Map<string, string>();
  const isSame = before.every((word, i) => {
    const other = after[i]!;
    if (word === other) return true;
    if (!names.has(word)) names.set(word, other);
    const isFresh = !current.has(word) && !old.has(other);
    // A name that the program does not define, such as `assert` or a keyword, has a meaning of its own.
    return names.get(word) === other && isFresh && wasDeclared!.has(word) && isDeclared!.has(other);
  });
  return isSame && new Set(names.values()).size === names.size;
}

/** A file that only includes another `.c` file, to check it with other sources or constants, has that for a harness. */
function unwrapped(loaded: LoadedFiles): LoadedFiles {
  const [own, ...others] = loaded.files as [Source, ...Source[]];
  const name = /^\s*#\s*include\s*"([^"]+\.c)"\s*$/.exec(tokensOf(own).join(' '))?.[1];
  const inner = others.find(({ file }) => name && file === posix.join(posix.dirname(own.file), name));
  return inner ? { ...loaded, files: [inner, ...others.filter((other) => other !== inner)] } : loaded;
}

export function harnessOf(was: LoadedFiles, now: LoadedFiles): Environment | undefined {
  const [base, head] = isRespelled(was, now) ? [unwrapped(was), unwrapped(now)] : [was, now];
  const [[old, ...before], [own, ...after]] = [base.files, head.files] as [Source[], Source[]];
  const isDriver = [...before, ...after].some(({ file }) => /\.c$/i.test(file));
  const isRestSame = before.length === after.length && before.every(({ text }, i) => text === after[i]!.text);
  // In another folder, the same words may include other files.
  if (!isDriver || ((old!.file === own!.file || isRestSame) && isRespelled(base, head))) return undefined;
  const whole = { start: 0, end: own!.text.length, pieces: [{ inBase: true, start: 0, end: old!.text.length }] };
  const undone = "With the base's version of it";
  return {
    mixture: mixtureOf(own!, old!, [whole]),
    losses: [{ cause: `${own!.file} was changed` }],
    undone: [undone, undone],
    isBase: isRestSame && before.every(({ file }, i) => file === after[i]!.file),
  };
}
