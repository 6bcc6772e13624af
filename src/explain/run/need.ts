// What keeps transitions from firing: as a condition, and in the author's words.

import { all, type Condition, conditionSize, conjuncts, disjuncts, isFalse } from '../../logic/condition.ts';
import { evaluate } from '../../logic/evaluate.ts';
import { distinct } from '../../logic/lists.ts';
import { isChoice } from '../../logic/relation.ts';
import { mentions } from '../../logic/variables.ts';
import type { Conjunct, Model, State, Transition } from '../../model/model.ts';
import { wordsOf } from '../../model/words.ts';
import { enabledWhen } from '../../product/stuck.ts';

/** A larger condition or longer text is not written out; the reader has the transition's line. */
const LARGEST_SHOWN = 40;
const LONGEST_TEXT = 300;
const LARGEST_SOLVED = 500;
const MOST_WAYS = 200;

/** A condition on the state without which the transition cannot fire, and whether it also suffices. */
export function enablingOf(transition: Transition): { condition: Condition; isExact: boolean } {
  const { guard, choices } = transition;
  const exact = choices === 0 ? guard : conditionSize(guard) <= LARGEST_SOLVED ? enabledWhen(transition) : undefined;
  return { condition: exact ?? all(conjuncts(guard).filter((part) => !mentions(part, isChoice))), isExact: !!exact };
}

/** The parts that are false in all of these states or, if they take turns, in some. */
function failing<Part extends { condition: Condition }>(parts: readonly Part[], states: readonly State[]): Part[] {
  const always = parts.filter(({ condition }) => states.every(({ values }) => !evaluate(condition, values)));
  if (always.length > 0) return always;
  return parts.filter(({ condition }) => states.some(({ values }) => !evaluate(condition, values)));
}

/** The conjuncts of its guard, in normal form, that a transition lacks. */
export function missingFor(transition: Transition, states: readonly State[]): Condition | undefined {
  const parts = conjuncts(enablingOf(transition).condition).map((condition) => ({ condition }));
  const missing = failing(parts, states);
  return missing.length > 0 ? all(missing.map(({ condition }) => condition)) : undefined;
}

/** One way to get going: conjuncts that must all hold. */
type Way = readonly Pick<Conjunct, 'text' | 'isLoose'>[];

/** The written conjuncts will do if they account for every state. A type or a chosen value may be the cause instead. */
function waysOf(model: Model, transition: Transition, states: readonly State[]): Way[] | undefined {
  if (isFalse(transition.guard)) return [];
  const written = failing(model.conjunctsOf?.(transition) ?? [], states);
  if (states.every(({ values }) => written.some(({ condition }) => !evaluate(condition, values))))
    return [distinct(written, ({ text }) => text)];
  const missing = missingFor(transition, states);
  if (missing === undefined || conditionSize(missing) > LARGEST_SHOWN) return undefined;
  const words = wordsOf(model);
  return disjuncts(missing)
    .map((way) => conjuncts(way).map((part) => ({ text: words.condition(part), isLoose: part.kind === 'or' })))
    .filter((way) => way.every(({ text }) => text !== 'false'));
}

/** `a || (a && b)` is `a`, and so is `a || a`. */
function withoutAbsorbed(ways: readonly Way[]): Way[] {
  const includes = (way: Way, other: Way): boolean => other.every(({ text }) => way.some((own) => own.text === text));
  return ways.filter(
    (way, i) => !ways.some((other, j) => (other.length < way.length || j < i) && includes(way, other)),
  );
}

function printWay(way: Way, isAlone: boolean): string {
  const text = way
    .map(({ text, isLoose }) => (isLoose && !(isAlone && way.length === 1) ? `(${text})` : text))
    .join(' && ');
  return way.length > 1 && !isAlone ? `(${text})` : text;
}

/** What would let one of the transitions fire, unless nothing would or it is too much to say. */
export function needOf(model: Model, transitions: readonly Transition[], states: readonly State[]): string | undefined {
  const found = new Map<string, Way>();
  for (const transition of transitions) {
    const ways = waysOf(model, transition, states);
    if (ways === undefined || found.size > MOST_WAYS) return undefined;
    for (const way of ways) found.set(printWay(way, true), way);
  }
  const ways = withoutAbsorbed([...found.values()]);
  const text = ways.map((way) => printWay(way, ways.length === 1)).join(' || ');
  return text !== '' && text.length <= LONGEST_TEXT ? text : undefined;
}
