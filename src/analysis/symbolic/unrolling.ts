import { START } from '../../kernel/proof/problem.ts';
import { groupBy } from '../../logic/graph.ts';
import { choiceNames, fire } from '../../logic/relation.ts';
import type { Valuation } from '../../logic/term.ts';
import type { Expression } from '../../smt/expressions.ts';
import type { Incremental } from '../../smt/incremental.ts';
import { Scope } from '../../smt/scope.ts';
import type { Satisfiability } from '../../smt/solver.ts';
import type { Work } from '../meter.ts';
import { choiceDomains } from './domains.ts';
import { type Encoding, Transfer } from './encoding.ts';
import type { Goal, Path, SystemEdge } from './system.ts';

const STEP_COST = 0.5;

/** A query is put in pieces, so that the search can pause. Each starts afresh but for the learnt clauses. */
const FIRST_EFFORT = 100_000;
const MAX_EFFORT = 1_000_000;

/** The paths of some length, on one solver. */
export class Unrolling<Edge extends SystemEdge> {
  readonly solver: Incremental;
  /** The variables at each position. */
  readonly scopes: Scope[];
  readonly transfers: Transfer<Edge>[] = [];
  /** For each position, the nodes that a path may be at, each with the formula that it is. */
  readonly places: Map<number, Expression>[];
  private readonly leaving: Map<number, Edge[]>;

  constructor(
    private readonly encoding: Encoding,
    edges: readonly Edge[],
    private readonly variables: readonly string[],
  ) {
    this.solver = encoding.solver();
    this.scopes = [encoding.scope()];
    this.leaving = groupBy(edges, (edge) => edge.from);
    this.places = [new Map([[START, encoding.make.true]])];
    for (const name of variables) this.solver.assert(this.scopes[0]!.within(name));
  }

  get length(): number {
    return this.transfers.length;
  }

  /** Makes the paths one edge longer, unless no edge is left. */
  extend(): boolean {
    // A step whose terms all fold to constants must still count, or a loop of them would never pause.
    this.encoding.meter.spend(STEP_COST);
    const { make } = this.encoding;
    const [before, after, here] = [this.scopes.at(-1)!, this.encoding.scope(), this.places.at(-1)!];
    const edges = [...here.keys()].flatMap((node) => this.leaving.get(node) ?? []);
    if (edges.length === 0) return false;
    const transfer = new Transfer(make, edges, before, after, this.variables);
    this.solver.assert(transfer.formula);
    for (const [node, isHere] of here)
      this.solver.assert(
        make.implies(
          transfer.takes(({ from }) => from === node),
          isHere,
        ),
      );
    const targets = [...new Set(edges.map(({ to }) => to))];
    this.places.push(new Map(targets.map((node) => [node, transfer.takes(({ to }) => to === node)])));
    this.scopes.push(after);
    this.transfers.push(transfer);
    return true;
  }

  /** The formula that the path ends in one of the goals. */
  meets(goals: readonly Goal[]): Expression {
    const { make } = this.encoding;
    const [last, here] = [this.scopes.at(-1)!, this.places.at(-1)!];
    const cases = goals
      .filter(({ from }) => here.has(from))
      .map((goal) => {
        const scope = goal.choices === 0 ? last : new Scope(make, choiceDomains(goal), last);
        return make.all([
          here.get(goal.from)!,
          scope.formula(goal.guard),
          ...choiceNames(goal).map((name) => scope.within(name)),
        ]);
      });
    return make.some(cases);
  }

  /** `unknown` only where more effort would not help. */
  *check(assumption: Expression): Work<Satisfiability> {
    if (assumption === this.encoding.make.false) return 'unsat';
    for (let effort = FIRST_EFFORT; ; effort = Math.min(2 * effort, MAX_EFFORT)) {
      const before = this.solver.spent();
      const answer = this.solver.check([assumption], effort);
      if (answer === 'sat') return answer;
      if (answer === 'unsat') this.solver.retire(assumption);
      const isCut = answer === 'unknown' && (this.solver.spent() - before) >>> 0 >= effort;
      if (this.encoding.meter.shouldPause()) yield;
      if (!isCut) return answer;
    }
  }

  valuesAt(position: number, names: readonly string[] = this.variables): Valuation {
    return new Map(names.map((name) => [name, this.scopes[position]!.value(name, this.solver)]));
  }

  /** The solver's last model. `variables` lists all of them, also those that the unrolling leaves out. */
  path(variables: readonly string[]): Path<Edge> {
    const initial = this.valuesAt(0, variables);
    let after = initial;
    const steps = this.transfers.map((transfer) => {
      const { edge, choices } = transfer.taken(this.solver);
      after = fire(edge, after, choices)!;
      return { edge, choices, after };
    });
    return { initial, steps };
  }
}
