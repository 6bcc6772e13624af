export const MANIFEST_LIMITS = {
  bytes: 8 * 2 ** 20,
  /** Keys and values, counted again for each alias that repeats them. */
  nodes: 1_000_000,
  characters: 50_000_000,
  depth: 32,
  /** After globs are expanded. */
  properties: 100_000,
  /** Formulas under `init`, `assume` or `invariants`, at one place. */
  formulas: 1000,
  /** Combinations of one model's `constants`. */
  sizes: 1000,
  /** Matching time can grow as the name's length to this power. */
  wildcards: 6,
} as const;
