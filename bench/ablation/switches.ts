import type { Derivation } from '../../src/analysis/proofs/derivation.ts';
import { PARTS } from './parts.ts';

type Callable = (...operands: unknown[]) => unknown;

/** Something that a part has found. */
export interface Use {
  readonly part: string;
  /** The step of a proof that it ended with, if it is a derivation. */
  readonly step?: unknown;
}

/** The worker sets the parts that are off, and where the uses of the running engine go. */
export const switches = { off: [] as readonly string[], uses: [] as Use[] };

function note(part: string, found: unknown): void {
  const isEmpty = (found as unknown[])?.length === 0 || (found as Map<unknown, unknown>)?.size === 0;
  if (found && !isEmpty) switches.uses.push({ part, step: (found as Derivation).last?.step });
}

function* watched(part: string, search: Generator): Generator {
  for (let next = search.next(); ; next = search.next()) {
    note(part, next.value);
    if (next.done) return next.value;
    yield next.value;
  }
}

// biome-ignore lint/correctness/useYield: a search that ends at once
function* returning(value: unknown): Generator {
  return value;
}

/** The function of a part. It notes what it finds, and finds nothing while the part is off. */
export function wrap(index: number, original: Callable): Callable {
  const { name, when, instead, isUsed } = PARTS[index]!;
  const wrapped = (inner: Callable): Callable =>
    function (this: unknown, ...operands) {
      const result = inner.apply(this, operands);
      if (inner === original && when?.(...operands) === false) return result;
      if (typeof result === 'function') return wrapped(result as Callable);
      const isOff = switches.off.includes(name);
      if (typeof (result as Generator)?.next === 'function') {
        if (isUsed && !isOff) note(name, true);
        return isOff ? returning(instead?.(...operands)) : watched(name, result as Generator);
      }
      if (isOff) return instead?.(...operands) ?? (Array.isArray(result) ? [] : undefined);
      if (result !== operands[0]) note(name, isUsed || result);
      return result;
    };
  return wrapped(original);
}
