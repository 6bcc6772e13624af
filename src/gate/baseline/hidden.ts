// The weakenings by which a change to a model can hide a bug that it brings.

import { hasEnvironment, readsOtherFiles } from '../../formats/extensions.ts';
import { type Check, DEFAULTS } from '../check.ts';
import type { Verdict } from '../report.ts';
import type { Pool } from '../workers/pool.ts';
import type { Losses } from '../workers/protocol.ts';
import { type Change, possibly } from './change.ts';
import { masking } from './environment/masked.ts';
import { type Decided, secondsFor } from './property.ts';
import { texts } from './settings.ts';

/** The searches of one job: for the assertions and for the inputs, in each version. */
const SEARCHES = 4;

function namesError({ question }: Check): boolean {
  return /\berror\b/.test(question.ltl.text);
}

export class HiddenBugs {
  private readonly known = new Map<string, Promise<Losses | string>>();

  /** `checks` are all of the head's, in whichever shard. */
  constructor(
    private readonly pool: Pool,
    private readonly checks: readonly Check[],
  ) {}

  /** Starts to compare the models, once for all their properties. What it gives completes that for this one. */
  start(decided: Decided, old: Check): (before?: Verdict) => Promise<Change[]> {
    const { check, result } = decided;
    const isAsked = check.expect === 'holds' && result.verdict !== 'error' && old.problem === undefined;
    const passes = result.verdict === 'holds' || (result.verdict === 'unknown' && !result.blocking);
    const { file } = check.question.source;
    if (!isAsked || !(readsOtherFiles(file) || (passes && hasEnvironment(file)))) return async () => [];
    const pending = this.lossesOf(check, old);
    return async (before) => {
      const losses = await pending;
      if (typeof losses === 'string') return [possibly('masked', losses)];
      const { environment, assertions = [], inputs = [] } = losses;
      const isAboutAssertions =
        namesError(check) ||
        !this.checks.some((other) => other.model === check.model && other.expect === 'holds' && namesError(other));
      const masked = environment && passes ? await masking(this.pool, decided, old, environment, before) : [];
      return [...masked, ...(isAboutAssertions ? assertions : []), ...inputs];
    };
  }

  /** Or else why they are not known. */
  private lossesOf(check: Check, { question, expect }: Check): Promise<Losses | string> {
    const key = JSON.stringify([check.question, question].map(({ source, init }) => [source, texts(init)]));
    const compare = async (): Promise<Losses | string> => {
      const base = { question, expect, seconds: secondsFor(check) };
      const timeout = DEFAULTS.timeout + SEARCHES * base.seconds;
      const { finding, interrupted } = await this.pool.run({ kind: 'losses', question: check.question, base, timeout });
      const { losses, reason = 'It took too long.' } = finding;
      return (
        losses ?? (interrupted ? {} : `The steps of ${check.model} could not be compared with the base's. ${reason}`)
      );
    };
    if (!this.known.has(key)) this.known.set(key, compare());
    return this.known.get(key)!;
  }
}
