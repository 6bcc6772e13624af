import { divisionsIn } from '../../../analysis/effort.ts';
import type { Derivation } from '../../../analysis/proofs/derivation.ts';
import { type Goal, nodesOf } from '../../../analysis/proofs/technique.ts';
import { compare, comparisons } from '../../../logic/condition.ts';
import { abs } from '../../../logic/integer.ts';
import { isChoice } from '../../../logic/relation.ts';
import { addConstant, constant, constantValue, divide, isLinear, ZERO } from '../../../logic/term.ts';
import { termMentions } from '../../../logic/variables.ts';
import { refineByCases } from './cases.ts';

const MAX_MODULUS = 16n;
const MAX_REMAINDERS = 3;

/** For a remainder that a guard tests, one copy of each node for each residue, so that the graph shows their order. */
export function* residues(goal: Goal): Generator<Derivation | undefined, void, void> {
  const tested = divisionsIn(goal.component.flatMap(({ guard }) => comparisons(guard).map(({ term }) => term)));
  const remainders = tested.filter(
    ({ operator, dividend }) => operator === '%' && isLinear(dividend) && !termMentions(dividend, isChoice),
  );
  for (const { dividend, divisor } of remainders.slice(0, MAX_REMAINDERS)) {
    const modulus = abs(constantValue(divisor) ?? 0n);
    if (modulus === 0n || modulus > MAX_MODULUS) continue;
    const classes = Array.from({ length: Number(modulus) }, (_, residue) =>
      compare(divide('%', addConstant(dividend, -BigInt(residue)), constant(modulus)), '==', ZERO),
    );
    yield yield* refineByCases(
      goal,
      new Map(nodesOf(goal.component).map((node) => [node, classes])),
      'control-flow refinement',
    );
  }
}
