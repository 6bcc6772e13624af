// Widens a blocked cube, so that its lemma says more.

import { comparison, isComparison } from '../../logic/condition.ts';
import { add, addConstant, type Term } from '../../logic/term.ts';
import type { Cube, Literal, Literals } from './cube.ts';
import type { Blocked, Frames } from './frames.ts';

function slack({ form, least }: Literal): Term {
  return addConstant(form!, -least);
}

export class Generaliser {
  /** How many lemmas have needed a bound on each form. */
  private readonly uses = new Map<string, number>();

  constructor(
    private readonly frames: Frames,
    private readonly literals: Literals,
  ) {}

  private isArithmetic({ form }: Literal): boolean {
    return form !== undefined && (form.length > 1 || !this.frames.encoding.domains.get(form[0]!.key)?.unary);
  }

  generalise(node: number, blocked: Blocked, level: number): Blocked {
    let best = blocked;
    const attempt = (cube: Cube): boolean => {
      const answer = this.frames.enter(node, cube, level);
      if (answer?.kind === 'blocked') best = answer;
      return answer?.kind === 'blocked';
    };
    const usesOf = ({ key }: Literal): number => this.uses.get(key) ?? 0;
    for (const literal of best.cube.toSorted((a, b) => usesOf(a) - usesOf(b))) {
      if (best.cube.includes(literal)) attempt(best.cube.filter((other) => other !== literal));
    }
    while (this.sums(best.cube).some(attempt));
    for (const literal of best.cube) this.uses.set(literal.key, usesOf(literal) + 1);
    return best;
  }

  /** The cubes with two bounds replaced by their sum, which is how a Farkas interpolant relates variables. */
  private sums(cube: Cube): Cube[] {
    const bounds = cube.filter((literal) => this.isArithmetic(literal));
    return bounds.flatMap((first, i) =>
      bounds.slice(i + 1).flatMap((second) => {
        const sum = comparison('>=', add(slack(first), slack(second)));
        const rest = cube.filter((other) => other !== first && other !== second).map(({ condition }) => condition);
        return isComparison(sum) ? [this.literals.cube([...rest, sum])] : [];
      }),
    );
  }
}
