// From steps between sets of states back to a path of single states.

import type { Residue } from '../../kernel/log/cases.ts';
import type { Firing } from '../../kernel/log/evidence.ts';
import type { StateSet } from '../../kernel/log/sets.ts';
import type { Choices, Stepper, Successor } from '../../kernel/log/stepper.ts';
import { all, type Condition, compare } from '../../logic/condition.ts';
import { choice } from '../../logic/relation.ts';
import { substitute, substituteTerm } from '../../logic/substitute.ts';
import { constant, type Term, type Valuation } from '../../logic/term.ts';
import { conditionVariables, termVariables } from '../../logic/variables.ts';
import { STAY } from '../../product/log.ts';
import { Random } from '../random.ts';
import { type Draw, Sampler } from '../walks/sampler.ts';

/** The steps that led to a set, last first. It holds no set, as a long log would then fill the memory. */
export interface Trail {
  /** The first has none, and stands for the choice of an initial state. */
  readonly parent: Trail | undefined;
  readonly move: number;
  readonly isHidden: boolean;
  readonly choices: Choices;
  /** Absent where the values that were open before the step are those after it. */
  readonly residue: Residue | undefined;
}

export interface Node {
  readonly set: StateSet;
  readonly trail: Trail;
  /** The initial set that the trail starts in. */
  readonly origin: StateSet;
}

export function rootOf({ set, choices, residue }: Successor): Node {
  return { set, origin: set, trail: { parent: undefined, move: STAY, isHidden: false, choices, residue } };
}

export function childOf(
  from: Node,
  move: number,
  isHidden: boolean,
  { set, choices, residue }: Successor,
  stepper: Stepper,
): Node {
  const isKnown = (slot: number): boolean => from.set.values[slot] !== undefined && set.values[slot] !== undefined;
  const onlyNarrows =
    residue === undefined ||
    (!choices.includes(undefined) &&
      stepper.move(move).writes.every(isKnown) &&
      set.values.every((value, slot) => value === undefined || isKnown(slot)));
  const trail = { parent: from.trail, move, isHidden, choices, residue: onlyNarrows ? undefined : residue };
  return { set, trail, origin: from.origin };
}

/** Picks values for what sets leave open, from the last step back to the first. */
export class Concretiser {
  /** For the variables that are open at the step at hand. One that is missing may have any value. */
  private values = new Map<string, bigint>();

  constructor(
    private readonly stepper: Stepper,
    private readonly random: Random = new Random(1),
    private readonly draw: Draw = () => 0n,
  ) {}

  /** Calls `visit` with each step, the last first, for as long as that returns true. False if the solver fails. */
  walkBack({ set, trail }: Node, visit: (firing: Firing, trail: Trail) => boolean): boolean {
    this.values = new Map();
    if (!set.isSingle && this.undo({ condition: set.constraint, update: new Map() }) === undefined) return false;
    for (let step: Trail | undefined = trail; step !== undefined; step = step.parent) {
      const { move, choices, residue, parent } = step;
      const solution = residue && this.undo(residue);
      if (residue !== undefined && solution === undefined) return false;
      const filled = solution && choices.map((value, i) => value ?? solution.get(choice(i)) ?? 0n);
      if (parent !== undefined && !visit({ move, choices: filled ?? (choices as readonly bigint[]) }, step)) break;
    }
    return true;
  }

  /** After a walk back to the start: the state there. */
  initialOf({ origin }: Node): Valuation {
    const { variables } = this.stepper.system;
    return new Map(variables.map((name, slot) => [name, origin.values[slot] ?? this.values.get(name) ?? 0n]));
  }

  /** Finds values before a step that lead to those after it, and gives them with the step's choices. */
  private undo({ condition, update }: Residue): Valuation | undefined {
    const { values } = this;
    const wanted = [...update]
      .filter(([name]) => values.has(name))
      .map(([name, term]) => ({ term, value: values.get(name)! }));
    for (const name of update.keys()) values.delete(name);
    const names = wanted.reduce((found, { term }) => termVariables(term, found), conditionVariables(condition));
    const kept = new Map<string, Term>(
      [...names].filter((name) => values.has(name)).map((name) => [name, constant(values.get(name)!)]),
    );
    const equations = wanted.map(({ term, value }) => compare(substituteTerm(term, kept), '==', constant(value)));
    const solution = this.solve(all([substitute(condition, kept), ...equations]));
    for (const [name, value] of solution ?? []) if (this.stepper.slots.has(name)) values.set(name, value);
    return solution;
  }

  solve(condition: Condition): Valuation | undefined {
    const sampled = new Map<string, bigint>();
    if (new Sampler(condition, [...conditionVariables(condition)]).sample(sampled, this.draw, this.random))
      return sampled;
    const found = this.stepper.solver.solve(condition);
    return typeof found === 'string' ? undefined : found;
  }
}
