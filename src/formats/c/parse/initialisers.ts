import { InputError } from '../../../syntax/diagnostic.ts';
import { MAX_C_CELLS } from '../../../syntax/limits.ts';
import { type Place, refuse, tolerate } from '../place.ts';
import type { Platform } from '../types/integer.ts';
import { isAlike, membersOf, pathTo, sizeOf, type Type } from '../types/type.ts';
import { constantValueOf } from './constant.ts';
import { MAX_OBJECT_BYTES } from './declarators.ts';
import type { Parser } from './parser.ts';
import type { Expression, Initialiser, Variable } from './tree.ts';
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

function descend(levels: Level[], at: Place): void {
  const level = levels.at(-1)!;
  const [type, into]: [Type, Initialiser] = [
    partType(level),
    level.into.parts.get(level.index) ?? { parts: new Map() },
  ];
  if (!isAggregate(type) || into.value !== undefined)
    refuse(at, 'This designates a part of what has a value as a whole.');
  level.into.parts.set(level.index, into);
  levels.push({ type, into, index: 0 });
}

/** Moves to the designated part, and returns how many further elements a range of indices covers. */
function designate(levels: Level[], { designators, value }: Item, platform: Platform): number {
  const { at } = value;
  let further = 0;
  levels.length = 1;
  for (const [i, designator] of designators.entries()) {
    if (i > 0) descend(levels, at);
    const { type } = levels.at(-1)!;
    const isName = typeof designator === 'string';
    const indices = isName
      ? pathTo(type, designator, at)
      : designator.map((end) => Number(constantValueOf(end, platform)));
    if (!isName && (type.kind !== 'array' || indices.some((index) => index < 0 || index >= countOf(type)))) {
      refuse(at, 'This designates no element of an array.');
    }
    if (!isName && indices.length > 1) {
      further = indices.pop()! - indices[0]!;
      if (value.kind === 'list' || i < designators.length - 1 || further < 0 || further > MAX_C_CELLS) {
        refuse(at, 'A range of indices is supported only for a small array of integers.');
      }
      constantValueOf(value, platform);
    }
    for (const [k, index] of indices.entries()) {
      if (k > 0) descend(levels, at);
      levels.at(-1)!.index = index;
    }
  }
  return further;
}

function resolveList(type: Type, items: readonly Item[], platform: Platform): Initialiser {
  const levels: Level[] = [{ type, into: { parts: new Map() }, index: 0 }];
  for (const item of items) {
    const { value } = item;
    const further = item.designators.length > 0 ? designate(levels, item, platform) : 0;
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
    if (further > 0 && level.type.kind !== 'array')
      refuse(value.at, 'A range of indices is supported only for integers.');
    const resolved = resolve(partType(level), value, platform);
    for (let i = 0; i <= further; i++) level.into.parts.set(level.index++, resolved);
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
