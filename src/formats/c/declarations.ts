import { quote } from '../../syntax/suggest.ts';
import type { Context } from './context.ts';
import { constantValueOf, evaluate, store } from './expressions.ts';
import { refuseConstruct, takesSteps } from './operands.ts';
import { child, children, type Node } from './parse.ts';
import { bind, type Declared, declared, integerType, specifiedType } from './specifiers.ts';
import type { IntegerType } from './types.ts';
import { constantOf, convert, plain, type Value } from './value.ts';

export function arbitrary(context: Context, variable: string): Value {
  const type = context.variables.types.get(variable)!;
  return plain(type, context.variables.choose(type));
}

function hasStorage(declaration: Node, storage: 'static' | 'extern'): boolean {
  return declaration.children.some(({ type, text }) => type === 'storage_class_specifier' && text === storage);
}

function declarators(context: Context, declaration: Node): (Declared & { name: Node; node: Node; value?: Node })[] {
  const base = specifiedType(context, declaration, constantValueOf);
  return children(declaration, 'declarator').map((node) => {
    const { name, ...rest } = declared(base, node);
    if (name === undefined || name.children.length > 0) refuseConstruct(context, node);
    return { ...rest, name, node, value: node.type === 'init_declarator' ? child(node, 'value') : undefined };
  });
}

function initialValue(context: Context, expression: Node, type: IntegerType): bigint {
  const isPure = !takesSteps(context, expression);
  const value = isPure ? constantOf(convert(evaluate(context, expression), type, context.variables.types)) : undefined;
  return value ?? context.refuse(expression, 'A global or static variable must start with a constant.');
}

/** Reads a typedef, or a type that stands alone, as in `enum { A, B };`. Returns whether `node` is one. */
export function declareType(context: Context, node: Node): boolean {
  if (node.type === 'type_definition') {
    for (const { name, type, parameters } of declarators(context, node)) {
      bind(context, name.text, name, { kind: 'type', type: parameters ? { unsupported: 'Function types' } : type });
    }
  } else if (/^(enum|struct|union)_specifier$/.test(node.type)) specifiedType(context, node, constantValueOf);
  else return false;
  return true;
}

/** A local of the entry function has its own name, unless a global has it. Others follow their function's name. */
export function declareVariable(context: Context, name: Node, type: IntegerType, isAutomatic: boolean): string {
  const { stack, variables, file, block } = context;
  const isPlain = stack.length === 1 && file.lookup(name.text)?.kind !== 'variable';
  const wanted = isPlain ? name.text : `${stack.at(-1)!.name}.${name.text}`;
  const variable = variables.of(name, wanted, type);
  if (variable !== wanted || (stack.length === 1 && !isPlain)) {
    const { line } = context.source.span(name.start, name.end);
    context.notes.add(`${quote(variable)} is the ${quote(name.text)} declared on line ${line}.`);
  }
  bind(context, name.text, name, { kind: 'variable', variable, type });
  if (isAutomatic) {
    stack.at(-1)!.locals.add(variable);
    block.locals = { variable, outer: block.locals };
  }
  return variable;
}

/** `repeats` says whether control can come here more than once. If not, a variable is still as arbitrary as it began. */
export function declareLocals(context: Context, declaration: Node, repeats: boolean): void {
  for (const { name, node, type, parameters, value } of declarators(context, declaration)) {
    if (parameters !== undefined) bind(context, name.text, name, { kind: 'function' });
    else if (hasStorage(declaration, 'extern')) {
      context.refuse(node, "An 'extern' variable inside a function is not supported. Declare it outside.");
    } else if (hasStorage(declaration, 'static')) {
      const integer = integerType(context, type, node);
      const variable = declareVariable(context, name, integer, false);
      context.variables.initial.set(variable, value === undefined ? 0n : initialValue(context, value, integer));
    } else {
      const variable = declareVariable(context, name, integerType(context, type, node), true);
      if (value !== undefined) {
        const { reads } = context.track(node, () => store(context, node, variable, value));
        if (reads.has(variable)) context.refuse(node, `${quote(name.text)} is read in its own initialiser.`);
      } else if (repeats) context.assign(node, [[variable, arbitrary(context, variable)]]);
    }
  }
}

/** A global starts at 0 or its initialiser. One that is only declared `extern` starts with any value. */
function declareGlobals(context: Context, declaration: Node, initialised: Set<string>): void {
  const { variables, file } = context;
  for (const { name, node, type, parameters, value } of declarators(context, declaration)) {
    if (parameters !== undefined) {
      bind(context, name.text, name, { kind: 'function' });
      continue;
    }
    const integer = integerType(context, type, node);
    const earlier = file.lookup(name.text);
    const isSame =
      earlier?.kind === 'variable' && earlier.type.bits === integer.bits && earlier.type.signed === integer.signed;
    if (!isSame || (value !== undefined && initialised.has(name.text))) {
      bind(context, name.text, name, {
        kind: 'variable',
        variable: variables.of(name, name.text, integer),
        type: integer,
      });
    }
    if (value !== undefined) {
      variables.initial.set(name.text, initialValue(context, value, integer));
      initialised.add(name.text);
    } else if (!hasStorage(declaration, 'extern') && !initialised.has(name.text)) variables.initial.set(name.text, 0n);
  }
}

function defineFunction(context: Context, node: Node): void {
  const { name, type, parameters } = declarators(context, node)[0]!;
  if (parameters === undefined) context.refuse(name, 'Syntax error: a list of parameters is missing.');
  if (context.functions.has(name.text)) context.refuse(name, `${quote(name.text)} is defined twice.`);
  bind(context, name.text, name, { kind: 'function' });
  const [only] = parameters;
  const isVoid = parameters.length === 1 && only!.text === 'void' && only!.children.length === 1;
  const body = child(node, 'body')!;
  context.functions.set(name.text, { name: name.text, returns: type, parameters: isVoid ? [] : parameters, body });
}

/** Reads the top level of the file. The body of a function is translated where it is called. */
export function declareFile(context: Context, nodes: readonly Node[]): void {
  const initialised = new Set<string>();
  for (const node of nodes) {
    context.visit(node, () => {
      if (node.type === 'function_definition') defineFunction(context, node);
      else if (node.type === 'declaration') declareGlobals(context, node, initialised);
      else if (!declareType(context, node) && !(node.type === 'expression_statement' && node.children.length === 0)) {
        context.refuse(
          node,
          `Outside a function only declarations are supported, and ${quote(node.text)} starts none.`,
        );
      }
    });
  }
}
