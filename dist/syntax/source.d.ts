/** A place in a file. Lines and columns count from 1, and the end is exclusive. */
export interface Span {
    readonly file: string;
    readonly line: number;
    readonly column: number;
    readonly endLine: number;
    readonly endColumn: number;
}
/** Decoded text, with `\n` line ends. It may be part of a file, as a formula is part of the manifest. */
export interface Source {
    readonly file: string;
    readonly text: string;
    /** The lines that were not UTF-8, and were read as Windows-1252. */
    readonly legacyLines?: ReadonlySet<number>;
    /** The span of the text between two offsets. */
    span(start: number, end: number): Span;
}
export declare function sourceOf(file: string, raw: string): Source;
