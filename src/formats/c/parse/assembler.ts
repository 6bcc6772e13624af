// The few `asm` statements that have a meaning here. Each becomes a call of the built-in function that does the same.

import type { Place } from '../place.ts';
import { isString, type Token } from '../preprocess/tokens.ts';
import { VOID } from '../types/type.ts';
import { readExpression } from './expressions.ts';
import type { Parser } from './parser.ts';
import type { Expression, Statement } from './tree.ts';

/** Barriers and `nop` change no variable. */
const IDLE = /^(|nop|(dmb|dsb|isb)( (0xf|sy))?)$/;
const MASKING: Readonly<Record<string, string>> = {
  'cpsid i': '__disable_irq',
  cli: 'cli',
  'cpsie i': '__enable_irq',
  sei: 'sei',
};

/** The operands, and before them the letter of each constraint, as `=r`. Clobbers are left out. */
function readOperands(parser: Parser): { constraints: string; operands: Expression[] } {
  const [constraints, operands]: [string[], Expression[]] = [[], []];
  for (;;) {
    if (parser.take(':') || parser.take(',') || parser.take('"memory"') || parser.take('"cc"')) continue;
    if (!isString(parser.token) || parser.peek(1) !== '(') return { constraints: constraints.join(), operands };
    constraints.push(parser.advance().text.slice(1, -1));
    parser.expect('(');
    operands.push(readExpression(parser));
    parser.expect(')');
  }
}

/** The symbol is a fresh one, as the program's own function of that name is what holds this statement. */
function call(parser: Parser, at: Place, name: string, operands: readonly Expression[] = []): Expression {
  const returns = name === '__get_PRIMASK' ? parser.program.platform.size : VOID;
  const binding = { kind: 'function', name, type: { kind: 'function', returns } } as const;
  return parser.node(at, { kind: 'call', callee: parser.node(at, { kind: 'name', text: name, binding }), operands });
}

function meaningOf(
  parser: Parser,
  at: Place,
  instruction: string,
  constraints: string,
  operands: readonly Expression[],
): Expression | undefined {
  if (Object.hasOwn(MASKING, instruction)) return call(parser, at, MASKING[instruction]!);
  if (instruction === 'msr primask,%0' && constraints === 'r') return call(parser, at, '__set_PRIMASK', operands);
  if (instruction !== 'mrs %0,primask' || constraints !== '=r') return undefined;
  return parser.node(at, {
    kind: 'assignment',
    operator: '',
    left: operands[0]!,
    right: call(parser, at, '__get_PRIMASK'),
  });
}

export function readAssembler(parser: Parser, first: Token): Statement {
  while (/^(volatile|inline|goto)$/.test(parser.peek())) parser.advance();
  const start = parser.position;
  parser.expect('(');
  let text = '';
  while (isString(parser.token)) text += parser.advance().text.slice(1, -1);
  const { constraints, operands } = readOperands(parser);
  const isRead = parser.peek() === ')';
  parser.position = start;
  parser.skip();
  const instructions = text
    .toLowerCase()
    .split(/\\n|;/)
    .map((line) =>
      line
        .replace(/(\s|\\t)+/g, ' ')
        .replace(/ ?, ?/g, ',')
        .trim(),
    )
    .filter((line) => !IDLE.test(line));
  const values = instructions.map((instruction) => meaningOf(parser, first, instruction, constraints, operands));
  parser.expect(';');
  const at = parser.since(first);
  const uses = instructions.filter((instruction) => instruction.includes('%0')).length;
  if (!isRead || values.includes(undefined) || uses !== operands.length) {
    const problem =
      "'asm' is not supported, but for barriers and masking. Put it in a function without a body, and name that in 'stubs'.";
    return { kind: 'unsupported', at, problem };
  }
  return {
    kind: 'block',
    at,
    statements: values.map((value) => ({ kind: 'expression', at, value: value! })),
    variables: [],
  };
}
