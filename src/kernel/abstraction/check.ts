import { termMentions } from '../../logic/variables.ts';
import type { Task } from '../../product/task.ts';
import { demand } from '../rejection.ts';
import { Graph } from './graph.ts';
import type { Abstraction, Precision } from './precision.ts';
import { type Finding, findings } from './search.ts';
import { System } from './system.ts';

/** What a search tells of itself at a pause. */
export interface Progress {
  readonly states: number;
  readonly bytes: number;
  /** In rough tens of nanoseconds. */
  readonly work: number;
  /** By slot, a text that tells apart what a state keeps. */
  describe(state: number): Map<number, string>;
}

/** A search that has found what may be a violation can prove nothing more, so it gives away all that it has. */
export interface Failure {
  readonly graph: Graph;
  readonly finding: Finding;
  readonly rest: Generator<Finding | undefined, void, void>;
}

/** Keeps every count within 32 bits. */
const MAX_BYTES = 2 ** 32;

/** The tasks that a search has proved, with their numbers of states. Only `prove` adds to it. */
const proved = new WeakMap<Task, number>();

/** The kernel's search. An engine may drive it, so that it need not run twice, but shares nothing with it. */
export function* prove(task: Task, given: Precision): Generator<Progress, Abstraction | Failure, void> {
  const precision = structuredClone(given);
  const isForeign = (name: string): boolean => !task.model.variables.includes(name);
  demand(!precision.ranks.some((rank) => termMentions(rank, isForeign)), 'a rank reads only variables');
  const system = new System(task, precision.ranges);
  demand(system.spare.areRangesInductive(), 'no variable leaves its range');
  const graph = new Graph(system, precision);
  const { states } = graph;
  const rest = findings(graph);
  for (let next = rest.next(); !next.done; next = rest.next()) {
    if (next.value !== undefined) return { graph, finding: next.value, rest };
    yield { states: states.size, bytes: graph.bytes, work: system.work, describe: (state) => states.describe(state) };
  }
  proved.set(task, states.size);
  return { ...precision, kind: 'abstraction', states: states.size };
}

/** Returns the number of states. Throws a `Rejection` unless the property holds. */
export function checkAbstraction(task: Task, claim: Abstraction): number {
  for (const { states, bytes } of proved.has(task) ? [] : prove(task, claim)) {
    if (states > claim.states || bytes > MAX_BYTES) break;
  }
  const found = proved.get(task);
  demand(found !== undefined, 'the abstract states are as few as claimed, and hold no violating cycle');
  return found;
}
