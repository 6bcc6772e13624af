import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { digest } from '../src/gate/files/digest.ts';
import type { Result, Verdict } from '../src/index.ts';

/** What `--save` keeps of a result. */
export interface Row {
  model: string;
  property: string;
  verdict: Verdict;
  seconds: number;
  technique?: string;
  reason?: string;
  fault?: boolean;
  /** A digest of the counterexample. */
  trace?: string;
  /** The first line of a log that is not explained. */
  line?: number;
}

export const DIST = fileURLToPath(new URL('../dist', import.meta.url));

/** The shipped library, not the source. */
export function shipped(dist: string): Promise<typeof import('../src/index.ts')> {
  return import(pathToFileURL(resolve(dist, 'index.js')).href);
}

export function rowOf(result: Result): Row {
  const { model, property, verdict, seconds, technique, reason, fault, counterexample, divergence } = result;
  const trace = counterexample && digest(JSON.stringify(counterexample));
  return { model, property, verdict, seconds, technique, reason, fault, trace, line: divergence?.line };
}

export function nameOf({ model, property }: Pick<Row, 'model' | 'property'>): string {
  return `${model}:${property}`;
}

export function isDecided({ verdict }: Pick<Row, 'verdict'>): boolean {
  return verdict === 'holds' || verdict === 'violated';
}

export function readRows(path: string): Row[] {
  return JSON.parse(readFileSync(path, 'utf8'));
}

/** One column of a corpus's known.tsv, by `nameOf`: the verdicts, or the one with this heading if there is one. */
export function knownVerdicts(folder: string, heading?: string): Map<string, string> {
  const path = join(folder, 'known.tsv');
  const lines = existsSync(path) ? readFileSync(path, 'utf8').trim().split(/\r?\n/) : [];
  const [headings = [], ...rows] = lines.map((line) => line.split('\t'));
  const column = heading === undefined ? 2 : headings.indexOf(heading);
  const known = rows.filter((row) => (row[column] ?? '-') !== '-');
  return new Map(known.map((row) => [nameOf({ model: row[0]!, property: row[1]! }), row[column]!]));
}

/** Left-aligns the first column and right-aligns the others. */
export function printTable(rows: readonly (readonly (string | number)[])[]): void {
  const widths = rows[0]!.map((_, i) => Math.max(...rows.map((row) => `${row[i]}`.length)));
  for (const row of rows) {
    console.log(
      row.map((cell, i) => (i === 0 ? `${cell}`.padEnd(widths[i]!) : `${cell}`.padStart(widths[i]!))).join('  '),
    );
  }
  console.log();
}

export function printList(title: string, lines: readonly string[]): void {
  if (lines.length > 0) console.log(`${title} (${lines.length}):\n${lines.map((line) => `  ${line}\n`).join('')}`);
}
