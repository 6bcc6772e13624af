import { InputError } from '../../../syntax/diagnostic.ts';
import { quote } from '../../../syntax/suggest.ts';
import { type Place, refuse, spanOf } from '../place.ts';
import { placeOf } from '../preprocess/includes.ts';
import { BOOL, integer, type Platform } from '../types/integer.ts';
import { alignmentOf, atomicOf } from '../types/layout.ts';
import { FLOATING, qualified, sizeOf, type Type, unsupported, VOID } from '../types/type.ts';
import { type Attributes, align, isAtAttribute, readAttributes } from './attributes.ts';
import { constantValueOf } from './constant.ts';
import type { Parser } from './parser.ts';
import { typeOf, valueType } from './typing.ts';

/** What a declaration starts with. */
export interface Specifiers {
  readonly type: Type;
  /** Such as `static`, `typedef` and `inline`. */
  readonly words: ReadonlySet<string>;
  readonly attributes: Attributes;
  /** The type is spelt with `struct`, `union` or `enum`. */
  readonly isTagged?: boolean;
}

const BASIC = new Set('void char short int long signed unsigned float double _Bool _Complex __int128'.split(' '));
const OTHER = new Set(
  'typedef extern static auto register inline _Noreturn _Thread_local const volatile __restrict _Atomic __auto_type'.split(
    ' ',
  ),
);
const LEADING = new Set('struct union enum __typeof__ _Alignas'.split(' '));

function basicType(words: readonly string[], at: Place, { char, int, long, doubleBytes }: Platform): Type {
  const size = words
    .filter((word) => word !== 'signed' && word !== 'unsigned')
    .sort()
    .join(' ');
  if (/float|double|_Complex/.test(size)) return unsupported(FLOATING, { float: 4, double: doubleBytes }[size]);
  if (size === '__int128') return unsupported('Integers of 128 bits are not supported.');
  if (words.length === 1 && (size === 'void' || size === '_Bool')) return size === 'void' ? VOID : BOOL;
  const signs = words.length - size.split(' ').filter(Boolean).length;
  if (!/^(char|int|(int )?(short|long|long long)|)$/.test(size) || signs > 1)
    refuse(at, `${quote(words.join(' '))} is not a type.`);
  if (size === 'char' && signs === 0) return { ...char };
  const bits =
    size === 'char'
      ? 8
      : size.endsWith('short')
        ? 16
        : size.endsWith('long long')
          ? 64
          : size.endsWith('long')
            ? long.bits
            : int.bits;
  return integer(bits, !words.includes('unsigned'));
}

/** Whether the name of a type starts here. */
export function isAtType(parser: Parser, ahead = 0): boolean {
  const word = parser.peek(ahead);
  return BASIC.has(word) || OTHER.has(word) || LEADING.has(word) || parser.scope.lookup(word)?.kind === 'type';
}

/** An undeclared name can only be a type if a declarator follows. A header that the reader lacks may declare it. */
export function isAtUnknownType(parser: Parser): boolean {
  if (!parser.isName() || parser.scope.lookup(parser.peek()) !== undefined) return false;
  return parser.isName(1) || parser.peek(1) === '*' || /^(const|volatile)$/.test(parser.peek(1));
}

function bracketed<Result>(parser: Parser, read: () => Result): Result {
  parser.expect('(');
  const result = parser.nested(read);
  parser.expect(')');
  return result;
}

function alignmentSpecifier(parser: Parser): number {
  const { grammar, program, token } = parser;
  if (!isAtType(parser)) return Number(constantValueOf(grammar.assignment(parser), program.platform));
  const type = grammar.typeName(parser);
  sizeOf(type, token);
  return alignmentOf(type, program.platform);
}

function typeOperand(parser: Parser): Type {
  const { grammar, program } = parser;
  if (isAtType(parser)) return grammar.typeName(parser);
  let type = typeOf(grammar.assignment(parser), program.platform);
  while (parser.take(',')) type = valueType(grammar.assignment(parser), program.platform);
  return type;
}

/** Without a type among them, they say `int`. With `isTypeDue`, any unknown name is taken for a type. */
export function readSpecifiers(parser: Parser, isTypeDue = false): Specifiers {
  const { grammar, program, token: first } = parser;
  const [basic, words, attributes] = [[] as string[], new Set<string>(), {}];
  let named: Type | undefined;
  let isTagged = false;
  for (;;) {
    const word = parser.peek();
    const binding = parser.scope.lookup(word);
    const isOpen = named === undefined && basic.length === 0 && !words.has('__auto_type');
    if (isAtAttribute(parser)) readAttributes(parser, attributes);
    else if (parser.take('__extension__')) continue;
    else if (parser.take('_Alignas'))
      align(
        attributes,
        bracketed(parser, () => alignmentSpecifier(parser)),
        first,
      );
    else if (OTHER.has(word) || BASIC.has(word)) {
      parser.advance();
      if (BASIC.has(word)) basic.push(word);
      else words.add(word);
      if (word === '_Atomic' && parser.peek() === '(') named = bracketed(parser, () => grammar.typeName(parser));
    } else if (!isOpen) break;
    else if (word === 'struct' || word === 'union' || word === 'enum') {
      named = parser.nested(() => grammar.tagged(parser));
      isTagged = true;
    } else if (parser.take('__typeof__')) {
      named = bracketed(parser, () => typeOperand(parser));
    } else if (parser.isName() && !binding && isAtType(parser, 1) && !OTHER.has(parser.peek(1))) {
      refuse(
        placeOf(parser.token),
        `${quote(word)} is not declared. If it is your compiler's own word, define it under 'constants'.`,
      );
    } else if (binding?.kind === 'type' || isAtUnknownType(parser) || (isTypeDue && !binding && parser.isName())) {
      const at = placeOf(parser.advance());
      named = binding?.type ?? unsupported(new InputError(`The type ${quote(word)} is not declared.`, spanOf(at)));
    } else break;
  }
  if (named !== undefined && basic.length > 0) refuse(parser.since(first), 'Syntax error: this names two types.');
  const type =
    named ?? (basic.length === 0 ? program.platform.int : basicType(basic, parser.since(first), program.platform));
  const stored = words.has('_Atomic') ? atomicOf(type, program.platform) : type;
  return {
    type: qualified(stored, { isConst: words.has('const'), isVolatile: words.has('volatile') }),
    words,
    attributes,
    isTagged,
  };
}
