import { groupBy } from '../logic/graph.ts';
import { listed } from './baseline/change.ts';
import type { Decided } from './baseline/property.ts';
import { readingKey } from './check.ts';

/** Has each log that passes name the actions that no log of its model takes, as nothing ties those to the code. */
export function withUntaken(decided: readonly Decided[], isShard: boolean): Decided[] {
  const modelOf = ({ check }: Decided): string => check.model + readingKey(check.question.source);
  const logs = decided.filter(({ result }) => result.explained !== undefined);
  const untaken = new Map(
    [...groupBy(logs, modelOf)].map(([model, group]) => {
      const lists = group.map(({ result }) => result.explained!.untaken);
      return [model, lists.reduce((common, list) => common.filter((name) => list.includes(name)))];
    }),
  );
  return decided.map((entry) => {
    const { explained, proof: [point, ...rest] = [] } = entry.result;
    const names = explained && untaken.get(modelOf(entry));
    if (point === undefined || !names?.length) return entry;
    const proof = [`${point} No log${isShard ? ' of this shard' : ''} takes ${listed(names)}.`, ...rest];
    if (listed(names).endsWith(' more')) proof.push(`Never taken: ${names.join(', ')}.`);
    return { ...entry, result: { ...entry.result, proof } };
  });
}
