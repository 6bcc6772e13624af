// Invariants from all short clauses, lazily: a clause is proposed only when an answer of the solver violates it, and
// proved only when an answer rests on it.

import { type Guesses, houdini } from '../../analysis/houdini.ts';
import { indicesIn } from '../../analysis/indices.ts';
import type { Work } from '../../analysis/meter.ts';
import { orbitOf, orderlessKey, symmetricNode, symmetriesOf } from '../../analysis/symmetry.ts';
import { type Problem, START } from '../../kernel/proof/problem.ts';
import { all, type Condition, conditionSize, conjuncts, not } from '../../logic/condition.ts';
import { evaluate } from '../../logic/evaluate.ts';
import { simplify } from '../../logic/simplify.ts';
import type { Substitution, Valuation } from '../../logic/term.ts';
import { conditionVariables, mentions } from '../../logic/variables.ts';
import type { Assumed, Queries } from './queries.ts';
import type { Separator } from './separator.ts';
import { Table } from './table.ts';
import { NODE, placeOf, type Walker } from './walks.ts';

/** How far a state that no clause excludes is followed. */
const FOLLOW_STEPS = 12;
const MAX_TRIMS = 6;
/** In milliseconds, to find a clause and to evaluate a literal. */
const [CLAUSE_WORK, LITERAL_WORK] = [8, 0.001];

interface Lemma extends Assumed {
  /** The clause is this and its images, which by symmetry are inductive if this is. */
  readonly representative?: Condition;
  /** The lemmas that its proof by induction rests on. */
  support?: readonly Lemma[];
}

/** The variables of a question, the others of the same processes, and the shared ones. */
function relevantTo(question: Condition): (name: string) => boolean {
  const indices = new Set([...conditionVariables(question)].flatMap(indicesIn));
  return (name) => indicesIn(name).every((index) => indices.has(index));
}

export class Lemmas {
  /** The lemmas that are proved. Together they are inductive. */
  readonly proved = new Set<Lemma>();
  /** The queries that the current question may still take. At 0 the search for lemmas stops. */
  queriesLeft = 0;
  private readonly alive = new Set<Lemma>();
  private readonly symmetries: readonly Substitution[];
  private readonly symmetricNode: number | undefined;

  constructor(
    problem: Problem,
    private readonly queries: Queries,
    private readonly separator: Separator,
    private readonly walker: Walker,
  ) {
    this.symmetries = symmetriesOf(queries.names);
    this.symmetricNode = symmetricNode(problem, this.symmetries);
  }

  private following(state: Valuation): Valuation[] {
    return [state, ...this.walker.walk(state, FOLLOW_STEPS)];
  }

  /** Proves what it can of many candidates, at one query for all. It has to come first. */
  *establish(candidates: readonly Condition[]): Work<void> {
    const { queries } = this;
    let [left, lemmas] = [candidates, [] as Lemma[]];
    const guesses: Guesses = {
      *counterexample() {
        const parts = conjuncts(simplify(all(left)));
        lemmas = parts.map((clause) => ({ ...queries.assumed(clause), support: [] }));
        if (parts.length === 0) return 'none';
        const breaking = queries.stepsBreaking(parts);
        const answer = yield* queries.solve([breaking.question], lemmas);
        queries.forget(breaking.question);
        return Array.isArray(answer) ? 'none' : answer && placeOf(breaking.takenIn(answer).next);
      },
      admit({ values }) {
        const { length } = left;
        queries.encoding.meter.spend(LITERAL_WORK * (length + values.size));
        left = left.filter((candidate) => evaluate(candidate, values));
        return left.length < length;
      },
      shouldPause: () => queries.encoding.meter.shouldPause(),
    };
    // The node is a variable of the question, so one stands for all.
    if (!(yield* houdini(this.walker.simulator, guesses, [START]))) return;
    for (const lemma of lemmas) for (const set of [this.alive, this.proved]) set.add(lemma);
  }

  /** Assumes the clause, and its images for other copies of a process, as far as no known state violates them. */
  propose(clause: Condition): void {
    const orbit = orbitOf(clause, this.symmetries);
    const failures = orbit.map(({ condition }) => this.separator.find(not(condition)));
    const failing = failures.findIndex((state) => state !== undefined);
    if (this.symmetricNode === undefined || mentions(clause, (name) => name === NODE)) {
      const known = new Set([...this.alive].map((lemma) => orderlessKey(lemma.clause)));
      for (const [i, { condition }] of orbit.entries()) {
        if (failures[i] === undefined && !known.has(orderlessKey(condition)))
          this.alive.add(this.queries.assumed(condition));
      }
    } else if (failing < 0) {
      this.alive.add({ ...this.queries.assumed(all(orbit.map(({ condition }) => condition))), representative: clause });
    } else this.admit(new Map(orbit[failing]!.back(failures[failing]!)).set(NODE, BigInt(this.symmetricNode)));
  }

  /** Gives up the lemmas that the state, or what follows it, violates. */
  private admit(state: Valuation): void {
    const table = new Table(this.following(state));
    this.separator.admit(table.states);
    this.queries.encoding.meter.spend(CLAUSE_WORK);
    for (const lemma of this.alive) {
      if (this.proved.has(lemma) || table.find(not(lemma.clause)) === undefined) continue;
      this.alive.delete(lemma);
      this.queries.forget(lemma);
    }
  }

  /** Leaves out what it can of the lemmas that are yet to be proved, the longest first. */
  private trimmed(parts: readonly Condition[], core: readonly Lemma[], own?: Lemma): Lemma[] {
    const size = ({ representative, clause }: Lemma): number => conditionSize(representative ?? clause);
    const doubtful = core.filter((lemma) => lemma.support === undefined && lemma !== own);
    let kept = [...core];
    for (const lemma of doubtful.sort((a, b) => size(b) - size(a)).slice(0, MAX_TRIMS)) {
      const others = kept.filter((other) => other !== lemma);
      if (this.queries.excludes(parts, [...this.proved, ...others])) kept = others;
    }
    return kept;
  }

  /** A state that meets the conditions and that no clause excludes, or unproved lemmas that exclude all. */
  *ask(
    parts: readonly Condition[],
    subject: (state: Valuation) => Condition,
    own?: Lemma,
  ): Work<Valuation | Lemma[] | undefined> {
    while (this.queriesLeft-- > 0) {
      const known = this.separator.find(all(parts));
      if (known !== undefined) return known;
      const answer = yield* this.queries.solve(parts, [...this.alive]);
      if (Array.isArray(answer)) return this.trimmed(parts, answer, own);
      if (answer === undefined || answer.get(NODE) === BigInt(START)) return answer;
      const clause = this.separator.clauseAgainst(answer, relevantTo(subject(answer)));
      this.queries.encoding.meter.spend(CLAUSE_WORK);
      if (clause === undefined) return answer;
      this.propose(clause);
    }
    return undefined;
  }

  /** Finds the lemma's support, or else gives it up, if the queries last. */
  private *induce(lemma: Lemma): Work<void> {
    const breaking = this.queries.stepsBreaking([lemma.representative ?? lemma.clause]);
    const answer = yield* this.ask([breaking.question], (state) => breaking.takenIn(state).condition, lemma);
    this.queries.forget(breaking.question);
    if (Array.isArray(answer)) lemma.support = answer;
    else if (answer !== undefined) this.admit(breaking.takenIn(answer).next);
    else if (this.queriesLeft >= 0) this.alive.delete(lemma);
  }

  /** Whether the lemmas are invariants, with all that they rest on. If not, one is given up, or the queries are spent. */
  *prove(roots: readonly Lemma[]): Work<boolean> {
    const isOpen = ({ support }: Lemma): boolean => !support?.every((other) => this.alive.has(other));
    while (roots.every((root) => this.alive.has(root))) {
      const needed = new Set(roots);
      for (const lemma of needed) if (!isOpen(lemma)) for (const other of lemma.support!) needed.add(other);
      const open = [...needed].find(isOpen);
      if (open === undefined) for (const lemma of needed) this.proved.add(lemma);
      if (open === undefined || this.queriesLeft <= 0) return open === undefined;
      yield* this.induce(open);
    }
    return false;
  }
}
