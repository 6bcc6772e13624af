import { readModel } from '../../src/formats/read.ts';
import { evaluate } from '../../src/logic/evaluate.ts';
import { fire } from '../../src/logic/relation.ts';
import { fixedValues } from '../../src/logic/simplify.ts';
import { constantValue } from '../../src/logic/term.ts';
import { outgoing } from '../../src/model/model.ts';
import { InputError } from '../../src/syntax/diagnostic.ts';
import { sourceOf } from '../../src/syntax/source.ts';

export const read = (extension, text, entry?) => readModel(sourceOf(`model.${extension}`, text), { entry });

/** The refusal, as `line:column message`. */
export async function refusal(extension, text, entry?) {
  try {
    await read(extension, text, entry);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `${error.span!.line}:${error.span!.column} ${error.message}`;
  }
  return 'accepted';
}

const valuation = (values) => new Map(Object.entries(values).map(([name, value]) => [name, BigInt(value)]));

function tuples(count, domain) {
  return count === 0 ? [[]] : tuples(count - 1, domain).flatMap((rest) => domain.map((value) => [...rest, value]));
}

const SMALL = [-2n, -1n, 0n, 1n, 2n];

/** The states one step on, with each choice taken from `domain`. */
function successors(model, { location, values }, domain = SMALL) {
  return outgoing(model, location).flatMap((index) => {
    const transition = model.transitions[index];
    return tuples(transition.choices, domain).flatMap((choices) => {
      const next = fire(transition, values, choices);
      return next === undefined ? [] : [{ location: transition.to, values: next }];
    });
  });
}

/** The distinct successors of a state of the start location, each as `location value,value`. */
export function firstSteps(model, values, domain = SMALL) {
  const state = { location: model.start, values: new Map(model.variables.map((name, i) => [name, BigInt(values[i])])) };
  const shown = successors(model, state, domain).map((next) => `${next.location} ${[...next.values.values()]}`);
  return [...new Set(shown)].sort();
}

/** The initial state with these inputs. A variable that the model leaves open and that is no input starts at 1. */
function initialState(model, inputs = {}) {
  const values = new Map(model.variables.map((name) => [name, model.sorts?.get(name)?.high === 0n ? 0n : 1n]));
  for (const [name, term] of fixedValues(model.init)) values.set(name, constantValue(term));
  for (const [name, value] of valuation(inputs)) values.set(name, value);
  if (!evaluate(model.init, values)) throw new Error('not an initial state');
  return { location: model.start, values };
}

/** The run of a deterministic model, up to the state that has no successor or for `limit` states. */
export function run(model, inputs = {}, limit = 100_000) {
  const states = [initialState(model, inputs)];
  while (states.length < limit) {
    const next = successors(model, states.at(-1), [0n]);
    if (next.length > 1) throw new Error(`two transitions are enabled at ${states.at(-1).location}`);
    if (next.length === 0) break;
    states.push(next[0]);
  }
  return states;
}

/** How the runs of a loop-free or bounded model end, each as `location value,value` for the variables `shown`. */
export function endings(model, shown, inputs = {}) {
  const found = new Set();
  const pending = [initialState(model, inputs)];
  for (const state of pending) {
    const next = successors(model, state);
    if (next.length === 0) found.add(`${state.location} ${shown.map((name) => state.values.get(name))}`);
    pending.push(...next);
  }
  return [...found].sort();
}
