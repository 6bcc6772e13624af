import { refuse } from '../place.ts';
import type { Token } from '../preprocess/tokens.ts';
import { readAssembler } from './assembler.ts';
import { isAtAttribute, readAttributes } from './attributes.ts';
import { readDeclared, readNamed } from './declarations.ts';
import { readAssignment, readExpression } from './expressions.ts';
import type { Parser } from './parser.ts';
import { isAtType, isAtUnknownType, readSpecifiers } from './specifiers.ts';
import { readStaticAssertion } from './tagged.ts';
import type { Block, Expression, Statement, StatementOf } from './tree.ts';

function nothing(parser: Parser): Statement {
  return { kind: 'block', at: parser.previous, statements: [], variables: [] };
}

function bracketed(parser: Parser): Expression {
  parser.expect('(');
  const test = readExpression(parser);
  parser.expect(')');
  return test;
}

function optionalUntil(parser: Parser, closer: string): Expression | undefined {
  const value = parser.peek() === closer ? undefined : readExpression(parser);
  parser.expect(closer);
  return value;
}

function declarationOrExpression(parser: Parser): Statement {
  const first = parser.token;
  while (parser.take('__extension__'));
  if (readStaticAssertion(parser)) return nothing(parser);
  if (
    !isAtType(parser) &&
    !isAtUnknownType(parser) &&
    !(parser.isName() && isAtType(parser, 1)) &&
    !isAtAttribute(parser)
  ) {
    const value = optionalUntil(parser, ';');
    return value === undefined ? nothing(parser) : { kind: 'expression', at: parser.since(first), value };
  }
  const specifiers = readSpecifiers(parser);
  if (parser.take(';')) return nothing(parser);
  const declarator = readNamed(parser, specifiers);
  if (parser.peek() === '{' && declarator.parameters) refuse(declarator.at, 'Nested functions are not supported.');
  const declared = readDeclared(parser, specifiers, declarator);
  return { kind: 'declaration', at: parser.since(first), declared };
}

function loop(parser: Parser, first: Token): StatementOf<'loop'> {
  return parser.inScope(({ variables }) => {
    const testsLast = first.text === 'do';
    let start: Statement | undefined;
    let [test, step]: (Expression | undefined)[] = [];
    if (first.text === 'while') test = bracketed(parser);
    else if (first.text === 'for') {
      parser.expect('(');
      start = parser.take(';') ? undefined : declarationOrExpression(parser);
      test = optionalUntil(parser, ';');
      step = optionalUntil(parser, ')');
    }
    const at = parser.since(first);
    const body = substatement(parser);
    if (testsLast) {
      parser.expect('while');
      test = bracketed(parser);
      parser.expect(';');
    }
    return { kind: 'loop', at, testsLast, start, test, step, body, variables };
  });
}

/** A `case` or a label, with the one statement that it stands before. */
function labelled(parser: Parser, first: Token): Statement {
  const values = first.text === 'case' ? [readAssignment(parser)] : [];
  if (values.length > 0 && parser.take('...')) values.push(readAssignment(parser));
  parser.expect(':');
  const at = parser.since(first);
  if (isAtAttribute(parser)) {
    const start = parser.position;
    readAttributes(parser);
    if (isAtType(parser)) parser.position = start;
  }
  const isCase = first.text === 'case' || first.text === 'default';
  if (!isCase)
    return {
      kind: 'label',
      at: first,
      name: first.text,
      body: parser.peek() === '}' ? undefined : readStatement(parser),
    };
  return { kind: 'case', at, values };
}

function statement(parser: Parser): Statement {
  const [first, word] = [parser.token, parser.peek()];
  if (word === '{') return parser.inScope(() => readBlock(parser));
  if (word === 'case' || word === 'default' || (parser.peek(1) === ':' && parser.isName())) {
    return labelled(parser, parser.advance());
  }
  if (!/^(if|switch|while|do|for|goto|break|continue|return|__asm__)$/.test(word))
    return declarationOrExpression(parser);
  parser.advance();
  switch (word) {
    case 'if':
      return scoped(parser, () => {
        const [test, body] = [bracketed(parser), substatement(parser)];
        return { kind: 'if', at: first, test, body, otherwise: parser.take('else') ? substatement(parser) : undefined };
      });
    case 'switch':
      return scoped(parser, () => ({ kind: 'switch', at: first, test: bracketed(parser), body: substatement(parser) }));
    case 'goto': {
      const label = parser.name();
      parser.expect(';');
      return { kind: 'goto', at: parser.since(first), label };
    }
    case 'break':
    case 'continue':
      parser.expect(';');
      return { kind: word, at: parser.since(first) };
    case 'return': {
      const value = optionalUntil(parser, ';');
      return { kind: 'return', at: parser.since(first), value };
    }
    case '__asm__':
      return readAssembler(parser, first);
    default:
      return loop(parser, first);
  }
}

/** One statement, with the cases before it. They come in a list, as a switch may have hundreds in a row. */
function readStatement(parser: Parser): Statement {
  return parser.nested(() => {
    const statements = [statement(parser)];
    while (statements.at(-1)!.kind === 'case' && parser.peek() !== '}') statements.push(statement(parser));
    return statements.length === 1 && statements[0]!.kind !== 'case'
      ? statements[0]!
      : { kind: 'sequence', at: statements[0]!.at, statements };
  }, 2);
}

/** An `if`, a `switch` and the body of those or of a loop are blocks even without braces. */
function scoped(parser: Parser, read: () => Statement): Statement {
  return parser.inScope(({ variables }) => {
    const body = read();
    return variables.length === 0 ? body : { kind: 'block', at: body.at, statements: [body], variables };
  });
}

function substatement(parser: Parser): Statement {
  return parser.peek() === '{' ? readStatement(parser) : scoped(parser, () => readStatement(parser));
}

/** A block in braces, whose names go into the current scope. */
export function readBlock(parser: Parser): Block {
  const first = parser.token;
  const statements: Statement[] = [];
  parser.expect('{');
  while (!parser.take('}')) statements.push(readStatement(parser));
  return { kind: 'block', at: parser.since(first), statements, variables: parser.scope.variables };
}
