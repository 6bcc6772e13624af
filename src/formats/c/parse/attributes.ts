import { InputError } from '../../../syntax/diagnostic.ts';
import { quote } from '../../../syntax/suggest.ts';
import { type Place, refuse, refuseAtLimit, spanOf } from '../place.ts';
import { MEANINGFUL_OPTIONS } from '../preprocess/pragmas.ts';
import { isIdentifier, type Token } from '../preprocess/tokens.ts';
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
  isPure?: boolean;
  isGnuInline?: boolean;
  returnsNonNull?: boolean;
  /** Parameters counted from 1, or 0 for all. */
  nonNull?: readonly number[];
  /** The function that `cleanup` names. */
  cleanup?: Expression;
  /** One of them may change what the program does, as `mode` and `alias` do. */
  problem?: InputError;
}

const FLAGS: Readonly<Record<string, keyof Attributes>> = {
  packed: 'isPacked',
  weak: 'isWeak',
  interrupt: 'isInterrupt',
  signal: 'isInterrupt',
  noreturn: 'neverReturns',
  _Noreturn: 'neverReturns',
  pure: 'isPure',
  const: 'isPure',
  gnu_inline: 'isGnuInline',
  returns_nonnull: 'returnsNonNull',
};

const HARMLESS = new Set(
  [
    // They only steer warnings.
    'access deprecated designated_init error fallthrough format format_arg maybe_unused nodiscard nonstring sentinel',
    'unavailable unused warn_unused_result warning',
    // They steer how code is made, called or placed.
    'always_inline artificial cdecl cold externally_visible flatten hot long_call no_instrument_function',
    'no_sanitize no_sanitize_address no_stack_protector noclone nocommon noinline noipa optimize progmem retain section',
    'target used visibility',
    // They tell the optimiser about aliases and sizes, which the reader works out for itself.
    'alloc_align alloc_size leaf malloc may_alias nothrow',
  ].flatMap((line) => line.split(' ')),
);

/** Those of C23. In `[[…]]`, gcc ignores any other name that lacks `gnu::`. */
const STANDARD = /^(deprecated|fallthrough|maybe_unused|nodiscard)$/;

/** The start-up code runs or calls what lies in these. */
const RUN_SECTIONS = /^\.((pre)?init_array|fini_array|[cd]tors|init\d?|fini\d?)(\.|$)/;

export function align(attributes: Attributes, bytes: number, at: Place): void {
  if (bytes < 0 || bytes > 2 ** 28 || (bytes & (bytes - 1)) !== 0) refuse(at, 'An alignment must be a power of two.');
  attributes.aligned = Math.max(attributes.aligned ?? 1, bytes);
}

function plainName({ text }: Token): string {
  return text.replace(/^__(.*?)(__)?$/, '$1');
}

function operands(parser: Parser): Expression[] {
  const found: Expression[] = [];
  if (!parser.take('(')) return found;
  while (parser.peek() !== ')' && (found.length === 0 || parser.take(',')))
    found.push(parser.grammar.assignment(parser));
  parser.expect(')');
  return found;
}

/** The strings in the brackets that come next, joined. */
function textOf(parser: Parser): string {
  const start = parser.position;
  if (parser.peek() === '(') parser.skip();
  const texts = Array.from({ length: parser.position - start }, (_, i) => parser.peek(start + i - parser.position));
  return texts.map((text) => (text.startsWith('"') ? text.slice(1, -1) : '')).join('');
}

/** One that the reader gives no meaning. */
function other(parser: Parser, token: Token, attributes: Attributes): void {
  const [name, text] = [plainName(token), textOf(parser)];
  let message = HARMLESS.has(name) ? undefined : `The attribute '${name}' is not supported.`;
  if (name === 'optimize' && MEANINGFUL_OPTIONS.test(text)) message = `The option ${quote(text)} is not supported.`;
  if (name === 'section' && /no_?init/i.test(text))
    message =
      "A section that is not initialised is not supported. Declare the variable 'extern' if it may start with anything.";
  const isRun = name === 'section' && RUN_SECTIONS.test(text);
  if (isRun) message = `The section ${quote(text)}, whose code runs without a call, is not supported.`;
  // These count even in a function that nothing calls, where other refusals do not.
  if (isRun || name === 'constructor' || name === 'destructor')
    (parser.owner ? refuseAtLimit : refuse)(token, message!);
  if (message !== undefined) attributes.problem ??= new InputError(message, spanOf(token));
}

function attribute(parser: Parser, attributes: Attributes, isBracketed: boolean): void {
  const { platform } = parser.program;
  let token = parser.advance();
  if (!isIdentifier(token)) return;
  let isHeeded = !isBracketed || STANDARD.test(plainName(token)) || /noreturn/i.test(token.text);
  if (parser.take(':') && parser.take(':')) [isHeeded, token] = [plainName(token) === 'gnu', parser.advance()];
  const name = plainName(token);
  const numbers = (): number[] => operands(parser).map((operand) => Number(constantValueOf(operand, platform)));
  if (!isHeeded) textOf(parser);
  else if (name === 'aligned') align(attributes, numbers()[0] ?? platform.greatestAlignment, token);
  else if (name === 'cleanup') attributes.cleanup = operands(parser)[0] ?? parser.fail();
  else if (name === 'nonnull') {
    const indices = numbers();
    attributes.nonNull = [...(attributes.nonNull ?? []), ...(indices.length > 0 ? indices : [0])];
  } else if (Object.hasOwn(FLAGS, name)) Object.assign(attributes, { [FLAGS[name]!]: true });
  else other(parser, token, attributes);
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
    while (!parser.take(close)) attribute(parser, attributes, open === '[');
    parser.expect(close);
  }
  return attributes;
}
