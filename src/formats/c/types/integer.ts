import type { Target } from '../../targets.ts';

export interface Qualifiers {
  readonly isConst?: boolean;
  readonly isVolatile?: boolean;
  readonly isAtomic?: boolean;
  /** In bytes, where a typedef asks for its own. */
  readonly alignment?: number;
}

/** The type of a bit-field has the field's width. */
export interface IntegerType extends Qualifiers {
  readonly kind: 'integer';
  readonly bits: number;
  readonly signed: boolean;
  readonly isBool?: boolean;
  /** The constants of an enum. */
  readonly names?: ReadonlyMap<bigint, string>;
}

export interface Range {
  readonly low: bigint;
  readonly high: bigint;
}

export function integer(bits: number, signed: boolean): IntegerType {
  return { kind: 'integer', bits, signed };
}

export const BOOL: IntegerType = { ...integer(1, false), isBool: true };
export const BYTE = integer(8, false);
export const LONG_LONG = integer(64, true);

/** What the manifest's `integers` decides. */
export interface Platform {
  readonly name: Target;
  /** Whether `int` and wider signed types have their real ranges. */
  readonly isMachine: boolean;
  readonly char: IntegerType;
  readonly int: IntegerType;
  readonly long: IntegerType;
  /** As wide as a pointer, as is `size`. */
  readonly ptrdiff: IntegerType;
  readonly size: IntegerType;
  readonly wchar: IntegerType;
  readonly sigAtomic: IntegerType;
  readonly time: IntegerType;
  readonly clock: IntegerType;
  /** The bits of `int_fast8_t`, and the least of the wider such types. */
  readonly fast: readonly [number, number];
  /** The bytes that one instruction reads or writes. */
  readonly word: number;
  readonly doubleBytes: number;
  /** A scalar is aligned to its size, but to no more than this. */
  readonly scalarAlignment: number;
  /** What a bare `aligned` asks for. */
  readonly greatestAlignment: number;
  readonly hasShortEnums: boolean;
  /** `aapcs`: one without a name aligns its struct too. `dense`: one may straddle a unit of its type. */
  readonly bitFields: 'sysv' | 'aapcs' | 'dense';
  /** Those by which the compiler names the processor. */
  readonly macros: Readonly<Record<string, number>>;
}

const RANGES = Array.from({ length: 65 }, (_, bits): Range[] => {
  const size = 1n << BigInt(bits);
  return [
    { low: 0n, high: size - 1n },
    { low: -size / 2n, high: size / 2n - 1n },
  ];
});

/** The values that the type has on the machine. */
export function machineRange({ bits, signed }: IntegerType): Range {
  return RANGES[bits]![Number(signed)]!;
}

/** The values that the type has in a model. Off the machine, types whose overflow is undefined have no bounds. */
export function rangeOf(type: IntegerType, { isMachine }: Pick<Platform, 'isMachine'>): Range | undefined {
  return !isMachine && type.signed && type.bits >= 32 ? undefined : machineRange(type);
}

export function contains(outer: Range, inner: Range | undefined): boolean {
  return inner !== undefined && outer.low <= inner.low && inner.high <= outer.high;
}

export function promoted(type: IntegerType, { int }: Pick<Platform, 'int'>): IntegerType {
  return type.bits < int.bits || type === int ? int : integer(type.bits, type.signed);
}

/** The usual arithmetic conversions. */
export function commonType(left: IntegerType, right: IntegerType, platform: Pick<Platform, 'int'>): IntegerType {
  const [a, b] = [promoted(left, platform), promoted(right, platform)];
  if (a.bits !== b.bits) return a.bits > b.bits ? a : b;
  return a.signed ? b : a;
}
