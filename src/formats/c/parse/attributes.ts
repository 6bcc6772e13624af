import { InputError } from '../../../syntax/diagnostic.ts';
import { type Place, refuse, spanOf } from '../place.ts';
import { isIdentifier } from '../preprocess/tokens.ts';
import { constantValueOf } from './constant.ts';
import type { Parser } from './parser.ts';
import type { Expression } from './tree.ts';

/** What the attributes of a declaration say. */
export interface Attributes {
  isPacked?: boolean;
  aligned?: number;
  isWeak?: boolean;
  neverReturns?: boolean;
  isInterrupt?: boolean;
  /** The function that `cleanup` names. */
  cleanup?: Expression;
  /** One of them may change what the program does, as `mode` and `alias` do. */
  problem?: InputError;
}

const HARMLESS = new Set(
  `access alloc_align alloc_size always_inline artificial cdecl cold const deprecated error externally_visible fallthrough
  flatten format format_arg gnu gnu_inline hot leaf long_call malloc may_alias maybe_unused no_instrument_function
  no_sanitize noclone nocommon nodiscard noinline noipa nonnull nonstring nothrow optimize progmem pure retain
  returns_nonnull section sentinel target unused used visibility warn_unused_result warning`.split(/\s+/),
);

export function align(attributes: Attributes, bytes: number, at: Place): void {
  if (bytes < 0 || bytes > 2 ** 28 || (bytes & (bytes - 1)) !== 0) refuse(at, 'An alignment must be a power of two.');
  attributes.aligned = Math.max(attributes.aligned ?? 1, bytes);
}

function attribute(parser: Parser, attributes: Attributes): void {
  const token = parser.advance();
  const name = token.text.replace(/^__(.*?)(__)?$/, '$1');
  if (!isIdentifier(token)) return;
  if (name === 'aligned') {
    const hasValue = parser.take('(');
    const bytes = hasValue
      ? constantValueOf(parser.grammar.assignment(parser), parser.program.platform)
      : parser.program.platform.greatestAlignment;
    align(attributes, Number(bytes), token);
    if (hasValue) parser.expect(')');
    return;
  }
  if (name === 'cleanup') {
    parser.expect('(');
    attributes.cleanup = parser.grammar.assignment(parser);
    parser.expect(')');
    return;
  }
  const message = `The attribute '${name}' is not supported.`;
  // Such a function runs although nothing calls it.
  if (name === 'constructor' || name === 'destructor') refuse(token, message);
  if (name === 'packed') attributes.isPacked = true;
  else if (name === 'interrupt' || name === 'signal') attributes.isInterrupt = true;
  else if (name === 'weak') attributes.isWeak = true;
  else if (name === 'noreturn' || name === '_Noreturn') attributes.neverReturns = true;
  else if (!HARMLESS.has(name)) attributes.problem ??= new InputError(message, spanOf(token));
  else if (name === 'section' && /no_?init/i.test(parser.peek(1))) {
    attributes.problem ??= new InputError(
      "A section that is not initialised is not supported. Declare the variable 'extern' if it may start with anything.",
      spanOf(token),
    );
  }
  if (parser.peek() === '(') parser.skip();
}

export function isAtAttribute(parser: Parser): boolean {
  return parser.peek() === '__attribute__' || (parser.peek() === '[' && parser.peek(1) === '[');
}

/** Reads any number of `__attribute__((…))` and `[[…]]`. */
export function readAttributes(parser: Parser, attributes: Attributes = {}): Attributes {
  while (isAtAttribute(parser)) {
    const [open, close] = parser.take('__attribute__') ? ['(', ')'] : ['[', ']'];
    parser.expect(open);
    parser.expect(open);
    while (!parser.take(close)) attribute(parser, attributes);
    parser.expect(close);
  }
  return attributes;
}
