import type { Work } from '../../analysis/meter.ts';
import { compress } from '../../analysis/proofs/compress.ts';
import type { Derivation } from '../../analysis/proofs/derivation.ts';
import {
  componentsIn,
  type Focus,
  focusOn,
  type Goal,
  type Technique,
  type Transformation,
} from '../../analysis/proofs/technique.ts';
import type { Edge } from '../../kernel/proof/problem.ts';
import { conditionKey } from '../../logic/condition.ts';
import { TermTooLarge, termKey } from '../../logic/term.ts';
import type { Solver } from '../../smt/solver.ts';

/** A technique, and what its success depends on. */
export interface Tactic {
  readonly technique: Technique;
  /**
   * `component`: the component alone, so a failure is remembered. `all`: how all the open components are reached; it is
   * tried once on them together.
   */
  readonly scope: 'component' | 'all';
}

/** One round of the search: tactics until none helps, then up to `depth` nested transformations. */
export interface Plan {
  readonly tactics: readonly Tactic[];
  readonly transformations: readonly (readonly Transformation[])[];
  /** The tactics to use after a transformation. */
  readonly followUp: readonly Tactic[];
}

function signature(component: readonly Edge[]): string {
  const nodes = [...new Set(component.map((edge) => edge.from))];
  const describe = ({ from, to, marks, guard, update }: Edge): string =>
    [
      nodes.indexOf(from),
      nodes.indexOf(to),
      marks,
      conditionKey(guard),
      ...[...update].map(([x, t]) => x + termKey(t)),
    ].join('\n');
  return component.map(describe).join('\n\n');
}

/** A polynomial that outgrows its limit ends one attempt, not the search. */
function* guarded<Result>(work: Work<Result>): Work<Result | undefined> {
  try {
    return yield* work;
  } catch (error) {
    if (error instanceof TermTooLarge) return undefined;
    throw error;
  }
}

export class Strategy {
  private readonly failed = new Map<Technique, Set<string>>();

  constructor(private readonly solver: Solver) {}

  private *attempt(
    { technique, scope }: Tactic,
    derivation: Derivation,
    open: Edge[][],
    tried: Set<string>,
  ): Work<Derivation | undefined> {
    if (!this.failed.has(technique)) this.failed.set(technique, new Set());
    const memory = scope === 'component' ? this.failed.get(technique)! : tried;
    for (const component of scope === 'all' ? [open.flat()] : open) {
      const key = scope === 'all' ? '' : signature(component);
      if (memory.has(key)) continue;
      const result = yield* guarded(technique({ derivation, component, solver: this.solver }));
      const helped = result !== undefined && result !== derivation;
      if (!helped || scope !== 'component') memory.add(key);
      if (helped) return result;
    }
    return undefined;
  }

  /** Applies the cheapest tactic that helps, again and again. */
  private *advance(start: Derivation, focus: Focus, tactics: readonly Tactic[]): Work<Derivation> {
    const tried = tactics.map(() => new Set<string>());
    let derivation = start;
    let open = componentsIn(derivation, focus);
    for (let next = 0; next < tactics.length && open.length > 0; next++) {
      const result = yield* this.attempt(tactics[next]!, derivation, open, tried[next]!);
      if (result === undefined) continue;
      derivation = yield* compress(result, this.solver, 0);
      open = componentsIn(derivation, focus);
      next = -1;
    }
    return derivation;
  }

  /** Proves the goal's component outright after some transformation, or leaves it as it was. */
  private *transform(goal: Goal, plan: Plan, depth: number): Work<Derivation | undefined> {
    const focus = focusOn(goal);
    for (const transformation of plan.transformations[depth] ?? []) {
      for (const form of transformation(goal)) {
        yield;
        if (form === undefined) continue;
        let derivation: Derivation | undefined = yield* compress(form, this.solver, 0);
        derivation = yield* this.advance(derivation, focus, plan.followUp);
        while (derivation !== undefined) {
          const [component] = componentsIn(derivation, focus);
          if (component === undefined) return derivation;
          derivation = yield* this.transform({ ...goal, derivation, component }, plan, depth + 1);
        }
      }
    }
    return undefined;
  }

  /** Goes as far as the plan allows. It stops at the first component that resists. */
  *run(start: Derivation, plan: Plan): Work<Derivation> {
    const everything: Focus = () => true;
    let derivation = yield* this.advance(start, everything, plan.tactics);
    for (;;) {
      const [component] = componentsIn(derivation, everything);
      const result =
        component && (yield* guarded(this.transform({ derivation, component, solver: this.solver }, plan, 0)));
      if (result === undefined) return derivation;
      derivation = result;
    }
  }
}
