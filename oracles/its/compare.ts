// Walks a random model with the interpreter, and asks the same of the model that the reader makes of it.
import { deepStrictEqual } from 'node:assert';
import { parseIts } from '../../src/formats/its/parse.ts';
import { readIts } from '../../src/formats/its/read.ts';
import { evaluate } from '../../src/logic/evaluate.ts';
import { fire } from '../../src/logic/relation.ts';
import type { Valuation } from '../../src/logic/term.ts';
import { parseFormula } from '../../src/ltl/parse.ts';
import { holdsIn } from '../../src/ltl/semantics.ts';
import { MAIN, type Model, type Transition } from '../../src/model/model.ts';
import { TERMINATED } from '../../src/model/observation.ts';
import { valuesOf } from '../../src/model/sort.ts';
import { cellsOf } from '../../src/model/types/cells.ts';
import { InputError } from '../../src/syntax/diagnostic.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import { Random } from '../random.ts';
import { holds, type State, type Value } from './evaluate.ts';
import { typedModel } from './generate.ts';
import { Interpreter } from './interpret.ts';

/** Every value that the generator's models can choose is among these. */
const CHOICES = [-2n, -1n, 0n, 1n, 2n, 3n, 4n];

function encode(model: Model, state: State): Valuation {
  const values = new Map<string, bigint>();
  const set = (name: string, value: Value | undefined): void => {
    const sort = model.sorts!.get(name)!;
    const named = [...(sort.names ?? [])].find(([, text]) => text === String(value))?.[0];
    values.set(name, value === undefined ? sort.low : (named ?? BigInt(value as number)));
  };
  for (const [name, value] of state) {
    const queue = model.composites?.get(name);
    if (name.endsWith('@')) set(`#control ${name.slice(0, -1)}`, `${name.slice(0, -1)}.${value}`);
    else if (queue === undefined) set(name, value);
    else {
      const parts = [(value as Value[]).length, ...(value as Value[])];
      for (const [i, cell] of cellsOf(name, queue).entries()) set(cell.variable, parts[i]);
    }
  }
  return values;
}

function results(transition: Transition, values: Valuation): Valuation[] {
  let tuples: bigint[][] = [[]];
  for (let i = 0; i < transition.choices; i++)
    tuples = tuples.flatMap((tuple) => CHOICES.map((value) => [...tuple, value]));
  return tuples.flatMap((tuple) => fire(transition, values, tuple) ?? []);
}

export interface Tally {
  states: number;
  steps: number;
  faults: number;
  conditions: number;
}

/** Throws at the first difference. */
export function compareWithInterpreter(seed: number, index: number, mostStates: number, tally: Tally): void {
  const { text, condition } = typedModel(new Random(seed, index), true);
  const same = (actual: unknown, expected: unknown, what: string): void => {
    try {
      deepStrictEqual(actual, expected);
    } catch (error) {
      throw new Error(`Seed ${seed}, model ${index}: ${what} of\n${text}\n${(error as Error).message}`);
    }
  };
  const model = readIts(sourceOf('m.its', text));
  const interpreter = new Interpreter(parseIts(sourceOf('m.its', text)));
  const faulty = model.embedded?.[0]?.task().model.transitions.slice(model.transitions.length) ?? [];
  const conditions = [condition(), condition()].flatMap((written) => {
    try {
      const tree = parseIts(sourceOf('c.its', `init ${written}`)).body.inits[0]!;
      return [{ written, tree, formula: parseFormula(sourceOf('formula', written), model) }];
    } catch (error) {
      if (error instanceof InputError && /^There is no/.test(error.message)) return [];
      throw error;
    }
  });
  const keyOf = (values: Valuation): string => model.variables.map((name) => `${name}=${values.get(name)}`).join(' ');
  const actionOf = ({ action }: Transition): string => model.actions![action ?? -1]?.name ?? '';
  const distinct = (items: readonly string[]): string[] => [...new Set(items)].sort();

  const reached = new Map(interpreter.initial.map((state) => [keyOf(encode(model, state)), state]));
  const starts = new Set(reached.keys());
  const first = encode(model, interpreter.initial[0]!);
  for (const [name, sort] of model.sorts!) {
    for (const value of [sort.low - 1n, ...valuesOf(sort), sort.high + 1n]) {
      const values = new Map(first).set(name, value);
      same(evaluate(model.init, values), starts.has(keyOf(values)), `whether ${keyOf(values)} is initial`);
    }
  }
  for (const [key, state] of reached) {
    const values = encode(model, state);
    const attempts = interpreter.attempts(state);
    const steps = attempts.flatMap(({ action, after }) =>
      after ? [{ action, after, key: keyOf(encode(model, after)) }] : [],
    );
    const faults = distinct(attempts.filter(({ after }) => !after).map(({ action }) => action));
    const lowered = model.transitions.flatMap((transition) =>
      results(transition, values).map((after) => `${actionOf(transition)}: ${keyOf(after)}`),
    );
    same(distinct(lowered), distinct(steps.map((step) => `${step.action}: ${step.key}`)), `the steps from ${key}`);
    same(
      distinct(faulty.filter((transition) => results(transition, values).length > 0).map(actionOf)),
      faults,
      `the faults in ${key}`,
    );
    for (const { written, tree, formula } of conditions) {
      const actual = holdsIn(formula, { location: MAIN, values: new Map(values).set(TERMINATED, 0n) });
      same(actual, holds(tree, { ...interpreter.scope(state), isFormula: true }), `${written} in ${key}`);
    }
    for (const step of steps) if (reached.size < mostStates) reached.set(step.key, step.after);
    tally.states++;
    tally.steps += steps.length;
    tally.faults += faults.length;
    tally.conditions += conditions.length;
  }
}
