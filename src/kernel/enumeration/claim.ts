import * as z from 'zod';
import type { Interval } from '../../logic/interval.ts';
import { ranges } from '../codec.ts';
import { type Reductions, reductionsSchema } from './reductions.ts';

/** The claim that the reachable states hold no fair cycle that violates the property. */
export interface Enumeration extends Reductions {
  readonly kind: 'enumeration';
  /** No more states than this are reached, which bounds the check of a false claim. */
  readonly states: number;
  /** The property is an invariant that no reachable state breaks, so cycles need not be sought. */
  readonly invariant?: true;
  /** Only in stored evidence, which is then checked as an abstraction. */
  readonly ranges?: ReadonlyMap<string, Interval>;
}

export const enumerationSchema: z.ZodType<Enumeration> = z.object({
  kind: z.literal('enumeration'),
  states: z.int().min(0),
  invariant: z.literal(true).optional(),
  ranges: ranges.optional(),
  ...reductionsSchema.shape,
});
