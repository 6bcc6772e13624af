import type { Random } from '../../analysis/random.ts';
import type { Draw } from '../../analysis/walks/sampler.ts';
import type { Firing } from '../../kernel/log/evidence.ts';
import type { StateSet } from '../../kernel/log/sets.ts';
import type { Stepper } from '../../kernel/log/stepper.ts';
import { TRUE } from '../../logic/condition.ts';
import type { Valuation } from '../../logic/term.ts';

export interface Path {
  readonly initial: Valuation;
  readonly firings: readonly Firing[];
}

const LARGEST_DRAWN = 9;

/** Small values keep a test readable. */
export function drawFrom(random: Random): Draw {
  return () => BigInt(random.below(LARGEST_DRAWN + 1));
}

export function singleOf({ system }: Stepper, values: Valuation): StateSet {
  return { values: system.variables.map((name) => values.get(name)!), constraint: TRUE, isSingle: true };
}
