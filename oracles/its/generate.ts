// Random finite models with types, as text. Many of their steps can leave a type.
import type { Random } from '../random.ts';

const DECLARATIONS = {
  y: 'y: -1..2 = 1',
  b: 'b = false',
  c: 'c: Colour = red',
  a: 'a[N]: 0..2 = 0',
  m: 'm[2][1..2]: bool = [[true, false], false]',
  e: 'e[Colour]: Light = [off, red, off]',
  q: 'q: queue 2 of 0..2',
  r: 'r[2]: queue 2 of Colour = [[green], []]',
};

type Optional = keyof typeof DECLARATIONS | 'p';
type Maker = [needs: Optional | undefined, make: () => string];

export interface Generated {
  readonly text: string;
  /** A random condition for a formula. */
  condition(): string;
}

/** `rich` adds what has no simple counterpart in Promela: processes, `enabled` and free initial values. */
export function typedModel(random: Random, rich: boolean): Generated {
  const optional = random.shuffle(Object.keys(DECLARATIONS) as Optional[]).slice(0, random.integer(2, 4));
  const has = new Set<Optional | undefined>([undefined, ...optional]);
  if (rich && random.percent(40)) has.add('p');
  let [bound, depth, fresh, isPlain] = [[] as string[], 0, 0, true];

  const oneOf = (leaves: Maker[], others: Maker[]): string => {
    const makers = depth >= 3 || random.percent(35 + 15 * depth) ? leaves : others;
    depth++;
    const text = random.pick(makers.filter(([needs]) => has.has(needs)))[1]();
    depth--;
    return text;
  };
  const binding = (make: (name: string) => string): string => {
    const name = `k${fresh++}`;
    bound = [...bound, name];
    const text = make(name);
    bound = bound.slice(0, -1);
    return text;
  };
  const quantified = (word: string, body: () => string) => binding((k) => `${word}(${k} in 0..1, ${body()})`);
  const small = (): string => random.pick([...bound, ...bound, '0', '1']);
  const index = (): string =>
    random.oneOf(
      small,
      small,
      () => 'x % 2',
      () => 'x',
      () => `x + ${number()} % 2`,
    );
  const cell = (): string => `m[${index()}][${random.pick(['1', '2', '1 + x % 2', 'x'])}]`;
  const row = (): string => `r[${index()}]`;
  const number = (): string =>
    oneOf(
      [
        [undefined, () => 'x'],
        [undefined, small],
        [undefined, () => '2'],
        ['y', () => 'y'],
        ['q', () => 'len(q)'],
      ],
      [
        [undefined, () => `(${number()} ${random.pick(['+', '-', '*'])} ${number()})`],
        [undefined, () => `(${number()} ${random.pick(['%', '/'])} ${random.integer(2, 3)})`],
        [undefined, () => `${random.pick(['min', 'max'])}(${number()}, ${number()})`],
        [undefined, () => `abs(${number()})`],
        [undefined, () => `(if ${condition()} then ${number()} else ${number()})`],
        [undefined, () => quantified('count', condition)],
        [undefined, () => quantified('sum', number)],
        [undefined, () => (isPlain ? 'x' : `wrap(${number()})`)],
        ['a', () => `a[${index()}]`],
        ['a', () => `a[${index()}]`],
        ['q', () => `head(${queue()})`],
        ['q', () => `q[${index()}]`],
        ['r', () => `len(${row()})`],
        ['p', () => `p[${index()}].v`],
      ],
    );
  const colour = (): string =>
    oneOf(
      [
        [undefined, () => random.pick(['Colour.red', 'green', 'blue'])],
        ['c', () => 'c'],
      ],
      [
        [undefined, () => `(if ${condition()} then red else ${colour()})`],
        ['r', () => `head(${row()})`],
      ],
    );
  const queue = (): string =>
    oneOf(
      [['q', () => 'q']],
      [
        ['q', () => `push(${queue()}, ${number()})`],
        ['q', () => `pop(${queue()})`],
        ['q', () => `(if ${condition()} then ${queue()} else q)`],
      ],
    );
  const comparison = (): string => `${number()} ${random.pick(['<', '<=', '==', '!=', '!='])} ${number()}`;
  const condition = (): string =>
    oneOf(
      [
        [undefined, comparison],
        [undefined, comparison],
        ['b', () => 'b'],
        ['c', () => `c != ${colour()}`],
        ['m', cell],
      ],
      [
        [undefined, () => `(${condition()} ${random.pick(['&&', '||', '||', '->', '<->'])} ${condition()})`],
        [undefined, () => `!(${condition()})`],
        [undefined, () => `(if ${condition()} then ${condition()} else ${condition()})`],
        [undefined, () => quantified(random.pick(['forall', 'exists']), condition)],
        [undefined, () => (isPlain ? comparison() : random.pick(['good', `near(${number()})`]))],
        [undefined, () => (rich && !isPlain ? random.pick(['enabled(t0)', `enabled(t0(${small()}))`]) : comparison())],
        ['b', () => `b == (${condition()})`],
        ['e', () => `e[${colour()}] == ${random.pick(['red', 'off'])}`],
        ['q', () => `(len(q) > 0 && head(q) == ${number()})`],
        ['q', () => `q == ${queue()}`],
        ['p', () => `p[${index()}]@${random.pick(['on', 'out'])}`],
        ['p', () => `at(p[${index()}].on)`],
      ],
    );
  const orAny = (value: () => string) => (random.percent(12) ? 'any' : value());
  const fitting = (size: string): string =>
    orAny(() => (random.percent(70) ? `abs(${number()} + 1) % ${size}` : number()));
  const updates: Maker[] = [
    [undefined, () => `x := ${fitting('(N + 1)')}`],
    ['y', () => `y := ${fitting('3')}`],
    ['b', () => `b := ${orAny(condition)}`],
    ['c', () => `c := ${orAny(colour)}`],
    ['a', () => random.list(1, 2, () => `a[${index()}] := ${fitting('3')}`).join(', ')],
    [
      'm',
      () =>
        random.percent(50)
          ? `${cell()} := ${condition()}`
          : binding((k) => `forall(${k} in 0..1, m[${k}][1] := ${condition()})`),
    ],
    ['a', () => `a[x % 2] := ${small()}, a[${small()}] := ${small()}`],
    ['e', () => `e[${colour()}] := ${random.pick(['red', 'off'])}`],
    [
      'q',
      () =>
        `q := ${random.oneOf(
          queue,
          () => `push(q, ${small()})`,
          () => 'pop(q)',
          () => `[${number()}]`,
        )}`,
    ],
    [
      'r',
      () =>
        random.oneOf(
          () => `${row()} := push(${row()}, ${colour()})`,
          () => `${row()} := pop(${row()})`,
          () => `${row()} := []`,
        ),
    ],
    ['p', () => `p[x % 2].v := ${fitting('2')}`],
  ];
  const clauses = (parameters: string[]): string => {
    const chosen = random.percent(25) ? ['d'] : [];
    bound = [...parameters, ...chosen];
    const guard = random.percent(70) ? ` when ${condition()}` : '';
    const own = random.shuffle(updates.filter(([needs]) => has.has(needs))).slice(0, random.integer(1, 2));
    const text = `${chosen.length > 0 ? ` choose d: 0..${random.pick(['1', 'x'])}` : ''}${guard} do ${own.map(([, make]) => make()).join(', ')}`;
    bound = [];
    return text;
  };
  const fairness = (): string => random.pick(['', 'fair ']);
  const declared = optional.map((name) => DECLARATIONS[name as keyof typeof DECLARATIONS]);
  const lines = [
    `const N = ${random.integer(2, 3)}`,
    'enum Colour { red, green, blue } enum Light { off, red }',
    `var x: 0..N${rich && random.percent(30) ? '' : ' = 0'}, ${declared.join(', ')}`,
    `define wrap(n) = abs(n) % N, good = ${condition()}, near(n: -1..3) = n == ${number()}`,
    `${fairness()}action t0(i: 0..1)${clauses(['i'])}`,
  ];
  isPlain = false;
  lines.push(
    ...random.list(2, 3, (n) =>
      random.percent(40)
        ? `${fairness()}action t${n + 1}(i: 0..1)${clauses(['i'])}`
        : `${fairness()}action t${n + 1}${clauses([])}`,
    ),
  );
  if (has.has('p')) {
    lines.push(
      `process p[2] { var v: 0..1 = self  start on  on -> out${clauses(['self', 'v'])}  out -> on when v == self  action own${clauses(['v'])} }`,
    );
  }
  if (random.percent(15)) lines.push('stutter');
  return { text: lines.join('\n'), condition };
}
