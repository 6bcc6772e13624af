import * as z from 'zod/mini';
import type { EvidenceFile } from '../report.ts';
import { readJsonFile } from './json-file.ts';

const evidenceSchema: z.ZodMiniType<EvidenceFile> = z.object({
  format: z.literal('ltl-gate-evidence'),
  version: z.literal(1),
  model: z.string(),
  property: z.string(),
  verdict: z.enum(['holds', 'violated']),
  evidence: z.looseObject({}),
});

export function readEvidenceFile(path: string): EvidenceFile {
  return readJsonFile(path, evidenceSchema, 'an evidence file');
}
