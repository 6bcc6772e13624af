// `at(l)` is false once a run is stuck, even if it is stuck at `l`. Few readers expect that, and `@l` does what they do.

import { isStateFormula, subformulasOf } from '../ltl/atoms.ts';
import { atToControl } from '../ltl/control.ts';
import type { Formula } from '../ltl/formula.ts';
import { printFormula } from '../ltl/print.ts';
import type { Task } from '../product/task.ts';
import type { Inquiry } from './inquiry.ts';

function usesAt(formula: Formula): boolean {
  return subformulasOf(formula).some((part) => part.kind === 'at' && part.name !== undefined);
}

/** With `@`, the terminal state looks like the one before it, which such an invariant covers already. */
function isPlainInvariant(formula: Formula): boolean {
  return (
    formula.kind === 'always' &&
    isStateFormula(formula.operand) &&
    subformulasOf(formula).every(({ kind }) => kind !== 'terminated')
  );
}

/** A warning if the verdict would be the other one with `@`. For a violation, its trace must end stuck. */
export function findHingeOnAt(task: Task, verdict: 'holds' | 'violated', inquiry: Inquiry): string | undefined {
  const { model, assumptions, property } = task;
  const inAssumptions = assumptions.some(usesAt);
  if (!inAssumptions && (!usesAt(property) || (verdict === 'holds' && isPlainInvariant(property)))) return undefined;
  const other = {
    model,
    assumptions: assumptions.map((assumption) => atToControl(assumption, model)),
    property: atToControl(property, model),
  };
  const { verdict: changed } = inquiry.ask('control', other);
  if (changed === verdict || changed === 'unknown') return undefined;
  const spelt = [property, ...assumptions].filter(usesAt).map((formula) => printFormula(atToControl(formula, model)));
  const [is, wouldBe] = verdict === 'holds' ? ['holds', 'is violated'] : ['is violated', 'holds'];
  return `This ${is} only because every at(…) is false once a run is stuck. With @, which stays true there, it ${wouldBe}. If that is what you mean, write ${spelt.join(' and ')}.`;
}
