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
  /** It holds that the variables `after` are in their domains, and takes that for granted of those before. */
  readonly formula: Expression;
  private readonly selector: Scope;
  private readonly scopes: readonly Scope[];

  /** Only the variables `names` get values in `after`. */
  constructor(
    private readonly make: Expressions,
    edges: readonly Edge[],
    before: Scope,
    after: Scope,
    names: Iterable<string>,
  ) {
    this.edges = [...groupBy(edges, (edge) => edge.from).values()].flat();
    const high = BigInt(Math.max(0, edges.length - 1));
    this.selector = new Scope(make, new Map([[EDGE, { low: 0n, high, unary: true }]]));
    const parts = [edges.length === 0 ? make.false : this.selector.within(EDGE)];
    this.scopes = this.edges.map((edge, i) => {
      const scope = edge.choices === 0 ? before : new Scope(make, choiceDomains(edge), before);
      parts.push(...choiceNames(edge).map((name) => scope.within(name)));
      parts.push(make.implies(this.between(i, i), scope.formula(edge.guard)));
      return scope;
    });
    for (const name of names) {
      const writers: Expression[] = [];
      for (const [i, { update }] of this.edges.entries()) {
        if (!update.has(name)) continue;
        writers.push(this.between(i, i));
        parts.push(make.implies(writers.at(-1)!, after.assigned(name, update.get(name)!, this.scopes[i]!)));
      }
      if (writers.length < edges.length)
        parts.push(make.some([...writers, after.assigned(name, variable(name), before)]));
      parts.push(after.within(name));
    }
    this.formula = make.all(parts);
  }

  private between(first: number, last: number): Expression {
    const from = (index: number): Expression => this.selector.atLeast(variable(EDGE), BigInt(index));
    return this.make.all([from(first), this.make.not(from(last + 1))]);
  }

  /** That the edge taken passes the test. */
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
