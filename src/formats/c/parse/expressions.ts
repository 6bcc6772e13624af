import { quote } from '../../../syntax/suggest.ts';
import { tolerate } from '../place.ts';
import { placeOf } from '../preprocess/includes.ts';
import { isString, PRECEDENCE, type Token } from '../preprocess/tokens.ts';
import { standardResult } from '../types/prototypes.ts';
import { pointerTo, type Type } from '../types/type.ts';
import { atomicForm } from './atomics.ts';
import { constantValueOf } from './constant.ts';
import { readTypeName } from './declarators.ts';
import { readInitialiser } from './initialisers.ts';
import { constantForm, stringForm } from './literals.ts';
import type { Parser } from './parser.ts';
import { isAtType } from './specifiers.ts';
import type { Expression, ExpressionOf, Variable } from './tree.ts';
import { readVariadic, VARIADIC } from './variadic.ts';

/** Their arguments need not be expressions. */
const SPECIAL = /^(_Generic|__builtin_types_compatible_p)$/;

/** `owner` sets a function's name apart from the strings with the same bytes. */
function string(parser: Parser, texts: readonly string[], first: Token, owner = ''): Expression {
  const form = stringForm(texts, parser.since(first), parser.program.platform);
  if (form.kind !== 'literal') return parser.node(first, form);
  const key = form.variable.bytes + owner;
  if (!parser.strings.has(key)) parser.strings.set(key, form.variable);
  return parser.node(first, { ...form, variable: parser.strings.get(key)! });
}

/** `__builtin_constant_p`, as without optimisation, or `__builtin_choose_expr`. */
function decided(parser: Parser, first: Token): Expression {
  const { platform } = parser.program;
  parser.expect('(');
  const [test, arms] = [readAssignment(parser), [] as Expression[]];
  while (parser.take(',')) arms.push(readAssignment(parser));
  parser.expect(')');
  if (first.text === '__builtin_choose_expr')
    return arms[Number(constantValueOf(test, platform) === 0n)] ?? parser.fail();
  const isString = test.kind === 'literal' && test.isString;
  const isConstant = isString || typeof tolerate(() => constantValueOf(test, platform)) === 'bigint';
  return parser.node(first, constantForm(isConstant ? '1' : '0', platform));
}

function name(parser: Parser): Expression {
  const token = parser.name();
  const { text } = token;
  const { scope, owner } = parser;
  const isStandard = (): boolean =>
    parser.peek() === '(' && standardResult(text, parser.program.platform) !== undefined;
  const binding = scope.lookup(text) ?? (isStandard() ? parser.program.implicit(text) : undefined);
  if (binding !== undefined) return parser.node(token, { kind: 'name', text, binding });
  if (/^__(func|FUNCTION|PRETTY_FUNCTION)__$/.test(text))
    return string(parser, [`"${owner?.name ?? ''}"`], token, text);
  const node = parser.node(token, { kind: 'name', text, visible: () => scope.names(), written: placeOf(token) });
  parser.unresolved.set(node as ExpressionOf<'name'>, parser.peek() === '(');
  return node;
}

/** `__builtin_offsetof(T, a.b[1])` as `(size_t) &((T *) 0)->a.b[1]`. */
function offset(parser: Parser, first: Token): Expression {
  const { platform } = parser.program;
  parser.expect('(');
  const type = pointerTo(readTypeName(parser), platform);
  parser.expect(',');
  const pointer = parser.node(first, { kind: 'cast', type, operand: parser.node(first, constantForm('0', platform)) });
  const whole = parser.node(first, { kind: 'dereference', operand: pointer });
  const operand = postfix(
    parser,
    first,
    parser.node(first, { kind: 'member', operand: whole, name: parser.name().text }),
  );
  parser.expect(')');
  return parser.node(first, {
    kind: 'cast',
    type: platform.size,
    operand: parser.node(first, { kind: 'address', operand }),
  });
}

function statements(parser: Parser): Expression {
  const first = parser.advance();
  const block = parser.inScope(() => parser.grammar.block(parser));
  parser.expect(')');
  const last = block.statements.at(-1);
  if (last?.kind !== 'expression') return parser.node(first, { kind: 'statements', block });
  return parser.node(first, {
    kind: 'statements',
    block: { ...block, statements: block.statements.slice(0, -1) },
    value: last.value,
  });
}

function primary(parser: Parser): Expression {
  const [first, text] = [parser.token, parser.peek()];
  if (text === '(' && parser.peek(1) === '{' && parser.owner !== undefined) return statements(parser);
  if (parser.take('(')) {
    const inner = readExpression(parser);
    parser.expect(')');
    return inner;
  }
  if (parser.take('__builtin_offsetof')) return offset(parser, first);
  if (/^__builtin_(constant_p|choose_expr)$/.test(text)) return decided(parser, parser.advance());
  if (VARIADIC.test(text)) return readVariadic(parser);
  if (SPECIAL.test(text)) {
    parser.advance();
    parser.skip();
    return parser.node(first, { kind: 'unsupported', problem: `${quote(text)} is not supported.` });
  }
  if (parser.isName()) return name(parser);
  if (/^\.?\d|.'$/.test(text)) return parser.node(parser.advance(), constantForm(text, parser.program.platform));
  const texts: string[] = [];
  while (!parser.isAtEnd && isString(parser.token)) texts.push(parser.advance().text);
  return texts.length === 0 ? parser.fail() : string(parser, texts, first);
}

function postfix(parser: Parser, first: Token, start: Expression): Expression {
  for (let operand = start; ; ) {
    const text = parser.peek();
    if (parser.take('(')) {
      const operands: Expression[] = [];
      while (parser.peek() !== ')' && (operands.length === 0 || parser.take(',')))
        operands.push(readAssignment(parser));
      parser.expect(')');
      operand = parser.node(
        first,
        atomicForm(parser, first, operand, operands) ?? { kind: 'call', callee: operand, operands },
      );
    } else if (parser.take('[')) {
      const right = readExpression(parser);
      parser.expect(']');
      operand = parser.node(first, { kind: 'index', left: operand, right });
    } else if (parser.take('.') || parser.take('->')) {
      const member = parser.name().text;
      if (text === '->') operand = parser.node(first, { kind: 'dereference', operand });
      operand = parser.node(first, { kind: 'member', operand, name: member });
    } else if (parser.take('++') || parser.take('--')) {
      operand = parser.node(first, { kind: 'update', operator: text === '++' ? '+' : '-', isPrefix: false, operand });
    } else return operand;
  }
}

function compoundLiteral(parser: Parser, first: Token, type: Type): Expression {
  const { owner } = parser;
  const isStatic = owner === undefined;
  const variable: Variable = {
    kind: 'variable',
    name: 'literal',
    at: first,
    type,
    isStatic,
    owner,
    isLiteral: true,
    isDefined: true,
  };
  if (!isStatic) parser.scope.variables.push(variable);
  readInitialiser(parser, variable);
  return postfix(parser, first, parser.node(first, { kind: 'literal', variable, isString: false }));
}

/** A type in brackets, if one comes next. An undeclared name is one if no expression could go on as this does. */
function bracketedType(parser: Parser): Type | undefined {
  if (parser.peek() !== '(') return undefined;
  const isUnknown = parser.isName(1) && parser.scope.lookup(parser.peek(1)) === undefined;
  const isCast = (parser.peek(2) === '*' && parser.peek(3) === ')') || (parser.peek(2) === ')' && parser.isName(3));
  if (!isAtType(parser, 1) && !(isUnknown && isCast)) return undefined;
  parser.advance();
  const type = parser.nested(() => readTypeName(parser));
  parser.expect(')');
  return type;
}

function prefixed(parser: Parser): Expression {
  const [first, text] = [parser.token, parser.peek()];
  const operand = (): Expression => parser.nested(() => prefixed(parser));
  const cast = bracketedType(parser);
  if (cast !== undefined) {
    if (parser.peek() === '{') return compoundLiteral(parser, first, cast);
    return parser.node(first, { kind: 'cast', type: cast, operand: operand() });
  }
  if (!/^([-+!~&*]|\+\+|--|sizeof|_Alignof|__alignof__|__extension__)$/.test(text))
    return postfix(parser, first, primary(parser));
  parser.advance();
  switch (text) {
    case '__extension__':
      return operand();
    case '&':
    case '*':
      return parser.node(first, { kind: text === '&' ? 'address' : 'dereference', operand: operand() });
    case '++':
    case '--':
      return parser.node(first, {
        kind: 'update',
        operator: text === '++' ? '+' : '-',
        isPrefix: true,
        operand: operand(),
      });
    case 'sizeof':
    case '_Alignof':
    case '__alignof__': {
      const type = bracketedType(parser);
      const of = type && parser.peek() === '{' ? compoundLiteral(parser, first, type) : (type ?? operand());
      return parser.node(first, { kind: 'measure', operator: text, of });
    }
    default:
      return parser.node(first, { kind: 'unary', operator: text, operand: operand() });
  }
}

function binary(parser: Parser, least: number): Expression {
  const first = parser.token;
  let left = prefixed(parser);
  while ((PRECEDENCE.get(parser.peek()) ?? 0) >= least) {
    const operator = parser.advance().text;
    const right = parser.nested(() => binary(parser, PRECEDENCE.get(operator)! + 1));
    left = parser.node(first, { kind: 'binary', operator, left, right });
  }
  return left;
}

function conditional(parser: Parser): Expression {
  const first = parser.token;
  const test = binary(parser, 1);
  if (!parser.take('?')) return test;
  const then = parser.peek() === ':' ? undefined : readExpression(parser);
  parser.expect(':');
  const otherwise = parser.nested(() => conditional(parser));
  if (then !== undefined) return parser.node(first, { kind: 'conditional', test, arms: [then, otherwise] });
  return parser.node(first, { kind: 'unsupported', problem: "'?:' without its middle operand is not supported." });
}

export function readAssignment(parser: Parser): Expression {
  return parser.nested(() => {
    const first = parser.token;
    const left = conditional(parser);
    if (!/^([-+*/%&|^]|<<|>>)?=$/.test(parser.peek())) return left;
    const operator = parser.advance().text.slice(0, -1);
    return parser.node(first, { kind: 'assignment', operator, left, right: readAssignment(parser) });
  });
}

export function readExpression(parser: Parser): Expression {
  const first = parser.token;
  let left = readAssignment(parser);
  while (parser.take(',')) left = parser.node(first, { kind: 'comma', left, right: readAssignment(parser) });
  return left;
}
