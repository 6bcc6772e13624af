import type { Finding } from './path.ts';
import type { Refuter } from './refuter.ts';

/** Yields `undefined` to pause. It is resumed after a finding if the kernel rejects that. */
export type Findings = Generator<Finding | undefined, void, void>;

export interface Technique {
  readonly name: string;
  readonly search: (refuter: Refuter) => Findings;
  /** How much work the others do before it starts. */
  readonly delay: number;
  /** Its share of the work, relative to the others. */
  readonly share: number;
  /** The work after which it is dropped. */
  readonly budget: number;
}
