export interface Qualifiers {
  readonly isConst?: boolean;
  readonly isVolatile?: boolean;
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
export const CHAR = integer(8, true);
export const BYTE = integer(8, false);
export const INT = integer(32, true);
export const UNSIGNED = integer(32, false);
export const LONG_LONG = integer(64, true);

/** What the manifest's `integers` decides. Sizes are those of gcc on x86 Linux. */
export interface Platform {
  /** Whether `int` and wider signed types have their real ranges. */
  readonly isMachine: boolean;
  /** As wide as a pointer. */
  readonly long: IntegerType;
  readonly size: IntegerType;
}

export function platformOf(integers: 'unbounded' | 'lp64' | 'ilp32'): Platform {
  const bits = integers === 'ilp32' ? 32 : 64;
  return { isMachine: integers !== 'unbounded', long: integer(bits, true), size: integer(bits, false) };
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
  return !isMachine && type.signed && type.bits >= INT.bits ? undefined : machineRange(type);
}

export function contains(outer: Range, inner: Range | undefined): boolean {
  return inner !== undefined && outer.low <= inner.low && inner.high <= outer.high;
}

export function promoted(type: IntegerType): IntegerType {
  return type.bits < INT.bits || type === INT ? INT : integer(type.bits, type.signed);
}

/** The usual arithmetic conversions. */
export function commonType(left: IntegerType, right: IntegerType): IntegerType {
  const [a, b] = [promoted(left), promoted(right)];
  if (a.bits !== b.bits) return a.bits > b.bits ? a : b;
  return a.signed ? b : a;
}
