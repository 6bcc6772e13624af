// Domains, the names that range over them, and quantifiers.

import { type Binder, type Domain, type Expression, type Name, QUANTIFIERS } from './expression.ts';
import type { Grammar } from './grammar.ts';
import { MAX_DIMENSIONS } from './limits.ts';
import { LEVEL } from './operators.ts';

const QUANTIFIER_ADVICE = ' A quantifier is written as in forall(i in 0..N-1, a[i] > 0).';

/** `set of T`, or a set, bag or sequence with its capacity. */
export function collectionType(grammar: Grammar, depth = 0): Domain {
  const { tokens } = grammar;
  const { text, start } = tokens.take();
  if (depth >= MAX_DIMENSIONS) throw tokens.error(`Types nest past the limit of ${MAX_DIMENSIONS}.`, tokens.peek());
  const advice = ` Write '${text} 3 of int'.`;
  if (text !== 'set' && (tokens.is('of') || tokens.is('[')))
    throw tokens.unexpected(`the most items that the ${text} holds`, advice);
  const capacity = tokens.is('of') ? undefined : grammar.expression(LEVEL.sum);
  if (!tokens.accept('of')) throw tokens.unexpected("'of'", advice);
  const name = text === 'set' || text === 'bag' ? text : 'seq';
  const low = grammar.node({ kind: 'type', name, capacity, element: domain(grammar, depth + 1) }, start);
  return { low, start, end: tokens.end };
}

/** A range, a type or a collection. */
export function domain(grammar: Grammar, depth = 0): Domain {
  const { tokens, ahead } = grammar;
  if (ahead.startsCollectionType()) return collectionType(grammar, depth);
  const low = grammar.expression(LEVEL.sum);
  const high = tokens.accept('..') ? grammar.expression(LEVEL.sum) : undefined;
  return { low, high, start: low.start, end: tokens.end };
}

/** Having read `name: first`, reads the rest of `m: Ask in net`, if it is that. */
export function narrowed(grammar: Grammar, name: Name, first: Domain): Binder {
  const { low, high } = first;
  if (high !== undefined || low.kind !== 'name' || grammar.ahead.infix()?.kind !== 'member')
    return { name, domain: first };
  grammar.tokens.take();
  return { name, variant: low, domain: domain(grammar) };
}

export function binder(grammar: Grammar): Binder {
  const { tokens } = grammar;
  const name = tokens.expectKind('a name', 'word', 'quoted');
  if (tokens.accept(':')) return narrowed(grammar, name, domain(grammar));
  if (!tokens.accept('in')) throw tokens.unexpected("'in'", QUANTIFIER_ADVICE);
  return { name, domain: domain(grammar) };
}

/** The bracket of a quantifier and its `i in 0..N-1,`, of which there may be several. */
export function binders(grammar: Grammar): Binder[] {
  const { tokens, ahead } = grammar;
  const found: Binder[] = [];
  tokens.expect('(');
  do {
    found.push(binder(grammar));
    if (!tokens.accept(',')) throw tokens.unexpected("','", QUANTIFIER_ADVICE);
  } while (ahead.startsBinder() && ahead.hasFurtherArgument());
  return found;
}

/** A quantifier, if the word and the bracket ahead start one. `count(a)` and `min(a, b)` are calls. */
export function quantified(grammar: Grammar): Expression | undefined {
  const { tokens, ahead } = grammar;
  const { text, start } = tokens.peek();
  const name = QUANTIFIERS.find((each) => each === text);
  if (name === undefined || !(name === 'forall' || name === 'exists' || ahead.startsBinder(2))) return undefined;
  tokens.take();
  const all = binders(grammar);
  const innermost = grammar.expression();
  if (!tokens.accept(')')) throw tokens.unexpected("an operator or ')'");
  return all.reduceRight((body, own, i) => {
    const isOuterCount = name === 'count' && i < all.length - 1;
    return grammar.node({ kind: 'quantifier', name: isOuterCount ? 'sum' : name, binder: own, body }, start);
  }, innermost);
}
