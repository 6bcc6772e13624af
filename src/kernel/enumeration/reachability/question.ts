// An invariant as a question about reachable states: is any of these probes ever met?
//
// Sound: if none is, then no watched transition ever fires, so the states found are all that the whole model reaches,
// and each meets the invariant. Assumptions and fairness only take runs away.

import { conditionKey, disjuncts, isFalse, not } from '../../../logic/condition.ts';
import { asSubstitution, substitute } from '../../../logic/substitute.ts';
import { conditionVariables, termVariables } from '../../../logic/variables.ts';
import { isStateFormula } from '../../../ltl/atoms.ts';
import { conditionAt, type Formula } from '../../../ltl/formula.ts';
import type { Model } from '../../../model/model.ts';
import type { Task } from '../../../product/task.ts';
import { demand } from '../../rejection.ts';
import { type DeadVariables, deadVariables, pinnedBy } from '../dead.ts';
import { enteredLocations } from '../machine.ts';
import type { Probe } from '../observed.ts';
import type { Reductions } from '../reductions.ts';
import { holdersOf } from '../symmetry/group.ts';

/** The state formula `p`, if the formula says `G p`. */
export function invariantOf(formula: Formula): Formula | undefined {
  if (formula.kind === 'always') return isStateFormula(formula.operand) ? formula.operand : undefined;
  if (formula.kind === 'not' && formula.operand.kind === 'eventually') {
    return invariantOf({ kind: 'always', operand: { kind: 'not', operand: formula.operand.operand } });
  }
  const [left, right] = formula.kind === 'and' ? [invariantOf(formula.left), invariantOf(formula.right)] : [];
  return left && right && { kind: 'and', left, right };
}

export function isInvariant({ property }: Task): boolean {
  return invariantOf(property) !== undefined;
}

export interface Question {
  /** Without the watched transitions, and without the variables that only they use. */
  readonly model: Model;
  readonly dead: DeadVariables;
  readonly probes: readonly Probe[];
}

/** A probe for each disjunct, as these tend to ask for one value of a control variable each. */
export function splitProbes(probes: readonly Probe[]): Probe[] {
  return probes.flatMap((probe) => disjuncts(probe.guard).map((guard) => ({ ...probe, guard })));
}

function violationsOf(invariant: Formula, model: Model): Probe[] {
  const at = (from: string | null): Probe => ({ from, choices: 0, guard: not(conditionAt(invariant, from)) });
  const [probes, terminal] = [
    enteredLocations(model)
      .filter((location) => location !== model.discard)
      .map(at),
    at(null),
  ];
  // A terminal state has the values of the stuck state before it.
  const isImplied = probes.every(({ guard }) => conditionKey(guard) === conditionKey(terminal.guard));
  return isImplied ? probes : [...probes, terminal];
}

/** A probe reads like a transition that stays where it is. One at the terminal location may read anywhere. */
function deadFor(model: Model, probes: readonly Probe[], kept: readonly string[]): DeadVariables {
  const observed = new Set(kept);
  const readers = splitProbes(probes).flatMap(({ from, ...probe }) => {
    if (from === null) conditionVariables(probe.guard, observed);
    return from === null ? [] : { ...probe, from, to: from, update: new Map() };
  });
  const { initially, after } = deadVariables({ ...model, transitions: [...model.transitions, ...readers] }, observed);
  return Object.freeze({ initially, after: Object.freeze(after.slice(0, model.transitions.length)) });
}

export function questionOf({ model: whole, property }: Task, { watched = 0, symmetry }: Reductions): Question {
  const invariant = invariantOf(property);
  demand(invariant !== undefined, 'the property is an invariant');
  // Looking ahead for discarded paths would overlook where the watched transitions lead.
  demand(watched === 0 || whole.discard === undefined, 'transitions are watched only where no path is discarded');
  const count = Math.max(0, whole.transitions.length - watched);
  const [transitions, others] = [whole.transitions.slice(0, count), whole.transitions.slice(count)];
  const used = new Set<string>();
  for (const { guard, update } of others.length > 0 ? transitions : []) {
    conditionVariables(guard, used);
    for (const [name, term] of update) termVariables(term, used.add(name));
  }
  const assigned = new Set(others.flatMap(({ update }) => [...update.keys()]));
  const fixed = asSubstitution(
    new Map([...pinnedBy(whole.init)].filter(([name]) => assigned.has(name) && !used.has(name))),
  );
  const variables = whole.variables.filter((name) => !fixed.has(name));
  const model = { ...whole, variables, transitions, init: substitute(whole.init, fixed) };
  const probes = [...violationsOf(invariant, whole), ...others]
    .map(({ from, choices, guard }) => ({ from, choices, guard: substitute(guard, fixed) }))
    .filter(({ guard }) => !isFalse(guard));
  return { model, probes, dead: deadFor(model, probes, holdersOf(symmetry)) };
}
