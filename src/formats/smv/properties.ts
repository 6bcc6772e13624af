// Specifications and fairness constraints, for each instance of their module.

import { variablesOf } from '../../ltl/atoms.ts';
import type { Formula } from '../../ltl/formula.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import { quote } from '../../syntax/suggest.ts';
import { WELL_FORMED } from '../extensions.ts';
import { always, eventually, excessOf } from '../relational/properties.ts';
import { currentOf } from '../relational/steps.ts';
import type { System } from '../relational/system.ts';
import type { EmbeddedProperty } from '../specification.ts';
import { ctlFormula } from './ctl.ts';
import type { Evaluator } from './evaluate.ts';
import { type Hierarchy, type Instance, memberName } from './hierarchy.ts';
import { ltlFormula, stateFormula } from './ltl.ts';
import { demandState, isInput } from './rules.ts';
import type { Property } from './syntax.ts';

export interface Fairness {
  readonly assumption: Formula;
  /** The same, but every run that gets stuck meets it, as it does our own fairness. */
  readonly unlessStuck: Formula;
  /** What has to hold infinitely often, unless this is compassion. */
  readonly justice?: Formula;
}

export function fairnessOf(evaluator: Evaluator): Fairness[] {
  const { hierarchy } = evaluator;
  return hierarchy.instances.flatMap((instance) =>
    instance.declarations.flatMap((each): Fairness[] => {
      if (each.kind !== 'JUSTICE' && each.kind !== 'COMPASSION') return [];
      const atoms = each.operands.map((operand) => stateFormula(evaluator, operand, instance));
      for (const atom of atoms) demandState(variablesOf(atom), each, hierarchy, 'inputs');
      const [goal, premise] = atoms.toReversed() as [Formula, Formula?];
      if (goal.kind === 'constant' && goal.value && premise === undefined) return [];
      const demanding = (atom: Formula): Formula => {
        const right = always(eventually(atom));
        return premise === undefined ? right : { kind: 'implies', left: always(eventually(premise)), right };
      };
      const unlessStuck = demanding({ kind: 'or', left: goal, right: { kind: 'terminated' } });
      return [{ assumption: demanding(goal), unlessStuck, justice: premise === undefined ? goal : undefined }];
    }),
  );
}

export interface Stated {
  readonly name: string;
  readonly property: Property;
  /** One property that cannot be checked costs no other its result. */
  readonly formula: Formula | InputError;
}

function formulaOf(evaluator: Evaluator, property: Property, scope: Instance, fairness: readonly Fairness[]): Formula {
  const { hierarchy } = evaluator;
  const { logic, formula: written } = property;
  if (written === undefined) return hierarchy.fail(property, 'PSL is not supported. Write this as an LTLSPEC.');
  const formula = (logic === 'CTL' ? ctlFormula : ltlFormula)(evaluator, written, scope);
  const excess = excessOf(formula);
  if (excess !== undefined) hierarchy.fail(property, excess);
  if (logic !== 'CTL') return formula;
  demandState(variablesOf(formula), property, hierarchy);
  if (fairness.every(({ justice }) => justice !== undefined)) return formula;
  return hierarchy.fail(property, 'NuSMV gives COMPASSION no meaning in CTL. Write this as an LTLSPEC.');
}

export function statedProperties(evaluator: Evaluator, fairness: readonly Fairness[]): Stated[] {
  const { hierarchy } = evaluator;
  const stated = new Map<string, Stated>();
  for (const instance of hierarchy.instances) {
    for (const property of instance.declarations) {
      if (property.kind !== 'property') continue;
      const name = memberName(instance.name, property.name);
      if (stated.has(name) || name === WELL_FORMED)
        hierarchy.fail(property, `The name ${quote(name)} is taken. Give this property another NAME.`);
      try {
        stated.set(name, { name, property, formula: formulaOf(evaluator, property, instance, fairness) });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        stated.set(name, { name, property, formula: error });
      }
    }
  }
  return [...stated.values()].sort((a, b) => a.property.start - b.property.start);
}

export function embed(
  { name, property, formula }: Stated,
  system: System,
  fairness: readonly Formula[],
  hierarchy: Hierarchy,
): EmbeddedProperty {
  const checked = (): Formula => {
    if (formula instanceof InputError) throw formula;
    if (property.logic !== 'invariant') return formula;
    const isOfStep = [...variablesOf(formula)].some(
      (read) => currentOf(read) !== undefined || isInput(read, hierarchy),
    );
    return always(isOfStep ? system.ofSteps(formula) : formula);
  };
  return {
    name,
    span: hierarchy.source.span(property.start, property.end),
    text: property.text,
    ...(property.logic === 'invariant' ? system.invariant(checked) : system.temporal(checked, fairness)),
  };
}
