// Runs of a model as the lines of a log, and as ITF.

import { evaluateTerm } from '../../logic/evaluate.ts';
import { withChoices } from '../../logic/relation.ts';
import { type Valuation, variable } from '../../logic/term.ts';
import type { Model, NamedValue } from '../../model/model.ts';
import { shownTypes } from '../../model/shown.ts';
import { printValue, valuesOf } from '../../model/sort.ts';
import type { NamedStep } from '../../model/step-names.ts';
import { cellsOf } from '../../model/types/cells.ts';
import { type Datum, decode } from '../../model/types/datum.ts';
import { type ItfValue, itfType, itfValue } from '../../model/types/itf.ts';
import type { Type } from '../../model/types/type.ts';
import { ACTION_TAKEN, NONDET_PICKS } from './entries.ts';
import { type Json, jsonFrom } from './values.ts';

/** A state, and but for the first the step that led to it. */
export interface RunState {
  readonly values: Valuation;
  readonly step?: NamedStep;
  readonly choices?: readonly bigint[];
}

export interface Line {
  action?: string;
  args?: Record<string, Json>;
  state: Record<string, Json>;
}

/** The variables as a line gives them, with the elements of an array as one value. */
function wholeValues(model: Model): NamedValue[] {
  const types = shownTypes(model);
  const wholeOf = (name: string): NamedValue | undefined => {
    const [type, index] = [types.get(name), model.scope?.arrays?.get(name)];
    if (type !== undefined) return { name, type, cells: cellsOf(name, type).map((cell) => variable(cell.variable)) };
    const elements = index ? valuesOf(index).map((value) => wholeOf(`${name}[${printValue(value, index)}]`)) : [];
    if (elements.length === 0 || !elements.every((each) => each !== undefined)) return undefined;
    return {
      name,
      type: { kind: 'array', index: index!, element: elements[0]!.type },
      cells: elements.flatMap(({ cells }) => cells),
    };
  };
  const roots = new Set([...types.keys()].map((name) => name.replace(/(\[[^[\]]*\])+$/, '')));
  const wholes = new Map([...roots].map((root) => [root, wholeOf(root)]));
  return [
    ...new Set([...types.keys()].map((name) => wholes.get(name.replace(/(\[[^[\]]*\])+$/, '')) ?? wholeOf(name)!)),
  ];
}

function spelt<Spelling>(
  named: readonly NamedValue[],
  values: Valuation,
  spell: (type: Type, datum: Datum) => Spelling,
): Record<string, Spelling> {
  return Object.fromEntries(
    named.map(({ name, type, cells }) => [
      name,
      spell(
        type,
        decode(
          type,
          cells.map((cell) => evaluateTerm(cell, values)),
        ),
      ),
    ]),
  );
}

function argumentsOf<Spelling>(
  run: readonly RunState[],
  index: number,
  spell: (type: Type, datum: Datum) => Spelling,
): Record<string, Spelling> {
  const { step, choices = [] } = run[index]!;
  return step ? spelt([...step.parameters, ...step.chosen], withChoices(run[index - 1]!.values, choices), spell) : {};
}

export class RunWriter {
  private readonly variables: readonly NamedValue[];
  private readonly picks: readonly string[];

  constructor(model: Model, steps: readonly NamedStep[]) {
    this.variables = wholeValues(model);
    this.picks = [
      ...new Set(steps.flatMap(({ parameters, chosen }) => [...parameters, ...chosen]).map(({ name }) => name)),
    ];
  }

  lines(run: readonly RunState[]): Line[] {
    return run.map(({ values, step }, i) => ({
      ...(step && { action: step.family, args: argumentsOf(run, i, jsonFrom) }),
      state: spelt(this.variables, values, jsonFrom),
    }));
  }

  /** As `quint run --mbt` writes it: every state lists every pick, as an option. */
  itf(run: readonly RunState[], source: string): object {
    const states = run.map(({ values, step }, index) => {
      const given = argumentsOf(run, index, itfValue);
      const optionOf = (name: string): ItfValue =>
        Object.hasOwn(given, name) ? { tag: 'Some', value: given[name]! } : { tag: 'None', value: { '#tup': [] } };
      return {
        '#meta': { index },
        ...spelt(this.variables, values, itfValue),
        [ACTION_TAKEN]: step?.family ?? 'init',
        [NONDET_PICKS]: Object.fromEntries(this.picks.map((name) => [name, optionOf(name)])),
      };
    });
    const varTypes = Object.fromEntries(this.variables.map(({ name, type }) => [name, itfType(type)]));
    return {
      '#meta': { format: 'ITF', source, varTypes },
      vars: [...Object.keys(varTypes), ACTION_TAKEN, NONDET_PICKS],
      states,
    };
  }
}
