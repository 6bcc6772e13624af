// What makes a search large, and what could make it smaller.

import { constantValue } from '../logic/term.ts';
import { isInternal, type Model } from '../model/model.ts';
import { LIST } from './proof/steps.ts';
import { printVariables } from './variables.ts';

export interface Growth {
  readonly states: number;
  /** Those that take the most values. */
  readonly variables: readonly string[];
  /** Whether few states differ in anything else. */
  readonly isAll: boolean;
}

const ROUGHLY = new Intl.NumberFormat('en', {
  notation: 'compact',
  compactDisplay: 'long',
  maximumSignificantDigits: 2,
});
/** A shorter array is not worth shrinking. */
const LEAST_LENGTH = 8n;

/** Of an unbounded variable it would say nothing new, so then there is none. */
export function describeGrowth({ sorts }: Model, { states, variables, isAll }: Growth): string | undefined {
  const names = printVariables(variables.filter((name) => !isInternal(name)));
  if (names.length === 0 || variables.some((name) => !sorts?.has(name))) return undefined;
  const [subject, s] = [LIST.format(names), names.length === 1 ? 's' : ''];
  const part = isAll ? `account${s} for nearly all of` : `take${s} the most values in`;
  return `${subject} ${part} the ${ROUGHLY.format(states)} states that matter.`;
}

/** The constants that give the length of an array, as far as their values tell. */
export function lengthConstants({ scope }: Model): string[] {
  const lengths = new Set([...(scope?.arrays?.values() ?? [])].map(({ low, high }) => high - low + 1n));
  return [...(scope?.defines ?? [])].flatMap(([name, definition]) => {
    const value = definition.kind === 'term' ? constantValue(definition.term) : undefined;
    return value !== undefined && value >= LEAST_LENGTH && lengths.has(value) ? name : [];
  });
}
