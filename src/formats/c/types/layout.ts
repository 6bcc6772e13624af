// As the System V ABI lays out structs, with gcc's `packed`, `aligned` and `#pragma pack`.

import { INT, type IntegerType, type Platform } from './integer.ts';
import { bytesIn, type Layout, type Member, type Type, unsupported } from './type.ts';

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
  return platform.long.bits === 32 ? Math.min(bytesIn(type), 4) : bytesIn(type);
}

function roundUp(offset: number, multiple: number): number {
  return Math.ceil(offset / multiple) * multiple;
}

function bitFieldType(type: IntegerType, width: number): Type {
  // gcc computes with such a field in its own width.
  if (width > INT.bits && width < type.bits) return unsupported('Bit-fields of 33 to 63 bits are not supported.', 8);
  return { ...type, bits: width };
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
    const straddles = (offset % (8 * natural)) + (width ?? 0) > size && !isPacked && whole.pack === undefined;
    if (width === 0 || (width !== undefined && straddles)) offset = roundUp(offset, 8 * natural);
    if (name !== undefined || width === undefined) {
      const stored = width === undefined ? type : bitFieldType(type as IntegerType, width);
      members.push({ name, type: stored, offset, width: width ?? size });
      alignment = Math.max(alignment, own);
    }
    next = offset + (width ?? size);
    end = Math.max(end, next);
  }
  return { members, size: roundUp(end, 8 * alignment) / 8, alignment };
}
