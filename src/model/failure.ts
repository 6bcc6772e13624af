import type { Condition } from '../logic/condition.ts';
import { evaluate } from '../logic/evaluate.ts';
import type { Valuation } from '../logic/term.ts';
import { conditionVariables } from '../logic/variables.ts';

/** Something that a step checks though the program does not say so. It only explains, and no verdict rests on it. */
export interface Check {
  /** Completes "It is …", as `a signed overflow` does. */
  readonly cause: string;
  /** When it fails. It may name values that the step chooses, and that a trace does not keep. */
  readonly when: Condition;
}

/** Which checks fail in a state from which a failing step is taken. */
export function causesOf(checks: readonly Check[], values: Valuation): string[] {
  const isKnown = ({ when }: Check): boolean => [...conditionVariables(when)].every((name) => values.has(name));
  const sure = checks.filter((check) => isKnown(check) && evaluate(check.when, values));
  // A later check may only fail because an earlier one has.
  return sure.length > 0
    ? [sure[0]!.cause]
    : [...new Set(checks.filter((check) => !isKnown(check)).map(({ cause }) => cause))];
}
