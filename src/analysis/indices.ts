// The elements of an array, and the variables of the copies of a process, are named alike but for their indices.

const INDEX = /\[(\d+)\]/g;

/** Empty for a name without any. */
export function indexOf(name: string): string {
  return name.match(INDEX)?.join('') ?? '';
}

export function indicesIn(name: string): number[] {
  return [...name.matchAll(INDEX)].map(([, index]) => Number(index));
}

export function arrayOf(name: string): string {
  return name.replace(INDEX, '[]');
}

export function reindexed(name: string, map: (index: number) => number): string {
  return name.replace(INDEX, (_, index) => `[${map(Number(index))}]`);
}
