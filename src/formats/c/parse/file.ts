import { InputError } from '../../../syntax/diagnostic.ts';
import { refuse, tolerate } from '../place.ts';
import { isIdentifier, type Token } from '../preprocess/tokens.ts';
import { decayed, type FunctionType } from '../types/type.ts';
import { declareFunction, type Named, readDeclared, readNamed } from './declarations.ts';
import { type Declarator, readTypeName } from './declarators.ts';
import { readAssignment } from './expressions.ts';
import { type Grammar, Parser } from './parser.ts';
import type { Program } from './program.ts';
import { Scope } from './scope.ts';
import { isAtType, readSpecifiers, type Specifiers } from './specifiers.ts';
import { readBlock } from './statements.ts';
import { readStaticAssertion, readTagged } from './tagged.ts';
import type { Block, Expression, Variable } from './tree.ts';

const GRAMMAR: Grammar = { assignment: readAssignment, typeName: readTypeName, tagged: readTagged, block: readBlock };

/** In the old style, as in `f(a) long a; { … }`, declarations give the parameters their types. */
function typedParameters(parser: Parser, listed: readonly Declarator[]): Declarator[] {
  const typed = new Map<string | undefined, Declarator>();
  while (parser.peek() !== '{') {
    const specifiers = readSpecifiers(parser);
    do {
      const found = readNamed(parser, specifiers);
      typed.set(found.name.text, { ...found, type: decayed(found.type, parser.program.platform) });
    } while (parser.take(','));
    parser.expect(';');
  }
  return listed.map((parameter) => typed.get(parameter.name?.text) ?? parameter);
}

function defineFunction(parser: Parser, specifiers: Specifiers, declarator: Named): void {
  const { name } = declarator;
  const owner = declareFunction(parser, specifiers, declarator);
  const parameters = typedParameters(parser, declarator.parameters!).map(
    ({ name: own, at, type, attributes: { problem } }): Variable => {
      return {
        kind: 'variable',
        name: own?.text ?? 'unnamed',
        at: own ?? at,
        type,
        isStatic: false,
        owner,
        isDefined: true,
        problem,
      };
    },
  );
  const start = parser.position;
  const readBody = (scope: Scope): Block => {
    for (const parameter of parameters) scope.bindings.set(parameter.name, parameter);
    scope.variables.push(...parameters);
    return readBlock(parser);
  };
  parser.owner = owner;
  // What is wrong in a body counts only if the function is called.
  const body = tolerate(() => parser.inScope(readBody));
  parser.owner = undefined;
  parser.position = start;
  parser.skip();
  const { words } = specifiers;
  parser.linkage.functions.push({
    symbol: owner,
    type: { ...(declarator.type as FunctionType), parameters: parameters.map(({ type }) => type) },
    at: name,
    parameters,
    body,
    isInline: words.has('inline'),
    isExternInline: declarator.attributes.isGnuInline && words.has('extern'),
  });
}

function readExternal(parser: Parser): void {
  while (parser.take('__extension__'));
  if (parser.take(';') || readStaticAssertion(parser)) return;
  if (parser.peek() === '__asm__') refuse(parser.token, "'asm' is not supported.");
  const specifiers = readSpecifiers(parser);
  if (parser.take(';')) return;
  const declarator = readNamed(parser, specifiers);
  const isOldStyle = declarator.type.kind === 'function' && !declarator.type.parameters && isAtType(parser);
  const isDefinition = declarator.parameters !== undefined && (parser.peek() === '{' || isOldStyle);
  if (isDefinition) defineFunction(parser, specifiers, declarator);
  else readDeclared(parser, specifiers, declarator);
}

/** Passes the declaration that starts here. */
function skipExternal(parser: Parser): void {
  while (!parser.isAtEnd && !parser.take(';')) {
    const isBody = parser.peek() === '{' && parser.previous.text === ')';
    parser.skip();
    if (isBody) return;
  }
}

/** Adds a source file to the program, and what is wrong outside its functions to `refusals`. */
export function parseFile(tokens: readonly Token[], program: Program, refusals: InputError[]): Scope {
  const parser = new Parser(tokens, program, new Scope(program.standard), GRAMMAR);
  for (const token of tokens)
    if (!program.identifiers.has(token.text) && isIdentifier(token)) program.identifiers.add(token.text);
  while (!parser.isAtEnd) {
    const start = parser.position;
    const refusal = tolerate(() => readExternal(parser));
    if (refusal instanceof InputError) {
      refusals.push(refusal);
      parser.position = start;
      skipExternal(parser);
    }
  }
  refusals.push(...parser.linkage.link(program));
  for (const [node, isCalled] of parser.unresolved) {
    node.binding = parser.file.lookup(node.text) ?? (isCalled ? program.implicit(node.text) : undefined);
  }
  return parser.file;
}

/** Reads tokens that should be one expression at the end of a file. */
export function parseExpression(tokens: readonly Token[], program: Program, file: Scope): Expression {
  const parser = new Parser(tokens, program, new Scope(file), GRAMMAR);
  const node = readAssignment(parser);
  return parser.isAtEnd ? node : parser.fail();
}
