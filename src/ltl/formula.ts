import { and, type Condition, FALSE, implies, not, or, TRUE, truth } from '../logic/condition.ts';

/** An LTL formula as the user wrote it, with names resolved. */
export type Formula = Atom | Unary | Binary;

/** A condition on one state. `text` is its printed form, which reads back as the same atom. */
export type Atom =
  | { readonly kind: 'constant'; readonly value: boolean }
  | { readonly kind: 'condition'; readonly condition: Condition; readonly text: string }
  /** With `when`, the location is that of a process, and this says so of its control variable. `name` is as written. */
  | {
      readonly kind: 'at';
      readonly locations: ReadonlySet<string>;
      readonly when?: Condition;
      readonly name?: string;
      readonly text: string;
    }
  | { readonly kind: 'terminated' };

/** `previous` is false at position 0. */
export interface Unary {
  readonly kind: 'not' | 'next' | 'eventually' | 'always' | 'previous' | 'once' | 'historically';
  readonly operand: Formula;
}

export interface Binary {
  readonly kind: 'and' | 'or' | 'implies' | 'iff' | 'until' | 'release' | 'weak-until' | 'since';
  readonly left: Formula;
  readonly right: Formula;
}

/** What a formula without temporal operators says of the variables at a location (`null` is the terminal one). */
export function conditionAt(formula: Formula, location: string | null): Condition {
  switch (formula.kind) {
    case 'constant':
      return truth(formula.value);
    case 'condition':
      return formula.condition;
    case 'at':
      return location !== null && formula.locations.has(location) ? (formula.when ?? TRUE) : FALSE;
    case 'terminated':
      return truth(location === null);
    case 'not':
      return not(conditionAt(formula.operand, location));
    case 'and':
      return and(conditionAt(formula.left, location), conditionAt(formula.right, location));
    case 'or':
      return or(conditionAt(formula.left, location), conditionAt(formula.right, location));
    case 'implies':
      return implies(conditionAt(formula.left, location), conditionAt(formula.right, location));
    case 'iff': {
      const [left, right] = [conditionAt(formula.left, location), conditionAt(formula.right, location)];
      return or(and(left, right), and(not(left), not(right)));
    }
    default:
      throw new Error(`${formula.kind} is a temporal operator`);
  }
}
