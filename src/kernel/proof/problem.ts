import {
  all,
  and,
  type Condition,
  conditionKey,
  conjuncts,
  isFalse,
  isTrue,
  some,
  TRUE,
} from '../../logic/condition.ts';
import { fairComponents, marksOf, reachable, START } from '../../logic/graph.ts';
import { isChoice, type Relation, simplifyRelation } from '../../logic/relation.ts';
import type { Term } from '../../logic/term.ts';
import { mentions, termMentions } from '../../logic/variables.ts';
import { STOP } from '../../model/model.ts';
import type { Product, ProductEdge } from '../../product/product.ts';
import { demand } from '../rejection.ts';

export { START };

export interface Edge extends Relation {
  readonly id: number;
  readonly from: number;
  readonly to: number;
  readonly marks: bigint;
  /** Whether a fair run may take it infinitely often. The other edges still decide what is reachable. */
  readonly live: boolean;
  /** For each strongly fair process, a condition on the old values that holds if it cannot move during this edge. */
  readonly blocked: readonly Condition[];
  /** The model's transitions that it stands for. Only reports read this. */
  readonly origins: readonly number[];
}

/**
 * What is left to prove: that no run from `START` ends up on live edges only, taking every required mark
 * infinitely often, and every strong mark too unless its process stays blocked.
 */
export interface Problem {
  readonly edges: readonly Edge[];
  readonly required: bigint;
  readonly strong: readonly bigint[];
  /** The product's node that each node is a copy of. Its length is the first unused node. */
  readonly nodes: readonly number[];
  readonly nextEdge: number;
  /** Only the runs count on which these hold at their nodes. They are kept out of the guards, which stay small. */
  readonly facts?: ReadonlyMap<number, Condition>;
}

/** An edge that `settle` has yet to simplify and number. */
export interface Draft extends Omit<Edge, 'id'> {
  readonly id: undefined;
}

/** A condition that a step needs to be unsatisfiable. */
export interface Obligation {
  readonly impossible: Condition;
  readonly claim: string;
  /** It is impossible only together with this, which many obligations share. */
  readonly given?: Condition;
}

export interface Reduction {
  readonly problem: Problem;
  readonly obligations: readonly Obligation[];
}

export function strengthened(edge: Edge | Draft, condition: Condition): Draft {
  return { ...edge, id: undefined, guard: and(edge.guard, condition) };
}

/** For a condition that holds whenever a fair run takes the edge late enough. */
export function eventually(edge: Edge, condition: Condition): [Edge, Draft] {
  return [{ ...edge, live: false }, strengthened(edge, condition)];
}

/** The disjunction, with what its cases share in front, where linear methods see it. */
export function factored(cases: readonly Condition[]): Condition {
  const keys = cases.map((part) => new Set(conjuncts(part).map(conditionKey)));
  const isShared = (part: Condition): boolean => keys.every((own) => own.has(conditionKey(part)));
  const rests = cases.map((part) => all(conjuncts(part).filter((conjunct) => !isShared(conjunct))));
  return and(...conjuncts(cases[0] ?? TRUE).filter(isShared), some(rests));
}

export function demandOnState(subject: Condition | Term): void {
  const chooses = 'kind' in subject ? mentions(subject, isChoice) : termMentions(subject, isChoice);
  demand(!chooses, 'what is said of a state mentions no choice');
}

export function liveComponents(problem: Problem, edges: readonly Edge[] = problem.edges): Edge[][] {
  const live = edges.filter((edge) => edge.live);
  return fairComponents(live, problem.required);
}

/** A fair run that stays in a component without a strong mark has that process blocked from some point on. */
function starve(problem: Problem, component: readonly Edge[]): (Edge | Draft)[] {
  const taken = marksOf(component);
  const starved = (i: number): boolean => (taken & problem.strong[i]!) === 0n;
  return component.flatMap((edge) => {
    const condition = and(...edge.blocked.filter((_, i) => starved(i)));
    if (isTrue(condition)) return [edge];
    const [early, late] = eventually(edge, condition);
    return [early, { ...late, blocked: edge.blocked.map((blocked, i) => (starved(i) ? TRUE : blocked)) }];
  });
}

/** Makes `drafts` the problem's edges, less all that the graph alone shows to be of no use to a fair run. */
export function settle(problem: Problem, drafts: readonly (Edge | Draft)[]): Problem {
  let { nextEdge } = problem;
  const numbered = drafts
    .map((edge): Edge => (edge.id === undefined ? { ...edge, ...simplifyRelation(edge), id: nextEdge++ } : edge))
    .filter((edge) => !isFalse(edge.guard));
  const reached = reachable(numbered, [START]);
  const edges = numbered.filter((edge) => reached.has(edge.from));
  const cyclic = liveComponents(problem, edges);
  const live = new Set(cyclic.flat());
  const reaching = reachable(
    edges,
    cyclic.map((component) => component[0]!.from),
    'backward',
  );
  const rest = edges.filter((edge) => !live.has(edge) && reaching.has(edge.to));
  const transient = rest.map((edge) => (edge.live ? { ...edge, live: false } : edge));
  const fair = cyclic.flatMap((component) => starve(problem, component));
  if (fair.length > live.size) return settle({ ...problem, nextEdge }, [...transient, ...fair]);
  return { ...problem, nextEdge, edges: [...transient, ...live].sort((a, b) => a.id - b.id) };
}

/**
 * The product has a copy of each edge for each weakly fair mover that may be blocked. One self-loop for each mover can
 * stand for its copies: the run takes that, and then the edge itself. One more mark keeps it from taking only these.
 */
function withWaitingLoops(product: Product): Product {
  const marks = product.strong.reduce((sum, { mark }) => sum | mark, product.required);
  const moves = 1n << BigInt(marks.toString(2).length);
  const loops = new Map<string, ProductEdge>();
  for (const edge of product.edges) {
    if (edge.waiting === undefined) continue;
    const { mark, condition } = edge.waiting;
    const loop = { to: edge.from, transition: STOP, choices: 0, guard: condition, update: new Map(), marks: mark };
    loops.set(`${edge.from} ${mark}`, { ...edge, ...loop });
  }
  if (loops.size === 0) return product;
  const steps = product.edges.flatMap((edge) => (edge.waiting ? [] : { ...edge, marks: edge.marks | moves }));
  return { ...product, edges: [...steps, ...loops.values()], required: product.required | moves };
}

export function initialProblem(whole: Product, waits = false): Problem {
  const product = waits ? withWaitingLoops(whole) : whole;
  const strong = product.strong.map(({ mark }) => mark);
  const blocked = strong.map(() => TRUE);
  const idle = { id: undefined, choices: 0, guard: TRUE, update: new Map(), live: true, blocked, origins: [] };
  const marks = strong.reduce((sum, mark) => sum | mark, product.required);
  const drafts: Draft[] = [
    { ...idle, from: START, to: 0, guard: product.init, marks: 0n },
    ...product.edges.map(({ from, to, choices, guard, update, marks, transition }): Draft => {
      const { blocked } = product.nodes[from]!;
      return { ...idle, from, to, choices, guard, update, marks, blocked, origins: [transition] };
    }),
    // An accepting node stands for every continuation.
    ...product.nodes.flatMap(({ accepting }, i) => (accepting ? { ...idle, from: i, to: i, marks } : [])),
  ];
  const nodes = product.nodes.map((_, index) => index);
  return settle({ edges: [], required: product.required, strong, nodes, nextEdge: 0 }, drafts);
}
