// Whether a version has lost initial states, by the model's `init` and the manifest's together.

import { readsOtherFiles } from '../../../formats/extensions.ts';
import {
  all,
  and,
  type Condition,
  compare,
  conditionKey,
  conditionVariables,
  conjuncts,
  evaluate,
  isTrue,
  mentions,
  not,
  substitute,
} from '../../../logic/condition.ts';
import { eliminateAll } from '../../../logic/eliminate.ts';
import { printName } from '../../../logic/print.ts';
import { fixedValues } from '../../../logic/simplify.ts';
import { constantValue, type Term, termMentions, variable } from '../../../logic/term.ts';
import { isInternal, outgoing } from '../../../model/model.ts';
import { printValue } from '../../../model/sort.ts';
import { wordsOf } from '../../../model/words.ts';
import { DEFAULT_EFFORT } from '../../../smt/solver.ts';
import { type Change, change, listed, possibly, quoted } from '../change.ts';
import { texts } from '../settings.ts';
import { variablesOf } from './implication.ts';
import { roles, type Version, type Versions } from './versions.ts';

const EFFORT = 10 * DEFAULT_EFFORT;

/** Tells the variables whose first value can matter: a formula names them, or a path reads them before it writes. */
function mattersIn({ task: { model, property, assumptions } }: Version): (name: string) => boolean {
  const named = variablesOf([property, ...assumptions]);
  return (name) => {
    if (named.has(name) || model.processes.some(({ control }) => control?.variable === name)) return true;
    const isIt = (other: string): boolean => other === name;
    const reached = new Set([model.start]);
    for (const location of reached) {
      for (const { guard, update, to } of outgoing(model, location).map((index) => model.transitions[index]!)) {
        if (mentions(guard, isIt) || [...update.values()].some((term) => termMentions(term, isIt))) return true;
        if (!update.has(name)) reached.add(to);
      }
    }
    return false;
  };
}

/** The variables that only `version` has, that start with one of several values, and whose first value matters. */
function ownInputs(version: Version, other: Version): string[] {
  const [shared, fixed] = [new Set(other.task.model.variables), fixedValues(version.task.model.init)];
  const own = version.task.model.variables.filter((name) => !shared.has(name) && !fixed.has(name) && !isInternal(name));
  return own.filter(mattersIn(version));
}

function constantNamed({ model }: Version, name: string): Term | undefined {
  const definition = model.scope?.defines?.get(name);
  return definition?.kind === 'term' && constantValue(definition.term) !== undefined ? definition.term : undefined;
}

/** An array or a family of processes has fewer members, as when a `const` was lowered. In C that is the program's affair. */
function lostMembers(lax: Version, strict: Version): string[] {
  const members = ({ task: { model } }: Version): string[] => [
    ...model.processes.map(({ name }) => name),
    ...model.variables.filter((name) => !isInternal(name) && !name.includes('].')),
  ];
  const family = (name: string): string => name.replace(/\[-?\d+\]/g, '[]');
  const [kept, families] = [new Set(members(strict)), new Set(members(strict).map(family))];
  return readsOtherFiles(lax.question.source.file)
    ? []
    : members(lax).filter((name) => !kept.has(name) && families.has(family(name)));
}

export function lostInitialStates(versions: Versions): Change[] {
  const { lax, strict } = roles(versions);
  const { alignment, reversed } = versions;
  const kind = reversed ? 'downgraded' : 'new-assumptions';
  const runs = reversed ? 'The expected violation can also start' : 'Runs no longer start';
  if (alignment.starts !== undefined) {
    return [change(kind, `The start location changed from ${alignment.starts.map(printName).join(' to ')}.`)];
  }
  const members = lostMembers(lax, strict);
  if (members.length > 0 && !reversed)
    return [change(kind, `The model is checked at a smaller size, without ${listed(members)}.`)];

  const [gone, fresh] = [ownInputs(lax, strict), ownInputs(strict, lax)];
  const frozen = gone.filter((name) => constantNamed(strict, name) !== undefined);
  const vanished = gone.filter((name) => !frozen.includes(name) && !members.includes(name));
  if (vanished.length > fresh.length) {
    const which = `${listed(vanished.map(printName))}, which only ${reversed ? 'this version' : 'the base'} has`;
    return [possibly(kind, `The checker cannot compare the initial states: they leave open ${which}.`)];
  }
  // As many inputs came as went, so they are taken to be renamed.
  const renaming = new Map(vanished.map((name, i) => [fresh[i]!, variable(name)]));
  const before = lax.terms.condition(lax.task.model.init);
  const known = new Set(conjuncts(before).map(conditionKey));
  const added = [
    ...conjuncts(strict.task.model.init),
    ...frozen.map((name) => compare(variable(name), '==', constantNamed(strict, name)!)),
  ]
    .map((written) => ({ written, common: substitute(strict.terms.condition(written), renaming) }))
    .filter(({ common }) => !known.has(conditionKey(common)));

  // A state is kept if the new variables can be chosen to suit. So can C's locals, which are written before they are read.
  const [old, matters] = [
    new Set(lax.task.model.variables),
    readsOtherFiles(lax.question.source.file) ? mattersIn(lax) : () => true,
  ];
  const free = [...conditionVariables(all(added.map(({ common }) => common)))].filter(
    (name) => !old.has(name) || !matters(name),
  );
  const bound = conjuncts(before).filter((part) => mentions(part, (name) => free.includes(name)));
  const stated = new Set(conjuncts(strict.terms.condition(strict.task.model.init)).map(conditionKey));
  const demanded = all([
    ...added.map(({ common }) => common),
    ...bound.filter((part) => stated.has(conditionKey(part))),
  ]);
  const after = eliminateAll(demanded, free);
  if (after !== undefined && isTrue(after)) return [];
  const state =
    after === undefined ? 'unknown' : strict.inquiry.solvers.create().solve(and(before, not(after)), EFFORT);
  if (state === 'unsat') return [];

  const isBroken = (condition: Condition): boolean =>
    state === 'unknown' ||
    [...conditionVariables(condition)].some((name) => !state.has(name)) ||
    !evaluate(condition, state);
  const given = texts(strict.question.init).filter((text) => !texts(lax.question.init).includes(text));
  const words = wordsOf(strict.model);
  const own = new Set(conjuncts(strict.model.init).map(conditionKey));
  const relevant = added.filter(({ common }) => mentions(common, (name) => !free.includes(name)));
  const inModel = relevant.filter(({ written }) => given.length === 0 || own.has(conditionKey(written)));
  const causes = listed([...given, ...inModel.map(({ written }) => words.condition(written))].map(quoted));
  const cause = `${reversed ? 'the base' : 'this version'} requires ${causes}`;
  if (state === 'unknown')
    return [
      possibly(kind, `The checker cannot tell whether initial states were ${reversed ? 'gained' : 'lost'}: ${cause}.`),
    ];
  const shown = [...conditionVariables(all(relevant.map(({ common }) => common).filter(isBroken)))]
    .filter((name) => state.has(name) && !free.includes(name))
    .map((name) => {
      const value = printValue(state.get(name)!, alignment.sortOf(name));
      return isInternal(name) ? value : `${name} = ${value}`;
    });
  return [change(kind, `${runs} with ${listed(shown)}: ${cause}.`)];
}
