import { quote } from '../../../syntax/suggest.ts';
import { type Place, refuse } from '../place.ts';
import { isIdentifier, isOneToken, spelling, type Token } from './tokens.ts';

export interface Macro {
  readonly name: Token;
  /** Absent if it takes no arguments in brackets. */
  readonly parameters?: readonly string[];
  /** The last parameter takes all further arguments. */
  readonly isVariadic: boolean;
  readonly body: readonly Token[];
}

/** Reads what follows `#define`. */
export function macroOf(tokens: readonly Token[], at: Place): Macro {
  const [name, open] = tokens;
  if (name === undefined || !isIdentifier(name)) refuse(at, 'This directive needs the name of a macro.');
  const hasParameters = open?.text === '(' && !open.isSpaced;
  const close = hasParameters ? tokens.findIndex(({ text }) => text === ')') : 0;
  const body = tokens.slice(close + 1);
  if (body[0]?.text === '##' || body.at(-1)?.text === '##') refuse(at, "'##' needs a token on each side.");
  if (!hasParameters) return { name, isVariadic: false, body };
  const list = tokens.slice(2, close);
  const shape = list.map((token) => (isIdentifier(token) ? 'n' : token.text)).join('');
  if (close < 0 || !/^(|(n,)*(n|n?\.\.\.))$/.test(shape)) refuse(at, "Syntax error in the macro's parameters.");
  const parameters = list.filter(isIdentifier).map(({ text }) => text);
  if (/(^|,)\.\.\.$/.test(shape)) parameters.push('__VA_ARGS__');
  return { name, parameters, isVariadic: shape.endsWith('...'), body };
}

/** One use of a macro. */
export interface Invocation {
  readonly at: Place;
  /** As written. Variable arguments that are left out, and not merely empty, have no entry. */
  readonly written: readonly (readonly Token[])[];
  /** An argument with its own macros replaced. */
  expanded(index: number): readonly Token[];
}

function stringified(tokens: readonly Token[], hash: Token): Token {
  const escaped = tokens.map((token) =>
    /["']$/.test(token.text) ? { ...token, text: token.text.replace(/["\\]/g, '\\$&') } : token,
  );
  return { ...hash, text: `"${spelling(escaped)}"` };
}

function pasted(left: Token, right: Token, at: Place): Token {
  const text = left.text + right.text;
  if (!isOneToken(text)) refuse(at, `Pasting ${quote(left.text)} and ${quote(right.text)} gives no single token.`);
  return { ...left, text, isPainted: false };
}

function closingBracket(tokens: readonly Token[], open: number, at: Place): number {
  for (let i = open, depth = 0; i < tokens.length; i++) {
    depth += Number(tokens[i]!.text === '(') - Number(tokens[i]!.text === ')');
    if (depth === 0 && i > open) return i;
    if (depth === 0) break;
  }
  return refuse(at, "'__VA_OPT__' needs its tokens in brackets.");
}

/** The body with its parameters replaced and `#` and `##` applied. An empty token stands for an empty operand. */
function substituted(macro: Macro, body: readonly Token[], call: Invocation): Token[] {
  const { parameters, isVariadic } = macro;
  const rest = isVariadic ? parameters!.length - 1 : undefined;
  const result: Token[] = [];
  for (let i = 0; i < body.length; i++) {
    const isPasted = body[i]!.text === '##';
    if (isPasted) while (body[i + 1] !== undefined && body[i]!.text === '##') i++;
    const first = body[i]!;
    const isQuoted = first.text === '#' && parameters !== undefined;
    const token = isQuoted ? body[++i] : first;
    const index = parameters?.indexOf(token?.text ?? '') ?? -1;
    let part: readonly Token[] = [first];
    if (token?.text === '__VA_OPT__' && rest !== undefined) {
      const close = closingBracket(body, i + 1, call.at);
      // gcc expands the arguments in it even if it is left out.
      const optional = substituted(macro, body.slice(i + 2, close), call);
      part = call.expanded(rest).length > 0 ? optional : [];
      i = close;
    } else if (index >= 0) {
      part = isQuoted || isPasted || body[i + 1]?.text === '##' ? (call.written[index] ?? []) : call.expanded(index);
    } else if (isQuoted) refuse(macro.name, "In a macro with parameters, '#' must stand before one of them.");
    if (isQuoted) part = [stringified(part, first)];
    const head = { ...(part[0] ?? { ...first, text: '' }), isSpaced: first.isSpaced };
    if (isPasted && !isQuoted && index === rest && result.at(-1)?.text === ',') {
      // With gcc, `, ## __VA_ARGS__` pastes nothing, and drops the comma where there are no such arguments.
      if (call.written[index] === undefined) result.pop();
      result.push(head);
    } else if (!isPasted) result.push(head);
    else if (head.text !== '') {
      const left = result.pop();
      result.push(left?.text ? pasted(left, head, call.at) : { ...head, isSpaced: left?.isSpaced ?? false });
    }
    for (let k = 1; k < part.length; k++) result.push(part[k]!);
  }
  return result;
}

/** What a use of a macro is replaced by, before that is scanned again. */
export function replacement(macro: Macro, call: Invocation): Token[] {
  const { source, start, end } = call.at;
  const tokens: Token[] = [];
  let isAfterSpace = false;
  for (const token of substituted(macro, macro.body, call)) {
    const { text, isSpaced, isPainted, written = token } = token;
    if (text !== '') tokens.push({ text, source, start, end, isSpaced: isSpaced || isAfterSpace, isPainted, written });
    isAfterSpace = text === '' && (isSpaced || isAfterSpace);
  }
  return tokens;
}
