/** A technique or template, by the function that carries it out. Engines go by their own names. */
export interface Part {
  readonly name: string;
  /** In src/. */
  readonly file: string;
  /** A function or method that the file declares. If it returns a function, that one is meant. */
  readonly target: string;
  /** Whether a call with these operands belongs to the part. */
  readonly when?: (...operands: unknown[]) => boolean;
  /** Its result while it is off, if that is neither `undefined` nor an empty list. */
  readonly instead?: (...operands: unknown[]) => unknown;
  /** It returns nothing, so each call counts as a use. */
  readonly isUsed?: true;
}

const first = (operand: unknown): unknown => operand;

// biome-ignore format: a table
export const PARTS: readonly Part[] = [
  // ranking
  { name: 'counter rank', file: 'analysis/ranks/linear.ts', target: 'counterRank' },
  { name: 'linear rank', file: 'analysis/ranks/linear.ts', target: 'linearRank' },
  { name: 'product rank', file: 'analysis/ranks/linear.ts', target: 'productRank' },
  { name: 'multiphase rank', file: 'engines/ranking/multiphase.ts', target: 'multiphaseRank' },
  { name: 'monotone phases', file: 'engines/ranking/phases.ts', target: 'monotonePhases' },
  { name: 'closed forms', file: 'engines/ranking/final-signs.ts', target: 'closedForms' },
  { name: 'convex cases', file: 'engines/ranking/convexify.ts', target: 'convexify' },
  { name: 'index cases', file: 'engines/ranking/conditionals.ts', target: 'splitConditionals', instead: first },
  { name: 'intervals', file: 'engines/ranking/invariants/intervals.ts', target: 'intervalInvariants' },
  { name: 'polyhedra', file: 'engines/ranking/invariants/polyhedra.ts', target: 'polyhedralInvariants', instead: () => new Map() },
  { name: 'polynomial equations', file: 'engines/ranking/invariants/polynomials.ts', target: 'polynomialInvariants' },
  { name: 'guessed invariants', file: 'engines/ranking/invariants/guess.ts', target: 'guessedInvariants' },
  { name: 'refinement by predicates', file: 'engines/ranking/refine/by-predicates.ts', target: 'refineByPredicates' },
  { name: 'refinement by values', file: 'engines/ranking/refine/by-values.ts', target: 'refineByValues' },
  { name: 'guard cases', file: 'engines/ranking/refine/piecewise.ts', target: 'guardCases' },
  { name: 'piecewise rank', file: 'engines/ranking/refine/piecewise.ts', target: 'piecewise' },
  { name: 'residues', file: 'engines/ranking/refine/residues.ts', target: 'residues' },
  { name: 'unrolled loops', file: 'engines/ranking/refine/unroll.ts', target: 'unroll' },
  // recurrence
  { name: 'simulation', file: 'engines/recurrence/simulation.ts', target: 'simulation' },
  { name: 'pumping', file: 'engines/recurrence/sets/pump.ts', target: 'Pump.prototype.findingsFrom' },
  { name: 'acceleration', file: 'engines/recurrence/symbolic/execution.ts', target: 'symbolicExecution' },
  { name: 'learned sets', file: 'engines/recurrence/simulation.ts', target: 'learning' },
  // induction and bounded
  { name: 'mining', file: 'engines/induction/prove-conjectures.ts', target: 'proveConjectures', isUsed: true },
  { name: 'lemma copies', file: 'engines/induction/ic3.ts', target: 'Ic3.prototype.copy', isUsed: true },
  { name: 'series guesses', file: 'engines/induction/ic3.ts', target: 'Ic3.prototype.guessAt' },
  { name: 'summed bounds', file: 'engines/induction/generalise.ts', target: 'Generaliser.prototype.sums' },
  { name: 'steady sums', file: 'engines/induction/generalise.ts', target: 'Generaliser.prototype.steadySums' },
  { name: 'bisection', file: 'engines/induction/generalise.ts', target: 'Generaliser.prototype.lowered', instead: (_, blocked) => blocked },
  { name: 'large blocks', file: 'analysis/symbolic/blocks.ts', target: 'blocksOf' },
  { name: 'program counters', file: 'analysis/symbolic/control.ts', target: 'splitByCounter' },
  // fairness
  { name: 'related pairs', file: 'engines/fairness/vocabulary.ts', target: 'relatedPairs' },
  { name: 'preimages', file: 'engines/fairness/vocabulary.ts', target: 'preimages' },
  { name: 'conserved sums', file: 'engines/fairness/sums.ts', target: 'conservedSums' },
  { name: 'symmetry', file: 'analysis/symmetry.ts', target: 'symmetriesOf' },
  { name: 'guard ranks', file: 'engines/fairness/ranks.ts', target: 'rankBy', when: (...operands) => operands[3] === 'wholly' },
  { name: 'threshold phases', file: 'engines/fairness/ranks.ts', target: 'rankBy', when: (...operands) => operands[3] === 'in part' },
  { name: 'abstractions', file: 'engines/fairness/abstract.ts', target: 'abstractBy' },
  { name: 'latches', file: 'engines/fairness/features.ts', target: 'latchesOf' },
  { name: 'frozen variables', file: 'analysis/proofs/frozen.ts', target: 'freeze', instead: first },
  // counting
  { name: 'guarded bounds', file: 'engines/counting/bounds.ts', target: 'guardedBounds', instead: first },
  { name: 'threshold cuts', file: 'engines/counting/cuts.ts', target: 'Cutter.prototype.thresholds' },
  { name: 'deadlock cuts', file: 'engines/counting/cuts.ts', target: 'Cutter.prototype.violated' },
  { name: 'joint cuts', file: 'engines/counting/cuts.ts', target: 'Cutter.prototype.joint' },
  { name: 'accelerated passes', file: 'engines/counting/violation.ts', target: 'findViolation' },
];
