import type { Work } from '../../analysis/meter.ts';
import type { Encoding } from '../../analysis/symbolic/encoding.ts';
import { type Condition, not } from '../../logic/condition.ts';
import type { Valuation } from '../../logic/term.ts';
import type { Expression } from '../../smt/expressions.ts';
import type { Incremental } from '../../smt/incremental.ts';
import type { Scope } from '../../smt/scope.ts';
import { DEFAULT_EFFORT } from '../../smt/solver.ts';
import { isAt } from './walks.ts';

export const EFFORT = 5 * DEFAULT_EFFORT;
/** In milliseconds, to read and use a state. */
const STATE_WORK = 2;

/** Lists states that meet a condition and what is proved. Its solver holds no conjectures, which makes it fast. */
export class AllSat {
  private readonly solver: Incremental;
  private readonly asserted = new Set<Expression>();
  private switch: Expression;

  constructor(
    private readonly encoding: Encoding,
    private readonly scope: Scope,
    private readonly names: readonly string[],
    private readonly proved: () => readonly Expression[],
  ) {
    this.solver = encoding.solver();
    this.switch = encoding.make.fresh('bool');
    for (const name of names) this.solver.assert(scope.within(name));
  }

  private demand(condition: Condition): void {
    this.solver.assert(this.encoding.make.implies(this.switch, this.scope.formula(condition)));
  }

  /** Starts another list. */
  begin(node: number, condition: Condition): void {
    this.solver.assert(this.encoding.make.not(this.switch));
    this.switch = this.encoding.make.fresh('bool');
    this.demand(isAt(node));
    this.demand(condition);
  }

  exclude(condition: Condition): void {
    this.demand(not(condition));
  }

  *next(): Work<Valuation | 'unsat' | 'unknown'> {
    const { encoding, solver, asserted } = this;
    encoding.meter.spend(STATE_WORK);
    if (encoding.meter.shouldPause()) yield;
    for (const lemma of this.proved()) if (asserted.size < asserted.add(lemma).size) solver.assert(lemma);
    const answer = solver.check([this.switch], EFFORT, true);
    return answer === 'sat' ? new Map(this.names.map((name) => [name, this.scope.value(name, solver)])) : answer;
  }

  close(): void {
    this.solver.close();
  }
}
