// The search for an invariant keeps no edges. A path is found again by expanding each level for a predecessor of the
// state after it. The least one is taken, so the path does not depend on the order in which workers found the states.

import { samplesOf } from '../../analysis/exploration/samples.ts';
import { chosen, Replay, stateOf, type Waypoint } from '../../analysis/exploration/steps.ts';
import type { Work } from '../../analysis/meter.ts';
import type { ModelPath } from '../../analysis/model-path.ts';
import type { ExplicitRun } from '../../kernel/counterexample/witness.ts';
import { deadVariables, withResets } from '../../kernel/enumeration/dead.ts';
import { Machine } from '../../kernel/enumeration/machine.ts';
import { type InvariantSearch, isBefore } from '../../kernel/enumeration/reachability/search.ts';
import type { Reductions } from '../../kernel/enumeration/reductions.ts';
import { Group } from '../../kernel/enumeration/symmetry/group.ts';
import type { Model } from '../../model/model.ts';
import type { Task } from '../../product/task.ts';

/** The states between two pauses. */
const SLICE = 8192;

interface Edge {
  readonly source: Float64Array;
  readonly waypoint: Waypoint;
}

/** `reach` is the most values that one edge can change, which rules out most states without expanding them. */
function* edgeTo(
  target: Float64Array,
  level: number,
  search: InvariantSearch,
  machine: Machine,
  reach: number,
): Work<Edge> {
  const values = new Float64Array(target.length);
  let best: Edge | undefined;
  let wanted = stateOf(machine, target);
  const visit = (transition: number, state: number): void => {
    if (state !== wanted || (best !== undefined && !isBefore(values, best.source))) return;
    const permutation = machine.representatives?.permutation.slice();
    best = { source: values.slice(), waypoint: { values: target, transition, permutation } };
  };
  for (let state = search.statesIn(level), end = search.statesIn(level + 1); state < end; state++) {
    search.read(state, values);
    let differing = 0;
    for (let slot = 0; slot < values.length; slot++) if (values[slot] !== target[slot]) differing++;
    if (differing <= reach) machine.successors(stateOf(machine, values), visit);
    if (state % SLICE !== 0) continue;
    machine.reset();
    wanted = stateOf(machine, target);
    yield;
  }
  return best!;
}

/** Adds a step by one of the transitions from `first` on, if one can fire. */
function takeWatched(path: ModelPath, model: Model, first: number): void {
  const machine = new Machine(model, {
    dead: deadVariables(model, new Set(model.variables)),
    samples: samplesOf(model),
  });
  const { location, values } = path.states.at(-1)!;
  const vector = [...model.variables.map((name) => Number(values.get(name))), machine.locations.indexOf(location)];
  let isTaken = false;
  machine.successors(stateOf(machine, Float64Array.from(vector)), (transition, target) => {
    if (transition < first || target < 0 || isTaken) return;
    isTaken = path.take({ transition, choices: chosen(machine, model.transitions[transition]!.choices) });
  });
}

/** A run through the state at which the search met a probe, if that violates the task. */
export function* runTo(
  search: InvariantSearch,
  task: Task,
  { symmetry, watched }: Reductions,
): Work<ExplicitRun | undefined> {
  const { model, dead } = search;
  const group = symmetry && new Group(model, symmetry);
  const machine = new Machine(model, { dead, group });
  const written = withResets(model, dead).transitions.reduce((most, { update }) => Math.max(most, update.size), 0);
  const waypoints: Waypoint[] = [];
  let first = search.met!;
  for (let level = search.depth - 1; level >= 0; level--) {
    const { source, waypoint } = yield* edgeTo(first, level, search, machine, group ? Infinity : written + 1);
    waypoints.push(waypoint);
    first = source;
  }
  const path = new Replay(search, group).pathOf(task.model, first, waypoints.reverse());
  if (path !== undefined && watched !== undefined) takeWatched(path, task.model, model.transitions.length);
  return path?.badPrefix(task);
}
