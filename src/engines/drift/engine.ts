// Bounded model checking for a run that repeats the same steps while its integers grow by a constant in each round:
// the linear case of a geometric nontermination argument (Leike and Heizmann, TACAS 2018).

import { formOf } from '../../analysis/form.ts';
import type { Work } from '../../analysis/meter.ts';
import { prune } from '../../analysis/proofs/compress.ts';
import { historyOf, isComplete } from '../../analysis/proofs/derivation.ts';
import { Encoding } from '../../analysis/symbolic/encoding.ts';
import { Lassos } from '../../analysis/symbolic/lasso.ts';
import { entryEdge } from '../../analysis/symbolic/question.ts';
import { Unrolling } from '../../analysis/symbolic/unrolling.ts';
import { unfairRuns } from '../../kernel/counterexample/recurrent.ts';
import { Shortcuts } from '../../kernel/counterexample/shortcuts.ts';
import type { Counterexample, Shortcut } from '../../kernel/counterexample/witness.ts';
import { relevantVariables } from '../../kernel/proof/compress.ts';
import { all, compare } from '../../logic/condition.ts';
import { eachMark, fairComponents } from '../../logic/graph.ts';
import { abs, compareIntegers } from '../../logic/integer.ts';
import {
  addConstant,
  constant,
  divide,
  scale,
  subtract,
  type Term,
  type Valuation,
  variable,
  ZERO,
} from '../../logic/term.ts';
import { isSafety } from '../../ltl/shape.ts';
import type { ProductEdge } from '../../product/product.ts';
import type { Engine, Search, SearchContext } from '../engine.ts';
import { driftingProduct } from './product.ts';

/** A loop that is too short is hard to rule out, and one with room to spare is easy to find. So depths are skipped. */
const DEPTHS = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48];
const MAX_EXPRESSIONS = 400_000;
const EFFORTS = { first: 600_000, second: 2_500_000 };
const MAX_GIVE_UPS = 2;

/** A value in the first round, and what each round adds to it. */
interface Progression {
  readonly first: bigint;
  readonly drift: bigint;
}

interface DriftingRun {
  readonly initial: Valuation;
  readonly steps: readonly { readonly edge: number; readonly choices: readonly Progression[] }[];
  /** The index of the loop's first step, and the state before it. */
  readonly start: number;
  readonly state: ReadonlyMap<string, Progression>;
}

/** `undefined` if the loop cannot be shown to be fair. */
function* evidenceOf(
  context: SearchContext,
  { initial, steps, start, state }: DriftingRun,
): Work<Counterexample | undefined> {
  const { task, solver } = context;
  const product = context.product();
  const shortcuts: Shortcut[] = steps.map(({ edge }) => ({ kind: 'edge', edge }));
  const calls = steps.map(({ choices }, shortcut) => ({ shortcut, choices: choices.map(({ first }) => first) }));
  const run = { kind: 'product-run', shortcuts, initial, stem: calls.slice(0, start) } as const;
  // One variable that drifts tells the number of rounds so far.
  const [clock] = [...state]
    .filter(([, { drift }]) => drift !== 0n)
    .sort(([, a], [, b]) => compareIntegers(abs(a.drift), abs(b.drift)));
  if (clock === undefined && state.size === product.variables.length) {
    return { ...run, end: { kind: 'lasso', loop: calls.slice(start) } };
  }
  const rounds = clock ? divide('/', addConstant(variable(clock[0]), -clock[1].first), constant(clock[1].drift)) : ZERO;
  const current = ({ first, drift }: Progression): Term => addConstant(scale(rounds, drift), first);
  const condition = all([
    compare(rounds, '>=', ZERO),
    ...[...state].map(([name, value]) => compare(variable(name), '==', current(value))),
  ]);
  const parts = steps.map(({ choices }, shortcut) => ({ shortcut, choices: choices.map(current) })).slice(start);
  const moves = [{ shortcut: shortcuts.push({ kind: 'sequence', choices: 0, parts }) - 1, choices: [], to: 0 }];
  const regions = [{ node: product.edges[steps[start]!.edge]!.from, condition, moves }];
  // The loop takes every weak mark. That a strongly fair mover is blocked all along may take the solver to see.
  const problem = unfairRuns(new Shortcuts(task.model, product, shortcuts, solver), regions);
  const pruned = yield* prune({ problem }, solver);
  const fairness = { kind: 'proof', steps: historyOf(pruned).map(({ step }) => step) } as const;
  return isComplete(pruned) ? { ...run, end: { kind: 'recurrent-set', regions, fairness } } : undefined;
}

function* search(context: SearchContext): Search<Counterexample> {
  const [{ model }, product] = [context.task, context.product()];
  if (fairComponents(product.edges, product.required).length === 0) return;
  const entry = entryEdge(product.init);
  const encoding = new Encoding({ edges: [entry, ...product.edges], sorts: model.sorts }, context);
  const relevant = relevantVariables(product.edges.map((edge) => ({ ...edge, ...product.nodes[edge.from]! })));
  const variables = product.variables.filter((name) => [...relevant.values()].some((names) => names.has(name)));
  const drifts = new Map(variables.flatMap((name) => (model.sorts?.has(name) ? [] : [[name, `#drift ${name}`]])));
  const extended = driftingProduct(model, product, variables, drifts);
  const exact = extended.edges.filter(({ unchecked }) => unchecked.length === 0);
  const unrolling = new Unrolling(encoding, [entry, ...exact], variables);
  const closing = new Map([...drifts].map(([name, drift]) => [name, subtract(variable(name), variable(drift))]));
  const [{ solver }, lassos] = [unrolling, new Lassos(encoding, extended, unrolling, closing)];
  for (const name of product.variables) solver.assert(unrolling.scopes[0]!.within(name));

  // The unrolling's first step is the entry into the product.
  const run = (): DriftingRun => {
    const steps = unrolling.transfers.slice(1).map((transfer) => {
      const { edge, choices } = transfer.taken(solver);
      const [firsts, rest] = [choices.slice(0, choices.length / 2), choices.slice(choices.length / 2)];
      return { edge: extended.edges.indexOf(edge), choices: firsts.map((first, i) => ({ first, drift: rest[i]! })) };
    });
    const values = unrolling.valuesAt(lassos.start(), extended.variables);
    const progression = (name: string): Progression => ({
      first: values.get(name)!,
      drift: drifts.has(name) ? values.get(drifts.get(name)!)! : 0n,
    });
    const state = new Map(variables.map((name) => [name, progression(name)]));
    return { initial: unrolling.valuesAt(0, product.variables), steps, start: lassos.start() - 1, state };
  };
  const marks = ({ marks }: ProductEdge): number => eachMark(marks & product.required).length;
  const shortest = eachMark(product.required).length / exact.reduce((most, edge) => Math.max(most, marks(edge)), 1);
  for (let giveUps = 0; giveUps < MAX_GIVE_UPS && unrolling.length <= DEPTHS.at(-1)!; ) {
    if (encoding.make.size > MAX_EXPRESSIONS || !unrolling.extend()) break;
    const [closed, transfer, depth] = [lassos.closed(), unrolling.transfers.at(-1)!, unrolling.length - 1];
    // In the stem nothing ties the drifts together, so they can all be 0.
    for (const drift of drifts.values()) solver.assert(encoding.make.implies(lassos.inside, transfer.assigns(drift)));
    yield;
    if (!DEPTHS.includes(depth) || depth < shortest) continue;
    let answer = solver.check([closed], EFFORTS.first);
    if (answer === 'unknown') {
      // A query cannot pause, so the other engines get their turn before a long one.
      yield;
      answer = solver.check([closed], EFFORTS.second);
    }
    const evidence = answer === 'sat' ? yield* evidenceOf(context, run()) : undefined;
    yield evidence && { evidence, technique: 'drifting loop' };
    if (answer === 'unknown') giveUps++;
    solver.retire(closed);
  }
  solver.close();
}

/** Finds loops in relations whose choices are too constrained for a simulation to guess. */
export const drift: Engine = {
  name: 'drift',
  view: 'written',
  refutes: true,
  needsSolver: true,
  fitness({ model, property }) {
    const hasChoices = model.transitions.some(({ choices }) => choices > 0);
    if (isSafety(property) || !hasChoices || model.locations.length > 1) return 'unsuited';
    return formOf(model) === 'relation' ? 'preferred' : 'applicable';
  },
  search,
};
