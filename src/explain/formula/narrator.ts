import { isStateFormula } from '../../ltl/atoms.ts';
import type { Formula } from '../../ltl/formula.ts';
import { printFormula } from '../../ltl/print.ts';
import { isWrittenAtom, writtenOperands } from '../../ltl/written.ts';
import type { Timeline } from './timeline.ts';

export interface Explanation {
  readonly explanation: string;
  /** The index in `states` from which the property demands something that never comes. */
  readonly obligation?: number;
  /** What goes wrong from there, in a few words. */
  readonly unmet?: string;
  /** The part of the property that the run fails to bring about. */
  readonly awaited?: Formula;
}

export interface Reason extends Omit<Explanation, 'explanation'> {
  readonly clauses: readonly string[];
  /** The state formula that the last clause speaks of, and its index in `states`. */
  readonly culprit?: { readonly formula: Formula; readonly index: number };
  /** It only restates the truth value of a temporal formula. */
  readonly bare?: boolean;
}

const MAX_CLAUSES = 3;
const MAX_QUOTE = 160;

function quote(formula: Formula): string {
  const text = printFormula(formula);
  return `"${text.length > MAX_QUOTE ? `${text.slice(0, MAX_QUOTE)}…` : text}"`;
}

const verb = (value: boolean): string => (value ? 'holds' : 'is false');

/** Follows a truth value down the formula, to the steps that account for it. */
export class Narrator {
  private readonly timeline: Timeline;
  /** The true position of each shown state. */
  private readonly numbers: readonly bigint[];
  /** On an apparent timeline, it says only what can be read off the shown states, or nothing. */
  private readonly apparent: boolean;

  /** How the run ends, if it does, as a clause. */
  private readonly end?: string;

  constructor(timeline: Timeline, numbers: readonly bigint[], apparent: boolean, end?: string) {
    this.end = end;
    this.timeline = timeline;
    this.numbers = numbers;
    this.apparent = apparent;
  }

  /** Why `formula` has `value` at a shown position, which the caller knows it has. */
  why(formula: Formula, position: number, value: boolean): Reason | undefined {
    if (isStateFormula(formula)) return this.inState(formula, position, value);
    const reason = this.inDetail(formula, position, value);
    if (reason !== undefined && reason.clauses.length <= MAX_CLAUSES) return reason;
    return this.apparent ? undefined : { ...this.plainly(formula, position, value), bare: true };
  }

  private plainly(formula: Formula, position: number, value: boolean): Reason {
    return { clauses: [`${quote(formula)} ${verb(value)} at ${this.step(position)}`] };
  }

  /** Goes down to the one conjunct or disjunct that decides, but not into what the author has named. */
  private inState(formula: Formula, position: number, value: boolean): Reason {
    const isDivisible = formula.kind === 'not' || (formula.kind === 'or' ? value : !value && formula.kind !== 'iff');
    const narrower = isDivisible && !isWrittenAtom(formula) ? this.inDetail(formula, position, value) : undefined;
    if (narrower !== undefined) return narrower;
    const shown = this.timeline.shown(position)!;
    const isEnd = formula.kind === 'terminated' && value && this.end !== undefined;
    return {
      ...(isEnd ? { clauses: [this.end] } : this.plainly(formula, position, value)),
      culprit: { formula, index: shown.index },
    };
  }

  private inDetail(formula: Formula, position: number, value: boolean): Reason | undefined {
    switch (formula.kind) {
      case 'not':
        return this.why(formula.operand, position, !value);
      case 'and':
        return this.junction(formula, position, () => value, value);
      case 'or':
        return this.junction(formula, position, () => value, !value);
      case 'implies':
        return this.junction(formula, position, (i) => (i === 0 ? !value : value), !value);
      case 'iff': {
        const left = this.timeline.truth(formula.left, position);
        return left === undefined
          ? undefined
          : this.junction(formula, position, (i) => (i === 0 ? left : left === value), true);
      }
      case 'eventually':
      case 'always':
        return value === (formula.kind === 'eventually')
          ? this.somewhere(formula.operand, position, value)
          : this.everywhere(formula.operand, position, value);
      case 'next':
        if (this.apparent || this.timeline.shown(position + 1) === undefined) return undefined;
        return this.why(formula.operand, position + 1, value);
      case 'until':
      case 'weak-until':
        return value ? undefined : this.brokenOff(formula.left, formula.right, position);
      case 'release':
        return value || this.apparent ? undefined : this.somewhere(formula.right, position, false);
      case 'once':
        if (value || this.apparent) return undefined;
        return { clauses: [`${quote(formula.operand)} has not held up to and including ${this.step(position)}`] };
      default:
        return undefined;
    }
  }

  /** Either `all` operands have the given values, or at least one has. */
  private junction(
    formula: Formula,
    position: number,
    valueAt: (i: number) => boolean,
    all: boolean,
  ): Reason | undefined {
    const operands = writtenOperands(formula).map((operand, i) => ({ operand, value: valueAt(i) }));
    if (all) {
      const reasons = operands.map(({ operand, value }) => this.why(operand, position, value));
      if (!reasons.every((reason) => reason !== undefined)) return undefined;
      const { obligation, unmet } = reasons.find((reason) => reason.obligation !== undefined) ?? {};
      return {
        clauses: reasons.flatMap(({ clauses }) => clauses),
        obligation,
        unmet,
        awaited: reasons.at(-1)!.awaited,
        culprit: reasons.at(-1)!.culprit,
      };
    }
    const open = operands.filter(({ operand, value }) => this.timeline.truth(operand, position) !== !value);
    const known = open.find(
      ({ operand, value }) => open.length === 1 || this.timeline.truth(operand, position) === value,
    );
    return known && this.why(known.operand, position, known.value);
  }

  private somewhere(formula: Formula, from: number, value: boolean): Reason | undefined {
    const { timeline } = this;
    const position = timeline.ahead(from).find((at) => timeline.shown(at) && timeline.truth(formula, at) === value);
    if (position === undefined) return undefined;
    const { index, round } = timeline.shown(position)!;
    if (this.apparent && round > 1) return undefined;
    const reason = this.why(formula, position, value);
    if (reason === undefined || isStateFormula(formula)) return reason;
    return {
      ...reason,
      bare: undefined,
      obligation: index,
      unmet: reason.obligation === index ? reason.unmet : undefined,
    };
  }

  private everywhere(formula: Formula, from: number, value: boolean): Reason | undefined {
    const obligation = this.timeline.shown(from)!.index;
    const say = (clause: string, unmet?: string): Reason => ({
      clauses: [clause],
      obligation,
      unmet,
      awaited: formula,
    });
    const onwards = from === 0 ? '' : ` from ${this.step(from)} on`;
    if (this.apparent) {
      if (!isStateFormula(formula)) return undefined;
      return say(`${quote(formula)} holds in ${value ? 'all' : 'none'} of the states shown${onwards}`);
    }
    if (formula.kind === (value ? 'eventually' : 'always')) {
      return say(
        `${quote(formula.operand)} ${verb(value)} ${this.end === undefined ? 'again and again' : 'in the last state'}`,
      );
    }
    return say(
      `${quote(formula)} ${value ? 'always' : 'never'} holds${onwards}`,
      `${value ? 'always' : 'never'} ${quote(formula)}`,
    );
  }

  /** Why `hold U goal` or `hold W goal` is false. */
  private brokenOff(hold: Formula, goal: Formula, from: number): Reason | undefined {
    const { timeline } = this;
    for (const position of timeline.ahead(from)) {
      if (timeline.truth(goal, position) !== false) return undefined;
      if (this.apparent || !timeline.shown(position) || timeline.truth(hold, position) !== false) continue;
      const [subject, value] = hold.kind === 'not' && !isWrittenAtom(hold) ? [hold.operand, true] : [hold, false];
      const clause = `${quote(subject)} ${verb(value)} at ${this.step(position)} while ${quote(goal)} is still awaited`;
      return {
        clauses: [from === 0 ? clause : `${clause} from ${this.step(from)}`],
        obligation: timeline.shown(from)!.index,
        unmet: `${quote(goal)} is awaited`,
      };
    }
    return this.everywhere(goal, from, false);
  }

  private step(position: number): string {
    const { index, round } = this.timeline.shown(position)!;
    return `step ${this.numbers[index]}${round > 1 ? ` in round ${round} of the loop` : ''}`;
  }
}
