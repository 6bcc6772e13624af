import { and, type Condition, comparisons, conditionKey, isFalse } from '../logic/condition.ts';
import { lcm } from '../logic/integer.ts';
import { degree, type Valuation } from '../logic/term.ts';
import { conditionVariables } from '../logic/variables.ts';
import { COST, type Spend } from './cost.ts';
import { Expressions } from './expressions.ts';
import type { Handle } from './native.ts';
import { conditionText } from './smtlib.ts';
import { DEFAULT_EFFORT, type Satisfiability, type Solver } from './solver.ts';

/** One Z3 context. */
export interface Context {
  readonly handle: Handle;
  /** The output of the commands, or `undefined` if any of them failed: Z3 goes on after an error. */
  run(commands: string): string | undefined;
  close(): void;
}

const MAX_REMEMBERED = 50_000;

function limit(effort: number): string {
  return `(set-option :rlimit ${Math.max(1, Math.min(Math.round(effort), 2 ** 31))})`;
}

/** The limit also binds `push` and `assert`, so it is lifted right after the query. */
function checkSat(effort: number): string {
  return `${limit(effort)}(check-sat)(set-option :rlimit 0)`;
}

/** Reads the answer to `get-value`, scaled so that every value is an integer. */
function readValues(text: string, names: readonly string[]): Valuation | 'unknown' {
  const fractions = text
    .split(/\(v\d+\s/)
    .slice(1)
    .map((value) => {
      const [numerator, denominator = '1'] = value.replaceAll('.0', '').match(/\d+/g) ?? [];
      return [BigInt(numerator ?? 0) * (value.includes('-') ? -1n : 1n), BigInt(denominator)] as const;
    });
  if (fractions.length !== names.length) return 'unknown';
  const common = fractions.reduce((multiple, [, denominator]) => lcm(multiple, denominator), 1n);
  return new Map(fractions.map(([numerator, denominator], i) => [names[i]!, numerator * (common / denominator)]));
}

/**
 * Z3 has two arithmetic engines. The older is several times faster on our queries and keeps to its limit on
 * non-linear ones; the newer decides more, but on large polynomials it can run for minutes past its limit.
 * The option is global, so each context sets it before its first query.
 */
const OLDER_ENGINE = '(set-option :smt.arith.solver 2)';
const NEWER_ENGINE = '(set-option :smt.arith.solver 6)';

function isSmall(condition: Condition): boolean {
  const monomials = comparisons(condition).flatMap((atom) => atom.term);
  return monomials.length <= 40 && degree(monomials) <= 3 && conditionVariables(condition).size <= 4;
}

/** Incremental queries over one sort, in a context that is opened on first use and again after any error. */
class Session {
  private context: Context | undefined;
  private readonly symbols = new Map<string, string>();
  /** For each assumption that the context has been told, how many symbols outlive its `pop`. */
  private readonly declared: number[] = [];
  readonly assumed: Condition[] = [];
  /** How many of `assumed` the context has been told. */
  private asserted = 0;
  /** The context's work units that have been charged. */
  private charged = 0;

  constructor(
    private readonly open: () => Context,
    private readonly sort: 'Int' | 'Real',
    private readonly engine: string,
    private readonly spend?: Spend,
  ) {}

  private run(commands: string): string | undefined {
    const output = this.context?.run(commands);
    if (output === undefined) {
      this.context?.close();
      this.context = undefined;
      this.symbols.clear();
      this.asserted = 0;
      this.charged = 0;
    }
    return output;
  }

  private charge(commands: string): void {
    if (this.spend === undefined) return;
    const units = Number(/\d+/.exec(this.run('(get-info :rlimit)') ?? '')?.[0] ?? this.charged);
    this.spend(COST.query + COST.character * commands.length + COST.unit * (units - this.charged));
    this.charged = units;
  }

  private pushText(condition: Condition): string {
    let declarations = '';
    const text = conditionText(condition, (name) => {
      if (!this.symbols.has(name)) {
        this.symbols.set(name, `v${this.symbols.size}`);
        declarations += `(declare-const ${this.symbols.get(name)} ${this.sort})`;
      }
      return this.symbols.get(name)!;
    });
    return `${declarations}(push)(assert ${text})`;
  }

  query(condition: Condition, effort: number, wantValues: boolean): Valuation | 'unsat' | 'unknown' {
    let commands = '';
    if (this.context === undefined) {
      this.context = this.open();
      commands = `${this.engine}(set-option :rlimit 0)`;
      if (this.sort === 'Real') commands += '(set-logic QF_LRA)';
    }
    for (const pending of this.assumed.slice(this.asserted)) {
      commands += this.pushText(pending);
      this.declared[this.asserted++] = this.symbols.size;
    }
    commands += this.pushText(condition);
    const answer = this.run(`${commands}${checkSat(effort)}${wantValues ? '' : '(pop)'}`)?.trim();
    this.charge(commands);
    if (answer !== 'sat') {
      if (wantValues) this.run('(pop)');
      return answer === 'unsat' ? 'unsat' : 'unknown';
    }
    if (!wantValues) return new Map();
    const names = [...this.assumed.reduce((set, part) => conditionVariables(part, set), conditionVariables(condition))];
    const request = names.length === 0 ? '' : `(get-value (${names.map((name) => this.symbols.get(name)).join(' ')}))`;
    const values = this.run(`${request}(pop)`);
    return values === undefined ? 'unknown' : readValues(values, names);
  }

  assuming<T>(condition: Condition, body: () => T): T {
    this.assumed.push(condition);
    try {
      return body();
    } finally {
      this.assumed.pop();
      if (this.asserted > this.assumed.length) {
        for (const name of [...this.symbols.keys()].slice(this.declared[--this.asserted])) this.symbols.delete(name);
        this.run('(pop)');
      }
    }
  }
}

export function createSolver(open: () => Context, spend?: Spend): Solver {
  const integers = new Session(open, 'Int', OLDER_ENGINE, spend);
  const fallback = new Session(open, 'Int', NEWER_ENGINE, spend);
  const rationals = new Session(open, 'Real', OLDER_ENGINE, spend);
  const query = (condition: Condition, effort: number, wantValues: boolean): Valuation | 'unsat' | 'unknown' => {
    if (isFalse(condition)) return 'unsat';
    const answer = integers.query(condition, Math.min(effort, DEFAULT_EFFORT), wantValues);
    if (answer !== 'unknown') return answer;
    const whole = and(condition, ...integers.assumed);
    return effort > DEFAULT_EFFORT || isSmall(whole) ? fallback.query(whole, effort, wantValues) : answer;
  };
  // A definite answer, or the greatest effort that gave none.
  const remembered = new Map<string, 'sat' | 'unsat' | number>();
  let expressions: Expressions | undefined;
  return {
    expressions(): Expressions {
      expressions ??= new Expressions(open().handle, spend);
      return expressions;
    },
    check(condition: Condition, effort: number = DEFAULT_EFFORT): Satisfiability {
      const key = integers.assumed.length > 0 ? undefined : conditionKey(condition);
      const known = key === undefined ? undefined : remembered.get(key);
      if (typeof known === 'string') return known;
      if (known !== undefined && known >= effort) return 'unknown';
      const result = query(condition, effort, false);
      const answer = typeof result === 'string' ? result : 'sat';
      if (remembered.size >= MAX_REMEMBERED) remembered.clear();
      if (key !== undefined) remembered.set(key, answer === 'unknown' ? effort : answer);
      return answer;
    },
    solve: (condition, effort = DEFAULT_EFFORT) => query(condition, effort, true),
    solveScalable: (condition, effort = DEFAULT_EFFORT) => rationals.query(condition, effort, true),
    assuming: (condition, body) => integers.assuming(condition, body),
    script(text: string, effort: number = DEFAULT_EFFORT): string | undefined {
      const context = open();
      const output = context.run(`${OLDER_ENGINE}${limit(effort)}${text}`);
      context.run('(set-option :rlimit 0)');
      context.close();
      return output;
    },
  };
}
