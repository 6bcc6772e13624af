// Small random SMV models, as trees and as text. Nothing here uses the reader.

import type { Random } from '../random.ts';

export type Datum = boolean | number | string;
/** An operator and its operands. The leaves are `['value', datum]` and `['name', name]`. */
// biome-ignore lint/suspicious/noExplicitAny: each operator has operands of its own kinds
export type Tree = [string, ...any[]];
type Kind = 'boolean' | 'integer' | 'enum';

export interface Variable {
  name: string;
  role: 'VAR' | 'IVAR' | 'FROZENVAR';
  kind: Kind;
  values: Datum[];
}

/** `owner` is 0 for main, and else the instance that states it. */
export interface Item {
  section: 'init' | 'next' | 'always' | 'INIT' | 'TRANS' | 'INVAR' | 'FAIRNESS' | 'COMPASSION';
  owner: number;
  target?: Variable;
  trees: Tree[];
}

export interface System {
  variables: Variable[];
  defines: [string, Tree][];
  /** For main and each instance. */
  isProcess: boolean[];
  items: Item[];
  specs: ['LTLSPEC' | 'SPEC' | 'INVARSPEC', Tree][];
}

/** What an expression may read. */
interface Reach {
  now: Variable[];
  next?: Variable[];
  running?: number[];
  defines?: string[];
}

const value = (datum: Datum): Tree => ['value', datum];

function expression(random: Random, kind: Kind, reach: Reach, depth: number): Tree {
  const sub = (of: Kind) => expression(random, of, reach, depth - 1);
  const some = (of: Kind) => set(random, () => sub(of), of === 'integer');
  if (depth <= 0 || random.percent(15)) {
    const own = (variables: Variable[] = []) => variables.filter((each) => each.kind === kind);
    const leaves: Tree[] = [
      ...own(reach.now).map(({ name }): Tree => ['name', name]),
      ...own(reach.next).map(({ name }): Tree => ['next', ['name', name]]),
      ...(kind === 'boolean' ? (reach.running ?? []).map((process): Tree => ['running', process]) : []),
      ...(kind === 'boolean' ? (reach.defines ?? []).map((name): Tree => ['name', name]) : []),
    ];
    if (leaves.length > 0 && random.percent(kind === 'boolean' ? 95 : 65)) return random.pick(leaves);
    return value(
      kind === 'boolean'
        ? random.percent(50)
        : kind === 'integer'
          ? random.integer(-2, 3)
          : random.pick(['a', 'b-1', 'c']),
    );
  }
  if (kind === 'enum' || random.percent(12))
    return branches(
      random,
      () => sub('boolean'),
      () => sub(kind),
    );
  if (kind === 'integer') {
    return random.oneOf<Tree>(
      () => [random.pick(['+', '-', '+', '-', '*', 'min', 'max']), sub(kind), sub(kind)],
      () => [random.pick(['/', 'mod']), sub(kind), random.percent(90) ? value(random.pick([2, 3, -2])) : sub(kind)],
      () => [random.pick(['negate', 'abs']), sub(kind)],
      () => ['count', sub('boolean'), sub('boolean')],
    );
  }
  const hasArray = reach.now.some(({ name }) => name === 'r[1]') && reach.now.some(({ name }) => name === 'r[0]');
  return random.oneOf<Tree>(
    () => [random.pick(['&', '|', '->', '<->', 'xor', 'xnor', '=']), sub(kind), sub(kind)],
    () => [random.pick(['&', '|', '->']), sub(kind), sub(kind)],
    () => (hasArray ? ['index', random.percent(85) ? ['toint', sub(kind)] : sub('integer')] : ['!', sub(kind)]),
    () => [random.pick(['=', '!=', '<', '<=', '>', '>=']), sub('integer'), sub('integer')],
    () => [random.pick(['=', '!=']), sub('enum'), sub('enum')],
    () =>
      random.oneOf<Tree>(
        () => ['in', sub('integer'), some('integer')],
        () => ['in', some('enum'), some('enum')],
      ),
  );
}

function branches(random: Random, test: () => Tree, result: () => Tree): Tree {
  if (random.percent(40)) return ['?', test(), result(), result()];
  return [
    'case',
    ...random.list(1, 2, () => [test(), result()]).flat(),
    random.percent(96) ? value(true) : test(),
    result(),
  ];
}

function set(random: Random, element: () => Tree, withRange: boolean): Tree {
  return random.oneOf<Tree>(
    element,
    () => ['set', ...random.list(1, 3, element)],
    () => ['union', element(), withRange ? ['..', value(0), value(1)] : element()],
  );
}

/** Mostly within the variable's type. */
function assignable(random: Random, { kind, values }: Variable, reach: Reach, depth = 1): Tree {
  const element = (): Tree => {
    const [free, safe] = [expression(random, kind, reach, 1), value(random.pick(values))];
    if (kind === 'boolean' || random.percent(3)) return free;
    return random.percent(40) ? safe : ['?', ['in', free, ['set', ...values.map(value)]], free, safe];
  };
  if (depth === 0 || random.percent(40)) return set(random, element, kind === 'integer' && values.includes(1));
  const nested = branches(
    random,
    () => expression(random, 'boolean', reach, 1),
    () => assignable(random, { kind, values } as Variable, reach, 0),
  );
  return random.percent(15) ? ['union', nested, element()] : nested;
}

/** Implications and disjunctions of equations, which the reader solves and splits. */
function relation(random: Random, state: Variable[], reach: Reach): Tree {
  const plain = { ...reach, next: [] };
  const equation = (target: Variable): Tree => [
    '=',
    ['next', ['name', target.name]],
    expression(random, target.kind, random.percent(25) ? reach : plain, 1),
  ];
  const effect = (): Tree =>
    random
      .shuffle(state)
      .slice(0, random.integer(1, 3))
      .map(equation)
      .reduce((a, b): Tree => ['&', a, b]);
  const test = () => expression(random, 'boolean', plain, 1);
  const [counter, target, premise] = [random.pick(state), random.pick(state), test()];
  const at = (datum: Datum): Tree => ['=', ['name', counter.name], value(datum)];
  return random.oneOf<Tree>(
    () => expression(random, 'boolean', reach, 2),
    () => equation(target),
    () => ['&', ['->', premise, equation(target)], ['|', random.percent(70) ? premise : test(), equation(target)]],
    () => ['|', ['&', test(), effect()], ['&', test(), effect()]],
    () =>
      counter.values
        .map((datum): Tree => ['->', random.percent(70) ? at(datum) : ['&', at(datum), test()], effect()])
        .reduce((a, b): Tree => ['&', a, b]),
  );
}

function temporal(random: Random, atom: () => Tree, prefixes: string[], infixes: string[], size: number): Tree {
  if (size === 0) return atom();
  const sub = (each: number) => temporal(random, atom, prefixes, infixes, each);
  if (random.percent(60)) return [random.pick(prefixes), sub(size - 1)];
  const left = random.integer(0, size - 1);
  return [random.pick(infixes), sub(left), sub(size - 1 - left)];
}

export function randomSystem(random: Random): System {
  const role = () => (random.percent(8) ? 'FROZENVAR' : 'VAR');
  const flags = random.percent(20) ? ['r[0]', 'r[1]'] : ['p'];
  const state: Variable[] = random.shuffle<Variable>([
    ...flags.map((name): Variable => ({ name, role: 'VAR', kind: 'boolean', values: [false, true] })),
    {
      name: 'n-1',
      role: role(),
      kind: 'integer',
      values: random.pick([
        [0, 1],
        [-1, 0, 1],
        [0, 1, 2],
        [0, 2, 3],
      ]) as Datum[],
    },
    {
      name: 'e',
      role: role(),
      kind: 'enum',
      values: random.pick([
        ['a', 'c'],
        ['c', 'b-1'],
        ['a', 'b-1', 'c'],
        [1, 'a'],
      ]) as Datum[],
    },
  ]);
  const inputs: Variable[] = random.percent(30)
    ? [{ name: 'i', role: 'IVAR', kind: 'boolean', values: [false, true] }]
    : [];
  const isProcess = [true, ...random.list(0, 2, () => random.percent(60))];
  const processes = [...isProcess.keys()].filter((i) => isProcess[i]);
  const running = processes.length > 1 && random.percent(40) ? processes : [];
  const defines: System['defines'] = [['d', expression(random, 'boolean', { now: state }, 2)]];
  const now: Reach = { now: state, defines: ['d'] };
  const step: Reach = { ...now, now: [...state, ...inputs], running };
  const items: Item[] = [];
  const add = (
    section: Item['section'],
    trees: Tree[],
    target?: Variable,
    owner = random.integer(0, isProcess.length - 1),
  ) => items.push({ section, trees, target, owner });
  const assigning = random.pick([0, 50, 90, 100]);
  for (const [i, target] of state.entries()) {
    const earlier = state.slice(0, i);
    if (target.role === 'VAR' && random.percent(8)) {
      add('always', [assignable(random, target, { now: earlier })], target);
      continue;
    }
    if (random.percent(70)) add('init', [assignable(random, target, { now: earlier }, 0)], target);
    for (const process of target.role === 'VAR' ? processes : []) {
      const owner = random.pick([...isProcess.keys()].filter((each) => (isProcess[each] ? each : 0) === process));
      const reach = { ...step, running: [], next: random.percent(30) ? earlier : [] };
      if (random.percent(assigning / processes.length ** 0.5))
        add('next', [assignable(random, target, reach)], target, owner);
    }
  }
  const condition = (reach: Reach) => expression(random, 'boolean', reach, 1);
  for (let i = assigning > 50 ? random.integer(-2, 1) : random.integer(1, 2); i > 0; i--) {
    add('TRANS', [relation(random, state, { ...step, next: state })]);
  }
  if (random.percent(15)) add('INIT', [condition(now)]);
  if (random.percent(15)) add('INVAR', [condition(now)]);
  if (random.percent(25)) add('FAIRNESS', [condition(step)]);
  for (const process of processes.slice(1))
    if (random.percent(60)) add('FAIRNESS', [['running', process]], undefined, process);
  const hasCompassion = random.percent(5);
  if (hasCompassion) add('COMPASSION', [condition(now), condition(now)]);
  const ofStep = () => condition({ ...step, next: random.percent(20) ? state : [] });
  const ltl = () =>
    temporal(
      random,
      ofStep,
      [...'XFGFGYZHO!'],
      [...'UVST&|', '->', '<->', 'xor'],
      hasCompassion ? 1 : random.integer(1, 3),
    );
  const ctl = () =>
    temporal(
      random,
      () => condition(now),
      ['AG', 'AF', 'AX', 'AG', 'AF', 'EF', 'EG', '!'],
      ['AU', 'EU', '&', '|', '->'],
      random.integer(1, 4),
    );
  const specs: System['specs'] = [
    ['INVARSPEC', ['|', ofStep(), condition(now)]],
    ['LTLSPEC', ltl()],
    ['LTLSPEC', ltl()],
  ];
  if (!hasCompassion) specs.push(['SPEC', ctl()], ['SPEC', ctl()], ['SPEC', ['!', ctl()]]);
  return { variables: [...state, ...inputs], defines, isProcess, items, specs };
}
