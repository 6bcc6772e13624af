export interface Report {
    version: 1;
    passed: boolean;
    /** In manifest order. */
    results: Result[];
    /** The manifest's path, relative to the working directory, with forward slashes. */
    manifest?: string;
    /** Faults that belong to no one property, such as an unreadable manifest or a missing shard. They fail the gate. */
    errors?: Message[];
    /** Trouble that changes no verdict, such as a cache that could not be saved or a base that could not be read. */
    warnings?: Message[];
    /** By the `model` of the results. */
    models?: Record<string, ModelInfo>;
    /** How this change weakened the manifest, when there is a base to compare with. */
    weakened?: Weakening[];
    /**
     * `total` and `digest` describe the properties of all shards together, so that a merge can tell what is missing.
     * `inputs` is a digest of their formulas and models, so that it can tell a report of another version.
     */
    shard?: {
        index: number;
        count: number;
        total?: number;
        digest?: string;
        inputs?: string;
    };
    /** From the action: the commit that was checked, and the URL of the workflow run. */
    origin?: {
        commit: string;
        run: string;
    };
    /** The report is of `ltl-gate recheck`: `passed` says that the evidence is good, not that the gate passes. */
    recheck?: true;
    /** Why the run ended before every property was finished. It fails the gate. */
    interrupted?: 'deadline' | 'cancelled';
    /** The most memory that one worker held, in bytes. */
    peakWorkerMemory?: number;
    /** Wall-clock time of the whole run. */
    seconds?: number;
}
export type Verdict = 'holds' | 'violated' | 'unknown' | 'error';
export interface Result {
    /** The path relative to the manifest. */
    model: string;
    property: string;
    /** The formula as it was parsed. */
    ltl: string;
    verdict: Verdict;
    /** Whether the verdict is the expected one. */
    passed: boolean;
    /** Whether this result fails the gate, after `severity`, `on-unknown` and the comparison with the base. */
    blocking: boolean;
    seconds: number;
    expect: 'holds' | 'violated';
    severity: 'error' | 'warning';
    description?: string;
    assumptions?: string[];
    /** Where the manifest states the property. */
    position?: Position;
    /** Why the verdict is `unknown` or `error`. */
    reason?: string;
    /** What the reason points at: the bad input, or the transitions that are in the way of a proof. */
    reasonPositions?: Position[];
    /** The tool failed on this property, as when a worker crashes. It fails the gate whatever `on-unknown` says. */
    fault?: true;
    counterexample?: Counterexample;
    /** The proof in words, a sentence a line. The first is its point. */
    proof?: string[];
    /** What decided it; `recheck` if stored evidence was accepted and no search ran. */
    technique?: string;
    warnings?: Message[];
    /** Against the base commit. `introduced` and `existing` are failures; `fixed` passes now and did not before. */
    change?: 'introduced' | 'existing' | 'fixed';
    /** It would be `blocking`, were it not `existing`. */
    excused?: true;
    /** In a recheck: whether the kernel confirms the verdict that the evidence claims, which is `expect`. */
    confirmed?: boolean;
    /** In a recheck with `--obligations`: how many SMT-LIB files were written. */
    obligations?: number;
}
/** `file` is relative to the working directory, with forward slashes. Lines and columns count from 1. */
export interface Position {
    file: string;
    line: number;
    column: number;
    endLine: number;
    endColumn: number;
}
export interface Message {
    message: string;
    position?: Position;
    /** On a warning: the path that it is about. */
    run?: Counterexample;
    /** On an error: it is a fault of the tool or the machine, not of the input. */
    fault?: true;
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
export interface ModelInfo {
    /** Relative to the working directory, with forward slashes. */
    file: string;
    /** Facts about how the model was read. */
    notes: string[];
    /** Warnings about the model as a whole, such as a transition that can never fire. */
    warnings?: Message[];
    /** Present when a counterexample refers to them. With processes, only those that leave its locations are listed. */
    start?: string;
    transitions?: TransitionInfo[];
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
export interface Weakening {
    model: string;
    property: string;
    kind: 'removed' | 'reworded' | 'downgraded' | 'new-assumptions' | 'vacuous';
    /** What changed, as a sentence. */
    message: string;
    /** The checker could not tell whether the change asks less, as `message` says. It counts like any other. */
    possible?: true;
    /** Changes with what the formulas or the initial states now mean, also where `message` does not. */
    fingerprint?: string;
    blocking: boolean;
    /** The label by which a maintainer accepted it. It would be `blocking` otherwise. */
    acceptedBy?: string;
    position?: Position;
}
/** What `ltl-gate recheck` reads. It is written as JSON, one file a property. */
export interface EvidenceFile {
    format: 'ltl-gate-evidence';
    version: 1;
    /** As in the result. */
    model: string;
    property: string;
    verdict: 'holds' | 'violated';
    /** A proof or a counterexample, which only the kernel interprets. */
    evidence: unknown;
}
