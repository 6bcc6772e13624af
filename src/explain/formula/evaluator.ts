import { type Condition, truth } from '../../logic/condition.ts';
import { evaluate, evaluateTerm } from '../../logic/evaluate.ts';
import { constant } from '../../logic/term.ts';
import { conditionVariables, termVariables } from '../../logic/variables.ts';
import type { Model, State } from '../../model/model.ts';
import { locationsNamed, observationOf, TERMINATED } from '../../model/observation.ts';
import type { Resolver } from '../../model/resolve.ts';
import { castUnchecked } from '../../model/values/cast.ts';
import { constantText } from '../../model/values/constants.ts';
import { typeFor } from '../../model/values/inference.ts';
import { fromCells, mapValue } from '../../model/values/stored.ts';
import { isComposite, type Value } from '../../model/values/value.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import type { Expression } from '../../syntax/expression.ts';

/** Thrown where a run does not show what is asked, such as the step after its last state. */
export class NoValue extends Error {}

/** The values of expressions in one state of a run. */
export class Evaluator {
  private readonly values: Map<string, bigint>;

  constructor(
    private readonly model: Model,
    private readonly state: State,
  ) {
    this.values = new Map(state.values).set(TERMINATED, BigInt(state.location === null));
  }

  holds(condition: Condition): boolean {
    return evaluate(condition, this.including(conditionVariables(condition)));
  }

  /** The constant that the value is here. */
  fixed(resolver: Resolver, value: Value): Value {
    const known = mapValue(value, {
      term: (term) => constant(evaluateTerm(term, this.including(termVariables(term)))),
      condition: (predicate) => truth(this.holds(resolver.flattened(predicate))),
    });
    if (!isComposite(known) || known.stored !== undefined) return known;
    const type = typeFor(resolver, [known]);
    return fromCells(type, castUnchecked(resolver, type, [known, { start: 0, end: 0 }]));
  }

  /** `= 3`, or that it has no value. There is nothing to say of a constant, or of a name that is no value. */
  shown(resolver: Resolver, expression: Expression, evenIfConstant: boolean): string | undefined {
    const { mark } = resolver.faults;
    try {
      const value = resolver.value(expression, 'term');
      if (resolver.faults.take(mark).some(({ when, settled }) => !settled && this.holds(when))) return 'has no value';
      return evenIfConstant || constantText(value) === undefined
        ? `= ${constantText(this.fixed(resolver, value))}`
        : undefined;
    } catch (error) {
      if (error instanceof InputError || error instanceof NoValue) return undefined;
      throw error;
    }
  }

  private including(names: Iterable<string>): Map<string, bigint> {
    const { model, state, values } = this;
    for (const name of names) {
      if (values.has(name)) continue;
      const { kind, subject } = observationOf(name) ?? {};
      if (kind !== 'at' || state.location === null) throw new NoValue();
      values.set(name, BigInt(locationsNamed(model, subject!).includes(state.location)));
    }
    return values;
  }
}
