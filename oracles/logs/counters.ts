// Random models whose integers are kept finite by guards alone, so that the checker must treat them as unbounded.
import type { Random } from '../random.ts';
import type { Step, World } from './search.ts';

interface State {
  readonly x: number;
  readonly y: number;
  readonly mode: number;
  readonly used: readonly boolean[];
  readonly place: string;
}

/** With the parameter `i` and the chosen value `d`. */
type Scope = State & { readonly i: number; readonly d: number };
type Expression<Value> = readonly [text: string, value: (scope: Scope) => Value];

const MODES = ['low', 'mid', 'high'];

function range(low: number, high: number): number[] {
  return Array.from({ length: Math.max(0, high - low + 1) }, (_, i) => low + i);
}

function rule(random: Random, name: string, top: number): { text: string; steps(state: State): Step<State>[] } {
  const [from, to] = name.includes('->') ? name.split(' -> ') : [];
  const [hasIndex, width] = [from === undefined && random.percent(40), random.pick([0, 0, 0, 2, 20])];
  const [k, c] = [random.integer(1, 3), random.pick([1, 2, 5, top >> 1])];
  const d: Expression<number> = width > 0 ? ['d', (s) => s.d] : [`${k}`, () => k];
  const slot: Expression<number> = hasIndex ? ['i', (s) => s.i] : [`${k % 2}`, () => k % 2];
  const tests: Expression<boolean>[] = [
    [`x >= ${c}`, (s) => s.x >= c],
    [`x < ${top - c}`, (s) => s.x < top - c],
    ['y < x', (s) => s.y < s.x],
    [`x != ${c}`, (s) => s.x !== c],
    [`x % 2 == ${k % 2}`, (s) => s.x % 2 === k % 2],
    [`(y == 0 || x > ${d[0]})`, (s) => s.y === 0 || s.x > d[1](s)],
    [`${d[0]} >= y`, (s) => d[1](s) >= s.y],
    [`mode != ${MODES[k - 1]}`, (s) => s.mode !== k - 1],
  ];
  const guards = random.shuffle(tests).slice(0, random.integer(0, 2));
  const x = random.pick<Expression<number> | undefined>([
    undefined,
    undefined,
    [`x + ${d[0]}`, (s) => s.x + d[1](s)],
    [`x + ${d[0]}`, (s) => s.x + d[1](s)],
    [`x - ${d[0]}`, (s) => s.x - d[1](s)],
    ['x + y', (s) => s.x + s.y],
    ['2 * x', (s) => 2 * s.x],
    [`min(x + ${d[0]}, ${c})`, (s) => Math.min(s.x + d[1](s), c)],
    d,
  ]);
  const y = random.pick<Expression<number> | undefined>([
    undefined,
    undefined,
    undefined,
    ['y + 1', (s) => s.y + 1],
    ['0', () => 0],
    ['x % 3', (s) => s.x % 3],
    ['(if x > y then y + 1 else 0)', (s) => (s.x > s.y ? s.y + 1 : 0)],
  ]);
  if (x) guards.push([`0 <= ${x[0]} && ${x[0]} <= ${top}`, (s) => 0 <= x[1](s) && x[1](s) <= top]);
  if (y) guards.push([`${y[0]} <= 3`, (s) => y[1](s) <= 3]);
  const isOnce = random.percent(30);
  if (isOnce) guards.push([`!used[${slot[0]}]`, (s) => !s.used[slot[1](s)]]);
  const mode = random.pick([undefined, undefined, undefined, k - 1, 'any']);
  const updates = [
    x && `x := ${x[0]}`,
    y && `y := ${y[0]}`,
    isOnce && `used[${slot[0]}] := true`,
    mode !== undefined && `mode := ${mode === 'any' ? mode : MODES[mode]}`,
  ].filter(Boolean);
  const text = [
    from === undefined ? `action ${name}${hasIndex ? '(i: 0..1)' : ''}` : name,
    width > 0 && `choose d: 1..${width}`,
    guards.length > 0 && `when ${guards.map(([each]) => each).join(' && ')}`,
    updates.length > 0 && `do ${updates.join(', ')}`,
  ];
  const argumentLists = range(0, hasIndex ? 1 : 0).flatMap((i) =>
    range(1, width || 1).map((value) => ({ i, d: value })),
  );
  const steps = (state: State): Step<State>[] =>
    argumentLists.flatMap((given) => {
      const scope = { ...state, ...given };
      if ((from ?? state.place) !== state.place || !guards.every(([, holds]) => holds(scope))) return [];
      const used = state.used.map((old, i) => old || (isOnce && i === slot[1](scope)));
      const args = { ...(hasIndex && { i: given.i }), ...(width > 0 && { d: given.d }) };
      return (mode === 'any' ? range(0, 2) : [mode ?? state.mode]).map((next) => ({
        action: name,
        args,
        after: { x: x?.[1](scope) ?? state.x, y: y?.[1](scope) ?? state.y, mode: next, used, place: to ?? state.place },
      }));
    });
  return { text: text.filter(Boolean).join(' '), steps };
}

export function counterWorld(random: Random): World<State> {
  const [top, spread, isModeFree] = [random.pick([8, 30, 150]), random.pick([0, 0, 2, 20]), random.percent(30)];
  const actions = [...random.list(2, 4, (i) => `t${i}`), ...(random.percent(30) ? ['a -> b', 'b -> a'] : [])];
  const rules = actions.map((name) => rule(random, name, top));
  const text = [
    `enum Mode { ${MODES} }`,
    `var x, y = 0, mode: Mode${isModeFree ? '' : ' = low'}, used[2]: bool = false`,
    `init 0 <= x && x <= ${spread}`,
    'define ahead = x - y, isHigh = mode == high',
    ...(actions.includes('a -> b') ? ['start a'] : []),
    ...rules.map((each) => each.text),
  ];
  const key = ({ x, y, mode, used, place }: State): string => `${x} ${y} ${mode} ${used} ${place}`;
  const known = new Map<string, Step<State>[]>();
  return {
    text: text.join('\n'),
    actions,
    initial: range(0, spread).flatMap((x) =>
      range(0, isModeFree ? 2 : 0).map((mode) => ({ x, y: 0, mode, used: [false, false], place: 'a' })),
    ),
    steps: (state) =>
      known.get(key(state)) ??
      known
        .set(
          key(state),
          rules.flatMap((each) => each.steps(state)),
        )
        .get(key(state))!,
    key,
    shown: ({ x, y, mode, used }) => ({
      x,
      y,
      mode: MODES[mode],
      used,
      'used[1]': used[1],
      ahead: x - y,
      isHigh: mode === 2,
    }),
  };
}
