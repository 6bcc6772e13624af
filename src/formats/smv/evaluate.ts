// The meaning of an expression in an instance. Each define is evaluated once, so its uses share one object.

import { and, type Condition, compare, isFalse, or, truth } from '../../logic/condition.ts';
import { constant, constantValue, type Term, variable } from '../../logic/term.ts';
import { nextOf } from '../../model/observation.ts';
import type { Range } from '../../syntax/lexer.ts';
import { MAX_SMV_NESTING } from '../../syntax/limits.ts';
import { quote } from '../../syntax/suggest.ts';
import { isImpossible } from '../relational/satisfy.ts';
import type { Hazard } from './hazards.ts';
import { type Hierarchy, type Instance, type Macro, RUNNING } from './hierarchy.ts';
import { Names, type Target } from './names.ts';
import type { Expression, Operation } from './syntax.ts';
import { boolean, integer, isScalar, type Scalar, select, sizeOf, symbol, type Value } from './values.ts';

export interface Evaluated<Result> {
  readonly result: Result;
  readonly hazards: readonly Hazard[];
}

const DESCRIPTIONS = {
  boolean: 'a Boolean',
  integer: 'an integer',
  symbol: 'a symbol',
  mixed: 'a symbol or an integer',
};

export function describe(value: Value): string {
  return isScalar(value) ? DESCRIPTIONS[value.type] : `a set that holds ${DESCRIPTIONS[value.type]}`;
}

/** The meaning of operators and functions. They evaluate their operands in turn, so the evaluator is handed them. */
interface Operators {
  operate(evaluator: Evaluator, expression: Operation, scope: Instance): Value;
  call(evaluator: Evaluator, expression: Expression & { kind: 'call' }, scope: Instance): Value;
}

export class Evaluator {
  readonly hierarchy: Hierarchy;
  readonly names: Names;
  private readonly macros = new Map<string, (Evaluated<Value> & { readonly height: number }) | 'open'>();
  /** Those of the expression in hand, one for each place. */
  private hazards = new Map<string, Hazard>();
  private isNext = false;
  private nesting = 0;
  private deepest = 0;

  constructor(
    hierarchy: Hierarchy,
    private readonly operators: Operators,
  ) {
    this.hierarchy = hierarchy;
    this.names = new Names(hierarchy, this);
  }

  collect<Result>(compute: () => Result): Evaluated<Result> {
    const outer = this.hazards;
    this.hazards = new Map();
    try {
      return { result: compute(), hazards: [...this.hazards.values()] };
    } finally {
      this.hazards = outer;
    }
  }

  private record(hazard: Hazard): void {
    const key = `${hazard.at.start} ${hazard.message}`;
    const when = or(hazard.when, this.hazards.get(key)?.when ?? hazard.when);
    this.hierarchy.spend(1, hazard.at);
    if (!isFalse(when)) this.hazards.set(key, { ...hazard, when });
  }

  hazard(at: Range, message: string, when: Condition): void {
    if (!isImpossible(when, this.hierarchy.types)) this.record({ at, message, when });
  }

  /** For an operand that matters only where the premise holds. */
  under<Result>(premise: () => Condition, compute: () => Result): Result {
    const { result, hazards } = this.collect(compute);
    for (const hazard of hazards) this.record({ ...hazard, when: and(premise(), hazard.when) });
    return result;
  }

  inNextState<Result>(at: Range, compute: () => Result): Result {
    if (this.isNext) this.hierarchy.fail(at, 'next cannot be used here, where the next state is already meant.');
    this.isNext = true;
    try {
      return compute();
    } finally {
      this.isNext = false;
    }
  }

  private reach(depth: number, at: Range): void {
    this.deepest = Math.max(this.deepest, depth);
    if (depth <= MAX_SMV_NESTING) return;
    this.hierarchy.fail(at, `Once defines are expanded, this is nested deeper than ${MAX_SMV_NESTING} levels.`);
  }

  nested<Result>(at: Range, compute: () => Result): Result {
    this.hierarchy.spend(1, at);
    try {
      this.reach(++this.nesting, at);
      return compute();
    } finally {
      this.nesting--;
    }
  }

  value(expression: Expression, scope: Instance): Value {
    if (expression.kind === 'number') return integer(constant(expression.value));
    if (expression.kind === 'boolean') return boolean(truth(expression.value));
    const value = this.nested(expression, () => {
      if (expression.kind === 'operation') return this.operators.operate(this, expression, scope);
      if (expression.kind === 'call') return this.operators.call(this, expression, scope);
      const branches = this.names.targets(expression, scope).map((target) => ({
        when: target.when,
        value: this.under(
          () => target.when,
          () => this.named(target, expression),
        ),
      }));
      this.alike(
        branches.map((branch) => branch.value),
        () => expression,
      );
      return select(branches);
    });
    this.hierarchy.spend(sizeOf(value) - 1, expression);
    return value;
  }

  /** Booleans mix with nothing else. */
  alike(values: readonly Value[], at: (index: number) => Range): void {
    const odd = values.findIndex(({ type }) => (type === 'boolean') !== (values[0]!.type === 'boolean'));
    if (odd >= 0) this.mismatch(at(odd), DESCRIPTIONS[values[0]!.type], values[odd]!);
  }

  mismatch(at: Range, wanted: string, found: Value): never {
    const hint =
      wanted === DESCRIPTIONS.boolean && found.type === 'integer' ? ' Write TRUE and FALSE, not 1 and 0.' : '';
    return this.hierarchy.fail(at, `Expected ${wanted}, not ${describe(found)}.${hint}`);
  }

  scalar(expression: Expression, scope: Instance): Scalar {
    const value = this.value(expression, scope);
    return isScalar(value) ? value : this.hierarchy.fail(expression, "A set can only be assigned, or used with 'in'.");
  }

  condition(expression: Expression, scope: Instance): Condition {
    const value = this.scalar(expression, scope);
    return value.kind === 'boolean' ? value.condition : this.mismatch(expression, DESCRIPTIONS.boolean, value);
  }

  integer(expression: Expression, scope: Instance): Term {
    const value = this.scalar(expression, scope);
    return value.kind === 'term' && value.type === 'integer'
      ? value.term
      : this.mismatch(expression, DESCRIPTIONS.integer, value);
  }

  bounds(first: Expression, last: Expression, scope: Instance): [low: bigint, high: bigint] {
    const [low, high] = [first, last].map((bound) => {
      const { result, hazards } = this.collect(() => constantValue(this.integer(bound, scope)));
      return (hazards.length === 0 ? result : undefined) ?? this.hierarchy.fail(bound, 'A bound must be a constant.');
    }) as [bigint, bigint];
    if (low > high) this.hierarchy.fail({ start: first.start, end: last.end }, `The range ${low}..${high} is empty.`);
    return [low, high];
  }

  /** The current or next value of whatever has this full name. */
  named(target: Omit<Target, 'when'>, at: Expression): Value {
    const { hierarchy, isNext } = this;
    const { name, bare } = target;
    const entity = hierarchy.entities.get(name);
    const code = bare === undefined ? undefined : hierarchy.symbols.codes.get(bare);
    const owner =
      entity === undefined && /(^|\.)running$/.test(name) ? hierarchy.entities.get(name.slice(0, -8)) : undefined;
    const process = owner?.kind === 'instance' && hierarchy.processes.length > 1 ? owner.process : undefined;
    if (code !== undefined && entity?.kind !== 'parameter') {
      if (entity?.kind !== 'variable' && entity?.kind !== 'define' && process === undefined) return symbol(code);
      hierarchy.fail(at, `${quote(bare!)} is a symbol of an enum, and also has a value here. Rename one of them.`);
    }
    if (isNext && (process !== undefined || (entity?.kind === 'variable' && entity.role === 'IVAR'))) {
      hierarchy.fail(at, `The input ${quote(name)} belongs to a step, so it has no value in a state or under next.`);
    }
    if (process !== undefined) return boolean(compare(variable(RUNNING), '==', constant(BigInt(process))));
    if (entity === undefined) return this.names.unknown(at, target);
    if (entity.kind === 'variable')
      return hierarchy.symbols.valueOf(variable(isNext ? nextOf(name) : name), entity.domain);
    if ('value' in entity) return this.expand(name, entity, at);
    return hierarchy.fail(at, `${quote(name || 'self')} is an ${entity.kind}, which has no value. Name a part of it.`);
  }

  private expand(name: string, { value, scope }: Macro, at: Expression): Value {
    const key = this.isNext ? nextOf(name) : name;
    let known = this.macros.get(key);
    if (known === 'open') return this.names.circular(at, name);
    if (known === undefined) {
      const { deepest } = this;
      this.deepest = this.nesting;
      this.macros.set(key, 'open');
      try {
        known = { ...this.collect(() => this.value(value, scope)), height: this.deepest - this.nesting };
      } finally {
        this.macros.delete(key);
        this.deepest = deepest;
      }
      this.macros.set(key, known);
    }
    this.reach(this.nesting + known.height, at);
    for (const hazard of known.hazards) this.record(hazard);
    return known.result;
  }
}
