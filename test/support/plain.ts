// A reference for enumeration: the interpreter on maps of big integers, with nothing compiled, packed or left out.

import { type Condition, isFalse } from '../../src/logic/condition.ts';
import { evaluate } from '../../src/logic/evaluate.ts';
import { fairComponents } from '../../src/logic/graph.ts';
import { assume } from '../../src/logic/interval.ts';
import { choiceNames, fire } from '../../src/logic/relation.ts';
import { asSubstitution, substitute } from '../../src/logic/substitute.ts';
import { constant } from '../../src/logic/term.ts';
import { holdsIn } from '../../src/ltl/semantics.ts';
import { translate } from '../../src/ltl/translate.ts';
import { type Model, outgoing, type State } from '../../src/model/model.ts';
import { counterFormula } from '../../src/product/build.ts';
import type { Task } from '../../src/product/task.ts';

/** An unknown has too many values to try. */
export class Unbounded extends Error {}

/** With `radius`, an unknown with no bound is kept within it. */
function solutions(condition: Condition, names: readonly string[], radius?: bigint): bigint[][] {
  if (names.length === 0) return evaluate(condition, new Map()) ? [[]] : [];
  const box = new Map();
  if (isFalse(condition) || !assume(box, condition) || !assume(box, condition)) return [];
  const ends = [box.get(names[0])?.low, box.get(names[0])?.high];
  const [low, high] = ends.map((end, i) => (typeof end === 'bigint' ? end : radius && (i === 0 ? -radius : radius)));
  if (low === undefined || high === undefined || high - low > 65_536n) throw new Unbounded();
  const found: bigint[][] = [];
  for (let value = low; value <= high; value++) {
    const rest = substitute(condition, new Map([[names[0]!, constant(value)]]));
    for (const others of solutions(rest, names.slice(1), radius)) found.push([value, ...others]);
  }
  return found;
}

export function initialStates(model: Model, radius?: bigint): State[] {
  return solutions(model.init, model.variables, radius).map((values) => ({
    location: model.start,
    values: new Map(model.variables.map((name, i) => [name, values[i]!])),
  }));
}

export function successors(model: Model, { location, values }: State, radius?: bigint): State[] {
  const next = outgoing(model, location).flatMap((index) => {
    const step = model.transitions[index]!;
    const choices =
      step.choices === 0 ? [[]] : solutions(substitute(step.guard, asSubstitution(values)), choiceNames(step), radius);
    return choices
      .flatMap((each) => fire(step, values, each) ?? [])
      .map((after) => ({ location: step.to, values: after }));
  });
  return next.length === 0 ? [{ location: null, values }] : next.filter((state) => state.location !== model.discard);
}

export const keyOf = ({ location, values }: State) => `${location} ${[...values.values()]}`;

/** The nodes of the model times the automaton, breadth first, each with its arcs and the states seen before it. */
function* product(task: Task, radius?: bigint) {
  const automaton = translate(counterFormula(task));
  const required = (1n << BigInt(automaton.marks)) - 1n;
  const isSink = (at: number) =>
    automaton.edges.some(
      ({ from, to, marks, label }) =>
        from === at && to === at && marks === required && label.kind === 'constant' && label.value,
    );
  const nodes = new Map<string, { at: number; state: State; depth: number; before: number }>();
  const states = new Set<string>();
  const reach = (at: number, state: State, depth: number) => {
    const key = `${at} ${keyOf(state)}`;
    if (!nodes.has(key)) nodes.set(key, { at, state, depth, before: states.size });
    states.add(keyOf(state));
    return key;
  };
  for (const state of initialStates(task.model, radius)) reach(0, state, 0);
  for (const [from, { at, state, depth, before }] of nodes) {
    const edges = automaton.edges.filter((edge) => edge.from === at && holdsIn(edge.label, state));
    const arcs = () =>
      successors(task.model, state, radius).flatMap((next) =>
        edges.map(({ to, marks }) => ({ from, to: reach(to, next, depth + 1), marks })),
      );
    yield { depth, before, required, arcs, isBad: edges.some(({ to }) => isSink(to)) };
  }
}

/** For a finite model without fairness. */
export function plainVerdict(task: Task, radius?: bigint) {
  const arcs = [];
  let required = 0n;
  for (const node of product(task, radius)) {
    arcs.push(...node.arcs());
    required = node.required;
  }
  return fairComponents(arcs, required).length > 0 ? 'violated' : 'holds';
}

/** The steps of a shortest bad prefix, if one has fewer than `steps` and ends among the first `states` states. */
export function shorterBadPrefix(task: Task, steps: number, states: number): number | undefined {
  for (const { depth, before, isBad, arcs } of product(task)) {
    if (depth >= steps || before >= states) break;
    if (isBad) return depth;
    if (depth + 1 < steps) arcs();
  }
  return undefined;
}
