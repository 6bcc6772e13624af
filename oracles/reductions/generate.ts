// Random systems of a few alike processes, as `.its` text. Some are symmetric and some only almost, and many have steps
// that touch nothing shared. Their formulas may speak of all processes, of one, of each, and of the order of steps.

import type { Random } from '../random.ts';

export interface Case {
  readonly model: string;
  readonly formula: string;
  readonly isFair: boolean;
}

/** In these, `$` is the process's own index, `%t` its own variable, and `j` a chosen index. */
const GUARDS = {
  local: ['%t == 0', '%t == 1', '%t < 2'],
  shared: [
    'owner == N',
    'owner == $',
    'owner != $',
    'g == 1',
    'g < 2',
    '!flag[$]',
    'forall(k in Id, !flag[k])',
    'count(k in Id, flag[k]) < 2',
    'owner < N && flag[owner]',
  ],
  chosen: ['j != $', 'flag[j]', 'j != $ && !flag[j]', 'owner != j'],
  asymmetric: ['$ != 0', '!flag[0]', 'owner < $', 'owner != 1', '!flag[($ + 1) % N]', 'owner >= 1'],
};
const UPDATES = {
  local: ['%t := 1 - %t % 2', '%t := 0', '%t := 1', '%t := %t + 1'],
  shared: [
    'owner := $',
    'owner := N',
    'g := (g + 1) % 3',
    'g := 0',
    'flag[$] := true',
    'flag[$] := false',
    'flag[$] := !flag[$]',
    '%t := g',
    'g := %t',
    'g := g + 1',
  ],
  chosen: ['owner := j', 'flag[j] := !flag[j]', 'flag[j] := false, owner := j'],
  asymmetric: ['owner := 0', 'flag[1] := true', 'g := $ % 3', 'owner := ($ + 1) % N', 'g := owner % 3'],
};
const SHAPES = [
  'G ?',
  'G ?',
  'G !(? && ?)',
  'G !terminated',
  'G F ?',
  'F G ?',
  'F ?',
  'G (? -> F ?)',
  '? U ?',
  'G (? -> ? W ?)',
  'G (? -> once ?)',
  'G (? -> X ?)',
  'X X ?',
  'G (? -> previous ?)',
];
const QUANTIFIED = [
  'forall(i in Id, G F ?)',
  'forall(i in Id, G (? -> F ?))',
  'G forall(i in Id, ? -> F ?)',
  'forall(i in Id, F G ? && G F ?)',
];

export function randomCase(random: Random): Case {
  const [places, hasProcesses, isFair] = [random.integer(2, 4), random.percent(50), random.percent(40)];
  const fairness = (): string => (isFair ? random.pick(['', 'fair ', 'fair ', 'strong fair ']) : '');
  const count = places + random.integer(0, 2);
  const odd = random.percent(30) ? random.integer(0, count - 1) : -1;
  const rules = random.list(count, count, (index) => {
    const from = index < places ? index : random.integer(0, places - 1);
    const to = index < places && random.percent(85) ? (from + 1) % places : random.integer(0, places - 1);
    const kind = random.pick(['local', 'local', 'shared', 'shared', 'shared', 'chosen'] as const);
    const isInGuard = random.percent(50);
    const guard =
      random.percent(45) || (index === odd && isInGuard)
        ? [random.pick(GUARDS[index === odd && isInGuard ? 'asymmetric' : kind])]
        : [];
    const updates =
      random.percent(75) || index === odd
        ? [random.pick(UPDATES[index === odd && !isInGuard ? 'asymmetric' : kind])]
        : [];
    if (!hasProcesses) {
      guard.unshift(`pc[$] == ${from}`);
      updates.unshift(`pc[$] := ${to}`);
    }
    const head = hasProcesses ? `  l${from} -> l${to}` : `${fairness()}action a${index}(i: Id)`;
    const clauses = [
      kind === 'chosen' && 'choose j: Id',
      guard.length > 0 && `when ${guard.join(' && ')}`,
      updates.length > 0 && `do ${updates.join(', ')}`,
    ];
    const text = [head, ...clauses.filter(Boolean)].join(' ');
    return text.replaceAll('%t', hasProcesses ? 't' : 't[$]').replaceAll('$', hasProcesses ? 'self' : 'i');
  });
  const model = [
    `const N = ${places < 4 && random.percent(15) ? 4 : 3}`,
    'type Id = 0..N-1',
    `var owner: 0..N = ${random.pick(['N', 'N', '0'])}, g: 0..2 = 0, flag[Id]: bool = false`,
    ...(random.percent(10) ? ['stutter'] : []),
    ...(hasProcesses
      ? [`${fairness()}process p[N] {`, '  var t: 0..2 = 0', '  start l0', ...rules, '}']
      : [`var pc[Id]: 0..${places - 1} = 0, t[Id]: 0..2 = 0`, ...rules]),
  ].join('\n');

  const about = (index: string): string => {
    const place = random.integer(0, places - 1);
    const at = hasProcesses
      ? random.pick([`p[${index}]@l${place}`, `at(p[${index}].l${place})`])
      : `pc[${index}] == ${place}`;
    return `${random.pick(['', '!'])}(${random.pick([at, at, at, `flag[${index}]`, `owner == ${index}`])})`;
  };
  const atom = (): string =>
    random.oneOf(
      () => random.pick(['g != 2', 'g == 0', 'owner == N', 'owner != N']),
      () => `${random.pick(['forall', 'exists'])}(k in Id, ${about('k')})`,
      () => `count(k in Id, ${about('k')}) < ${random.integer(2, 3)}`,
      () => about(`${random.integer(0, 1)}`),
    );
  const formula = random.percent(isFair ? 40 : 15)
    ? random.pick(QUANTIFIED).replace(/\?/g, () => about('i'))
    : random.pick(SHAPES).replace(/\?/g, () => `(${atom()})`);
  return { model, formula, isFair };
}
