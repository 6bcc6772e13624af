// A safety violation that the assumptions hide: `G F at(idle)` excludes every run that crashes, and so the crash.

import type { Trace } from '../kernel/trace.ts';
import { isAtom, isStateFormula, junctionOf, subformulasOf } from '../ltl/atoms.ts';
import type { Formula } from '../ltl/formula.ts';
import { isBadPrefix } from '../ltl/semantics.ts';
import { observe } from '../model/observation.ts';
import { observedBy } from '../product/ghosts.ts';
import type { Task } from '../product/task.ts';
import type { Inquiry } from './inquiry.ts';
import type { Refuted } from './outcome.ts';

const not = (operand: Formula): Formula => ({ kind: 'not', operand });
const FUTURE: readonly Formula['kind'][] = ['next', 'eventually', 'always', 'until', 'release', 'weak-until'];

function isAboutFuture(formula: Formula): boolean {
  return subformulasOf(formula).some(({ kind }) => FUTURE.includes(kind));
}

/**
 * What the formula demands but for its eventualities, so that every violation has a bad prefix. Nothing is demanded
 * where `excuse` holds. With `wanted` false, it is the same for the formula's negation.
 */
function safetyPart(formula: Formula, wanted: boolean, excuse: Formula): Formula {
  const part = (operand: Formula, value = wanted): Formula => safetyPart(operand, value, excuse);
  const join = (isAnd: boolean, left: Formula, right: Formula): Formula => ({
    kind: isAnd ? 'and' : 'or',
    left,
    right,
  });
  const anything: Formula = { kind: 'constant', value: true };
  if (isAtom(formula) || !isAboutFuture(formula)) return join(false, wanted ? formula : not(formula), excuse);
  switch (formula.kind) {
    case 'not':
      return part(formula.operand, !wanted);
    case 'and':
    case 'or':
      return join(wanted === (formula.kind === 'and'), part(formula.left), part(formula.right));
    case 'implies':
      return join(!wanted, part(formula.left, !wanted), part(formula.right));
    case 'iff': {
      const { left, right } = formula;
      return join(
        false,
        join(true, part(left, true), part(right)),
        join(true, part(left, false), part(right, !wanted)),
      );
    }
    case 'next':
      return { kind: 'next', operand: part(formula.operand) };
    case 'always':
    case 'eventually':
      return wanted === (formula.kind === 'always') ? { kind: 'always', operand: part(formula.operand) } : anything;
    case 'until':
    case 'weak-until':
      return { kind: wanted ? 'weak-until' : 'release', left: part(formula.left), right: part(formula.right) };
    case 'release':
      return { kind: wanted ? 'release' : 'weak-until', left: part(formula.left), right: part(formula.right) };
    default:
      // The past of a future is not taken apart.
      return anything;
  }
}

/** That the run has already broken an assumption of the form `G p` or `p`. Excluding such a run is the assumption's job. */
function brokenAssumption(assumptions: readonly Formula[]): Formula {
  const first: Formula = not({ kind: 'previous', operand: { kind: 'constant', value: true } });
  const breaches = (formula: Formula): Formula[] => {
    if (isStateFormula(formula)) return [{ kind: 'and', left: first, right: not(formula) }];
    if (formula.kind === 'and') return [...breaches(formula.left), ...breaches(formula.right)];
    return formula.kind === 'always' && !isAboutFuture(formula.operand) ? [not(formula.operand)] : [];
  };
  const parts = assumptions.flatMap(breaches);
  return parts.length === 0 ? junctionOf('or', []) : { kind: 'once', operand: junctionOf('or', parts) };
}

/** The shortest start of the trace that shows the violation, if its listed states are enough. */
function badPrefixOf(property: Formula, trace: Trace): Trace {
  const gap = trace.states.findIndex(({ skipped }) => skipped !== undefined);
  const states = gap < 0 ? trace.states : trace.states.slice(0, gap);
  if (!isBadPrefix(property, states)) return trace;
  let [low, high] = [1, states.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isBadPrefix(property, states.slice(0, middle))) high = middle;
    else low = middle + 1;
  }
  return { kind: 'bad-prefix', states: [...states.slice(0, low - 1), { ...states[low - 1]!, transition: undefined }] };
}

/** For a property that holds: a path that violates it and has broken no assumption, though none of its runs counts. */
export function findHiddenViolation(task: Task, inquiry: Inquiry): Refuted | undefined {
  const { model, assumptions, property } = task;
  if (assumptions.length === 0) return undefined;
  const safety = safetyPart(property, true, brokenAssumption(assumptions));
  const outcome = inquiry.ask('hidden', { model, assumptions: [], property: safety });
  if (outcome.verdict !== 'violated') return undefined;
  const trace = badPrefixOf(property, observe(model, observedBy(task), outcome.trace));
  const isExcused = trace.kind === 'bad-prefix' && assumptions.some((each) => isBadPrefix(each, trace.states));
  return isExcused ? undefined : { ...outcome, trace };
}
