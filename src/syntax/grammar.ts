import type { Expression, ExpressionOf, Shape } from './expression.ts';
import type { Range, Tokens } from './lexer.ts';
import type { Lookahead } from './lookahead.ts';

/** What the parts of the expression parser ask of the whole. */
export interface Grammar {
  readonly tokens: Tokens;
  readonly ahead: Lookahead;
  /** Reads operators of this `LEVEL` and tighter. */
  expression(level?: number): Expression;
  reference(): ExpressionOf<'name'>;
  /** An expression that ends at the last token taken. */
  node<S extends Shape>(shape: S, start: number): S & Range & { height: number };
}
