// The verdicts on a state graph: CTL by labelling, and LTL by the tableau of Clarke, Grumberg and Hamaguchi.

import type { System, Tree } from './generate.ts';
import { type Edge, evaluate, type Graph } from './interpret.ts';

interface Arc {
  from: number;
  to: number;
}

const TEMPORAL = /^([XFGYZHOUVST]|[AE][XFGU])$/;
const subtrees = (tree: Tree): Tree[] => [
  tree,
  ...tree.slice(1).flatMap((part) => (Array.isArray(part) ? subtrees(part as Tree) : [])),
];
const isTemporal = (tree: Tree) => subtrees(tree).some(([operator]) => TEMPORAL.test(operator));
const connect = (system: System, operator: string, values: boolean[]) =>
  evaluate(system, [operator, ...values.map((value) => ['value', value])], { now: {} })[0] === true;

export function atomsOf(tree: Tree): Tree[] {
  return isTemporal(tree) ? tree.slice(1).flatMap(atomsOf) : [tree];
}

function closure(arcs: Arc[], start: Iterable<number>, near: keyof Arc, far: keyof Arc): Set<number> {
  const found = new Set(start);
  for (let size = -1; size < found.size; ) {
    size = found.size;
    for (const arc of arcs) if (found.has(arc[near])) found.add(arc[far]);
  }
  return found;
}

/** Where a path starts that takes each kind of arc infinitely often. */
function fairStates<A extends Arc>(all: A[], kinds: ((arc: A) => boolean)[]): Set<number> {
  for (let arcs = all; ; ) {
    const sets = [() => true, ...kinds].map((kind) =>
      closure(
        arcs,
        arcs.filter(kind).map(({ from }) => from),
        'to',
        'from',
      ),
    );
    const kept = arcs.filter(({ to }) => sets.every((set) => set.has(to)));
    if (kept.length === arcs.length) return new Set(arcs.map(({ from }) => from));
    arcs = kept;
  }
}

export class Oracle {
  private readonly edges: Edge[];
  private readonly justice: ((edge: Edge) => boolean)[];
  readonly reachable: Set<number>;

  constructor(
    private readonly system: System,
    private readonly graph: Graph,
  ) {
    this.reachable = closure(graph.edges, graph.initial, 'from', 'to');
    this.edges = graph.edges.filter(({ from }) => this.reachable.has(from));
    this.justice = system.items
      .filter(({ section }) => section === 'FAIRNESS')
      .map(
        ({ trees }) =>
          (edge) =>
            this.holds(trees[0]!, edge),
      );
  }

  private holds(tree: Tree, at: Edge | number) {
    return evaluate(this.system, tree, typeof at === 'number' ? { now: this.graph.states[at]! } : at)[0] === true;
  }

  get hasDeadEnd() {
    return new Set(this.edges.map(({ from }) => from)).size < this.reachable.size;
  }

  invariant(tree: Tree, isOfStep: boolean) {
    return [...(isOfStep ? this.edges : this.reachable)].every((at) => this.holds(tree, at));
  }

  ctl(tree: Tree) {
    const fair = fairStates(this.edges, this.justice);
    const where = (test: (state: number) => boolean) => new Set([...fair].filter(test));
    const not = (set: Set<number>) => where((state) => !set.has(state));
    const inside = (set: Set<number>) => this.edges.filter(({ from }) => set.has(from));
    const until = (left: Set<number>, right: Set<number>) => closure(inside(left), right, 'to', 'from');
    const globally = (set: Set<number>) => fairStates(inside(set), this.justice);
    const label = (part: Tree): Set<number> => {
      if (!isTemporal(part)) return where((state) => this.holds(part, state));
      const sets = part.slice(1).map(label);
      const [a, b] = sets as [Set<number>, Set<number>];
      const cases: Record<string, () => Set<number>> = {
        AX: () => where((state) => this.edges.every(({ from, to }) => from !== state || !fair.has(to) || a.has(to))),
        EF: () => until(fair, a),
        AG: () => not(until(fair, not(a))),
        EG: () => globally(a),
        AF: () => not(globally(not(a))),
        EU: () => until(a, b),
        AU: () =>
          not(
            new Set([
              ...globally(not(b)),
              ...until(
                not(b),
                where((state) => !a.has(state) && !b.has(state)),
              ),
            ]),
          ),
      };
      return (
        cases[part[0]]?.() ??
        where((state) =>
          connect(
            this.system,
            part[0],
            sets.map((set) => set.has(state)),
          ),
        )
      );
    };
    const good = label(tree);
    return this.graph.initial.every((state) => !fair.has(state) || good.has(state));
  }

  /** Each temporal operator has a bit, for what it needs of the next or of the previous position. */
  ltl(claim: Tree) {
    const compassion = this.system.items.filter(({ section }) => section === 'COMPASSION');
    const tree = compassion.reduce<Tree>(
      (rest, { trees: [p, q] }) => ['->', ['->', ['G', ['F', p]], ['G', ['F', q]]], rest],
      claim,
    );
    const parts = subtrees(tree).filter(([operator]) => TEMPORAL.test(operator));
    const atoms = atomsOf(tree);
    const isPast = ([operator]: Tree) => 'YZHOST'.includes(operator);
    const arcs = this.edges.flatMap((edge) => {
      const known = new Map(atoms.map((atom) => [atom, this.holds(atom, edge)]));
      return Array.from({ length: 2 ** parts.length }, (_, bits) => {
        const bit = (part: Tree) => ((bits >> parts.indexOf(part)) & 1) === 1;
        const truth = (part: Tree): boolean => {
          if (known.has(part)) return known.get(part)!;
          const values = part.slice(1).map(truth);
          const [[operator], [a, b]] = [part, values as [boolean, boolean]];
          if (!TEMPORAL.test(operator)) return connect(this.system, operator, values);
          if ('XYZ'.includes(operator)) return bit(part);
          if ('FGOH'.includes(operator)) return 'FO'.includes(operator) ? a || bit(part) : a && bit(part);
          return 'US'.includes(operator) ? b || (a && bit(part)) : b && (a || bit(part));
        };
        const given = (part: Tree) => truth('XYZ'.includes(part[0]) ? part[1] : part);
        const node = (state: number, value: (part: Tree) => boolean) =>
          parts.reduce((code, part) => 2 * code + Number(value(part)), state);
        return {
          edge,
          from: node(edge.from, (part) => (isPast(part) ? bit(part) : given(part))),
          to: node(edge.to, (part) => (isPast(part) ? given(part) : bit(part))),
          keeps: parts.map(
            (part) =>
              !'FUGV'.includes(part[0]) || truth(part) !== 'FU'.includes(part[0]) || truth(part) === truth(part.at(-1)),
          ),
          refutes: !truth(tree) && parts.every((part) => !isPast(part) || bit(part) === 'ZHT'.includes(part[0])),
        };
      });
    });
    type Tableau = (typeof arcs)[number];
    const fair = fairStates(arcs, [
      ...this.justice.map((kind) => (arc: Tableau) => kind(arc.edge)),
      ...parts.map((_, i) => (arc: Tableau) => arc.keeps[i]!),
    ]);
    return !arcs.some(({ refutes, edge, to }) => refutes && this.graph.initial.includes(edge.from) && fair.has(to));
  }
}
