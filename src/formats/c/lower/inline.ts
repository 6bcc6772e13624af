import { type Condition, FALSE, isFalse, or, some, TRUE } from '../../../logic/condition.ts';
import { InputError } from '../../../syntax/diagnostic.ts';
import { quote } from '../../../syntax/suggest.ts';
import { NULL } from '../memory/addresses.ts';
import type { Storage } from '../memory/storage.ts';
import type { Activation } from '../memory/targets.ts';
import type { Block, Expression, ExpressionOf, FunctionSymbol } from '../parse/tree.ts';
import { lastOf, type Place, refuse } from '../place.ts';
import { checked } from '../values/ranges.ts';
import { equals } from '../values/value.ts';
import { apply, assign, changeOf, load, together } from './access.ts';
import type { Context, Receiver } from './context.ts';
import { converted, indeterminate, pointerOf } from './conversions.ts';
import { declare } from './declarations.ts';
import type { Effects } from './effects.ts';
import { evaluate, perform } from './expressions.ts';
import { newPoint } from './graph.ts';
import { argumentsOf, madeUp } from './inputs.ts';
import { leaveFunction } from './lifetimes.ts';
import { isPointer, lvalueOf, type Operand } from './operand.ts';
import { Body } from './statements.ts';
import { passRest } from './variadic.ts';

/** Translates a copy of a function. Without `values`, its parameters are inputs. */
export function inline(context: Context, activation: Activation, values?: readonly Operand[], given?: Receiver): void {
  const received = new Set<string>();
  const receiver: Receiver | undefined =
    given &&
    ((value, at) => {
      for (const name of context.track(at, () => given(value, at)).writes) received.add(name);
    });
  const { stack, memory, variables, running: caller } = context;
  const { symbol, call } = activation;
  const { parameters, body } = symbol.definition!;
  if (symbol.problem !== undefined) throw symbol.problem;
  if (body instanceof InputError) throw body;
  if (stack.some((frame) => frame.symbol === symbol)) {
    refuse(call!, `Recursion is not supported, and this calls ${quote(symbol.name)} while it runs. Use a loop.`);
  }
  const { returns } = symbol.type;
  if (receiver !== undefined && returns.kind === 'void')
    refuse(call!, "This has the type 'void', but a value is needed.");
  const after = newPoint();
  const leave = (at: Place, node: Expression | undefined): void => {
    if (receiver !== undefined) {
      const value =
        node === undefined ? madeUp(context, returns, indeterminate, call!) : evaluate(context, node, returns);
      const result = converted(context, value, returns, at);
      const isNull = symbol.returnsNonNull && isPointer(result) ? equals(result.term, NULL) : FALSE;
      const cause = "a null result of a function that is declared 'returns_nonnull'";
      receiver(
        isFalse(isNull) ? result : { ...result, fails: or(result.fails, checked(variables, cause, isNull)) },
        at,
      );
    } else if (node !== undefined && returns.kind === 'pointer') context.drop(at, evaluate(context, node, returns));
    else if (node !== undefined) perform(context, node);
  };
  /** The result waits in a temporary, as the `cleanup` calls come before the caller has it. */
  const leaveAfter = (at: Place, node: Expression | undefined, cleanUp: () => void): void => {
    if (receiver === undefined || node === undefined) {
      if (node !== undefined) leave(at, node);
      cleanUp();
      if (node === undefined) leave(at, node);
      return;
    }
    const waiting = lvalueOf(memory.temporary(body, symbol, symbol.name, 'result', returns));
    assign(context, at, waiting, evaluate(context, node, returns));
    cleanUp();
    receiver(load(context, waiting, at), at);
  };
  const translate = (): void => {
    for (const parameter of parameters) declare(context, parameter);
    if (values !== undefined && parameters.length > 0) {
      const passes = parameters.map((parameter, i) =>
        changeOf(context, lvalueOf(memory.objectOf(parameter, call!)), values[i]!, call!),
      );
      if (symbol.readsArguments) passes.push(...passRest(context, activation, values.slice(parameters.length), call!));
      apply(context, call!, together(passes), caller);
    }
    new Body(context, ({ at, value }, cleanUp) => {
      context.attempt(at, () => (cleanUp ? leaveAfter(at, value, cleanUp) : leave(at, value)));
      context.jump(after);
    }).translate(body);
    leave(lastOf(body.at), undefined);
    context.enter(after);
    if (symbol.neverReturns && call !== undefined) {
      const cause = "a return from a function that is declared 'noreturn'";
      context.fail(lastOf(body.at), TRUE, symbol, [{ cause, when: TRUE }]);
      context.here = newPoint();
    }
    if (values !== undefined) leaveFunction(context, lastOf(body.at));
  };
  const hideLocals = ({ reads, writes, assigns }: Effects): void => {
    for (const names of [reads, writes])
      for (const name of names) if (variables.cells.get(name)!.origin.owner === symbol) names.delete(name);
    assigns.clear();
  };
  stack.push(activation);
  context.enter(newPoint());
  const { writes } = context.track(body.at, translate, hideLocals);
  stack.pop();
  // A `return` assigns its value for the caller.
  const changed = symbol.isPure ? [...writes].find((name) => !received.has(name)) : undefined;
  if (changed !== undefined && call !== undefined)
    refuse(
      call,
      `${quote(symbol.name)} changes ${quote(changed)}, but is declared 'pure' or 'const', so gcc may drop the call.`,
    );
}

/** gcc drops a function's own tests of a parameter that is declared `nonnull`. */
function passesNull(context: Context, symbol: FunctionSymbol, values: readonly Operand[], at: Place): Condition {
  const pointers = (symbol.type.parameters ?? []).flatMap((type, i) => {
    const isDeclared = symbol.nonNull?.some((index) => index === 0 || index === i + 1);
    return isDeclared && type.kind === 'pointer' ? pointerOf(context, values[i]!, type, at) : [];
  });
  const nulls = pointers.filter(({ targets }) => targets.has(NULL)).map(({ term }) => equals(term, NULL));
  return checked(context.variables, "a null pointer for a parameter that is declared 'nonnull'", some(nulls));
}

/** Runs a definition. Arguments past its parameters are evaluated even if it does not read them. */
export function run(
  context: Context,
  call: ExpressionOf<'call'>,
  symbol: FunctionSymbol,
  values: readonly Operand[],
  receiver?: Receiver,
): void {
  const count = symbol.definition!.parameters.length;
  if (values.length < count || (values.length > count && !symbol.type.isVariadic))
    argumentsOf(call, symbol.name, count);
  const unread = symbol.readsArguments ? [] : values.slice(count).map(({ fails }) => fails);
  context.drop(call.at, { fails: some([...unread, passesNull(context, symbol, values, call.at)]) });
  context.visit(call.at, () => inline(context, context.stack.at(-1)!.calling(call, symbol), values, receiver));
}

/** Translates a block inside an expression. No jump may leave it, and no pointer to its variables. */
export function translateInner(context: Context, block: Block, finish: () => void): void {
  const { memory, variables } = context;
  const body = new Body(context);
  const isOwn = ({ origin: { variable } }: Storage): boolean =>
    body.declared.has(variable) || block.variables.some((own) => own === variable);
  const translate = (): void => {
    context.enter(newPoint());
    body.translate(block);
    finish();
  };
  context.track(block.at, translate, ({ reads, writes }) => {
    for (const names of [reads, writes])
      for (const name of names) if (isOwn(variables.cells.get(name)!)) names.delete(name);
  });
  if ([...memory.addresses.taken].some(isOwn))
    refuse(block.at, 'A pointer to a variable that is declared inside an expression is not supported.');
}
