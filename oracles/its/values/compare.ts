// Explores a random model with the interpreter, and asks the same of the integers that the reader makes of it.
import { deepStrictEqual } from 'node:assert';
import { parseIts } from '../../../src/formats/its/parse.ts';
import { readIts } from '../../../src/formats/its/read.ts';
import { type Condition, conjuncts, isFalse, isTrue } from '../../../src/logic/condition.ts';
import { evaluate } from '../../../src/logic/evaluate.ts';
import { choiceNames, fire } from '../../../src/logic/relation.ts';
import { asSubstitution, substitute } from '../../../src/logic/substitute.ts';
import type { Valuation } from '../../../src/logic/term.ts';
import { conditionVariables, mentions } from '../../../src/logic/variables.ts';
import { conditionAt, type Formula } from '../../../src/ltl/formula.ts';
import { parseFormula } from '../../../src/ltl/parse.ts';
import { MAIN, type Transition } from '../../../src/model/model.ts';
import { nextOf } from '../../../src/model/observation.ts';
import { shownValues } from '../../../src/model/shown.ts';
import type { Task } from '../../../src/product/task.ts';
import { InputError } from '../../../src/syntax/diagnostic.ts';
import type { Expression } from '../../../src/syntax/expression.ts';
import { sourceOf } from '../../../src/syntax/source.ts';
import { Random } from '../../random.ts';
import { holds, evaluate as interpret, type State, typeOf } from './evaluate.ts';
import { modelWithValues } from './generate.ts';
import { attempts, initialStates, scopeOf } from './steps.ts';
import { Fault, show, stored } from './value.ts';

/** Every value of a cell that the generator's models can choose is among these. */
const VALUES = Array.from({ length: 20 }, (_, i) => BigInt(i - 4));

const FEWEST_STATES = 6;

/** What the generator does not rule out, and the reader is right to refuse. */
const REFUSALS = /holds at most|is always empty|There is no|past the capacity/;

export interface Tally {
  states: number;
  steps: number;
  faults: number;
  conditions: number;
  holds: number;
  violated: number;
  /** Models that were refused or had too few or too many states, and so were replaced. */
  redrawn: number;
}

const treeOf = (text: string): Expression => parseIts(sourceOf('c.its', `init ${text}`)).body.inits[0]!;
const distinct = (items: readonly string[]): string[] => [...new Set(items)].sort();
const keyOf = (state: State): string => [...state].map(([name, value]) => `${name} = ${show(value)}`).join('; ');

/** The values that the conjuncts on this name alone allow, each with what is then left of the condition. */
function* casesOn(name: string, condition: Condition): Generator<[bigint, Condition]> {
  const own = conjuncts(condition).filter((part) => !mentions(part, (other) => other !== name));
  for (const value of VALUES) {
    const values = new Map([[name, value]]);
    if (own.every((part) => evaluate(part, values))) yield [value, substitute(condition, asSubstitution(values))];
  }
}

function solutions(condition: Condition, [name, ...rest]: readonly string[]): bigint[][] {
  if (isFalse(condition) || name === undefined) return isTrue(condition) ? [[]] : [];
  return [...casesOn(name, condition)].flatMap(([value, left]) =>
    solutions(left, rest).map((others) => [value, ...others]),
  );
}

function results(transition: Transition, values: Valuation): Valuation[] {
  const { choices, guard } = transition;
  const tuples = choices === 0 ? [[]] : solutions(substitute(guard, asSubstitution(values)), choiceNames(transition));
  return tuples.flatMap((tuple) => fire(transition, values, tuple) ?? []);
}

function isSatisfiable(condition: Condition): boolean {
  const [name] = conditionVariables(condition);
  if (name === undefined) return isTrue(condition);
  for (const [, left] of casesOn(name, condition)) if (isSatisfiable(left)) return true;
  return false;
}

function canFire({ guard, choices }: Transition, values: Valuation): boolean {
  return choices === 0 ? evaluate(guard, values) : isSatisfiable(substitute(guard, asSubstitution(values)));
}

interface Node {
  readonly state: State;
  readonly steps: readonly { readonly action: string; readonly key: string }[];
  readonly faults: readonly string[];
}

/** The reachable states by the interpreter, unless there are too many. */
function explored(text: string, most: number): Map<string, Node> | undefined {
  const file = parseIts(sourceOf('m.its', text));
  const [reached, nodes] = [
    new Map(initialStates(file).map((state) => [keyOf(state), state])),
    new Map<string, Node>(),
  ];
  for (const [key, state] of reached) {
    if (reached.size > most) return undefined;
    const tried = attempts(file, state);
    const steps = tried.flatMap(({ action, after }) => (after ? { action, after, key: keyOf(after) } : []));
    for (const step of steps) reached.set(step.key, step.after);
    nodes.set(key, { state, steps, faults: distinct(tried.flatMap(({ action, after }) => (after ? [] : action))) });
  }
  return nodes;
}

function draw(random: Random, mostStates: number, tally: Tally) {
  for (; ; tally.redrawn++) {
    const { text, condition, stepCondition } = modelWithValues(random);
    // Inside a comparison, `next` is a value and not the operator `X`.
    const written = [condition(), condition(), `(${stepCondition()}) == true`];
    try {
      const nodes = explored(text, mostStates);
      if (nodes === undefined || nodes.size < FEWEST_STATES) continue;
      const model = readIts(sourceOf('m.its', text));
      const parse = (formula: string): Formula => parseFormula(sourceOf('formula', formula), model);
      return { text, model, nodes, written, formulas: written.map(parse), parse };
    } catch (error) {
      if (!(error instanceof Fault || (error instanceof InputError && REFUSALS.test(error.message))))
        throw new Error(
          `${text}\n${written.join('\n')}\n${JSON.stringify((error as InputError).span)} ${(error as Error).stack}`,
        );
    }
  }
}

/** Throws at the first difference. `verdictOf` is the checker. */
export function compareValues(
  seed: number,
  index: number,
  mostStates: number,
  verdictOf: (task: Task) => string,
  tally: Tally,
): void {
  const { text, model, nodes, written, formulas, parse } = draw(new Random(seed, index), mostStates, tally);
  const same = (actual: unknown, expected: unknown, what: string): void => {
    try {
      deepStrictEqual(actual, expected);
    } catch (error) {
      throw new Error(`Seed ${seed}, model ${index}: ${what} of\n${text}\n${(error as Error).message}`);
    }
  };
  const file = parseIts(sourceOf('m.its', text));
  const trees = written.map(treeOf);
  const truth = (i: number, from: string, to = from): boolean =>
    holds(trees[i]!, { ...scopeOf(file, nodes.get(from)!.state), next: nodes.get(to)!.state, isFormula: true });

  // A state is read back from the text that a trace shows of it.
  const [cells, keys] = [new Map<string, Valuation>(), new Map<string, string>()];
  const visit = (values: Valuation): string => {
    const numbers = `${model.variables.map((name) => values.get(name))}`;
    if (keys.has(numbers)) return keys.get(numbers)!;
    const [shown, scope] = [shownValues(model, values), scopeOf(file, new Map())];
    const entries = file.body.declarations.map((declaration) => {
      const texts = shown.filter(([name]) => name.startsWith(declaration.name.text)).map(([, value]) => value);
      const tree = treeOf(declaration.dimensions.length > 0 ? `[${texts}]` : texts[0]!);
      return [declaration.name.text, stored(typeOf(declaration, scope)!, interpret(tree, scope))] as const;
    });
    const key = keyOf(new Map(entries));
    same(cells.has(key), false, `whether ${key} is two states`);
    keys.set(numbers, key);
    cells.set(key, values);
    return key;
  };
  const starts = solutions(model.init, model.variables).map(
    (tuple) => new Map(model.variables.map((name, i) => [name, tuple[i]!])),
  );
  same(distinct(starts.map(visit)), distinct(initialStates(file).map(keyOf)), 'the initial states');
  const wellFormed = model.embedded?.[0]?.task();
  const faulty = wellFormed?.model.transitions.slice(model.transitions.length) ?? [];
  const actionOf = ({ action }: Transition): string => model.actions![action!]!.name.replace(/\(.*/, '');
  for (const [key, values] of cells) {
    const { steps, faults } = nodes.get(key)!;
    const lowered = model.transitions.flatMap((each) =>
      results(each, values).map((after) => `${actionOf(each)}: ${visit(after)}`),
    );
    same(distinct(lowered), distinct(steps.map((step) => `${step.action}: ${step.key}`)), `the steps from ${key}`);
    same(distinct(faulty.filter((each) => canFire(each, values)).map(actionOf)), faults, `the faults in ${key}`);
    const to = steps.at(-1)?.key ?? key;
    const both = new Map([...values, ...[...cells.get(to)!].map(([name, value]) => [nextOf(name), value] as const)]);
    for (const [i, formula] of formulas.entries()) {
      same(evaluate(conditionAt(formula, MAIN), both), truth(i, key, to), `${written[i]} from ${key} to ${to}`);
    }
    tally.steps += steps.length;
    tally.faults += faults.length;
    tally.conditions += formulas.length;
  }
  tally.states += cells.size;

  const successors = (key: string): string[] => distinct(nodes.get(key)!.steps.map((step) => step.key));
  const onwards = (key: string): string[] => (successors(key).length > 0 ? successors(key) : [key]);
  // The states from which a run can avoid the second condition for ever.
  const avoiding = new Set([...nodes.keys()].filter((key) => !truth(1, key)));
  for (let size = -1; size !== avoiding.size; ) {
    size = avoiding.size;
    for (const key of avoiding) if (!onwards(key).some((next) => avoiding.has(next))) avoiding.delete(key);
  }
  const all = [...nodes.keys()];
  const taskOf = (formula: string): Task => ({ model, assumptions: [], property: parse(formula) });
  const claims: [string, Task | undefined, boolean][] = [
    ['well-formed', wellFormed, all.every((key) => nodes.get(key)!.faults.length === 0)],
    [`G ${written[0]}`, undefined, all.every((key) => truth(0, key))],
    [`${written[0]} ~> ${written[1]}`, undefined, all.every((key) => !truth(0, key) || !avoiding.has(key))],
    [`G ${written[2]}`, undefined, all.every((key) => onwards(key).every((next) => truth(2, key, next)))],
  ];
  for (const [name, task, isTrueOfIt] of wellFormed ? claims : claims.slice(1)) {
    const expected = isTrueOfIt ? 'holds' : 'violated';
    same(verdictOf(task ?? taskOf(name)), expected, `the verdict on ${name}`);
    tally[expected]++;
  }
}
