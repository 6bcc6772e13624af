// Looks for an abstraction in which some steps lie on no fair cycle. The states that walks have seen choose its terms,
// and the solver then supplies the moves that they have missed.

import type { Work } from '../../analysis/meter.ts';
import { type Derivation, extend } from '../../analysis/proofs/derivation.ts';
import { valuesAre } from '../../kernel/proof/abstraction.ts';
import type { Edge } from '../../kernel/proof/problem.ts';
import type { AbstractMove } from '../../kernel/proof/steps.ts';
import type { Condition } from '../../logic/condition.ts';
import type { Valuation } from '../../logic/term.ts';
import type { AllSat } from './all-sat.ts';
import type { Oracle } from './oracle.ts';
import { type AbstractionPlan, type Move, projected, Quotient } from './quotient.ts';

/** How many new moves are added before the fair cycles are computed again. */
const BATCH = 8;
const MAX_MOVES = 1000;
/** How often other terms are chosen, after moves have turned up that spoil the last ones. */
const MAX_CHOICES = 12;

/** Adds the moves that no walk has seen. Only one that spoils some of the gain is worth an invariant against it. */
class Completion {
  readonly moves: Move[];
  /** The states that spoilt some. */
  readonly obstacles: { readonly edge: Edge; readonly state: Valuation }[] = [];
  private readonly gain: Set<Move>;

  constructor(
    private readonly quotient: Quotient,
    seen: readonly Move[],
    private readonly oracle: Oracle,
  ) {
    this.moves = seen.filter(({ edge }) => quotient.involved.has(edge));
    this.gain = quotient.gain(this.moves);
  }

  /** False once the last gain is lost. */
  private *adopt(found: readonly Move[], caseOf: (move: Move) => Condition): Work<boolean> {
    const left = this.quotient.gain([...this.moves, ...found]);
    const lost = [...this.gain].filter((move) => !left.has(move));
    if (lost.length > 0 && found.length > 1) {
      const half = found.length >> 1;
      return (yield* this.adopt(found.slice(0, half), caseOf)) && (yield* this.adopt(found.slice(half), caseOf));
    }
    if (lost.length > 0) {
      const { edge } = found[0]!;
      const state = yield* this.oracle.solve(edge.from, edge.guard, caseOf(found[0]!));
      if (state === 'unsat') return true;
      if (state !== 'unknown') this.obstacles.push({ edge, state });
    }
    this.moves.push(...found);
    for (const move of lost) this.gain.delete(move);
    return this.gain.size > 0 || lost.length === 0;
  }

  private *list(edge: Edge, allSat: AllSat): Work<boolean> {
    const have = valuesAre(this.quotient.involved.get(edge)!);
    const caseOf = ({ before, after }: Move): Condition => have([...before, ...after]);
    allSat.begin(edge.from, edge.guard);
    for (const move of this.moves) if (move.edge === edge) allSat.exclude(caseOf(move));
    for (const found: Move[] = []; this.moves.length < MAX_MOVES; ) {
      const state = yield* allSat.next();
      if (state === 'unknown') return false;
      if (state === 'unsat') return yield* this.adopt(found, caseOf);
      found.push(this.quotient.moveOf(edge, state));
      allSat.exclude(caseOf(found.at(-1)!));
      if (found.length === BATCH && !(yield* this.adopt(found.splice(0), caseOf))) return false;
    }
    return false;
  }

  /** Whether all moves are found, and some gain is left. */
  *run(): Work<boolean> {
    const allSat = this.oracle.allSat();
    try {
      for (const edge of this.quotient.involved.keys()) if (!(yield* this.list(edge, allSat))) return false;
      return this.quotient.gain(this.moves).size > 0;
    } finally {
      allSat.close();
    }
  }
}

/** The indices of few terms that retire as many edges among these moves as all do. The later ones go first. */
function* fewestTerms(quotient: Quotient, moves: readonly Move[], indices: readonly number[]): Work<readonly number[]> {
  const retired = (some: readonly number[]): number =>
    new Set([...quotient.gain(projected(moves, some))].map(({ edge }) => edge)).size;
  let kept = indices;
  const most = retired(indices);
  for (const index of indices.toReversed()) {
    const rest = kept.filter((other) => other !== index);
    if (rest.length > 0 && retired(rest) === most) kept = rest;
    yield;
  }
  return kept;
}

function movesByEdge(quotient: Quotient, moves: readonly Move[]): Map<number, AbstractMove[]> {
  const movesOf = (edge: Edge): AbstractMove[] =>
    moves.flatMap(({ edge: own, before, after }) => (own === edge ? { before, after } : []));
  return new Map([...quotient.involved.keys()].map((edge) => [edge.id, movesOf(edge)]));
}

/** An abstraction step by some of the plan's terms that meets its aim. */
export function* abstractBy(
  derivation: Derivation,
  plan: AbstractionPlan,
  oracle: Oracle,
): Work<Derivation | undefined> {
  const { problem } = derivation;
  const [whole, every] = [new Quotient(problem, plan), plan.terms.map((_, i) => i)];
  const seen: Move[] = [];
  for (const edge of whole.involved.keys()) {
    seen.push(
      ...projected(
        oracle.examples(edge.from, edge.guard).map((state) => whole.moveOf(edge, state)),
        every,
      ),
    );
    yield;
  }
  const isUnseen = plan.aim === 'a move' && new Set(seen.map(({ edge }) => edge)).size < whole.involved.size;
  for (let choices = 0; choices < MAX_CHOICES && (isUnseen || whole.gain(seen).size > 0); choices++) {
    const indices = plan.aim !== 'an edge' ? every : yield* fewestTerms(whole, seen, every);
    const terms = indices.map((i) => plan.terms[i]!);
    const quotient = new Quotient(problem, { ...plan, terms });
    const completion = new Completion(quotient, projected(seen, indices), oracle);
    if (yield* completion.run()) {
      return extend(
        derivation,
        { kind: 'abstraction', terms, moves: movesByEdge(quotient, completion.moves) },
        'abstraction',
      );
    }
    if (completion.obstacles.length === 0 || indices.length === every.length) break;
    seen.push(...completion.obstacles.map(({ edge, state }) => whole.moveOf(edge, state)));
  }
  return undefined;
}
