import { abs } from '../../logic/integer.ts';
import { add, constant, constantValue, divide, multiply, subtract, type Term } from '../../logic/term.ts';

/** Never negative: `a % b` lies above `-|b|`, and `|b|` and `b * b` are multiples of `b` not below it. */
function modulo(a: Term, b: Term): Term {
  const value = constantValue(b);
  return divide('%', add(divide('%', a, b), value === undefined ? multiply(b, b) : constant(abs(value))), b);
}

/** SMT-LIB's `div` and `mod`, for a divisor other than zero. */
export function euclidean(operator: 'div' | 'mod', a: Term, b: Term): Term {
  return operator === 'mod' ? modulo(a, b) : divide('/', subtract(a, modulo(a, b)), b);
}
