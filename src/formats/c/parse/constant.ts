// Constant expressions: the sizes of arrays, the constants of enums, and the labels of cases.

import { abs } from '../../../logic/integer.ts';
import { InputError } from '../../../syntax/diagnostic.ts';
import { MAX_DIGITS } from '../../../syntax/limits.ts';
import { refuse } from '../place.ts';
import { integer, type Platform } from '../types/integer.ts';
import { alignmentOf, preferredAlignmentOf } from '../types/layout.ts';
import { membersOf, pathTo, sizeOf } from '../types/type.ts';
import { convert, wrap } from '../values/convert.ts';
import { binary, ternary, unary } from '../values/operators.ts';
import type { Integers } from '../values/ranges.ts';
import { constantOf, literal, type Value } from '../values/value.ts';
import type { Expression, ExpressionOf, Variable } from './tree.ts';
import { refuseUndeclared, typeOf } from './typing.ts';

const TOO_MANY_DIGITS = 10n ** BigInt(MAX_DIGITS);

export function withinDigits(value: Value, { at }: Expression): Value {
  if (
    value.holds === undefined &&
    value.cases.some(({ term }) => term.some(({ coefficient }) => abs(coefficient) >= TOO_MANY_DIGITS))
  ) {
    refuse(at, `This gives a number of more than ${MAX_DIGITS} digits, which is the limit.`);
  }
  return value;
}

export function measured({ of, operator, at }: ExpressionOf<'measure'>, platform: Platform): Value {
  if ('at' in of && of.kind === 'name' && of.binding?.kind === 'variable' && of.binding.problem)
    throw of.binding.problem;
  if ('at' in of && operator !== 'sizeof')
    refuse(at, 'The alignment of an expression is not supported. Name its type.');
  const type = 'at' in of ? typeOf(of, platform) : of;
  const size = sizeOf(type, at);
  if (operator === 'sizeof') return literal(platform.size, size);
  return literal(platform.size, (operator === '_Alignof' ? alignmentOf : preferredAlignmentOf)(type, platform));
}

/** The number that `&((T *) 0x4000)->a[2]` stands for, which is also how `offsetof` is written. */
export function fixedAddress(node: Expression, platform: Platform): bigint | undefined {
  if (node.kind === 'dereference') {
    const cast = node.operand;
    const base = cast.kind === 'cast' && cast.type.kind === 'pointer' ? folded(cast.operand, platform) : undefined;
    return base && constantOf(convert(base, platform.size, integersOf(platform)));
  }
  const whole = node.kind === 'member' ? node.operand : node.kind === 'index' ? node.left : undefined;
  let address = whole && fixedAddress(whole, platform);
  if (address === undefined) return undefined;
  let type = typeOf(whole!, platform);
  if (node.kind === 'index') {
    const value = folded(node.right, platform);
    const index = value && constantOf(value);
    if (type.kind !== 'array' || index === undefined || index < 0n || index > (type.length ?? 0)) return undefined;
    return address + index * BigInt(sizeOf(type.of, node.at));
  }
  for (const i of pathTo(type, (node as ExpressionOf<'member'>).name, node.at)) {
    address += BigInt(membersOf(type)[i]!.offset >> 3);
    type = membersOf(type)[i]!.type;
  }
  return address;
}

function integersOf({ isMachine, int }: Platform): Integers {
  return { isMachine, int, ranges: new Map() };
}

/** gcc folds `1 << 31` and `~0 << 4` in a constant expression, though they fail in code that runs. */
function intoSignBit(left: Value, right: Value, platform: Platform): Value | undefined {
  const { isMachine, int } = platform;
  const [a, b, bits] = [constantOf(left), constantOf(right), Math.max(left.type.bits, int.bits)];
  if (!isMachine || a === undefined || b === undefined || b < 0n || b >= bits) return undefined;
  const type = integer(bits, left.type.signed || left.type.bits < int.bits);
  return [1n, -1n].includes((a << b) >> BigInt(bits - 1))
    ? wrap(literal(type, a << b), type, integersOf(platform))
    : undefined;
}

/** The value of an integer expression that reads no variable and calls nothing. With `known`, it may read those. */
export function folded(
  node: Expression,
  platform: Platform,
  known?: (variable: Variable) => Value | undefined,
): Value | undefined {
  const fold = (operand: Expression): Value | undefined => folded(operand, platform, known);
  const integers = integersOf(platform);
  switch (node.kind) {
    case 'constant':
      return literal(node.type, node.value);
    case 'name':
      if (node.binding?.kind === 'variable') return known?.(node.binding);
      if (node.binding?.kind !== 'constant') return node.binding === undefined ? refuseUndeclared(node) : undefined;
      if (node.binding.value instanceof InputError) throw node.binding.value;
      return literal(node.binding.type, node.binding.value);
    case 'measure':
      return measured(node, platform);
    case 'unary': {
      const operand = fold(node.operand);
      return operand && unary(node.operator, operand, integers, node.at);
    }
    case 'cast': {
      if (node.type.kind !== 'integer') return undefined;
      const address = node.operand.kind === 'address' ? fixedAddress(node.operand.operand, platform) : undefined;
      const operand = address === undefined ? fold(node.operand) : literal(platform.size, address);
      return operand && convert(operand, node.type, integers);
    }
    case 'binary': {
      const [left, right] = [fold(node.left), fold(node.right)];
      if (left === undefined || right === undefined) return undefined;
      const signBit = node.operator === '<<' ? intoSignBit(left, right, platform) : undefined;
      return signBit ?? withinDigits(binary(node.operator, left, right, integers, node.at), node);
    }
    case 'conditional': {
      const [test, then, otherwise] = [node.test, ...node.arms].map(fold);
      return test && then && otherwise && ternary(test, then, otherwise, integers);
    }
    case 'unsupported':
      return refuse(node.at, node.problem);
    default:
      return undefined;
  }
}

/** The length of an array, which may rest on `const` variables. C calls such an array variable, but it never varies. */
export function lengthOf(node: Expression, platform: Platform): Value | undefined {
  const seen = new Set<Variable>();
  const known = (variable: Variable): Value | undefined => {
    const { type, initialiser } = variable;
    if (type.kind !== 'integer' || !type.isConst || type.isVolatile || !initialiser?.value || seen.has(variable))
      return undefined;
    seen.add(variable);
    const value = folded(initialiser.value, platform, known);
    seen.delete(variable);
    return value && convert(value, type, integersOf(platform));
  };
  return folded(node, platform, known);
}

export function constantValueOf(node: Expression, platform: Platform): bigint {
  const value = folded(node, platform);
  return (
    (value && constantOf(value)) ??
    refuse(node.at, 'This must be a constant expression, without a division by zero or an overflow.')
  );
}
