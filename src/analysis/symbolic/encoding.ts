// A system inside the solver.

import { groupBy } from '../../logic/graph.ts';
import { choiceNames } from '../../logic/relation.ts';
import { variable } from '../../logic/term.ts';
import type { Expression, Expressions } from '../../smt/expressions.ts';
import { Incremental } from '../../smt/incremental.ts';
import { Scope } from '../../smt/scope.ts';
import type { Resources } from '../context.ts';
import type { Meter } from '../meter.ts';
import { choiceDomains, type Domains, domainsOf } from './domains.ts';
import type { System, SystemEdge } from './system.ts';

/** What the solver holds for an expression. */
const EXPRESSION_BYTES = 1000;

/** Hands out copies of a system's variables, and solvers for the queries about them. */
export class Encoding {
  readonly make: Expressions;
  readonly domains: Domains;
  readonly meter: Meter;
  private readonly earlierWork: number;

  constructor(system: System, { solver, meter }: Resources) {
    this.make = solver.expressions();
    this.domains = domainsOf(system);
    this.meter = meter;
    this.earlierWork = meter.work;
  }

  /** What the meter has counted since this was made. */
  get work(): number {
    return this.meter.work - this.earlierWork;
  }

  /** An estimate of what the solver holds. */
  get bytes(): number {
    return this.make.size * EXPRESSION_BYTES;
  }

  scope(): Scope {
    return new Scope(this.make, this.domains);
  }

  solver(): Incremental {
    return new Incremental(this.make);
  }
}

const EDGE = 'edge';

/** One step, by exactly one of some edges, from one copy of the variables to another. */
export class Transfer<Edge extends SystemEdge> {
  readonly edges: readonly Edge[];
  /** The step. It keeps the variables after it in their domains, and takes that for granted of those before. */
  readonly formula: Expression;
  private readonly selector: Scope;
  private readonly scopes: readonly Scope[];

  /** Only the variables `names` get values in `after`. */
  constructor(
    private readonly make: Expressions,
    edges: readonly Edge[],
    private readonly before: Scope,
    private readonly after: Scope,
    names: Iterable<string>,
  ) {
    this.edges = [...groupBy(edges, (edge) => edge.from).values()].flat();
    const high = BigInt(Math.max(0, edges.length - 1));
    this.selector = new Scope(make, new Map([[EDGE, { low: 0n, high, unary: true }]]));
    const parts = [edges.length === 0 ? make.false : this.selector.within(EDGE)];
    // The edges of one transition have its update, and sharing their choices lets them share its guard's formula too.
    const shared = new Map<SystemEdge['update'], Map<string, Scope>>();
    this.scopes = this.edges.map((edge) => {
      if (edge.choices === 0) return before;
      const [domains, scopes] = [choiceDomains(edge), shared.get(edge.update) ?? new Map<string, Scope>()];
      const key = [...domains.values()].map(({ low, high }) => `${low} ${high}`).join();
      if (!scopes.has(key)) {
        shared.set(edge.update, scopes.set(key, new Scope(make, domains, before)));
        parts.push(...choiceNames(edge).map((name) => scopes.get(key)!.within(name)));
      }
      return scopes.get(key)!;
    });
    const guards = this.edges.map(({ guard }, i) => make.implies(this.between(i, i), this.scopes[i]!.formula(guard)));
    this.formula = make.all([...parts, ...guards, ...[...names].map((name) => this.assigns(name))]);
  }

  /** The formula that the variable has the value after the step that the edge taken gives it. */
  assigns(name: string): Expression {
    const { make, before, after } = this;
    const [writers, parts]: [Expression[], Expression[]] = [[], []];
    for (const [i, { update }] of this.edges.entries()) {
      if (!update.has(name)) continue;
      writers.push(this.between(i, i));
      parts.push(make.implies(writers.at(-1)!, after.assigned(name, update.get(name)!, this.scopes[i]!)));
    }
    if (writers.length < this.edges.length)
      parts.push(make.some([...writers, after.assigned(name, variable(name), before)]));
    return make.all([...parts, after.within(name)]);
  }

  private between(first: number, last: number): Expression {
    const from = (index: number): Expression => this.selector.atLeast(variable(EDGE), BigInt(index));
    return this.make.all([from(first), this.make.not(from(last + 1))]);
  }

  /** The formula that the edge taken passes the test. */
  takes(test: (edge: Edge) => boolean): Expression {
    const runs: Expression[] = [];
    for (let i = 0; i < this.edges.length; i++) {
      const first = i;
      while (i < this.edges.length && test(this.edges[i]!)) i++;
      if (i > first) runs.push(this.between(first, i - 1));
    }
    return this.make.some(runs);
  }

  /** The step in the solver's last model. */
  taken(solver: Incremental): { edge: Edge; choices: bigint[] } {
    const index = Number(this.selector.value(EDGE, solver));
    const edge = this.edges[index]!;
    return { edge, choices: choiceNames(edge).map((name) => this.scopes[index]!.value(name, solver)) };
  }
}
