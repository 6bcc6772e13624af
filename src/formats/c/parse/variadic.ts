// Variable arguments. A call puts them into an array, and a `va_list` points to the next.

import { refuse } from '../place.ts';
import type { Token } from '../preprocess/tokens.ts';
import { argumentSize } from '../types/arguments.ts';
import { VOID } from '../types/type.ts';
import type { Parser } from './parser.ts';
import type { Expression } from './tree.ts';

export const VARIADIC = /^__builtin_va_(start|arg|end|copy)$/;

/** Reads a use of one of those, as the assignment or call that it stands for. */
export function readVariadic(parser: Parser): Expression {
  const first: Token = parser.advance();
  const { grammar, program, owner } = parser;
  const kind = VARIADIC.exec(first.text)![1];
  const call = (text: string, operands: readonly Expression[]): Expression => {
    const callee = parser.node(first, { kind: 'name', text, binding: program.implicit(text) });
    return parser.node(first, { kind: 'call', callee, operands });
  };
  parser.expect('(');
  const left = grammar.assignment(parser);
  const hasSecond = kind !== 'end' && parser.take(',');
  const type = kind === 'arg' ? grammar.typeName(parser) : VOID;
  const second = hasSecond && kind !== 'arg' ? grammar.assignment(parser) : undefined;
  parser.expect(')');
  let operand = left;
  if (kind === 'arg') {
    const size = argumentSize(type, program.platform);
    if (size === undefined) {
      const problem =
        type.kind === 'unsupported' ? type.problem : 'A variable argument must be an integer or a pointer.';
      return parser.node(first, { kind: 'unsupported', problem, type });
    }
    operand = call(size === 0 ? '__va_pointer' : '__va_number', [
      parser.node(first, { kind: 'update', operator: '+', isPrefix: false, operand: left }),
      parser.node(first, { kind: 'constant', type: program.platform.int, value: BigInt(size) }),
    ]);
  } else if (kind !== 'end') {
    if (kind === 'start') (owner ?? refuse(first, "'va_start' must be inside a function.")).readsArguments = true;
    const right = kind === 'start' ? call('__va_first', []) : (second ?? parser.fail());
    operand = parser.node(first, { kind: 'assignment', operator: '', left, right });
  }
  return parser.node(first, { kind: 'cast', type, operand });
}
