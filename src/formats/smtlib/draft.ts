import { all, type Condition, isFalse } from '../../logic/condition.ts';
import { choice, simplifyRelation } from '../../logic/relation.ts';
import { constantValue, type Substitution, type Term, variable } from '../../logic/term.ts';
import { type Step, stepOf } from '../../model/step.ts';

/** Collects the parts of one transition. */
export class Draft {
  private choices = 0;
  private readonly guards: Condition[] = [];
  private readonly divisors: Term[] = [];

  choose(): Term {
    return variable(choice(this.choices++));
  }

  require(condition: Condition): void {
    this.guards.push(condition);
  }

  dividesBy(divisor: Term): void {
    if ((constantValue(divisor) ?? 0n) === 0n) this.divisors.push(divisor);
  }

  /** The relation with its equalities substituted, so that a variable that is kept has no update. */
  finish(update: Substitution): Step {
    // The divisors ride along as updates, so that they follow the substitution and renumbering of the choices.
    const carried = new Map(this.divisors.map((divisor, i) => [`#divisor${i}`, divisor]));
    const relation = simplifyRelation({
      choices: this.choices,
      guard: all(this.guards),
      update: carried.size === 0 ? update : new Map([...update, ...carried]),
    });
    if (carried.size === 0 || isFalse(relation.guard)) return relation;
    const divisors = [...carried.keys()].map((name) => relation.update.get(name)!);
    return stepOf(
      { ...relation, update: new Map([...relation.update].filter(([name]) => !carried.has(name))) },
      divisors,
    );
  }
}
