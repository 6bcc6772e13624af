// From the states of a search to steps of its model. A search keeps no choices and, with a symmetry, only permutations of
// the states on a path, so a machine of one's own finds the steps again.

import { MAX_TRACE_LENGTH } from '../../kernel/counterexample/execution.ts';
import type { ModelStep } from '../../kernel/counterexample/witness.ts';
import type { DeadVariables } from '../../kernel/enumeration/dead.ts';
import { Machine } from '../../kernel/enumeration/machine.ts';
import { initialRelation } from '../../kernel/enumeration/rules.ts';
import { type Group, imageOf, type Permutation, valueImage } from '../../kernel/enumeration/symmetry/group.ts';
import { Representatives } from '../../kernel/enumeration/symmetry/representatives.ts';
import { fire } from '../../logic/relation.ts';
import type { Model } from '../../model/model.ts';
import { ModelPath } from '../model-path.ts';
import { samplesOf } from './samples.ts';

/** Bounds the memory of a trace, in values. */
const MAX_TRACE_SIZE = 4_000_000;

/** Whether a trace of so many steps can be listed. */
export function fits({ variables }: Model, steps: number): boolean {
  return steps < Math.min(MAX_TRACE_LENGTH, MAX_TRACE_SIZE / (1 + variables.length));
}

/** A state of a search, as its variables and then its location, and the edge that led there. */
export interface Waypoint {
  readonly values: Float64Array;
  readonly transition: number;
  readonly permutation?: Permutation;
}

/** What a search ran. */
export interface Explored {
  readonly model: Model;
  readonly dead: DeadVariables;
}

/** The number of a state in the machine's store, where it is added if it is new. */
export function stateOf({ store }: Machine, values: Float64Array): number {
  store.clear();
  for (let slot = 0; slot < values.length; slot++) store.write(slot, values[slot]!);
  return store.add();
}

export function valuesOf({ store, compiler }: Machine, state: number): Float64Array {
  const values = new Float64Array(compiler.locationSlot + 1);
  store.read(state, values);
  return values;
}

/** During a visit, the first so many choices. */
export function chosen({ compiler }: Machine, count: number): bigint[] {
  const first = compiler.locationSlot + 1;
  return Array.from(compiler.values.subarray(first, first + count), (value) =>
    BigInt(Number.isFinite(value) ? value : 0),
  );
}

function inverse(permutation: Permutation): Permutation {
  return permutation.map((_, member) => permutation.indexOf(member));
}

/** Follows a path of a search with the model's real states. */
export class Replay {
  /** The real state, but for its dead variables. */
  values: Float64Array = new Float64Array(0);
  /** It takes the search's state to the real one. */
  private frame: Permutation = [];
  private built: Machine | undefined;

  constructor(
    private readonly explored: Explored,
    private readonly group?: Group,
    /** For each transition, the fair movers whose steps the group maps along with it. */
    private readonly movers: readonly (readonly number[])[] = [],
  ) {}

  /** Many paths have no choice to find, and need none. */
  private get machine(): Machine {
    const { model, dead } = this.explored;
    this.built ??= new Machine(model, { dead, samples: samplesOf(model) });
    return this.built;
  }

  /** Goes to an initial state that `first` stands for, and returns its choices for `initialRelation`. */
  private start(first: Float64Array, count: number): bigint[] | undefined {
    const { group } = this;
    this.values = first;
    if (count === 0 && group === undefined) return [];
    const { machine } = this;
    const representatives = group && new Representatives(group, machine.store);
    const wanted = stateOf(machine, first);
    let choices: bigint[] | undefined;
    machine.initialStates((_, state) => {
      if (state < 0 || choices !== undefined) return;
      const values = valuesOf(machine, state);
      machine.store.copy(state);
      representatives?.startFrom(values);
      if (representatives?.replaceDraft(values, [], values) === false || machine.store.add() !== wanted) return;
      choices = chosen(machine, count);
      this.values = values;
      this.frame = inverse(representatives?.permutation ?? []);
    });
    return choices;
  }

  /** Takes the real step that an edge stands for. */
  step({ values, transition, permutation }: Waypoint): ModelStep | undefined {
    const { group, frame } = this;
    const { model } = this.explored;
    const source = this.values;
    this.values = values.slice();
    if (group === undefined && !model.transitions[transition]?.choices) return { transition, choices: [] };
    let isImage = (index: number): boolean => index === transition;
    if (group !== undefined) {
      this.frame = inverse(permutation!).map((member) => frame[member]!);
      for (const variable of group.variables) {
        this.values[imageOf(variable, this.frame)] = valueImage(variable, values[variable.number]!, this.frame);
      }
      // Two transitions may have the same effect, and fairness tells them apart.
      const images = group.moverImages(frame);
      const movers = (this.movers[transition] ?? []).map((mover) => images[mover]);
      isImage = (index): boolean => `${this.movers[index] ?? []}` === `${movers}`;
    }
    const { machine } = this;
    const wanted = stateOf(machine, this.values);
    let step: ModelStep | undefined;
    machine.compiler.values.fill(0, machine.compiler.locationSlot + 1);
    machine.successors(stateOf(machine, source), (index, target) => {
      if (target !== wanted || step !== undefined || !isImage(index)) return;
      step = { transition: index, choices: chosen(machine, model.transitions[index]?.choices ?? 0) };
    });
    return step;
  }

  /** The path of `model` from the initial state `first`, unless it is too long or the model cannot take it. */
  pathOf(model: Model, first: Float64Array, waypoints: readonly Waypoint[]): ModelPath | undefined {
    const { variables, init } = this.explored.model;
    // The search may have narrowed the initial states, or left out variables that keep their first value.
    const relation = initialRelation({ ...model, init: variables.length < model.variables.length ? model.init : init });
    const choices = fits(model, waypoints.length) ? this.start(first, relation.choices) : undefined;
    const initial = choices && fire(relation, new Map(), choices);
    if (initial === undefined) return undefined;
    const path = new ModelPath(model, initial);
    const take = (waypoint: Waypoint): boolean => {
      const step = this.step(waypoint);
      return step !== undefined && path.take(step);
    };
    return waypoints.every(take) ? path : undefined;
  }
}
