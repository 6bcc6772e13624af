// What a step chose, and what it did to records and collections.

import { type ChosenValue, chosenBetween } from '../../formats/its/chosen.ts';
import type { Valuation } from '../../logic/term.ts';
import type { Model, Transition } from '../../model/model.ts';
import { datumOf } from '../../model/types/cells.ts';
import { type Datum, printDatum } from '../../model/types/datum.ts';
import { itfType, itfValue } from '../../model/types/itf.ts';
import { isScalar, type Type } from '../../model/types/type.ts';
import type { Counterexample, CounterexampleState } from '../counterexample.ts';

/** What a set, bag or sequence gained and lost in one step. */
export interface Exchange {
  readonly name: string;
  readonly element: Type;
  readonly gained: readonly Datum[];
  readonly lost: readonly Datum[];
}

export interface Effects {
  readonly chosen: readonly ChosenValue[];
  readonly exchanges: readonly Exchange[];
  readonly described: Pick<CounterexampleState, 'chosen' | 'changes'>;
}

/** A queue of numbers or names is short, and is shown whole. */
function isQueue(type: Type): boolean {
  return type.kind === 'seq' && isScalar(type.element);
}

function exchangeOf(name: string, type: Type, before: Datum, after: Datum): Exchange | undefined {
  if (isScalar(type) || type.kind === 'record' || type.kind === 'array') return undefined;
  const { element } = type;
  const [old, now] = [before as readonly Datum[], after as readonly Datum[]];
  const [oldTexts, texts] = [old, now].map((items) => items.map((item) => printDatum(element, item))) as [
    string[],
    string[],
  ];
  if (type.kind === 'seq') {
    const popped = [...old.keys(), old.length].find((count) =>
      oldTexts.slice(count).every((text, i) => text === texts[i]),
    )!;
    return { name, element, lost: old.slice(0, popped), gained: now.slice(old.length - popped) };
  }
  const beyond = (items: readonly Datum[], own: readonly string[], others: readonly string[]): Datum[] => {
    const rest = [...others];
    return items.filter((_, i) => !rest.includes(own[i]!) || rest.splice(rest.indexOf(own[i]!), 1).length === 0);
  };
  return { name, element, gained: beyond(now, texts, oldTexts), lost: beyond(old, oldTexts, texts) };
}

/** A record that the step has chosen goes by its name. */
function exchangeText({ element, gained, lost }: Exchange, chosen: readonly (readonly [string, string])[]): string {
  const named = (datum: Datum): string => {
    const text = printDatum(element, datum);
    return (text.includes('{') && chosen.find(([, value]) => value === text)?.[0]) || text;
  };
  const clause = (verb: string, items: readonly Datum[]): string[] =>
    items.length > 0 ? [`${verb} ${items.map(named).join(' and ')}`] : [];
  return [...clause('lost', lost), ...clause('gained', gained)].join(', ');
}

export function effectsOf(model: Model, transition: Transition, before: Valuation, after: Valuation): Effects {
  const chosen = chosenBetween(model, transition, before, after);
  const texts = chosen.map(({ name, type, datum }) => [name, printDatum(type, datum)] as const);
  const [exchanges, changes]: [Exchange[], [string, string][]] = [[], []];
  for (const [name, type] of model.composites ?? []) {
    const [old, now] = [datumOf(name, type, before), datumOf(name, type, after)];
    const text = printDatum(type, now);
    if (text === printDatum(type, old)) continue;
    const exchange = exchangeOf(name, type, old, now);
    if (exchange !== undefined) exchanges.push(exchange);
    // Of a sequence that has changed in the middle, "lost" and "gained" would hide the order.
    const isWhole =
      exchange === undefined || (type.kind === 'seq' && exchange.lost.length > 0 && exchange.gained.length > 0);
    if (!isQueue(type)) changes.push([name, isWhole ? `= ${text}` : exchangeText(exchange, texts)]);
  }
  const recordOf = (entries: readonly (readonly [string, string])[]) =>
    entries.length > 0 ? Object.fromEntries(entries) : undefined;
  return { chosen, exchanges, described: { chosen: recordOf(texts), changes: recordOf(changes) } };
}

/** The text of a value does not tell a set from a bag, or a variant from a record. */
export function itfOf(model: Model, states: readonly { readonly values: Valuation }[]): Counterexample['itf'] {
  const entries = [...(model.composites ?? [])].flatMap(([name, type]) => {
    if (isQueue(type)) return [];
    const data = new Map(
      states.map(({ values }) => datumOf(name, type, values)).map((datum) => [printDatum(type, datum), datum]),
    );
    const values = Object.fromEntries([...data].map(([text, datum]) => [text, itfValue(type, datum)]));
    return [[name, { type: itfType(type), values }] as const];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
