import type { EmbeddedProperty, Specification } from '../../formats/specification.ts';
import type { Trace } from '../../kernel/trace.ts';
import { type Condition, isTrue } from '../../logic/condition.ts';
import { unlessEmpty } from '../../logic/lists.ts';
import { printLocation } from '../../logic/print.ts';
import { conditionVariables } from '../../logic/variables.ts';
import { subformulasOf } from '../../ltl/atoms.ts';
import { conditionAt, type Formula } from '../../ltl/formula.ts';
import { printFormula } from '../../ltl/print.ts';
import { MAYBE, truthIn, YES } from '../../ltl/semantics.ts';
import { isSafety } from '../../ltl/shape.ts';
import { passageOf, writtenAtoms } from '../../ltl/written.ts';
import { MAIN, type Model } from '../../model/model.ts';
import { ownersOf } from '../../model/types/cells.ts';
import { wordsOf } from '../../model/words.ts';
import type { Task } from '../../product/task.ts';
import type { Counterexample } from '../counterexample.ts';
import { explainViolation } from '../formula/explain.ts';
import { causeIn } from '../formula/witness.ts';
import { itfOf } from './effects.ts';
import { failureOf } from './failure.ts';
import { groundsOf, RECENT_STEPS, readBy, shownNames, sliceOf } from './focus.ts';
import { interruptionOf } from './interruption.ts';
import { describeInspection, inspectRun, unsetReadOf } from './program.ts';
import { type DescribedRun, printFacts } from './states.ts';
import { idlersIn, stuckState, type Waiting, waitsAtEnd, waitsInLoop } from './waits.ts';

const MOST_WAITS = 50;
const MOST_IN_FOCUS = 40;

function printRecurrentSet(model: Model, set: ReadonlyMap<string | null, Condition>): string {
  const cases = [...set].map(([location, condition]) => {
    const text = wordsOf(model).condition(condition);
    // Formulas cannot name the one location that a model of processes has.
    if (location === MAIN && model.processes.some(({ control }) => control)) return text;
    const place = location === null ? 'terminated' : `at(${printLocation(location)})`;
    if (isTrue(condition)) return place;
    const both = `${place} && ${condition.kind === 'or' ? `(${text})` : text}`;
    return set.size > 1 ? `(${both})` : both;
  });
  return cases.join(' || ');
}

/** A lone sequential model that has nothing left to do has only ended, unless its property says that it must not. */
function isDeadlock(model: Model, property: Formula, waits: readonly Waiting[]): boolean {
  const isConcurrent = model.processes.length > 1 || !!model.actions?.length;
  return waits.length > 0 && (isConcurrent || subformulasOf(property).some(({ kind }) => kind === 'terminated'));
}

/** A violating run with its cause, in the report's terms. */
export function describeViolation(
  { model, task, embedded }: { model: Specification; task: Task; embedded?: EmbeddedProperty },
  trace: Trace,
  run: DescribedRun,
): Counterexample {
  const { property } = task;
  const stuck = stuckState(trace);
  const loop = trace.states.slice(trace.loop ?? trace.states.length);
  const idlers = idlersIn(model, loop);
  const ending = stuck ? waitsAtEnd(model, stuck) : [];
  const deadlock = stuck !== undefined && isDeadlock(model, property, ending);

  let grounds: string[] = [];
  const { awaited, ...explanation } = explainViolation(property, trace, {
    deadlock,
    circumstances(formula, index) {
      grounds = groundsOf(formula, trace.states[index]!);
      // A location and a Boolean's name already say it all.
      const isPlain = writtenAtoms(formula).every(
        (atom) => atom.kind === 'at' || /^\S*@\S+$/.test(printFormula(atom)) || grounds.includes(printFormula(atom)),
      );
      if (isPlain) return '';
      const passage = passageOf(formula);
      const cause = passage && causeIn(model, passage, trace.states[index]!);
      const readsComposite = grounds.some((name) => ownersOf(model.composites).has(name));
      return cause?.text && (cause.isPart || readsComposite)
        ? cause.text
        : printFacts(model, trace.states[index]!, grounds);
    },
  });
  const inspection = inspectRun(model, property, trace);
  const failure = failureOf(model, trace.states, run, inspection);
  const interruption = interruptionOf(model, trace.states, run, isSafety(property));
  const causes = [
    interruption?.sentence,
    failure,
    inspection && unsetReadOf(model, trace, inspection),
    explanation.explanation,
  ];
  explanation.explanation = causes.filter(Boolean).join(' ');
  const atoms = writtenAtoms(property);
  const variablesOf = (formula: Formula): string[] =>
    writtenAtoms(formula).flatMap((atom) => [...conditionVariables(conditionAt(atom, trace.states[0]!.location))]);
  const blamed = awaited ? variablesOf(awaited) : grounds;
  // Where nothing is awaited, a loop only shows that the run can go on, and who rests in it does not matter.
  const waits = stuck
    ? ending.toSorted((a, b) => Number(blamed.includes(b.place!)) - Number(blamed.includes(a.place!)))
    : isSafety(property)
      ? []
      : waitsInLoop(model, idlers, loop, blamed.length > 0 ? blamed : variablesOf(property));
  const stalled = [...waits.flatMap(({ place }) => place ?? []), ...waits.flatMap(({ variables }) => variables)];
  const focus = shownNames(model, sliceOf(model, trace.states, [...blamed, ...variablesOf(property), ...stalled]));

  const truths = atoms.map((atom) => truthIn(atom, trace.states));
  const states = run.states.map((state, i) => {
    const { transition, values } = trace.states[i]!;
    const isRead = state.process !== undefined && i >= run.states.length - RECENT_STEPS;
    const reads = isRead
      ? shownNames(
          model,
          readBy(model.transitions[transition!]!, values, () => true),
        )
      : [];
    return {
      ...state,
      reads: unlessEmpty(reads.filter((name) => Object.hasOwn(state.values, name))),
      truth: truths.map((row) => row[i] === YES),
      open: unlessEmpty(truths.flatMap((row, atom) => (row[i] === MAYBE ? atom : []))),
    };
  });
  const { recurrentSet } = trace;
  const round = loop[0] && (recurrentSet?.get(states[trace.loop!]!.location) ?? recurrentSet?.get(loop[0].location));
  return {
    kind: trace.kind,
    loop: trace.loop,
    states,
    recurrentSet: recurrentSet && printRecurrentSet(model, recurrentSet),
    roundCondition: round && wordsOf(model).condition(round),
    rounds: trace.rounds && [...trace.rounds],
    ...(embedded?.explain ? { explanation: embedded.explain(trace.states) } : explanation),
    atoms: atoms.map((atom) => printFormula(atom)),
    starved: unlessEmpty(idlers.flatMap(({ mover }) => model.processes[mover]?.name ?? [])),
    deadlock: deadlock || undefined,
    interruption: interruption?.state,
    waiting: unlessEmpty(waits.slice(0, MOST_WAITS).map(({ message, position }) => ({ message, position }))),
    focus: focus.slice(0, MOST_IN_FOCUS),
    itf: itfOf(model, trace.states),
    ...(inspection && describeInspection(model, inspection)),
  };
}
