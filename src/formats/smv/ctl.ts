// The CTL that is also LTL: deterministic ACTL (Maidl, "The common fragment of CTL and LTL", FOCS 2000). Wherever such
// a formula offers alternatives, the present state says which one must hold, so it makes no difference whether the
// paths are quantified once or at each operator. That is also so for fair paths, as fairness ignores every prefix.

import { and, type Condition, not, or, TRUE } from '../../logic/condition.ts';
import { isStateFormula, junctionOf } from '../../ltl/atoms.ts';
import { conditionAt, type Formula } from '../../ltl/formula.ts';
import { MAIN } from '../../model/model.ts';
import { always, eventually, negation } from '../relational/properties.ts';
import { isImpossible } from '../relational/satisfy.ts';
import type { Evaluator } from './evaluate.ts';
import type { Instance } from './hierarchy.ts';
import { bounded, stateFormula } from './ltl.ts';
import { type Expression, isTemporal, type Operation } from './syntax.ts';

const ADVICE = `State what every run must do as an LTLSPEC, or list only the other properties under "embedded" in the manifest.`;

/** What the formula demands of the present state. */
function head(formula: Formula): Condition {
  if (isStateFormula(formula)) return conditionAt(formula, MAIN);
  if (formula.kind === 'and' || formula.kind === 'or') {
    return (formula.kind === 'and' ? and : or)(head(formula.left), head(formula.right));
  }
  return formula.kind === 'always' ? head(formula.operand) : TRUE;
}

class Linearizer {
  private readonly evaluator: Evaluator;
  private readonly scope: Instance;

  constructor(evaluator: Evaluator, scope: Instance) {
    this.evaluator = evaluator;
    this.scope = scope;
  }

  private refuse(at: Operation, why: string): never {
    return this.evaluator.hierarchy.fail(at, `This CTL property is not checked, as ${why}. ${ADVICE}`);
  }

  /** No state may leave two of the alternatives open, unless it meets one of those that are `settled` there. */
  private demandDetermined(at: Operation, alternatives: readonly Formula[], settled: readonly Formula[] = []): void {
    const open = not(conditionAt(junctionOf('or', settled), MAIN));
    let earlier = not(TRUE);
    for (const condition of alternatives.map(head)) {
      if (!isImpossible(and(open, earlier, condition), this.evaluator.hierarchy.types)) {
        this.refuse(
          at,
          'the present state does not decide between its temporal parts, so LTL might say something weaker',
        );
      }
      earlier = or(earlier, condition);
    }
  }

  private disjunction(at: Operation, parts: readonly Formula[]): Formula {
    this.demandDetermined(
      at,
      parts.filter((part) => !isStateFormula(part)),
      parts.filter(isStateFormula),
    );
    return junctionOf('or', parts);
  }

  /** The LTL for the expression or, unless `positive`, for its negation. */
  formula(expression: Expression, positive: boolean): Formula {
    const { evaluator } = this;
    if (!isTemporal(expression)) {
      const atom = stateFormula(evaluator, expression, this.scope);
      return positive ? atom : negation(atom);
    }
    const { operator, operands } = expression;
    const part = (i: number, sign = positive): Formula =>
      evaluator.nested(expression, () => this.formula(operands[i]!, sign));
    if (operator === '!') return part(0, !positive);
    if (operator === '&' || operator === '|' || operator === '->') {
      const parts = operands.map((_, i) => part(i, operator === '->' && i === 0 ? !positive : positive));
      if ((operator === '&') === positive) return junctionOf('and', parts);
      const [either, [premise, right]] = [this.disjunction(expression, parts), parts];
      return operator === '->' && premise!.kind === 'not'
        ? { kind: 'implies', left: premise!.operand, right: right! }
        : either;
    }
    if (!/^[AE]/.test(operator))
      this.refuse(
        expression,
        `'${operator}' also uses its temporal operand negated, which asks whether some path exists`,
      );
    if (operator.startsWith('A') !== positive) {
      const written = operator.endsWith('U') ? `${operator[0]} [… U …]` : operator;
      this.refuse(
        expression,
        `${positive ? '' : 'a negated '}'${written}' asks whether some path exists, and ltl-gate checks only what holds on all paths`,
      );
    }
    const first = part(0);
    const next = (operand: Formula): Formula => ({ kind: 'next', operand });
    if (operator.endsWith('X')) return next(first);
    if (operator.endsWith('U')) return this.until(expression, first, part(1), positive);
    const isBounded = operands.length > 1;
    if (operator.endsWith('G') === positive)
      return isBounded ? bounded(evaluator, expression, 'and', first, next) : always(first);
    if (first.kind === 'eventually' && !isBounded) return first;
    if (!isStateFormula(first))
      this.refuse(expression, 'it waits for a temporal formula, so LTL might say something weaker');
    return isBounded ? bounded(evaluator, expression, 'or', first, next) : eventually(first);
  }

  private until(at: Operation, left: Formula, right: Formula, positive: boolean): Formula {
    if (!positive) {
      if (!isStateFormula(left)) this.refuse(at, 'it waits for a temporal formula, so LTL might say something weaker');
      return { kind: 'release', left, right };
    }
    if (!isStateFormula(right)) this.demandDetermined(at, [left, right]);
    return { kind: 'until', left, right };
  }
}

export function ctlFormula(evaluator: Evaluator, expression: Expression, scope: Instance): Formula {
  return new Linearizer(evaluator, scope).formula(expression, true);
}
