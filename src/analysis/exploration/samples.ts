import type { Sampling } from '../../kernel/enumeration/choices.ts';
import { comparisons } from '../../logic/condition.ts';
import { constantPart } from '../../logic/term.ts';
import type { Model } from '../../model/model.ts';

const SMALL = [0, 1, -1, 2, 3];
const MAX_SAMPLES = 16;
const MAX_SAMPLE = 2 ** 32;
/** For a choice whose values all lie below the others. */
const LOW = [-(2 ** 4), -(2 ** 10), -(2 ** 31)];
/** About a hundred combinations, however many choices vary together. */
const WIDTHS = [100, 10, 4, 3, 2];
const MAX_TRIES = 2 ** 13;
/** Listing the initial states, or the successors of one, cannot pause. So it may write only this many values. */
const MAX_VALUES = 2 ** 28;

/** The values to try for a choice that has too many: small ones, and those around the constants of the guards. */
export function samplesOf({ transitions, variables }: Model): Sampling {
  const samples = new Set(SMALL);
  for (const { guard } of transitions) {
    if (samples.size >= MAX_SAMPLES) break;
    for (const { term } of comparisons(guard)) {
      const root = Number(constantPart(term)) * (term.at(-1)!.coefficient > 0n ? -1 : 1);
      if (Math.abs(root) <= MAX_SAMPLE) samples.add(root).add(root + 1);
    }
  }
  const starts = [...[...samples.add(5).add(10).add(-10).add(100)].slice(0, MAX_SAMPLES), ...LOW];
  return { starts, widths: WIDTHS, tries: MAX_TRIES, patience: MAX_VALUES / (variables.length + 1) };
}
