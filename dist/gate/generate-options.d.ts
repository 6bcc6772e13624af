export interface GenerateOptions {
    /** The model's path. */
    model: string;
    /** Relative paths start here. The default is the working directory. */
    cwd?: string;
    /** Every action and transition that can fire, which is the default, or every step between reachable states. */
    cover?: 'actions' | 'steps';
    /** The same seed gives the same runs. The default is 1. */
    seed?: number;
    /** As the manifest's keys, with one value for each constant. */
    constants?: Readonly<Record<string, string>>;
    init?: readonly string[];
    /** A folder that gets a file for each run, in place of those of an earlier call. */
    out?: string;
    /** Of those files. The default is `ndjson`. */
    format?: 'ndjson' | 'itf';
}
/** A line of a log. The first of a run has only `state`. An integer beyond 2^53 is a string. */
export interface RunLine {
    action?: string;
    args?: Record<string, unknown>;
    state: Record<string, unknown>;
}
export interface Generated {
    runs: RunLine[][];
    /** The actions and transitions that no run takes. */
    unreached: string[];
    /** Whether all that the runs leave out of `cover` is impossible. If not, the search ended at its limit. */
    complete: boolean;
}
