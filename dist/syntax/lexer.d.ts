import { InputError } from './diagnostic.js';
import type { Source, Span } from './source.js';
/** Offsets into a source's text. */
export interface Range {
    readonly start: number;
    readonly end: number;
}
export interface Token extends Range {
    /** `quoted` is a name in backticks, which is never a keyword. */
    readonly kind: 'word' | 'quoted' | 'number' | 'string' | 'symbol' | 'end';
    /** A symbol in its usual spelling; a quoted name without its backticks. */
    readonly text: string;
}
/** What differs between the languages. */
export interface Lexicon {
    /** Made by `wordPattern`. */
    readonly word: RegExp;
    readonly lineComments?: readonly string[];
    readonly blockComments?: boolean;
    /** Symbols to refuse as not part of the language, though another language has them. */
    readonly refused?: readonly string[];
}
/** Matches one character too many of an overlong word, and no more, so that the lexer can refuse it. */
export declare function wordPattern(first: RegExp, others: RegExp): RegExp;
/** 1 for a bracket that opens, and -1 for one that closes. */
export declare function nestingOf({ kind, text }: Token): number;
/** The tokens of a source, read as they are asked for, so that the first fault in the text is the one reported. */
export declare class Tokens {
    readonly source: Source;
    /** The end of the last token taken. */
    end: number;
    /** How many brackets are open. */
    depth: number;
    private readonly lexicon;
    private readonly folded;
    private readonly ahead;
    private offset;
    constructor(source: Source, lexicon: Lexicon);
    peek(distance?: number): Token;
    take(): Token;
    /** Whether a token is this symbol or unquoted word. */
    is(text: string, distance?: number): boolean;
    accept(text: string): boolean;
    expect(text: string): void;
    /** Takes a token of one of these kinds. */
    expectKind(wanted: string, ...kinds: Token['kind'][]): Token;
    /** One or more items, separated by commas. */
    list<Item>(item: () => Item): Item[];
    span({ start, end }: Range): Span;
    error(message: string, range: Range): InputError;
    unexpected(wanted: string, advice?: string): InputError;
    checkName<Name extends Range & {
        readonly text: string;
    }>(name: Name): Name;
    private match;
    private skipComment;
    private scan;
    private checkNumber;
    /** A backtick inside the name is doubled. */
    private scanQuoted;
}
