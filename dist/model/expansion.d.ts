import { type Term } from '../logic/term.js';
import { InputError } from '../syntax/diagnostic.js';
import type { Expression } from '../syntax/expression.js';
import type { Range } from '../syntax/lexer.js';
import type { Source } from '../syntax/source.js';
import { type Predicate } from './predicate.js';
import type { Value } from './values/value.js';
/**
 * Keeps the work of reading one source in proportion to its length. A few lines of products, defines or `<->` can
 * stand for more than fits in memory, so whatever is built from them is walked here, and paid for.
 */
export declare class Expansion {
    readonly source: Source;
    /** `depth` is that of the defines being expanded, in levels of nesting. */
    private readonly budget;
    /** With `payer`, it reads a define for the formula that uses it. */
    constructor(source: Source, payer?: Expansion);
    /** Reads the body of a define, which needs stack in proportion to its height. */
    inside<Result>(body: Pick<Expression, 'height'>, use: Range, read: () => Result): Result;
    /** Pays for copies of a text, as a quantifier makes. */
    instances(count: number, range: Range): void;
    /** Pays for the comparisons and conditionals of an operation on collections, before they are built. */
    operations(count: number, range: Range): void;
    /** Whether so much has been expanded that it pays to leave out what cannot matter. */
    get isLarge(): boolean;
    error(message: string, { start, end }: Range): InputError;
    /** Runs an operation of `logic` that may find a term too large. */
    guarded<Result>(range: Range, operation: () => Result): Result;
    product(a: Term, b: Term, range: Range): Term;
    term(term: Term, range: Range, depth?: number): Term;
    predicate(predicate: Predicate, range: Range, depth?: number): Predicate;
    /** A composite value has been paid for by the operations that built it. */
    value<Kind extends Value>(value: Kind, range: Range): Kind;
    /** From here on it costs one step wherever it is used, as a conditional term does. */
    share(predicate: Predicate): void;
    /** For a second copy of operands, as `<->` needs. */
    doubled(predicate: Predicate, range: Range): Predicate;
    tooDeep(range: Range): InputError;
    private shared;
    private largeNumber;
    private tooLarge;
    private spend;
}
