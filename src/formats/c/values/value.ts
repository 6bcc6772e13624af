import {
  all,
  and,
  type Condition,
  compare,
  comparison,
  conditionKey,
  conditionSize,
  FALSE,
  isFalse,
  isTrue,
  not,
  or,
  some,
  TRUE,
} from '../../../logic/condition.ts';
import { groupBy } from '../../../logic/graph.ts';
import {
  conditional,
  constant,
  constantValue,
  ONE,
  type Term,
  TermTooLarge,
  termKey,
  ZERO,
} from '../../../logic/term.ts';
import type { IntegerType, Range } from '../types/integer.ts';

/** An integer expression without side effects, over the state and the choices of the one step that evaluates it. */
export interface Value {
  readonly type: IntegerType;
  /** In every state, exactly one case applies. A step has a transition for each. */
  readonly cases: readonly Case[];
  /** When the evaluation goes to `error`. */
  readonly fails: Condition;
  /**
   * Holds the value unless it fails, and saves cases. Arithmetic on plain variables with unbounded integers goes
   * without, because stored evidence counts on the cases that it has then.
   */
  readonly range?: Range;
  /** Present if the value is 1 where this holds, and else 0. */
  readonly holds?: Condition;
}

export interface Case {
  readonly when: Condition;
  readonly term: Term;
}

/** Past these, the cases become one conditional term. */
const MAX_CASES = 256;
export const MAX_RANGED_CASES = 4;

const MAX_KEY_LENGTH = 200_000;

export function weightOf(value: Value): number {
  if (value.holds !== undefined) return Math.min(conditionSize(value.holds), MAX_KEY_LENGTH);
  const { cases, fails } = value;
  const length = ({ when, term }: Case): number => conditionKey(when).length + termKey(term).length;
  return cases.reduce((total, part) => total + length(part), conditionKey(fails).length);
}

const MAX_CHAIN = 16;

/** The term of the case that applies, or any of them if none does. A long list is halved, to keep the term shallow. */
export function chosen(cases: readonly Case[]): Term {
  if (cases.length <= 1) return cases[0]?.term ?? ZERO;
  const split = cases.length > MAX_CHAIN ? cases.length >> 1 : 1;
  const first = cases.slice(0, split);
  return conditional(some(first.map(({ when }) => when)), chosen(first), chosen(cases.slice(split)));
}

export function piecewise(type: IntegerType, cases: readonly Case[], fails: Condition, range?: Range): Value {
  const possible = cases.filter(({ when }) => !isFalse(when));
  const groups = [...groupBy(possible, ({ term }) => termKey(term)).values()];
  const merged = groups.map((group) => ({
    when: groups.length === 1 ? TRUE : some(group.map(({ when }) => when)),
    term: group[0]!.term,
  }));
  const isFew = merged.length <= (range === undefined ? MAX_CASES : MAX_RANGED_CASES) && merged.length > 0;
  const value = { type, cases: isFew ? merged : [{ when: TRUE, term: chosen(merged) }], fails, range };
  if (weightOf(value) > MAX_KEY_LENGTH) throw new TermTooLarge('this expression has too many cases');
  return value;
}

export function plain(type: IntegerType, term: Term, fails: Condition = FALSE, range?: Range): Value {
  return { type, cases: [{ when: TRUE, term }], fails, range };
}

export function literal(type: IntegerType, value: bigint | number): Value {
  return plain(type, constant(BigInt(value)));
}

export function indicator(condition: Condition, fails: Condition, type: IntegerType): Value {
  if (isTrue(condition) || isFalse(condition)) return plain(type, isTrue(condition) ? ONE : ZERO, fails);
  return {
    type,
    fails,
    holds: condition,
    // Most are only tested, and a large controller has hundreds of thousands.
    get cases(): Case[] {
      return [
        { when: condition, term: ONE },
        { when: not(condition), term: ZERO },
      ];
    },
  };
}

export function isNonZero(value: Value): Condition {
  return value.holds ?? some(value.cases.map(({ when, term }) => and(when, comparison('!=', term))));
}

export function constantOf({ cases, fails }: Value): bigint | undefined {
  return cases.length === 1 && isFalse(fails) ? constantValue(cases[0]!.term) : undefined;
}

/** When `test ? then : otherwise` fails. Only the arm that is taken counts. */
export function armFails(test: Value, then: Condition, otherwise: Condition): Condition {
  const holds = isNonZero(test);
  return or(test.fails, and(holds, then), and(not(holds), otherwise));
}

/** `test ? then : otherwise`, whose arms have one type. */
export function select(test: Value, then: Value, otherwise: Value, range?: Range): Value {
  const holds = isNonZero(test);
  const under = (condition: Condition, { cases }: Value): Case[] =>
    cases.map(({ when, term }) => ({ when: and(condition, when), term }));
  const cases = [...under(holds, then), ...under(not(holds), otherwise)];
  return piecewise(then.type, cases, armFails(test, then.fails, otherwise.fails), range);
}

export function within(term: Term, range: Range | undefined): Condition {
  if (range === undefined) return TRUE;
  return all([compare(term, '>=', constant(range.low)), compare(term, '<=', constant(range.high))]);
}

export function equals(term: Term, value: bigint | number): Condition {
  return compare(term, '==', constant(BigInt(value)));
}
