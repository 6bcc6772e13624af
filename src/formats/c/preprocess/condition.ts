import { MAX_C_NESTING } from '../../../syntax/limits.ts';
import { quote } from '../../../syntax/suggest.ts';
import { type Place, refuse, refuseAtLimit } from '../place.ts';
import { characterValue, integerParts } from './literals.ts';
import { PRECEDENCE, type Token } from './tokens.ts';

/** `#if` computes in 64 bits. A value is absent after a division by zero, which counts only if it is needed. */
interface Quantity {
  readonly value: bigint | undefined;
  readonly isUnsigned: boolean;
}

const WIDTH = 64;

function quantity(value: bigint | boolean | undefined, isUnsigned = false): Quantity {
  if (value === undefined) return { value, isUnsigned };
  return { value: (isUnsigned ? BigInt.asUintN : BigInt.asIntN)(WIDTH, BigInt(value)), isUnsigned };
}

const OPERATIONS: Readonly<Record<string, (a: bigint, b: bigint) => bigint | boolean | undefined>> = {
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0n ? undefined : a / b),
  '%': (a, b) => (b === 0n ? undefined : a % b),
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '<<': (a, b) => (b < 0n || b >= WIDTH ? undefined : a << b),
  '>>': (a, b) => (b < 0n || b >= WIDTH ? undefined : a >> b),
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '&': (a, b) => a & b,
  '^': (a, b) => a ^ b,
  '|': (a, b) => a | b,
};

function applied(operator: string, left: Quantity, right: Quantity): Quantity {
  if (operator === '&&' || operator === '||') {
    const decisive = left.value === undefined || (left.value !== 0n) === (operator === '||') ? left : right;
    return quantity(decisive.value === undefined ? undefined : decisive.value !== 0n);
  }
  const isShift = operator === '<<' || operator === '>>';
  const isUnsigned = left.isUnsigned || (right.isUnsigned && !isShift);
  const [a, b] = [
    quantity(left.value, isUnsigned).value,
    isShift ? right.value : quantity(right.value, isUnsigned).value,
  ];
  const result = a === undefined || b === undefined ? undefined : OPERATIONS[operator]!(a, b);
  return quantity(result, isUnsigned && !/^([<>]=?|[=!]=)$/.test(operator));
}

/** Decides the expression of an `#if`, in which macros, `defined` and other names have become numbers. */
export function holds(tokens: readonly Token[], at: Place, isCharSigned: boolean): boolean {
  let [next, depth] = [0, 0];
  const fail = (): never => {
    const token = tokens[next];
    return refuse(at, `Syntax error in this condition, ${token ? `near ${quote(token.text)}` : 'at its end'}.`);
  };
  const take = (text: string): boolean => tokens[next]?.text === text && ++next > 0;
  const nested = (read: () => Quantity, closer?: string): Quantity => {
    if (++depth > MAX_C_NESTING) refuseAtLimit(at, `Operators may be nested at most ${MAX_C_NESTING} deep.`);
    const result = read();
    depth--;
    return closer === undefined || take(closer) ? result : fail();
  };
  const operand = (): Quantity => {
    if (take('(')) return nested(conditional, ')');
    if (take('+')) return nested(operand);
    if (take('-')) return applied('-', quantity(0n), nested(operand));
    if (take('~')) return applied('^', quantity(-1n), nested(operand));
    if (take('!')) return applied('==', quantity(0n), nested(operand));
    const text = tokens[next]?.text ?? '';
    const integer = integerParts(text);
    const value = integer?.value ?? characterValue(text, isCharSigned) ?? fail();
    if (value >= 1n << BigInt(WIDTH)) fail();
    next++;
    return quantity(value, integer !== undefined && (integer.isUnsigned || value >= 1n << BigInt(WIDTH - 1)));
  };
  const binary = (least: number): Quantity => {
    let left = operand();
    while ((PRECEDENCE.get(tokens[next]?.text ?? '') ?? 0) >= least) {
      const operator = tokens[next++]!.text;
      left = applied(operator, left, binary(PRECEDENCE.get(operator)! + 1));
    }
    return left;
  };
  const conditional = (): Quantity => {
    const test = binary(1);
    if (!take('?')) return test;
    const [then, otherwise] = [nested(conditional, ':'), nested(conditional)];
    const chosen = test.value === undefined ? test : test.value !== 0n ? then : otherwise;
    return quantity(chosen.value, then.isUnsigned || otherwise.isUnsigned);
  };
  const { value } = conditional();
  if (next < tokens.length) fail();
  return (value ?? refuse(at, 'This condition divides by zero, or shifts out of range.')) !== 0n;
}
