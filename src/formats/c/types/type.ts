import { quote } from '../../../syntax/suggest.ts';
import { type Place, type Problem, refuse } from '../place.ts';
import type { IntegerType, Platform, Qualifiers } from './integer.ts';

export type Type = IntegerType | PointerType | ArrayType | StructType | FunctionType | VoidType | UnsupportedType;

export interface PointerType extends Qualifiers {
  readonly kind: 'pointer';
  readonly to: Type;
  readonly bits: number;
}

export interface ArrayType extends Qualifiers {
  readonly kind: 'array';
  readonly of: Type;
  readonly length?: number;
  /** Why it has no length, if one is written. */
  readonly problem?: Problem;
}

export interface StructType extends Qualifiers {
  readonly kind: 'struct';
  readonly tag?: string;
  readonly isUnion: boolean;
  /** Shared by every mention of the tag, and filled in by its definition. */
  readonly body: { layout?: Layout; problem?: Problem };
}

/** In bytes. */
export interface Layout {
  readonly members: readonly Member[];
  readonly size: number;
  readonly alignment: number;
}

/** A named member, or a struct or union without a name. */
export interface Member {
  readonly name?: string;
  readonly type: Type;
  /** In bits, as is the width. */
  readonly offset: number;
  readonly width: number;
  /** Of a bit-field: the bits of its declared type. */
  readonly unit?: number;
}

export interface FunctionType extends Qualifiers {
  readonly kind: 'function';
  readonly returns: Type;
  /** Absent without a prototype. */
  readonly parameters?: readonly Type[];
  readonly isVariadic?: boolean;
}

interface VoidType extends Qualifiers {
  readonly kind: 'void';
}

/** It can be declared, pointed to and, if it has a size, be part of a struct. Its values are refused. */
export interface UnsupportedType extends Qualifiers {
  readonly kind: 'unsupported';
  readonly problem: Problem;
  readonly size?: number;
}

export const VOID: Type = { kind: 'void' };
export const FLOATING = 'Floating-point numbers are not supported.';

export function unsupported(problem: Problem, size?: number): UnsupportedType {
  return { kind: 'unsupported', problem, size };
}

export function pointerTo(to: Type, { size }: Platform): PointerType {
  return { kind: 'pointer', to, bits: size.bits };
}

/** Adds `const` and `volatile`. Those of an array belong to its elements. */
export function qualified<Given extends Type>(type: Given, { isConst, isVolatile }: Qualifiers): Given {
  if (!isConst && !isVolatile) return type;
  if (type.kind === 'array') return { ...type, of: qualified(type.of, { isConst, isVolatile }) };
  return { ...type, isConst: isConst || type.isConst, isVolatile: isVolatile || type.isVolatile };
}

/** That of a value which is no object. */
export function unqualified(type: Type): Type {
  return type.isConst || type.isVolatile || type.isAtomic
    ? { ...type, isConst: false, isVolatile: false, isAtomic: false }
    : type;
}

/** The type of the value that an object or function of this type gives. */
export function decayed(type: Type, platform: Platform): Type {
  if (type.kind === 'array') return pointerTo(type.of, platform);
  return type.kind === 'function' ? pointerTo(type, platform) : type;
}

/** Why no object can have this type. */
export function problemOf(type: Type): Problem | undefined {
  switch (type.kind) {
    case 'array':
      return type.problem ?? (type.length === undefined ? 'The size of this array is not known.' : problemOf(type.of));
    case 'struct':
      if (type.body.layout !== undefined) return undefined;
      return type.body.problem ?? `The members of ${quote(type.tag ?? '')} are not known here.`;
    case 'unsupported':
      return type.size === undefined ? type.problem : undefined;
    case 'void':
      return "This has the type 'void', but a value is needed.";
    case 'function':
      return 'This is a function, but an object is needed.';
    default:
      return undefined;
  }
}

/** In bytes, of a type without a problem. */
export function bytesIn(type: Type): number {
  if (type.kind === 'integer' || type.kind === 'pointer')
    return type.bits <= 8 ? 1 : 2 ** Math.ceil(Math.log2(type.bits / 8));
  if (type.kind === 'array') return type.length! * bytesIn(type.of);
  return type.kind === 'struct' ? type.body.layout!.size : (type as UnsupportedType).size!;
}

export function sizeOf(type: Type, at: Place): number {
  const problem = problemOf(type);
  return problem === undefined ? bytesIn(type) : refuse(at, problem);
}

/** The indices that lead to a member, through members without a name. */
export function memberPath(type: Type, name: string): number[] | undefined {
  for (const [i, member] of (type.kind === 'struct' ? (type.body.layout?.members ?? []) : []).entries()) {
    const rest = member.name === undefined ? memberPath(member.type, name) : member.name === name ? [] : undefined;
    if (rest !== undefined) return [i, ...rest];
  }
  return undefined;
}

export function membersOf(type: Type): readonly Member[] {
  return (type as StructType).body.layout!.members;
}

export function hasPointers(type: Type): boolean {
  if (type.kind === 'array') return hasPointers(type.of);
  return (
    type.kind === 'pointer' || (type.kind === 'struct' && membersOf(type).some((member) => hasPointers(member.type)))
  );
}

/** As `memberPath`, or the refusal. */
export function pathTo(type: Type, name: string, at: Place): number[] {
  if (type.kind === 'unsupported') refuse(at, type.problem);
  if (type.kind !== 'struct') refuse(at, `This is no struct, so it has no member ${quote(name)}.`);
  sizeOf(type, at);
  return memberPath(type, name) ?? refuse(at, `There is no member ${quote(name)}.`);
}

/**
 * Whether an object of one type may be used as the other: qualifiers and signs aside, and with all pointers alike.
 * Each source file has its own copy of a struct, so these are compared member by member.
 */
export function isAlike(a: Type, b: Type): boolean {
  if (a.kind === 'integer' && b.kind === 'integer') return a.bits === b.bits && a.isBool === b.isBool;
  if (a.kind === 'array' && b.kind === 'array') {
    return (a.length === b.length || a.length === undefined || b.length === undefined) && isAlike(a.of, b.of);
  }
  if (a.kind === 'struct' && b.kind === 'struct') {
    const [first, second] = [a.body.layout, b.body.layout];
    if (a.body === b.body || a.tag !== b.tag || !first || !second) return a.tag === b.tag;
    const isSame = ({ name, type, offset }: Member, i: number): boolean => {
      const other = second.members[i]!;
      return name === other.name && offset === other.offset && isAlike(type, other.type);
    };
    return first.size === second.size && first.members.length === second.members.length && first.members.every(isSame);
  }
  if (a.kind === 'function' && b.kind === 'function') {
    const [first, second] = [a.parameters ?? b.parameters ?? [], b.parameters ?? a.parameters ?? []];
    const isSame = first.length === second.length && first.every((type, i) => isAlike(type, second[i]!));
    return isSame && isAlike(a.returns, b.returns);
  }
  return a.kind === b.kind;
}
