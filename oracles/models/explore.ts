import {
  type Bounded,
  divisorsOf,
  type Expression,
  expressionsIn,
  fullGuard,
  type Ltl,
  type Program,
  type Rule,
} from './program.ts';

export interface Configuration {
  /** The location of each process, by its name. `null` once the program has terminated. */
  at: Record<string, string> | null;
  values: Record<string, bigint>;
}

export interface Vertex extends Configuration {
  /** `process` is -1 for the step to the terminal location, and for staying there. */
  steps: { to: number; process: number }[];
  /** For each process, whether it certainly cannot move. */
  blocked: boolean[];
}

/** A part of the state graph. Each of its steps is real, and if it is `complete`, none is missing. */
export interface Graph {
  vertices: Vertex[];
  /** The initial states are the first vertices. */
  initial: number;
  complete: boolean;
}

function value(e: Expression, values: Record<string, bigint>): bigint {
  if (typeof e !== 'object') return typeof e === 'bigint' ? e : values[e]!;
  const [a, b] = [value(e.left, values), value(e.right, values)];
  if (e.op === '/') return a / b;
  if (e.op === '%') return a % b;
  return e.op === '*' ? a * b : e.op === '+' ? a + b : a - b;
}

/** The truth of an atom, or of a Boolean connective given that of its operands. */
export function truthNow(f: Ltl, state: Configuration, operand = (g: Ltl): boolean => truthNow(g, state)): boolean {
  switch (f.op) {
    case 'true':
      return true;
    case 'terminated':
      return state.at === null;
    case 'at':
      return state.at?.[f.process] === f.location;
    case 'compare': {
      const [a, b] = [value(f.left, state.values), value(f.right, state.values)];
      return { '<': a < b, '<=': a <= b, '>': a > b, '>=': a >= b, '==': a === b, '!=': a !== b }[f.comparator];
    }
    case '!':
      return !operand(f.a);
    case '&&':
      return operand(f.a) && operand(f.b);
    case '||':
      return operand(f.a) || operand(f.b);
    case '->':
      return !operand(f.a) || operand(f.b);
    case '<->':
      return operand(f.a) === operand(f.b);
    default:
      throw new Error(`${f.op} is temporal`);
  }
}

const WINDOW = 5n;
const HUGE = 10n ** 30n;

/** The values within the bounds, or a few of them if there are many. */
function candidates({ low, high }: Bounded<Expression>, values: Record<string, bigint>) {
  const [from, to] = [low, high].map((bound) => (bound === undefined ? undefined : value(bound, values)));
  const first = from ?? (to === undefined ? -2n : to - WINDOW + 1n);
  const list = Array.from({ length: Number(WINDOW) }, (_, i) => first + BigInt(i));
  return {
    list: list.filter((n) => to === undefined || n <= to),
    all: from !== undefined && to !== undefined && to - from < WINDOW,
  };
}

/** The values after the rule. `all` says that there are no others, and `blocked` that there are certainly none. */
function fire(rule: Rule, state: Configuration) {
  const { choice } = rule;
  const { list, all } = choice ? candidates(choice, state.values) : { list: [0n], all: true };
  const [divisors, guard] = [divisorsOf(rule), fullGuard(rule)];
  const results = list.flatMap((chosen) => {
    const values = choice ? { ...state.values, [choice.name]: chosen } : state.values;
    if (divisors.some((e) => value(e, values) === 0n) || !truthNow(guard, { ...state, values })) return [];
    return [{ ...state.values, ...Object.fromEntries(rule.updates.map(([name, e]) => [name, value(e, values)])) }];
  });
  const choiceMatters = (): boolean => [...expressionsIn(rule.guard), ...divisors].includes(choice!.name);
  const blocked = results.length === 0 && (all || !choiceMatters());
  return { results, all: all || blocked, blocked };
}

/** Breadth first, up to `limit` states. */
export function explore({ variables, processes }: Program, limit: number): Graph {
  const vertices: Vertex[] = [];
  const indices = new Map<string, number>();
  let complete = true;
  const visit = ({ at, values }: Configuration): number => {
    const key = `${at && Object.values(at)} ${Object.values(values)}`;
    if (!indices.has(key)) indices.set(key, vertices.push({ at, values, steps: [], blocked: [] }) - 1);
    return indices.get(key)!;
  };
  let starts: Record<string, bigint>[] = [{}];
  for (const variable of variables) {
    const { list, all } = candidates(variable, {});
    complete &&= all;
    starts = starts.flatMap((values) => list.map((n) => ({ ...values, [variable.name]: n })));
  }
  const start = Object.fromEntries(processes.map((process) => [process.name, process.start]));
  for (const values of starts) visit({ at: start, values });

  for (const [index, vertex] of vertices.entries()) {
    if (index >= limit || Object.values(vertex.values).some((n) => n > HUGE || n < -HUGE)) {
      complete = false;
      continue;
    }
    for (const [process, { name, rules }] of processes.entries()) {
      vertex.blocked[process] = true;
      for (const rule of rules.filter(({ from }) => from === vertex.at?.[name])) {
        const { results, all, blocked } = fire(rule, vertex);
        complete &&= all;
        vertex.blocked[process] &&= blocked;
        const at = { ...vertex.at, [name]: rule.to };
        for (const values of results) vertex.steps.push({ to: visit({ at, values }), process });
      }
    }
    if (vertex.blocked.every(Boolean)) vertex.steps.push({ to: visit({ ...vertex, at: null }), process: -1 });
  }
  return { vertices, initial: starts.length, complete };
}
