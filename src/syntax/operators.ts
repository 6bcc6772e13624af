import type { InfixOperator, PrefixOperator } from './expression.ts';

/** How tightly each kind of operator binds. */
export const LEVEL = {
  iff: 1,
  implies: 2,
  leadsTo: 3,
  or: 4,
  and: 5,
  until: 6,
  prefix: 7,
  comparison: 8,
  sum: 9,
  product: 10,
  minus: 11,
  power: 12,
} as const;

export type Infix =
  | { readonly level: number; readonly kind: 'sum' | 'product' | 'comparison' | 'and' | 'or'; readonly symbol: string }
  | { readonly level: number; readonly kind: 'infix'; readonly operator: InfixOperator }
  | { readonly level: number; readonly kind: 'power' | 'member' | 'is' | 'leads-to' };

function chained(kind: 'sum' | 'product' | 'comparison' | 'and' | 'or', ...symbols: string[]): [string, Infix][] {
  return symbols.map((symbol) => [symbol, { level: LEVEL[kind], kind, symbol }]);
}

function toTheRight(level: number, operator: InfixOperator, ...spellings: string[]): [string, Infix][] {
  return spellings.map((spelling) => [spelling, { level, kind: 'infix', operator }]);
}

/** The binary operators of every language. */
export const BASIC_INFIX: ReadonlyMap<string, Infix> = new Map([
  ['^', { level: LEVEL.power, kind: 'power' }],
  ...chained('product', '*', '/', '%'),
  ...chained('sum', '+', '-'),
  ...chained('comparison', '<', '<=', '>', '>=', '==', '!='),
  ...chained('and', '&&'),
  ...chained('or', '||'),
]);

/** The binary operators of formulas and `.its`. */
export const NATIVE_INFIX: ReadonlyMap<string, Infix> = new Map([
  ...BASIC_INFIX,
  ['and', BASIC_INFIX.get('&&')!],
  ['in', { level: LEVEL.comparison, kind: 'member' }],
  ['is', { level: LEVEL.comparison, kind: 'is' }],
  ['~>', { level: LEVEL.leadsTo, kind: 'leads-to' }],
  ['or', BASIC_INFIX.get('||')!],
  ...toTheRight(LEVEL.until, 'until', 'U', 'until'),
  ...toTheRight(LEVEL.until, 'release', 'R'),
  ...toTheRight(LEVEL.until, 'weak-until', 'W', 'WU'),
  ...toTheRight(LEVEL.until, 'since', 'since'),
  ...toTheRight(LEVEL.implies, 'implies', '->', 'implies'),
  ...toTheRight(LEVEL.iff, 'iff', '<->'),
]);

const PREFIX = new Map<string, PrefixOperator>([
  ['!', 'not'],
  ['not', 'not'],
  ['X', 'next'],
  ['○', 'next'],
  ['next', 'next'],
  ['F', 'eventually'],
  ['<>', 'eventually'],
  ['eventually', 'eventually'],
  ['G', 'always'],
  ['[]', 'always'],
  ['always', 'always'],
  ['previous', 'previous'],
  ['once', 'once'],
  ['historically', 'historically'],
]);

/** The prefix operators that a word or symbol spells, outermost first: none, one, or a run such as `GF`. */
export function prefixOperators(text: string): PrefixOperator[] {
  if (/^[XFG]+$/.test(text)) return [...text].map((letter) => PREFIX.get(letter)!);
  return PREFIX.has(text) ? [PREFIX.get(text)!] : [];
}

export function isPast(operator: PrefixOperator): boolean {
  return operator === 'previous' || operator === 'once' || operator === 'historically';
}
