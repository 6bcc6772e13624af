import type { EvidenceFile, Report, Result } from './report.js';
export interface GateOptions {
    /** The manifest's path. The default is `ltl-gate.yml` or `ltl-gate.yaml`. */
    manifest?: string;
    /** Checks one model without a manifest. */
    inline?: InlineModel;
    /** Relative paths start here, in these options and in the report. The default is the working directory. */
    cwd?: string;
    /** No path, glob or symbolic link may lead out of this folder. Set it when the manifest is not trusted. */
    root?: string;
    /** For each property, in seconds. It overrides the manifest. */
    timeout?: number;
    /** Multiplies each timeout of the manifest, as for a nightly run. `timeout` is not multiplied. */
    timeoutFactor?: number;
    /** For the whole run, in seconds. Properties that it cuts off are `unknown`, and fail the gate. */
    deadline?: number;
    /** The most workers to run. The default is the number of cores. */
    jobs?: number;
    /** For all workers together, in bytes. The default is three quarters of the machine's memory. */
    memory?: number;
    /** Patterns with `*`, each matched against a property's name, its model's path and `model:property`. */
    only?: readonly string[];
    /** The folder that keeps evidence between runs. There is no cache without it. */
    cache?: string;
    shard?: Shard;
    base?: BaseOptions;
    /** Whether to warn of properties that hold for an idle reason. It overrides the manifest. */
    vacuity?: boolean;
    /** Cancels the run. Finished results are kept, and the gate fails. */
    signal?: AbortSignal;
    /** Called as each property is finished. */
    onProgress?: (progress: Progress) => void;
    /** Called about once a second while searches go on, with how far each has come. */
    onSearch?: (searches: readonly SearchProgress[]) => void;
}
export interface InlineModel {
    model: string;
    /** Formulas, each checked as a property of its own. With none and no log, the model's file states them. */
    ltl?: readonly string[];
    /** Paths or globs of logs that the model has to explain, and the actions that may fire without a line. */
    log?: readonly string[];
    hidden?: readonly string[];
    init?: readonly string[];
    assume?: readonly string[];
    /** The function at which a C program starts. */
    entry?: string;
    /** These seven are as the manifest's keys, with one value for each constant, and with paths from `cwd`. */
    constants?: Readonly<Record<string, string>>;
    integers?: 'unbounded' | 'lp64' | 'ilp32' | 'arm' | 'avr';
    sources?: readonly string[];
    include?: readonly string[];
    stubs?: readonly string[];
    volatile?: 'changing' | 'memory';
    interrupts?: Readonly<Record<string, number | {
        priority: number;
        fair?: boolean;
    }>>;
}
/** Part `index` of `count`, from 1. */
export interface Shard {
    index: number;
    count: number;
}
export interface BaseOptions {
    /** The base commit's files: a copy of `root`, or of `cwd` if there is no `root`. Nothing outside it is read. */
    tree: string;
    /** Whether a failure that the base has too still fails the gate. The default is true. */
    blockExisting?: boolean;
    /** Whether removing or weakening a property fails the gate. The default is false. */
    failOnWeakening?: boolean;
}
export interface Progress {
    done: number;
    total: number;
    /** The comparison with the base is not yet part of it. */
    result: Result;
}
export interface SearchProgress {
    model: string;
    property: string;
    /** So many distinct states show no violation. */
    states?: number;
    /** No violation takes this many steps or fewer. */
    depth?: number;
    /** So many lines of a log have been gone through. */
    lines?: number;
}
export interface GateRun {
    report: Report;
    /** One for each result that is `holds` or `violated`. */
    evidence: EvidenceFile[];
}
