// NuSMV rejects a model in which any state of the declared types, reachable or not, has an expression with no value.

import type { Condition } from '../../logic/condition.ts';
import type { Valuation } from '../../logic/term.ts';
import { conditionVariables } from '../../logic/variables.ts';
import { printValue } from '../../model/sort.ts';
import type { Range } from '../../syntax/lexer.ts';
import { satisfy } from '../relational/satisfy.ts';
import { currentOf } from '../relational/steps.ts';
import { type Hierarchy, RUNNING } from './hierarchy.ts';

/** A value outside a variable's type, a case with no branch, a zero divisor, or an index outside its array. */
export interface Hazard {
  readonly at: Range;
  /** The start of a sentence. */
  readonly message: string;
  readonly when: Condition;
}

const WORK = 300_000;
/** Of the reader's allowance, for a search that gives up. */
const COST = 100_000;
const MAX_SHOWN = 8;

function example(values: Valuation, { types, processes }: Hierarchy): string {
  const parts = [...values].map(([name, value]) => {
    if (name === RUNNING) return `${processes[Number(value)]!.name || 'main'} runs`;
    const [type, current] = [types.get(name), currentOf(name)];
    const text = printValue(value, type);
    return `${current === undefined ? name : `next(${current})`} = ${type?.kind === 'bool' ? text.toUpperCase() : text}`;
  });
  return parts.length === 0
    ? ''
    : ` when ${parts.slice(0, MAX_SHOWN).join(', ')}${parts.length > MAX_SHOWN ? ', …' : ''}`;
}

/** Rejects as NuSMV does. What is left rests on unbounded integers, or is too hard to settle here. */
export function unsettled(hazards: readonly Hazard[], hierarchy: Hierarchy): Hazard[] {
  return hazards.filter(({ at, message, when }) => {
    const answer = satisfy(when, hierarchy.types, WORK);
    if (answer === 'unknown') hierarchy.spend(COST, at);
    if (typeof answer === 'string') return answer === 'unknown';
    if ([...conditionVariables(when)].some((name) => !hierarchy.types.has(name))) return true;
    const rule =
      answer.size === 0 ? '' : ' As in NuSMV, that is an error even if no run gets there. Add a case for it.';
    return hierarchy.fail(at, `${message}${example(answer, hierarchy)}.${rule}`);
  });
}

/** For a formula, which has no step that could be reported. */
export function rejectHazards(hazards: readonly Hazard[], hierarchy: Hierarchy): void {
  const [first] = unsettled(hazards, hierarchy);
  if (first !== undefined)
    hierarchy.fail(first.at, `${first.message}, for all that its types say. Guard it with ? and :.`);
}
