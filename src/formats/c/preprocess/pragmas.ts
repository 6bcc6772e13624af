import { type Place, refuse } from '../place.ts';
import type { Token } from './tokens.ts';

/** These change what a program does. A compiler ignores a pragma that it does not know, and so does the reader. */
const MEANINGFUL = /^(omp|acc|weak|redefine_extname|scalar_storage_order|ms_struct|(push|pop)_macro|startup|exit)$/;

/** Of those that `optimize` may set. */
export const MEANINGFUL_OPTIONS = /wrapv|strict-overflow|pack-struct|short-enums|signed-/;

export class Pragmas {
  /** The greatest alignment of a struct's members. */
  pack: number | undefined;
  /** The files with `#pragma once`. */
  readonly once = new Set<string>();
  private readonly packs: (number | undefined)[] = [];

  apply(tokens: readonly Token[], at: Place): void {
    const [name, ...rest] = tokens.map(({ text }) => text);
    if (name === 'once') this.once.add(at.source.file);
    else if (name === 'pack') this.repack(rest.join(''), at);
    else if (name === 'GCC' && rest[0] === 'optimize' && MEANINGFUL_OPTIONS.test(rest.join('')))
      refuse(at, 'These options change what the program does, which is not supported.');
    else if (MEANINGFUL.test(name ?? '')) refuse(at, `'#pragma ${name}' is not supported.`);
  }

  private repack(text: string, at: Place): void {
    const [, action, size] =
      /^\((?:(pop)|(?:push,?)?(1|2|4|8|16)?)\)$/.exec(text) ??
      refuse(at, "This form of '#pragma pack' is not supported.");
    const isPush = text.startsWith('(push');
    if (isPush) this.packs.push(this.pack);
    if (action === 'pop') this.pack = this.packs.pop();
    else if (size !== undefined) this.pack = Number(size);
    else if (!isPush) this.pack = undefined;
  }
}
