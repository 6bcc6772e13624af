// Where a C program checks something, and where it takes a value from outside, so that two versions can be compared.

import type { Span } from '../syntax/source.ts';

export interface Site {
  /** Control reaches the site if a transition within this fires. */
  readonly span: Span;
  readonly function: string;
}

/** One conjunct of what an assertion asks. */
export interface Assertion extends Site {
  /** In a normal form, with macros expanded. A name is `local x` or `name x`. */
  readonly words: readonly string[];
  /** With this, the words are a term, which is asked to be at most so much. */
  readonly bound?: bigint;
  /** The names of its function's variables. */
  readonly locals: ReadonlySet<string>;
  /** It is written as a test, one of whose branches fails. */
  readonly isTest: boolean;
}

export interface InputSite extends Site {
  /** The function that is called, or the `volatile` object. */
  readonly source: string;
  /** It is `__VERIFIER_nondet_*`, each call of which stands for something else. */
  readonly isChoice: boolean;
  /** How many there are once calls are inlined. */
  readonly copies: number;
}

export interface Sites {
  readonly assertions: readonly Assertion[];
  readonly inputs: readonly InputSite[];
  readonly identifiers: ReadonlySet<string>;
  /** The functions and variables that the program defines. */
  readonly declared: ReadonlySet<string>;
}
