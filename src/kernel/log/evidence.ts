import * as z from 'zod';
import type { Relation } from '../../logic/relation.ts';
import type { Valuation } from '../../logic/term.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import { condition, integer, mapOf, term, valuation } from '../codec.ts';

/** A path that explains a log: all of it, or with a `refutation`, all before the first line that no path explains. */
export interface LogEvidence {
  readonly kind: 'log';
  readonly initial: Valuation;
  /** Its steps as `printStep` writes them, with spaces between. A million objects would take seconds to decode. */
  readonly path: string;
  readonly refutation?: Refutation;
}

/** How to go through all states that the lines can lead to. Nothing in it can make them fewer. */
export interface Refutation {
  /** How many events the path explains. */
  readonly events: number;
  /** If given, the events before this one are passed over, as if they could lead to any state. */
  readonly from?: number;
  /** No line takes more work than this, which bounds the check of a false claim. */
  readonly width: number;
  /** Further hidden moves. They let a loop's states be covered at once. */
  readonly shortcuts: readonly Relation[];
  /** A move that may lead to states that the model cannot reach. It is taken once a line has had so many sets. */
  readonly widening?: { readonly move: Relation; readonly after: number };
  /** Variables, each with a value at which it is `Spent`. */
  readonly spent: readonly (readonly [string, bigint])[];
}

export interface Firing {
  readonly move: number;
  readonly choices: readonly bigint[];
}

/** The step of a line, or else hidden moves that are taken in turn, so many times. */
export interface PathStep {
  readonly firings: readonly Firing[];
  readonly times?: bigint;
}

/** `3:5,7` is move 3 with the choices 5 and 7. `3;4*9` is nine rounds of the hidden moves 3 and 4. */
export function printStep({ firings, times }: PathStep): string {
  const text = firings.map(({ move, choices }) => (choices.length === 0 ? move : `${move}:${choices}`)).join(';');
  return times === undefined ? text : `${text}*${times}`;
}

const FIRING = String.raw`-?\d{1,9}(:-?\d+(,-?\d+)*)?`;
const STEP = new RegExp(String.raw`^${FIRING}((;${FIRING})*\*[1-9]\d*)?$`);

export function parseStep(text: string): PathStep | undefined {
  if (!STEP.test(text)) return undefined;
  const [moves, times] = text.split('*');
  const firings = moves!.split(';').map((firing) => {
    const [move, choices] = firing.split(':');
    return { move: Number(move), choices: choices?.split(',').map(BigInt) ?? [] };
  });
  return { firings, times: times === undefined ? undefined : BigInt(times) };
}

const MOST_CHOICES = 10_000;

const relation = z.object({
  choices: z.int().min(0).max(MOST_CHOICES),
  guard: condition,
  update: mapOf(z.string(), term),
});

const schema = z.object({
  kind: z.literal('log'),
  initial: valuation,
  path: z.string(),
  refutation: z
    .object({
      events: z.int().min(0),
      from: z.int().min(0).optional(),
      width: z.int().min(1),
      shortcuts: z.array(relation).readonly(),
      widening: z.object({ move: relation, after: z.int().min(0) }).optional(),
      spent: z.array(z.tuple([z.string(), integer]).readonly()).readonly(),
    })
    .optional(),
});

/** As plain JSON. */
export function encodeLogEvidence(evidence: LogEvidence): unknown {
  return z.encode(schema, evidence);
}

export function decodeLogEvidence(json: unknown): LogEvidence {
  try {
    return schema.parse(json);
  } catch {
    throw new InputError('The evidence is malformed, or not about a log. Run the check again to get a new copy.');
  }
}
