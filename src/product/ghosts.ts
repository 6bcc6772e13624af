// Turns what formulas observe into ghost variables: flags that the transitions write, and that no guard reads.

import { and, type Condition, compare, conditionKey } from '../logic/condition.ts';
import { updated } from '../logic/relation.ts';
import { simplifyTerm } from '../logic/simplify.ts';
import { substitute } from '../logic/substitute.ts';
import { conditional, ONE, type Substitution, type Term, variable, ZERO } from '../logic/term.ts';
import { conditionVariables, mentions } from '../logic/variables.ts';
import { mapAtoms, operandsOf, variablesOf } from '../ltl/atoms.ts';
import { conditionAt, type Formula } from '../ltl/formula.ts';
import { printFormula } from '../ltl/print.ts';
import type { Model, Transition } from '../model/model.ts';
import { isObserved, isOfStep, locationsNamed, observationOf, TERMINATED } from '../model/observation.ts';
import { BOOL, isSet } from '../model/sort.ts';
import { hasControl, withAt } from './control.ts';
import type { Task } from './task.ts';

interface Ghost {
  readonly name: string;
  readonly initially: Term;
  /** `undefined` if the transition leaves it as it is. */
  after(transition: Transition): Term | undefined;
}

const LONGEST_NAME = 120;
const STUCK: Formula = { kind: 'terminated' };

const bit = (value: boolean): Term => (value ? ONE : ZERO);
const atom = (condition: Condition): Formula => ({ kind: 'condition', condition, text: '' });

function ifStuck(stuck: Formula, running: Formula): Formula {
  const right: Formula = { kind: 'and', left: { kind: 'not', operand: STUCK }, right: running };
  return { kind: 'or', left: { kind: 'and', left: STUCK, right: stuck }, right };
}

export function observedBy({ property, assumptions }: Task): Set<string> {
  return new Set([...variablesOf(property, ...assumptions)].filter(isObserved));
}

function withFlags(model: Model, ghosts: readonly Ghost[]): Model {
  if (ghosts.length === 0) return model;
  const written = (transition: Transition): Substitution => {
    const update = new Map(transition.update);
    for (const { name, after } of ghosts) {
      const value = after(transition);
      if (value !== undefined) update.set(name, value);
    }
    return update;
  };
  return {
    ...model,
    variables: [...model.variables, ...ghosts.map(({ name }) => name)],
    sorts: new Map([...(model.sorts ?? []), ...ghosts.map(({ name }) => [name, BOOL] as const)]),
    init: and(model.init, ...ghosts.map(({ name, initially }) => compare(variable(name), '==', initially))),
    transitions: model.transitions.map((transition) => ({ ...transition, update: written(transition) })),
  };
}

/** The step to the terminal location updates nothing, so the flag of a location stays set there. */
function locationGhosts(model: Model, observed: ReadonlySet<string>): Ghost[] {
  const names = [...observed].map((name) => (isOfStep(name) ? observationOf(name)!.subject : name));
  return [...new Set(names)].flatMap((name): Ghost[] => {
    const observation = observationOf(name);
    if (observation?.kind !== 'at') return [];
    const members = new Set(locationsNamed(model, observation.subject));
    const after: Ghost['after'] = ({ from, to }) =>
      members.has(from) || members.has(to) ? bit(members.has(to)) : undefined;
    return [{ name, initially: bit(members.has(model.start)), after }];
  });
}

/** What a condition on a step says of the values before it. Without a transition, the step is a stuck run's. */
function across(model: Model, condition: Condition, transition?: Transition): Condition {
  const values = new Map<string, Term>();
  for (const name of [...conditionVariables(condition)].filter(isOfStep)) {
    const { kind, subject } = observationOf(name)!;
    if (kind === 'taken') values.set(name, bit(model.actions?.[transition?.action ?? -1]?.name === subject));
    else values.set(name, transition === undefined ? variable(subject) : updated(transition, subject));
  }
  return substitute(condition, values);
}

/** Whether it is a condition on variables alone, so that one flag can stand for all of it. */
function isOnVariables(formula: Formula): boolean {
  if (formula.kind === 'condition' || formula.kind === 'constant') return true;
  return ['not', 'and', 'or', 'implies', 'iff'].includes(formula.kind) && operandsOf(formula).every(isOnVariables);
}

/** A condition on a step becomes `X flag`, where each transition sets the flag to what the condition says of it. */
function stepLowering(model: Model, ghosts: Map<string, Ghost>): (formula: Formula) => Formula {
  const afterStep = (formula: Formula): Formula | undefined => {
    const condition = isOnVariables(formula) ? conditionAt(formula, null) : undefined;
    if (condition === undefined || !mentions(condition, isOfStep)) return undefined;
    const key = conditionKey(condition);
    const name = `#step ${ghosts.size} ${printFormula(formula).slice(0, LONGEST_NAME)}`;
    const after = (transition: Transition): Term =>
      simplifyTerm(conditional(across(model, condition, transition), ONE, ZERO), transition.guard);
    if (!ghosts.has(key)) ghosts.set(key, { name, initially: ZERO, after });
    return ifStuck(atom(across(model, condition)), atom(isSet(variable(ghosts.get(key)!.name))));
  };
  const lowered = (formula: Formula, recurs = false): Formula => {
    const step = afterStep(formula);
    // `G F X p` is `G F p`, which adds no state to the automaton, and likewise for `F G`.
    if (step !== undefined) return recurs ? step : { kind: 'next', operand: step };
    if ('left' in formula) return { ...formula, left: lowered(formula.left), right: lowered(formula.right) };
    if (!('operand' in formula)) return formula;
    const { kind, operand } = formula;
    if (!('operand' in operand) || !['always eventually', 'eventually always'].includes(`${kind} ${operand.kind}`)) {
      return { kind, operand: lowered(operand) };
    }
    return { kind, operand: { kind: operand.kind, operand: lowered(operand.operand, true) } };
  };
  return lowered;
}

function withoutTerminated(formula: Formula): Formula {
  return mapAtoms(formula, (part) => {
    if (part.kind !== 'condition' || !mentions(part.condition, (name) => name === TERMINATED)) return part;
    const given = (value: Term): Formula => ({
      ...part,
      condition: substitute(part.condition, new Map([[TERMINATED, value]])),
    });
    return ifStuck(given(ONE), given(ZERO));
  });
}

/** A task with the same runs and transitions, whose formulas read only its variables. It is `task` if those already do. */
export function withGhosts(task: Task): Task {
  const written = [task.property, ...task.assumptions];
  if (observedBy(task).size === 0 && !written.some((formula) => hasControl(task.model, formula))) return task;
  const formulas = written.map((formula) => withAt(task.model, withoutTerminated(formula)));
  const located = { ...task, property: formulas[0]!, assumptions: formulas.slice(1) };
  const model = withFlags(task.model, locationGhosts(task.model, observedBy(located)));
  const steps = new Map<string, Ghost>();
  const withoutSteps = stepLowering(model, steps);
  const [property, ...assumptions] = formulas.map((formula) => withoutSteps(formula));
  return { ...task, model: withFlags(model, [...steps.values()]), assumptions, property: property! };
}
