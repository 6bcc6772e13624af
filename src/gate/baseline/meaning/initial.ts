// Whether a version has lost initial states, by the model's `init` and the manifest's together.

import { readsOtherFiles } from '../../../formats/extensions.ts';
import {
  all,
  and,
  type Condition,
  compare,
  conditionKey,
  conjuncts,
  isFalse,
  isTrue,
  not,
} from '../../../logic/condition.ts';
import { eliminateAll } from '../../../logic/eliminate.ts';
import { evaluate } from '../../../logic/evaluate.ts';
import { printName } from '../../../logic/print.ts';
import { substitute } from '../../../logic/substitute.ts';
import { type Valuation, variable } from '../../../logic/term.ts';
import { conditionVariables, mentions } from '../../../logic/variables.ts';
import { isInternal } from '../../../model/model.ts';
import { printValue } from '../../../model/sort.ts';
import { wordsOf } from '../../../model/words.ts';
import { DEFAULT_EFFORT } from '../../../smt/solver.ts';
import { type Change, change, listed, possibly, quoted } from '../change.ts';
import { texts } from '../settings.ts';
import { constantNamed, lostMembers, mattersIn, memberNames, ownInputs, unusedAtStart } from './variables.ts';
import { roles, type Version, type Versions } from './versions.ts';

/** A conjunct of the strict version's initial condition, as it stands there and in the common terms. */
interface Demand {
  readonly written: Condition;
  readonly common: Condition;
}

interface Loss {
  /** A lost state, if one was found. */
  readonly state?: Valuation;
  /** Those that the lax version does not make. */
  readonly demands: readonly Demand[];
  /** The variables that are no part of a state. */
  readonly free: ReadonlySet<string>;
}

/** `gone` are the inputs that became constants, and those that are taken to be renamed to `fresh`, in order. */
function demandsOf(strict: Version, gone: readonly string[], fresh: readonly string[]): Demand[] {
  const renamed = gone.filter((name) => constantNamed(strict, name) === undefined);
  const renaming = new Map(renamed.map((name, i) => [fresh[i]!, variable(name)]));
  const frozen = gone.flatMap((name) =>
    renamed.includes(name) ? [] : compare(variable(name), '==', constantNamed(strict, name)!),
  );
  const unused = unusedAtStart(strict);
  const stated = conjuncts(strict.task.model.init).filter(
    (part) => mentions(part, (name) => !unused.has(name)) || isFalse(part),
  );
  return [...stated, ...frozen].map((written) => ({
    written,
    common: substitute(strict.terms.condition(written), renaming),
  }));
}

/** A state is kept if the new variables can be chosen to suit. So can C's locals, which are written before they are read. */
function findLoss(lax: Version, given: readonly Demand[]): Loss | undefined {
  const before = lax.terms.condition(lax.task.model.init);
  const known = new Set(conjuncts(before).map(conditionKey));
  const demands = given.filter(({ common }) => !known.has(conditionKey(common)));
  const old = new Set(lax.task.model.variables);
  const matters = readsOtherFiles(lax.question.source.file) ? mattersIn(lax) : () => true;
  const asked = conditionVariables(all(demands.map(({ common }) => common)));
  const free = new Set([...asked].filter((name) => !old.has(name) || !matters(name)));
  const open = given.filter(
    ({ common }) => !known.has(conditionKey(common)) || mentions(common, (name) => free.has(name)),
  );
  const after = eliminateAll(all(open.map(({ common }) => common)), [...free]);
  if (after === undefined) return { demands, free };
  const state = isTrue(after)
    ? 'unsat'
    : lax.inquiry.solvers.create().solve(and(before, not(after)), 10 * DEFAULT_EFFORT);
  return state === 'unsat' ? undefined : { state: state === 'unknown' ? undefined : state, demands, free };
}

function describeLoss(versions: Versions, kind: Change['kind'], { state, demands, free }: Loss): Change {
  const { alignment, reversed } = versions;
  const { lax, strict } = roles(versions);
  const relevant = demands.filter(({ common }) => mentions(common, (name) => !free.has(name)));
  const inManifest = texts(strict.question.init).filter((text) => !texts(lax.question.init).includes(text));
  const own = new Set(conjuncts(strict.model.init).map(conditionKey));
  const inModel = relevant.filter(({ written }) => inManifest.length === 0 || own.has(conditionKey(written)));
  const words = wordsOf(strict.model);
  const causes = [...inManifest, ...inModel.map(({ written }) => words.condition(written))];
  const cause = `${reversed ? 'the base' : 'this version'} requires ${listed(causes.map(quoted))}`;
  if (state === undefined) {
    return possibly(
      kind,
      `The checker cannot tell whether initial states were ${reversed ? 'gained' : 'lost'}: ${cause}.`,
    );
  }
  const isBroken = (condition: Condition): boolean =>
    mentions(condition, (name) => free.has(name) || !state.has(name)) || !evaluate(condition, state);
  const shown = [...conditionVariables(all(relevant.map(({ common }) => common).filter(isBroken)))]
    .filter((name) => state.has(name) && !free.has(name))
    .map((name) => `${isInternal(name) ? '' : `${name} = `}${printValue(state.get(name)!, alignment.sortOf(name))}`);
  if (shown.length === 0) return change(kind, `The initial states changed: ${cause}.`);
  const runs = reversed ? 'The expected violation can also start' : 'Runs no longer start';
  return change(kind, `${runs} with ${listed(shown)}: ${cause}.`);
}

export function lostInitialStates(versions: Versions): Change[] {
  const { alignment, reversed } = versions;
  const { lax, strict } = roles(versions);
  const kind = reversed ? 'downgraded' : 'new-assumptions';
  if (alignment.starts !== undefined) {
    return [change(kind, `The start location changed from ${alignment.starts.map(printName).join(' to ')}.`)];
  }
  const members = lostMembers(lax, strict);
  if (members.length > 0 && !reversed)
    return [change(kind, `The model is checked at a smaller size, without ${listed(memberNames(lax, members))}.`)];

  const [gone, fresh] = [ownInputs(lax, strict).filter((name) => !members.includes(name)), ownInputs(strict, lax)];
  const vanished = gone.filter((name) => constantNamed(strict, name) === undefined);
  if (vanished.length > fresh.length) {
    const which = `${listed(vanished.map(printName))}, which only ${reversed ? 'this version' : 'the base'} has`;
    return [possibly(kind, `The checker cannot compare the initial states: they leave open ${which}.`)];
  }
  const loss = findLoss(lax, demandsOf(strict, gone, fresh));
  return loss === undefined ? [] : [describeLoss(versions, kind, loss)];
}
