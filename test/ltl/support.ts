import fc from 'fast-check';
import { type ComparisonOperator, compare } from '../../src/logic/condition.ts';
import { evaluate } from '../../src/logic/evaluate.ts';
import { constant, variable } from '../../src/logic/term.ts';
import type { Automaton } from '../../src/ltl/automaton.ts';
import type { Binary, Formula, Unary } from '../../src/ltl/formula.ts';
import type { State } from '../../src/model/model.ts';

const unary =
  (kind: Unary['kind']) =>
  (operand: Formula): Formula => ({ kind, operand });
const binary =
  (kind: Binary['kind']) =>
  (...parts: Formula[]): Formula =>
    parts.reduce((left, right) => ({ kind, left, right }));

export const [not, X, F, G] = [unary('not'), unary('next'), unary('eventually'), unary('always')];
export const [previous, once, historically] = [unary('previous'), unary('once'), unary('historically')];
export const [and, or, implies, iff] = [binary('and'), binary('or'), binary('implies'), binary('iff')];
export const [U, R, W, since] = [binary('until'), binary('release'), binary('weak-until'), binary('since')];
export const terminated: Formula = { kind: 'terminated' };
export const truth = (value: boolean): Formula => ({ kind: 'constant', value });

export function is(name: string, operator: ComparisonOperator, value: number): Formula {
  const condition = compare(variable(name), operator, constant(BigInt(value)));
  return { kind: 'condition', condition, text: `${name} ${operator} ${value}` };
}

export function at(...locations: string[]): Formula {
  return { kind: 'at', locations: new Set(locations), text: `at(${locations.join('_')})` };
}

export function state(x: number, y = 0, location: string | null = 'a'): State {
  return { location, values: new Map(Object.entries({ x: BigInt(x), y: BigInt(y) })) };
}

const ATOMS = [
  ...[is('x', '>', 0), is('x', '>', 0), is('x', '<=', 0), is('x', '==', 1), is('x', '>', 1)],
  ...[is('y', '>', 0), is('y', '>', 0), at('a'), at('a', 'b'), terminated, truth(true), truth(false)],
];
const GF = (operand: Formula) => G(F(operand));
const FG = (operand: Formula) => F(G(operand));

export function formulas(depth: number): fc.Arbitrary<Formula> {
  const atom = fc.constantFrom(...ATOMS);
  if (depth === 0) return atom;
  const part = formulas(depth - 1);
  const unaries = fc.constantFrom(not, not, X, F, F, G, G, GF, FG, previous, once, historically);
  const binaries = fc.constantFrom(and, and, or, or, implies, iff, U, R, W, since);
  return fc.oneof(
    { weight: 1, arbitrary: atom },
    { weight: 4, arbitrary: fc.tuple(unaries, part).map(([make, a]) => make(a)) },
    { weight: 4, arbitrary: fc.tuple(binaries, part, part).map(([make, a, b]) => make(a, b)) },
  );
}

export const anyState = fc
  .tuple(fc.constantFrom(0, 1, 2), fc.constantFrom(0, 1), fc.constantFrom('a', 'b', 'c', null))
  .map(([x, y, location]) => state(x, y, location));

export interface Lasso {
  states: State[];
  loop: number;
}

export const lassos: fc.Arbitrary<Lasso> = fc
  .tuple(fc.array(anyState, { maxLength: 3 }), fc.array(anyState, { minLength: 1, maxLength: 3 }))
  .map(([stem, cycle]) => ({ states: [...stem, ...cycle], loop: stem.length }));

export function height(formula: Formula): number {
  if ('operand' in formula) return 1 + height(formula.operand);
  return 'left' in formula ? 1 + Math.max(height(formula.left), height(formula.right)) : 0;
}

/** The textbook definitions, with each quantifier over the future cut off where the run has long been periodic. */
export function naively(root: Formula, { states, loop }: Lasso, position = 0): boolean {
  const period = states.length - loop;
  const settled = states.length + period * height(root);
  const known = new Map<Formula, boolean[]>();
  const range = (from: number, to: number) => Array.from({ length: to - from }, (_, k) => from + k);
  const ahead = (i: number) => range(i, Math.max(i, settled) + period);
  const holds = (f: Formula, i: number): boolean => {
    if (!known.has(f)) known.set(f, []);
    known.get(f)![i] ??= define(f, i);
    return known.get(f)![i]!;
  };
  const define = (f: Formula, i: number): boolean => {
    const { location, values } = states[i < loop ? i : loop + ((i - loop) % period)]!;
    const a = (j: number) => holds('operand' in f ? f.operand : (f as Binary).left, j);
    const b = (j: number) => holds((f as Binary).right, j);
    const until = () => ahead(i).some((j) => b(j) && range(i, j).every(a));
    switch (f.kind) {
      case 'constant':
        return f.value;
      case 'condition':
        return evaluate(f.condition, values);
      case 'at':
        return location !== null && f.locations.has(location);
      case 'terminated':
        return location === null;
      case 'not':
        return !a(i);
      case 'and':
        return a(i) && b(i);
      case 'or':
        return a(i) || b(i);
      case 'implies':
        return !a(i) || b(i);
      case 'iff':
        return a(i) === b(i);
      case 'next':
        return a(i + 1);
      case 'eventually':
        return ahead(i).some(a);
      case 'always':
        return ahead(i).every(a);
      case 'until':
        return until();
      case 'weak-until':
        return until() || ahead(i).every(a);
      case 'release':
        return ahead(i).every((j) => b(j) || range(i, j).some(a));
      case 'previous':
        return i > 0 && a(i - 1);
      case 'once':
        return range(0, i + 1).some(a);
      case 'historically':
        return range(0, i + 1).every(a);
      case 'since':
        return range(0, i + 1).some((j) => b(j) && range(j + 1, i + 1).every(a));
    }
  };
  return holds(root, position);
}

/** Emerson and Lei's fixed point, on the automaton paired with the positions of the lasso. */
export function accepts(automaton: Automaton, { states, loop }: Lasso): boolean {
  const size = states.length;
  let arcs = states.flatMap((current, i) =>
    automaton.edges
      .filter((edge) => naively(edge.label, { states: [current], loop: 0 }))
      .map(({ from, to, marks }) => ({ from: from * size + i, to: to * size + (i + 1 < size ? i + 1 : loop), marks })),
  );
  for (let before = -1; before !== arcs.length; ) {
    before = arcs.length;
    for (let mark = -1; mark < automaton.marks; mark++) {
      const alive = new Set(arcs.filter((arc) => mark < 0 || (arc.marks >> BigInt(mark)) & 1n).map((arc) => arc.from));
      for (const node of alive) for (const arc of arcs) if (arc.to === node) alive.add(arc.from);
      arcs = arcs.filter((arc) => alive.has(arc.to));
    }
  }
  return arcs.some((arc) => arc.from === 0);
}
