import { isFalse } from '../../logic/condition.ts';
import { constant, variable } from '../../logic/term.ts';
import { MAX_DIGITS } from '../../syntax/limits.ts';
import { nearest, quote } from '../../syntax/suggest.ts';
import { BUILTINS, type Builtin } from './builtins.ts';
import type { Context } from './context.ts';
import { addEffects, noEffects, orderMatters } from './effects.ts';
import { characterLiteral, integerLiteral } from './literals.ts';
import { child, type Node } from './parse.ts';
import { refuseUnsupported } from './specifiers.ts';
import { INT } from './types.ts';
import { plain, type Value } from './value.ts';

export function unwrap(node: Node): Node {
  let inner = node;
  while (inner.type === 'parenthesized_expression') inner = inner.children[0]!;
  return inner;
}

/** The name that a call calls. */
export function calleeOf(context: Context, call: Node): string {
  const callee = unwrap(child(call, 'function')!);
  if (callee.type !== 'identifier') refuseUnsupported(context, callee, 'Function pointers');
  const kind = context.block.lookup(callee.text)?.kind ?? 'function';
  if (kind !== 'function') context.refuse(callee, `${quote(callee.text)} is not a function.`);
  return callee.text;
}

/** The file's own definition of a name comes first. */
export function builtinOf(context: Context, call: Node): Builtin | undefined {
  const name = calleeOf(context, call);
  return context.functions.has(name) ? undefined : BUILTINS.get(name);
}

export function argumentsOf(context: Context, call: Node, count?: number): readonly Node[] {
  const operands = child(call, 'arguments')!.children;
  if (count !== undefined && operands.length !== count) {
    const wanted = `${count} argument${count === 1 ? '' : 's'}`;
    context.refuse(call, `${quote(calleeOf(context, call))} takes ${wanted}, not ${operands.length}.`);
  }
  return operands;
}

const withSteps = new WeakMap<Node, boolean>();

/** Whether an expression takes steps of its own, and so cannot be evaluated inside another step. */
export function takesSteps(context: Context, node: Node): boolean {
  let known = withSteps.get(node);
  if (known === undefined) {
    known =
      /^(assignment|update|comma)_expression$/.test(node.type) ||
      (node.type === 'call_expression' && !('type' in (builtinOf(context, node) ?? {}))) ||
      node.children.some((part) => takesSteps(context, part));
    withSteps.set(node, known);
  }
  return known;
}

/** Evaluates operands whose order C leaves open, and refuses them if a property could tell the orders apart. */
export function unsequenced(
  context: Context,
  at: Node,
  nodes: readonly Node[],
  evaluate: (node: Node) => Value,
): Value[] {
  if (!nodes.some((node) => takesSteps(context, node))) return nodes.map(evaluate);
  const values: Value[] = [];
  const earlier = noEffects();
  for (const node of nodes) {
    const effects = context.track(node, () => values.push(evaluate(node)));
    effects.fails ||= !isFalse(values.at(-1)!.fails);
    const reason = orderMatters(earlier, effects);
    if (reason !== undefined) {
      context.refuse(at, `C leaves the order of evaluation open here, and ${reason}. Split this into statements.`);
    }
    addEffects(earlier, effects);
  }
  return values;
}

export function valueOfVariable(context: Context, name: string): Value {
  return plain(context.variables.types.get(name)!, variable(name));
}

export function valueOfName(context: Context, node: Node): Value {
  const binding = context.block.lookup(node.text);
  switch (binding?.kind) {
    case 'variable':
      context.effects.reads.add(binding.variable);
      return valueOfVariable(context, binding.variable);
    case 'constant':
      return plain(INT, constant(binding.value));
    case 'unusable':
      return refuseUnsupported(context, node, binding.unsupported);
    case 'function':
      return refuseUnsupported(context, node, 'Function pointers');
    case 'type':
      return context.refuse(node, `${quote(node.text)} is a type, but a value is needed.`);
    default: {
      if (node.text === 'true' || node.text === 'false') return plain(INT, constant(BigInt(node.text === 'true')));
      if (node.type === 'null') refuseUnsupported(context, node, 'Pointers');
      const visible = [
        ...context.block.bindings.keys(),
        ...(context.stack.at(-1)?.locals ?? []),
        ...context.file.bindings.keys(),
      ];
      const near = nearest(
        node.text,
        visible.map((name) => name.split('.').at(-1)!).filter((name) => context.block.lookup(name)),
      );
      return context.refuse(
        node,
        `${quote(node.text)} is not declared.${near ? ` The nearest name is ${quote(near)}.` : ''}`,
      );
    }
  }
}

export function valueOfLiteral(context: Context, node: Node): Value {
  const { type, text } = node;
  if (text.length > MAX_DIGITS) context.refuse(node, `A number may have at most ${MAX_DIGITS} digits.`);
  const value = type === 'char_literal' ? characterLiteral(text) : integerLiteral(text);
  if (value !== undefined) return value;
  if (type === 'number_literal' && /\.|^\d+e|p/i.test(text)) refuseUnsupported(context, node, 'Floating-point numbers');
  return context.refuse(node, `${quote(text)} is not an integer of up to 64 bits or an ASCII character.`);
}

const UNSUPPORTED = new Map([
  ['pointer_expression', 'Pointers'],
  ['subscript_expression', 'Arrays'],
  ['initializer_list', 'Initialisers in braces'],
  ['field_expression', 'Structs and unions'],
  ['string_literal', 'Strings'],
  ['concatenated_string', 'Strings'],
  ['compound_literal_expression', 'Compound literals'],
  ['compound_statement', 'Statements inside expressions'],
  ['function_definition', 'Nested functions'],
]);

export function refuseConstruct(context: Context, node: Node): never {
  const plural = UNSUPPORTED.get(node.type);
  if (plural !== undefined) refuseUnsupported(context, node, plural);
  return context.refuse(node, `${quote(node.text)} is not supported here.`);
}

/** The variable that an assignment changes. */
export function targetOf(context: Context, node: Node): string {
  const target = unwrap(node);
  if (UNSUPPORTED.has(target.type)) refuseConstruct(context, target);
  const binding = target.type === 'identifier' ? context.block.lookup(target.text) : undefined;
  if (binding?.kind === 'variable') return binding.variable;
  if (target.type === 'identifier') valueOfName(context, target);
  return context.refuse(node, 'Only a variable can be assigned.');
}
