import type { Source, Span } from './source.ts';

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

/** A worker has stack for the stated nesting, but the main thread may not. */
export function withinStack<Result>(source: Source, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof RangeError && /call stack/.test(error.message))) throw error;
    throw new InputError(
      'This is nested deeper than there is stack for. Name some parts with defines.',
      source.span(0, 0),
    );
  }
}
