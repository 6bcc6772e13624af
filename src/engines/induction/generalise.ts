// Widens a blocked cube, so that its lemma says more.

import type { Work } from '../../analysis/meter.ts';
import { compare, comparison, isComparison } from '../../logic/condition.ts';
import { evaluateTerm } from '../../logic/evaluate.ts';
import { add, addConstant, constant, scale, type Term } from '../../logic/term.ts';
import type { Cube, Literal, Literals } from './cube.ts';
import type { Blocked, Frames } from './frames.ts';

const MAX_BISECTIONS = 6;
const MAX_SUMMED = 6;

function slack({ form, least }: Literal): Term {
  return addConstant(form!, -least);
}

function patternOf(node: number, cube: Cube): string {
  return `${node} ${cube
    .map(({ key }) => key)
    .sort()
    .join('\n')}`;
}

export class Generaliser {
  /** How many lemmas have needed a bound on each form. */
  private readonly uses = new Map<string, number>();
  /** The latest cube with bounds on just these forms. */
  private readonly latest = new Map<string, Cube>();

  constructor(
    private readonly frames: Frames,
    private readonly literals: Literals,
  ) {}

  private isArithmetic({ form }: Literal): boolean {
    return form !== undefined && (form.length > 1 || !this.frames.encoding.domains.get(form[0]!.key)?.unary);
  }

  /** `series` covers a series of lemmas that this one continues. It is not blocked yet, but worth blocking. */
  *generalise(node: number, blocked: Blocked, level: number): Work<Blocked & { readonly series?: Cube }> {
    let best = blocked;
    const usesOf = ({ key }: Literal): number => this.uses.get(key) ?? 0;
    for (const literal of best.cube.toSorted((a, b) => usesOf(a) - usesOf(b))) {
      if (!best.cube.includes(literal)) continue;
      best = (yield* this.firstBlocked(node, [best.cube.filter((other) => other !== literal)], level)) ?? best;
    }
    const earlier = this.latest.get(patternOf(node, best.cube));
    this.latest.set(patternOf(node, best.cube), best.cube);
    const drift = ({ key, least }: Literal): bigint =>
      least - (earlier?.find((other) => other.key === key)?.least ?? least);
    for (let wider: Blocked | undefined = best; wider !== undefined; ) {
      best = wider;
      wider = yield* this.firstBlocked(node, [...this.steadySums(best.cube, drift), ...this.sums(best.cube)], level);
    }
    const [series] = this.steadySums(best.cube, drift);
    for (const literal of best.cube.filter((each) => drift(each) < 0n)) {
      if (best.cube.includes(literal)) best = this.lowered(node, best, literal, level);
    }
    for (const literal of best.cube) this.uses.set(literal.key, usesOf(literal) + 1);
    return { ...best, series };
  }

  private *firstBlocked(node: number, cubes: readonly Cube[], level: number): Work<Blocked | undefined> {
    for (const cube of cubes) {
      const answer = this.frames.enter(node, cube, level);
      if (this.frames.encoding.meter.shouldPause()) yield;
      if (answer?.kind === 'blocked') return answer;
    }
    return undefined;
  }

  private summed(cube: Cube, first: Literal, second: Literal, a: bigint, b: bigint): Cube[] {
    const sum = comparison('>=', add(scale(slack(first), a), scale(slack(second), b)));
    const rest = cube.filter((other) => other !== first && other !== second).map(({ condition }) => condition);
    return isComparison(sum) ? [this.literals.cube([...rest, sum])] : [];
  }

  /** The cubes with two bounds replaced by their sum, which is how a Farkas interpolant relates variables. */
  private sums(cube: Cube): Cube[] {
    const bounds = cube.filter((literal) => this.isArithmetic(literal)).slice(0, MAX_SUMMED);
    return bounds.flatMap((first, i) =>
      bounds.slice(i + 1).flatMap((second) => this.summed(cube, first, second, 1n, 1n)),
    );
  }

  /**
   * Where two bounds drift apart from one lemma to the next, their sum with the weights that cancel the drift covers
   * the whole series (Vediramana Krishnan, Chen, Shoham and Gurfinkel, CAV 2020).
   */
  private steadySums(cube: Cube, drift: (literal: Literal) => bigint): Cube[] {
    const bounds = cube.filter((literal) => this.isArithmetic(literal));
    const [rising, falling] = [bounds.filter((each) => drift(each) > 0n), bounds.filter((each) => drift(each) < 0n)];
    return rising.flatMap((up) => falling.flatMap((down) => this.summed(cube, up, down, -drift(down), drift(up))));
  }

  /** Lowers a bound by bisection, where it would otherwise sink by one step for each lemma. */
  private lowered(node: number, blocked: Blocked, literal: Literal, level: number): Blocked {
    const rest = blocked.cube.filter((other) => other !== literal);
    const form = literal.form!;
    let [best, high, answer] = [blocked, literal.least, this.frames.enter(node, rest, level)];
    let low: bigint | undefined;
    for (let i = 0; i < MAX_BISECTIONS && answer !== undefined; i++) {
      if (answer.kind === 'witness') low = evaluateTerm(form, answer.after.values) + 1n;
      if (low === undefined || low >= high) break;
      const least = i === 0 ? low : low + (high - low) / 2n;
      answer = this.frames.enter(node, [...rest, this.literals.of(compare(form, '>=', constant(least)))], level);
      if (answer?.kind === 'blocked') [best, high] = [answer, least];
    }
    return best;
  }
}
