import { and } from '../../../logic/condition.ts';
import { variable } from '../../../logic/term.ts';
import { conditionVariables, termVariables } from '../../../logic/variables.ts';
import type { Model } from '../../../model/model.ts';
import type { ActionFamily } from '../../../model/scope.ts';
import { rangeSort } from '../../../model/sort.ts';
import type { Context } from '../lower/context.ts';
import { equals } from '../values/value.ts';

/** Most reads become a part of the step that uses them, and then their temporaries would only make states wider. */
export function dropIdleTemporaries({ variables }: Context, { transitions }: Pick<Model, 'transitions'>): void {
  const used = new Set<string>();
  for (const { guard, update } of transitions) {
    conditionVariables(guard, used);
    for (const [name, term] of update) termVariables(term, used.add(name));
  }
  for (const [name, { origin }] of variables.cells)
    if (origin.kind === 'temporary' && !used.has(name)) variables.cells.delete(name);
}

/** Adds the variables that say where each handler returns to, and lets formulas ask whether one is `taken`. */
export function withResumes(model: Model): Model {
  const { handlers, actions = [], variables, sorts = [], locations } = model;
  if (handlers === undefined) return model;
  const resumes = handlers.map(({ resume }) => resume);
  const familyOf = (name: string): ActionFamily => ({
    arity: 0,
    instances: [
      {
        name,
        arguments: [],
        enabled({ expansion, range }): never {
          throw expansion.error('A formula can ask whether a handler is taken, but not whether it is enabled.', range);
        },
      },
    ],
  });
  return {
    ...model,
    variables: [...variables, ...resumes],
    sorts: new Map([...sorts, ...resumes.map((name) => [name, rangeSort(0n, BigInt(locations.length))] as const)]),
    init: and(model.init, ...resumes.map((name) => equals(variable(name), 0))),
    scope: { ...model.scope, actions: new Map(actions.map(({ name }) => [name, familyOf(name)])) },
  };
}
