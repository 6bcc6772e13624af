import type { ProgramInput, Replay } from '../formats/inspection.js';
/** `file` is relative to the working directory, with forward slashes. Lines and columns count from 1. */
export interface Position {
    file: string;
    line: number;
    column: number;
    endLine: number;
    endColumn: number;
}
export interface Counterexample {
    kind: 'bad-prefix' | 'lasso' | 'recurrent-set';
    states: CounterexampleState[];
    loop?: number;
    /** A condition, in the formula syntax, that every state from `loop` on meets. */
    recurrentSet?: string;
    /** The part of `recurrentSet` that speaks of the location where each round starts. */
    roundCondition?: string;
    /** Where each shown round starts. */
    rounds?: number[];
    /** Why the property fails, in a sentence or two. */
    explanation: string;
    /** The state in which the obligation arises that is never met. */
    obligation?: number;
    /** What goes wrong from `obligation` on, in a few words: `never at(done)`. */
    unmet?: string;
    /** The run ends where something still waits, and not at an ordinary end. */
    deadlock?: true;
    /** In a C program, the state in which the handler starts that the explanation speaks of. */
    interruption?: number;
    /** What keeps each process or action from moving, at the run's end or in its loop. */
    waiting?: Wait[];
    /** The variables and processes that bear on the violation, the most telling first. */
    focus?: string[];
    /** The property's atoms. */
    atoms: string[];
    /** Processes that never move in the loop. */
    starved?: string[];
    /** Indices into the model's `transitions` that this run takes and that differ from the base commit. */
    changedTransitions?: number[];
    /** Likewise, those that differ and that something in `waiting` waits at. */
    changedWaits?: number[];
    /** What a C program takes from outside, in order, as far as the run depends on it. */
    inputs?: ProgramInput[];
    /** For each such variable, the first and last index of each stretch of states in which nothing has set it. */
    uninitialised?: Record<string, [number, number][]>;
    /** How to show the variables whose names the reader made up: `i (line 13)` for `i_2`. */
    labels?: Record<string, string>;
    replay?: Replay;
    /** For each record or collection: its type in ITF, and the ITF value of each text that it has in `states`. */
    itf?: Record<string, {
        type: string;
        values: Record<string, unknown>;
    }>;
}
export interface Wait {
    /** A sentence that names the process or action. */
    message: string;
    /** The transition that it waits at. */
    position: Position;
}
export interface CounterexampleState {
    /** `null` is the terminal location. */
    location: string | null;
    values: Record<string, string>;
    /** How many states are left out before this one. */
    skipped?: string;
    /** The index into the model's `transitions` of the step that the run takes from here. */
    transition?: number;
    /** The process that takes that step. */
    process?: string;
    /** The action that the step is, with its arguments. */
    action?: string;
    /** The values that the step chooses, by their names. A long run has these and `changes` only near its ends. */
    chosen?: Record<string, string>;
    /** What the step does to each record or collection: `gained 2`, `lost m` for a chosen `m`, or `= …`. */
    changes?: Record<string, string>;
    /** The messages that the step sends. `text` leaves out their ends. */
    sends?: {
        from: string;
        to: string;
        text: string;
    }[];
    /** In a run with messages, the sender or receiver that takes the step. */
    node?: string;
    /** In a divergence: the line of the log that the step explains, or in the last state fails to. A hidden step has none. */
    logLine?: number;
    /** The step is a pause that `stutter` allows. */
    pause?: true;
    /** In a C program, the function that is running. */
    function?: string;
    /** The variables that decide what a process does in that step. A long run has them only near its end. */
    reads?: string[];
    /** The truth of each of the counterexample's `atoms`. */
    truth: boolean[];
    /** The indices of the atoms that speak of a step that is not shown. Their `truth` is given as false. */
    open?: number[];
}
export interface TransitionInfo {
    from: string;
    to: string;
    position: Position;
    /** Its source text, shortened if long. */
    text: string;
    /** Which way a C test goes: `true`, `false`, `case IDLE`, `default` or `no case`. */
    branch?: string;
    process?: string;
    action?: string;
    /** In a model with processes, the same for each use of one written transition by one process. */
    origin?: number;
}
