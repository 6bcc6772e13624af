import type { Work } from '../../analysis/meter.ts';
import type { ProductRun, Shortcut } from '../../kernel/counterexample/witness.ts';
import { effectOf } from '../../kernel/proof/net.ts';
import { all, and, type Condition, compare, implies, or, some } from '../../logic/condition.ts';
import { evaluateTerm } from '../../logic/evaluate.ts';
import { eachMark } from '../../logic/graph.ts';
import { substitute } from '../../logic/substitute.ts';
import { constant, ONE, sum, type Valuation } from '../../logic/term.ts';
import type { Product, ProductEdge } from '../../product/product.ts';
import type { Solver } from '../../smt/solver.ts';
import { Passes, type Slot } from './passes.ts';
import { smallest } from './smallest.ts';
import { callsOf } from './witness.ts';

/** A query cannot be interrupted, and with more slots it takes seconds. */
const MAX_SLOTS = 250;

/** The edges that a search may take, on the way and in the loop, and how many passes it makes over the first. */
export interface Scope {
  readonly stem: readonly ProductEdge[];
  readonly loop: readonly ProductEdge[];
  readonly passes: number;
  /** Values that it must start with. */
  readonly initial: Valuation;
  /** No run is expected to have fewer steps. */
  readonly least: bigint;
}

/** Node by node, and what fills a counter before what empties it, so that one pass can move a process all the way. */
function inFlowOrder(edges: readonly ProductEdge[]): ProductEdge[] {
  const effects = new Map(edges.map((edge) => [edge, [...effectOf(edge)]]));
  const feeds = (first: ProductEdge, second: ProductEdge): boolean => {
    if (first.to !== second.from) return false;
    if (first.from !== first.to || second.from !== second.to) return true;
    const filled = effects.get(first)!.flatMap(([name, by = 0n]) => (by > 0n ? name : []));
    return effects.get(second)!.some(([name, by = 0n]) => by < 0n && filled.includes(name));
  };
  const [order, seen] = [[] as ProductEdge[], new Set<ProductEdge>()];
  const visit = (edge: ProductEdge): void => {
    if (seen.has(edge)) return;
    seen.add(edge);
    for (const earlier of edges) if (feeds(earlier, edge)) visit(earlier);
    order.push(edge);
  };
  edges.forEach(visit);
  return order;
}

function takes(slots: readonly Slot[]): Condition {
  return compare(sum(slots.map(({ count }) => count)), '>=', ONE);
}

function isFair(product: Product, slots: readonly Slot[]): Condition {
  const marked = (mark: bigint): Condition => takes(slots.filter(({ edge }) => (edge.marks & mark) !== 0n));
  const blockedAt = (i: number, slot: Slot): Condition => {
    const blocked = substitute(product.nodes[slot.edge.from]!.blocked[i]!, slot.values);
    return implies(takes([slot]), and(compare(slot.count, '==', ONE), blocked));
  };
  return all([
    takes(slots),
    ...eachMark(product.required).map(marked),
    ...product.strong.map(({ mark }, i) => or(marked(mark), all(slots.map((slot) => blockedAt(i, slot))))),
  ]);
}

/** A short run within the scope that ends at an accepting node, or in a fair loop. */
export function* findViolation(product: Product, scope: Scope, solver: Solver): Work<ProductRun | undefined> {
  const path = new Passes(product, scope.initial);
  const isExact = ({ unchecked }: ProductEdge): boolean => unchecked.length === 0;
  const moves = ({ from, to, update, waiting }: ProductEdge): boolean => !waiting && (from !== to || update.size > 0);
  const order = inFlowOrder(scope.stem.filter(isExact).filter(moves));
  if (order.length * scope.passes > MAX_SLOTS) return undefined;
  for (let pass = 0; pass < scope.passes; pass++) {
    for (const edge of order) path.add(edge);
    path.endPass();
    yield;
  }
  const [stem, { values, node }] = [[...path.slots], path];
  for (const edge of inFlowOrder(scope.loop.filter(isExact))) path.add(edge);
  const loop = path.slots.slice(stem.length);
  const accepted = some(product.nodes.flatMap((n, i) => (n.accepting ? compare(node, '==', constant(BigInt(i))) : [])));
  const returns = [...values].map(([name, term]) => compare(term, '==', path.values.get(name)!));
  const closes = all([compare(node, '==', path.node), ...returns, isFair(product, loop)]);
  const query = all([...path.constraints, or(accepted, closes)]);
  const first = solver.solve(query);
  if (typeof first === 'string') return undefined;
  const found = yield* smallest(query, first, sum(path.slots.map(({ count }) => count)), scope.least, solver);
  const solution = new Map(
    [...product.variables, ...path.unknowns].map((name) => [name, scope.initial.get(name) ?? found.get(name) ?? 0n]),
  );
  const shortcuts: Shortcut[] = [];
  const calls = (slots: readonly Slot[]): ProductRun['stem'] => callsOf(product, slots, solution, shortcuts);
  const isAccepted = product.nodes[Number(evaluateTerm(node, solution))]!.accepting;
  return {
    kind: 'product-run',
    shortcuts,
    initial: new Map(product.variables.map((name) => [name, solution.get(name)!])),
    stem: calls(stem),
    end: isAccepted ? { kind: 'accepted' } : { kind: 'lasso', loop: calls(loop) },
  };
}
