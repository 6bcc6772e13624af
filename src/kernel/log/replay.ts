import { all, and, compare, not, TRUE } from '../../logic/condition.ts';
import { evaluate, evaluateTerm } from '../../logic/evaluate.ts';
import { choice, compose, type Relation, substituteRelation } from '../../logic/relation.ts';
import { add, constant, scale, type Term, type Valuation, variable, ZERO } from '../../logic/term.ts';
import { type LogEvent, type LogTask, STAY, type System } from '../../product/log.ts';
import type { Solver } from '../../smt/solver.ts';
import { demand, demandImpossible } from '../rejection.ts';
import { type Firing, type LogEvidence, type PathStep, parseStep } from './evidence.ts';
import { meets } from './stepper.ts';

/** A state of the path, and how the path goes on from it. */
export interface Visit {
  readonly values: Valuation;
  /** How many steps lie before it. */
  readonly position: bigint;
  readonly firing?: Firing;
  /** The line that the step explains. A hidden step has none. */
  readonly line?: number;
}

const ROUND = '#round';
/** To take so many is faster than to reason about them. */
const FEW_ROUNDS = 100n;
const MOST_REMEMBERED = 10_000;
const MOST_VISITS = 12;

/** The firings one after the other, as one relation without choices. */
export function roundOf({ moves }: System, firings: readonly Firing[]): Relation {
  const relations = firings.map(({ move, choices }) => {
    const given = new Map(choices.map((value, i) => [choice(i), constant(value)]));
    return { ...substituteRelation(moves[move]!, given), choices: 0 };
  });
  return relations.reduce(compose, { choices: 0, guard: TRUE, update: new Map() });
}

/** Follows the path of some evidence, line by line, in exact values. */
export class Replay {
  /** The moves that explain a line. */
  readonly taken = new Set<number>();
  hiddenSteps = 0n;
  /** Whether to keep the last states for `visits`. */
  isRecording = false;
  private readonly recent: Visit[] = [];
  private readonly values: Map<string, bigint>;
  private readonly hidden: ReadonlySet<number>;
  private readonly parsed = new Map<string, PathStep | undefined>();
  private readonly path: string;
  private offset = 0;
  private loggedSteps = 0;

  constructor(
    private readonly task: LogTask,
    { initial, path }: LogEvidence,
    private readonly solver: Solver,
  ) {
    this.path = path;
    this.hidden = new Set(task.hidden);
    this.values = new Map(task.variables.map((name) => [name, initial.get(name) ?? 0n]));
    demand(evaluate(task.init, this.values), 'the path starts in an initial state');
  }

  get visits(): Visit[] {
    return [...this.recent, this.visit()];
  }

  explain({ options, state, line }: LogEvent): void {
    const firing = this.nextLogged();
    const option = options.find(({ move }) => move === firing?.move);
    demand(option !== undefined, 'the path takes the step that each line names');
    const { move, choices } = firing!;
    if (move !== STAY) {
      this.record(firing!, line);
      this.choose(move, choices);
      demand(meets(option.args, this.values), "each step has its line's arguments");
      this.assign(move);
      this.taken.add(move);
      this.loggedSteps++;
    }
    demand(meets(state, this.values), "each step leads to its line's values");
  }

  finish(): void {
    demand(this.nextLogged() === undefined, 'the path ends with the last line that it is to explain');
  }

  /** Takes the hidden steps before the next that is not. */
  private nextLogged(): Firing | undefined {
    while (this.offset < this.path.length) {
      const end = this.path.indexOf(' ', this.offset);
      const text = this.path.slice(this.offset, end < 0 ? undefined : end);
      this.offset += text.length + 1;
      if (this.parsed.size >= MOST_REMEMBERED) this.parsed.clear();
      if (!this.parsed.has(text)) this.parsed.set(text, parseStep(text));
      const step = this.parsed.get(text);
      demand(step !== undefined, 'the path consists of steps');
      if (step.times === undefined) return step.firings[0];
      this.repeat(step.firings, step.times);
    }
    return undefined;
  }

  /** Of many rounds only the first is taken. Each further one must be possible, and add what the first did. */
  private repeat(firings: readonly Firing[], times: bigint): void {
    const before = times > FEW_ROUNDS ? new Map(this.values) : undefined;
    for (let i = 0; i < firings.length * (before ? 1 : Number(times)); i++) {
      const { move, choices } = firings[i % firings.length]!;
      demand(this.hidden.has(move), 'only hidden steps come without a line');
      if (i < firings.length) this.record({ move, choices });
      this.choose(move, choices);
      this.assign(move);
      this.hiddenSteps++;
    }
    if (before === undefined) return;
    const gainOf = (name: string): bigint => this.values.get(name)! - before.get(name)!;
    const valueAt = (name: string, round: Term): Term => add(constant(before.get(name)!), scale(round, gainOf(name)));
    const [round, next] = [variable(ROUND), add(variable(ROUND), constant(1n))];
    const start = new Map(this.task.variables.map((name) => [name, valueAt(name, round)]));
    const { guard, update } = substituteRelation(roundOf(this.task, firings), start);
    const isSteady = all([guard, ...[...update].map(([name, term]) => compare(term, '==', valueAt(name, next)))]);
    const isDue = and(compare(round, '>', ZERO), compare(round, '<', constant(times)));
    demandImpossible(this.solver, and(isDue, not(isSteady)), 'each round of a hidden loop is like the first');
    for (const name of update.keys()) this.values.set(name, before.get(name)! + times * gainOf(name));
    this.hiddenSteps += (times - 1n) * BigInt(firings.length);
  }

  private choose(move: number, choices: readonly bigint[]): void {
    const relation = this.task.moves[move]!;
    for (let i = 0; i < relation.choices; i++) this.values.set(choice(i), choices[i] ?? 0n);
    demand(
      choices.length === relation.choices && evaluate(relation.guard, this.values),
      'each step of the path can fire',
    );
  }

  private assign(move: number): void {
    const { update } = this.task.moves[move]!;
    const results: bigint[] = [];
    for (const term of update.values()) results.push(evaluateTerm(term, this.values));
    let i = 0;
    for (const name of update.keys()) this.values.set(name, results[i++]!);
  }

  private visit(firing?: Firing, line?: number): Visit {
    const values = new Map(this.task.variables.map((name) => [name, this.values.get(name)!]));
    return { values, position: BigInt(this.loggedSteps) + this.hiddenSteps, firing, line };
  }

  private record(firing: Firing, line?: number): void {
    if (this.isRecording && this.recent.push(this.visit(firing, line)) > MOST_VISITS) this.recent.shift();
  }
}
