import type { ExplicitRun, ModelStep } from '../kernel/counterexample/witness.ts';
import { fire } from '../logic/relation.ts';
import type { Valuation } from '../logic/term.ts';
import { isBadPrefix } from '../ltl/semantics.ts';
import { type Model, STOP, type State } from '../model/model.ts';
import { restrictsRuns, type Task } from '../product/task.ts';

/** A path spelled out on the model: `states[i]` is the state before `steps[i]`. */
export class ModelPath {
  readonly steps: ModelStep[] = [];
  readonly states: State[];

  constructor(
    private readonly model: Model,
    readonly initial: Valuation,
  ) {
    this.states = [{ location: model.start, values: initial }];
  }

  /** False, and nothing changes, if the transition cannot fire. A stop is left for the kernel to judge. */
  take(step: ModelStep): boolean {
    const { location, values } = this.states.at(-1)!;
    const transition = this.model.transitions[step.transition];
    const next = transition?.from === location ? fire(transition, values, step.choices) : undefined;
    if (next === undefined && step.transition !== STOP) return false;
    this.steps.push(step);
    this.states.push({ location: transition?.to ?? null, values: next ?? values });
    return true;
  }

  isSameState(i: number, j: number): boolean {
    const [a, b] = [this.states[i]!, this.states[j]!];
    return a.location === b.location && this.model.variables.every((name) => a.values.get(name) === b.values.get(name));
  }

  private isSameStep(i: number, j: number): boolean {
    return this.steps[i]!.transition === this.steps[j]!.transition && this.isSameState(i, j);
  }

  /** The run that repeats the steps from `start` on, with the shortest period and the earliest start of its loop. */
  lasso(start: number): ExplicitRun {
    const length = this.steps.length - start;
    const repeatsAfter = (period: number): boolean =>
      length % period === 0 && this.steps.every((_, i) => i < start + period || this.isSameStep(i, i - period));
    let [loop, period] = [start, 1];
    while (!repeatsAfter(period)) period++;
    while (loop > 0 && this.isSameStep(loop - 1, loop - 1 + period)) loop--;
    return { kind: 'run', initial: this.initial, steps: this.steps.slice(0, loop + period), loop };
  }

  /** The fewest steps after which the property is lost for good, if there are any. */
  badPrefix(task: Task): ExplicitRun | undefined {
    const isBad = (steps: number): boolean => isBadPrefix(task.property, this.states.slice(0, steps + 1));
    let [low, high] = [0, this.steps.length];
    if (restrictsRuns(task) || !isBad(high)) return undefined;
    // A bisection that first tries without the last step, as the whole path is most often the shortest bad prefix.
    for (let middle = high - 1; low < high; middle = (low + high) >> 1) {
      if (isBad(middle)) high = middle;
      else low = middle + 1;
    }
    return { kind: 'run', initial: this.initial, steps: this.steps.slice(0, high) };
  }
}
