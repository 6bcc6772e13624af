// What a change did to a property with a log. A job makes its own logs, so the base has no verdict to compare with.

import { kindOf } from '../../model/step-names.ts';
import { type Check, DEFAULTS } from '../check.ts';
import type { Pool } from '../workers/pool.ts';
import { byKind, type Change, change, listed, possibly, quoted } from './change.ts';
import { asNew, type Compared, type Decided } from './property.ts';
import { changedSettings, texts } from './settings.ts';

function lacking(from: readonly string[], among: readonly string[]): string[] {
  return from.filter((item) => !among.includes(item));
}

/** By name, as a pattern may come to match a new action. `undefined` if the model or a pattern has an error. */
async function hiddenBy(pool: Pool, { question }: Check): Promise<readonly string[] | undefined> {
  if (question.log!.hidden.length === 0) return [];
  if (question.source.path === '') return undefined;
  const { finding } = await pool.run({ kind: 'compare', question, timeout: DEFAULTS.timeout });
  if (finding.fault) throw new Error(`The hidden actions could not be compared with the base's. ${finding.reason}`);
  return finding.hidden;
}

/** Whether `lax` lets the model explain a log in ways that `strict` does not. */
async function loosenings(pool: Pool, strict: Check, lax: Check, sameModel: boolean, who: string): Promise<Change[]> {
  const [before, after] = [texts(strict.question.log!.hidden), texts(lax.question.log!.hidden)];
  const freed = lacking(texts(strict.question.init), texts(lax.question.init)).map(quoted);
  const starts = freed.length === 0 ? [] : [possibly('reworded', `${who} does not start from ${listed(freed)}.`)];
  if (sameModel && lacking(after, before).length === 0) return starts;
  const [was, now] = await Promise.all([hiddenBy(pool, strict), hiddenBy(pool, lax)]);
  const isNew = (name: string): boolean => !was!.includes(name) && !was!.includes(kindOf(name));
  const mayGain = (pattern: string): boolean => !before.includes(pattern) || (!sameModel && pattern.includes('*'));
  const gained = (was && now ? now.filter(isNew) : after.filter(mayGain)).map(quoted);
  if (gained.length === 0) return starts;
  const message = `${who} also hides ${listed(gained)}, so more logs are explained.`;
  return [(was && now ? change : possibly)('reworded', message), ...starts];
}

/** Either version, or both, has a log. */
export async function compareLog(pool: Pool, decided: Decided, old: Check, sameModel: boolean): Promise<Compared> {
  const { check, result } = decided;
  const [before, after] = [quoted(old.question.ltl.text), quoted(check.question.ltl.text)];
  if (old.question.log === undefined || check.question.log === undefined) {
    const [was, now] = old.question.log ? ['log', 'formula'] : ['formula', 'log'];
    const message = `The ${was} ${before} was replaced by the ${now} ${after}.`;
    return { result: asNew(result), changes: [change('removed', message)] };
  }
  const changes = [
    ...changedSettings(old, check, result.verdict === 'unknown'),
    ...(before === after ? [] : [possibly('reworded', `'log' changed from ${before} to ${after}.`)]),
    ...(await (old.expect === 'holds'
      ? loosenings(pool, old, check, sameModel, 'This version')
      : loosenings(pool, check, old, sameModel, 'The base, which expects a divergence,'))),
  ];
  return { result, changes: byKind(changes) };
}
