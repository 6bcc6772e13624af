import type { Resources } from '../../analysis/context.ts';
import type { Work } from '../../analysis/meter.ts';
import { type Domains, variablesOf } from '../../analysis/symbolic/domains.ts';
import { type Problem, START } from '../../kernel/proof/problem.ts';
import { all, and, type Condition, isFalse, not } from '../../logic/condition.ts';
import { inRange } from '../../logic/ranges.ts';
import { substitute } from '../../logic/substitute.ts';
import { constant, type Valuation } from '../../logic/term.ts';
import type { AllSat } from './all-sat.ts';
import { Lemmas } from './lemmas.ts';
import { Queries } from './queries.ts';
import { Separator } from './separator.ts';
import { conservedSums } from './sums.ts';
import { vocabularyOf } from './vocabulary.ts';
import { isAt, NODE, Walker } from './walks.ts';

const [STEPS_PER_EDGE, MAX_STEPS] = [150, 10_000];
/** The milliseconds of a step of a walk, and of a search among the known states. */
const [STEP_WORK, LOOKUP_WORK] = [0.1, 0.5];

type Answer = Valuation | 'unsat' | 'unknown';

function nodesOf({ edges }: Problem): number[] {
  return [...new Set(edges.map(({ to }) => to))];
}

/** Answers questions about the reachable states of a problem, as far as short clauses over its vocabulary can. */
export class Oracle {
  /** How many queries one question may take. After that, only the lemmas that are proved count. */
  patience = 0;
  /** Whether some question has run out of queries. */
  gaveUp = false;

  private constructor(
    private readonly problem: Problem,
    private readonly queries: Queries,
    private readonly separator: Separator,
    private readonly lemmas: Lemmas,
  ) {}

  static *of(problem: Problem, resources: Resources): Work<Oracle> {
    const [queries, walker] = [new Queries(problem, resources), new Walker(problem, resources.solver)];
    const [names, { domains }] = [variablesOf(problem.edges), queries.encoding];
    const steps = Math.min(MAX_STEPS, STEPS_PER_EDGE * problem.edges.length);
    const states = yield* walker.sample(
      steps,
      names.filter((name) => domains.get(name)?.unary),
    );
    resources.meter.spend(STEP_WORK * steps);
    const vocabulary = vocabularyOf(problem.edges, names, domains);
    const separator = new Separator([...vocabulary, ...nodesOf(problem).map(isAt)], states);
    const lemmas = new Lemmas(problem, queries, separator, walker);
    const sums = conservedSums(states, names, domains);
    const literals = [...sums, ...vocabulary.flatMap((atom) => [atom, not(atom)])];
    yield* lemmas.establish(literals.filter((literal) => separator.find(not(literal)) === undefined));
    for (const sum of sums)
      if (!queries.excludes([not(isAt(START)), not(sum)], [...lemmas.proved])) lemmas.propose(sum);
    return new Oracle(problem, queries, separator, lemmas);
  }

  get domains(): Domains {
    return this.queries.encoding.domains;
  }

  /** The known states at the node that meet the condition. No invariant that the oracle can find excludes them. */
  examples(node: number, condition: Condition): Valuation[] {
    this.queries.encoding.meter.spend(LOOKUP_WORK);
    return this.separator.filter(and(isAt(node), condition));
  }

  /** Like `solve`, by the lemmas that are proved already. */
  *solvePlainly(node: number, ...parts: Condition[]): Work<Answer> {
    const question = and(isAt(node), ...parts);
    if (isFalse(question)) return 'unsat';
    this.queries.encoding.meter.spend(LOOKUP_WORK);
    const answer =
      this.separator.find(question) ?? (yield* this.queries.solve([isAt(node), ...parts], [...this.lemmas.proved]));
    return Array.isArray(answer) ? 'unsat' : (answer ?? 'unknown');
  }

  /** A state at the node that meets the conditions and may be reachable. `unsat` holds given `facts`. */
  *solve(node: number, ...parts: Condition[]): Work<Answer> {
    const { lemmas } = this;
    const [question, first] = [and(isAt(node), ...parts), yield* this.solvePlainly(node, ...parts)];
    if (typeof first === 'string') return first;
    for (lemmas.queriesLeft = this.patience; lemmas.queriesLeft > 0; ) {
      const answer = yield* lemmas.ask([isAt(node), ...parts], () => question);
      if (answer === undefined) break;
      if (!Array.isArray(answer)) return answer;
      if (yield* lemmas.prove(answer)) return 'unsat';
    }
    this.gaveUp ||= lemmas.queriesLeft <= 0;
    return first;
  }

  /** The proved lemmas that are inequalities. */
  bounds(): Condition[] {
    return [...this.lemmas.proved].flatMap(({ clause }) => (clause.kind === '>=' ? clause : []));
  }

  allSat(): AllSat {
    return this.queries.allSat(this.lemmas.proved);
  }

  /** What the answers so far rest on. It is inductive. */
  facts(): Map<number, Condition> {
    const bounds = variablesOf(this.problem.edges).map((name) => inRange(name, this.domains.get(name)));
    const whole = all([...bounds, ...[...this.lemmas.proved].map(({ clause }) => clause)]);
    const at = (node: number): Condition => substitute(whole, new Map([[NODE, constant(BigInt(node))]]));
    return new Map(nodesOf(this.problem).map((node) => [node, at(node)]));
  }
}
