// `@l` in terms of `at(l)`, which the product settles without a variable and an invariant about it.

import { all, type Condition, conditionKey, isFalse, not } from '../logic/condition.ts';
import { simplify } from '../logic/simplify.ts';
import { substitute } from '../logic/substitute.ts';
import { constant, constantPart, variable } from '../logic/term.ts';
import { conditionVariables } from '../logic/variables.ts';
import { isAtom, mapAtoms, subformulasOf } from '../ltl/atoms.ts';
import type { Atom, Formula } from '../ltl/formula.ts';
import { isAt } from '../model/control.ts';
import type { Model } from '../model/model.ts';
import { locationsNamed, observationOf } from '../model/observation.ts';
import { isSet } from '../model/sort.ts';
import { blockedAt, enabledWhen } from './stuck.ts';

const isSame = (a: Condition, b: Condition): boolean => conditionKey(a) === conditionKey(b);

/** If the atom is `p@l`, and `p` can always leave `l`: the same as an `at`. */
function ofProcess(model: Model, atom: Atom): Formula | undefined {
  if (atom.kind !== 'condition' || atom.condition.kind !== '==') return undefined;
  const { condition } = atom;
  const from = -constantPart(condition.term);
  const process = model.processes.findIndex(({ control }) => control && isSame(condition, isAt(control, Number(from))));
  if (process < 0) return undefined;
  const here = new Map([[model.processes[process]!.control!.variable, constant(from)]]);
  const leaving = model.transitions.filter((each) => each.process === process && each.move?.from === Number(from));
  const stuck = all(leaving.flatMap((transition) => enabledWhen(transition) ?? []).map(not));
  if (!isFalse(simplify(substitute(stuck, here)))) return undefined;
  return { kind: 'at', locations: new Set(model.locations), when: condition, text: atom.text };
}

/** If the atom is `@l` in a model without processes. Its flag is read only where a run can be stuck at `l`. */
function ofModel(model: Model, atom: Atom): Formula | undefined {
  if (atom.kind !== 'condition') return undefined;
  const [name = ''] = conditionVariables(atom.condition);
  const observation = observationOf(name);
  if (observation?.kind !== 'at' || !isSame(atom.condition, isSet(variable(name)))) return undefined;
  const locations = locationsNamed(model, observation.subject);
  const left: Formula = { kind: 'at', locations: new Set(locations), text: atom.text };
  if (locations.every((location) => isFalse(blockedAt(model, location).condition))) return left;
  return { kind: 'or', left, right: { kind: 'and', left: { kind: 'terminated' }, right: atom } };
}

/** Whether `withAt` has anything to do for the processes of the model. */
export function hasControl(model: Model, formula: Formula): boolean {
  return subformulasOf(formula).some((part) => isAtom(part) && ofProcess(model, part) !== undefined);
}

export function withAt(model: Model, formula: Formula): Formula {
  return mapAtoms(formula, (atom) => ofProcess(model, atom) ?? ofModel(model, atom) ?? atom);
}
