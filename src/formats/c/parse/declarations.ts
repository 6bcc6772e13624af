import { InputError } from '../../../syntax/diagnostic.ts';
import { quote } from '../../../syntax/suggest.ts';
import { type Place, refuse, spanOf } from '../place.ts';
import type { Token } from '../preprocess/tokens.ts';
import { type FunctionType, qualified } from '../types/type.ts';
import { readAttributes } from './attributes.ts';
import { type Declarator, namedType, readDeclarator } from './declarators.ts';
import { readInitialiser } from './initialisers.ts';
import type { Parser } from './parser.ts';
import { type Linked, redeclare } from './program.ts';
import type { Specifiers } from './specifiers.ts';
import type { FunctionSymbol, Variable } from './tree.ts';
import { valueType } from './typing.ts';

export type Named = Declarator & { readonly name: Token };

export function readNamed(parser: Parser, specifiers: Specifiers): Named {
  const declarator = readDeclarator(parser, specifiers);
  const { name, attributes } = declarator;
  if (name === undefined) parser.fail();
  const label = parser.token;
  if (parser.take('__asm__')) {
    parser.skip();
    attributes.problem ??= new InputError(
      `${quote(name.text)} has an assembler name, which is not supported.`,
      spanOf(label),
    );
    readAttributes(parser, attributes);
  }
  return { ...declarator, name };
}

/** Binds a name to what it already means in this file or, unless it is `static`, in the program, or else to `fresh`. */
function link<Kind extends Linked>(parser: Parser, name: Token, isStatic: boolean, fresh: Kind): Kind {
  const { externals } = parser.program;
  const own = parser.file.bindings.get(name.text);
  const found =
    own?.kind === 'variable' || own?.kind === 'function' ? own : isStatic ? undefined : externals.get(name.text);
  if (found !== undefined && found.kind !== fresh.kind)
    refuse(name, `${quote(name.text)} is already declared as a ${found.kind}.`);
  if (found === undefined && !isStatic) externals.set(name.text, fresh);
  if (found === undefined && fresh.kind === 'variable') parser.program.globals.push(fresh);
  parser.bind(name.text, name, found ?? fresh);
  return (found as Kind | undefined) ?? fresh;
}

export function declareFunction(
  parser: Parser,
  { words }: Specifiers,
  { name, type, attributes }: Named,
): FunctionSymbol {
  const fresh: FunctionSymbol = { kind: 'function', name: name.text, type: type as FunctionType };
  const symbol = link(parser, name, words.has('static'), fresh);
  if (symbol.definition === undefined && (fresh.type.parameters || !symbol.type.parameters)) symbol.type = fresh.type;
  symbol.isImplicit = false;
  if (attributes.isWeak) parser.linkage.weak.add(symbol);
  if (parser.owner === undefined && (words.has('extern') || !words.has('inline'))) parser.linkage.exported.add(symbol);
  if (attributes.nonNull) symbol.nonNull = [...(symbol.nonNull ?? []), ...attributes.nonNull];
  symbol.returnsNonNull ||= attributes.returnsNonNull;
  symbol.isPure ||= attributes.isPure;
  symbol.neverReturns ||= attributes.neverReturns || words.has('_Noreturn');
  symbol.isInterrupt ||= attributes.isInterrupt;
  symbol.problem ??= attributes.problem;
  return symbol;
}

function declareGlobal(parser: Parser, words: ReadonlySet<string>, { name, type, attributes }: Named): void {
  const fresh: Variable = { kind: 'variable', name: name.text, at: name, type, isStatic: true, isDefined: false };
  const variable = link(parser, name, words.has('static'), fresh);
  redeclare(variable, type, name);
  variable.problem ??= attributes.problem;
  if (attributes.isWeak) parser.linkage.weak.add(variable);
  const hasValue = parser.take('=');
  if (!hasValue && words.has('extern')) return;
  const isReplacing = variable.isDefined && (variable.isWeak || attributes.isWeak);
  parser.linkage.define(variable);
  if (hasValue && variable.initialiser !== undefined) refuse(name, `${quote(name.text)} is defined twice.`);
  // Its initialiser gives an array its length, whatever that of the other definition is.
  if (isReplacing && hasValue && type.kind === 'array') variable.type = type;
  Object.assign(variable, { isDefined: true, at: name });
  if (hasValue) readInitialiser(parser, variable);
}

function declareLocal(parser: Parser, words: ReadonlySet<string>, { name, type, attributes }: Named): Variable {
  const [{ owner }, { problem }, isStatic] = [parser, attributes, words.has('static')];
  const variable: Variable = {
    kind: 'variable',
    name: name.text,
    at: name,
    type,
    isStatic,
    owner,
    isDefined: true,
    problem,
  };
  if (words.has('__auto_type')) {
    parser.expect('=');
    const value = parser.grammar.assignment(parser);
    variable.type = qualified(valueType(value, parser.program.platform), type);
    variable.initialiser = { value, parts: new Map() };
  }
  parser.bind(name.text, name, variable);
  if (!isStatic) parser.scope.variables.push(variable);
  if (!isStatic && attributes.cleanup !== undefined) {
    const operand = parser.node(name, { kind: 'name', text: name.text, binding: variable });
    const operands = [parser.node(name, { kind: 'address', operand })];
    variable.cleanup = parser.node(name, { kind: 'call', callee: attributes.cleanup, operands });
  }
  if (parser.take('=')) readInitialiser(parser, variable);
  return variable;
}

/** Reads the rest of a declaration, whose first declarator has been read, and returns the local variables in it. */
export function readDeclared(
  parser: Parser,
  specifiers: Specifiers,
  first: Named,
): { at: Place; variable: Variable }[] {
  const { words } = specifiers;
  const locals: { at: Place; variable: Variable }[] = [];
  for (let declarator = first; ; declarator = readNamed(parser, specifiers)) {
    const { name, type } = declarator;
    if (words.has('typedef')) {
      parser.bind(name.text, name, { kind: 'type', type: namedType(declarator) });
    } else if (type.kind === 'function') declareFunction(parser, specifiers, declarator);
    else if (parser.owner === undefined || words.has('extern')) declareGlobal(parser, words, declarator);
    else {
      const variable = declareLocal(parser, words, declarator);
      locals.push({ at: parser.since(declarator.at), variable });
    }
    if (!parser.take(',')) break;
  }
  parser.expect(';');
  return locals;
}
