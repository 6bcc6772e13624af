// An `.its` file as it is written.

import type { Mover } from '../../model/model.ts';
import type { Binder, Domain, Expression, ExpressionOf, Name } from '../../syntax/expression.ts';
import type { Range } from '../../syntax/lexer.ts';

export interface TypeSyntax {
  /** Of the variable, or of the items of a queue. `int` is a name like any other here. */
  readonly domain: Domain;
  readonly capacity?: Expression;
}

/** `[1, 2, 3]`, for an array or a queue. */
export interface List extends Range {
  readonly kind: 'list';
  readonly items: readonly Initial[];
}

export type Initial = Expression | List;

/** A parameter of a define, or a chosen value. */
export interface Local {
  readonly name: Name;
  readonly domain?: Domain;
}

export interface Declaration {
  readonly kind: 'var' | 'const' | 'define';
  readonly name: Name;
  /** For each dimension of an array: a size, a range or an enum. */
  readonly dimensions: readonly Domain[];
  readonly type?: TypeSyntax;
  readonly value?: Initial;
  readonly end: number;
}

export interface MacroSyntax {
  readonly name: Name;
  readonly parameters: readonly Local[];
  readonly body: Expression;
}

export type TypeDeclaration = { readonly name: Name } & (
  | { readonly values: readonly Name[] }
  | { readonly domain: Domain }
);

export type Assignment =
  | { readonly target: ExpressionOf<'name'>; readonly value: Initial }
  | { readonly binder: Binder; readonly assignments: readonly Assignment[] };

/** What a step does. */
export interface Clauses extends Range {
  readonly fairness: Mover['fairness'];
  readonly choices: readonly Local[];
  readonly guard?: Expression;
  readonly assignments: readonly Assignment[];
}

export interface TransitionSyntax extends Clauses {
  readonly from: string;
  readonly to: string;
}

export interface ActionSyntax extends Clauses {
  readonly name: Name;
  readonly parameters: readonly Binder[];
}

export type Rule = TransitionSyntax | ActionSyntax;

/** The text of a process, or the text outside all processes. */
export interface Body {
  readonly declarations: Declaration[];
  readonly macros: MacroSyntax[];
  readonly inits: Expression[];
  readonly rules: Rule[];
  /** Every location mentioned, with its first mention. */
  readonly locations: Map<string, Range>;
  start?: Name;
}

export interface ProcessSyntax {
  readonly name: Name;
  readonly fairness: Mover['fairness'];
  readonly count?: Expression;
  readonly body: Body;
}

export interface ItsSyntax {
  readonly body: Body;
  readonly types: TypeDeclaration[];
  readonly processes: ProcessSyntax[];
  readonly labels: { readonly name: Name; readonly locations: readonly Name[] }[];
  discard?: Name;
  stutter?: Range;
}
