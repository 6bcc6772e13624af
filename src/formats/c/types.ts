/** An integer type of x86-64 Linux. `_Bool` is the one with a single bit. */
export interface IntegerType {
  readonly bits: number;
  readonly signed: boolean;
}

export interface Range {
  readonly low: bigint;
  readonly high: bigint;
}

export const BOOL: IntegerType = { bits: 1, signed: false };
export const INT: IntegerType = { bits: 32, signed: true };
export const UNSIGNED: IntegerType = { bits: 32, signed: false };
export const LONG: IntegerType = { bits: 64, signed: true };
export const UNSIGNED_LONG: IntegerType = { bits: 64, signed: false };

/** The types that have a name of one word. */
export const NAMED_TYPES: ReadonlyMap<string, IntegerType> = new Map([
  ['_Bool', BOOL],
  ['bool', BOOL],
  ['char', { bits: 8, signed: true }],
  ['int', INT],
  ['size_t', UNSIGNED_LONG],
  ['ssize_t', LONG],
  ['ptrdiff_t', LONG],
  ['intptr_t', LONG],
  ['uintptr_t', UNSIGNED_LONG],
  ...[8, 16, 32, 64].flatMap((bits): [string, IntegerType][] => [
    [`int${bits}_t`, { bits, signed: true }],
    [`uint${bits}_t`, { bits, signed: false }],
  ]),
]);

/** Whether a word starts the name of a type, typedefs aside. */
export function isTypeWord(word: string): boolean {
  return (
    NAMED_TYPES.has(word) ||
    /^(void|short|long|signed|unsigned|float|double|enum|struct|union|const|volatile)$/.test(word)
  );
}

/** The values that the type has on the machine. */
export function machineRange({ bits, signed }: IntegerType): Range {
  const size = 1n << BigInt(bits);
  return signed ? { low: -size / 2n, high: size / 2n - 1n } : { low: 0n, high: size - 1n };
}

/** The values that the type has in a model. The types whose overflow C leaves undefined have no bounds. */
export function rangeOf(type: IntegerType): Range | undefined {
  return type.signed && type.bits >= INT.bits ? undefined : machineRange(type);
}

export function promoted(type: IntegerType): IntegerType {
  return type.bits < INT.bits ? INT : type;
}

/** The usual arithmetic conversions. */
export function commonType(left: IntegerType, right: IntegerType): IntegerType {
  const [a, b] = [promoted(left), promoted(right)];
  if (a.bits !== b.bits) return a.bits > b.bits ? a : b;
  return a.signed ? b : a;
}
