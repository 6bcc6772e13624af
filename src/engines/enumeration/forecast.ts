// Whether a breadth-first search will end soon. The sizes of the levels of a finite model mostly follow a bell curve.

/** In milliseconds of work. A search that has already taken long may take so many times as long again. */
const [SOON, PATIENCE] = [60_000, 5];

/** `statesIn` gives the states in the first so many of the `levels` that are complete, and `cost` the work for each. */
export function isEndInSight(statesIn: (levels: number) => number, levels: number, cost: number): boolean {
  // Single levels vary too much, so the last three stretches of them are compared.
  const stretch = Math.max(2, levels >> 3);
  if (levels < 3 * stretch) return false;
  const sizeOf = (back: number): number => statesIn(levels - back * stretch) - statesIn(levels - (back + 1) * stretch);
  const growth = Math.log(sizeOf(0) / sizeOf(1));
  const slowing = Math.log(sizeOf(1) / sizeOf(2)) - growth;
  const rest = sizeOf(0) * Math.exp(growth ** 2 / (2 * slowing)) * Math.sqrt((2 * Math.PI) / slowing);
  return growth < 0 || rest * cost <= Math.max(SOON, PATIENCE * statesIn(levels) * cost);
}
