// Finds why a solution of the flow equations is no run. The cuts generalise the siphons and traps of Petri nets
// (Esparza, Ledesma-Garza, Majumdar, Meyer and Niksic, CAV 2014) from empty places to any linear guard.

import { obviousFrom } from '../../analysis/proofs/invariants.ts';
import { distinct } from '../../analysis/proofs/predicates.ts';
import { countOf, nameAt } from '../../kernel/proof/flow.ts';
import { changeOf, GHOST, isCounted, type Net, type Rule } from '../../kernel/proof/net.ts';
import type { Cut } from '../../kernel/proof/steps.ts';
import {
  all,
  and,
  type Comparison,
  type Condition,
  comparison,
  conditionKey,
  conditionSize,
  conjuncts,
  isComparison,
  mapComparisons,
  some,
  TRUE,
} from '../../logic/condition.ts';
import { evaluateTerm } from '../../logic/evaluate.ts';
import { addConstant, negate, type Term, type Valuation } from '../../logic/term.ts';
import { mentions } from '../../logic/variables.ts';

type End = Cut['end'];

/** What is known of the counters before a rule, or after it. */
interface Side {
  readonly needs: readonly Condition[];
  readonly follows: (condition: Condition) => boolean;
}

function sideOf(net: Net, { edges, place, effect }: Rule, end: End): Side {
  const shift = ({ kind, term }: Comparison): Condition =>
    isCounted(term, net) ? comparison(kind, addConstant(term, end === 'last' ? -changeOf(term, effect) : 0n)) : TRUE;
  const guards = edges.map(({ guard }) => mapComparisons(and(guard, place), shift));
  const tests = guards.map(obviousFrom);
  const follows = (condition: Condition): boolean => tests.every((test) => test(condition));
  const parts = distinct(guards.flatMap(conjuncts)).flatMap((part) =>
    part.kind === '==' ? [comparison('>=', part.term), comparison('>=', negate(part.term))] : [part],
  );
  return {
    needs: distinct(parts)
      .filter(follows)
      .sort((a, b) => conditionSize(a) - conditionSize(b)),
    follows,
  };
}

/** The states that some of the solution's steps lead to from one end, judged comparison by comparison. */
class Frontier {
  readonly admitted: Rule[] = [];
  private readonly values: Valuation;
  private readonly sign: bigint;

  constructor(
    private readonly net: Net,
    private readonly solution: Valuation,
    end: End,
  ) {
    this.values = new Map([...net.counters].map((name) => [name, solution.get(nameAt(end, name)) ?? 0n]));
    this.sign = end === 'first' ? 1n : -1n;
  }

  private gain(term: Term, rule: Rule): bigint {
    const change = this.sign * changeOf(term, rule.effect);
    return change > 0n ? change * evaluateTerm(countOf(this.net, rule), this.solution) : 0n;
  }

  private highest(term: Term, rules: readonly Rule[]): bigint {
    return rules.reduce((total, rule) => total + this.gain(term, rule), evaluateTerm(term, this.values));
  }

  mayHold(condition: Condition, rules: readonly Rule[] = this.admitted): boolean {
    if (!isComparison(condition)) {
      const test = (part: Condition): boolean => this.mayHold(part, rules);
      return condition.kind === 'and' ? condition.parts.every(test) : condition.parts.some(test);
    }
    const { kind, term }: Comparison = condition;
    if (kind === '>=') return this.highest(term, rules) >= 0n;
    const [up, down] = [this.highest(term, rules), this.highest(negate(term), rules)];
    return kind === '==' ? up >= 0n && down >= 0n : up > 0n || down > 0n;
  }
}

export class Cutter {
  private readonly sides: Readonly<Record<End, Map<Rule, Side>>>;
  private readonly made = new Set<string>();

  /** `known` are facts that hold in every state, and so tell nothing of a rule. */
  constructor(
    private readonly net: Net,
    private readonly known: (condition: Condition) => boolean,
  ) {
    const sides = (end: End): Map<Rule, Side> => new Map(net.rules.map((rule) => [rule, sideOf(net, rule, end)]));
    this.sides = { first: sides('first'), last: sides('last') };
  }

  usedBy(solution: Valuation): Rule[] {
    return this.net.rules.filter((rule) => evaluateTerm(countOf(this.net, rule), solution) > 0n);
  }

  /** The cut of all rules that ensure one of the cases, unless it was made before. */
  private cut(end: End, cases: readonly Condition[]): Cut[] {
    const condition = some(cases);
    const key = `${end} ${conditionKey(condition)}`;
    if (this.made.has(key)) return [];
    this.made.add(key);
    const rules = this.net.rules.flatMap((rule, i) => (cases.some(this.sides[end].get(rule)!.follows) ? i : []));
    return [{ end, condition, rules }];
  }

  /** For rules that wait for each other, or for nothing that the solution does. */
  private deadlocks(solution: Valuation, end: End): Cut[] {
    const [frontier, sides] = [new Frontier(this.net, solution, end), this.sides[end]];
    const blocker = (rule: Rule): Condition | undefined =>
      sides.get(rule)!.needs.find((need) => !frontier.mayHold(need));
    const stuck = new Set(this.usedBy(solution));
    for (let size = -1; size !== stuck.size; ) {
      size = stuck.size;
      for (const rule of stuck) if (blocker(rule) === undefined && stuck.delete(rule)) frontier.admitted.push(rule);
    }
    const reasons = [...stuck].map((seed) => {
      const cases = [blocker(seed)!];
      const outside = [...frontier.admitted];
      for (let open = [...stuck]; ; ) {
        open = open.filter((rule) => !cases.some(sides.get(rule)!.follows));
        if (!frontier.mayHold(some(cases), [...outside, ...open])) return cases.sort(byKey);
        const helper = open.find((_, i) => frontier.mayHold(some(cases), [...outside, ...open.slice(0, i + 1)]))!;
        cases.push(blocker(helper)!);
      }
    });
    // The longer reasons mostly name what the shortest ones hold up.
    const fewest = Math.min(...reasons.map(({ length }) => length));
    return reasons.filter(({ length }) => length === fewest).flatMap((cases) => this.cut(end, cases));
  }

  /** A cut for each comparison that no rule makes false, which most proofs need. */
  thresholds(): Cut[] {
    const rises = (need: Condition): boolean =>
      need.kind === '>=' &&
      !this.known(need) &&
      this.net.rules.every(({ effect }) => changeOf(need.term, effect) >= 0n);
    const needs = [...this.sides.first.values()].flatMap((side) => side.needs.filter(rises));
    return needs.flatMap((need) => this.cut('first', [need]));
  }

  /** Cuts that the solution violates. */
  violated(solution: Valuation): Cut[] {
    return [...this.deadlocks(solution, 'first'), ...this.deadlocks(solution, 'last')];
  }

  /** Cuts that ask for all comparisons of a guard in one state. The solution may meet them. */
  joint(solution: Valuation): Cut[] {
    return this.usedBy(solution).flatMap((rule) =>
      (['first', 'last'] as const).flatMap((end) => {
        const isTelling = (need: Condition): boolean =>
          isComparison(need) && !this.known(need) && !mentions(need, (x) => x.startsWith(GHOST));
        const needs = this.sides[end].get(rule)!.needs.filter(isTelling);
        return needs.length > 1 ? this.cut(end, [all(needs)]) : [];
      }),
    );
  }
}

function byKey(a: Condition, b: Condition): number {
  return conditionKey(a) < conditionKey(b) ? -1 : 1;
}
