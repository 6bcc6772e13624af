// What NuSMV's manual says that a model means, by trying every state. It shares no code with the reader.

import type { Datum, Item, System, Tree, Variable } from './generate.ts';

export type Values = Record<string, Datum>;

/** A state, and perhaps a step from it. */
export interface Position {
  now: Values;
  next?: Values;
  running?: number;
}

export interface Edge extends Position {
  from: number;
  to: number;
}

/** An expression has no value. */
export class Undefined extends Error {}

const OPERATORS: Record<string, (a, b) => Datum> = {
  '!': (a) => !a,
  '<->': (a, b) => a === b,
  xnor: (a, b) => a === b,
  xor: (a, b) => a !== b,
  '=': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => Math.trunc(a / b),
  mod: (a, b) => a % b,
  negate: (a) => -a,
  abs: (a) => Math.abs(a),
  min: Math.min,
  max: Math.max,
  count: (a, b) => Number(a) + Number(b),
  toint: (a) => Number(a),
};

/** All values that the expression can have. */
export function evaluate(system: System, [operator, ...operands]: Tree, at: Position): Datum[] {
  const all = (i: number) => evaluate(system, operands[i], at);
  const one = (i: number) => all(i)[0]!;
  const defined = (datum: Datum | undefined) => {
    if (datum === undefined || (typeof datum === 'number' && !Number.isFinite(datum))) throw new Undefined();
    return [datum];
  };
  switch (operator) {
    case 'value':
      return operands;
    case 'name':
      return operands[0] in at.now
        ? [at.now[operands[0]]!]
        : evaluate(system, new Map(system.defines).get(operands[0])!, at);
    case 'next':
      return evaluate(system, operands[0], { now: at.next! });
    case 'running':
      return [at.running === operands[0]];
    case 'index':
      return defined(at.now[`r[${one(0)}]`]);
    case '&':
      return [one(0) && one(1)];
    case '|':
      return [one(0) || one(1)];
    case '->':
      return [!one(0) || one(1)];
    case '?':
      return all(one(0) ? 1 : 2);
    case 'case': {
      const first = operands.findIndex((_, i) => i % 2 === 0 && one(i));
      return first < 0 ? defined(undefined) : all(first + 1);
    }
    case 'set':
    case 'union':
      return operands.flatMap((_, i) => all(i));
    case '..':
      return Array.from({ length: Number(one(1)) - Number(one(0)) + 1 }, (_, i) => Number(one(0)) + i);
    case 'in': {
      const [left, right] = [all(0), all(1)];
      return [left.every((datum) => right.includes(datum))];
    }
    default:
      return defined(OPERATORS[operator]!(one(0), operands.length > 1 ? one(1) : undefined));
  }
}

function valuations(variables: Variable[]): Values[] {
  return variables.reduce<Values[]>(
    (rows, { name, values }) => rows.flatMap((row) => values.map((datum) => ({ ...row, [name]: datum }))),
    [{}],
  );
}

export interface Graph {
  states: Values[];
  initial: number[];
  edges: Edge[];
  /** Allowed or not. */
  steps: Edge[];
}

/** Throws `Undefined` where NuSMV rejects the model. */
export function graphOf(system: System): Graph {
  const { variables, items, isProcess } = system;
  const states = valuations(variables.filter(({ role }) => role !== 'IVAR'));
  const inputs = valuations(variables.filter(({ role }) => role === 'IVAR'));
  const processes = [...isProcess.keys()].filter((i) => isProcess[i]);
  const holds = ({ trees, target }: Item, at: Position, assigned: Values) => {
    const values = evaluate(system, trees[0]!, at);
    if (target && values.some((datum) => !target.values.includes(datum))) throw new Undefined();
    return target ? values.includes(assigned[target.name]!) : values[0] === true;
  };
  const among = (...sections: Item['section'][]) => items.filter(({ section }) => sections.includes(section));
  // Every item is evaluated, since any may be undefined.
  const meets = (now: Values, list: Item[]) => list.map((item) => holds(item, { now }, now)).every(Boolean);
  const isState = states.map((now) => meets(now, among('INVAR', 'always')));
  const initial = [...states.keys()].filter((i) => meets(states[i]!, among('INIT', 'init')) && isState[i]);
  const steps = states.flatMap((now, from) =>
    inputs.flatMap((input) =>
      processes.flatMap((running) =>
        states.map((next, to) => ({ from, to, now: { ...now, ...input }, next, running })),
      ),
    ),
  );
  const [assignments, relations, fairness] = [among('next'), among('TRANS'), among('FAIRNESS', 'COMPASSION')];
  const edges = steps.filter((step) => {
    for (const { trees } of fairness) for (const tree of trees) evaluate(system, tree, step);
    const own = assignments.filter(({ owner }) => (isProcess[owner] ? owner : 0) === step.running);
    const isKept = (variable: Variable) =>
      variable.role === 'FROZENVAR' ||
      (assignments.some(({ target }) => target === variable) && !own.some(({ target }) => target === variable));
    const obeys = [...own, ...relations].map((item) => holds(item, step, step.next)).every(Boolean);
    return (
      obeys &&
      isState[step.to] &&
      variables.every((each) => !isKept(each) || step.now[each.name] === step.next[each.name])
    );
  });
  return { states, initial, edges, steps };
}
