import { posix } from 'node:path';
import type { Source } from '../../../syntax/source.ts';
import type { ReadOptions } from '../../specification.ts';
import { type Place, refuse } from '../place.ts';
import type { Platform } from '../types/integer.ts';
import { standardHeader } from './headers.ts';
import { type Line, spelling, type Token, tokenise } from './tokens.ts';

/** Text that the reader supplies, and that no position shown to a user should point into. */
export function isSupplied({ file }: Source): boolean {
  return file.startsWith('<');
}

/** Where a token stands in the program's own text, if need be in the body of a macro. */
export function placeOf(token: Token): Place {
  return token.written === undefined || isSupplied(token.written.source) ? token : token.written;
}

export interface HeaderName {
  readonly name: string;
  /** In quotes, so it is first looked for beside the file that names it. */
  readonly isLocal: boolean;
}

export function headerName(tokens: readonly Token[], at: Place): HeaderName {
  const [, local, global] = /^(?:"([^"]+)"|<([^>]+)>)/.exec(spelling(tokens)) ?? [];
  const name = local ?? global ?? refuse(at, 'This needs the name of a file, as "name.h" or <name.h>.');
  return { name: name.replaceAll('\\', '/'), isLocal: local !== undefined };
}

const suppliedLines = new Map<Source, Line[]>();

/** Finds the files of one program, and tokenises each once. */
export class Files {
  private readonly sources = new Map<string, Source | undefined>();
  private readonly lines = new Map<Source, Line[]>();
  /** Of the program's own files that have been read. */
  characters = 0;

  constructor(
    private readonly options: ReadOptions,
    readonly platform: Platform,
  ) {}

  open(path: string): Source | undefined {
    if (!this.sources.has(path)) this.sources.set(path, this.options.open?.(path));
    return this.sources.get(path);
  }

  /** As a compiler searches: beside the including file, in the `include` folders, then among the standard headers. */
  find({ name, isLocal }: HeaderName, from: Source): Source | undefined {
    const folders = [...(isLocal ? [posix.dirname(from.file)] : []), ...(this.options.include ?? [])];
    for (const folder of isSupplied(from) ? [] : folders) {
      const source = this.open(posix.isAbsolute(name) ? name : posix.join(folder, name));
      if (source !== undefined) return source;
    }
    return standardHeader(name, this.platform);
  }

  linesOf(source: Source): readonly Line[] {
    const lines = isSupplied(source) ? suppliedLines : this.lines;
    if (!lines.has(source)) {
      lines.set(source, tokenise(source));
      if (!isSupplied(source)) this.characters += source.text.length;
    }
    return lines.get(source)!;
  }
}
