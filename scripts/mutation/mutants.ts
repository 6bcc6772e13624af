// Puts all mutants of a file into one text, where each is switched on by its number. So the tests load only once.

import { readFileSync } from 'node:fs';
import { FAULTS } from './faults.ts';

export interface Mutant {
  readonly file: string;
  readonly line: number;
  /** What no test notices, as a clause. */
  readonly fault: string;
}

/** A statement that calls a `demand…` function, and an obligation that such a call discharges later. */
const CALL = /(?<=^\s*|\) |=> )(\w+\.)?demand\w*(?=\((?!.*: void \{$))/gm;
const OBLIGATION = /\b(?=claim: ['`])/g;

/** Text to insert. Of those at one place, the ones with a lower `rank` come first. */
interface Insertion {
  readonly at: number;
  readonly rank: number;
  readonly text: string;
}

/** Adds the file's mutants to `mutants`, where their positions are their numbers. */
export function instrumented(file: string, mutants: Mutant[]): string {
  const source = readFileSync(file, 'utf8');
  const insertions: Insertion[] = [];
  const wrap = (at: number, length: number, fault: string, before: (id: number) => string, after: string): void => {
    const id = mutants.push({ file, line: source.slice(0, at).split('\n').length, fault }) - 1;
    insertions.push({ at, rank: -length, text: before(id) }, { at: at + length, rank: length, text: after });
  };
  for (const { index, 0: callee } of source.matchAll(CALL)) {
    wrap(index, callee.length, 'without this check', (id) => `__check(${id}, (...all) => `, '(...all))');
  }
  for (const { index } of source.matchAll(OBLIGATION)) {
    wrap(
      index,
      0,
      'without this obligation',
      (id) => `...(__isOn(${id}) && { impossible: { kind: 'or', parts: [] } }), `,
      '',
    );
  }
  for (const [marked, fault] of FAULTS[file.replace('src/kernel/enumeration/', '')] ?? []) {
    const start = source.indexOf(marked.replace(/[«»]/g, ''));
    if (start < 0) throw new Error(`${file} no longer has ${marked}`);
    const expression = /«(.*)»/.exec(marked)?.[1] ?? marked;
    const at = start + Math.max(0, marked.indexOf('«'));
    wrap(at, expression.length, `with ${fault} for ${expression}`, (id) => `(__isOn(${id}) ? (${fault}) : (`, '))');
  }
  insertions.sort((a, b) => a.at - b.at || a.rank - b.rank);
  return insertions.reduceRight((text, each) => text.slice(0, each.at) + each.text + text.slice(each.at), source);
}
