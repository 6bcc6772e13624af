import { groupBy } from '../logic/graph.ts';
import type { Check } from './check.ts';

/** Each is sent with each job, and may be tried as a lemma. */
const MOST_COMPANIONS = 24;

/** Tells each check the others of its model, whether or not they are selected, so that `only` and shards change no result. */
export function withCompanions(checks: readonly Check[]): Check[] {
  const keyOf = ({ model, question }: Check): string => JSON.stringify([model, question.init.map(({ text }) => text)]);
  const groups = groupBy(
    checks.filter(({ question, problem }) => question.log === undefined && problem === undefined),
    keyOf,
  );
  return checks.map((check) => {
    const group = groups.get(keyOf(check))?.slice(0, MOST_COMPANIONS) ?? [];
    return { ...check, companions: group.flatMap((other) => (other === check ? [] : other.question)) };
  });
}
