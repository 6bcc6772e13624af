import { FALSE, TRUE } from '../../logic/condition.ts';
import { abs } from '../../logic/integer.ts';
import { ONE, ZERO } from '../../logic/term.ts';
import { MAX_DIGITS } from '../../syntax/limits.ts';
import { quote } from '../../syntax/suggest.ts';
import type { Context } from './context.ts';
import { newPoint, type Point } from './graph.ts';
import {
  argumentsOf,
  builtinOf,
  calleeOf,
  refuseConstruct,
  takesSteps,
  targetOf,
  unsequenced,
  unwrap,
  valueOfLiteral,
  valueOfName,
  valueOfVariable,
} from './operands.ts';
import { binary, unary } from './operators.ts';
import { child, type Node } from './parse.ts';
import type { Type } from './scope.ts';
import { declared, integerType, specifiedType } from './specifiers.ts';
import { commonType, INT } from './types.ts';
import { constantOf, convert, indicator, plain, select, sizeOf, type Value } from './value.ts';

const TOO_MANY_DIGITS = 10n ** BigInt(MAX_DIGITS);

function operatorOf(node: Node): string | undefined {
  return child(node, 'operator')?.text;
}

function isLogical(node: Node): boolean {
  return operatorOf(node) === '&&' || operatorOf(node) === '||';
}

/**
 * Adds the steps for the side effects of an expression, and returns what is left of it.
 * That value reads the state after those steps, and exactly one later step may use it.
 */
export function evaluate(context: Context, node: Node): Value {
  return context.visit(node, () => {
    const value = translate(context, node);
    context.spend(sizeOf(value) >> 5, node);
    if (value.cases.some(({ term }) => term.some(({ coefficient }) => abs(coefficient) >= TOO_MANY_DIGITS))) {
      context.refuse(node, `This gives a number of more than ${MAX_DIGITS} digits, which is the limit.`);
    }
    return value;
  });
}

export function evaluateAll(context: Context, at: Node, nodes: readonly Node[]): Value[] {
  return unsequenced(context, at, nodes, (node) => evaluate(context, node));
}

export function constantValueOf(context: Context, node: Node): bigint {
  const value = takesSteps(context, node) ? undefined : constantOf(evaluate(context, node));
  return value ?? context.refuse(node, 'This must be a constant expression, without a division by zero.');
}

function translate(context: Context, outer: Node): Value {
  const node = unwrap(outer);
  const { types } = context.variables;
  switch (node.type) {
    case 'identifier':
    case 'true':
    case 'false':
    case 'null':
      return valueOfName(context, node);
    case 'number_literal':
    case 'char_literal':
      return valueOfLiteral(context, node);
    case 'unary_expression':
      return unary(operatorOf(node)!, evaluate(context, child(node, 'argument')!), types);
    case 'binary_expression':
      return binaryValue(context, node);
    case 'conditional_expression':
      return conditionalValue(context, node);
    case 'cast_expression': {
      const type = integerType(context, castType(context, node), node);
      return convert(evaluate(context, child(node, 'value')!), type, types);
    }
    case 'comma_expression':
      perform(context, child(node, 'left')!);
      return evaluate(context, child(node, 'right')!);
    case 'assignment_expression':
      return valueOfVariable(context, assignment(context, node));
    case 'update_expression':
      return updateValue(context, node);
    case 'call_expression':
      return callValue(context, node);
    default:
      return refuseConstruct(context, node);
  }
}

function castType(context: Context, cast: Node): Type {
  const descriptor = child(cast, 'type')!;
  return declared(specifiedType(context, descriptor, constantValueOf), child(descriptor, 'declarator')).type;
}

function apply(context: Context, at: Node, operator: string, left: Value, right: Value): Value {
  const supported = 'on constants, as a shift by a constant below the width, and as a mask of low bits (x & 7)';
  return (
    binary(operator, left, right, context.variables.types) ??
    context.refuse(
      at,
      `The bitwise operator ${quote(operator)} is not supported here. Bitwise operators work ${supported}.`,
    )
  );
}

/** Stores the value that each of several paths has computed, and joins the paths. */
function join(context: Context, node: Node, paths: readonly (readonly [end: Point, value: Value])[]): Value {
  const type = paths.map(([, value]) => value.type).reduce(commonType);
  const result = context.variables.temporary(node, context.stack.at(-1)!.name, 'value', type);
  const after = newPoint();
  for (const [end, value] of paths) {
    context.here = end;
    context.assign(node, [[result, value]]);
    context.enter(after);
  }
  context.effects.writes.delete(result);
  return valueOfVariable(context, result);
}

function binaryValue(context: Context, node: Node): Value {
  const operands = [child(node, 'left')!, child(node, 'right')!];
  if (isLogical(node) && takesSteps(context, node)) {
    const [then, otherwise] = [newPoint(), newPoint()];
    branch(context, node, then, otherwise);
    return join(context, node, [
      [then, indicator(TRUE, FALSE)],
      [otherwise, indicator(FALSE, FALSE)],
    ]);
  }
  // As in `assert(x > 0 && "why")`. The address of a string is never zero.
  if (operatorOf(node) === '&&' && operands[1]!.type === 'string_literal') {
    return apply(context, node, '&&', evaluate(context, operands[0]!), plain(INT, ONE));
  }
  const [left, right] = evaluateAll(context, node, operands);
  return apply(context, node, operatorOf(node)!, left!, right!);
}

function armsOf(context: Context, node: Node): [Node, Node] {
  const then = child(node, 'consequence') ?? context.refuse(node, "'?:' without its middle operand is not supported.");
  return [then, child(node, 'alternative')!];
}

/** Tests the condition of `?:`, then translates each arm on its own path. */
function eachArm<Result>(context: Context, node: Node, translateArm: (arm: Node) => Result): [Point, Result][] {
  const starts = [newPoint(), newPoint()] as const;
  branch(context, child(node, 'condition')!, ...starts);
  return armsOf(context, node).map((arm, i) => {
    context.here = starts[i]!;
    const result = translateArm(arm);
    return [context.here, result];
  });
}

function conditionalValue(context: Context, node: Node): Value {
  if (takesSteps(context, node))
    return join(
      context,
      node,
      eachArm(context, node, (arm) => evaluate(context, arm)),
    );
  const test = evaluate(context, child(node, 'condition')!);
  const arms = armsOf(context, node).map((arm) => evaluate(context, arm));
  const type = commonType(arms[0]!.type, arms[1]!.type);
  const [then, otherwise] = arms.map((arm) => convert(arm, type, context.variables.types));
  return select(test, then!, otherwise!);
}

/** Assigns an expression to a variable. A called function's `return` assigns to it directly. */
export function store(context: Context, at: Node, target: string, expression: Node): void {
  const inner = unwrap(expression);
  if (inner.type === 'call_expression' && takesSteps(context, inner) && builtinOf(context, inner) === undefined) {
    context.call(context, inner, (value, where) => context.assign(where, [[target, value]]));
    return;
  }
  let value: Value | undefined;
  const effects = context.track(at, () => {
    value = evaluate(context, expression);
  });
  if (effects.assigns.has(target)) context.refuse(at, `This changes ${quote(target)} twice. Split it into statements.`);
  context.assign(at, [[target, value!]]);
}

function assignment(context: Context, node: Node): string {
  const [left, right] = [child(node, 'left')!, child(node, 'right')!];
  const target = targetOf(context, left);
  const operator = operatorOf(node)!.slice(0, -1);
  if (operator === '') store(context, node, target, right);
  else {
    const [old, operand] = evaluateAll(context, node, [left, right]);
    context.assign(node, [[target, apply(context, node, operator, old!, operand!)]]);
  }
  context.effects.assigns.add(target);
  return target;
}

/** Does `++` or `--`, and returns the variable. */
function update(context: Context, node: Node): string {
  const target = targetOf(context, child(node, 'argument')!);
  const value = apply(context, node, operatorOf(node)![0]!, valueOfVariable(context, target), plain(INT, ONE));
  context.assign(node, [[target, value]]);
  context.effects.assigns.add(target);
  return target;
}

function updateValue(context: Context, node: Node): Value {
  const value = valueOfVariable(context, update(context, node));
  if (node.children[0]!.field === 'operator') return value;
  if (value.type.bits === 1) context.refuse(node, "Using the value of '++' or '--' after a 'bool' is not supported.");
  // In every other type the change can be undone, so the old value needs no variable of its own.
  const undone = apply(context, node, operatorOf(node) === '++' ? '-' : '+', value, plain(INT, ONE));
  return convert(undone, value.type, context.variables.types);
}

function callValue(context: Context, node: Node): Value {
  const { variables } = context;
  const builtin = builtinOf(context, node);
  if (builtin?.kind === 'nondet') {
    argumentsOf(context, node, 0);
    return plain(builtin.type, variables.choose(builtin.type));
  }
  if (builtin?.kind === 'abs') {
    const value = convert(evaluate(context, argumentsOf(context, node, 1)[0]!), builtin.type, variables.types);
    return select(apply(context, node, '<', value, plain(INT, ZERO)), unary('-', value, variables.types), value);
  }
  let result: string | undefined;
  context.call(context, node, (value, at) => {
    result = variables.temporary(node, calleeOf(context, node), 'result', value.type);
    context.assign(at, [[result, value]]);
    context.effects.writes.delete(result);
  });
  return valueOfVariable(context, result!);
}

/** Tests a condition, in one step if it has no side effects, and continues at one of two points. */
export function branch(context: Context, outer: Node, then: Point, otherwise: Point): void {
  const node = unwrap(outer);
  context.visit(node, () => {
    const isSplit = takesSteps(context, node);
    if (isSplit && isLogical(node)) {
      const second = newPoint();
      const isAnd = operatorOf(node) === '&&';
      branch(context, child(node, 'left')!, isAnd ? second : then, isAnd ? otherwise : second);
      context.here = second;
      branch(context, child(node, 'right')!, then, otherwise);
    } else if (isSplit && operatorOf(node) === '!') branch(context, child(node, 'argument')!, otherwise, then);
    else context.test(node, evaluate(context, node), then, otherwise);
  });
}

/** Evaluates an expression for its side effects alone. */
export function perform(context: Context, outer: Node): void {
  const node = unwrap(outer);
  context.visit(node, () => {
    if (node.type === 'cast_expression' && castType(context, node) === 'void') perform(context, child(node, 'value')!);
    else if (!takesSteps(context, node)) context.drop(node, evaluate(context, node));
    else if (node.type === 'update_expression') update(context, node);
    else if (node.type === 'comma_expression') for (const part of node.children) perform(context, part);
    else if (node.type === 'call_expression' && !('type' in (builtinOf(context, node) ?? {})))
      context.call(context, node);
    else if (node.type === 'conditional_expression') {
      const ends = eachArm(context, node, (arm) => perform(context, arm));
      ends[0]![0].jump = context.here;
    } else if (isLogical(node)) {
      const after = newPoint();
      branch(context, node, after, after);
      context.here = after;
    } else context.drop(node, evaluate(context, node));
  });
}
