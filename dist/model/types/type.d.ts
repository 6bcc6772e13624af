import type { Sort } from '../sort.js';
export type Type = ScalarType | ArrayType | RecordType | Powerset | Bounded;
/** One cell. */
export type ScalarType = Sort | {
    readonly kind: 'int';
};
export declare const INT: ScalarType;
/** The cells of each element in turn. */
export interface ArrayType {
    readonly kind: 'array';
    readonly index: Sort;
    readonly element: Type;
}
/** A record has one variant and no tag. The tag is the first cell, and a field that its variant lacks is blank. */
export interface RecordType {
    readonly kind: 'record';
    readonly name: string;
    /** Its values are the indices of `variants`. */
    readonly tag?: Sort;
    readonly variants: readonly Variant[];
    /** In the order of their cells. Variants that give a field the same name and type share it. */
    readonly fields: readonly Field[];
}
export interface Variant {
    readonly name: string;
    /** As they are written. */
    readonly fields: readonly Field[];
}
export interface Field {
    readonly name: string;
    readonly type: Type;
    /** Of its first cell among those of the record. */
    readonly offset: number;
}
/** `set of T`: a Boolean for each of `allValues(T)`. */
export interface Powerset {
    readonly kind: 'powerset';
    readonly element: Type;
}
/**
 * The number of elements, then `capacity` slots, of which the unused ones are blank. Those of a set or bag ascend in
 * the lexicographic order of their cells.
 */
export interface Bounded {
    readonly kind: 'seq' | 'set' | 'bag';
    readonly capacity: number;
    readonly element: Type;
    /** As it was written, so that a message can name the constant to raise. */
    readonly text?: string;
}
export declare function isScalar(type: Type): type is ScalarType;
export declare function isSort(type: Type | undefined): type is Sort;
export declare function sortOf(type: Type | undefined): Sort | undefined;
/** As in `0..3`, `bool` and `Phase`. */
export declare function printSort(sort: Sort | undefined): string;
export declare function printType(type: Type): string;
/** Stored evidence rests on how a queue of scalars has always been lowered. */
export declare function isWrittenAsQueue(type: Type): boolean;
export declare function sameType(a: Type, b: Type): boolean;
export declare function sizeOf({ low, high }: Sort): number;
/** How many values it has. A large number is rounded, perhaps to `Infinity`. */
export declare const countOf: (type: Type) => number;
/** How many cells a value has. It is computed without listing them. */
export declare const widthOf: (type: Type) => number;
export declare const depthOf: (type: Type) => number;
/** `count` runs of cells from `start` on, each one value of `element`. */
export declare function slices<Cell>(cells: readonly Cell[], element: Type, count: number, start?: number): Cell[][];
export declare function cellsOfField<Cell>(cells: readonly Cell[], { type, offset }: Field): Cell[];
