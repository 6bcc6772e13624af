import { groupBy } from '../logic/graph.ts';

const INDEX = /\[(\d+)\]/g;

/** Names in quotes, with the elements of an array as one: `frame[0..3]`. */
export function printVariables(names: readonly string[]): string[] {
  return [...groupBy(names, (name) => name.replace(INDEX, '[]')).values()].map((elements) => {
    const indices = elements.map((name) => [...name.matchAll(INDEX)].map(([, index]) => Number(index)));
    let dimension = 0;
    const text = elements[0]!.replace(INDEX, () => {
      const own = indices.map((each) => each[dimension]!).sort((a, b) => a - b);
      dimension++;
      return own[0] === own.at(-1) ? `[${own[0]}]` : `[${own[0]}..${own.at(-1)}]`;
    });
    return `"${text}"`;
  });
}
