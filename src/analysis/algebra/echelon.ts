// Gaussian elimination on terms, with each monomial as a dimension.

import { gcd } from '../../logic/integer.ts';
import { coefficientOf, content, divideExactly, scale, subtract, type Term, ZERO } from '../../logic/term.ts';

/** A term, and another that undergoes the same row operations and so records them. */
interface Row {
  readonly term: Term;
  readonly record: Term;
}

export class Echelon {
  private readonly rows: Row[] = [];

  /** Adds the term if it is independent of those so far. If not, returns the combination of records whose terms cancel. */
  add(term: Term, record: Term = ZERO): Term | undefined {
    let row = { term, record };
    for (const known of this.rows) {
      const pivot = known.term.at(-1)!;
      const factor = coefficientOf(row.term, pivot.key);
      if (factor === 0n) continue;
      const [rest, trace] = (['term', 'record'] as const).map((part) =>
        subtract(scale(row[part], pivot.coefficient), scale(known[part], factor)),
      );
      const common = gcd(content(rest!), content(trace!)) || 1n;
      row = { term: divideExactly(rest!, common), record: divideExactly(trace!, common) };
    }
    if (row.term.length === 0) return row.record;
    this.rows.push(row);
    return undefined;
  }
}
