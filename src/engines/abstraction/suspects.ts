// What a refinement might have to track, to rule out one path.

import type { Node } from '../../kernel/abstraction/flow.ts';
import { comparisons, conditionSize, isTrue } from '../../logic/condition.ts';
import { distinct } from '../../logic/lists.ts';
import { isChoice } from '../../logic/relation.ts';
import { type Memo, memoized, SHARED_SIZE } from '../../logic/sharing.ts';
import { isLinear, negate, type Term, termKey, variable, withoutConstant } from '../../logic/term.ts';
import { conditionVariables, termMentions, termVariables } from '../../logic/variables.ts';
import { type Model, outgoing, type Transition } from '../../model/model.ts';
import type { Families, Family } from './families.ts';
import type { Path } from './paths.ts';

const MAX_RANKS = 24;
const MAX_DETOUR = 300;

interface Access {
  readonly tested: readonly Family[];
  /** For each family that it assigns, those that the new values read. */
  readonly sources: ReadonlyMap<Family, readonly Family[]>;
}

export class Suspects {
  private readonly accesses = new Map<Transition, Access>();
  private readonly detours: Memo = new Map();

  constructor(
    private readonly model: Model,
    private readonly families: Families,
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

  /** What the ways from one location to another assign, unless one of them may miss it. A failed check is no way. */
  private assignedBetween(from: string, target: string): ReadonlySet<Family> | undefined {
    const { model, families } = this;
    const failures = model.scope?.locationAliases?.get('error') ?? [];
    const [reached, assigned] = [new Set([from]), new Set<Family>()];
    for (const location of reached) {
      const leaving = outgoing(model, location).map((index) => model.transitions[index]!);
      const goesRound = families.loops.get(location)?.has(target) && location !== from;
      if (leaving.length === 0 || goesRound || reached.size > MAX_DETOUR) return undefined;
      for (const transition of leaving.filter(({ to }) => !failures.includes(to))) {
        for (const family of this.accessOf(transition).sources.keys()) assigned.add(family);
        if (transition.to !== target) reached.add(transition.to);
      }
    }
    return from === target ? undefined : assigned;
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
      for (const family of families) live.add(family);
    };
    const keepAt = (node: Node | undefined): void => {
      if (node?.place !== undefined) for (const family of live) found.get(family)!.add(node.place);
    };
    let target: string | undefined;
    const decides = (from: string): boolean => {
      if (!isSliced || target === undefined) return true;
      const assigned = memoized(this.detours, `${from}\0${target}`, () => this.assignedBetween(from, target!));
      return assigned === undefined || [...assigned].some((family) => live.has(family));
    };
    const round = loop === undefined ? [] : moves.slice(loop);
    for (const { transition: index, label, stuck, to } of [...moves, ...round].reverse()) {
      keepAt(to);
      const transition = this.model.transitions[index];
      const { tested, sources } = transition ? this.accessOf(transition) : { tested: [], sources: [] };
      const assigned = [...sources].filter(([family]) => live.has(family));
      if (
        transition &&
        (assigned.length > 0 || target === undefined || (!isTrue(transition.guard) && decides(transition.from)))
      ) {
        for (const [family] of assigned) if (family.kind !== 'array') live.delete(family);
        need([...assigned.flatMap(([, read]) => read), ...tested]);
        target = transition.from;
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
