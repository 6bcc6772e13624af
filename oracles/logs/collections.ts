// The random models with records, sets, bags and sequences, as their interpreter runs them.
import { parseIts } from '../../src/formats/its/parse.ts';
import { readIts } from '../../src/formats/its/read.ts';
import { InputError } from '../../src/syntax/diagnostic.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import type { State } from '../its/values/evaluate.ts';
import { RECORDS } from '../its/values/expressions.ts';
import { modelWithValues } from '../its/values/generate.ts';
import { attempts, initialStates } from '../its/values/steps.ts';
import { elements, show, type Value } from '../its/values/value.ts';
import type { Random } from '../random.ts';
import { type Step, Unordered, type Values, type World } from './search.ts';

function jsonOf(value: Value): unknown {
  if (typeof value !== 'object') return value;
  if (value.kind !== 'record')
    return (value.kind === 'array' || value.kind === 'seq' ? Array : Unordered).from(elements(value), jsonOf);
  const fields = objectOf(Object.entries(value.fields));
  return value.variant in RECORDS ? fields : { tag: value.variant, value: fields };
}

function objectOf(entries: Iterable<readonly [string, Value]>): Values {
  return Object.fromEntries([...entries].map(([name, value]) => [name, jsonOf(value)]));
}

/** A model that the reader refuses is drawn again. */
export function collectionWorld(random: Random): World<State> {
  const source = sourceOf('model.its', modelWithValues(random).text);
  try {
    readIts(source);
  } catch (error) {
    if (error instanceof InputError) return collectionWorld(random);
    throw error;
  }
  const file = parseIts(source);
  const key = (state: State): string => [...state.values()].map(show).join('; ');
  const known = new Map<string, Step<State>[]>();
  const stepsOf = (state: State): Step<State>[] =>
    attempts(file, state).flatMap(({ action, args, after }) =>
      after ? { action, args: objectOf(Object.entries(args)), after } : [],
    );
  return {
    text: source.text,
    actions: file.body.rules.flatMap((rule) => ('name' in rule ? rule.name.text : [])),
    initial: initialStates(file),
    steps: (state) => known.get(key(state)) ?? known.set(key(state), stepsOf(state)).get(key(state))!,
    key,
    shown: objectOf,
  };
}
