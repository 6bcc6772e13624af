// Steps that are made of others, without the translation standing where they start.

import { and, type Condition } from '../../../logic/condition.ts';
import { substitute, substituteTerm } from '../../../logic/substitute.ts';
import type { Substitution } from '../../../logic/term.ts';
import { conditionVariables, termVariables } from '../../../logic/variables.ts';
import type { Access } from '../../../model/model.ts';
import type { Context } from '../lower/context.ts';
import type { Edge, Point, WrittenStep } from '../lower/graph.ts';
import type { Place } from '../place.ts';

export function addEdge(context: Context, at: Place, step: WrittenStep, origin: Omit<Edge, 'relation' | 'to'>): void {
  const { guard, update, from, to } = step;
  from.steps.push({ ...origin, relation: context.relationOf(at, guard, update), written: () => step, to });
}

/** Copies a step to `from`, under a further guard and with `values` in place of some variables. It also sets `kept`. */
export function copyEdge(
  context: Context,
  at: Place,
  from: Point,
  edge: Edge,
  only: Condition,
  values: Substitution = new Map(),
  kept: Substitution = new Map(),
): void {
  const { guard, update, to } = edge.written!();
  const updates = [...update].map(([name, term]) => [name, substituteTerm(term, values)] as const);
  const checks = edge.checks?.map((check) => ({ ...check, when: substitute(check.when, values) }));
  const step = { guard: and(only, substitute(guard, values)), update: new Map([...kept, ...updates]), from, to };
  addEdge(context, at, step, { ...edge, ...(checks && { checks }) });
}

/** What a trace says of a step that is only a part of its statement. */
export function partOf(access: Access): Pick<Edge, 'access' | 'branch'> {
  const { kind, words } = access;
  return { access, branch: words === undefined ? kind : `${kind} ${words[0]} of ${words[1]}` };
}

export function readsOf({ guard, update }: WrittenStep): Set<string> {
  const names = conditionVariables(guard);
  for (const term of update.values()) termVariables(term, names);
  return names;
}

/** Without asking whether a guard can hold. */
export function pointsFrom(start: Point): Set<Point> {
  const points = new Set([start]);
  for (const { jump, steps } of points) for (const next of jump ? [jump] : steps.map(({ to }) => to)) points.add(next);
  return points;
}
