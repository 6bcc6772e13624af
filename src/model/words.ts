// Terms and conditions in the words of a model's author: `!locked`, `phase[1] == waiting`, `client[0]@idle`.

import type { Comparison, Condition } from '../logic/condition.ts';
import { evaluate } from '../logic/evaluate.ts';
import { printCondition, printLocation, printName, printTerm, type Spelling } from '../logic/print.ts';
import { conditionalsOf, constantValue, factorTerm, sameTerm, type Term, withoutConstant } from '../logic/term.ts';
import { termVariables } from '../logic/variables.ts';
import { controlsOf } from './control.ts';
import type { Model } from './model.ts';
import { observationOf, TERMINATED } from './observation.ts';
import { BOOL, isSet, printValue, type Sort, valuesOf } from './sort.ts';
import { ownersOf } from './types/cells.ts';

export interface Words {
  condition(condition: Condition): string;
  term(term: Term): string;
  /** `name := value`, with the value in the words of the variable's sort. */
  assignment(name: string, value: Term): string;
}

/** A comparison with a sort of more values than this is not spelt as a list of them. */
const MOST_VALUES = 256n;

const LARGEST_PART = 10_000;

/** `@l`, or `p@l` for the location `p.l` of a process. */
export function printControl({ processes }: Pick<Model, 'processes'>, location: string): string {
  const owner = processes.find(({ control }) => control?.locations.includes(location));
  if (owner === undefined) return `@${printLocation(location)}`;
  return `${printName(owner.name)}@${printLocation(location.slice(owner.name.length + 1))}`;
}

/** It takes each variable to be in its sort. `model` may be the written one even if the condition is a view's. */
export function wordsOf(model: Model): Words {
  const controls = new Map(controlsOf(model).map((control) => [control.variable, control]));
  const owners = ownersOf(model.composites);
  const inArrays = [...(model.scope?.arrays?.keys() ?? [])];
  const sortOf = (variable: string): Sort | undefined => {
    const observation = observationOf(variable);
    if (observation?.kind === 'next') return sortOf(observation.subject);
    const isFlag = observation !== undefined || variable === TERMINATED || variable.startsWith('#step ');
    return isFlag ? BOOL : model.sorts?.get(variable);
  };
  const name = (variable: string): string => {
    const observation = observationOf(variable);
    if (observation?.kind === 'at') return printControl(model, observation.subject);
    if (observation?.kind === 'taken') return `taken(${observation.subject})`;
    if (observation?.kind === 'next') return `next(${name(observation.subject)})`;
    if (variable === TERMINATED) return 'terminated';
    if (variable.startsWith('#step ')) return `previous (${variable.replace(/^#step \d+ /, '')})`;
    if (variable.startsWith('#control ')) return `location(${variable.slice('#control '.length)})`;
    if (owners.has(variable)) return owners.get(variable)!.words ?? variable;
    return inArrays.some((array) => variable.startsWith(`${array}[`)) ? variable : printName(variable);
  };
  const comparison = (atom: Comparison): string | undefined => {
    const [variable, ...others] = termVariables(atom.term);
    const sort = others.length === 0 && withoutConstant(atom.term).length === 1 ? sortOf(variable!) : undefined;
    if (sort?.names === undefined || sort.high - sort.low > MOST_VALUES) return undefined;
    const values = valuesOf(sort);
    const meeting = values.filter((value) => evaluate(atom, new Map([[variable!, value]])));
    if (meeting.length === 0 || meeting.length === values.length) return String(meeting.length > 0);
    if (sort.kind === 'bool') return (meeting[0] === 0n ? '!' : '') + name(variable!);
    const isNegated = 2 * meeting.length === values.length ? atom.kind === '!=' : 2 * meeting.length > values.length;
    const parts = values
      .filter((value) => meeting.includes(value) !== isNegated)
      .map((value) => {
        if (controls.has(variable!)) return (isNegated ? '!' : '') + printControl(model, printValue(value, sort));
        return `${name(variable!)} ${isNegated ? '!=' : '=='} ${printValue(value, sort)}`;
      });
    return parts.length === 1 ? parts[0] : `(${parts.join(isNegated ? ' && ' : ' || ')})`;
  };
  // A part that is shared may be exponentially large as text.
  const spelling: Spelling = { name, comparison, shared: ({ size }) => (size > LARGEST_PART ? '…' : undefined) };
  const condition = (whole: Condition): string => printCondition(whole, spelling);
  const term = (whole: Term): string => printTerm(whole, spelling);
  const valueIn = (sort: Sort | undefined, value: Term): string => {
    const [known, [only]] = [constantValue(value), conditionalsOf(value)];
    if (known !== undefined) return printValue(known, sort);
    if (sort?.kind === 'bool') return condition(isSet(value));
    if (only === undefined || only.size > LARGEST_PART || !sameTerm(value, factorTerm(only))) return term(value);
    return `if ${condition(only.condition)} then ${valueIn(sort, only.whenTrue)} else ${valueIn(sort, only.whenFalse)}`;
  };
  return {
    condition,
    term,
    assignment: (variable, value) => `${name(variable)} := ${valueIn(sortOf(variable), value)}`,
  };
}
