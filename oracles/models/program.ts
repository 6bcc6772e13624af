// The tests' own picture of a model and a formula. Nothing here, in the printers or in the oracles comes from src/.

export type Expression = bigint | string | { op: '+' | '-' | '*' | '/' | '%'; left: Expression; right: Expression };

export type Comparator = '<' | '<=' | '>' | '>=' | '==' | '!=';
export type Prefix = '!' | 'X' | 'F' | 'G' | 'previous' | 'once' | 'historically';
export type Infix = '&&' | '||' | '->' | '<->' | 'U' | 'R' | 'W' | 'since';

/** Also a guard, without temporal operators. */
export type Ltl =
  | { op: 'true' | 'terminated' }
  | { op: 'compare'; comparator: Comparator; left: Expression; right: Expression }
  | { op: 'at'; process: string; location: string }
  | { op: Prefix; a: Ltl }
  | { op: Infix; a: Ltl; b: Ltl };

export interface Bounded<Bound> {
  name: string;
  low?: Bound;
  high?: Bound;
}

export interface Rule {
  from: string;
  to: string;
  choice?: Bounded<Expression>;
  guard: Ltl;
  updates: [string, Expression][];
}

export interface Process {
  /** Empty in a model without processes. */
  name: string;
  fairness: '' | 'fair' | 'strong fair';
  start: string;
  rules: Rule[];
}

export interface Program {
  /** With the bounds on their initial values. */
  variables: Bounded<bigint>[];
  processes: Process[];
}

export interface Question {
  program: Program;
  assumptions: Ltl[];
  property: Ltl;
}

export const TRUE: Ltl = { op: 'true' };
export const prefix = (op: Prefix, a: Ltl): Ltl => ({ op, a });
export const infix = (a: Ltl, op: Infix, b: Ltl): Ltl => ({ op, a, b });

export function compare(left: Expression, comparator: Comparator, right: Expression): Ltl {
  return { op: 'compare', comparator, left, right };
}

export function conjunction(parts: Ltl[]): Ltl {
  return parts.length === 0 ? TRUE : parts.reduce((a, b) => infix(a, '&&', b));
}

export function boundsOf({ name, low, high }: Bounded<Expression>): Ltl[] {
  return [
    ...(low === undefined ? [] : [compare(low, '<=', name)]),
    ...(high === undefined ? [] : [compare(name, '<=', high)]),
  ];
}

/** The guard together with the bounds on the choice. */
export function fullGuard({ choice, guard }: Rule): Ltl {
  return conjunction([...(choice ? boundsOf(choice) : []), guard]);
}

export function locationsOf({ start, rules }: Process): string[] {
  return [...new Set([start, ...rules.flatMap(({ from, to }) => [from, to])])];
}

/** Operands come before the formulas that hold them. */
export function subformulas(f: Ltl): Ltl[] {
  return [...('a' in f ? subformulas(f.a) : []), ...('b' in f ? subformulas(f.b) : []), f];
}

function subexpressions(e: Expression): Expression[] {
  return typeof e === 'object' ? [...subexpressions(e.left), ...subexpressions(e.right), e] : [e];
}

export function expressionsIn(f: Ltl): Expression[] {
  return subformulas(f).flatMap((part) =>
    part.op === 'compare' ? [part.left, part.right].flatMap(subexpressions) : [],
  );
}

/** The rule cannot fire while one of these is zero. Inner ones come first. */
export function divisorsOf(rule: Rule): Expression[] {
  return [...expressionsIn(fullGuard(rule)), ...rule.updates.flatMap(([, e]) => subexpressions(e))].flatMap((e) =>
    typeof e === 'object' && (e.op === '/' || e.op === '%') ? [e.right] : [],
  );
}

/** What a counterexample satisfies. */
export function counterFormula({ assumptions, property }: Question): Ltl {
  return conjunction([...assumptions, prefix('!', property)]);
}
