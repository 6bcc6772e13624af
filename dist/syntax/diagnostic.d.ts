import type { Source, Span } from './source.js';
export interface Diagnostic {
    /** What is wrong and what to do, as plain text. */
    readonly message: string;
    readonly span?: Span;
}
/** Bad input, or input past a stated limit. Any other exception is a fault of the tool. */
export declare class InputError extends Error implements Diagnostic {
    readonly span?: Span;
    /** What else stands in the way, so that one run lists it all. */
    readonly others: readonly Diagnostic[];
    constructor(message: string, span?: Span, others?: readonly Diagnostic[]);
}
/** A worker has stack for the stated nesting, but the main thread may not. */
export declare function withinStack<Result>(source: Source, read: () => Result): Result;
