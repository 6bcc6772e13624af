// Compares the processor time of typed models with that of twins that spell the same steps out in plain integers.
import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { check } from '../test/support/check.ts';
import { wholeNumber } from './numbers.ts';

const { rounds } = new Command('npx tsx bench/expanded.ts')
  .option('--rounds <n>', 'the least time of so many runs counts', wholeNumber, 3)
  .parse()
  .opts();

const MOST_RATIO = 1.5;

interface Pair {
  readonly name: string;
  readonly typed: string;
  readonly expanded: string;
  /** Each holds, and is written for the typed model and for its twin. */
  readonly properties: Readonly<Record<string, readonly [string, string]>>;
}

const upTo = (n: number): number[] => Array.from({ length: n }, (_, i) => i);
const each = (n: number, piece: (i: number) => string, separator = '\n'): string => upTo(n).map(piece).join(separator);
const pairs = (n: number): (readonly [number, number])[] => upTo(n).flatMap((j) => upTo(j).map((i) => [i, j] as const));
const looping = (head: string, ...rules: string[]): string =>
  `${head} { start s ${rules.map((rule) => `s -> s ${rule}`).join('\n')} }`;

function example(name: string, n: number): string {
  return readFileSync(new URL(`../examples/${name}.its`, import.meta.url), 'utf8').replace(
    /const N = \d+/,
    `const N = ${n}`,
  );
}

function queueLock(n: number): Pair {
  const shift = each(n, (k) => `q${k} := ${k + 1 < n ? `q${k + 1}` : 0}`, ', ');
  return {
    name: `queue lock, N=${n}`,
    typed: `const N = ${n} enum Phase { idle, waiting, critical }
      var phase[N] = idle, owner: 0..N-1 = 0, locked = false, line: queue N of 0..N-1
      action ask(i: 0..N-1) when phase[i] == idle do phase[i] := waiting, line := push(line, i)
      fair action grant when !locked && len(line) > 0
        do phase[head(line)] := critical, owner := head(line), line := pop(line), locked := true
      fair action leave when locked do phase[owner] := idle, locked := false`,
    expanded: [
      `var ${each(n, (i) => `p${i} = 0, q${i} = 0`, ', ')}, owner = 0, locked = 0, length = 0`,
      looping(
        'process ask',
        ...upTo(n).flatMap((i) =>
          upTo(n).map((k) => `when p${i} == 0 && length == ${k} do p${i} := 1, q${k} := ${i}, length := ${k + 1}`),
        ),
      ),
      looping(
        'fair process grant',
        ...upTo(n).map(
          (i) =>
            `when locked == 0 && length > 0 && q0 == ${i} do p${i} := 2, owner := ${i}, ${shift}, length := length - 1, locked := 1`,
        ),
      ),
      looping(
        'fair process leave',
        ...upTo(n).map((i) => `when locked == 1 && owner == ${i} do p${i} := 0, locked := 0`),
      ),
    ].join('\n'),
    properties: {
      exclusion: [
        'G count(i in 0..N-1, phase[i] == critical) <= 1',
        `G !(${pairs(n)
          .map(([i, j]) => `p${i} == 2 && p${j} == 2`)
          .join(' || ')})`,
      ],
      served: ['G (phase[0] == waiting -> F phase[0] == critical)', 'G (p0 == 1 -> F p0 == 2)'],
    },
  };
}

function twoPhaseCommit(n: number): Pair {
  const any = (state: number): string => `(${each(n, (i) => `s${i} == ${state}`, ' || ')})`;
  const participant = (i: number): string =>
    [
      looping(`fair process prepare${i}`, `when s${i} == 0 do s${i} := 1`),
      looping(`process refuse${i}`, `when s${i} == 0 do s${i} := 3`),
      looping(
        `fair process learn${i}`,
        `when d == 1 && s${i} < 2 do s${i} := 2`,
        `when d == 2 && s${i} < 2 do s${i} := 3`,
      ),
      looping(`fair process hear${i}`, `when d == 0 && s${i} == 1 && p${i} == 0 do p${i} := 1`),
    ].join('\n');
  return {
    name: `two-phase commit, N=${n}`,
    typed: example('two-phase-commit', n),
    expanded: [
      `var ${each(n, (i) => `s${i} = 0, p${i} = 0`, ', ')}, d = 0`,
      each(n, participant),
      looping('fair process commit', `when d == 0 && ${each(n, (i) => `p${i} == 1`, ' && ')} do d := 1`),
      looping('fair process abort', `when d == 0 && ${any(3)} do d := 2`),
      looping('process timeOut', 'when d == 0 do d := 2'),
    ].join('\n'),
    properties: {
      agreement: [
        'G !(exists(i in Id, state[i] == committed) && exists(i in Id, state[i] == aborted))',
        `G !(${any(2)} && ${any(3)})`,
      ],
      finish: ['F forall(i in Id, finished(i))', `F (${each(n, (i) => `s${i} >= 2`, ' && ')})`],
    },
  };
}

function leaderElection(n: number): Pair {
  const votes = (i: number, value: (j: number) => number): string => each(n, (j) => `v${i}_${j} := ${value(j)}`, ', ');
  const node = (i: number): string =>
    [
      `when r${i} != 2 do r${i} := 1, t${i} := t${i} + 1, ${votes(i, (j) => Number(i === j))}`,
      ...upTo(n).flatMap((j) =>
        j === i
          ? []
          : `when r${i} == 1 && t${i} > t${j} do v${i}_${j} := 1, r${j} := 0, t${j} := t${i}, ${votes(j, () => 0)}`,
      ),
      `when r${i} == 1 && 2 * (${each(n, (j) => `v${i}_${j}`, ' + ')}) > ${n} do r${i} := 2`,
    ]
      .map((rule) => `s -> s ${rule}`)
      .join('\n');
  return {
    name: `leader election, N=${n}`,
    typed: example('leader-election', n),
    expanded: `var ${each(n, (i) => `r${i} = 0, t${i} = 0, ${each(n, (j) => `v${i}_${j} = 0`, ', ')}`, ', ')} start s\n${each(n, node)}`,
    properties: {
      'one leader': [
        'G forall(i in Node, j in Node, i < j && role[i] == leader && role[j] == leader -> term[i] != term[j])',
        `G !(${pairs(n)
          .map(([i, j]) => `r${i} == 2 && r${j} == 2 && t${i} == t${j}`)
          .join(' || ')})`,
      ],
    },
  };
}

/** Unbounded counters behind a variable index. */
function roundRobin(n: number): Pair {
  return {
    name: `round robin, N=${n}`,
    typed: `const N = ${n} var served[N] = 0, turn: 0..N-1 = 0
      action serve do served[turn] := served[turn] + 1, turn := (turn + 1) % N`,
    expanded: `var ${each(n, (i) => `s${i} = 0`, ', ')}, turn = 0 start s
      ${each(n, (i) => `s -> s when turn == ${i} do s${i} := s${i} + 1, turn := ${(i + 1) % n}`)}`,
    properties: { even: ['G served[0] - served[N-1] <= 1', `G s0 - s${n - 1} <= 1`] },
  };
}

/** Reading is included. */
function seconds(model: string, formula: string): number {
  const started = process.cpuUsage();
  const { verdict } = check(model, formula, { work: 20_000 });
  const { user, system } = process.cpuUsage(started);
  return verdict === 'holds' ? (user + system) / 1e6 : Infinity;
}

console.log('| Model | Property | Typed (s) | Expanded (s) | Ratio |\n|---|---|---|---|---|');
for (const { name, typed, expanded, properties } of [
  queueLock(6),
  twoPhaseCommit(6),
  leaderElection(3),
  roundRobin(4),
]) {
  for (const [property, formulas] of Object.entries(properties)) {
    const runs = upTo(rounds).map(() => [seconds(typed, formulas[0]), seconds(expanded, formulas[1])]);
    const [ours, theirs] = [0, 1].map((side) => Math.min(...runs.map((run) => run[side]!))) as [number, number];
    console.log(
      `| ${name} | ${property} | ${ours.toFixed(2)} | ${theirs.toFixed(2)} | ${(ours / theirs).toFixed(2)} |`,
    );
    if (!(ours / theirs <= MOST_RATIO)) process.exitCode = 1;
  }
}
