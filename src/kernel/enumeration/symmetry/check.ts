// Whether a group maps a model, and what is asked of it, to itself.
//
// Sound: if each generator maps the set of steps to itself, so does the whole group. Then every permutation of a path is
// a path, on which the images of the movers move, and the probes come out the same. So a search may go on from any
// permutation of a successor: each run of the model is still matched, step by step, by a path through representatives.
// The initial states need not be symmetric, as permuting a run's start changes nothing that is asked of it.
// The pause of `stutter` can fire just where another step can, so its guard is as symmetric as those are.
// Fairness needs to know who is who along such a path, which is the job of `threads.ts`.

import { all, conditionSize, conjuncts, isFalse, TRUE } from '../../../logic/condition.ts';
import { choiceNames, isChoice, type Relation, substituteRelation } from '../../../logic/relation.ts';
import { constant, type Substitution, termSize } from '../../../logic/term.ts';
import { mentions } from '../../../logic/variables.ts';
import type { Model } from '../../../model/model.ts';
import { Chooser } from '../choices.ts';
import { Compiler, OUT_OF_RANGE } from '../compile.ts';
import type { Probe } from '../observed.ts';
import type { Group } from './group.ts';
import { Keys, KeyTable } from './keys.ts';

/** The most instances of one step, and the most nodes in them together. */
const [MAX_INSTANCES, MAX_SIZE] = [1024, 100_000];

/** Its nodes, as a tree. */
export function stepSize({ guard, update }: Relation): number {
  return [...update.values()].reduce((size, term) => size + 1 + termSize(term), conditionSize(guard));
}

/** A step for each combination of chosen values, if they are few, as a permutation may exchange those. */
function expanded(step: Relation): Relation[] {
  const [names, compiler] = [choiceNames(step), new Compiler([], step.choices)];
  const bounds = conjuncts(step.guard).filter((part) => !mentions(part, (name) => !isChoice(name)));
  const most = Math.min(MAX_INSTANCES, MAX_SIZE / stepSize(step));
  const combinations: Substitution[] = [];
  const add = (): void => {
    const values = names.map((name) => [name, constant(BigInt(compiler.values[compiler.slotOf(name)]!))] as const);
    if (combinations.push(new Map(values)) > most) throw OUT_OF_RANGE;
  };
  try {
    if (!new Chooser(compiler, all(bounds), new Set(names), undefined, add).run()) return [step];
  } catch (error) {
    if (error !== OUT_OF_RANGE) throw error;
    return [step];
  }
  return combinations.map((values) => substituteRelation(step, values));
}

const instances = new WeakMap<Relation, readonly Relation[]>();

/** Steps that together have the effect of this one. */
export function instancesOf(step: Relation): readonly Relation[] {
  if (!instances.has(step)) {
    instances.set(
      step,
      Object.freeze((step.choices === 0 ? [step] : expanded(step)).filter(({ guard }) => !isFalse(guard))),
    );
  }
  return instances.get(step)!;
}

export interface Asymmetries {
  /** The indices of the transitions that have a step whose image is none. */
  readonly transitions: readonly number[];
  /** Whether some set of probes is not mapped to itself. */
  readonly inProbes: boolean;
}

/** `movers` has, for each transition, the fair movers whose step it is. */
export function asymmetriesOf(
  group: Group,
  { transitions }: Model,
  movers: readonly (readonly number[])[],
  probes: readonly (readonly Probe[])[],
): Asymmetries {
  const table = new KeyTable(group);
  const [identity, ...generators] = [group.identity, ...group.generators].map((permutation) => ({
    keys: new Keys(table, permutation),
    moverImages: group.moverImages(permutation),
  }));
  type Step = Relation & { readonly from: unknown; readonly to?: unknown };
  const unmatched = (steps: readonly Step[], moversOf: (index: number) => readonly number[]): number[] => {
    const keysOf = (index: number, { keys, moverImages }: (typeof generators)[0]): string[] => {
      const { from, to } = steps[index]!;
      const place = JSON.stringify([
        from,
        to,
        moversOf(index)
          .map((mover) => moverImages[mover])
          .sort(),
      ]);
      return instancesOf(steps[index]!).map((instance) => `${place} ${keys.step(instance)}`);
    };
    const own = new Set(steps.flatMap((_, index) => keysOf(index, identity!)));
    return [...steps.keys()].filter(
      (index) => !generators.every((each) => keysOf(index, each).every((key) => own.has(key))),
    );
  };
  const asStep = (probe: Probe): Step => ({ ...probe, update: new Map() });
  return {
    transitions: unmatched(
      transitions.map((each) => (each.stutter ? { ...each, choices: 0, guard: TRUE } : each)),
      (index) => movers[index] ?? [],
    ),
    inProbes: probes.some((set) => unmatched(set.map(asStep), () => []).length > 0),
  };
}
