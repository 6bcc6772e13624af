import type { Interval } from '../../logic/interval.ts';
import type { Task } from '../../product/task.ts';
import { deadVariables } from '../enumeration/dead.ts';
import { observedVariables } from '../enumeration/observed.ts';
import { Flow } from './flow.ts';
import { Program } from './program.ts';

/** What the searches on a task share, whatever they track. They hold only if the ranges are inductive. */
export class System {
  readonly program: Program;
  readonly flow: Flow;
  /** For questions that come up while the machine of `program` is in use. */
  readonly spare: Program;
  private readonly dead: readonly bigint[];

  constructor(task: Task, ranges: ReadonlyMap<string, Interval>) {
    this.program = new Program(task.model, ranges);
    this.spare = new Program(task.model, ranges);
    this.flow = new Flow(task, this.spare);
    this.dead = deadVariables(task.model, observedVariables(task)).after;
  }

  /** In rough tens of nanoseconds. */
  get work(): number {
    return this.program.machine.work + this.spare.machine.work;
  }

  /** The variables that a transition forgets. That keeps every run, whichever they are. */
  deadAfter(transition: number): Set<string> {
    const bits = this.dead[transition]!.toString(2);
    const names = new Set<string>();
    for (let at = bits.indexOf('1'); at >= 0; at = bits.indexOf('1', at + 1)) {
      names.add(this.program.model.variables[bits.length - 1 - at]!);
    }
    for (const name of this.flow.controls) names.delete(name);
    return names;
  }
}
