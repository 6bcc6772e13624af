// Carries items of an `.its` model's base into the head's text, so that they take its types, sizes and definitions.

import type { Range } from '../../../syntax/lexer.ts';
import type { Piece } from '../../files/mixture.ts';
import { type Declared, isName, type Outline, type Section } from './outline.ts';
import type { Correspondence } from './rules.ts';

export class Mixer {
  readonly edits: (Range & { pieces: Piece[] })[] = [];
  private readonly carried = new Set<string>();
  private readonly changed = new Map<Declared, boolean>();

  constructor(
    private readonly base: Outline,
    private readonly head: Outline,
    private readonly pairs: Correspondence,
  ) {}

  /** Whether a text of the base names a constant or a define that has another meaning in the head. */
  readsChanged(range: Range, within: Section): boolean {
    return this.base
      .tokensIn(range)
      .some((token) => isName(token) && this.isChanged(this.base.lookUp(token.text, within)));
  }

  /** Adds an item of the base. `asItWas` gives it copies of the definitions that have changed. */
  add(keyword: string, range: Range, within: Section, asItWas: boolean, home = within): void {
    const { close } = this.pairs.sections.get(home)!;
    const glue = { inBase: true, start: range.start, end: range.start, text: `\n;\n${keyword} ` };
    const pieces = [glue, ...this.piecesOf(range, within, asItWas), { ...glue, text: '\n' }];
    this.edits.push({ start: close, end: close, pieces });
  }

  piecesOf(range: Range, within: Section, asItWas: boolean): Piece[] {
    let start = range.start;
    const pieces = this.base.tokensIn(range).flatMap((token) => {
      const name = isName(token) ? this.nameOf(token.text, within, asItWas) : token.text;
      if (name === token.text) return [];
      const before = { inBase: true, start, end: token.start };
      start = token.end;
      return [before, { inBase: true, start: token.start, end: token.end, text: `\`${name.replaceAll('`', '``')}\`` }];
    });
    return [...pieces, { inBase: true, start, end: range.end }];
  }

  /** What the mixture calls a name of the base, whose declaration is carried along if the head has none. */
  private nameOf(name: string, within: Section, asItWas: boolean): string {
    const { base, pairs } = this;
    const declared = base.lookUp(name, within);
    // A process that is carried whole has its own declarations in it.
    if (pairs.renamed.has(name) || declared === undefined || !pairs.sections.has(declared.owner))
      return pairs.renamed.get(name) ?? name;
    const isCopy = asItWas && this.isChanged(declared);
    if (isCopy || this.counterpartOf(name, declared) === undefined) this.carry(name, declared, isCopy, asItWas);
    return isCopy ? `${name} of the base` : name;
  }

  private carry(name: string, declared: Declared, isCopy: boolean, asItWas: boolean): void {
    const { keyword, owner, member } = declared;
    const type = member && this.counterpartOf(declared.name, declared);
    const key = JSON.stringify([owner.name, type ? name : declared.name, isCopy]);
    if (this.carried.has(key)) return;
    this.carried.add(key);
    if (type !== undefined) {
      const tokens = this.head.tokensIn(type);
      const { end } = keyword === 'enum' ? tokens.findLast(isName)! : tokens.findLast(({ text }) => text !== ';')!;
      const glue = { inBase: false, start: end, end, text: keyword === 'enum' ? ', ' : ' | ' };
      this.edits.push({ start: end, end, pieces: [glue, ...this.piecesOf(member!, owner, false)] });
      return;
    }
    this.add(keyword, declared, owner, asItWas && declared.isAbbreviation);
    const inits = keyword === 'enum' || keyword === 'type' ? [] : owner.body.inits;
    for (const init of inits)
      if (!isCopy && this.base.tokensIn(init).some(({ text }) => text === name)) this.add('init', init, owner, false);
  }

  private counterpartOf(name: string, { owner }: Declared): Declared | undefined {
    return this.head.lookUp(name, this.pairs.sections.get(owner)!);
  }

  private isChanged(declared: Declared | undefined): boolean {
    if (!declared?.isAbbreviation || !this.pairs.sections.has(declared.owner)) return false;
    if (!this.changed.has(declared)) {
      this.changed.set(declared, false);
      const current = this.counterpartOf(declared.name, declared);
      const isReworded = current && this.head.shapeOf(current, this.base) !== this.base.shapeOf(declared, this.head);
      this.changed.set(declared, isReworded === true || this.readsChanged(declared, declared.owner));
    }
    return this.changed.get(declared)!;
  }
}
