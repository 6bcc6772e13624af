import type { Span } from './source.ts';

export interface Diagnostic {
  /** What is wrong and what to do, as plain text. */
  readonly message: string;
  readonly span?: Span;
}

/** Bad input, or input past a stated limit. Any other exception is a fault of the tool. */
export class InputError extends Error implements Diagnostic {
  readonly span?: Span;

  /** What else stands in the way, so that one run lists it all. */
  readonly others: readonly Diagnostic[];

  constructor(message: string, span?: Span, others: readonly Diagnostic[] = []) {
    super(message);
    this.span = span;
    this.others = others;
  }
}
