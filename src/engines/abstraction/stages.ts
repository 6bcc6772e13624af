// The precisions that a refinement tries, roughly in the order of the states that they add.

import type { Family } from './families.ts';
import { type Level, LOCAL } from './levels.ts';

/** So much more of each family of these kinds, on top of the stages before. */
export interface Stage {
  readonly kinds: readonly Family['kind'][];
  /** The last is tried, and then the first that is enough for a family is taken. */
  readonly levels: readonly Level[];
  readonly valuesOf?: (family: Family) => readonly bigint[];
  readonly enumerates?: true;
}

const CELLS = { ...LOCAL, cuts: 1 };
/** Bytes, and the indices of a buffer of 256, are within this window. */
export const BYTES: Level = { ...CELLS, window: 300 };
const NUMBERS = ['scalar', 'clock'] as const;

const spans = (...sizes: number[]): Level[] => sizes.map((span) => ({ ...CELLS, span }));
const windows = (...sizes: number[]): Level[] => sizes.map((window) => ({ ...CELLS, window }));

export const CONTROL_STAGES: readonly Stage[] = [
  { kinds: NUMBERS, levels: [LOCAL] },
  { kinds: NUMBERS, levels: [CELLS] },
  { kinds: ['checksum'], levels: [LOCAL] },
  { kinds: NUMBERS, levels: [{ ...LOCAL, cuts: 2 }] },
  { kinds: ['clock'], levels: spans(1, 16, 64, 256, 1024) },
  { kinds: NUMBERS, levels: [BYTES] },
];

export const DATA_STAGES: readonly Stage[] = [
  { kinds: ['array'], levels: [{ ...LOCAL, span: 1 }] },
  { kinds: ['array'], levels: [BYTES] },
];

export const WIDE_STAGES: readonly Stage[] = [
  { kinds: ['scalar'], levels: spans(1, 16, 256) },
  { kinds: ['scalar'], levels: windows(1100, 4200) },
  { kinds: ['clock'], levels: spans(4096, 16_384) },
];

export const LAST_STAGES: readonly Stage[] = [
  { kinds: ['checksum'], levels: [BYTES] },
  { kinds: ['scalar', 'array', 'checksum'], levels: windows(17_000, 70_000) },
  { kinds: [], levels: [], enumerates: true },
];
