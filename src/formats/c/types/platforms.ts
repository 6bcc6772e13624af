import type { Target } from '../../targets.ts';
import { BYTE, integer, LONG_LONG, type Platform } from './integer.ts';

const [I8, I16, I32] = [integer(8, true), integer(16, true), integer(32, true)];
const [U16, U32] = [integer(16, false), integer(32, false)];

const LP64: Platform = {
  name: 'lp64',
  isMachine: true,
  char: I8,
  int: I32,
  long: LONG_LONG,
  ptrdiff: LONG_LONG,
  size: integer(64, false),
  wchar: I32,
  sigAtomic: I32,
  time: LONG_LONG,
  clock: LONG_LONG,
  fast: [8, 64],
  word: 8,
  doubleBytes: 8,
  scalarAlignment: 8,
  greatestAlignment: 16,
  hasShortEnums: false,
  bitFields: 'sysv',
  macros: {},
};

const ILP32: Platform = {
  ...LP64,
  ...{ name: 'ilp32', long: I32, ptrdiff: I32, size: U32, time: I32, clock: I32, fast: [8, 32], word: 4 },
  ...{ scalarAlignment: 4 },
};

/** As gcc on x86 Linux, `arm-none-eabi-gcc` with newlib, and `avr-gcc` with avr-libc. */
const PLATFORMS: Readonly<Record<Target, Platform>> = {
  unbounded: { ...LP64, name: 'unbounded', isMachine: false },
  lp64: LP64,
  ilp32: ILP32,
  arm: {
    ...ILP32,
    ...{ name: 'arm', char: BYTE, wchar: U32, time: LONG_LONG, clock: U32, fast: [32, 32] },
    ...{ scalarAlignment: 8, greatestAlignment: 8, hasShortEnums: true, bitFields: 'aapcs' },
    macros: { __arm__: 1, __ARM_EABI__: 1, __ARMEL__: 1 },
  },
  avr: {
    ...ILP32,
    ...{ name: 'avr', int: I16, ptrdiff: I16, size: U16, wchar: I16, sigAtomic: I8, time: U32, clock: U32 },
    ...{ fast: [8, 16], word: 1, doubleBytes: 4, scalarAlignment: 1, greatestAlignment: 1, bitFields: 'dense' },
    macros: { __AVR__: 1, __AVR: 1 },
  },
};

export function platformOf(target: Target): Platform {
  return PLATFORMS[target];
}
