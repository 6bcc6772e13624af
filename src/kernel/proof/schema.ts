import * as z from 'zod';
import { condition, index, integer, mapOf, term } from '../codec.ts';
import type { Proof } from './steps.ts';

const indices = z.array(index);
const cases = mapOf(index, z.array(condition));

const step = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('invariant'), conditions: mapOf(index, condition), apart: z.literal(true).optional() }),
  z.object({ kind: z.literal('induction'), conditions: mapOf(index, condition), depth: z.int().min(1) }),
  z.object({ kind: z.literal('prune'), edges: indices }),
  z.object({ kind: z.literal('slice') }),
  z.object({ kind: z.literal('chain'), nodes: indices }),
  z.object({ kind: z.literal('split'), cases }),
  z.object({ kind: z.literal('refine'), cases, links: z.array(z.object({ edge: index, from: index, to: indices })) }),
  z.object({
    kind: z.literal('rank'),
    terms: mapOf(index, term),
    falling: indices,
    bounded: indices,
    phase: z.boolean(),
  }),
  z.object({ kind: z.literal('recurrence'), node: index, terms: z.array(term), roots: z.array(integer) }),
  z.object({
    kind: z.literal('flow'),
    edges: indices,
    cuts: z.array(z.object({ rules: indices, end: z.enum(['first', 'last']), condition })),
  }),
  z.object({
    kind: z.literal('abstraction'),
    terms: z.array(term),
    moves: mapOf(index, z.array(z.object({ before: z.array(integer), after: z.array(integer) }))),
  }),
]);

export const proofSchema: z.ZodType<Proof> = z.object({
  kind: z.literal('proof'),
  steps: z.array(step),
  waits: z.literal(true).optional(),
});
