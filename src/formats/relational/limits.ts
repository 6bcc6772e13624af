import { TermTooLarge } from '../../logic/term.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import type { Source } from '../../syntax/source.ts';

/** Next values are put into one another, which can grow a term past what the limits on each expression foresee. */
export function withinLimits<Result>(source: Source, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof TermTooLarge) && !(error instanceof RangeError && /call stack/.test(error.message)))
      throw error;
    throw new InputError(
      'This model is too large or too deeply nested once its definitions are expanded.',
      source.span(0, 0),
    );
  }
}
