// Every technique of the prover, in the order in which it is tried.

import { compress, prune } from '../../analysis/proofs/compress.ts';
import { inTurn, type Technique, type Transformation } from '../../analysis/proofs/technique.ts';
import { counterRank, linearRank, productRank } from '../../analysis/ranks/linear.ts';
import { DEFAULT_EFFORT } from '../../smt/solver.ts';
import { convexify } from './convexify.ts';
import { closedForms } from './final-signs.ts';
import { guessedInvariants } from './invariants/guess.ts';
import { intervalInvariants } from './invariants/intervals.ts';
import { polyhedralInvariants } from './invariants/polyhedra.ts';
import { multiphaseRank } from './multiphase.ts';
import { monotonePhases } from './phases.ts';
import { refineByPredicates } from './refine/by-predicates.ts';
import { refineByValues } from './refine/by-values.ts';
import { guardCases, piecewise } from './refine/piecewise.ts';
import { residues } from './refine/residues.ts';
import { unroll } from './refine/unroll.ts';
import type { Plan, Tactic } from './strategy.ts';
import { invariants, polynomials } from './strengthen.ts';

const local = (technique: Technique): Tactic => ({ technique, scope: 'component' });
const onAll = (technique: Technique): Tactic => ({ technique, scope: 'all' });

const polyhedra = (effort: 0 | 1 | 2): Tactic =>
  onAll(invariants('polyhedra', (problem) => polyhedralInvariants(problem, effort)));
const guesses = onAll(invariants('guessed invariants', guessedInvariants));
const values = (states: number): Tactic =>
  onAll(({ derivation, solver }) => refineByValues(derivation, solver, states));
const pruning = (effort: number): Tactic => onAll(({ derivation, solver }) => prune(derivation, solver, effort));
const largeBlocks = (edges: number): Tactic => onAll(({ derivation, solver }) => compress(derivation, solver, edges));

const BASIC: readonly Tactic[] = [
  local(counterRank),
  onAll(invariants('intervals', intervalInvariants)),
  local(convexify),
  local(linearRank),
  polyhedra(0),
  local(multiphaseRank(2, 12)),
  local(multiphaseRank(3, 4)),
  local(productRank),
  pruning(DEFAULT_EFFORT / 15),
];

/** A polynomial that is tested after a loop comes first: linear programs cannot prove it, and take long to fail. */
const FIRST = BASIC.toSpliced(2, 0, onAll(polynomials(0)));

const STRONG: readonly Tactic[] = [
  ...BASIC,
  polyhedra(1),
  guesses,
  onAll(polynomials(2)),
  values(300),
  local(multiphaseRank(5, 2)),
];

const DEEP: readonly Tactic[] = [
  ...STRONG,
  largeBlocks(150),
  pruning(DEFAULT_EFFORT / 3),
  polyhedra(2),
  local(multiphaseRank(3, 16)),
];

const REFINEMENTS: readonly Transformation[] = [
  closedForms,
  residues,
  refineByPredicates({ region: 'component', sources: 'guards', maxCopies: 40 }),
  guardCases,
  unroll(2),
  monotonePhases,
  refineByPredicates({ region: 'component', sources: 'guards and effects', maxCopies: 60 }),
  refineByPredicates({ region: 'upstream', sources: 'guards and effects', maxCopies: 80 }),
];

/** A negative or complex base becomes a natural one after some number of rounds. */
const PERIODIC = [
  inTurn(unroll(2), closedForms),
  ...[3, 4, 6].flatMap((n) => [unroll(n), inTurn(unroll(n), closedForms)]),
];

export const QUICK_PLAN: Plan = {
  tactics: [...FIRST, values(100)],
  transformations: [REFINEMENTS],
  followUp: BASIC,
};

export const PLANS: readonly Plan[] = [
  QUICK_PLAN,
  { tactics: STRONG, transformations: [[...PERIODIC, piecewise(6)]], followUp: BASIC },
  { tactics: DEEP, transformations: [[...REFINEMENTS, piecewise(3)]], followUp: STRONG },
  {
    tactics: BASIC,
    transformations: [
      [...REFINEMENTS, piecewise(16)],
      [...REFINEMENTS.slice(0, 5), piecewise(4)],
    ],
    followUp: BASIC,
  },
];
