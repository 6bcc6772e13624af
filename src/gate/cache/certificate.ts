// Stored evidence may be anything at all, so what cannot be decoded counts as absent.

import type { Earlier } from '../../decide/inquiry.ts';
import { decodeEvidence, type Evidence, encodeEvidence } from '../../kernel/evidence.ts';
import type { Certificate } from '../workers/protocol.ts';

function leniently<T>(text: string | undefined, decode: (json: unknown) => T): T | undefined {
  try {
    return text === undefined ? undefined : decode(JSON.parse(text));
  } catch {
    return undefined;
  }
}

export function decodeVerdictEvidence(certificate: Certificate | undefined): Evidence | undefined {
  return leniently(certificate?.[0], decodeEvidence);
}

/** `subject` identifies the question, so that one which has not changed needs no new search for warnings. */
export function decodeSideEvidence(certificate: Certificate | undefined, subject: string): Earlier | undefined {
  return leniently(certificate?.[1], (json) => {
    const stored = json as { subject: unknown; evidence: object };
    const entries = Object.entries(stored.evidence).map(([key, each]) => [key, decodeEvidence(each)] as const);
    return { evidence: new Map(entries), unchanged: stored.subject === subject };
  });
}

export function encodeSideEvidence(
  sides: ReadonlyMap<string, Evidence>,
  subject: string | undefined,
): string | undefined {
  if (sides.size === 0 && subject === undefined) return undefined;
  const evidence = Object.fromEntries([...sides].map(([key, each]) => [key, encodeEvidence(each)]));
  return JSON.stringify({ subject, evidence });
}
