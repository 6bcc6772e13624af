// The step that counts how often each edge is taken. docs/internals/soundness.md has the argument.

import {
  all,
  and,
  type Comparison,
  type Condition,
  compare,
  comparison,
  comparisons,
  mapComparisons,
  not,
  or,
  some,
  TRUE,
} from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { updated } from '../../logic/relation.ts';
import { substitute, substituteTerm } from '../../logic/substitute.ts';
import { add, addConstant, ONE, scale, sum, type Term, variable, ZERO } from '../../logic/term.ts';
import { demand } from '../rejection.ts';
import { atOneOf, changeOf, GHOST, isCounted, type Net, netOf, nodeCounter, type Rule } from './net.ts';
import { type Edge, factored, type Obligation, type Problem, type Reduction, START, settle } from './problem.ts';
import type { Cut, Flow } from './steps.ts';

/** How often the path fires the rule. */
export function countOf(net: Net, rule: Rule): Term {
  return variable(`${GHOST}count ${net.rules.indexOf(rule)}`);
}

/** The name of a value at one end of the path. */
export function nameAt(end: Cut['end'], name: string): string {
  return `${GHOST}${end} ${name}`;
}

function valueAt(end: Cut['end'], name: string): Term {
  return variable(nameAt(end, name));
}

function valuesAt(end: Cut['end'], names: Iterable<string>): Map<string, Term> {
  return new Map([...names].map((name) => [name, valueAt(end, name)]));
}

/** The path starts with this edge. */
function startsWith(edge: Edge, { names, nodes }: Net): Condition {
  return all([
    edge.guard,
    ...[...names].map((name) => compare(valueAt('first', name), '==', updated(edge, name))),
    ...nodes.map((node) => compare(valueAt('first', nodeCounter(node)), '==', node === edge.to ? ONE : ZERO)),
  ]);
}

/** What holds of each path from the start to a state in which one of `targets` can be taken. */
export function flowEquations(problem: Problem, net: Net, targets: readonly Edge[]): Condition {
  const balance = (name: string): Condition => {
    const changes = net.rules.map((rule) => scale(countOf(net, rule), rule.effect.get(name) ?? 0n));
    return compare(valueAt('last', name), '==', add(valueAt('first', name), sum(changes)));
  };
  const last = valuesAt('last', [...net.names, ...net.counters]);
  return all([
    some(problem.edges.filter(({ from }) => from === START).map((edge) => startsWith(edge, net))),
    ...net.rules.map((rule) => compare(countOf(net, rule), '>=', ZERO)),
    ...[...net.counters].map(balance),
    ...net.nodes.map((node) => compare(valueAt('last', nodeCounter(node)), '>=', ZERO)),
    substitute(factored(targets.map(({ from, guard }) => and(atOneOf([from]), guard))), last),
  ]);
}

/**
 * If the path fires a rule of the cut, the condition holds in a state that only other rules separate from that end.
 * Those that change its comparisons alike share one unknown, which says how often they fire in between.
 */
export function cutConstraint(net: Net, { rules: members, end, condition }: Cut, index: number): Condition {
  const atoms = comparisons(condition).filter(({ term }) => isCounted(term, net));
  const [ends, sign] = [valuesAt(end, net.counters), end === 'first' ? 1n : -1n];
  const gains = ({ effect }: Rule): bigint[] => atoms.map(({ term }) => sign * changeOf(term, effect));
  const others = net.rules.filter((_, i) => !members.includes(i));
  const total = (rules: readonly Rule[]): Term => sum(rules.map((rule) => countOf(net, rule)));
  const bounds: Condition[] = [];
  const groups = [...groupBy(others, (rule) => gains(rule).join()).values()].map((rules, i) => {
    const { effect } = rules[0]!;
    const onlyMoves = (way: bigint): boolean =>
      gains(rules[0]!).every((gain, j) => gain === 0n || (atoms[j]!.kind === '>=' && gain * way > 0n));
    // What can only hurt may as well be left out, and what can only help be counted in full.
    if (onlyMoves(-1n)) return { effect, between: ZERO };
    if (onlyMoves(1n)) return { effect, between: total(rules) };
    const between = variable(`${GHOST}between ${index} ${i}`);
    bounds.push(compare(between, '>=', ZERO), compare(between, '<=', total(rules)));
    return { effect, between };
  });
  // A condition has no negations, so to drop a comparison is to weaken it.
  const holds = mapComparisons(condition, ({ kind, term }) => {
    if (!isCounted(term, net)) return TRUE;
    const moves = groups.map(({ effect, between }) => scale(between, sign * changeOf(term, effect)));
    return comparison(kind, add(substituteTerm(term, ends), sum(moves)));
  });
  const taken = total(net.rules.filter((_, i) => members.includes(i)));
  return and(...bounds, or(compare(taken, '<=', ZERO), holds));
}

/** Before each rule of a `first` cut, and after each of a `last` one, its condition holds. */
function cutObligation(net: Net, { rules, end, condition }: Cut): Obligation {
  const failures = net.rules
    .filter((_, i) => rules.includes(i))
    .flatMap(({ edges, place, effect }) => {
      const shift = ({ kind, term }: Comparison): Condition =>
        isCounted(term, net)
          ? comparison(kind, addConstant(term, end === 'first' ? 0n : changeOf(term, effect)))
          : TRUE;
      const fails = not(mapComparisons(condition, shift));
      return edges.map(({ guard }) => and(place, guard, fails));
    });
  return { impossible: some(failures), claim: 'the condition of a cut holds at each of its rules' };
}

export function applyFlow(problem: Problem, { edges, cuts }: Flow): Reduction {
  const net = netOf(problem.edges);
  demand(![...net.names].some((name) => name.startsWith(GHOST)), 'the names of the flow equations are unused');
  const targets = problem.edges.filter(({ id, from }) => from !== START && edges.includes(id));
  const impossible = and(flowEquations(problem, net, targets), ...cuts.map((cut, i) => cutConstraint(net, cut, i)));
  return {
    problem: settle(
      problem,
      problem.edges.filter((edge) => !targets.includes(edge)),
    ),
    obligations: [
      ...cuts.map((cut) => cutObligation(net, cut)),
      { impossible, claim: 'the flow equations rule out the edges' },
    ],
  };
}
