// What a property that holds comes to, as a clause. It may say less than the property, and never more.

import { isStateFormula } from '../../ltl/atoms.ts';
import type { Formula } from '../../ltl/formula.ts';
import { printFormula } from '../../ltl/print.ts';
import { goalOf } from '../../ltl/shape.ts';

const LONGEST_QUOTE = 100;

/** Half a formula tells a reader nothing, so a long one is only referred to. */
function quote(formula: Formula, otherwise: string): string {
  const text = printFormula(formula);
  return text.length > LONGEST_QUOTE ? otherwise : `"${text}"`;
}

function invariantOf(condition: Formula): string {
  const [subject, when] = condition.kind === 'not' ? [condition.operand, 'never'] : [condition, 'always'];
  if (subject.kind === 'terminated' && when === 'never') return 'something can always move';
  const quoted = quote(subject, '');
  return quoted === '' ? 'the property holds' : `${quoted} ${when} holds`;
}

/** Only for a formula that leaves no way round its goal, as `G p || F q` does. */
function promiseOf(formula: Formula, triggered = false): string | undefined {
  if (formula.kind === 'always') return promiseOf(formula.operand, triggered);
  if (formula.kind === 'implies') return isStateFormula(formula.left) ? promiseOf(formula.right, true) : undefined;
  const { goal, lasting } = ((formula.kind === 'eventually' || formula.kind === 'until') && goalOf(formula)) || {};
  if (goal === undefined) return undefined;
  if (lasting) return triggered ? undefined : `${quote(goal, 'the goal')} cannot keep failing`;
  return goal.kind === 'terminated' && !triggered ? 'the run ends' : `the wait for ${quote(goal, 'the goal')} ends`;
}

export function upshotOf(property: Formula): string {
  if (property.kind === 'always' && isStateFormula(property.operand)) return invariantOf(property.operand);
  const promise = promiseOf(property.kind === 'implies' ? property.right : property);
  if (promise === undefined) return `${quote(property, 'the property')} holds`;
  return property.kind === 'implies' ? `${promise}, given ${quote(property.left, 'the premise')}` : promise;
}
