import { variable } from '../logic/term.ts';
import { controlAt, controlsOf } from '../model/control.ts';
import type { Model } from '../model/model.ts';
import { atOf } from '../model/observation.ts';
import { isSet } from '../model/sort.ts';
import { printControl } from '../model/words.ts';
import { mapAtoms } from './atoms.ts';
import type { Formula } from './formula.ts';

/** The formula with `@l` for each `at(l)` that a user wrote. */
export function atToControl(formula: Formula, model: Model): Formula {
  const controls = controlsOf(model);
  return mapAtoms(formula, (atom) => {
    if (atom.kind !== 'at' || atom.name === undefined) return atom;
    const condition = controlAt(controls, atom.name) ?? isSet(variable(atOf(atom.name)));
    return { kind: 'condition', condition, text: printControl(model, atom.name) };
  });
}
