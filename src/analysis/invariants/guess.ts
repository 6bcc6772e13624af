// Guess and check: propose what holds in simulated states, and keep what is inductive.

import { relevantVariables } from '../../kernel/proof/compress.ts';
import { type Edge, type Problem, START } from '../../kernel/proof/problem.ts';
import { type Condition, compare, comparison, comparisons, FALSE, isComparison, not } from '../../logic/condition.ts';
import { evaluate } from '../../logic/evaluate.ts';
import { groupBy } from '../../logic/graph.ts';
import { substitute } from '../../logic/substitute.ts';
import { addConstant, type Valuation, variable, ZERO } from '../../logic/term.ts';
import { mentions } from '../../logic/variables.ts';
import type { Solver } from '../../smt/solver.ts';
import { BIGINT_OPERATION, Meter, type Work } from '../meter.ts';
import { distinct, postcondition, precondition } from '../proofs/predicates.ts';
import { inductiveSubset } from './candidates.ts';
import type { Invariants } from './invariants.ts';
import { sampleStates } from './samples.ts';
import { bounds, clauses, equations, octagonForms } from './shapes.ts';

/** Per node: how many states are kept, predicates tried, variables paired, literals paired, and monomials fitted. */
const EFFORTS = [
  { steps: 400, states: 24, predicates: 24, paired: 9, literals: 0, monomials: 0, budget: 10_000_000 },
  { steps: 1500, states: 64, predicates: 48, paired: 12, literals: 32, monomials: 28, budget: 40_000_000 },
  { steps: 5000, states: 160, predicates: 96, paired: 16, literals: 64, monomials: 84, budget: 150_000_000 },
] as const;

type Effort = (typeof EFFORTS)[number];

const STEPS_PER_EDGE = 12;

/** For each node, the comparisons that the edges test or establish, those of its own edges first. */
function predicatesOf(
  edges: readonly Edge[],
  limit: number,
): (node: number, names: ReadonlySet<string>) => Condition[] {
  const [entering, leaving] = [groupBy(edges, (edge) => edge.to), groupBy(edges, (edge) => edge.from)];
  const tests = new Map(edges.map((edge) => [edge, comparisons(precondition(edge))]));
  const testsAt = (node: number): Condition[] =>
    distinct((leaving.get(node) ?? []).flatMap((edge) => tests.get(edge)!));
  const everywhere = distinct([...tests.values()].flat());
  return (node, names) => {
    const effects = (entering.get(node) ?? []).slice(0, limit).flatMap((edge) => comparisons(postcondition(edge)));
    const needs = (leaving.get(node) ?? [])
      .slice(0, limit)
      .flatMap((edge) => testsAt(edge.to).map((test) => substitute(test, edge.update)));
    const local = (atom: Condition): boolean => isComparison(atom) && !mentions(atom, (name) => !names.has(name));
    return distinct([...testsAt(node), ...effects, ...everywhere.slice(0, 8 * limit), ...needs].filter(local)).slice(
      0,
      limit,
    );
  };
}

/** A predicate, its negation, and the sides of its boundary. */
function literalsOf(predicate: Condition): Condition[] {
  if (!isComparison(predicate) || predicate.kind === '>=') return [predicate, not(predicate)];
  return [
    predicate,
    not(predicate),
    ...(['>=', '<=', '>', '<'] as const).map((side) => compare(predicate.term, side, ZERO)),
  ];
}

function candidatesAt(
  names: readonly string[],
  predicates: readonly Condition[],
  states: readonly Valuation[],
  effort: Effort,
  meter: Meter,
): Condition[] {
  const variables = names.map(variable);
  const literals = distinct(predicates.flatMap(literalsOf));
  // A loop that runs while `i < n` ends with `i <= n`.
  const loosened = literals.flatMap((atom) => (atom.kind === '>=' ? comparison('>=', addConstant(atom.term, 1n)) : []));
  const signs = variables.flatMap((x) => (['>', '<=', '>=', '<'] as const).map((side) => compare(x, side, ZERO)));
  const tested = [...literals, ...loosened].filter((literal) => states.every((state) => evaluate(literal, state)));
  const forms = [...variables, ...octagonForms(variables.slice(0, effort.paired))];
  meter.spend((forms.length + literals.length) * (100 + 4 * states.length));
  return distinct([
    ...(states.length === 0 ? [FALSE] : equations(variables, states, effort.monomials, meter)),
    ...tested,
    ...bounds(forms, states),
    ...clauses(varying(distinct([...literals, ...signs]), states).slice(0, effort.literals), states),
  ]);
}

/** The literals that tell the states apart come first, as only they can make a clause that no literal does. */
function varying(literals: readonly Condition[], states: readonly Valuation[]): Condition[] {
  const share = groupBy(literals, (literal) => new Set(states.map((state) => evaluate(literal, state))).size);
  return [...(share.get(2) ?? []), ...(share.get(1) ?? [])];
}

/** Without duplicates on the variables that matter, small values first: they make linear algebra cheap. */
function distinctStates(states: readonly Valuation[], names: readonly string[]): Valuation[] {
  const keyed = new Map(states.map((state) => [names.map((name) => state.get(name)).join(), state]));
  return [...keyed].sort(([a], [b]) => a.length - b.length).map(([, state]) => state);
}

/** Bounds, octagons and disequalities at effort 0; also disjunctions and polynomial equations at 1 and 2. */
export function* guessedInvariants(problem: Problem, solver: Solver, level: 0 | 1 | 2): Work<Invariants> {
  const effort = EFFORTS[level];
  const meter = new Meter({ unit: BIGINT_OPERATION, budget: effort.budget });
  const steps = effort.steps + STEPS_PER_EDGE * problem.edges.length;
  const samples = yield* sampleStates(problem, solver, steps, effort.states);
  const predicatesAt = predicatesOf(problem.edges, effort.predicates);
  const candidates = new Map<number, Condition[]>();
  for (const [node, relevant] of relevantVariables(problem.edges)) {
    if (node === START || meter.isExhausted) continue;
    const names = [...relevant];
    const states = distinctStates(samples.get(node) ?? [], names);
    candidates.set(node, candidatesAt(names, predicatesAt(node, relevant), states, effort, meter));
    yield;
  }
  return yield* inductiveSubset(problem, solver, candidates, effort.budget);
}
