// An `.its` file as items of text, so that they can be compared and carried from one version to another.

import { parseIts } from '../../../formats/its/parse.ts';
import { Phrases } from '../../../formats/its/phrases.ts';
import type { Body, ItsSyntax } from '../../../formats/its/syntax.ts';
import type { Range, Token } from '../../../syntax/lexer.ts';
import type { Source } from '../../../syntax/source.ts';

/** A declaration. Its range starts at its name. */
export interface Declared extends Range {
  readonly keyword: 'var' | 'const' | 'define' | 'enum' | 'type';
  readonly name: string;
  readonly owner: Section;
  /** It is a constant or a define with a value, so a copy under another name means the same. */
  readonly isAbbreviation: boolean;
  /** Of an enum's value or a variant. The rest is then of its type. */
  readonly member?: Range;
}

/** A process, or the text outside all processes, which has no name. */
export interface Section extends Range {
  readonly name: string;
  readonly body: Body;
  /** Where further items can be written. */
  readonly close: number;
  readonly declared: Map<string, Declared>;
}

const STARTERS = new Set(
  'var const define init start location label discard stutter enum type fair strong process'.split(' '),
);

export class Outline {
  readonly syntax: ItsSyntax;
  readonly top: Section;
  readonly processes: readonly Section[];
  readonly names: ReadonlySet<string>;
  private readonly tokens: Token[] = [];

  constructor(readonly source: Source) {
    this.syntax = parseIts(source);
    const { tokens } = new Phrases(source, false);
    while (tokens.peek().kind !== 'end') this.tokens.push(tokens.take());
    this.names = new Set(this.tokens.filter(isName).map(({ text }) => text));
    const { length } = source.text;
    this.top = this.section('', this.syntax.body, { start: 0, end: length }, length);
    this.processes = this.syntax.processes.map(({ name, body, fairness }) => {
      const first = this.indexAt(name.start) - { none: 1, weak: 2, strong: 3 }[fairness];
      const close = this.closingBrace(this.indexAt(name.end));
      return this.section(name.text, body, { start: this.tokens[first]!.start, end: close.end }, close.start);
    });
    const starts = new Set(this.syntax.body.rules.map(({ start }) => start));
    for (const type of this.syntax.types) {
      const { text: name, start } = type.name;
      const rest = this.tokens.slice(this.indexAt(start) + 1);
      const isNext = (token: Token, i: number): boolean =>
        starts.has(token.start) || (STARTERS.has(token.text) && rest[i + 1]?.text !== ':');
      const keyword = this.tokens[this.indexAt(start) - 1]!.text as 'enum' | 'type';
      const end =
        keyword === 'enum' ? this.closingBrace(this.indexAt(start)).end : (rest.find(isNext)?.start ?? length);
      const declared = { keyword, name, start, end, owner: this.top, isAbbreviation: false };
      const members = 'values' in type ? type.values : 'variants' in type ? type.variants.map(({ name }) => name) : [];
      for (const member of members) {
        const next = this.indexAt(member.end);
        const { end } = this.tokens[next]?.text === '{' ? this.closingBrace(next) : member;
        this.top.declared.set(member.text, { ...declared, member: { start: member.start, end } });
      }
      this.top.declared.set(name, declared);
    }
  }

  tokensIn({ start, end }: Range): Token[] {
    return this.tokens.slice(this.indexAt(start), this.indexAt(end));
  }

  /** Its text without layout and comments. */
  wordsIn(range: Range): string {
    return this.tokensIn(range)
      .map(({ text }) => text)
      .join(' ');
  }

  /** Likewise, and without the names that the other version lacks. It is the same for an item that was renamed. */
  shapeOf(range: Range, other: Outline): string {
    return this.tokensIn(range)
      .map((token) => (isName(token) && !other.names.has(token.text) && this.isOwn(token.text) ? '#' : token.text))
      .join(' ');
  }

  lookUp(name: string, within: Section): Declared | undefined {
    return within.declared.get(name) ?? this.top.declared.get(name);
  }

  /** Whether the file gives the name its meaning, which it does not to `max` or `fair`. */
  private isOwn(name: string): boolean {
    return [this.top, ...this.processes].some(
      ({ name: own, declared, body: { locations, rules } }) =>
        own === name ||
        declared.has(name) ||
        locations.has(name) ||
        rules.some(
          (rule) =>
            rule.choices.some((each) => each.name.text === name) ||
            ('name' in rule && [rule, ...rule.parameters].some((each) => each.name.text === name)),
        ),
    );
  }

  private section(name: string, body: Body, range: Range, close: number): Section {
    const owner: Section = { ...range, name, body, close, declared: new Map() };
    const add = (keyword: Declared['keyword'], at: Range & { text: string }, end: number, hasValue: boolean): void => {
      const isAbbreviation = keyword !== 'var' && hasValue;
      owner.declared.set(at.text, { keyword, name: at.text, start: at.start, end, owner, isAbbreviation });
    };
    for (const { kind, name, end, value } of body.declarations) add(kind, name, end, value !== undefined);
    for (const macro of body.macros)
      add('define', macro.name, this.withBrackets(macro.name.start, macro.body).end, true);
    return owner;
  }

  /** An expression's range may leave out brackets around its last operand. `start` is outside all brackets. */
  withBrackets(start: number, { end }: Range): Range {
    let [index, depth] = [this.indexAt(start), 0];
    for (; index < this.tokens.length && (this.tokens[index]!.start < end || depth > 0); index++)
      depth += { '(': 1, ')': -1 }[this.tokens[index]!.text] ?? 0;
    return { start, end: this.tokens[index - 1]!.end };
  }

  /** The one that closes the first `{` from a token on. */
  private closingBrace(from: number): Token {
    let depth = 0;
    return this.tokens.slice(from).find(({ kind, text }) => {
      if (kind === 'symbol' && text === '{') depth++;
      return kind === 'symbol' && text === '}' && --depth === 0;
    })!;
  }

  /** Of the first token that starts at the offset or later. */
  private indexAt(offset: number): number {
    let [low, high] = [0, this.tokens.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.tokens[middle]!.start < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

export function isName({ kind }: Token): boolean {
  return kind === 'word' || kind === 'quoted';
}
