import { chained, relevantVariables } from '../../kernel/proof/compress.ts';
import { type Edge, START } from '../../kernel/proof/problem.ts';
import { type Condition, comparisons, conjuncts, isComparison } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { degree, isLinear, withoutConstant } from '../../logic/term.ts';
import { DEFAULT_EFFORT, type Solver } from '../../smt/solver.ts';
import { isNonLinear } from '../effort.ts';
import type { Work } from '../meter.ts';
import { type Derivation, extend } from './derivation.ts';

/** Simplified bounds on distinct variables cannot conflict. */
export function isPlainlySatisfiable(guard: Condition): boolean {
  return conjuncts(guard).every(
    (part) => isComparison(part) && isLinear(part.term) && withoutConstant(part.term).length === 1,
  );
}

/** Pruning runs after every step, so it gives up early on a non-linear guard unless told otherwise. */
export function* prune(
  derivation: Derivation,
  solver: Solver,
  nonLinearEffort = DEFAULT_EFFORT / 100,
): Work<Derivation> {
  const edges: number[] = [];
  for (const { id, guard } of derivation.problem.edges) {
    if (isPlainlySatisfiable(guard)) continue;
    if (solver.check(guard, isNonLinear(guard) ? nonLinearEffort : DEFAULT_EFFORT) === 'unsat') edges.push(id);
    yield;
  }
  return edges.length === 0 ? derivation : extend(derivation, { kind: 'prune', edges }, 'pruning');
}

function slice(derivation: Derivation): Derivation {
  const { edges } = derivation.problem;
  const relevant = relevantVariables(edges);
  const idle = edges.some(({ to, update }) => [...update.keys()].some((name) => !relevant.get(to)!.has(name)));
  return idle ? extend(derivation, { kind: 'slice' }, 'pruning') : derivation;
}

const MAX_DEGREE = 6;

function raisesDegree(first: Edge, second: Edge): boolean {
  const inner = Math.max(0, ...[...first.update.values()].map(degree));
  if (inner <= 1) return false;
  const path = chained(first, second);
  return [...path.update.values(), ...comparisons(path.guard).map((atom) => atom.term)].some(
    (term) => degree(term) > MAX_DEGREE,
  );
}

/** Nodes, no two adjacent, whose removal adds at most `growth` edges each. */
function chainable(edges: readonly Edge[], growth: number, keep: (node: number) => boolean): number[] {
  const [entering, leaving] = [groupBy(edges, (edge) => edge.to), groupBy(edges, (edge) => edge.from)];
  const costs = [...leaving].flatMap(([node, outs]) => {
    const ins = entering.get(node) ?? [];
    const cost = ins.length * outs.length - ins.length - outs.length;
    return node === START || keep(node) || cost > growth || outs.some((edge) => edge.to === node)
      ? []
      : [{ node, ins, outs, cost }];
  });
  const least = Math.max(0, Math.min(...costs.map(({ cost }) => cost)));
  const touched = new Set<number>();
  const nodes: number[] = [];
  // Later nodes go first, so that a loop keeps its head.
  for (const { node, ins, outs, cost } of costs.sort((a, b) => a.cost - b.cost || b.node - a.node)) {
    if (touched.has(node) || cost > 2 * least) continue;
    if (ins.some((first) => outs.some((second) => raisesDegree(first, second)))) continue;
    nodes.push(node);
    for (const edge of [...ins, ...outs]) touched.add(edge.from).add(edge.to);
  }
  return nodes;
}

/** Large-block encoding: chains nodes away while the problem stays within `maxEdges` or shrinks. */
export function* compress(
  start: Derivation,
  solver: Solver,
  maxEdges: number,
  keep: (node: number) => boolean = () => false,
): Work<Derivation> {
  let derivation = slice(start);
  for (;;) {
    let nodes = chainable(derivation.problem.edges, 0, keep);
    if (nodes.length === 0) {
      const pruned = yield* prune(derivation, solver);
      if (pruned !== derivation) {
        derivation = pruned;
        continue;
      }
      const room = maxEdges - derivation.problem.edges.length;
      nodes = chainable(derivation.problem.edges, Math.min(room, maxEdges / 3), keep).slice(0, Math.max(1, room / 8));
      if (nodes.length === 0) return slice(derivation);
    }
    derivation = extend(derivation, { kind: 'chain', nodes }, 'pruning');
    yield;
  }
}
