import type { Generated, GenerateOptions } from './gate/generate-options.js';
import type { GateOptions } from './gate/options.js';
import type { Report } from './gate/report.js';
export type { Generated, GenerateOptions, RunLine } from './gate/generate-options.js';
export type { GateOptions as CheckOptions, Progress } from './gate/options.js';
export type { Counterexample, Report, Result, Verdict } from './gate/report.js';
/**
 * Decides the properties of a manifest, or of one model, and gives the report that `--json` writes.
 * Bad input and faults are part of the report, with `passed` false: the promise does not reject.
 */
export declare function check(options?: GateOptions): Promise<Report>;
/** Gives runs that cover a model, with the state after each step. Bad input rejects the promise. */
export declare function generate(options: GenerateOptions): Promise<Generated>;
