import type { Condition } from '../logic/condition.js';
import type { Relation } from '../logic/relation.js';
import type { Term, Valuation } from '../logic/term.js';
import type { Span } from '../syntax/source.js';
import type { Check } from './failure.js';
import type { Scope } from './scope.js';
import type { Sort } from './sort.js';
import type { Type } from './types/type.js';
import type { Body } from './values/names.js';
/**
 * An integer transition system, as it was written. Processes are not multiplied out: the location of each is a
 * variable, and the model's own graph is then the one location `MAIN`.
 */
export interface Model {
    /** No name holds a control character. One that starts with `#` is the checker's own, and users never see it. */
    readonly variables: readonly string[];
    /** Guards and `init` keep each variable in its sort, so no verdict rests on this. Without one, any integer. */
    readonly sorts?: ReadonlyMap<string, Sort>;
    /** Variables that hold a reader's intermediate results. Formulas may name them, but traces leave them out. */
    readonly temporaries?: readonly string[];
    /** How traces call the variables whose names a reader had to make up. */
    readonly labels?: ReadonlyMap<string, string>;
    /** Records, sets, bags and sequences. `cellsOf` gives the variables that hold each. */
    readonly composites?: ReadonlyMap<string, Type>;
    readonly locations: readonly string[];
    readonly start: string;
    readonly init: Condition;
    readonly transitions: readonly Transition[];
    readonly processes: readonly Process[];
    readonly actions?: readonly Mover[];
    /**
     * The interrupt handlers of a C program. Action `i` starts handler `i`, process `i + 1` takes its steps, and process 0
     * those of the entry function. The location is that of the code that runs.
     */
    readonly handlers?: readonly Handler[];
    /** A path that reaches this location is no run (`__VERIFIER_assume`). No transition leaves it. */
    readonly discard?: string;
    /** What formulas may name beyond `variables` and `locations`. */
    readonly scope?: Scope;
    /** The `.its` text of a model with processes, types or actions, which cannot be recovered from its transitions. */
    readonly text?: string;
    /** The conjuncts of a guard as they were written, which only explain. Those on a chosen value come only `withChosen`. */
    readonly conjunctsOf?: (transition: Transition, withChosen?: boolean) => readonly Conjunct[] | undefined;
    /** A transition of `.its` with all that it chooses. Simplifying it has dropped and renumbered choices. */
    readonly writtenOf?: (transition: Transition) => WrittenTransition | undefined;
    /** The text of a define of `.its`. No verdict rests on it. */
    readonly bodyOf?: (define: string) => Body | undefined;
    /** Facts about the reading that a report must state, such as that C integers are unbounded. */
    readonly notes: readonly string[];
}
export interface Handler {
    readonly priority: number;
    /** The variable that is 0 while it is idle, and else 1 more than the index of the location that it has interrupted. */
    readonly resume: string;
}
/** A C step that reads or writes what a handler also uses. It only explains, and no verdict rests on it. */
export interface Access {
    readonly kind: 'read' | 'write';
    readonly variables: readonly string[];
    /** The variable that holds what a read of a scalar has got. */
    readonly into?: string;
    /** Of an access that tears: how many of its words are done after this step, and how many it has. */
    readonly words?: readonly [done: number, all: number];
}
export interface Conjunct {
    /** With the value of each parameter in its place. */
    readonly text: string;
    /** It needs brackets as an operand. */
    readonly isLoose: boolean;
    /** Also true where the text has no value, as `head(q) == 1` has none of an empty queue: nothing waits for it there. */
    readonly condition: Condition;
}
export interface WrittenTransition {
    /** It relates the same states as the transition. */
    readonly step: Relation;
    readonly parameters: readonly NamedValue[];
    readonly chosen: readonly NamedValue[];
}
export interface NamedValue {
    readonly name: string;
    readonly type: Type;
    /** Over the variables and the step's choices. Those of a parameter are constants. */
    readonly cells: readonly Term[];
}
export interface Transition extends Relation {
    readonly from: string;
    readonly to: string;
    readonly span: Span;
    /** The index of the process that moves. */
    readonly process?: number;
    /** The C function that is running. */
    readonly function?: string;
    /** Why a C step may go to `error`, other than by an assertion. */
    readonly checks?: readonly Check[];
    /** The `if`, `while`, `switch` or `!` in whose brackets the span of a C test stands. */
    readonly keyword?: string;
    /** Which way a C test goes: `true`, `false`, `case IDLE`, `default` or `no case`. */
    readonly branch?: string;
    readonly access?: Access;
    /** No run of a C program with handlers takes only such steps for ever. */
    readonly isBounded?: boolean;
    /** The index of its action. */
    readonly action?: number;
    /** The pause that `stutter` allows. It is a step of no mover, and can fire just where another step can. */
    readonly stutter?: true;
    /** Present if the process has locations. `guard` and `update` already say the same of its control variable. */
    readonly move?: Move;
    /** When a zero divisor alone disables the transition, over its variables and choices. `guard` excludes this case. */
    readonly zeroDivisor?: Condition;
}
/** Between two locations of a process, by their indices. */
export interface Move {
    readonly from: number;
    readonly to: number;
    /** It asks where processes are, so it is simplified only once that is known. */
    readonly asks: boolean;
}
/** What fairness can be asked for: a process, or an action with values for its parameters. */
export interface Mover {
    /** With its index or arguments, as in `client[0]` and `ask(2)`. */
    readonly name: string;
    readonly fairness: 'none' | 'weak' | 'strong';
}
export interface Process extends Mover {
    readonly control?: Control;
    /** Nobody wrote it and it assigns nothing, so its resting explains no run. */
    readonly implicit?: true;
}
/** Where a process is. */
export interface Control {
    /** Its value is an index into `locations`. */
    readonly variable: string;
    /** Full names, as in `client[0].idle`. */
    readonly locations: readonly string[];
    readonly start: number;
}
/** The only location of a model whose control is all in variables. */
export declare const MAIN = "main";
export declare function isInternal(variable: string): boolean;
export interface State {
    /** `null` is the terminal location. */
    readonly location: string | null;
    readonly values: Valuation;
}
/** Stands for a transition's index in the step from a stuck state to the terminal location, and in staying there. */
export declare const STOP = -1;
/** The indices of the transitions that leave a location. */
export declare function outgoing(model: Model, location: string | null): readonly number[];
