import { TRUE } from '../../logic/condition.ts';
import { quote } from '../../syntax/suggest.ts';
import type { Builtin } from './builtins.ts';
import type { Context, Receiver } from './context.ts';
import { declareVariable } from './declarations.ts';
import type { Effects } from './effects.ts';
import { branch, constantValueOf, evaluate, evaluateAll, perform } from './expressions.ts';
import { newPoint } from './graph.ts';
import { argumentsOf, builtinOf, calleeOf, refuseConstruct, unwrap } from './operands.ts';
import { child, type Node } from './parse.ts';
import type { FunctionDefinition } from './scope.ts';
import { bind, declared, integerType, specifiedType } from './specifiers.ts';
import { Body } from './statements.ts';
import { convert, plain, type Value } from './value.ts';

function callBuiltin(context: Context, call: Node, { kind }: Builtin): void {
  const { exits } = context;
  if (kind === 'assert' || kind === 'assume') {
    const next = newPoint();
    branch(context, argumentsOf(context, call, 1)[0]!, next, kind === 'assert' ? exits.error : exits.discarded);
    context.here = next;
  } else {
    const operands = argumentsOf(context, call).filter((operand) => !/string/.test(unwrap(operand).type));
    for (const value of evaluateAll(context, call, operands)) context.drop(call, value);
  }
  if (kind === 'assume' || kind === 'exit') context.effects.marks = true;
  if (kind === 'exit') context.jump(exits.end);
  if (kind === 'error') {
    context.edge(call, TRUE, exits.error);
    context.here = newPoint();
  }
}

/** The variable of each parameter. Only the entry function may have ones that are no integers, and not use them. */
function declareParameters(context: Context, parameters: readonly Node[]): (string | undefined)[] {
  return parameters.map((parameter) => {
    if (parameter.type === 'variadic_parameter') refuseConstruct(context, parameter);
    if (parameter.type !== 'parameter_declaration')
      context.refuse(parameter, 'Give each parameter its type in the list.');
    const found = declared(specifiedType(context, parameter, constantValueOf), child(parameter, 'declarator'));
    const name = found.name ?? context.refuse(parameter, 'This parameter needs a name.');
    const type = found.parameters === undefined ? found.type : { unsupported: 'Function pointers' };
    if (context.stack.length > 1 || type === 'void' || !('unsupported' in type)) {
      return declareVariable(context, name, integerType(context, type, parameter), true);
    }
    bind(context, name.text, name, { kind: 'unusable', unsupported: type.unsupported });
    return undefined;
  });
}

/** Translates a copy of a function. Without `passed`, its parameters are inputs. */
export function inline(
  context: Context,
  { name, returns, parameters, body }: FunctionDefinition,
  passed?: { readonly call: Node; readonly values: readonly Value[]; readonly receiver?: Receiver },
): void {
  const { variables, stack } = context;
  const after = newPoint();
  const receiver = passed?.receiver;
  const type = receiver && integerType(context, returns, passed!.call);
  const leave = (at: Node, expression: Node | undefined): void => {
    if (type !== undefined) {
      const value = expression === undefined ? plain(type, variables.choose(type)) : evaluate(context, expression);
      receiver!(convert(value, type, variables.types), at);
    } else if (expression !== undefined) perform(context, expression);
    context.jump(after);
  };
  const locals = new Set<string>();
  const hideLocals = ({ reads, writes, assigns }: Effects): void => {
    for (const local of locals) for (const names of [reads, writes]) names.delete(local);
    assigns.clear();
  };
  const translate = (): void => {
    const names = declareParameters(context, parameters);
    if (passed?.values.length)
      context.assign(
        passed.call,
        passed.values.map((value, i) => [names[i]!, value]),
      );
    new Body(context, (statement) => leave(statement, statement.children[0])).translate(body);
    leave({ ...body, start: body.end - 1 }, undefined);
  };
  stack.push({ name, locals });
  context.enter(newPoint());
  context.track(body, () => context.inBlock(translate, context.file), hideLocals);
  stack.pop();
  context.here = after;
}

export function translateCall(context: Context, call: Node, receiver?: Receiver): void {
  const name = calleeOf(context, call);
  const builtin = builtinOf(context, call);
  if (builtin !== undefined) {
    if (receiver !== undefined) context.refuse(call, `Using the result of ${quote(name)} is not supported.`);
    callBuiltin(context, call, builtin);
    return;
  }
  const advice = 'Define it in this file, or use __VERIFIER_nondet_int() for an unknown integer.';
  const definition =
    context.functions.get(name) ??
    context.refuse(call, `The function ${quote(name)} is not supported, as it has no body here. ${advice}`);
  if (context.stack.some((frame) => frame.name === name)) {
    context.refuse(call, `Recursion is not supported, and this calls ${quote(name)} while it runs. Use a loop.`);
  }
  const values = evaluateAll(context, call, argumentsOf(context, call, definition.parameters.length));
  context.visit(call, () => inline(context, definition, { call, values, receiver }));
}
