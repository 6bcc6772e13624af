import type { Condition } from '../logic/condition.js';
import type { Valuation } from '../logic/term.js';
/** Something that a step checks though the program does not say so. It only explains, and no verdict rests on it. */
export interface Check {
    /** Completes "It is …", as `a signed overflow` does. */
    readonly cause: string;
    /** When it fails. It may name values that the step chooses, and that a trace does not keep. */
    readonly when: Condition;
}
/** Which checks fail in a state from which a failing step is taken. */
export declare function causesOf(checks: readonly Check[], values: Valuation): string[];
