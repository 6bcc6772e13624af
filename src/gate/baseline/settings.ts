// The weakenings that show in the manifest, with no model read.

import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Check } from '../check.ts';
import type { Excerpt } from '../manifest/excerpt.ts';
import { matchesWildcards } from '../manifest/only.ts';
import { type Change, change, listed, oneLine, possibly, quoted } from './change.ts';
import { hidingFolders } from './headers.ts';
import { lostInterrupts } from './interrupts.ts';
import { movedFiles } from './moves.ts';

function lacking(from: readonly string[] = [], among: readonly string[] = []): string[] {
  return from.filter((item) => !among.includes(item));
}

export function texts(excerpts: readonly Excerpt[]): string[] {
  return excerpts.map(({ text }) => oneLine(text));
}

/** Whether a search has less to go on than it had. */
export function hasLessHelp(base: Check, head: Check): boolean {
  return head.timeout < base.timeout || droppedHints(base, head).length > 0;
}

function droppedHints(base: Check, head: Check): string[] {
  return lacking(texts(base.question.invariants), texts(head.question.invariants));
}

function downgrades(base: Check, head: Check, isUnknown: boolean): (string | false)[] {
  const lenient = head.onUnknown === 'warn';
  const hints = droppedHints(base, head).map(quoted);
  return [
    base.expect !== head.expect && `The expected verdict changed from ${base.expect} to ${head.expect}.`,
    base.severity === 'error' && head.severity === 'warning' && 'The severity changed from error to warning.',
    lenient && base.onUnknown === 'fail' && 'An unknown verdict no longer fails the gate.',
    lenient &&
      head.timeout < base.timeout &&
      `The timeout fell from ${base.timeout} s to ${head.timeout} s, and unknown passes.`,
    lenient &&
      isUnknown &&
      hints.length > 0 &&
      `Without ${listed(hints)} under 'invariants' the verdict is unknown, which passes.`,
  ];
}

function readings({ question: { source: base } }: Check, { question: { source: head } }: Check): (string | false)[] {
  const differs = (what: string, usual: string, before = usual, after = usual): string | false =>
    before !== after && `${what} changed from ${before} to ${after}.`;
  const stubs = (head.stubs ?? []).filter((stub) => !base.stubs?.some((pattern) => matchesWildcards(pattern, stub)));
  // What was moved is the program's own change. So is what was deleted, unless stubs can stand in for it.
  const isThere = (path: string): boolean => existsSync(resolve(head.workspace?.cwd ?? '.', path));
  const lost = lacking(base.sources, head.sources);
  const moved = movedFiles(
    { files: lost, workspace: base.workspace },
    { files: lacking(head.sources, base.sources), workspace: head.workspace },
  );
  const sources = lost.filter((path) => !moved.has(path) && (head.stubs?.length || isThere(path)));
  const include = lacking(base.include, head.include).filter(isThere);
  const hiding = hidingFolders(base, head);
  return [
    differs('The entry function', 'main', base.entry, head.entry),
    differs("'integers'", 'unbounded', base.integers, head.integers),
    differs(
      "'volatile'",
      base.interrupts && head.interrupts ? 'its default' : 'changing',
      base.volatile,
      head.volatile,
    ),
    ...lostInterrupts(base.interrupts, head.interrupts),
    stubs.length > 0 && `'stubs' gained ${listed(stubs.map(quoted))}, so more calls are taken to change nothing.`,
    sources.length > 0 && `'sources' lost ${listed(sources.map(quoted))}, so other code may stand in for it.`,
    include.length > 0 && `'include' lost ${listed(include.map(quoted))}, so other headers may stand in.`,
    hiding.length > 0 && `'include' has ${listed(hiding.map(quoted))} ahead of a folder whose headers it hides.`,
  ];
}

export function changedSettings(base: Check, head: Check, isUnknown: boolean): Change[] {
  const changes = (kind: Change['kind'], messages: (string | false)[]): Change[] =>
    messages.flatMap((message) => (message === false ? [] : change(kind, message)));
  return [
    ...changes('downgraded', downgrades(base, head, isUnknown)),
    ...changes('new-assumptions', readings(base, head)),
  ];
}

/** For formulas that cannot be read, where only their text can tell. */
export function changedText({ question: base }: Check, { question: head }: Check): Change[] {
  const added = lacking(texts([...head.init, ...head.assume]), texts([...base.init, ...base.assume]));
  const [before, after] = [quoted(base.ltl.text), quoted(head.ltl.text)];
  const cause = 'One version cannot be read, so the checker cannot compare them.';
  return [
    ...(oneLine(base.ltl.text) === oneLine(head.ltl.text)
      ? []
      : [possibly('reworded', `The formula changed from ${before} to ${after}. ${cause}`)]),
    ...(added.length === 0
      ? []
      : [possibly('new-assumptions', `This version assumes ${listed(added.map(quoted))}. ${cause}`)]),
  ];
}

/** Whether both sides ask the same in the same words. */
export function sameWords({ question: base }: Check, { question: head }: Check): boolean {
  const words = ({ ltl, init, assume, embedded }: Check['question']): string =>
    JSON.stringify([texts([ltl]), texts(init).sort(), texts(assume).sort(), embedded]);
  return words(base) === words(head);
}
