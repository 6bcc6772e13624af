import type { Generated, GenerateOptions } from './gate/generate-options.ts';
import type { GateOptions } from './gate/options.ts';
import type { Report } from './gate/report.ts';
import { runGate } from './gate/run.ts';

export type { Generated, GenerateOptions, RunLine } from './gate/generate-options.ts';
export type { GateOptions as CheckOptions, Progress } from './gate/options.ts';
export type { Counterexample, Report, Result, Verdict } from './gate/report.ts';

/**
 * Decides the properties of a manifest, or of one model, and gives the report that `--json` writes.
 * Bad input and faults are part of the report, with `passed` false: the promise does not reject.
 */
export async function check(options: GateOptions = {}): Promise<Report> {
  return (await runGate(options)).report;
}

/** Gives runs that cover a model, with the state after each step. Bad input rejects the promise. */
export async function generate(options: GenerateOptions): Promise<Generated> {
  return (await import('./gate/generate.ts')).generateRuns(options);
}
