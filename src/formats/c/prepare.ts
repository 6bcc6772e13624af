import { MAX_C_NESTING } from '../../syntax/limits.ts';
import type { Source } from '../../syntax/source.ts';
import { isIdentifier, refuseAt, type Token } from './tokens.ts';
import { isTypeWord } from './types.ts';

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

/** For each opening bracket, the index of the one that closes it. */
function matchBrackets(source: Source, tokens: readonly Token[]): Map<number, number> {
  const matches = new Map<number, number>();
  const open: number[] = [];
  for (const [i, token] of tokens.entries()) {
    if (CLOSERS.has(token.text)) {
      if (open.push(i) > MAX_C_NESTING)
        refuseAt(source, token, `Brackets may be nested at most ${MAX_C_NESTING} deep.`);
    } else if (/^[)\]}]$/.test(token.text)) {
      const opener = open.pop() ?? refuseAt(source, token, `Syntax error: this ${token.text} closes nothing.`);
      if (CLOSERS.get(tokens[opener]!.text) !== token.text) {
        refuseAt(source, tokens[opener]!, `Syntax error: this ${tokens[opener]!.text} is closed by a ${token.text}.`);
      }
      matches.set(opener, i);
    }
  }
  const unclosed = tokens[open.at(-1) ?? -1];
  if (unclosed !== undefined) refuseAt(source, unclosed, `Syntax error: this ${unclosed.text} is never closed.`);
  return matches;
}

/** Others, such as `constructor`, `cleanup` and `mode`, change what a program does. */
const HARMLESS =
  /^(__)?(noreturn|nothrow|leaf|unused|used|maybe_unused|fallthrough|noinline|always_inline|nodiscard|warn_unused_result)(__)?$/;

function withoutAttributes(source: Source, tokens: readonly Token[]): Token[] {
  const matches = matchBrackets(source, tokens);
  const kept: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const [text, next] = [tokens[i]!.text, tokens[i + 1]?.text];
    const isGnu = /^__attribute(__)?$/.test(text) && next === '(';
    if (isGnu || (text === '[' && next === '[')) {
      const last = matches.get(isGnu ? i + 1 : i)!;
      const other = tokens.slice(i + 1, last).find((token) => isIdentifier(token) && !HARMLESS.test(token.text));
      if (other !== undefined) refuseAt(source, other, `The attribute '${other.text}' is not supported.`);
      i = last;
    } else kept.push(tokens[i]!);
  }
  return kept;
}

function typedefNames(tokens: readonly Token[], matches: ReadonlyMap<number, number>): Set<string> {
  const names = new Set<string>();
  let inTypedef = false;
  for (let i = 0; i < tokens.length; i++) {
    const { text } = tokens[i]!;
    if (text === 'typedef') inTypedef = true;
    else if (inTypedef) {
      if ((text === ',' || text === ';') && isIdentifier(tokens[i - 1])) names.add(tokens[i - 1]!.text);
      inTypedef = text !== ';';
      i = matches.get(i) ?? i;
    }
  }
  return names;
}

/**
 * Rewrites tokens so that tree-sitter, which keeps no table of type names, need not guess whether `(a) + b` is a
 * cast: a cast becomes `(const a) + b`, and a sum `((a)) + b`. It also wants a statement after a label.
 */
export function prepare(source: Source, preprocessed: readonly Token[]): Token[] {
  const tokens = withoutAttributes(source, preprocessed);
  const matches = matchBrackets(source, tokens);
  const typedefs = typedefNames(tokens, matches);
  const doubled = new Set<number>();
  return tokens.flatMap((token, i) => {
    const [previous, next] = [tokens[i - 1], tokens[i + 1]];
    if (token.text === ':' && next?.text === '}') return [token, { ...token, text: ';' }];
    const isCall = isIdentifier(previous) && !/^(return|case|else|do)$/.test(previous!.text);
    if (token.text === '(' && !isCall && isIdentifier(next)) {
      if (typedefs.has(next!.text) || isTypeWord(next!.text)) return [token, { ...token, text: 'const' }];
      const close = matches.get(i)!;
      if (/^([-+*&]|&&|\+\+|--)$/.test(tokens[close + 1]?.text ?? '')) doubled.add(i).add(close);
    }
    return doubled.has(i) ? [token, token] : [token];
  });
}
