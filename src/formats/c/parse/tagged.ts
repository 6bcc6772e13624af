import { InputError } from '../../../syntax/diagnostic.ts';
import { quote } from '../../../syntax/suggest.ts';
import { refuse, tolerate } from '../place.ts';
import { isString, type Token } from '../preprocess/tokens.ts';
import { contains, integer, machineRange, type Platform } from '../types/integer.ts';
import { type Field, layOut } from '../types/layout.ts';
import { problemOf, type StructType, type Type, unsupported } from '../types/type.ts';
import { spanning } from '../values/ranges.ts';
import { type Attributes, readAttributes } from './attributes.ts';
import { constantValueOf } from './constant.ts';
import { checkedType, readDeclarator } from './declarators.ts';
import type { Parser } from './parser.ts';
import { isAtType, readSpecifiers } from './specifiers.ts';
import type { Binding } from './tree.ts';

/** One that fails shows that the program was written for other sizes. One that cannot be computed says nothing. */
export function readStaticAssertion(parser: Parser): boolean {
  if (!parser.take('_Static_assert')) return false;
  parser.expect('(');
  const test = parser.grammar.assignment(parser);
  if (parser.take(',')) while (isString(parser.token)) parser.advance();
  parser.expect(')');
  parser.expect(';');
  if (tolerate(() => constantValueOf(test, parser.program.platform)) === 0n) {
    refuse(test.at, "This static assertion fails. If it is about sizes, check the model's 'integers'.");
  }
  return true;
}

function bitField(parser: Parser, type: Type): Pick<Field, 'type' | 'width'> {
  const written = parser.grammar.assignment(parser);
  const width = tolerate(() => constantValueOf(written, parser.program.platform));
  if (width instanceof InputError) return { type: unsupported(width.message) };
  if (type.kind === 'integer' && width >= 0n && width <= type.bits) return { type, width: Number(width) };
  return { type: unsupported(type.kind === 'unsupported' ? type.problem : 'A bit-field must fit in an integer type.') };
}

function readFields(parser: Parser): Field[] {
  const fields: Field[] = [];
  while (!parser.take('}')) {
    if (parser.take(';') || readStaticAssertion(parser)) continue;
    const start = parser.position;
    const specifiers = readSpecifiers(parser);
    const isByName = parser.previous.text !== '}' && parser.previous.text !== ')';
    if (parser.position === start) parser.fail();
    do {
      const { name, type, attributes } = readDeclarator(parser, specifiers);
      const flexible =
        type.kind === 'array' && type.problem === undefined ? { ...type, length: type.length ?? 0 } : type;
      const isBitField = parser.take(':');
      const stored = isBitField ? bitField(parser, type) : { type: flexible };
      readAttributes(parser, attributes);
      const isAnonymous = type.kind === 'struct' && type.tag === undefined && !isByName;
      if (name === undefined && !isBitField && !isAnonymous) continue;
      fields.push({ ...attributes, ...stored, name: name?.text, type: checkedType({ ...stored, attributes }) });
    } while (parser.take(','));
    if (parser.peek() !== '}') parser.expect(';');
  }
  return fields;
}

function readStruct(parser: Parser, isUnion: boolean, tag: Token | undefined, attributes: Attributes): Type {
  const key = `tag ${tag?.text}`;
  const declares = parser.peek() === '{' || parser.peek() === ';';
  const earlier = tag && (declares ? parser.scope.bindings.get(key) : parser.scope.lookup(key))?.type;
  const type: StructType = earlier?.kind === 'struct' ? earlier : { kind: 'struct', tag: tag?.text, isUnion, body: {} };
  if (tag !== undefined && type !== earlier) parser.scope.bindings.set(key, { kind: 'type', type });
  if (!parser.take('{')) return type;
  if (type.body.layout !== undefined) refuse(tag!, `${quote(tag!.text)} is defined twice.`);
  const fields = readFields(parser);
  const { pack } = parser.previous;
  readAttributes(parser, attributes);
  type.body.problem = attributes.problem?.message ?? fields.map((field) => problemOf(field.type)).find(Boolean);
  if (type.body.problem === undefined) {
    type.body.layout = layOut(fields, { ...attributes, isUnion, pack }, parser.program.platform);
  }
  return type;
}

type Constant = Extract<Binding, { kind: 'constant' }>;

function readConstants(parser: Parser): Map<string, Constant> {
  const constants = new Map<string, Constant>();
  const { int } = parser.program.platform;
  let last: bigint | InputError = -1n;
  while (!parser.take('}')) {
    const name = parser.name();
    readAttributes(parser);
    const given = parser.take('=') ? parser.grammar.assignment(parser) : undefined;
    if (given !== undefined) last = tolerate(() => constantValueOf(given, parser.program.platform));
    else if (typeof last === 'bigint') last++;
    const value: bigint | InputError = last;
    const fits = value instanceof InputError || contains(machineRange(int), { low: value, high: value });
    const constant: Constant = {
      kind: 'constant',
      value,
      type: fits
        ? int
        : integer([16, 32].find((bits) => bits >= int.bits && value >> BigInt(bits) === 0n) ?? 64, value < 0n),
    };
    parser.bind(name.text, name, constant);
    constants.set(name.text, constant);
    if (parser.peek() !== '}') parser.expect(',');
  }
  return constants;
}

/** Like gcc, this makes an enum unsigned unless one of its constants is negative, and no wider than need be. */
function enumType(
  constants: ReadonlyMap<string, Constant>,
  { isPacked, problem }: Attributes,
  { int, hasShortEnums }: Platform,
  fixed?: Type,
): Type {
  const names = new Map<bigint, string>();
  for (const [name, { value }] of constants) {
    if (value instanceof InputError) return unsupported(value.message);
    if (!names.has(value)) names.set(value, name);
  }
  const range = spanning([0n, ...names.keys()]);
  const types = [8, 16, 32, 64]
    .filter((bits) => isPacked || hasShortEnums || bits >= int.bits)
    .map((bits) => integer(bits, range.low < 0n));
  const type = (fixed === undefined ? types : fixed.kind === 'integer' ? [fixed] : []).find((candidate) =>
    contains(machineRange(candidate), range),
  );
  if (type === undefined || problem)
    return unsupported(problem?.message ?? 'The constants of an enum must fit in its type.');
  for (const constant of constants.values()) if (constant.type !== int || fixed) constant.type = type;
  return { ...type, names };
}

function readEnum(parser: Parser, tag: Token | undefined, attributes: Attributes): Type {
  const key = `tag ${tag?.text}`;
  const fixed =
    parser.peek() === ':' && isAtType(parser, 1) && parser.take(':') ? readSpecifiers(parser).type : undefined;
  if (!parser.take('{'))
    return parser.scope.lookup(key)?.type ?? unsupported(`The enum ${quote(tag!.text)} is not defined.`);
  const type = enumType(readConstants(parser), readAttributes(parser, attributes), parser.program.platform, fixed);
  if (tag !== undefined) parser.scope.bindings.set(key, { kind: 'type', type });
  return type;
}

export function readTagged(parser: Parser): Type {
  const keyword = parser.advance().text;
  const attributes = readAttributes(parser);
  const tag = parser.peek() === '{' || parser.peek() === ':' ? undefined : parser.name();
  return keyword === 'enum'
    ? readEnum(parser, tag, attributes)
    : readStruct(parser, keyword === 'union', tag, attributes);
}
