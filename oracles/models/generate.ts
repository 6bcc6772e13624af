import type { Random } from '../random.ts';
import {
  compare,
  type Expression,
  type Infix,
  infix,
  type Ltl,
  locationsOf,
  type Prefix,
  type Process,
  type Program,
  prefix,
  type Question,
  type Rule,
  TRUE,
} from './program.ts';

const COMPARATORS = ['<', '<=', '>', '>=', '==', '!='] as const;
const NAMES = ['x', 'y', 'z'];

export interface Operators {
  prefixes: readonly Prefix[];
  infixes: readonly Infix[];
}

/** What SPIN reads: no past, and no `X`, which Debian's build leaves out. */
export const STUTTERING: Operators = { prefixes: ['!', 'F', 'G'], infixes: ['&&', '||', '->', '<->', 'U', 'R', 'W'] };

const EVERY_OPERATOR: Operators = {
  prefixes: [...STUTTERING.prefixes, 'F', 'G', 'X', 'X', 'previous', 'once', 'historically'],
  infixes: [...STUTTERING.infixes, 'since'],
};

const apply = (left: Expression, op: '+' | '-' | '*' | '/' | '%', right: Expression): Expression => ({
  op,
  left,
  right,
});

function expression(random: Random, names: readonly string[], depth: number): Expression {
  const name = (): Expression => random.pick(names);
  if (depth === 0) return random.percent(70) ? name() : random.big(-2, 3);
  const part = (): Expression => expression(random, names, random.integer(0, depth - 1));
  return random.oneOf(
    () => apply(name(), random.pick(['+', '-']), random.big(1, 2)),
    () => apply(part(), '+', part()),
    () => apply(name(), '-', part()),
    () => apply(random.pick([-2n, -1n, 2n, 3n]), '*', part()),
    () => apply(name(), '*', part()),
    () => apply(part(), random.pick(['/', '%']), random.percent(70) ? random.pick([2n, 3n, -2n]) : name()),
  );
}

function comparison(random: Random, names: readonly string[]): Ltl {
  const left = random.percent(75) ? random.pick(names) : expression(random, names, 1);
  return compare(left, random.pick(COMPARATORS), random.percent(75) ? random.big(-1, 2) : random.pick(names));
}

function condition(random: Random, atom: () => Ltl): Ltl {
  return random.percent(70) ? atom() : infix(atom(), random.pick(['&&', '&&', '||']), atom());
}

function location(random: Random, processes: readonly Process[]): Ltl {
  const process = random.pick(processes);
  return { op: 'at', process: process.name, location: random.pick(locationsOf(process)) };
}

function stateFormula(random: Random, { variables, processes }: Program): Ltl {
  const name = (): string => random.pick(variables).name;
  const term = (): Expression =>
    random.percent(75)
      ? name()
      : random.pick([apply(name(), '-', name()), apply(name(), '%', 2n), apply(name(), '*', name())]);
  const atom = (): Ltl => {
    if (random.percent(12)) return { op: 'terminated' };
    return random.percent(35)
      ? location(random, processes)
      : compare(term(), random.pick(COMPARATORS), random.big(-1, 2));
  };
  return random.percent(85) ? atom() : infix(prefix('!', atom()), random.pick(['&&', '||']), atom());
}

function formula(random: Random, program: Program, operators: Operators, depth: number): Ltl {
  if (depth === 0) return stateFormula(random, program);
  const part = (): Ltl => formula(random, program, operators, random.integer(Math.max(0, depth - 2), depth - 1));
  return random.percent(55)
    ? prefix(random.pick(operators.prefixes), part())
    : infix(part(), random.pick(operators.infixes), part());
}

/** Half of the properties have the shapes that people write, and the rest are arbitrary. */
export function questionOn(random: Random, program: Program, operators = EVERY_OPERATOR): Question {
  const p = (): Ltl => stateFormula(random, program);
  const [F, G] = [(a: Ltl): Ltl => prefix('F', a), (a: Ltl): Ltl => prefix('G', a)];
  const usual = (): Ltl =>
    random.oneOf(
      () => F({ op: 'terminated' }),
      () => F(p()),
      () => G(p()),
      () => G(F(p())),
      () => F(G(p())),
      () => G(infix(p(), '->', F(p()))),
      () => G(infix(p(), '->', formula(random, program, operators, 1))),
    );
  const property = random.percent(50) ? usual() : formula(random, program, operators, random.integer(1, 3));
  const assumptions = random.percent(25) ? random.list(1, 2, () => (random.percent(60) ? G(F(p())) : usual())) : [];
  return { program, assumptions, property };
}

/** A path through the locations, so that they are all reachable in the graph, and then edges anywhere. */
function arcs(random: Random, locations: number, extra: number): { from: string; to: string }[] {
  const anywhere = (): string => `l${random.integer(0, locations - 1)}`;
  const path = Array.from({ length: locations - 1 }, (_, i) => ({ from: `l${i}`, to: `l${i + 1}` }));
  const back = { from: random.percent(75) ? `l${locations - 1}` : anywhere(), to: anywhere() };
  return [...path, back, ...random.list(0, extra, () => ({ from: anywhere(), to: anywhere() }))];
}

type Step = Omit<Rule, 'from' | 'to'>;

function processesOf(random: Random, fairness: readonly Process['fairness'][], step: () => Step): Process[] {
  const rules = (locations: number, extra: number): Rule[] =>
    arcs(random, locations, extra).map((arc) => ({ ...arc, ...step() }));
  if (fairness.length === 0) return [{ name: '', fairness: '', start: 'l0', rules: rules(random.integer(1, 4), 2) }];
  const processes = fairness.map((own, i) => ({
    name: `p${i}`,
    fairness: own,
    start: 'l0',
    rules: rules(random.integer(1, 5 - fairness.length), 1),
  }));
  for (const rule of processes.flatMap((process) => process.rules)) {
    if (random.percent(15)) rule.guard = infix(rule.guard, '&&', prefix('!', location(random, processes)));
  }
  return processes;
}

/** Every value stays within -2..2. `fairness` has an entry for each process, and none for a model without. */
export function finiteProgram(random: Random, fairness: readonly Process['fairness'][]): Program {
  const names = NAMES.slice(0, random.integer(1, 2));
  const step = (): Step => {
    const choice = random.percent(20) ? { name: 'd', low: random.big(-1, 0), high: random.big(1, 2) } : undefined;
    const scope = choice ? [...names, 'd'] : names;
    const value = (): Expression =>
      random.percent(50) ? random.pick([...scope, 0n, 1n, 2n]) : apply(expression(random, scope, 1), '%', 3n);
    return {
      choice,
      guard: random.percent(40) ? TRUE : condition(random, () => comparison(random, scope)),
      updates: names.filter(() => random.percent(50)).map((name) => [name, value()]),
    };
  };
  const variables = names.map((name) => {
    const low = random.big(-1, 1);
    return { name, low, high: random.percent(30) ? low + 1n : low };
  });
  return { variables, processes: processesOf(random, fairness, step) };
}

/** Processes that test and set flags. They keep disabling each other, which is where fairness counts. */
export function flagProgram(random: Random, fairness: readonly Process['fairness'][]): Program {
  const names = NAMES.slice(0, random.integer(1, 2));
  const step = (): Step => {
    const flag = random.pick(names);
    return {
      guard: random.percent(50) ? TRUE : compare(random.pick(names), '==', random.big(0, 1)),
      updates: random.percent(30) ? [] : [[flag, random.pick([0n, 1n, apply(1n, '-', flag), apply(1n, '-', flag)])]],
    };
  };
  const variables = names.map((name) => ({ name, low: 0n, high: 0n }));
  return { variables, processes: processesOf(random, fairness, step) };
}

function unboundedUpdates(random: Random, names: readonly string[], scope: readonly string[]): Rule['updates'] {
  const value = (name: string): Expression =>
    random.percent(55)
      ? apply(name, random.pick(['+', '-']), random.pick([1n, 1n, 2n, ...scope]))
      : expression(random, scope, random.integer(0, 2));
  return names.filter(() => random.percent(55)).map((name) => [name, value(name)]);
}

/** With unbounded values and choices, division, products, and edges into the start location. */
export function infiniteProgram(random: Random, fairness: readonly Process['fairness'][]): Program {
  const names = NAMES.slice(0, random.integer(1, 3));
  const step = (): Step => {
    const bound = (): Expression | undefined => (random.percent(55) ? expression(random, names, 0) : undefined);
    const choice = random.percent(25) ? { name: 'd', low: bound(), high: bound() } : undefined;
    const scope = choice ? [...names, 'd', 'd'] : names;
    const guard = random.percent(20) ? TRUE : condition(random, () => comparison(random, scope));
    return { choice, guard, updates: unboundedUpdates(random, names, scope) };
  };
  const variables = names.map((name) => {
    const value = random.big(-2, 4);
    return { name, ...random.pick([{}, { low: value }, { high: value }, { low: value, high: value }]) };
  });
  return { variables, processes: processesOf(random, fairness, step) };
}

/** It has exactly one run, so of a formula and its negation exactly one holds. */
export function deterministicProgram(random: Random): Program {
  const names = NAMES.slice(0, random.integer(1, 3));
  const locations = random.list(1, 3, (i) => `l${i}`);
  const rules = locations.flatMap((from) => {
    const test = condition(random, () => comparison(random, names));
    const guards = random.pick([[test], [test, prefix('!', test)], [test, prefix('!', test)], [TRUE]]);
    const to = (): string => random.pick(locations);
    return guards.map((guard) => ({ from, to: to(), guard, updates: unboundedUpdates(random, names, names) }));
  });
  const variables = names.map((name) => {
    const value = random.big(-3, 9);
    return { name, low: value, high: value };
  });
  return { variables, processes: [{ name: '', fairness: '', start: 'l0', rules }] };
}
