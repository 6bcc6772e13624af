// Gives the shared reads of an expression their steps, in every order that C allows.

import { type Condition, not, TRUE } from '../../../logic/condition.ts';
import type { Substitution } from '../../../logic/term.ts';
import { termVariables } from '../../../logic/variables.ts';
import { InputError } from '../../../syntax/diagnostic.ts';
import type { Context } from '../lower/context.ts';
import { type Edge, newPoint, type Point } from '../lower/graph.ts';
import { addEdge, copyEdge, partOf, pointsFrom, readsOf } from './edges.ts';
import { isUnmasked } from './mask.ts';
import { DONE, type Move, stagesOf } from './stages.ts';
import type { Batch, SharedRead } from './thread.ts';

/** For each variable, the points whose steps read it and the shared reads whose address depends on it. */
type Users = ReadonlyMap<string, ReadonlySet<Point | SharedRead>>;

function usersOf(points: Iterable<Point>, reads: readonly SharedRead[]): Users {
  const users = new Map<string, Set<Point | SharedRead>>();
  const add = (user: Point | SharedRead, names: Iterable<string>): void => {
    for (const name of names) users.set(name, (users.get(name) ?? new Set<Point | SharedRead>()).add(user));
  };
  for (const point of points) for (const { written } of point.steps) add(point, readsOf(written!()));
  for (const read of reads) for (const term of read.whole.values()) add(read, termVariables(term));
  return users;
}

/** Whether a step touches nothing that a handler could, and writes only locals, so that it can go with a read. */
function isPrivate({ variables, preemption }: Context, { written, role }: Edge): boolean {
  const { thread } = preemption!;
  const isLocal = (name: string): boolean => /^(automatic|temporary)$/.test(variables.cells.get(name)!.origin.kind);
  return (
    role === undefined &&
    [...written!().update.keys()].every((name) => isLocal(name) && !thread.shares(name)) &&
    ![...readsOf(written!())].some((name) => thread.sees(name))
  );
}

/** The points from `after` up to the next step, if that can be one step with the last read. */
function wayToPrivateStep(context: Context, after: Point, starts: ReadonlySet<Point>): Point[] | undefined {
  const way = new Set([after]);
  for (const { jump } of way) if (jump !== undefined) way.add(jump);
  const { steps, forgets } = [...way].at(-1)!;
  const isPlain = [...way].every((point) => !starts.has(point) && !point.label && !point.refusal && !point.once);
  return isPlain && !forgets && steps.length > 0 && steps.every((step) => isPrivate(context, step))
    ? [...way]
    : undefined;
}

/** The steps of one move of a read. With `way`, the step at its end does an untorn read itself. */
function addMove(
  context: Context,
  { read, word }: Move,
  from: Point,
  to: Point,
  users: Users,
  way?: readonly Point[],
): void {
  const { at, whole, orders, span, unprotected } = read;
  const add = (guard: Condition, update: Substitution): void => {
    const words = word && ([word.count, orders[0]!.length + 1] as const);
    const origin = { span, function: read.function, unprotected, ...partOf({ ...read.access, words }) };
    addEdge(context, at, { guard, update, from, to }, origin);
  };
  const isWhole = orders.length === 0 ? TRUE : not(isUnmasked(context, at));
  const user = way?.at(-1);
  if (word !== undefined) add(word.count === 1 ? not(isWhole) : TRUE, word.update);
  else if (user === undefined) add(isWhole, whole);
  else {
    const kept = new Map([...whole].filter(([name]) => [...(users.get(name) ?? [])].some((other) => other !== user)));
    for (const step of user.steps) copyEdge(context, at, from, { ...step, unprotected }, isWhole, whole, kept);
    if (orders.length === 0) from.inputs = way!.flatMap(({ inputs = [] }) => inputs);
  }
}

function addBatch(
  context: Context,
  { before, after, reads: all }: Batch,
  users: Users,
  starts: ReadonlySet<Point>,
): void {
  const reads = all.filter(({ whole }) => [...whole.keys()].some((name) => users.has(name)));
  if (reads.length === 0) return;
  const stages = stagesOf(reads);
  if (stages === undefined) {
    const message =
      'C leaves open the order of these reads of what a handler changes, and they are too many to try each. Split this into statements.';
    before.refusal = new InputError(message, reads[0]!.span);
    context.marked.push(before);
    return;
  }
  const way = wayToPrivateStep(context, after, starts);
  const points = new Map([...stages.keys()].map((stage) => [stage, stage === DONE ? after : newPoint()]));
  for (const [stage, moves] of stages)
    for (const move of moves)
      addMove(context, move, points.get(stage)!, points.get(move.to)!, users, move.to === DONE ? way : undefined);
  before.jump = [...points.values()][0];
}

/** Call it once the thread that begins at `start` is translated, as only then is it known what uses each read. */
export function addBatches(context: Context, start: Point): void {
  const { batches, reads } = context.preemption!;
  if (batches.length === 0) return;
  const users = usersOf(pointsFrom(start), reads);
  const starts = new Set(batches.map(({ before }) => before));
  for (const batch of batches) addBatch(context, batch, users, starts);
}
