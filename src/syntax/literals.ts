// Lists, sets and records as they are written.

import { binder } from './binders.ts';
import type { Expression, ExpressionOf } from './expression.ts';
import type { Grammar } from './grammar.ts';
import type { Tokens } from './lexer.ts';

/** Items up to the closing bracket. A comma may follow the last. */
export function itemsUpTo<Item>(tokens: Tokens, close: string, item: () => Item): Item[] {
  const items: Item[] = [];
  while (!tokens.accept(close)) {
    items.push(item());
    if (!tokens.accept(',') && !tokens.is(close)) throw tokens.unexpected(`',' or '${close}'`);
  }
  return items;
}

export function listLiteral(grammar: Grammar): Expression {
  const { text, start } = grammar.tokens.take();
  const items = text === '[]' ? [] : itemsUpTo(grammar.tokens, ']', () => grammar.expression());
  return grammar.node({ kind: 'list', items }, start);
}

/** `{a, b}`, `{x in s | p}` or `{e for x in s}`. */
export function setLiteral(grammar: Grammar): Expression {
  const { tokens, ahead } = grammar;
  const { start } = tokens.take();
  const closed = (shape: Pick<ExpressionOf<'quantifier'>, 'name' | 'binder' | 'body'>): Expression => {
    tokens.expect('}');
    return grammar.node({ kind: 'quantifier', ...shape }, start);
  };
  if (ahead.startsBinder()) {
    const isField = tokens.is(':', 1);
    const own = binder(grammar);
    if (tokens.accept('||')) return closed({ name: 'filter', binder: own, body: grammar.expression() });
    const advice = isField ? ' A record names its type, as in Entry { term: 1 }.' : ' Write {x in s | p}.';
    throw tokens.unexpected("'|'", advice);
  }
  if (tokens.accept('}')) return grammar.node({ kind: 'set', items: [] }, start);
  const first = grammar.expression();
  if (tokens.accept('for')) return closed({ name: 'image', binder: binder(grammar), body: first });
  if (!tokens.accept(',') && !tokens.is('}'))
    throw tokens.unexpected("',' or '}'", tokens.is(':') ? ' Write {e for x in s}.' : '');
  return grammar.node({ kind: 'set', items: [first, ...itemsUpTo(tokens, '}', () => grammar.expression())] }, start);
}

/** The braces of `Vote { from: i, to: j }`. */
export function recordLiteral(grammar: Grammar, variant: ExpressionOf<'name'>): Expression {
  const { tokens } = grammar;
  tokens.take();
  const fields = itemsUpTo(tokens, '}', () => {
    const name = tokens.expectKind('the name of a field', 'word', 'quoted');
    tokens.expect(':');
    return { name, value: grammar.expression() };
  });
  return grammar.node({ kind: 'record', variant, fields }, variant.start);
}
