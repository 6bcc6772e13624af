import { quote } from '../../../syntax/suggest.ts';

/** What evaluating an expression can do, as far as its order among its neighbours matters. */
export interface Effects {
  readonly reads: Set<string>;
  readonly writes: Set<string>;
  /** The writes that are not inside a called function. */
  readonly assigns: Set<string>;
  /** It can pass a label, end the run or discard it. */
  marks: boolean;
  /** It can go to `error`. */
  fails: boolean;
  /** It asserts or divides. Without that, a failure is one of the checks that nearly every operation has. */
  checks: boolean;
  /** It may never finish. */
  loops: boolean;
  /** It uses what a handler shares, or the mask. */
  races: boolean;
}

export function noEffects(): Effects {
  return {
    reads: new Set(),
    writes: new Set(),
    assigns: new Set(),
    marks: false,
    fails: false,
    checks: false,
    loops: false,
    races: false,
  };
}

export function addEffects(into: Effects, effects: Effects): void {
  for (const kind of ['reads', 'writes', 'assigns'] as const) for (const name of effects[kind]) into[kind].add(name);
  for (const kind of ['marks', 'fails', 'checks', 'loops', 'races'] as const) into[kind] ||= effects[kind];
}

/** C puts the expression's own assignments in no order at all, so only what its calls do is seen to happen in one. */
function isVisible({ writes, assigns, marks }: Effects): boolean {
  return marks || [...writes].some((name) => !assigns.has(name));
}

function conflict(a: Effects, b: Effects): string | undefined {
  const shared = [...a.writes].find((name) => b.reads.has(name) || b.writes.has(name));
  if (shared !== undefined) return `one operand changes ${quote(shared)} and another uses it`;
  if (isVisible(a) && isVisible(b)) return 'two operands have side effects';
  if (isVisible(a) && ((b.fails && b.checks) || b.loops))
    return 'one operand has a side effect and another may not finish';
  return a.fails && a.checks && b.loops ? 'one operand may fail and another may not finish' : undefined;
}

/** Why the order of two evaluations could matter to a property, if it could. */
export function orderMatters(a: Effects, b: Effects): string | undefined {
  return conflict(a, b) ?? conflict(b, a);
}
