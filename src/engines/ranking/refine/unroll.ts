import { compress } from '../../../analysis/proofs/compress.ts';
import { extend } from '../../../analysis/proofs/derivation.ts';
import { type Goal, nodesOf, type Transformation } from '../../../analysis/proofs/technique.ts';
import type { Link } from '../../../kernel/proof/steps.ts';
import { TRUE } from '../../../logic/condition.ts';

const MAX_PATHS = 40;

/** Makes one edge of every `times` rounds of a loop, so that oscillation cancels out. */
export function unroll(times: number): Transformation {
  return function* ({ derivation, component, solver }: Goal) {
    const [node, ...others] = nodesOf(component);
    if (others.length > 0 || component.length ** times > MAX_PATHS) return;
    const rounds = Array.from({ length: times }, (_, round) => round);
    const links = derivation.problem.edges.flatMap(({ id, from, to, live }): Link[] => {
      if (from !== node) return to === node ? [{ edge: id, from: 0, to: [0] }] : [];
      return rounds.map((round) => ({ edge: id, from: round, to: [live ? (round + 1) % times : 0] }));
    });
    const first = derivation.problem.nodes.length;
    const cases = new Map([[node!, rounds.map(() => TRUE)]]);
    const unrolled = extend(derivation, { kind: 'refine', cases, links }, 'unrolling');
    const nodes = rounds.slice(1).map((round) => first + round);
    yield yield* compress(extend(unrolled, { kind: 'chain', nodes }, 'unrolling'), solver, 0, () => true);
  };
}
