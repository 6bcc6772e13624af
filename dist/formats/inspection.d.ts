import type { Condition } from '../logic/condition.js';
import type { State } from '../model/model.js';
import type { Span } from '../syntax/source.js';
export interface Run {
    readonly kind: 'bad-prefix' | 'lasso' | 'recurrent-set';
    readonly states: readonly (State & {
        readonly transition?: number;
        readonly skipped?: bigint;
    })[];
    readonly loop?: number;
    /** What the property asks of every state, if that is all that it asks, and wherever control is. */
    readonly invariant?: Condition;
}
/** A value that a program takes from outside. */
export interface ProgramInput {
    /** The index of the state whose step takes it. */
    state: number;
    /** A call such as `read_pin()`, or a `volatile` object. */
    source: string;
    value: string;
    position: Span;
}
/** A C file that makes the compiled program take a run. */
export interface Replay {
    code: string;
    /** What to give gcc beside that file. */
    arguments: string[];
    /** What the compiled program then does, as a sentence. */
    outcome: string;
    /** What the run depends on that the file cannot supply, a sentence each. */
    limits: string[];
}
export interface Inspection {
    readonly inputs: ProgramInput[];
    /** For each variable, the first and last index of each stretch of states in which it has not been set. */
    readonly uninitialised: ReadonlyMap<string, [number, number][]>;
    /** The first use of such a value. */
    readonly unsetRead?: {
        readonly state: number;
        readonly variable: string;
    };
    readonly replay: Replay;
}
