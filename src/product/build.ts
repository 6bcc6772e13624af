import { and, type Condition, isFalse, isTrue } from '../logic/condition.ts';
import { type Arc, fairComponents, groupBy, reachable } from '../logic/graph.ts';
import { simplify } from '../logic/simplify.ts';
import type { Automaton } from '../ltl/automaton.ts';
import { conditionAt, type Formula } from '../ltl/formula.ts';
import { translate } from '../ltl/translate.ts';
import { isStepOf, moversOf } from '../model/fairness.ts';
import { type Model, outgoing, STOP } from '../model/model.ts';
import { type Product, type ProductEdge, type ProductNode, TooLarge } from './product.ts';
import { type Blocked, blockedAt } from './stuck.ts';
import { restrictsRuns, type Task } from './task.ts';

const MAX_PRODUCT_EDGES = 200_000;

type Node = Omit<ProductNode, 'blocked'>;

/** An edge of the product before its guard is built, which is costly for the step to the terminal location. */
interface Pairing extends Arc {
  readonly marks: bigint;
  readonly label: Condition;
  readonly transition: number;
}

interface Fairness {
  readonly mark: bigint;
  readonly mover: number;
}

/** What a counterexample satisfies. */
export function counterFormula(task: Task): Formula {
  const negation: Formula = { kind: 'not', operand: task.property };
  return task.assumptions.reduceRight<Formula>((right, left) => ({ kind: 'and', left, right }), negation);
}

const automata = new WeakMap<Task, Automaton>();

/** It accepts the counterexamples. */
export function automatonOf(task: Task): Automaton {
  if (!automata.has(task)) automata.set(task, translate(counterFormula(task)));
  return automata.get(task)!;
}

function checkSize(edges: number): void {
  if (edges <= MAX_PRODUCT_EDGES) return;
  throw new TooLarge(
    `The product of the model and the formula has over ${MAX_PRODUCT_EDGES} transitions. Use fewer processes, or split the property.`,
  );
}

function pair(task: Task, automaton: Automaton, allMarks: bigint): { nodes: Node[]; pairings: Pairing[] } {
  const { model } = task;
  const leaving = groupBy(automaton.edges, (edge) => edge.from);
  const isAccepting = (state: number): boolean =>
    !restrictsRuns(task) &&
    (leaving.get(state) ?? []).some(
      ({ to, marks, label }) => to === state && marks === allMarks && label.kind === 'constant' && label.value,
    );
  const nodes: Node[] = [];
  const indices = Array.from({ length: automaton.states }, () => new Map<string | null, number>());
  const nodeOf = (location: string | null, state: number): number => {
    const known = indices[state]!;
    if (!known.has(location)) known.set(location, nodes.push({ location, state, accepting: isAccepting(state) }) - 1);
    return known.get(location)!;
  };
  nodeOf(model.start, 0);
  const pairings: Pairing[] = [];
  for (const [from, { location, state, accepting }] of nodes.entries()) {
    if (location === model.discard || accepting) continue;
    for (const edge of leaving.get(state) ?? []) {
      const label = conditionAt(edge.label, location);
      if (isFalse(label)) continue;
      for (const transition of [...outgoing(model, location), STOP]) {
        const to = nodeOf(transition === STOP ? null : model.transitions[transition]!.to, edge.to);
        pairings.push({ from, to, marks: edge.marks, label, transition });
      }
    }
    checkSize(pairings.length);
  }
  return { nodes, pairings };
}

/** The arcs on some path from node 0 to a goal or to a cycle with the required marks. */
function useful<A extends Arc & { marks: bigint }>(
  arcs: readonly A[],
  goals: readonly number[],
  required: bigint,
): A[] {
  const cyclic = fairComponents(arcs, required).map((component) => component[0]!.from);
  const [reached, reaching] = [reachable(arcs, [0]), reachable(arcs, [...goals, ...cyclic], 'backward')];
  return arcs.filter((arc) => reached.has(arc.from) && reaching.has(arc.to));
}

type BlockedAt = (location: string | null, mover?: number) => Blocked;

function rememberBlocked(model: Model): BlockedAt {
  const known = new Map<string, Blocked>();
  return (location, mover) => {
    const key = JSON.stringify([location, mover]);
    if (!known.has(key)) known.set(key, blockedAt(model, location, mover));
    return known.get(key)!;
  };
}

/**
 * A step serves a weakly fair mover if that mover moves or cannot move. A mark has only to be taken infinitely
 * often, so one copy of the edge for each mover that may be blocked does the work of all 2^n combinations.
 */
function withWeakFairness(
  edge: ProductEdge,
  weak: readonly Fairness[],
  blocked: (mover: number) => Blocked,
): ProductEdge[] {
  let { marks } = edge;
  const copies: ProductEdge[] = [];
  for (const { mark, mover } of weak) {
    if ((marks & mark) !== 0n) continue;
    const { condition, unchecked } = blocked(mover);
    if (isTrue(condition) && unchecked.length === 0) marks |= mark;
    else {
      const guard = simplify(and(edge.guard, condition));
      copies.push({ ...edge, guard, marks: mark, unchecked, waiting: { mark, condition } });
    }
  }
  return [edge, ...copies].map((copy) => ({ ...copy, marks: copy.marks | marks }));
}

export function buildProduct(task: Task): Product {
  const { model } = task;
  const automaton = automatonOf(task);
  const automatonMarks = (1n << BigInt(automaton.marks)) - 1n;
  const fair = (fairness: string): Fairness[] =>
    moversOf(model).flatMap((entry, mover) =>
      entry.fairness === fairness ? [{ mark: 1n << BigInt(automaton.marks + mover), mover }] : [],
    );
  const [weak, strong] = [fair('weak'), fair('strong')];
  const required = weak.reduce((marks, { mark }) => marks | mark, automatonMarks);
  const { nodes, pairings } = pair(task, automaton, automatonMarks);
  const goals = nodes.flatMap((node, index) => (node.accepting ? [index] : []));
  const blocked = rememberBlocked(model);

  const edges: ProductEdge[] = [];
  const cyclic = new Set(fairComponents(pairings, automatonMarks).flat());
  for (const pairing of useful(pairings, goals, automatonMarks)) {
    const { from, to, marks, label, transition } = pairing;
    const { location } = nodes[from]!;
    const step = model.transitions[transition];
    const { condition, unchecked } = step ? { condition: step.guard, unchecked: [] } : blocked(location);
    const served = [...weak, ...strong].filter(({ mover }) => step === undefined || isStepOf(model, step, mover));
    const edge: ProductEdge = {
      from,
      to,
      transition,
      unchecked,
      label,
      choices: step?.choices ?? 0,
      guard: isTrue(label) ? condition : simplify(and(condition, label)),
      update: step?.update ?? new Map(),
      marks: served.reduce((sum, { mark }) => sum | mark, marks),
    };
    const copies = withWeakFairness(edge, cyclic.has(pairing) ? weak : [], (mover) => blocked(location, mover));
    checkSize(edges.push(...copies.filter((copy) => !isFalse(copy.guard))));
  }

  const kept = useful(edges, goals, required);
  const numbers = new Map([...reachable(kept, [0])].map((node, index) => [node, index]));
  return {
    variables: model.variables,
    init: model.init,
    nodes: [...numbers.keys()].map((index) => {
      const node = nodes[index]!;
      return { ...node, blocked: strong.map(({ mover }) => blocked(node.location, mover).condition) };
    }),
    edges: kept.map((edge) => ({ ...edge, from: numbers.get(edge.from)!, to: numbers.get(edge.to)! })),
    required,
    strong,
  };
}
