import type { Condition } from '../../logic/condition.js';
import type { Term } from '../../logic/term.js';
import type { Expression, ExpressionOf } from '../../syntax/expression.js';
import type { Range } from '../../syntax/lexer.js';
import type { Source } from '../../syntax/source.js';
import type { ActionFamily, Definition, Macro } from '../scope.js';
import { type Sort } from '../sort.js';
import { type RecordType, type Type, type Variant } from '../types/type.js';
/** What the names of an expression mean where it stands. */
export interface Names {
    lookup(name: string, range: Range): Definition | undefined;
    /** The declared names. Absent in a language where using a name declares it. */
    known?(): Iterable<string>;
    /** The value of a call such as `nondet()`, if the language has that function. */
    call?(call: ExpressionOf<'call'>): Term | undefined;
    /** Whether a term may stand for the condition that it is not zero. */
    readonly termsAreConditions?: boolean;
    /** Where only non-zero constants may divide, that place in words: "a formula". */
    readonly constantDivisorsIn?: string;
    /** Present in formulas and `.its`. */
    readonly native?: NativeNames;
}
export interface NativeNames {
    /** The full name of a location. */
    location(name: string): string | undefined;
    knownLocations(): Iterable<string>;
    /** What `@` says of a location with this full name. */
    control(location: string): Condition;
    /** `declared` is false where only the names show the indices, as for processes. A local name may hide an array. */
    indices(name: string, range: Range): {
        readonly sort: Sort;
        readonly declared: boolean;
    } | 'hidden' | undefined;
    /** The value of this name, if it is one that has fields, or else one that has elements. */
    composite(name: string, wanted: 'field' | 'index', range: Range): Definition | undefined;
    /** The enums that have a value of this name. */
    enumsWith(name: string): ReadonlyMap<Sort, bigint> | undefined;
    type(name: string, range: Range): Type | undefined;
    /** The records and variants that this name builds. */
    constructors(name: string, range: Range): readonly Constructor[];
    sortOf(variable: string): Sort | undefined;
    /** In a define, the sort of a value that its caller has chosen. A result that rests on it is not shared. */
    chosenSort?(variable: string): Sort | undefined;
    macro(name: string, range: Range): Macro | undefined;
    action(name: string, range: Range): ActionFamily | undefined;
    knownActions(): Iterable<string>;
    /** Whether `x'` and `taken(…)` may stand here. */
    readonly hasSteps: boolean;
    /** Whether a Boolean variable also counts as 0 or 1, as formulas over C and SMV need. */
    readonly boolsAreNumbers: boolean;
    /** Whether an operand may disable a step even where it is not reached. */
    readonly mayDivideByZero: boolean;
    /** The text of a define, for saying which part of it fails. */
    body(name: string): Body | undefined;
}
export interface Constructor {
    readonly type: RecordType;
    readonly variant: Variant;
}
export interface Body {
    readonly source: Source;
    readonly names: Names;
    readonly parameters: readonly string[];
    readonly expression: Expression;
}
/** A variant is also known as `Msg.Ask`. */
export declare function constructorsIn(types: Iterable<Type>, name: string): Constructor[];
/** The range of the indices that follow each prefix of these names: `0..1` for `a`, given `a[0].x` and `a[1].x`. */
export declare function indicesShownBy(names: Iterable<string>): Map<string, Sort>;
/** For each name of a value, the enums that have it. A declared enum's values are also known as `Phase.idle`. */
export declare function enumValuesOf(types: Iterable<Type>): Map<string, Map<Sort, bigint>>;
