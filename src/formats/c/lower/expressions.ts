import { type Condition, FALSE, not, TRUE } from '../../../logic/condition.ts';
import { fetch, inSequence } from '../interrupts/reads.ts';
import { folded, measured, withinDigits } from '../parse/constant.ts';
import type { Expression, ExpressionOf } from '../parse/tree.ts';
import { typeOf } from '../parse/typing.ts';
import { refuse } from '../place.ts';
import { commonType } from '../types/integer.ts';
import { type Type, VOID } from '../types/type.ts';
import { ternary, unary } from '../values/operators.ts';
import { indicator, isNonZero, literal, type Value, weightOf } from '../values/value.ts';
import { assign, load } from './access.ts';
import { assignment, temporary, update } from './assignments.ts';
import { atomicValue } from './atomics.ts';
import type { Surroundings } from './branches.ts';
import { namedBy } from './callees.ts';
import type { Context } from './context.ts';
import { converted, integerOf, refuseType, truthOf } from './conversions.ts';
import { newPoint, type Point } from './graph.ts';
import { pureCall } from './inputs.ts';
import { address, locate } from './lvalues.ts';
import { isInteger, isPointer, type Lvalue, lvalueOf, type Operand } from './operand.ts';
import { eitherPointer, operate } from './operations.ts';
import { unsequenced } from './order.ts';
import { firstElement } from './pointers.ts';
import { evaluatedIf } from './record.ts';

function isLogical(node: Expression): node is ExpressionOf<'binary'> & { operator: '&&' | '||' } {
  return node.kind === 'binary' && (node.operator === '&&' || node.operator === '||');
}

function takesSteps(context: Context, node: Expression): boolean {
  return context.setting.callees.takesSteps(node);
}

/**
 * Adds the steps for the side effects of an expression, and returns what is left of it.
 * That value reads the state after those steps, and exactly one later step may use it.
 */
export function evaluate(context: Context, node: Expression, wanted?: Type): Operand {
  return context.visit(node.at, () => {
    const value = translate(context, node, wanted);
    if (!isInteger(value)) return value;
    context.spend(weightOf(value) >> 5, node.at);
    return withinDigits(value, node);
  });
}

function translate(context: Context, node: Expression, wanted: Type | undefined): Operand {
  const { at } = node;
  switch (node.kind) {
    case 'constant':
      return literal(node.type, node.value);
    case 'measure':
      return measured(node, context.platform);
    case 'unary': {
      const given = evaluate(context, node.operand);
      const operand = node.operator === '!' ? truthOf(context, given, at) : integerOf(given, at);
      return unary(node.operator, operand, context.variables, at);
    }
    case 'binary':
      return binaryValue(context, node);
    case 'conditional':
      return conditionalValue(context, node);
    case 'cast': {
      if (node.type.kind === 'void') refuseType(VOID, at);
      const value = converted(context, evaluate(context, node.operand, node.type), node.type, at);
      return isPointer(value) ? { ...value, isCast: true } : value;
    }
    case 'address':
      return address(context, node.operand, at);
    case 'comma':
      perform(context, node.left);
      return evaluate(context, node.right);
    case 'assignment':
      return load(context, assignment(context, node, true), at);
    case 'update':
      return update(context, node, true)!;
    case 'call':
      return callValue(context, node, wanted);
    case 'atomic':
      return atomicValue(context, node, wanted?.kind !== 'void');
    case 'statements': {
      const last = node.value ?? refuseType(VOID, at);
      let value: Operand | undefined;
      context.setting.statements(context, node.block, () => {
        value = evaluate(context, last);
      });
      return value!;
    }
    case 'unsupported':
      return refuse(at, node.problem);
    default: {
      if (node.kind === 'name' && node.binding?.kind === 'constant') return folded(node, context.platform)!;
      const isFunction =
        node.kind === 'name' ? namedBy(node) !== undefined : typeOf(node, context.platform).kind === 'function';
      if (isFunction) return address(context, node, at);
      const lvalue = locate(context, node);
      return lvalue.type.kind === 'array' ? firstElement(context, lvalue, at) : fetch(context, lvalue, at);
    }
  }
}

/** Stores the value that each of several paths has computed, and joins the paths. */
function join(context: Context, node: Expression, paths: readonly (readonly [end: Point, value: Operand])[]): Operand {
  const values = paths.map(([, value]) => value);
  const type = values.every(isInteger)
    ? values.map((value) => value.type).reduce((a, b) => commonType(a, b, context.platform))
    : typeOf(node, context.platform);
  converted(context, values[0]!, type, node.at);
  const result = lvalueOf(temporary(context, node, type));
  const after = newPoint();
  for (const [end, value] of paths) {
    context.here = end;
    assign(context, node.at, result, value);
    context.enter(after);
  }
  return load(context, result, node.at);
}

function binaryValue(context: Context, node: ExpressionOf<'binary'>): Operand {
  if (isLogical(node) && takesSteps(context, node)) {
    const [then, otherwise] = [newPoint(), newPoint()];
    branch(context, node, then, otherwise);
    return join(context, node, [
      [then, indicator(TRUE, FALSE, context.platform.int)],
      [otherwise, indicator(FALSE, FALSE, context.platform.int)],
    ]);
  }
  const shortCircuit = (): Operand[] => {
    const goesOn = (first: Operand): Condition => {
      const holds = isNonZero(truthOf(context, first, node.at));
      return node.operator === '&&' ? holds : not(holds);
    };
    return inSequence(
      context,
      () => evaluate(context, node.left),
      (first) =>
        evaluatedIf(
          context,
          () => goesOn(first),
          () => evaluate(context, node.right),
        ),
    );
  };
  const [left, right] = isLogical(node)
    ? shortCircuit()
    : unsequenced(context, node.at, [node.left, node.right], (operand) => evaluate(context, operand));
  return operate(context, node.operator, left!, right!, node.at);
}

/** Tests the condition of `?:`, then translates each arm on its own path. */
function eachArm<Result>(
  context: Context,
  node: ExpressionOf<'conditional'>,
  translateArm: (arm: Expression) => Result,
): [Point, Result][] {
  const starts = [newPoint(), newPoint()] as const;
  branch(context, node.test, ...starts, { within: node.at });
  return node.arms.map((arm, i) => {
    context.here = starts[i]!;
    const result = translateArm(arm);
    return [context.here, result];
  });
}

function conditionalValue(context: Context, node: ExpressionOf<'conditional'>): Operand {
  const { at } = node;
  if (takesSteps(context, node))
    return join(
      context,
      node,
      eachArm(context, node, (arm) => evaluate(context, arm)),
    );
  const armsAfter = (test: Value): Operand[] => {
    const takes = (arm: number): Condition => (arm === 0 ? isNonZero(test) : not(isNonZero(test)));
    return node.arms.map((arm, i) =>
      evaluatedIf(
        context,
        () => takes(i),
        () => evaluate(context, arm),
      ),
    );
  };
  const [test, arms] = inSequence(context, () => truthOf(context, evaluate(context, node.test), at), armsAfter);
  const type = arms.every(isInteger) ? undefined : typeOf(node, context.platform);
  if (type?.kind === 'pointer') return eitherPointer(context, test, arms, type, at);
  return ternary(test, integerOf(arms[0]!, at), integerOf(arms[1]!, at), context.variables);
}

function callValue(context: Context, node: ExpressionOf<'call'>, wanted: Type | undefined): Operand {
  const builtin = context.setting.callees.pureMeaning(node);
  if (builtin !== undefined) return pureCall(context, node, builtin, wanted);
  const [owner, name] = [context.running, (namedBy(node.callee) ?? context.running).name];
  let result: Lvalue | undefined;
  const waiting = (type: Type): Lvalue => lvalueOf(context.memory.temporary(node, owner, name, 'result', type));
  context.setting.call(context, node, (value, at) => {
    result = waiting(value.type);
    assign(context, at, result, value);
  });
  return load(context, result!, node.at);
}

/** Tests a condition, in one step if it has no side effects, and continues at one of two points. */
export function branch(
  context: Context,
  node: Expression,
  then: Point,
  otherwise: Point,
  around: Surroundings = { within: node.at },
): void {
  const inside = { ...around, within: node.at };
  context.visit(node.at, () => {
    const isSplit = takesSteps(context, node);
    if (isSplit && isLogical(node)) {
      const second = newPoint();
      const isAnd = node.operator === '&&';
      branch(context, node.left, isAnd ? second : then, isAnd ? otherwise : second, inside);
      context.here = second;
      branch(context, node.right, then, otherwise, inside);
    } else if (isSplit && node.kind === 'unary' && node.operator === '!')
      branch(context, node.operand, otherwise, then, { ...inside, isNegated: !around.isNegated });
    else context.test(node.at, around, truthOf(context, evaluate(context, node), node.at), then, otherwise);
  });
}

/** Evaluates an expression for its side effects alone. */
export function perform(context: Context, node: Expression): void {
  context.visit(node.at, () => {
    if (node.kind === 'cast' && node.type.kind === 'void') perform(context, node.operand);
    // As in `(void) argv;`, which only says that a variable is not used.
    else if (node.kind === 'name' && node.binding?.kind === 'variable') return;
    else if (!takesSteps(context, node)) context.drop(node.at, evaluate(context, node, VOID));
    else if (node.kind === 'statements')
      context.setting.statements(context, node.block, () => node.value && perform(context, node.value));
    else if (node.kind === 'update') update(context, node, false);
    else if (node.kind === 'assignment') assignment(context, node, false);
    else if (node.kind === 'comma') for (const part of [node.left, node.right]) perform(context, part);
    else if (node.kind === 'call' && context.setting.callees.pureMeaning(node) === undefined)
      context.setting.call(context, node);
    else if (node.kind === 'conditional') {
      const ends = eachArm(context, node, (arm) => perform(context, arm));
      ends[0]![0].jump = context.here;
    } else if (isLogical(node)) {
      const after = newPoint();
      branch(context, node, after, after);
      context.here = after;
    } else context.drop(node.at, evaluate(context, node, VOID));
  });
}
