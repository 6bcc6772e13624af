import { InputError } from '../../../syntax/diagnostic.ts';
import { MAX_C_CELLS } from '../../../syntax/limits.ts';
import { type Place, refuse, tolerate } from '../place.ts';
import { LONG_LONG, type Platform } from '../types/integer.ts';
import { isAlike, membersOf, pathTo, sizeOf, type Type } from '../types/type.ts';
import { constantValueOf } from './constant.ts';
import { MAX_OBJECT_BYTES } from './declarators.ts';
import type { Parser } from './parser.ts';
import { type Expression, hasEffects, type Initialiser, type Variable } from './tree.ts';
import { typeOf } from './typing.ts';

/** A member's name, or the first and perhaps the last index. */
type Designator = string | readonly Expression[];

type Written = Expression | { readonly kind: 'list'; readonly at: Place; readonly items: readonly Item[] };

interface Item {
  readonly designators: readonly Designator[];
  readonly value: Written;
}

function readItem(parser: Parser): Item {
  const designators: Designator[] = [];
  for (;;) {
    if (parser.take('.')) designators.push(parser.name().text);
    else if (parser.take('[')) {
      const first = parser.grammar.assignment(parser);
      designators.push(parser.take('...') ? [first, parser.grammar.assignment(parser)] : [first]);
      parser.expect(']');
    } else break;
  }
  if (designators.length > 0) parser.expect('=');
  return { designators, value: readWritten(parser) };
}

function readWritten(parser: Parser): Written {
  const first = parser.token;
  if (!parser.take('{')) return parser.grammar.assignment(parser);
  const items: Item[] = [];
  while (!parser.take('}')) {
    items.push(parser.nested(() => readItem(parser)));
    if (parser.peek() !== '}') parser.expect(',');
  }
  return { kind: 'list', at: parser.since(first), items };
}

/** An array or struct that is being filled, and the part whose turn it is. */
interface Level {
  readonly type: Type;
  readonly into: Initialiser;
  index: number;
}

function isAggregate({ kind }: Type): boolean {
  return kind === 'array' || kind === 'struct';
}

function countOf(type: Type): number {
  if (type.kind === 'array') return type.length ?? MAX_OBJECT_BYTES;
  return type.kind === 'struct' && type.isUnion ? 1 : membersOf(type).length;
}

function partType({ type, index }: Level): Type {
  return type.kind === 'array' ? type.of : membersOf(type)[index]!.type;
}

function isText(type: Type, value: Written): boolean {
  return type.kind === 'array' && type.of.kind === 'integer' && value.kind === 'literal' && value.isString;
}

/** Of the members of a union, the last that is named counts. */
function setPart({ type, into, index }: Level, part: Initialiser): void {
  if (type.kind === 'struct' && type.isUnion) into.parts.clear();
  into.parts.set(index, part);
}

function descend(levels: Level[], at: Place): void {
  const level = levels.at(-1)!;
  const [type, into]: [Type, Initialiser] = [
    partType(level),
    level.into.parts.get(level.index) ?? { parts: new Map() },
  ];
  if (!isAggregate(type) || into.value !== undefined)
    refuse(at, 'This designates a part of what has a value as a whole.');
  setPart(level, into);
  levels.push({ type, into, index: 0 });
}

/** An item for each index in its ranges, such as `[0 ... 3]`. Their one value must not have side effects. */
function withoutRanges(item: Item, platform: Platform): Item[] {
  const { designators, value } = item;
  const place = designators.findIndex((designator) => typeof designator !== 'string' && designator.length > 1);
  if (place < 0) return [item];
  const [low, high] = (designators[place] as Expression[]).map((end) => constantValueOf(end, platform));
  if (high! < low! || high! - low! > MAX_C_CELLS || !isRepeatable(value))
    refuse(value.at, `A range must have 1 to ${MAX_C_CELLS} indices, and a value without side effects.`);
  const items: Item[] = [];
  for (let index = low!; index <= high!; index++) {
    const one: Expression = { kind: 'constant', type: LONG_LONG, value: index, at: value.at, height: 1 };
    items.push(...withoutRanges({ designators: designators.with(place, [one]), value }, platform));
    if (items.length > MAX_C_CELLS + 1) refuse(value.at, `Ranges may cover at most ${MAX_C_CELLS} elements.`);
  }
  return items;
}

function isRepeatable(value: Written): boolean {
  return value.kind === 'list' ? value.items.every((item) => isRepeatable(item.value)) : !hasEffects(value);
}

/** Moves to the designated part. */
function designate(levels: Level[], { designators, value }: Item, platform: Platform): void {
  const { at } = value;
  levels.length = 1;
  for (const [i, designator] of designators.entries()) {
    if (i > 0) descend(levels, at);
    const { type } = levels.at(-1)!;
    const isName = typeof designator === 'string';
    const indices = isName ? pathTo(type, designator, at) : [Number(constantValueOf(designator[0]!, platform))];
    if (!isName && (type.kind !== 'array' || indices[0]! < 0 || indices[0]! >= countOf(type))) {
      refuse(at, 'This designates no element of an array.');
    }
    for (const [k, index] of indices.entries()) {
      if (k > 0) descend(levels, at);
      levels.at(-1)!.index = index;
    }
  }
}

function resolveList(type: Type, items: readonly Item[], platform: Platform): Initialiser {
  const levels: Level[] = [{ type, into: { parts: new Map() }, index: 0 }];
  for (const item of items.flatMap((each) => withoutRanges(each, platform))) {
    const { value } = item;
    if (item.designators.length > 0) designate(levels, item, platform);
    while (item.designators.length === 0 && levels.at(-1)!.index >= countOf(levels.at(-1)!.type)) {
      if (levels.length === 1) refuse(value.at, 'This initialiser has more values than its object has parts.');
      levels.pop();
      levels.at(-1)!.index++;
    }
    // Without braces, a value belongs to the first part that it fits.
    for (
      let part = partType(levels.at(-1)!);
      value.kind !== 'list' && isAggregate(part);
      part = partType(levels.at(-1)!)
    ) {
      if (isText(part, value) || (part.kind === 'struct' && isAlike(part, typeOf(value, platform)))) break;
      if (countOf(part) === 0) refuse(value.at, 'This initialises something of no size.');
      descend(levels, value.at);
    }
    const level = levels.at(-1)!;
    setPart(level, resolve(partType(level), value, platform));
    level.index++;
  }
  return levels[0]!.into;
}

function resolve(type: Type, written: Written, platform: Platform): Initialiser {
  const items = written.kind === 'list' ? written.items : [{ designators: [], value: written }];
  const only = items.length === 1 && items[0]!.designators.length === 0 ? items[0]!.value : undefined;
  if (only?.kind === 'literal' && isText(type, only)) {
    return { parts: new Map([...only.variable.initialiser!.parts].slice(0, countOf(type))) };
  }
  if (written.kind !== 'list') {
    if (type.kind === 'array') refuse(written.at, 'An array needs its initialiser in braces.');
    const isCopy = written.kind === 'literal' && written.variable.isStatic && type.kind === 'struct';
    return (isCopy && written.variable.initialiser) || { value: written, parts: new Map() };
  }
  if (isAggregate(type)) return resolveList(type, items, platform);
  if (items.length === 0) return { parts: new Map() };
  return resolve(
    type,
    only ?? refuse(written.at, 'This initialiser has more values than its object has parts.'),
    platform,
  );
}

/** Reads what a variable starts with. That also gives an array without a size its length. */
export function readInitialiser(parser: Parser, variable: Variable): void {
  const written = readWritten(parser);
  const { type } = variable;
  const isOpen = type.kind === 'array' && type.length === undefined && type.problem === undefined;
  const resolved = tolerate(() => {
    sizeOf(isOpen ? type.of : type, variable.at);
    return resolve(type, written, parser.program.platform);
  });
  if (resolved instanceof InputError) variable.problem ??= resolved;
  else {
    variable.initialiser = resolved;
    if (isOpen)
      variable.type = { ...type, length: [...resolved.parts.keys()].reduce((a, b) => Math.max(a, b), -1) + 1 };
  }
}
