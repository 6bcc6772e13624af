// Values that are known while the model is read.

import { isFalse, isTrue } from '../../logic/condition.ts';
import { constantValue, type Term } from '../../logic/term.ts';
import { isCondition } from '../predicate.ts';
import { printValue } from '../sort.ts';
import { decode, printDatum } from '../types/datum.ts';
import { type Collection, isComposite, type Value } from './value.ts';

function every<Item, Result>(items: readonly Item[], map: (item: Item) => Result | undefined): Result[] | undefined {
  const results: Result[] = [];
  for (const item of items) {
    const result = map(item);
    if (result === undefined) return undefined;
    results.push(result);
  }
  return results;
}

export function constantCells(cells: readonly Term[]): bigint[] | undefined {
  return every(cells, constantValue);
}

function numberOf(value: Value): bigint | undefined {
  if (value.kind === 'term') return constantValue(value.term);
  if (value.kind !== 'predicate' || !isCondition(value.predicate)) return undefined;
  return isTrue(value.predicate) ? 1n : isFalse(value.predicate) ? 0n : undefined;
}

/** The items of a list, or the members of a collection without slots, if it is known which are there. */
function partsOf(value: Value): readonly Value[] | undefined {
  if (value.kind === 'array') return value.items;
  if (value.kind === 'seq') {
    const length = constantValue(value.length);
    return length === undefined ? undefined : value.items.slice(0, Math.max(0, Number(length)));
  }
  const { slots, members } = value as Collection;
  if (slots !== undefined || !members.every(({ when }) => isTrue(when) || isFalse(when))) return undefined;
  return members.flatMap(({ when, value: member }) => (isTrue(when) ? member : []));
}

/** As it would be written, if it is a constant. */
export function constantText(value: Value): string | undefined {
  if (!isComposite(value)) {
    const number = numberOf(value);
    if (number === undefined) return undefined;
    return value.kind === 'term' ? printValue(number, value.sort) : `${number === 1n}`;
  }
  if (value.stored !== undefined) {
    const cells = constantCells(value.stored.cells);
    return cells && printDatum(value.stored.type, decode(value.stored.type, cells));
  }
  const parts = partsOf(value);
  const texts = parts && every(parts, constantText);
  if (texts === undefined || value.kind !== 'collection') return texts && `[${texts.join(', ')}]`;
  return `{${(value.isBag === false ? [...new Set(texts)] : texts).join(', ')}}`;
}

function computeKey(value: Value): string | undefined {
  if (!isComposite(value)) {
    const number = numberOf(value);
    const sort = value.kind === 'term' && value.sort?.name !== undefined ? value.sort : undefined;
    return number === undefined ? undefined : printValue(number, sort);
  }
  if (value.kind === 'record') return value.readings ? undefined : constantCells(value.stored.cells)?.join();
  const parts = partsOf(value);
  const keys = parts && every(parts, keyOf);
  if (keys === undefined || value.kind !== 'collection') return keys && JSON.stringify(keys);
  const distinct = [...new Set(keys)];
  if (value.isBag === undefined && distinct.length < keys.length) return undefined;
  return JSON.stringify((value.isBag ? keys : distinct).sort());
}

const known = new WeakMap<Value, string | undefined>();

/** Two values of one type that both have a key are equal exactly if their keys are. */
export function keyOf(value: Value): string | undefined {
  if (!known.has(value)) known.set(value, computeKey(value));
  return known.get(value);
}
