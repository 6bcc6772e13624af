import type { Compiler } from '../../kernel/enumeration/compile.ts';
import { pinnedBy } from '../../kernel/enumeration/dead.ts';
import { observedConditions } from '../../kernel/enumeration/observed.ts';
import { type Comparison, comparisons } from '../../logic/condition.ts';
import { evaluateTerm } from '../../logic/evaluate.ts';
import { addConstant, isLinear, negate, type Term, termKey } from '../../logic/term.ts';
import { termMentions } from '../../logic/variables.ts';
import type { Task } from '../../product/task.ts';

/** Breadth-first search crosses a nearer threshold by itself, and no trace that can be listed reaches a further one. */
const [NEAR, FAR] = [16, 100_000];
const MAX_SLOPES = 24;

interface Slope {
  /** It is positive until a comparison changes its truth. */
  readonly term: Term;
  /** Its value at the start. */
  readonly height: number;
}

function allSlopes(task: Task): Slope[] {
  const { variables, init, transitions } = task.model;
  const pinned = pinnedBy(init);
  const start = new Map(variables.map((name) => [name, pinned.get(name) ?? 0n]));
  const slopeOf = ({ kind, term }: Comparison): Slope[] => {
    // Choices have no value at the start, nor have the ghosts of a formula until its task is put in a view.
    if (!isLinear(term) || termMentions(term, (name) => !start.has(name))) return [];
    const falling = evaluateTerm(term, start) < 0n ? negate(term) : addConstant(term, kind === '>=' ? 1n : 0n);
    const height = Number(evaluateTerm(falling, start));
    return height > FAR ? [] : [{ term: falling, height }];
  };
  const conditions = [...observedConditions(task), ...transitions.map(({ guard }) => guard)];
  return conditions.flatMap(comparisons).flatMap(slopeOf);
}

export function hasFarThreshold(task: Task): boolean {
  return allSlopes(task).some(({ height }) => height >= NEAR);
}

/** The terms of the far thresholds, or else of the furthest. */
export function slopesOf(task: Task): Term[] {
  const slopes = allSlopes(task);
  const least = Math.min(
    NEAR,
    slopes.reduce((most, { height }) => Math.max(most, height), 0),
  );
  const terms = slopes.filter(({ height }) => height >= least).map(({ term }) => term);
  return [...new Map(terms.map((term) => [termKey(term), term])).values()].slice(0, MAX_SLOPES);
}

/** The least height that each slope has had so far. */
export class Records {
  private readonly heights: readonly (() => number)[];
  /** For each state of the automaton. */
  private readonly least = new Map<number, number[]>();

  constructor(slopes: readonly Term[], compiler: Compiler) {
    this.heights = slopes.map((slope) => compiler.build(`return ${compiler.term(slope).text};`));
  }

  /** Whether the compiler's values set a record. May throw `OUT_OF_RANGE`. */
  isBroken(automatonState: number): boolean {
    if (!this.least.has(automatonState))
      this.least.set(
        automatonState,
        this.heights.map(() => Infinity),
      );
    const least = this.least.get(automatonState)!;
    let isBroken = false;
    for (let i = 0; i < least.length; i++) {
      const height = Math.max(0, this.heights[i]!());
      if (height >= least[i]!) continue;
      least[i] = height;
      isBroken = true;
    }
    return isBroken;
  }
}
