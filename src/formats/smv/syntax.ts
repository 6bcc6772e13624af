// An SMV file as it was written.

import type { Range } from '../../syntax/lexer.ts';

export type Expression = Range &
  (
    | { readonly kind: 'number'; readonly value: bigint }
    | { readonly kind: 'boolean'; readonly value: boolean }
    | { readonly kind: 'name'; readonly name: string }
    | { readonly kind: 'member'; readonly base: Expression; readonly name: string }
    | { readonly kind: 'index'; readonly base: Expression; readonly index: Expression }
    | { readonly kind: 'call'; readonly name: string; readonly operands: readonly Expression[] }
    | Operation
  );

/**
 * `&`, `|`, `+` and `union` take any number of operands, and `-` one. A set is a `union`, `case` alternates tests and
 * results, and `[]` is an array. The bounds of a temporal operator come after its operand.
 */
export interface Operation extends Range {
  readonly kind: 'operation';
  readonly operator: string;
  readonly operands: readonly Expression[];
  /** It is or holds a temporal operator. */
  readonly isTemporal: boolean;
  readonly height: number;
  readonly isBracketed?: boolean;
}

export type TypeExpression = Range &
  (
    | { readonly kind: 'boolean' | 'integer' }
    | { readonly kind: 'enum'; readonly values: readonly (string | bigint)[] }
    | { readonly kind: 'range'; readonly low: Expression; readonly high: Expression }
    | { readonly kind: 'array'; readonly low: Expression; readonly high: Expression; readonly element: TypeExpression }
    | {
        readonly kind: 'instance';
        readonly module: string;
        readonly operands: readonly Expression[];
        readonly isProcess: boolean;
      }
  );

export type Role = 'VAR' | 'IVAR' | 'FROZENVAR';

export interface Assignment extends Range {
  readonly kind: 'assignment';
  readonly time: 'init' | 'next' | 'always';
  readonly target: Expression;
  readonly value: Expression;
}

export interface Constraint extends Range {
  readonly kind: 'INIT' | 'TRANS' | 'INVAR' | 'JUSTICE' | 'COMPASSION';
  readonly operands: readonly Expression[];
}

export interface Property extends Range {
  readonly kind: 'property';
  readonly logic: 'LTL' | 'CTL' | 'invariant' | 'PSL';
  readonly name: string;
  /** PSL is not parsed. */
  readonly formula?: Expression;
  readonly text: string;
}

export type Declaration =
  | { readonly kind: 'variable'; readonly role: Role; readonly target: Expression; readonly type: TypeExpression }
  | { readonly kind: 'define'; readonly target: Expression; readonly value: Expression }
  | { readonly kind: 'constants'; readonly names: readonly string[] }
  | (Range & { readonly kind: 'ISA'; readonly module: string })
  | (Range & { readonly kind: 'COMPUTE' })
  | Assignment
  | Constraint
  | Property;

export interface Module extends Range {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly declarations: readonly Declaration[];
}

export function isReference({ kind }: Expression): boolean {
  return kind === 'name' || kind === 'member' || kind === 'index';
}

export function isTemporal(expression: Expression): expression is Operation {
  return expression.kind === 'operation' && expression.isTemporal;
}

/** On one line, without comments. */
export function textOf(text: string, { start, end }: Range): string {
  return text
    .slice(start, end)
    .replace(/([A-Za-z_][\w$#-]*)|\/--.*?--\/|--[^\n]*/gs, (_, name) => name ?? ' ')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}
