// The reachable states of a model and every step between them, with all values of its choices.

import { Concretiser } from '../../analysis/log/trail.ts';
import type { Random } from '../../analysis/random.ts';
import { boundsIn, casesOf, FEW_VALUES, projected } from '../../kernel/log/cases.ts';
import type { Firing } from '../../kernel/log/evidence.ts';
import type { StateSet } from '../../kernel/log/sets.ts';
import type { Stepper } from '../../kernel/log/stepper.ts';
import { type Condition, isFalse, isTrue } from '../../logic/condition.ts';
import { distinct } from '../../logic/lists.ts';
import { choiceNames, fire } from '../../logic/relation.ts';
import { substitute } from '../../logic/substitute.ts';
import { constant, type Valuation } from '../../logic/term.ts';
import { rangeSort, valuesOf } from '../../model/sort.ts';
import { drawFrom, singleOf } from './path.ts';

export interface Edge extends Firing {
  readonly from: number;
  readonly to: number;
}

const MOST_VALUES = 4096n;
/** Of all states together. */
const MOST_CELLS = 5_000_000;
const SAMPLES = 3;
/** A state with a larger value is not followed. */
const LARGEST = 1n << 256n;

export class StepGraph {
  /** In breadth-first order, the initial ones first. */
  readonly states: Valuation[] = [];
  readonly initial: number;
  readonly edges: Edge[] = [];
  /** False if a choice had too many values, so that only some were taken, or the limit was reached. */
  isComplete = true;
  private readonly numbers = new Map<string, number>();
  private readonly concretiser: Concretiser;
  private room: number;

  /** `limit` bounds the edges. With `isAllOrNothing`, it ends as soon as it cannot be complete. */
  constructor(stepper: Stepper, random: Random, limit: number, isAllOrNothing = false) {
    const { variables, init, moves } = stepper.system;
    this.concretiser = new Concretiser(stepper, random, drawFrom(random));
    this.room = limit;
    for (const values of this.solutions(init, variables))
      this.numberOf(new Map(variables.map((name, i) => [name, values[i]!])));
    this.initial = this.states.length;
    for (const [from, values] of this.states.entries()) {
      if (this.states.length * variables.length > MOST_CELLS || (isAllOrNothing && !this.isComplete)) this.room = 0;
      const set = singleOf(stepper, values);
      if (this.room <= 0 || set.values.some((value) => value! > LARGEST || value! < -LARGEST)) this.isComplete = false;
      else {
        for (const [move, relation] of moves.entries()) {
          if (stepper.blocker(set, move) !== undefined) continue;
          for (const choices of this.choicesOf(stepper, set, move)) {
            const after = fire(relation, values, choices);
            if (after === undefined) continue;
            this.room--;
            this.edges.push({ from, to: this.numberOf(after), move, choices });
          }
        }
      }
    }
  }

  private numberOf(values: Valuation): number {
    const key = `${[...values.values()]}`;
    if (!this.numbers.has(key)) this.numbers.set(key, this.states.push(values) - 1);
    return this.numbers.get(key)!;
  }

  /** They include all with which the move can fire. */
  private choicesOf(stepper: Stepper, set: StateSet, move: number): (readonly bigint[])[] {
    const { choices, domains } = stepper.move(move);
    const option = { move, args: [] };
    if (domains.reduce((product, { size }) => product * size, 1) > FEW_VALUES) {
      return this.solutions(stepper.residueOf(set, option, [], []).condition, choiceNames({ choices }));
    }
    let tuples: bigint[][] = [[]];
    for (const { low, size } of domains)
      tuples = tuples.flatMap((tuple) => Array.from({ length: size }, (_, i) => [...tuple, low + BigInt(i)]));
    return tuples;
  }

  /** The values of the names that meet a condition on them alone. */
  private solutions(whole: Condition, names: readonly string[]): bigint[][] {
    const found: bigint[][] = [];
    const extend = (condition: Condition, values: readonly bigint[]): void => {
      const name = names[values.length];
      if (isFalse(condition) || (name === undefined && !isTrue(condition))) return;
      if (found.length >= this.room) this.isComplete = false;
      else if (name === undefined) found.push([...values]);
      else {
        for (const value of this.candidates(condition, name)) {
          extend(substitute(condition, new Map([[name, constant(value)]])), [...values, value]);
        }
      }
    };
    for (const { condition } of casesOf({ condition: whole, update: new Map() })) extend(condition, []);
    return distinct(found, String);
  }

  private candidates(condition: Condition, name: string): bigint[] {
    for (const bounds of [() => condition, () => projected(condition, (other) => other === name)]) {
      const { low, high } = boundsIn(bounds()).get(name) ?? {};
      if (typeof low === 'bigint' && typeof high === 'bigint' && high - low < MOST_VALUES)
        return valuesOf(rangeSort(low, high));
    }
    this.isComplete = false;
    const samples = Array.from({ length: SAMPLES }, () => this.concretiser.solve(condition));
    return [...new Set(samples.flatMap((sample) => (sample === undefined ? [] : (sample.get(name) ?? 0n))))];
  }
}
