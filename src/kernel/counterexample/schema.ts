import * as z from 'zod';
import { condition, index, integer, mapOf, ranges, term, valuation } from '../codec.ts';
import { proofSchema } from '../proof/schema.ts';
import type { Counterexample } from './witness.ts';

const explicitRun = z.object({
  kind: z.literal('run'),
  initial: valuation,
  steps: z.array(z.object({ transition: index, choices: z.array(integer) })),
  loop: index.optional(),
  drift: ranges.optional(),
});

const concreteCalls = z.array(z.object({ shortcut: index, choices: z.array(integer) }));
const symbolicCall = z.object({ shortcut: index, choices: z.array(term) });

const shortcut = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('edge'), edge: index }),
  z.object({ kind: z.literal('sequence'), choices: z.int().min(0), parts: z.array(symbolicCall) }),
  z.object({ kind: z.literal('case'), body: index, condition, update: mapOf(z.string(), term) }),
  z.object({
    kind: z.literal('loop'),
    body: index,
    closed: mapOf(z.string(), term),
    denominator: integer,
    lemmas: z.array(z.object({ condition, direction: z.enum(['forward', 'backward']) })),
  }),
]);

const region = z.object({ node: index, condition, moves: z.array(symbolicCall.extend({ to: index })) });

const productRun = z.object({
  kind: z.literal('product-run'),
  shortcuts: z.array(shortcut),
  initial: valuation,
  stem: concreteCalls,
  end: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('accepted') }),
    z.object({ kind: z.literal('lasso'), loop: concreteCalls }),
    z.object({ kind: z.literal('recurrent-set'), regions: z.array(region), fairness: proofSchema }),
  ]),
});

export const counterexampleSchema: z.ZodType<Counterexample> = z.discriminatedUnion('kind', [explicitRun, productRun]);
