import { InputError } from '../../../syntax/diagnostic.ts';
import { nearest, quote } from '../../../syntax/suggest.ts';
import { refuse, spanOf } from '../place.ts';
import { BOOL, commonType, type Platform, promoted } from '../types/integer.ts';
import {
  type ArrayType,
  decayed,
  memberPath,
  membersOf,
  pointerTo,
  qualified,
  type Type,
  unqualified,
  unsupported,
  VOID,
} from '../types/type.ts';
import type { Expression, ExpressionOf } from './tree.ts';

function undeclared({ text, at, written = at, visible }: ExpressionOf<'name'>): InputError {
  const near = nearest(text, visible?.() ?? []);
  const message = `${quote(text)} is not declared.${near ? ` The nearest name is ${quote(near)}.` : ''}`;
  return new InputError(message, spanOf(written));
}

export function refuseUndeclared(node: ExpressionOf<'name'>): never {
  const isType = node.binding?.kind === 'type';
  return refuse(node.at, isType ? `${quote(node.text)} is a type, but a value is needed.` : undeclared(node));
}

const MISMATCH = unsupported('The operands of this have types that do not go together.');

function arithmetic(left: Type, right: Type, platform: Platform): Type {
  if (left.kind === 'integer' && right.kind === 'integer') return commonType(left, right, platform);
  return [left, right].find(({ kind }) => kind === 'unsupported') ?? MISMATCH;
}

function binaryType(operator: string, left: Type, right: Type, platform: Platform): Type {
  if (/^([<>]=?|[=!]=|&&|\|\|)$/.test(operator)) return platform.int;
  if (left.kind === 'pointer') return right.kind === 'pointer' ? platform.ptrdiff : left;
  if (right.kind === 'pointer') return right;
  return arithmetic(left, operator === '<<' || operator === '>>' ? platform.int : right, platform);
}

function isNullLiteral(node: Expression): boolean {
  return node.kind === 'cast' ? isNullLiteral(node.operand) : node.kind === 'constant' && node.value === 0n;
}

function conditionalType({ arms }: ExpressionOf<'conditional'>, platform: Platform): Type {
  const [then, otherwise] = [valueType(arms[0], platform), valueType(arms[1], platform)];
  if (then.kind === 'void' || otherwise.kind === 'void') return VOID;
  if (then.kind === 'pointer' && otherwise.kind === 'pointer') {
    if (then.to.kind === 'void' && isNullLiteral(arms[0])) return otherwise;
    const to = otherwise.to.kind === 'void' && !isNullLiteral(arms[1]) ? otherwise.to : then.to;
    return { ...then, to: qualified(qualified(to, then.to), otherwise.to) };
  }
  return (
    [then, otherwise].find(({ kind }) => kind === 'pointer' || kind === 'struct') ??
    arithmetic(then, otherwise, platform)
  );
}

function pointee(type: Type): Type {
  return type.kind === 'pointer' ? type.to : type.kind === 'unsupported' ? unsupported(type.problem) : MISMATCH;
}

function computed(node: Expression, platform: Platform): Type {
  const value = (operand: Expression): Type => valueType(operand, platform);
  switch (node.kind) {
    case 'constant':
    case 'cast':
      return unqualified(node.type);
    case 'name':
      return node.binding?.type ?? unsupported(undeclared(node));
    case 'literal':
      return node.isString ? { ...(node.variable.type as ArrayType), of: platform.char } : node.variable.type;
    case 'unary': {
      const type = node.operator === '!' ? platform.int : value(node.operand);
      return type.kind === 'integer' ? promoted(type, platform) : arithmetic(type, platform.int, platform);
    }
    case 'address':
      return pointerTo(typeOf(node.operand, platform), platform);
    case 'dereference':
      return pointee(value(node.operand));
    case 'update':
      return value(node.operand);
    case 'member': {
      const whole = typeOf(node.operand, platform);
      const path = memberPath(whole, node.name);
      if (path === undefined)
        return unsupported(whole.kind === 'unsupported' ? whole.problem : `There is no member ${quote(node.name)}.`);
      return path.reduce((type, i) => qualified(membersOf(type)[i]!.type, type), whole);
    }
    case 'index':
      return pointee(value(value(node.right).kind === 'pointer' ? node.right : node.left));
    case 'comma':
      return value(node.right);
    case 'binary':
      return binaryType(node.operator, value(node.left), value(node.right), platform);
    case 'assignment':
      return value(node.left);
    case 'conditional':
      return conditionalType(node, platform);
    case 'call': {
      const callee = pointee(value(node.callee));
      return callee.kind === 'function' ? unqualified(callee.returns) : callee;
    }
    case 'atomic':
      if (node.gives === 'nothing' || node.gives === 'truth') return node.gives === 'truth' ? BOOL : VOID;
      return pointee(value(node.operands[0]!));
    case 'statements':
      return node.value === undefined ? VOID : value(node.value);
    case 'measure':
      return platform.size;
    case 'unsupported':
      return node.type ?? unsupported(node.problem);
  }
}

const types = new WeakMap<Expression, Type>();

/** The type of an expression that is not evaluated. If it has none, an unsupported type says why. */
export function typeOf(node: Expression, platform: Platform): Type {
  const type = types.get(node) ?? computed(node, platform);
  // A function may be called before it is declared.
  if (type.kind !== 'unsupported' || typeof type.problem === 'string') types.set(node, type);
  return type;
}

export function valueType(node: Expression, platform: Platform): Type {
  return unqualified(decayed(typeOf(node, platform), platform));
}
