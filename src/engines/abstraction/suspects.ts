// What a refinement might have to track, to rule out one path.

import type { Node } from '../../kernel/abstraction/flow.ts';
import { comparisons, conditionSize, isTrue } from '../../logic/condition.ts';
import { distinct } from '../../logic/lists.ts';
import { isChoice } from '../../logic/relation.ts';
import { SHARED_SIZE } from '../../logic/sharing.ts';
import { isLinear, negate, type Term, termKey, variable, withoutConstant } from '../../logic/term.ts';
import { conditionVariables, termMentions, termVariables } from '../../logic/variables.ts';
import type { Model, Transition } from '../../model/model.ts';
import type { Detours } from './detours.ts';
import type { Families, Family } from './families.ts';
import type { Path } from './paths.ts';

const MAX_RANKS = 24;

interface Access {
  readonly tested: readonly Family[];
  /** For each family that it assigns, those that the new values read. */
  readonly sources: ReadonlyMap<Family, readonly Family[]>;
}

export class Suspects {
  private readonly accesses = new Map<Transition, Access>();

  constructor(
    private readonly model: Model,
    private readonly families: Families,
    private readonly detours: Detours,
  ) {}

  private accessOf(transition: Transition): Access {
    if (!this.accesses.has(transition)) {
      const read = new Map<Family, Set<string>>();
      for (const [name, term] of transition.update) {
        const family = this.families.of(name)!;
        read.set(family, termVariables(term, read.get(family)));
      }
      const sources = new Map([...read].map(([family, names]) => [family, this.families.among(names)]));
      this.accesses.set(transition, { tested: this.families.among(conditionVariables(transition.guard)), sources });
    }
    return this.accesses.get(transition)!;
  }

  /**
   * The families on which the path's tests depend, those of the last tests first, and the loop heads where they do.
   * A slice leaves out each test whose branches meet again having assigned none of them (Jhala and Majumdar, 2005).
   */
  familiesOn(root: Node, { moves, loop }: Path, isSliced: boolean): Map<Family, Set<string>> {
    const found = new Map<Family, Set<string>>();
    const live = new Set<Family>();
    const need = (families: readonly Family[]): void => {
      for (const family of families) if (!found.has(family)) found.set(family, new Set());
      for (const family of families) if (!isSliced || family.kind !== 'checksum') live.add(family);
    };
    const keepAt = (node: Node | undefined): void => {
      if (node?.place !== undefined) for (const family of live) found.get(family)!.add(node.place);
    };
    const round = loop === undefined ? [] : moves.slice(loop);
    const all = [...moves, ...round, ...round.slice(0, 1)];
    // The index of the next step that is in the slice.
    let target = all.length - 1;
    const decides = (start: number): boolean => {
      const detour = isSliced ? this.detours.from(all, start) : undefined;
      return detour === undefined || detour.end > target || [...detour.assigned].some((family) => live.has(family));
    };
    for (const [i, { transition: index, label, stuck, to }] of [...all.entries()]
      .slice(0, moves.length + round.length)
      .reverse()) {
      keepAt(to);
      const transition = this.model.transitions[index];
      const { tested, sources } = transition ? this.accessOf(transition) : { tested: [], sources: [] };
      const assigned = [...sources].filter(([family]) => live.has(family));
      if (assigned.length > 0 || (tested.length > 0 && decides(i))) {
        for (const [family] of assigned) if (family.kind !== 'array') live.delete(family);
        need([...assigned.flatMap(([, read]) => read), ...tested]);
        target = i;
      }
      for (const condition of [label, stuck, ...(round.length > 0 && to?.isCyclic ? to.blocked() : [])]) {
        if (!isTrue(condition)) need(this.families.among(conditionVariables(condition)));
      }
    }
    keepAt(root);
    return found;
  }

  /** Terms that the loop might lower for ever: its counters either way, and the distances that its guards compare. */
  ranksOn({ moves, loop = moves.length }: Path): Term[] {
    const transitions = [
      ...new Set(moves.slice(loop).flatMap(({ transition }) => this.model.transitions[transition] ?? [])),
    ];
    const counters = new Set(
      transitions.flatMap(({ update }) =>
        [...update].flatMap(([name, term]) =>
          isLinear(term) && termMentions(term, (other) => other === name) ? name : [],
        ),
      ),
    );
    const distances = transitions
      .flatMap(({ guard }) => (conditionSize(guard) <= SHARED_SIZE ? comparisons(guard) : []))
      .flatMap(({ kind, term }) => (kind === '>=' && isLinear(term) ? [withoutConstant(term)] : []))
      .filter((term) => termMentions(term, (name) => counters.has(name)) && !termMentions(term, isChoice));
    const both = [...counters].flatMap((name) => [variable(name), negate(variable(name))]);
    return distinct([...both, ...distances], termKey).slice(0, MAX_RANKS);
  }
}
