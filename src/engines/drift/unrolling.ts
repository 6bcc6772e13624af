// A stem and a loop of the product inside the solver. Each round of the loop is the one before, shifted by a constant.

import { type Condition, compare } from '../../logic/condition.ts';
import { eachMark, fairComponents } from '../../logic/graph.ts';
import { choiceNames } from '../../logic/relation.ts';
import { add, constant, type Term, type Valuation, variable } from '../../logic/term.ts';
import type { Model } from '../../model/model.ts';
import type { Product, ProductEdge } from '../../product/product.ts';
import type { Expression, Expressions } from '../../smt/expressions.ts';
import { Incremental } from '../../smt/incremental.ts';
import { type Domain, Scope } from '../../smt/scope.ts';
import { driftOf } from './ray.ts';
import { domainOf, type Steps } from './steps.ts';

const NODE = '#node';

function isAt(node: number): Condition {
  return compare(variable(NODE), '==', constant(BigInt(node)));
}

/** A value in the first round, and what each round adds to it. */
export interface Progression {
  readonly first: bigint;
  readonly drift: bigint;
}

export interface DriftingRun {
  readonly initial: Valuation;
  readonly steps: readonly { readonly edge: number; readonly choices: readonly Progression[] }[];
  /** The index of the loop's first step, and the state before it. */
  readonly start: number;
  readonly state: ReadonlyMap<string, Progression>;
}

interface Position {
  readonly inLoop: Expression;
  readonly options: readonly { readonly edge: number; readonly taken: Expression; readonly scope: Scope }[];
}

export class Unrolling {
  readonly solver: Incremental;
  private readonly domains: Map<string, Domain>;
  private readonly states: Scope[] = [];
  private readonly positions: Position[] = [];
  private readonly loop: Scope;
  private readonly recurring: ReadonlySet<ProductEdge>;
  /** For each strongly fair mover, that it cannot move anywhere in the loop. */
  private readonly starved: readonly Expression[];

  constructor(
    model: Model,
    private readonly product: Product,
    private readonly system: Steps,
    private readonly make: Expressions,
  ) {
    this.solver = new Incremental(make);
    this.domains = new Map(product.variables.map((name) => [name, domainOf(model.sorts?.get(name))]));
    this.domains.set(NODE, { low: 0n, high: BigInt(product.nodes.length - 1), unary: true });
    this.recurring = new Set(fairComponents(product.edges, product.required).flat());
    this.starved = product.strong.map(() => make.fresh('bool'));
    this.loop = this.state(system.variables);
    const first = this.state(product.variables);
    this.states.push(first);
    this.solver.assert(make.all([first.formula(product.init), first.formula(isAt(0))]));
  }

  get depth(): number {
    return this.positions.length;
  }

  private state(names: readonly string[]): Scope {
    const scope = new Scope(this.make, this.domains);
    this.solver.assert(this.make.all([NODE, ...names].map((name) => scope.within(name))));
    return scope;
  }

  /** That `state` is the start of the loop's first or second round. */
  private startsRound(state: Scope, round: 1 | 2): Expression {
    const { variables, drifting } = this.system;
    const value = (name: string): Term =>
      round === 2 && drifting.has(name) ? add(variable(name), variable(driftOf(name))) : variable(name);
    return this.make.all(
      [NODE, ...variables, ...[...drifting].map(driftOf)].map((name) => state.assigned(name, value(name), this.loop)),
    );
  }

  extend(): void {
    const { make, solver, product, system } = this;
    const [before, after] = [this.states.at(-1)!, this.state(system.variables)];
    const [wasInLoop, inLoop] = [this.positions.at(-1)?.inLoop ?? make.false, make.fresh('bool')];
    const demand = (premise: Expression, parts: Expression[]): void =>
      solver.assert(make.implies(premise, make.all(parts)));
    demand(wasInLoop, [inLoop]);
    demand(make.all([inLoop, make.not(wasInLoop)]), [this.startsRound(before, 1)]);
    const options = system.steps.flatMap(({ labels, guard, choices, values, drifts }) => {
      const scope = choices.size === 0 ? before : new Scope(make, choices, before);
      const edges = [...labels].map(([edge, label]) => {
        const [taken, { from, to }] = [make.fresh('bool'), product.edges[edge]!];
        const fits = this.recurring.has(product.edges[edge]!) ? make.true : make.not(inLoop);
        demand(taken, [before.formula(isAt(from)), after.formula(isAt(to)), scope.formula(label), fits]);
        return { edge, taken, scope };
      });
      const assigned = (terms: typeof values): Expression[] =>
        [...terms].map(([name, term]) => after.assigned(name, term, scope));
      const fires = make.some(edges.map(({ taken }) => taken));
      demand(
        make.true,
        [...choices.keys()].map((name) => scope.within(name)),
      );
      demand(fires, [scope.formula(guard), ...assigned(values)]);
      // In the stem nothing ties the drifts together, so they can all be 0.
      demand(make.all([fires, inLoop]), assigned(drifts));
      return edges;
    });
    let earlier = make.false;
    for (const { taken } of options) {
      const soFar = make.fresh('bool');
      demand(taken, [make.not(earlier), soFar]);
      demand(earlier, [soFar]);
      earlier = soFar;
    }
    solver.assert(make.some(options.map(({ taken }) => taken)));
    for (const [i, starved] of this.starved.entries()) {
      const blocked = system.blocked.map((conditions, node) =>
        make.all([before.formula(isAt(node)), before.formula(conditions[i]!)]),
      );
      demand(make.all([starved, inLoop]), [make.some(blocked)]);
    }
    this.states.push(after);
    this.positions.push({ inLoop, options });
  }

  /** That the last step completes a fair loop. */
  closed(): Expression {
    const { make, positions, product } = this;
    const isTaken = (mark: bigint): Expression =>
      make.some(
        positions.map(({ inLoop, options }) =>
          make.all([
            inLoop,
            make.some(
              options.flatMap(({ edge, taken }) => ((product.edges[edge]!.marks & mark) === 0n ? [] : [taken])),
            ),
          ]),
        ),
      );
    return make.all([
      positions.at(-1)!.inLoop,
      this.startsRound(this.states.at(-1)!, 2),
      ...eachMark(product.required).map(isTaken),
      ...product.strong.map(({ mark }, i) => make.some([this.starved[i]!, isTaken(mark)])),
    ]);
  }

  /** In the solver's last model. A drift that nothing constrains reads as 0. */
  run(): DriftingRun {
    const { solver, positions, product } = this;
    const read = (scope: Scope, name: string): Progression => ({
      first: scope.value(name, solver),
      drift: scope.value(driftOf(name), solver),
    });
    const steps = positions.map(({ options }) => {
      const { edge, scope } = options.find(({ taken }) => solver.isSet(taken))!;
      return { edge, choices: choiceNames(product.edges[edge]!).map((name) => read(scope, name)) };
    });
    return {
      initial: new Map(product.variables.map((name) => [name, this.states[0]!.value(name, solver)])),
      steps,
      start: positions.findIndex(({ inLoop }) => solver.isSet(inLoop)),
      state: new Map(this.system.variables.map((name) => [name, read(this.loop, name)])),
    };
  }
}
