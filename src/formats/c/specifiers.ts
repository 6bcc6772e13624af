import { quote } from '../../syntax/suggest.ts';
import type { Context } from './context.ts';
import { child, children, type Node } from './parse.ts';
import type { Binding, Type } from './scope.ts';
import { INT, type IntegerType, machineRange, NAMED_TYPES, UNSIGNED } from './types.ts';

/** The value of a constant expression. */
export type Evaluator = (context: Context, expression: Node) => bigint;

const FLOATS = { unsupported: 'Floating-point numbers' };

const DERIVED = new Map([
  ['pointer_declarator', 'Pointers'],
  ['array_declarator', 'Arrays'],
  ['function_declarator', 'Function pointers'],
]);

export function refuseUnsupported(context: Context, at: Node, plural: string): never {
  return context.refuse(at, `${plural} are not supported. A C model has only integer variables.`);
}

export function integerType(context: Context, type: Type, at: Node): IntegerType {
  if (type === 'void') context.refuse(at, "This has the type 'void', but a value is needed.");
  return 'unsupported' in type ? refuseUnsupported(context, at, type.unsupported) : type;
}

export function bind(context: Context, name: string, at: Node, binding: Binding): void {
  const earlier = context.block.bindings.get(name);
  const mayRepeat = earlier?.kind === binding.kind && (binding.kind === 'function' || binding.kind === 'type');
  if (earlier !== undefined && !mayRepeat) context.refuse(at, `${quote(name)} is already declared in this scope.`);
  context.block.bindings.set(name, binding);
}

/** Like gcc, this makes an enum unsigned unless one of its constants is negative. */
function enumType(context: Context, node: Node, evaluate: Evaluator): Type {
  const [tag, body] = [child(node, 'name'), child(node, 'body')];
  if (child(node, 'underlying_type') !== undefined) return { unsupported: 'Enums with a fixed type' };
  if (body === undefined) {
    const binding = context.block.lookup(`enum ${tag!.text}`);
    return binding?.kind === 'type'
      ? binding.type
      : context.refuse(node, `The enum ${quote(tag!.text)} is not defined.`);
  }
  let [value, type] = [-1n, UNSIGNED];
  const { low, high } = machineRange(INT);
  for (const enumerator of body.children) {
    const given = child(enumerator, 'value');
    value = given === undefined ? value + 1n : evaluate(context, given);
    if (value < low || value > high) context.refuse(enumerator, "The constants of an enum must fit in an 'int'.");
    if (value < 0n) type = INT;
    bind(context, enumerator.text, enumerator, { kind: 'constant', value });
  }
  if (tag !== undefined) bind(context, `enum ${tag.text}`, tag, { kind: 'type', type });
  return type;
}

function sizedType(context: Context, node: Node): Type {
  const words = node.children.filter(({ type }) => type !== 'type_qualifier').map(({ text }) => text);
  if (words.includes('double')) return FLOATS;
  const size = words
    .filter((word) => word !== 'signed' && word !== 'unsigned')
    .sort()
    .join(' ');
  if (
    !/^(char|int|(int )?(short|long|long long)|)$/.test(size) ||
    words.length - size.split(' ').filter(Boolean).length > 1
  ) {
    context.refuse(node, `${quote(words.join(' '))} is not a type.`);
  }
  const bits = size === 'char' ? 8 : size.endsWith('short') ? 16 : size.endsWith('long') ? 64 : 32;
  return { bits, signed: !words.includes('unsigned') };
}

function namedType(context: Context, { text }: Node): Type {
  const binding = context.block.lookup(text);
  if (binding?.kind === 'type') return binding.type;
  if (text === 'void') return 'void';
  if (text === 'float' || text === 'double') return FLOATS;
  return NAMED_TYPES.get(text) ?? { unsupported: `Values of the unknown type ${quote(text)}` };
}

const HARMLESS = /^(const|extern|static|auto|register|inline|__inline|__inline__|_Noreturn|noreturn|__extension__)$/;

/** The type that a declaration, parameter or cast starts with. Declares the constants of an enum that it defines. */
export function specifiedType(context: Context, declaration: Node, evaluate: Evaluator): Type {
  const node = child(declaration, 'type') ?? declaration;
  const isSized = node.type === 'sized_type_specifier';
  const modifiers = [...children(declaration, null), ...(isSized ? node.children : [])].filter(
    ({ type, field }) => field === null && !/^(un)?signed$|^short$|^long$/.test(type),
  );
  const other = modifiers.find(({ text }) => !HARMLESS.test(text));
  let type: Type;
  if (node.type === 'enum_specifier') type = enumType(context, node, evaluate);
  else if (/^(struct|union)_specifier$/.test(node.type)) type = { unsupported: 'Structs and unions' };
  else type = isSized ? sizedType(context, node) : namedType(context, node);
  return other === undefined ? type : { unsupported: `Declarations with ${quote(other.text)}` };
}

export interface Declared {
  readonly name?: Node;
  /** For a function, the type that it returns. */
  readonly type: Type;
  /** Present for a function. */
  readonly parameters?: readonly Node[];
}

/** Applies a declarator, such as `*x` or `f(int a)`, to the type before it. */
export function declared(base: Type, declarator: Node | undefined): Declared {
  const layers: Node[] = [];
  let node = declarator;
  while (node?.type.endsWith('_declarator')) {
    const isParenthesised = node.type.endsWith('parenthesized_declarator');
    if (!isParenthesised && node.type !== 'init_declarator') layers.push(node);
    node = isParenthesised ? node.children.at(-1) : child(node, 'declarator');
  }
  const call = layers.at(-1)?.type === 'function_declarator' ? layers.pop() : undefined;
  const derived = layers.at(-1)?.type.replace(/^abstract_/, '');
  const type = derived === undefined ? base : { unsupported: DERIVED.get(derived) ?? 'Declarators like this' };
  return { name: node, type, parameters: call && child(call, 'parameters')!.children };
}
