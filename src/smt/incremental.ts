import { COST } from './cost.ts';
import type { Expression, Expressions } from './expressions.ts';
import { withArray, withText } from './native.ts';
import type { Satisfiability } from './solver.ts';

/** The older arithmetic engine, as in `session.ts`. The rest turns off what costs small queries more than it saves. */
const SETTINGS: Record<string, number | boolean> = {
  'arith.solver': 2,
  'arith.propagate_eqs': false,
  auto_config: false,
  ctrl_c: false,
  relevancy: 0,
};

/** So many short queries are charged together. */
const BATCH = 8;

/** A solver that keeps its assertions, and what it has learnt of them, from one query to the next. For search only. */
export class Incremental {
  private readonly solver: number;
  private readonly proxies = new Map<Expression, Expression>();
  private model = 0;
  private effort = 0;
  private queries = 0;

  constructor(private readonly make: Expressions) {
    const { z3, context, guarded } = make.handle;
    this.solver = guarded(() => {
      const solver = z3._Z3_mk_simple_solver(context);
      z3._Z3_solver_inc_ref(context, solver);
      return solver;
    });
    this.configure(SETTINGS);
  }

  private configure(settings: Record<string, number | boolean>): void {
    const { z3, context, guarded } = this.make.handle;
    guarded(() => {
      const params = z3._Z3_mk_params(context);
      z3._Z3_params_inc_ref(context, params);
      for (const [name, value] of Object.entries(settings)) {
        const symbol = withText(z3, name, (text) => z3._Z3_mk_string_symbol(context, text));
        z3[typeof value === 'number' ? '_Z3_params_set_uint' : '_Z3_params_set_bool'](
          context,
          params,
          symbol,
          Number(value),
        );
      }
      z3._Z3_solver_set_params(context, this.solver, params);
      z3._Z3_params_dec_ref(context, params);
    });
  }

  assert(formula: Expression): void {
    if (formula === this.make.true) return;
    const { z3, context, guarded } = this.make.handle;
    const code = guarded(() => {
      z3._Z3_solver_assert(context, this.solver, formula);
      return z3._Z3_get_error_code(context);
    });
    if (code !== 0) throw new Error(`the solver refused an assertion, with error ${code}`);
  }

  /** A literal that implies the formula. */
  literal(formula: Expression): Expression {
    if (this.make.isLiteral(formula)) return formula;
    let proxy = this.proxies.get(formula);
    if (proxy === undefined) {
      proxy = this.make.fresh('bool');
      this.proxies.set(formula, proxy);
      this.assert(this.make.implies(proxy, formula));
    }
    return proxy;
  }

  /** Tells the solver that an assumption is unlikely to be made again. */
  retire(assumption: Expression): void {
    const proxy = this.proxies.get(assumption);
    if (proxy === undefined) return;
    this.assert(this.make.not(proxy));
    this.proxies.delete(assumption);
  }

  /** `effort` is in Z3's own work units. A query that `isShort` is charged for them only with some later one. */
  check(assumptions: readonly Expression[], effort: number, isShort = false): Satisfiability {
    const { make } = this;
    const answer = this.answer(assumptions, effort);
    make.spend?.(COST.query);
    if (++this.queries % BATCH === 0 || !isShort || answer === 'unknown') {
      const spent = this.spent();
      make.spend?.(COST.unit * ((spent - make.charged) >>> 0));
      make.charged = spent;
    }
    return answer;
  }

  private answer(assumptions: readonly Expression[], effort: number): Satisfiability {
    const { z3, context, guarded } = this.make.handle;
    const literals = assumptions.map((formula) => this.literal(formula));
    if (effort !== this.effort) this.configure({ rlimit: Math.min(Math.ceil(effort), 2 ** 31 - 1) });
    this.effort = effort;
    return guarded(() => {
      this.forgetModel();
      const answer = withArray(z3, literals, (array) =>
        z3._Z3_solver_check_assumptions(context, this.solver, literals.length, array),
      );
      if (answer === 0 || z3._Z3_get_error_code(context) !== 0) return 'unknown';
      return answer > 0 ? 'sat' : 'unsat';
    });
  }

  /** After `unsat`, a test for the assumptions that it rests on. */
  core(): (assumption: Expression) => boolean {
    const { z3, context, guarded } = this.make.handle;
    const used = new Set<Expression>();
    guarded(() => {
      const core = z3._Z3_solver_get_unsat_core(context, this.solver);
      z3._Z3_ast_vector_inc_ref(context, core);
      for (let i = z3._Z3_ast_vector_size(context, core); i-- > 0; ) used.add(z3._Z3_ast_vector_get(context, core, i));
      z3._Z3_ast_vector_dec_ref(context, core);
    });
    return (assumption) => used.has(this.proxies.get(assumption) ?? assumption);
  }

  private forgetModel(): void {
    if (this.model !== 0) this.make.handle.z3._Z3_model_dec_ref(this.make.handle.context, this.model);
    this.model = 0;
  }

  private interpretation(constant: Expression): Expression {
    const { z3, context } = this.make.handle;
    if (this.model === 0) {
      this.model = z3._Z3_solver_get_model(context, this.solver);
      if (this.model === 0) throw new Error('out of memory');
      z3._Z3_model_inc_ref(context, this.model);
    }
    return z3._Z3_model_get_const_interp(context, this.model, z3._Z3_get_app_decl(context, constant));
  }

  /** After `sat`, the value of a Boolean constant. */
  isSet(constant: Expression): boolean {
    return this.make.handle.guarded(() => this.interpretation(constant) === this.make.true);
  }

  /** After `sat`, the value of an integer constant. */
  integer(constant: Expression): bigint {
    const { z3, context, guarded } = this.make.handle;
    return guarded(() => {
      const value = this.interpretation(constant);
      if (value === 0) return 0n;
      return this.make.valueOf(value) ?? BigInt(z3.UTF8ToString(z3._Z3_get_numeral_string(context, value) >>> 0));
    });
  }

  /** The work units that all solvers of the context have spent, modulo 2^32. Asking costs as much as a small query. */
  spent(): number {
    const { z3, context, guarded } = this.make.handle;
    return guarded(() => {
      const statistics = z3._Z3_solver_get_statistics(context, this.solver);
      z3._Z3_stats_inc_ref(context, statistics);
      let i = z3._Z3_stats_size(context, statistics) - 1;
      while (i >= 0 && z3.UTF8ToString(z3._Z3_stats_get_key(context, statistics, i) >>> 0) !== 'rlimit count') i--;
      const count = i < 0 ? 0 : z3._Z3_stats_get_uint_value(context, statistics, i) >>> 0;
      z3._Z3_stats_dec_ref(context, statistics);
      return count;
    });
  }

  /** Frees it before its context ends. */
  close(): void {
    const { z3, context, guarded, isOpen } = this.make.handle;
    if (!isOpen()) return;
    guarded(() => {
      this.forgetModel();
      z3._Z3_solver_dec_ref(context, this.solver);
    });
  }
}
