import type { Counterexample, Position, TransitionInfo } from '../explain/counterexample.js';
export type { Counterexample, CounterexampleState, Position, TransitionInfo, Wait } from '../explain/counterexample.js';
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
    /** Of a log that is violated: its first line that no path explains. `file` is as in a position. */
    divergence?: {
        file: string;
        line: number;
    };
    /** Of a log: how many lines are explained, and the actions that none of them takes, but for hidden ones. */
    explained?: {
        lines: number;
        untaken: string[];
    };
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
export interface Message {
    message: string;
    position?: Position;
    /** On a warning: the path that it is about. */
    run?: Counterexample;
    /** On an error: it is a fault of the tool or the machine, not of the input. */
    fault?: true;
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
export interface Weakening {
    model: string;
    property: string;
    kind: 'removed' | 'reworded' | 'downgraded' | 'new-assumptions' | 'vacuous' | 'masked' | 'fewer-checks';
    /** What changed, as a sentence. */
    message: string;
    /** The checker could not tell whether the change asks less, as `message` says. It counts like any other. */
    possible?: true;
    /** Changes with the property, its settings and its model's files, also where `message` does not. */
    fingerprint?: string;
    /** Of `masked`: how the property fails in the base's environment. A position in the base has a `file` that ends in `@base`. */
    run?: Counterexample;
    /** Those that `run` refers to. */
    transitions?: TransitionInfo[];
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
