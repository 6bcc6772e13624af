import { InputError } from '../../../syntax/diagnostic.ts';
import { MAX_C_NESTING } from '../../../syntax/limits.ts';
import { type Place, refuseAtLimit, spanOf, tolerate } from '../place.ts';
import type { Token } from '../preprocess/tokens.ts';
import {
  type ArrayType,
  bytesIn,
  decayed,
  pointerTo,
  problemOf,
  qualified,
  type Type,
  unsupported,
} from '../types/type.ts';
import { constantOf } from '../values/value.ts';
import { type Attributes, readAttributes } from './attributes.ts';
import { lengthOf } from './constant.ts';
import type { Parser } from './parser.ts';
import { isAtType, isAtUnknownType, readSpecifiers, type Specifiers } from './specifiers.ts';
import { hasEffects } from './tree.ts';

export interface Declarator {
  readonly name?: Token;
  readonly at: Place;
  readonly type: Type;
  readonly attributes: Attributes;
  /** Those of the function that it declares. */
  readonly parameters?: readonly Declarator[];
}

/** Makes a pointer, array or function of a type. */
interface Layer {
  derive(type: Type): Type;
  readonly parameters?: readonly Declarator[];
}

/** Offsets in bits must stay exact. */
export const MAX_OBJECT_BYTES = 2 ** 40;

function arrayLayer(parser: Parser, attributes: Attributes): Layer {
  while (/^(static|const|volatile|__restrict)$/.test(parser.peek())) parser.advance();
  if (parser.peek() === '*' && parser.peek(1) === ']') parser.advance();
  const size = parser.peek() === ']' ? undefined : parser.grammar.assignment(parser);
  parser.expect(']');
  if (size === undefined) return { derive: (of) => ({ kind: 'array', of }) };
  const variable = 'Arrays of variable size are not supported.';
  if (hasEffects(size)) attributes.problem ??= new InputError(variable, spanOf(size.at));
  const value = tolerate(() => lengthOf(size, parser.program.platform));
  const length = value instanceof InputError ? value : ((value && constantOf(value)) ?? variable);
  const derive = (of: Type): ArrayType => {
    if (typeof length !== 'bigint') return { kind: 'array', of, problem: length };
    const bytes = Number(length) * (problemOf(of) === undefined ? Math.max(1, bytesIn(of)) : 1);
    if (bytes < 0 || bytes > MAX_OBJECT_BYTES)
      return { kind: 'array', of, problem: 'The size of this array is negative or too large.' };
    return { kind: 'array', of, length: Number(length) };
  };
  return { derive };
}

function parameter(parser: Parser): Declarator {
  const first = parser.token;
  // A bare name belongs to a definition in the old style, whose types follow the list.
  if (parser.isName() && !isAtType(parser) && !isAtUnknownType(parser)) {
    return { name: parser.advance(), at: first, type: parser.program.platform.int, attributes: {} };
  }
  const start = parser.position;
  const declarator = readDeclarator(parser, readSpecifiers(parser));
  if (parser.position === start) parser.fail();
  const type = decayed(declarator.type, parser.program.platform);
  const at = parser.since(first);
  // A later parameter may name this one in the size of an array.
  const name = declarator.name?.text;
  if (name !== undefined) parser.bind(name, at, { kind: 'variable', name, at, type, isStatic: false, isDefined: true });
  return { ...declarator, at, type };
}

function functionLayer(parser: Parser): Layer {
  const parameters: Declarator[] = [];
  const hasPrototype = parser.peek() !== ')' && (!parser.isName() || isAtType(parser) || isAtUnknownType(parser));
  let isVariadic = false;
  parser.inScope(() => {
    if (parser.peek() === ')') return;
    do {
      isVariadic = parser.take('...');
      if (!isVariadic) parameters.push(parameter(parser));
    } while (!isVariadic && parser.take(','));
  });
  parser.expect(')');
  if (parameters.length === 1 && parameters[0]!.type.kind === 'void') parameters.pop();
  const types = hasPrototype ? parameters.map(({ type }) => type) : undefined;
  return { derive: (returns) => ({ kind: 'function', returns, parameters: types, isVariadic }), parameters };
}

function pointerLayer(parser: Parser, attributes: Attributes): Layer {
  const words = new Set<string>();
  for (readAttributes(parser, attributes); /^(const|volatile|__restrict|_Atomic)$/.test(parser.peek()); ) {
    words.add(parser.peek());
    parser.advance();
    readAttributes(parser, attributes);
  }
  const atomic = words.has('_Atomic') && { isAtomic: true };
  const qualifiers = { isConst: words.has('const'), isVolatile: words.has('volatile') };
  return { derive: (to) => qualified({ ...pointerTo(to, parser.program.platform), ...atomic }, qualifiers) };
}

/** The layers in the order in which they apply to the type before them. */
function layersOf(parser: Parser, attributes: Attributes): { name?: Token; layers: Layer[] } {
  const [pointers, suffixes]: [Layer[], Layer[]] = [[], []];
  readAttributes(parser, attributes);
  while (parser.take('*')) pointers.push(pointerLayer(parser, attributes));
  let inner: { name?: Token; layers: Layer[] } = { layers: [] };
  if (parser.isName()) inner.name = parser.advance();
  else if (parser.peek() === '(' && parser.peek(1) !== ')' && !isAtType(parser, 1)) {
    parser.advance();
    inner = parser.nested(() => layersOf(parser, attributes));
    parser.expect(')');
  }
  while (parser.peek() === '(' || (parser.peek() === '[' && parser.peek(1) !== '[')) {
    suffixes.push(
      parser.advance().text === '(' ? parser.nested(() => functionLayer(parser)) : arrayLayer(parser, attributes),
    );
  }
  return { name: inner.name, layers: [...pointers, ...suffixes.reverse(), ...inner.layers] };
}

/** Reads a declarator, such as `*x` or `f(int a)`, with or without its name. */
export function readDeclarator(parser: Parser, specifiers: Specifiers): Declarator {
  const first = parser.token;
  const attributes = { ...specifiers.attributes };
  const { name, layers } = layersOf(parser, attributes);
  const at = parser.since(first);
  if (layers.length > MAX_C_NESTING) refuseAtLimit(at, `Types may be nested at most ${MAX_C_NESTING} deep.`);
  readAttributes(parser, attributes);
  const type = layers.reduce((inner, layer) => layer.derive(inner), specifiers.type);
  return { name, at, type, attributes, parameters: layers.at(-1)?.parameters };
}

/** The type of a declarator, for what has no other place to keep a problem. */
export function checkedType({ type, attributes }: Pick<Declarator, 'type' | 'attributes'>): Type {
  return attributes.problem === undefined ? type : unsupported(attributes.problem);
}

/** The type that a typedef or a type name stands for. */
export function namedType(declarator: Declarator): Type {
  const [type, { aligned }] = [checkedType(declarator), declarator.attributes];
  return aligned ? { ...type, alignment: aligned } : type;
}

export function readTypeName(parser: Parser): Type {
  const declarator = readDeclarator(parser, readSpecifiers(parser, true));
  if (declarator.name !== undefined) {
    parser.position--;
    parser.fail();
  }
  return namedType(declarator);
}
