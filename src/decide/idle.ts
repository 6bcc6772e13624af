// Warnings about parts of a property or a model that do nothing. Each rests on a verdict of its own.

import { Diver } from '../analysis/exploration/dives.ts';
import { formOf } from '../analysis/form.ts';
import { Meter } from '../analysis/meter.ts';
import { Random } from '../analysis/random.ts';
import { isFalse } from '../logic/condition.ts';
import { eliminateAll } from '../logic/eliminate.ts';
import { fairComponents, groupBy, reachable } from '../logic/graph.ts';
import { printLocation } from '../logic/print.ts';
import { choiceNames } from '../logic/relation.ts';
import { conditionVariables } from '../logic/variables.ts';
import { isAtom, junctionOf, subformulasOf, telltaleLocations } from '../ltl/atoms.ts';
import { conditionAt, type Formula } from '../ltl/formula.ts';
import { printFormula } from '../ltl/print.ts';
import { translate } from '../ltl/translate.ts';
import { controlsOf } from '../model/control.ts';
import type { Model, Transition } from '../model/model.ts';
import { locationsNamed, observationOf } from '../model/observation.ts';
import { counterFormula } from '../product/build.ts';
import { enabledWhen } from '../product/stuck.ts';
import type { Task } from '../product/task.ts';
import type { SolverSource } from '../smt/solver.ts';
import type { Diagnostic } from '../syntax/diagnostic.ts';
import { quote } from '../syntax/suggest.ts';
import type { Inquiry } from './inquiry.ts';
import type { Outcome } from './outcome.ts';
import { satisfiability } from './satisfiable.ts';

/** Whether no sequence of states at all meets the assumptions and violates the property. */
function isTautology(task: Task, solvers: SolverSource): boolean {
  const formula = counterFormula(task);
  const { edges, marks } = translate(formula);
  const [solver, locations] = [solvers.create(), telltaleLocations(formula)];
  const possible = edges.filter(({ label }) =>
    locations.some((l) => satisfiability(conditionAt(label, l), solver, 20_000) !== 'unsat'),
  );
  const reached = reachable(possible, [0]);
  return (
    fairComponents(
      possible.filter(({ from }) => reached.has(from)),
      (1n << BigInt(marks)) - 1n,
    ).length === 0
  );
}

/** A subformula, with the whole formula in which it is replaced by the constant that is hardest to satisfy. */
interface Occurrence {
  readonly part: Formula;
  readonly positive: boolean;
  /** The premise, if `part` is the conclusion of an implication. */
  readonly trigger?: Formula;
  readonly replace: (formula: Formula) => Formula;
}

/** The operands that have one polarity, but for a premise: one that is narrower than it need be is no fault. */
function operands({ part, positive, replace }: Occurrence): Occurrence[] {
  if (isAtom(part) || part.kind === 'iff') return [];
  if ('operand' in part) {
    return [
      {
        part: part.operand,
        positive: positive !== (part.kind === 'not'),
        replace: (operand) => replace({ ...part, operand }),
      },
    ];
  }
  const right = { part: part.right, positive, replace: (right: Formula) => replace({ ...part, right }) };
  if (part.kind === 'implies') return [{ ...right, trigger: positive ? part.left : undefined }];
  return [right, { part: part.left, positive, replace: (left) => replace({ ...part, left }) }];
}

/** Breadth first, so a part comes before its own parts. */
export function occurrencesOf(property: Formula): Occurrence[] {
  const queue = operands({ part: property, positive: true, replace: (formula) => formula });
  for (const occurrence of queue) queue.push(...operands(occurrence));
  return queue;
}

/**
 * For a property that holds: the largest part that could be anything and it would still hold
 * (Beer, Ben-David, Eisner and Rodeh, 2001).
 */
export function findIdlePart(task: Task, inquiry: Inquiry): string | undefined {
  if (isTautology(task, inquiry.solvers)) {
    const why =
      task.assumptions.length > 0 ? 'follows from the assumptions alone' : 'is true of any sequence of states';
    return `This holds whatever the model does: ${printFormula(task.property)} ${why}.`;
  }
  for (const [index, { part, positive, trigger, replace }] of occurrencesOf(task.property).entries()) {
    if (inquiry.isOver) return undefined;
    const property = replace({ kind: 'constant', value: !positive });
    if (part.kind === 'constant' || inquiry.ask(`part ${index}`, { ...task, property }).verdict !== 'holds') continue;
    return trigger === undefined
      ? `This holds whatever ${printFormula(part)} is, so that part checks nothing.`
      : `This holds only because its trigger ${printFormula(trigger)} never occurs, so ${printFormula(part)} is never required.`;
  }
  return undefined;
}

/** For a property that holds: a location that it names and that nothing leads to, such as `error` with no assertion. */
export function findUnenteredLocation({ model, property }: Task): string | undefined {
  if (controlsOf(model).length > 0) return undefined;
  const entered = new Set([model.start, ...model.transitions.map(({ to }) => to)]);
  const names = subformulasOf(property).flatMap((part) => {
    if (part.kind !== 'condition') return part.kind === 'at' ? (part.name ?? []) : [];
    const observations = [...conditionVariables(part.condition)].flatMap((name) => observationOf(name) ?? []);
    return observations.filter(({ kind }) => kind === 'at').map(({ subject }) => subject);
  });
  const name = names.find((each) => !locationsNamed(model, each).some((location) => entered.has(location)));
  if (name === undefined) return undefined;
  const cause =
    name === 'error'
      ? 'no assertion, call of an error function or other check in the model leads to it'
      : 'no transition leads to it';
  return `The location ${printLocation(name)} is unreachable by construction: ${cause}. What this says of it checks nothing.`;
}

/** `G !(at(from) && condition)` for each transition, if every condition is known. */
function never(model: Model, transitions: readonly Transition[], when: typeof enabledWhen): Task | undefined {
  const cases: Formula[] = [];
  for (const transition of transitions) {
    const condition = when(transition);
    if (condition === undefined) return undefined;
    const left: Formula = { kind: 'at', locations: new Set([transition.from]), text: '' };
    if (!isFalse(condition)) cases.push({ kind: 'and', left, right: { kind: 'condition', condition, text: '' } });
  }
  const property: Formula = { kind: 'always', operand: { kind: 'not', operand: junctionOf('or', cases) } };
  return { model: { ...model, discard: undefined }, assumptions: [], property };
}

/** The milliseconds of work for which random runs look for transitions that fire, before each is asked about. */
const DIVING_WORK = 60;

function firedAtRandom(model: Model): Transition[] {
  const meter = new Meter({ budget: DIVING_WORK });
  // Its automaton lets every run go on, and accepts none at once.
  const property: Formula = { kind: 'eventually', operand: { kind: 'terminated' } };
  const diver = new Diver({ task: { model, assumptions: [], property }, meter }, new Random(1));
  for (let idle = 0; idle < 20 && !meter.isExhausted; idle++) {
    const { expanded } = diver.search;
    Array.from(diver.dive());
    if (diver.search.expanded > expanded) idle = 0;
  }
  return [...diver.fired].flatMap((index) => model.transitions[index] ?? []);
}

/** Transitions that can never fire, and divisors that can be zero. One source line may stand for many transitions. */
export function findIdleTransitions(model: Model, inquiry: Inquiry): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  const fired = new Set<Transition | undefined>(formOf(model) === 'program' ? [] : firedAtRandom(model));
  const verdictOf = (key: string, task: Task | undefined): Outcome['verdict'] => {
    const outcome = task && inquiry.ask(key, task);
    if (outcome?.verdict === 'violated')
      for (const state of outcome.trace.states) fired.add(model.transitions[state.transition ?? -1]);
    return outcome?.verdict ?? 'unknown';
  };
  const placeOf = ({ span: { file, line, column } }: Transition): string =>
    `${file === model.transitions[0]!.span.file ? '' : `${file}:`}${line}:${column}`;
  const groups = groupBy(model.transitions, placeOf);
  // That an error is never reached, or a run never discarded, is good news.
  const isInDoubt = (group: readonly Transition[]): boolean =>
    group.every((each) => each.to !== 'error' && each.to !== model.discard && !fired.has(each));
  // What random runs miss is often all dead, and one search then shows it.
  const missed = fired.size > 0 ? [...groups.values()].filter(isInDoubt) : [];
  const areAllDead =
    missed.length > 1 && verdictOf('transitions', never(model, missed.flat(), enabledWhen)) === 'holds';
  for (const [place, group] of groups) {
    if (inquiry.isOver && !areAllDead) break;
    const { span, function: running } = group[0]!;
    const dividing = group.filter(({ zeroDivisor }) => zeroDivisor !== undefined);
    const zero = (transition: Transition): ReturnType<typeof enabledWhen> =>
      eliminateAll(transition.zeroDivisor!, choiceNames(transition));
    if (dividing.length > 0 && verdictOf(`divisor ${place}`, never(model, dividing, zero)) === 'violated') {
      warnings.push({
        message: 'A divisor can be zero here, which disables this transition; add a guard that says so.',
        span,
      });
    }
    if (
      isInDoubt(group) &&
      (areAllDead || verdictOf(`transition ${place}`, never(model, group, enabledWhen)) === 'holds')
    ) {
      const message =
        model.handlers !== undefined && group[0]!.action !== undefined
          ? `The handler ${quote(running!)} can never start, as interrupts are always masked.`
          : running === undefined
            ? 'This transition can never fire; check its guard and the initial condition.'
            : `No run gets past this code in ${quote(running)}, so no property checks what it does.`;
      warnings.push({ message, span });
    }
  }
  return warnings;
}
