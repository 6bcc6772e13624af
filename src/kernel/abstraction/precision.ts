import * as z from 'zod';
import type { Interval } from '../../logic/interval.ts';
import type { Term } from '../../logic/term.ts';
import { integer, ranges, term } from '../codec.ts';

/** How much a search knows of some variables. Between two loop heads it computes them; at one it keeps this much. */
export interface Tracking {
  readonly variables: readonly string[];
  /** The loop heads that keep them. The others forget them. Without it, all keep them. */
  readonly at?: readonly string[];
  /** A value is widened to the cells that it meets. Each of these starts one. */
  readonly cuts: readonly bigint[];
  /** Each value up to this magnitude is a cell of its own. */
  readonly window?: bigint;
  /** A difference up to this magnitude is kept, between variables of the same `group`. Of a larger one, the sign is. */
  readonly span?: bigint;
  readonly group?: number;
  /** A few values are taken one by one, and not as one range. */
  readonly splits?: boolean;
}

/** An abstraction of a model. Whatever it says, it keeps every run, provided that `ranges` are inductive. */
export interface Precision {
  /** All that is known of a variable that is hidden or forgotten. */
  readonly ranges: ReadonlyMap<string, Interval>;
  /** The variables that these leave out are hidden. */
  readonly tracked: readonly Tracking[];
  /** No run lowers one of these for ever, within a bound, unless it also raises it. */
  readonly ranks: readonly Term[];
  /** Each step first takes apart the cells of what it reads, and the values of its choices. */
  readonly enumerates?: boolean;
}

/** The claim that the abstract states hold no fair cycle that violates the property. */
export interface Abstraction extends Precision {
  readonly kind: 'abstraction';
  /** No more states than this are reached, which bounds the check of a false claim. */
  readonly states: number;
}

const tracking = z.object({
  variables: z.array(z.string()),
  at: z.array(z.string()).optional(),
  cuts: z.array(integer),
  window: integer.optional(),
  span: integer.optional(),
  group: z.int().optional(),
  splits: z.boolean().optional(),
});

export const abstractionSchema: z.ZodType<Abstraction> = z.object({
  kind: z.literal('abstraction'),
  states: z.int().min(0),
  ranges,
  tracked: z.array(tracking),
  ranks: z.array(term),
  enumerates: z.boolean().optional(),
});
