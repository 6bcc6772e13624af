import { posix } from 'node:path';
import { type Condition, TRUE } from '../../../logic/condition.ts';
import { groupBy } from '../../../logic/graph.ts';
import type { Relation } from '../../../logic/relation.ts';
import type { Model, Transition } from '../../../model/model.ts';
import type { InputError } from '../../../syntax/diagnostic.ts';
import type { Span } from '../../../syntax/source.ts';
import type { FunctionSymbol } from '../parse/tree.ts';

/** A call of a stub or of `__VERIFIER_nondet_*`, or a read of a changing `volatile` object. */
export interface Input {
  /** The function, or the object's name. */
  readonly source: FunctionSymbol | string;
  readonly span: Span;
  /** The choice that stands for its value in the step that uses it. */
  readonly choice?: string;
  /** When it is evaluated, if it is an operand of `&&`, `||` or `?:`. */
  when: Condition;
  /** The arguments that it lies in, the outermost first. */
  readonly arguments: readonly Argument[];
}

export interface Argument {
  readonly list: object;
  readonly index: number;
}

/** A step before it is simplified, when each of its choices is still one input. */
export interface WrittenStep extends Pick<Relation, 'guard' | 'update'> {
  readonly from: Point;
  readonly to: Point;
}

export interface ProgramTransition extends Transition {
  readonly written?: () => WrittenStep;
  /** It starts a handler, or returns from one. */
  readonly role?: 'start' | 'return';
  /** The variables that it shares with a handler, and that are neither `volatile` nor atomic. */
  readonly unprotected?: readonly string[];
}

/** A place in the program with its calls inlined. Control leaves it by steps, or by a jump, which takes no step. */
export interface Point {
  readonly steps: Edge[];
  jump?: Point;
  /** The statement that jumps, if it is a `goto`. */
  goto?: Pick<Edge, 'span' | 'function'>;
  label?: string;
  /** What is wrong with the program if control can come here. */
  refusal?: InputError;
  /** What is wrong with it if control can come here twice. */
  once?: InputError;
  /** What the program takes from outside when control comes here. */
  inputs?: Input[];
  /** Its step leaves variables uninitialised. */
  forgets?: true;
}

export interface Edge extends Omit<ProgramTransition, keyof Relation | 'from' | 'to'> {
  /** Put off, as most rounds of translation are thrown away. There is none if the step can never be taken. */
  readonly relation: () => Relation | undefined;
  readonly to: Point;
}

/** The points that nothing leaves. */
export type Exits = Readonly<Record<'end' | 'error' | 'discarded', Point>>;

/** Where control rests after following jumps, and the labels that it passed on the way. */
interface Arrival {
  readonly point: Point;
  readonly labels: readonly string[];
}

export function newPoint(): Point {
  return { steps: [] };
}

function reachedFrom(starts: readonly Point[]): Set<Point> {
  const reached = new Set(starts);
  for (const point of reached) for (const next of successorsOf(point)) reached.add(next);
  return reached;
}

function successorsOf({ jump, steps }: Point): Point[] {
  return jump === undefined ? steps.flatMap(({ to, relation }) => (relation() ? [to] : [])) : [jump];
}

/** The refusals that count, of the points that have one. */
export function refusalsOf(start: Point, marked: readonly Point[]): InputError[] {
  const reached = marked.length === 0 ? new Set() : reachedFrom([start]);
  return marked
    .filter((point) => reached.has(point))
    .flatMap((point) => point.refusal ?? (reachedFrom(successorsOf(point)).has(point) ? point.once! : []));
}

/** A cycle of jumps runs for ever, so one `goto` in it becomes a step. Every other loop has its test. */
function breakCycle(member: Point): void {
  let point = member;
  while (point.goto === undefined) point = point.jump!;
  const step = { guard: TRUE, update: new Map(), from: point, to: point.jump! };
  point.steps.push({
    relation: () => ({ choices: 0, guard: TRUE, update: step.update }),
    written: () => step,
    to: step.to,
    ...point.goto,
  });
  point.jump = undefined;
}

/** Points that pass the same labels to the same place share one arrival, and an arrival is a location. */
function arrive(from: Point, arrivals: Map<Point, Arrival>, spend: (work: number) => void): Arrival {
  const path = new Set<Point>();
  let point = from;
  for (; !arrivals.has(point) && point.jump !== undefined; point = point.jump) {
    if (path.has(point)) {
      breakCycle(point);
      return arrive(from, arrivals, spend);
    }
    path.add(point);
  }
  let arrival = arrivals.get(point) ?? { point, labels: point.label === undefined ? [] : [point.label] };
  arrivals.set(point, arrival);
  for (const passed of [...path].reverse()) {
    if (passed.label !== undefined) {
      spend(arrival.labels.length);
      arrival = { point: arrival.point, labels: [...arrival.labels, passed.label] };
    }
    arrivals.set(passed, arrival);
  }
  return arrival;
}

export type Flow = Pick<Model, 'locations' | 'start' | 'transitions' | 'discard'> & {
  readonly locationAliases: ReadonlyMap<string, readonly string[]>;
};

/** `line12` in the model's own file, `ring_line12` in `ring.c`, and `ring_h_line12` in `ring.h`. */
function lineName({ file, line }: Span, main: string): string {
  const stem = posix.basename(file, '.c').replace(/\W/g, '_').replace(/^\d/, '_$&');
  return file === main ? `line${line}` : `${stem}_line${line}`;
}

/** The part of the graph that `start` reaches, with a name for each location. Every label stays nameable. */
export function flowOf(
  start: Point,
  exits: Exits,
  labels: ReadonlySet<string>,
  main: string,
  spend: (work: number) => void,
): Flow {
  const arrivals = new Map<Point, Arrival>();
  const names = new Map<Arrival, string>();
  const counts = new Map<string, number>();
  const taken = new Set<string>();
  const members: { alias: string; location: string }[] = [];
  const nameOf = (point: Point): string => {
    const arrival = arrive(point, arrivals, spend);
    if (names.has(arrival)) return names.get(arrival)!;
    const exit = Object.entries(exits).find(([, candidate]) => candidate === arrival.point)?.[0];
    const place = exit ?? lineName(arrival.point.steps.find(({ relation }) => relation())!.span, main);
    const base = arrival.labels[0] ?? place;
    // A label keeps its name to itself, but `at(error)` covers a label `error` and failed assertions alike.
    const isOwn = (name: string): boolean => name === 'error' || name === arrival.labels[0] || !labels.has(name);
    let name = base;
    while (taken.has(name) || !isOwn(name)) {
      counts.set(base, (counts.get(base) ?? 1) + 1);
      name = `${base}_${counts.get(base)}`;
    }
    taken.add(name);
    names.set(arrival, name);
    for (const alias of new Set([...arrival.labels, ...(isOwn(place) ? [place] : [])]))
      members.push({ alias, location: name });
    return name;
  };
  const first = nameOf(start);
  const transitions: Transition[] = [];
  for (const [{ point }, from] of names) {
    spend(point.steps.length);
    for (const { to, relation, ...origin } of point.steps) {
      const step = relation();
      if (step !== undefined) transitions.push({ ...step, ...origin, from, to: nameOf(to) });
    }
  }
  const discard = names.get(arrivals.get(exits.discarded)!);
  const groups = groupBy(members, ({ alias }) => alias);
  for (const alias of ['error', ...labels]) if (!groups.has(alias)) taken.add(alias);
  // A program that never returns has no such location, but a formula may say just that.
  if (!groups.has('end') && !labels.has('end')) groups.set('end', []);
  return {
    locations: [...taken],
    start: first,
    transitions,
    ...(discard === undefined ? {} : { discard }),
    locationAliases: new Map([...groups].map(([alias, group]) => [alias, group.map(({ location }) => location)])),
  };
}
