import { isTrue } from '../../logic/condition.ts';
import type { Relation } from '../../logic/relation.ts';
import type { Automaton } from '../../ltl/automaton.ts';
import { printFormula } from '../../ltl/print.ts';
import { moversOf } from '../../model/fairness.ts';
import { isInternal, type Model } from '../../model/model.ts';
import { type Words, wordsOf } from '../../model/words.ts';
import type { Product } from '../../product/product.ts';
import { TERMINAL } from '../steps.ts';

/** A directed graph whose labels are lines of plain text. Edges name nodes by index. */
export interface Diagram {
  caption: string[];
  start: number;
  nodes: { label: string[]; accepting?: boolean }[];
  edges: { from: number; to: number; label: string[]; marked?: boolean }[];
}

/** `written` is the model that `model` is a view of, which knows the names of the locations of processes. */
export function modelDiagram(model: Model, written: Model = model): Diagram {
  const words = wordsOf(written);
  const index = new Map(model.locations.map((location, i) => [location, i]));
  return {
    caption: isTrue(model.init) ? [] : [`init ${words.condition(model.init)}`],
    start: index.get(model.start)!,
    nodes: model.locations.map((location) => ({ label: locationLines(model, location) })),
    edges: model.transitions.map((transition, i) => ({
      from: index.get(transition.from)!,
      to: index.get(transition.to)!,
      label: [...moverLines(model, i), ...relationLines(transition, words)],
    })),
  };
}

export function automatonDiagram({ states, marks, edges }: Automaton): Diagram {
  return {
    caption: [acceptance((1n << BigInt(marks)) - 1n)],
    start: 0,
    nodes: Array.from({ length: states }, (_, state) => ({ label: [`q${state}`] })),
    edges: edges.map(({ from, to, label, marks }) => ({ from, to, ...withMarks([printFormula(label)], marks) })),
  };
}

export function productDiagram(product: Product, model: Model, written: Model = model): Diagram {
  const words = wordsOf(written);
  const strong = product.strong.map(
    ({ mark, mover }) =>
      `It takes ${printMarks(mark)} infinitely often too, unless ${moversOf(model)[mover]!.name} stays blocked.`,
  );
  const accepting = product.nodes.some((node) => node.accepting) ? ['A double border accepts every continuation.'] : [];
  return {
    caption: [acceptance(product.required), ...strong, ...accepting],
    start: 0,
    nodes: product.nodes.map(({ location, state, accepting }) => ({
      label: [...locationLines(model, location), `q${state}`],
      accepting,
    })),
    edges: product.edges.map((edge) => ({
      from: edge.from,
      to: edge.to,
      ...withMarks([...moverLines(model, edge.transition), ...relationLines(edge, words)], edge.marks),
    })),
  };
}

function locationLines(model: Model, location: string | null): string[] {
  return location !== null && model.processes.length > 0 ? location.split(', ') : [location ?? TERMINAL];
}

function moverLines(model: Model, transition: number): string[] {
  const { action = -1, process = -1, stutter } = model.transitions[transition] ?? {};
  const mover = model.actions?.[action] ?? model.processes[process];
  return stutter ? ['stutter'] : mover ? [`${mover.name}:`] : [];
}

/** A freely chosen value is shown as `?1`, `?2` and so on. */
function relationLines({ guard, update }: Relation, words: Words): string[] {
  const assignments = [...update]
    .filter(([name]) => !isInternal(name))
    .map(([name, term]) => words.assignment(name, term));
  return [...(isTrue(guard) ? [] : [`when ${words.condition(guard)}`]), ...assignments].map((line) =>
    line.replace(/`#(\d+)`/g, (_, index) => `?${Number(index) + 1}`),
  );
}

function printMarks(marks: bigint): string {
  const bits = [...marks.toString(2)].reverse();
  return `{${bits.flatMap((bit, i) => (bit === '1' ? [i] : [])).join(', ')}}`;
}

function withMarks(label: string[], marks: bigint): { label: string[]; marked: boolean } {
  return { label: marks === 0n ? label : [...label, printMarks(marks)], marked: marks !== 0n };
}

function acceptance(marks: bigint): string {
  if (marks === 0n) return 'Every infinite path is accepted.';
  return `An accepted path takes each of the marks ${printMarks(marks)} infinitely often.`;
}
