// An `.its` file as it is written.

import type { Mover } from '../../model/model.ts';
import type { Binder, Domain, Expression, ExpressionOf, Name } from '../../syntax/expression.ts';
import type { Range } from '../../syntax/lexer.ts';

/** A parameter, a chosen value or a field. */
export interface Local {
  readonly name: Name;
  /** For each dimension of an array: a size, a range or an enum. */
  readonly dimensions: readonly Domain[];
  readonly variant?: Binder['variant'];
  /** `int` is a name like any other here. */
  readonly domain?: Domain;
}

export interface Declaration extends Local {
  readonly kind: 'var' | 'const' | 'define';
  readonly value?: Expression;
  readonly end: number;
}

export interface MacroSyntax {
  readonly name: Name;
  readonly parameters: readonly Local[];
  readonly body: Expression;
}

export interface VariantSyntax {
  readonly name: Name;
  readonly fields: readonly Local[];
}

export type TypeDeclaration = { readonly name: Name } & (
  | { readonly values: readonly Name[] }
  | { readonly domain: Domain }
  /** A record has one variant, of its own name. */
  | { readonly variants: readonly VariantSyntax[]; readonly isRecord: boolean }
);

export type Assignment =
  | { readonly target: ExpressionOf<'name'>; readonly value: Expression }
  | { readonly binder: Binder; readonly assignments: readonly Assignment[] }
  | { readonly test: Expression; readonly whenTrue: readonly Assignment[]; readonly whenFalse: readonly Assignment[] };

export interface Let {
  readonly name: Name;
  readonly value: Expression;
}

/** What a step does. */
export interface Clauses extends Range {
  readonly fairness: Mover['fairness'];
  readonly choices: readonly Local[];
  readonly letsBeforeGuard: readonly Let[];
  readonly guard?: Expression;
  readonly letsAfterGuard: readonly Let[];
  readonly assignments: readonly Assignment[];
}

export interface TransitionSyntax extends Clauses {
  readonly from: string;
  readonly to: string;
}

export interface ActionSyntax extends Clauses {
  readonly name: Name;
  readonly parameters: readonly (Local & Binder)[];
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
  /** Whether a divisor is written that is not plainly other than zero. */
  mayDivideByZero: boolean;
}
