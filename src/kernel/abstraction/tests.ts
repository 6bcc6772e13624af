// Conditions on an abstract state. All that a condition says of one term becomes one set of intervals.

import type { Comparison } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { ANY, contains, hull, type Interval, meet, pointAt } from '../../logic/interval.ts';
import { constantPart, negate, type Term, withoutConstant } from '../../logic/term.ts';
import type { Machine } from './machine.ts';
import { rangeOf, type Value } from './values.ts';

/** It holds wherever its condition does, and elsewhere too if that reads a hidden variable. */
export interface Test {
  /** Whether it holds of all the concrete states, of none, or `undefined`. It makes no cases. */
  truth(): boolean | undefined;
  /** Keeps at least the concrete states of which it holds. */
  assume(): void;
  /** It reads a hidden variable, so that telling its cases apart would gain little. */
  readonly isLoose: boolean;
  /** Present if it only asks whether one term lies in a set. */
  readonly membership?: Membership;
}

export interface Membership {
  /** Identifies the term. */
  readonly key: string;
  readonly evaluate: () => Value;
  /** Ascending, and with a gap after each. */
  readonly set: readonly Interval[];
}

export const ALWAYS: Test = { truth: () => true, assume(): void {}, isLoose: false };

export function never(machine: Machine): Test {
  const assume = (): void => {
    machine.failed = true;
  };
  return { truth: () => false, assume, isLoose: false, membership: { key: '', evaluate: () => 0, set: [] } };
}

export const isNever = ({ membership }: Test): boolean => membership?.set.length === 0;

/** A comparison as a term with no constant and a positive lead, and the values that it allows. */
export function setOf({ kind, term }: Comparison): { subject: Term; set: Interval[] } {
  const rest = withoutConstant(term);
  const isNegated = rest[0]!.coefficient < 0n;
  const [subject, root] = isNegated ? [negate(rest), constantPart(term)] : [rest, -constantPart(term)];
  const upTo = (high: bigint): Interval => ({ low: -Infinity, high });
  const from = (low: bigint): Interval => ({ low, high: Infinity });
  if (kind === '>=') return { subject, set: [isNegated ? upTo(root) : from(root)] };
  return { subject, set: kind === '==' ? [pointAt(root)] : [upTo(root - 1n), from(root + 1n)] };
}

/** The cuts that make a cell of an interval. */
export function endsOf({ low, high }: Interval): bigint[] {
  return [...(typeof low === 'bigint' ? [low] : []), ...(typeof high === 'bigint' ? [high + 1n] : [])];
}

export function within(set: readonly Interval[], range: Interval): Interval[] {
  return set.filter(({ low, high }) => low <= range.high && range.low <= high).map((part) => meet(part, range));
}

function union(parts: readonly Interval[]): Interval[] {
  const merged: Interval[] = [];
  for (const part of parts.toSorted((a, b) => (a.low < b.low ? -1 : Number(a.low > b.low)))) {
    const end = merged.at(-1)?.high;
    if (end === undefined || (typeof end === 'bigint' && end + 1n < part.low)) merged.push(part);
    else merged.push(hull(merged.pop()!, part));
  }
  return merged;
}

export function member(machine: Machine, membership: Membership, isLoose: boolean): Test {
  const { evaluate, set } = membership;
  if (set.length === 0) return never(machine);
  if (contains(set[0]!, ANY)) return ALWAYS;
  // A bound that rounds is beyond every number, so the comparisons are exact all the same.
  const [lows, highs] = [set.map(({ low }) => Number(low)), set.map(({ high }) => Number(high))];
  const holdsOf = (value: number): boolean => {
    let first = 0;
    let last = highs.length - 1;
    while (first < last) {
      const middle = (first + last) >> 1;
      if (value > highs[middle]!) first = middle + 1;
      else last = middle;
    }
    return lows[first]! <= value && value <= highs[first]!;
  };
  return {
    isLoose,
    membership,
    truth(): boolean | undefined {
      machine.work += 2;
      machine.joining++;
      const value = evaluate();
      machine.joining--;
      if (typeof value === 'number') return holdsOf(value);
      machine.work += 10;
      const range = rangeOf(value);
      const met = set.find(({ low, high }) => low <= range.high && range.low <= high);
      return met === undefined ? false : contains(met, range) || undefined;
    },
    assume(): void {
      machine.work += 2;
      const value = evaluate();
      const parts = typeof value === 'number' ? undefined : within(set, rangeOf(value));
      if (!parts?.length) machine.failed ||= typeof value !== 'number' || !holdsOf(value);
      else {
        // That two unknowns differ would only nibble at the ends of their ranges.
        const isWorthCases = !isLoose && (machine.isStrict || !(typeof value === 'object' && value.unknown.isSum));
        const splits = parts.length > 1 && isWorthCases && machine.maySplit;
        machine.narrow(value, splits ? parts[machine.decide(parts.length)]! : hull(parts[0]!, parts.at(-1)!));
      }
    },
  };
}

/** The parts of a junction, with one for all that ask about the same term. */
function merged(machine: Machine, isAll: boolean, parts: readonly Test[]): Test[] {
  return [...groupBy(parts, (part) => part.membership?.key ?? part).values()].map((group) => {
    const { membership, isLoose } = group[0]!;
    if (group.length === 1 || membership === undefined) return group[0]!;
    const sets = group.map((part) => part.membership!.set);
    const set = isAll ? sets.reduce((a, b) => b.flatMap((range) => within(a, range))) : union(sets.flat());
    return member(machine, { ...membership, set }, isLoose);
  });
}

export function junction(machine: Machine, isAll: boolean, given: readonly Test[]): Test {
  const combined = merged(machine, isAll, given);
  const parts = combined.filter((part) => part !== ALWAYS && !isNever(part));
  if (isAll ? combined.some(isNever) : combined.includes(ALWAYS)) return isAll ? never(machine) : ALWAYS;
  if (parts.length <= 1) return parts[0] ?? (isAll ? ALWAYS : never(machine));
  const truth = (): boolean | undefined => {
    let result: boolean | undefined = isAll;
    for (const part of parts) {
      const own = part.truth();
      if (own === !isAll) return own;
      if (own === undefined) result = undefined;
    }
    return result;
  };
  const assumeAll = (): void => {
    for (const part of parts) if (!machine.failed) part.assume();
  };
  const assumeSome = (): void => {
    machine.spend(parts.length);
    const open: Test[] = [];
    for (const part of parts) {
      const own = part.truth();
      if (own) return;
      if (own === undefined) open.push(part);
    }
    if (open.length === 0) machine.failed = true;
    else if (open.length === 1) open[0]!.assume();
    else if (machine.maySplit && !open.some(({ isLoose }) => isLoose)) open[machine.decide(open.length)]!.assume();
  };
  return { truth, assume: isAll ? assumeAll : assumeSome, isLoose: parts.some(({ isLoose }) => isLoose) };
}
