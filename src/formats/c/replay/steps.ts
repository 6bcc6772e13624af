// The steps of a run as the program wrote them, with the values that they chose.

import { all, compare } from '../../../logic/condition.ts';
import { evaluate } from '../../../logic/evaluate.ts';
import { isChoice } from '../../../logic/relation.ts';
import { asSubstitution, substitute } from '../../../logic/substitute.ts';
import { constant, type Term, type Valuation } from '../../../logic/term.ts';
import { conditionVariables, mentions, termMentions, termVariables } from '../../../logic/variables.ts';
import type { Model } from '../../../model/model.ts';
import type { Span } from '../../../syntax/source.ts';
import type { Run } from '../../inspection.ts';
import { satisfy } from '../../relational/satisfy.ts';
import type { ProgramTransition, WrittenStep } from '../lower/graph.ts';
import type { Variables } from '../memory/variables.ts';

export interface RunStep extends WrittenStep {
  readonly span: Span;
  /** Before the step. */
  readonly values: Valuation;
  /** Values that account for the next state. A choice that makes no difference has none. */
  readonly chosen: Valuation | 'unknown';
}

/** The branch that these values select. An assignment through an index is such a conditional for every element. */
export function branchOf(term: Term, values: Valuation): Term {
  const [factor, ...others] = term.length === 1 && term[0]!.coefficient === 1n ? term[0]!.factors : [];
  if (typeof factor !== 'object' || others.length > 0 || factor.operator !== '?') return term;
  if (mentions(factor.condition, (name) => !values.has(name))) return term;
  return branchOf(evaluate(factor.condition, values) ? factor.whenTrue : factor.whenFalse, values);
}

const WORK_PER_STEP = 200_000;

function choicesOf(
  step: WrittenStep,
  before: Valuation,
  after: Valuation | undefined,
  variables: Variables,
): RunStep['chosen'] {
  const writes = [...step.update]
    .filter(([name]) => after?.has(name) && !step.from.forgets)
    .map(([name, term]) => [name, branchOf(term, before)] as const)
    .filter(([, term]) => termMentions(term, isChoice));
  const read = conditionVariables(step.guard);
  for (const [, term] of writes) termVariables(term, read);
  if (![...read].some(isChoice)) return new Map();
  const known = new Map([...read].flatMap((name) => (before.has(name) ? [[name, before.get(name)!] as const] : [])));
  const effects = writes.map(([name, term]) => compare(term, '==', constant(after!.get(name)!)));
  const wanted = substitute(all([step.guard, ...effects]), asSubstitution(known));
  const types = [...conditionVariables(wanted)].flatMap((name) => {
    const range = variables.ranges.get(name);
    return range === undefined ? [] : [[name, { kind: 'range', ...range }] as const];
  });
  // Small values read best, and a search from the low end of a signed type would not find them.
  const natural = types.map(([name, type]) => [name, { ...type, low: type.low < 0n ? 0n : type.low }] as const);
  for (const each of [natural, types]) {
    const answer = satisfy(wanted, new Map(each), WORK_PER_STEP);
    if (typeof answer !== 'string') return answer;
  }
  return 'unknown';
}

/** By the index of the state that each leaves. */
export function stepsOf(model: Model, variables: Variables, { kind, states, loop }: Run): (RunStep | undefined)[] {
  return states.map(({ transition: index, values }, i) => {
    const transition: ProgramTransition | undefined = model.transitions[index ?? -1];
    const step = transition?.written?.();
    const next = states[i + 1] ?? (kind === 'lasso' ? states[loop!] : undefined);
    const after = states[i + 1]?.skipped ? undefined : next?.values;
    return step && { ...step, span: transition!.span, values, chosen: choicesOf(step, values, after, variables) };
  });
}
