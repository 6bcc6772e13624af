import { some } from '../../logic/condition.ts';
import { eliminateAll } from '../../logic/eliminate.ts';
import { groupBy } from '../../logic/graph.ts';
import { choiceNames } from '../../logic/relation.ts';
import { simplify } from '../../logic/simplify.ts';
import type { Transition } from '../../model/model.ts';
import type { Span } from '../../syntax/source.ts';

/** For each location, a step that changes nothing. It can fire only where another can, so a stuck run still terminates. */
export function pauses(transitions: readonly Transition[], span: Span): Transition[] {
  return [...groupBy(transitions, ({ from }) => from)].map(([from, leaving]) => {
    // Guards that keep their choices can share them, as only one has to hold.
    const cases = leaving.map((transition) => {
      const enabled = eliminateAll(transition.guard, choiceNames(transition));
      return enabled === undefined ? transition : { guard: enabled, choices: 0 };
    });
    const choices = cases.reduce((most, each) => Math.max(most, each.choices), 0);
    return {
      from,
      to: from,
      span,
      choices,
      guard: simplify(some(cases.map(({ guard }) => guard))),
      update: new Map(),
      stutter: true,
    };
  });
}
