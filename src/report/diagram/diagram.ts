import { isTrue } from '../../logic/condition.ts';
import { printCondition, printName, printTerm } from '../../logic/print.ts';
import type { Relation } from '../../logic/relation.ts';
import type { Automaton } from '../../ltl/automaton.ts';
import { printFormula } from '../../ltl/print.ts';
import { moversOf } from '../../model/fairness.ts';
import type { Model } from '../../model/model.ts';
import type { Product } from '../../product/product.ts';
import { TERMINAL } from '../steps.ts';

/** A directed graph whose labels are lines of plain text. Edges name nodes by index. */
export interface Diagram {
  caption: string[];
  start: number;
  nodes: { label: string[]; accepting?: boolean }[];
  edges: { from: number; to: number; label: string[]; marked?: boolean }[];
}

export function modelDiagram(model: Model): Diagram {
  const index = new Map(model.locations.map((location, i) => [location, i]));
  return {
    caption: isTrue(model.init) ? [] : [`init ${printCondition(model.init)}`],
    start: index.get(model.start)!,
    nodes: model.locations.map((location) => ({ label: locationLines(model, location) })),
    edges: model.transitions.map((transition, i) => ({
      from: index.get(transition.from)!,
      to: index.get(transition.to)!,
      label: [...moverLines(model, i), ...relationLines(transition)],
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

export function productDiagram(product: Product, model: Model): Diagram {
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
      ...withMarks([...moverLines(model, edge.transition), ...relationLines(edge)], edge.marks),
    })),
  };
}

function locationLines(model: Model, location: string | null): string[] {
  return location !== null && model.processes.length > 0 ? location.split(', ') : [location ?? TERMINAL];
}

function moverLines(model: Model, transition: number): string[] {
  const process = model.processes[model.transitions[transition]?.process ?? -1];
  return process ? [`${process.name}:`] : [];
}

/** A freely chosen value is shown as `?1`, `?2` and so on. */
function relationLines({ guard, update }: Relation): string[] {
  const assignments = [...update].map(([name, term]) => `${printName(name)} := ${printTerm(term)}`);
  return [...(isTrue(guard) ? [] : [`when ${printCondition(guard)}`]), ...assignments].map((line) =>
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
