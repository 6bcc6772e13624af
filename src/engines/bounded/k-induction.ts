import type { Work } from '../../analysis/meter.ts';
import { inRange } from '../../analysis/ranges.ts';
import type { Encoding } from '../../analysis/symbolic/encoding.ts';
import type { Question } from '../../analysis/symbolic/question.ts';
import { Unrolling } from '../../analysis/symbolic/unrolling.ts';
import { MAX_INDUCTION_DEPTH } from '../../kernel/proof/induction.ts';
import { START } from '../../kernel/proof/problem.ts';
import type { Proof } from '../../kernel/proof/steps.ts';
import { all, not } from '../../logic/condition.ts';
import type { ProductEdge } from '../../product/product.ts';

/** Of the work so far, the part that may go into the step cases. */
const SHARE = 0.3;
/** The kernel takes far longer over these proofs than over those of IC3, which therefore goes first. */
const HEAD_START = 500;

/** The step cases of k-induction. Bounded model checking gives the base cases. */
export class StepCases {
  private readonly unrolling: Unrolling<ProductEdge>;
  private readonly nodes: number[];
  private work = 0;

  constructor(
    private readonly encoding: Encoding,
    private readonly question: Question,
    private readonly variables: readonly string[],
  ) {
    const edges = question.edges.filter(({ from }) => from !== START);
    this.nodes = [...new Set(question.edges.map(({ to }) => to))];
    this.unrolling = new Unrolling(encoding, edges, variables, this.nodes);
  }

  /** Tries the next depth, if it is its turn. Each call has to follow one more base case. */
  *advance(): Work<Proof | undefined> {
    const { encoding, unrolling, question } = this;
    if (unrolling.length >= MAX_INDUCTION_DEPTH || this.work > SHARE * (encoding.work - HEAD_START)) return undefined;
    const started = encoding.work;
    unrolling.solver.assert(encoding.make.not(unrolling.meets(question.goals)));
    const answer = unrolling.extend() ? yield* unrolling.check(unrolling.meets(question.goals)) : 'unknown';
    this.work += encoding.work - started;
    if (answer !== 'unsat') return undefined;
    const bounds = this.variables.map((name) => inRange(name, encoding.domains.get(name)));
    const conditions = new Map(question.beyond);
    for (const node of this.nodes) {
      const goals = question.goals.filter(({ from }) => from === node);
      conditions.set(node, all([...goals.map(({ guard }) => not(guard)), ...bounds]));
    }
    return { kind: 'proof', steps: [{ kind: 'induction', conditions, depth: unrolling.length }] };
  }
}
