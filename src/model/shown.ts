import type { Valuation } from '../logic/term.ts';
import { isInternal, type Model } from './model.ts';
import { printValue } from './sort.ts';

/** A state's values as users see them: `true`, `waiting`, and a queue as one entry such as `[2, 0]`. */
export function shownValues(model: Model, values: Valuation): [name: string, value: string][] {
  const shown = (name: string): string => printValue(values.get(name)!, model.sorts?.get(name));
  const queues = new Map([...(model.queues ?? [])].map(([name, { length, items }]) => [length, { name, items }]));
  const leftOut = new Set([...(model.temporaries ?? []), ...[...queues.values()].flatMap(({ items }) => items)]);
  return model.variables
    .filter((name) => !isInternal(name) && !leftOut.has(name))
    .map((name) => {
      const queue = queues.get(name);
      if (queue === undefined) return [name, shown(name)];
      return [
        queue.name,
        `[${queue.items
          .slice(0, Number(values.get(name)))
          .map(shown)
          .join(', ')}]`,
      ];
    });
}
