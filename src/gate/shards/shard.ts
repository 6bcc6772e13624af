import { InputError } from '../../syntax/diagnostic.ts';
import { type Check, keyOf } from '../check.ts';
import { digest } from '../files/digest.ts';
import { modelDigests } from '../files/model-digest.ts';
import type { Shard } from '../options.ts';
import type { Report } from '../report.ts';

/** Reads `i/n`. */
export function parseShard(text: string): Shard {
  const [, index = 0, count = 0] = /^\s*(\d{1,4})\s*\/\s*(\d{1,4})\s*$/.exec(text)?.map(Number) ?? [];
  if (index < 1 || index > count)
    throw new InputError(`'${text}' is not a shard. Write i/n with 1 <= i <= n, as in 2/4.`);
  return { index, count };
}

/** Properties are dealt out in turn, so that the hard ones of one model do not all land in one shard. */
export function inShard(position: number, shard: Shard | undefined): boolean {
  return shard === undefined || position % shard.count === shard.index - 1;
}

/** `all` is the properties of every shard, in the manifest's order. */
export function describeShard(
  { index, count }: Shard,
  all: readonly Pick<Check, 'model' | 'property'>[],
): NonNullable<Report['shard']> {
  return { index, count, total: all.length, digest: digest(all.map(keyOf).join()) };
}

/** Changes with any formula, model or rule for passing, so that a report left over from an earlier version is noticed. */
export function inputsDigest(all: readonly Check[]): string {
  const modelDigest = modelDigests();
  const digests = all.map((check) => {
    const { ltl, init, assume, log } = check.question;
    const formulas = [[ltl, ...(log?.hidden ?? [])], init, assume].map((part) =>
      digest(...part.map(({ text }) => text)),
    );
    return digest(check.expect, check.severity, check.onUnknown, modelDigest(check) ?? '', ...formulas);
  });
  return digest(digests.join());
}
