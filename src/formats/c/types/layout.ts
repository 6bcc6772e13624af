// As the target's ABI lays out structs, with gcc's `packed`, `aligned` and `#pragma pack`.

import type { IntegerType, Platform } from './integer.ts';
import { bytesIn, type Layout, type Member, problemOf, type Type, unsupported } from './type.ts';

export interface Packing {
  readonly isPacked?: boolean;
  /** The least alignment that is asked for, in bytes. */
  readonly aligned?: number;
}

export interface Field extends Packing {
  readonly name?: string;
  readonly type: Type;
  /** Present for a bit-field. */
  readonly width?: number;
}

export function alignmentOf(type: Type, platform: Platform): number {
  if (type.alignment !== undefined) return type.alignment;
  if (type.kind === 'array') return alignmentOf(type.of, platform);
  if (type.kind === 'struct') return type.body.layout!.alignment;
  return Math.min(bytesIn(type), platform.scalarAlignment);
}

/** `_Atomic` aligns what one instruction could access to its size. */
export function atomicOf(type: Type, platform: Platform): Type {
  if (problemOf(type) !== undefined) return { ...type, isAtomic: true };
  const size = bytesIn(type);
  const least = (size & (size - 1)) === 0 && size <= 16 ? Math.min(size, platform.greatestAlignment) : 1;
  return { ...type, isAtomic: true, alignment: Math.max(least, alignmentOf(type, platform)) };
}

/** gcc's `__alignof__`. On 32-bit x86, a scalar of 8 bytes has less than that inside a struct. */
export function preferredAlignmentOf(type: Type, platform: Platform): number {
  if (type.alignment !== undefined || type.kind === 'struct') return alignmentOf(type, platform);
  return type.kind === 'array'
    ? preferredAlignmentOf(type.of, platform)
    : Math.min(bytesIn(type), platform.greatestAlignment);
}

function roundUp(offset: number, multiple: number): number {
  return Math.ceil(offset / multiple) * multiple;
}

function bitFieldType(type: IntegerType, width: number, { int }: Platform): Type {
  // gcc computes with such a field in its own width.
  if (width > int.bits && width < type.bits)
    return unsupported(`Bit-fields of ${int.bits + 1} to ${type.bits - 1} bits are not supported.`, bytesIn(type));
  return { ...type, bits: width };
}

/** On 32-bit x86, gcc aligns what it can hold as one 64-bit integer like such an integer, even if a member is atomic. */
function isLikeScalar(size: number, fields: readonly Field[], platform: Platform): boolean {
  const isAtomic = (type: Type): boolean => (type.kind === 'array' ? isAtomic(type.of) : type.isAtomic === true);
  const isPlain = ({ type, aligned }: Field): boolean =>
    aligned === undefined &&
    [1, 2, 4, 8].includes(bytesIn(type)) &&
    (isAtomic(type) || alignmentOf(type, platform) <= platform.scalarAlignment);
  return size === 8 && fields.every(isPlain);
}

/** `pack` is the greatest alignment that `#pragma pack` allows. */
export function layOut(
  fields: readonly Field[],
  whole: Packing & { readonly isUnion: boolean; readonly pack?: number },
  platform: Platform,
): Layout {
  const members: Member[] = [];
  let [next, end, alignment] = [0, 0, whole.aligned ?? 1];
  for (const { name, type, width, aligned, isPacked = whole.isPacked } of fields) {
    const [natural, size] = [alignmentOf(type, platform), 8 * bytesIn(type)];
    const usual = isPacked && (width === undefined || whole.pack === undefined) ? 1 : natural;
    const own = Math.min(Math.max(usual, aligned ?? 1), whole.pack ?? Number.POSITIVE_INFINITY);
    let offset = whole.isUnion ? 0 : next;
    if (width === undefined) offset = roundUp(offset, 8 * own);
    else if (aligned !== undefined) offset = roundUp(offset, 8 * Math.min(aligned, own));
    const isDense = isPacked || whole.pack !== undefined || platform.bitFields === 'dense';
    const straddles = (offset % (8 * natural)) + (width ?? 0) > size && !isDense;
    if (width === 0 || (width !== undefined && straddles)) offset = roundUp(offset, 8 * natural);
    if (name !== undefined || width === undefined) {
      const stored = width === undefined ? type : bitFieldType(type as IntegerType, width, platform);
      members.push({ name, type: stored, offset, width: width ?? size, ...(width !== undefined && { unit: size }) });
      alignment = Math.max(alignment, own);
    } else if (platform.bitFields === 'aapcs') alignment = Math.max(alignment, width === 0 ? natural : own);
    next = offset + (width ?? size);
    end = Math.max(end, next);
  }
  const size = roundUp(end, 8 * alignment) / 8;
  const isCapped = whole.aligned === undefined && isLikeScalar(size, fields, platform);
  return { members, size, alignment: isCapped ? Math.min(alignment, platform.scalarAlignment) : alignment };
}
