import { InputError } from '../../../syntax/diagnostic.ts';
import { quote } from '../../../syntax/suggest.ts';
import { refuse, tolerate } from '../place.ts';
import { isString, type Token } from '../preprocess/tokens.ts';
import { contains, type IntegerType, integer, machineRange, type Platform, promoted } from '../types/integer.ts';
import { type Field, layOut } from '../types/layout.ts';
import { problemOf, type StructType, type Type, unsupported } from '../types/type.ts';
import { spanning } from '../values/ranges.ts';
import { type Attributes, readAttributes } from './attributes.ts';
import { constantValueOf, folded } from './constant.ts';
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
  if (width instanceof InputError) return { type: unsupported(width) };
  if (type.kind === 'integer' && width >= 0n && width <= type.bits) return { type, width: Number(width) };
  return { type: unsupported(type.kind === 'unsupported' ? type.problem : 'A bit-field must fit in an integer type.') };
}

function readFields(parser: Parser): Field[] {
  const fields: Field[] = [];
  while (!parser.take('}')) {
    if (parser.take(';') || readStaticAssertion(parser)) continue;
    const start = parser.position;
    const specifiers = readSpecifiers(parser);
    if (parser.position === start) parser.fail();
    do {
      const { name, type, attributes } = readDeclarator(parser, specifiers);
      const flexible =
        type.kind === 'array' && type.problem === undefined ? { ...type, length: type.length ?? 0 } : type;
      const isBitField = parser.take(':');
      const stored = isBitField ? bitField(parser, type) : { type: flexible };
      readAttributes(parser, attributes);
      const isAnonymous = type.kind === 'struct' && type.tag === undefined && specifiers.isTagged;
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
  type.body.problem = attributes.problem ?? fields.map((field) => problemOf(field.type)).find(Boolean);
  if (type.body.problem === undefined) {
    type.body.layout = layOut(fields, { ...attributes, isUnion, pack }, parser.program.platform);
  }
  return type;
}

type Constant = Extract<Binding, { kind: 'constant' }>;

/** Until the enum is complete, a constant that is no `int` has the type of its value, or of the constant before it. */
function readConstants(parser: Parser, fixed: Type | undefined): Map<string, Constant> {
  const { platform } = parser.program;
  const constants = new Map<string, Constant>();
  let last: Constant = { kind: 'constant', value: -1n, type: platform.int };
  while (!parser.take('}')) {
    const name = parser.name();
    readAttributes(parser);
    const given = parser.take('=') ? parser.grammar.assignment(parser) : undefined;
    const next: Constant['value'] = typeof last.value === 'bigint' ? last.value + 1n : last.value;
    const value: Constant['value'] = given === undefined ? next : tolerate(() => constantValueOf(given, platform));
    let type = fixed?.kind === 'integer' ? fixed : platform.int;
    if (fixed === undefined && typeof value === 'bigint' && !contains(machineRange(type), spanning([value]))) {
      const own: IntegerType = promoted(given === undefined ? last.type : folded(given, platform)!.type, platform);
      // An unbounded `int` may hold more than the machine's.
      type = contains(machineRange(own), spanning([value])) ? { ...own } : integer(64, true);
    }
    last = { kind: 'constant', value, type };
    parser.bind(name.text, name, last);
    constants.set(name.text, last);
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
    if (value instanceof InputError) return unsupported(value);
    if (!names.has(value)) names.set(value, name);
  }
  const range = spanning([0n, ...names.keys()]);
  const types = [8, 16, 32, 64]
    .filter((bits) => isPacked || hasShortEnums || bits >= int.bits)
    .map((bits) => integer(bits, range.low < 0n));
  const type = (fixed === undefined ? types : fixed.kind === 'integer' ? [fixed] : []).find((candidate) =>
    contains(machineRange(candidate), range),
  );
  if (type === undefined || problem) return unsupported(problem ?? 'The constants of an enum must fit in its type.');
  for (const constant of constants.values()) if (constant.type !== int || fixed) constant.type = type;
  return { ...type, names };
}

function readEnum(parser: Parser, tag: Token | undefined, attributes: Attributes): Type {
  const key = `tag ${tag?.text}`;
  const fixed =
    parser.peek() === ':' && isAtType(parser, 1) && parser.take(':') ? readSpecifiers(parser).type : undefined;
  const isDefinition = parser.take('{');
  const earlier = tag && (isDefinition ? parser.scope.bindings.get(key) : parser.scope.lookup(key))?.type;
  if (!isDefinition && earlier !== undefined) return earlier;
  const type = isDefinition
    ? enumType(readConstants(parser, fixed), readAttributes(parser, attributes), parser.program.platform, fixed)
    : { ...(fixed ?? unsupported(`The enum ${quote(tag!.text)} is not defined.`)) };
  // gcc lets a typedef name an enum before its definition, which then completes it.
  if (earlier?.kind === 'unsupported') Object.assign(earlier, type);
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
