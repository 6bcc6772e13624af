// The values that a model would have allowed in place of one of a log's.

import type { Miss } from '../../analysis/log/miss.ts';
import { boundsIn, casesOf, FEW_VALUES, mayHold, projected } from '../../kernel/log/cases.ts';
import type { Stepper } from '../../kernel/log/stepper.ts';
import { type Condition, conditionSize, conjuncts, some } from '../../logic/condition.ts';
import { evaluate } from '../../logic/evaluate.ts';
import { compareIntegers } from '../../logic/integer.ts';
import { ANY, hull, type Interval, pointAt, sumRange } from '../../logic/interval.ts';
import { distinct } from '../../logic/lists.ts';
import { printCondition } from '../../logic/print.ts';
import { fixedValues, simplify } from '../../logic/simplify.ts';
import { constantValue, subtract, variable, withoutConstant } from '../../logic/term.ts';
import { mentions } from '../../logic/variables.ts';
import { rangeSort, valuesOf } from '../../model/sort.ts';
import type { Expectation, Field } from '../../product/log.ts';

const MOST_ATTEMPTS = 500;
const MOST_LISTED = 6;
const LARGEST_CONDITION = 12;

const cellOf = (index: number): string => `#value ${index}`;
const isCell = (name: string): boolean => name.startsWith('#value ');

export function eitherOf(items: readonly string[]): string {
  const shown = items.length > MOST_LISTED ? [...items.slice(0, MOST_LISTED - 1), 'others'] : items;
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(shown);
}

/** The values that meet a condition on a field's cells, if they are few. */
function solutionsOf(condition: Condition, { terms }: Field): bigint[][] | undefined {
  const fixed = fixedValues(condition);
  if (terms.every((_, i) => fixed.has(cellOf(i)))) return [terms.map((_, i) => constantValue(fixed.get(cellOf(i))!)!)];
  const { low, high } = boundsIn(condition).get(cellOf(0)) ?? {};
  const isFew = typeof low === 'bigint' && typeof high === 'bigint' && high - low < FEW_VALUES;
  if (!isFew || terms.length > 1 || mentions(condition, (name) => !isCell(name))) return undefined;
  return valuesOf(rangeSort(low, high)).flatMap((value) =>
    evaluate(condition, new Map([[cellOf(0), value]])) ? [[value]] : [],
  );
}

/** The integers that meet some of the conditions, as `3 to 52` and `60 or more`, if each is only bounds on them. */
function rangesOf(conditions: readonly Condition[]): string[] | undefined {
  const isPlain = (part: Condition): boolean =>
    (part.kind === '>=' || part.kind === '==') && withoutConstant(part.term).every(({ key }) => key === cellOf(0));
  if (!conditions.flatMap(conjuncts).every(isPlain)) return undefined;
  const sorted = conditions
    .map((each) => boundsIn(each).get(cellOf(0)) ?? ANY)
    .sort((a, b) => Number(a.low > b.low) - Number(a.low < b.low));
  const merged: Interval[] = [];
  for (const range of sorted) {
    const last = merged.at(-1);
    const isJoined = last !== undefined && range.low <= sumRange(last, pointAt(1n)).high;
    merged.push(isJoined ? hull(merged.pop()!, range) : range);
  }
  return merged.map(({ low, high }) => {
    if (high === Infinity) return `${low} or more`;
    return low === -Infinity ? `${high} or less` : low === high ? `${low}` : `${low} to ${high}`;
  });
}

/** As in `1 or 2`, `5 or more` and `now % 2 == 0`. `missed` is the index of an argument, or a value of the state. */
export function allowedFor(
  stepper: Stepper,
  { attempts, met }: Miss,
  missed: number | Expectation,
): string | undefined {
  const fieldOf = ({ whole }: Miss['attempts'][number]): Field =>
    (typeof missed === 'number' ? whole.args[missed]! : missed).field;
  const different = distinct(attempts, (attempt) => {
    const { set, option } = attempt;
    const fields = [fieldOf(attempt), ...[...option.args, ...met].map(({ field }) => field)];
    const slots = [...stepper.move(option.move).reads, ...fields.flatMap((field) => stepper.readsOf(field))];
    return `${option.move} ${slots.map((slot) => set.values[slot])} ${set.isSingle ? '' : printCondition(set.constraint)}`;
  });
  if (different.length > MOST_ATTEMPTS) return undefined;
  const cases = different.flatMap((attempt) => {
    const [{ set, option }, field] = [attempt, fieldOf(attempt)];
    const terms = field.terms.map((term, i) => subtract(term, variable(cellOf(i))));
    const probe = { field: { ...field, terms }, values: terms.map(() => 0n), given: undefined };
    const [args, state] = typeof missed === 'number' ? [[...option.args, probe], met] : [option.args, [...met, probe]];
    const { condition } = stepper.residueOf(set, { ...option, args }, state, []);
    return casesOf({ condition, update: new Map() }).map((each) => projected(each.condition, isCell));
  });
  const [field, possible] = [fieldOf(attempts[0]!), cases.filter((condition) => mayHold(condition, stepper.solver))];
  const solutions = possible.map((condition) => solutionsOf(condition, field));
  if (solutions.every((each) => each !== undefined)) {
    const sorted = solutions.flat().sort((a, b) => compareIntegers(a[0]!, b[0]!));
    const texts = distinct(sorted.map((values) => field.print(values)));
    if (texts.length <= MOST_LISTED || !texts.every((text) => /^-?\d+$/.test(text)))
      return eitherOf(texts) || undefined;
  }
  const ranges = field.terms.length === 1 ? rangesOf(possible) : undefined;
  if (ranges !== undefined) return eitherOf(ranges);
  const whole = simplify(some(possible));
  if (field.terms.length > 1 || conditionSize(whole) > LARGEST_CONDITION || mentions(whole, (name) => !isCell(name)))
    return undefined;
  return printCondition(whole, { name: () => field.name });
}
