import { conditionKey } from '../../../logic/condition.ts';
import { termKey } from '../../../logic/term.ts';
import { atomKey, isAtom, operandsOf } from '../../../ltl/atoms.ts';
import type { Formula } from '../../../ltl/formula.ts';
import { digest } from '../../files/digest.ts';
import type { Outline } from '../protocol.ts';
import type { Prepared } from './task.ts';

/** Spelling and spacing make no difference to this, but what a `define` stands for does. */
function meaning(formula: Formula): string {
  // Its set of locations would change with every location that another process gains.
  if (formula.kind === 'at') return digest('at', formula.text);
  return isAtom(formula) ? digest(atomKey(formula)) : digest(formula.kind, ...operandsOf(formula).map(meaning));
}

export function outlineOf({ task, init, model, textAt }: Prepared): Outline {
  const strength = ['none', 'weak', 'strong'];
  return {
    ltl: meaning(task.property),
    init: init.map(meaning),
    assume: task.assumptions.map(meaning),
    fairness: new Map(model.processes.map(({ name, fairness }) => [name, strength.indexOf(fairness)])),
    // The text stands for the two locations, whose names in a C program shift with its lines.
    transitions: model.transitions.map(({ span, guard, update }) =>
      digest(
        textAt(span).replaceAll(' ', ''),
        conditionKey(guard),
        ...[...update].map(([name, term]) => `${name}=${termKey(term)}`).sort(),
      ),
    ),
  };
}
