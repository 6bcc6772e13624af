// Fair lassos in an unrolling, encoded in linear size (Biere, Heljanko, Junttila, Latvala and Schuppan, LMCS 2006).

import { eachMark, fairComponents } from '../../logic/graph.ts';
import { type Substitution, variable } from '../../logic/term.ts';
import type { Product, ProductEdge } from '../../product/product.ts';
import type { Expression } from '../../smt/expressions.ts';
import type { Scope } from '../../smt/scope.ts';
import type { Encoding } from './encoding.ts';
import type { Unrolling } from './unrolling.ts';

export class Lassos {
  private readonly cyclic: ReadonlySet<ProductEdge>;
  /** The state in which the loop starts and ends. */
  private readonly knot: Scope;
  private readonly knotNodes = new Map<number, Expression>();
  /** For each step, whether the loop starts with it. */
  private readonly starts: Expression[] = [];
  /** Whether the latest step is in the loop. */
  inside: Expression;
  /** Whether the loop so far takes each mark. */
  private readonly taken: Map<bigint, Expression>;
  /** Whether the loop so far keeps each strongly fair mover blocked. */
  private blocked: Expression[];

  /** The loop ends in a state from which `closing` gives its first. Without that, the two are the same. */
  constructor(
    private readonly encoding: Encoding,
    private readonly product: Product,
    private readonly unrolling: Unrolling<ProductEdge>,
    private readonly closing: Substitution = new Map(),
  ) {
    const { make } = encoding;
    this.cyclic = new Set(fairComponents(product.edges, product.required).flat());
    this.knot = encoding.scope();
    for (const { from } of this.cyclic) if (!this.knotNodes.has(from)) this.knotNodes.set(from, make.fresh('bool'));
    this.inside = make.false;
    const marks = [...eachMark(product.required), ...product.strong.map(({ mark }) => mark)];
    this.taken = new Map(marks.map((mark) => [mark, make.false]));
    this.blocked = product.strong.map(() => make.true);
  }

  private isKnot(position: number, values: Substitution): Expression {
    const { make } = this.encoding;
    const here = this.unrolling.places[position]!;
    const nodes = [...this.knotNodes].map(([node, isKnot]) => make.iff(isKnot, here.get(node) ?? make.false));
    const scope = this.unrolling.scopes[position]!;
    return make.all([
      ...nodes,
      ...this.product.variables.map((name) => this.knot.assigned(name, values.get(name) ?? variable(name), scope)),
    ]);
  }

  /** The formula that the path is a fair lasso. It has to be called once after each extension. */
  closed(): Expression {
    const { make } = this.encoding;
    const { product, unrolling } = this;
    const position = unrolling.length - 1;
    const transfer = unrolling.transfers[position]!;
    const cycles = transfer.takes((edge) => this.cyclic.has(edge));
    const start = cycles === make.false ? make.false : make.fresh('bool');
    this.starts.push(start);
    this.inside = make.some([this.inside, start]);
    unrolling.solver.assert(make.implies(this.inside, cycles));
    if (this.inside === make.false) return make.false;
    unrolling.solver.assert(make.implies(start, this.isKnot(position, new Map())));
    for (const [mark, before] of this.taken) {
      this.taken.set(
        mark,
        make.some([before, make.all([this.inside, transfer.takes(({ marks }) => (marks & mark) !== 0n)])]),
      );
    }
    this.blocked = this.blocked.map((before, i) => {
      const cases = [...unrolling.places[position]!].map(([node, isHere]) =>
        make.all([isHere, unrolling.scopes[position]!.formula(product.nodes[node]!.blocked[i]!)]),
      );
      return make.all([before, make.implies(this.inside, make.some(cases))]);
    });
    return make.all([
      this.inside,
      this.isKnot(position + 1, this.closing),
      ...eachMark(product.required).map((mark) => this.taken.get(mark)!),
      ...product.strong.map(({ mark }, i) => make.some([this.taken.get(mark)!, this.blocked[i]!])),
    ]);
  }

  /** The first step of the loop in the solver's last model. */
  start(): number {
    return this.starts.findIndex((start) => start !== this.encoding.make.false && this.unrolling.solver.isSet(start));
  }
}
