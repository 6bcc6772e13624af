import type { Span } from '../../../syntax/source.ts';
import type { Mixture } from '../../files/mixture.ts';

/** The part of the base that drove the system, put back into the changed model. */
export interface Environment {
  readonly mixture: Mixture;
  readonly losses: readonly Loss[];
  /** How to go on from the losses to the mixture, as in `With it`. It is given one loss, and several. */
  readonly undone: readonly [one: string, several: string];
  /** Nothing else was changed, so the mixture is the base. */
  readonly isBase?: boolean;
}

interface Loss {
  /** A clause, such as `'lose' was deleted`. */
  readonly cause: string;
  /** Where the base has it, if it is a step that a run can take. */
  readonly span?: Span;
  /** The checker could not tell whether it is lost. */
  readonly isOpen?: boolean;
}
