/**
 * Pairs items of the base with items of the head. Each test is tried on all that are left before the next, so the
 * surest comes first. Gives the head's item for each of the base's that has one.
 */
export function matchUp<Old, New>(
  base: readonly Old[],
  head: readonly New[],
  tests: readonly ((old: Old, current: New) => boolean)[],
): Map<Old, New> {
  const [pairs, left] = [new Map<Old, New>(), new Set(head)];
  for (const test of tests) {
    for (const old of base) {
      const found = pairs.has(old) ? undefined : [...left].find((current) => test(old, current));
      if (found === undefined) continue;
      pairs.set(old, found);
      left.delete(found);
    }
  }
  return pairs;
}
