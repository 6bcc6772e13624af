import type { Node } from '../../analysis/log/trail.ts';
import type { Stepper } from '../../kernel/log/stepper.ts';
import { all, compare } from '../../logic/condition.ts';
import { choice, type Relation } from '../../logic/relation.ts';
import { add, variable, ZERO } from '../../logic/term.ts';
import { isWide } from './loops.ts';

/**
 * A move by which the wide variables that differ within the crowds take any value, or any in the one direction in
 * which they were seen to move. It leads to states that the model cannot reach, so it only serves a refutation.
 */
export function wideningOf(
  stepper: Stepper,
  crowds: readonly (readonly Node[])[],
  width: number,
): Relation | undefined {
  const directions = new Map<string, Set<boolean>>();
  for (const nodes of crowds) {
    const sets = new Map(nodes.map(({ trail, set }) => [trail, set]));
    for (const { trail, set } of nodes) {
      const before = trail.isHidden ? sets.get(trail.parent!) : undefined;
      for (const slot of before === undefined ? [] : stepper.move(trail.move).writes) {
        const [name, from, to] = [stepper.system.variables[slot]!, before!.values[slot], set.values[slot]];
        if (!isWide(stepper, name, width) || (from !== undefined && from === to)) continue;
        const seen = directions.get(name) ?? directions.set(name, new Set()).get(name)!;
        if (from !== undefined && to !== undefined) seen.add(to > from);
      }
    }
  }
  if (directions.size === 0) return undefined;
  const changes = [...directions].map(([name, seen], i) => ({ name, seen, change: variable(choice(i)) }));
  const bounds = changes.flatMap(({ seen, change }) =>
    seen.size === 1 ? compare(change, seen.has(true) ? '>=' : '<=', ZERO) : [],
  );
  const update = new Map(changes.map(({ name, change }) => [name, add(variable(name), change)]));
  return { choices: changes.length, guard: all(bounds), update };
}
