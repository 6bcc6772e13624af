import * as z from 'zod';
import { InputError } from '../syntax/diagnostic.ts';
import { type Abstraction, abstractionSchema } from './abstraction/precision.ts';
import { counterexampleSchema } from './counterexample/schema.ts';
import type { Counterexample } from './counterexample/witness.ts';
import { type Enumeration, enumerationSchema } from './enumeration/claim.ts';
import { proofSchema } from './proof/schema.ts';
import type { Proof } from './proof/steps.ts';

/** Without `view`, it speaks of the interleaved one. */
export type Evidence = (Proof | Enumeration | Abstraction | Counterexample) & { readonly view?: 'written' };

const viewSchema = z.object({ view: z.literal('written').optional() });

function schemaFor(evidence: unknown): z.ZodType<Proof | Enumeration | Abstraction | Counterexample> {
  const kind = typeof evidence === 'object' && evidence !== null && 'kind' in evidence ? evidence.kind : undefined;
  if (kind === 'enumeration') return enumerationSchema;
  if (kind === 'abstraction') return abstractionSchema;
  return kind === 'proof' ? proofSchema : counterexampleSchema;
}

/** As plain JSON. */
export function encodeEvidence({ view, ...evidence }: Evidence): unknown {
  return { ...(z.encode(schemaFor(evidence), evidence) as object), ...(view && { view }) };
}

export function decodeEvidence(json: unknown): Evidence {
  try {
    return { ...schemaFor(json).parse(json), ...viewSchema.parse(json) };
  } catch (error) {
    const [issue] = error instanceof z.ZodError ? error.issues : [];
    const detail = issue ? `${issue.message} at ${issue.path.join('.') || 'the top'}` : (error as Error).message;
    throw new InputError(`the evidence is malformed (${detail}); run the check again to get a new copy`);
  }
}
