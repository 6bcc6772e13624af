import { InputError } from '../../syntax/diagnostic.ts';
import type { Source, Span } from '../../syntax/source.ts';

/** Offsets in a file. For what a macro produced, they are those of the macro's use. */
export interface Place {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

export function spanOf({ source, start, end }: Place): Span {
  return source.span(start, end);
}

/** From the start of one place to the end of another, if that is further on in the same file. */
export function between({ source, start, end }: Place, last: Place): Place {
  return { source, start, end: last.source === source && last.end > end ? last.end : end };
}

/** Its last character, such as a block's closing brace. */
export function lastOf(at: Place): Place {
  return { ...at, start: at.end - 1 };
}

/** Why something cannot be used. A message alone is reported at the use, and an error where it arose. */
export type Problem = string | InputError;

export function refuse(at: Place, problem: Problem): never {
  throw typeof problem === 'string' ? new InputError(problem, spanOf(at)) : problem;
}

/** Reading stops at a limit, whereas it goes on after other refusals, to list them all. */
class LimitError extends InputError {}

export function refuseAtLimit(at: Place, message: string): never {
  throw new LimitError(message, spanOf(at));
}

/** The result of `read`, or its refusal. */
export function tolerate<Result>(read: () => Result): Result | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError && !(error instanceof LimitError)) return error;
    throw error;
  }
}

const MAX_REPEATS = 3;
const MAX_LISTED = 50;

/** Throws the refusals as one, if there are any. A message comes once for a line, and for a few lines only. */
export function refuseAll(refusals: readonly InputError[]): void {
  const lines = new Map<string, Set<string>>();
  const [first, ...others] = refusals.filter(({ message, span }) => {
    const seen = lines.get(message) ?? new Set();
    const line = `${span?.file}:${span?.line}`;
    if (seen.has(line) || seen.size >= MAX_REPEATS) return false;
    lines.set(message, seen.add(line));
    return true;
  });
  if (first === undefined) return;
  const listed = others.slice(0, MAX_LISTED).map(({ message, span }) => ({ message, span }));
  if (others.length > MAX_LISTED) listed.push({ message: `And ${others.length - MAX_LISTED} more.`, span: undefined });
  throw new InputError(first.message, first.span, listed);
}
