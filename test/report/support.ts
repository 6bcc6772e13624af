import type { Counterexample, CounterexampleState, Position, Report, Result } from '../../src/gate/report.ts';
import { printable } from '../../src/report/words.ts';

export function at(file: string, line: number): Position {
  return { file, line, column: 1, endLine: line, endColumn: 20 };
}

const PUMP = [
  ['idle', 'busy', 'when x > 0 do y := x'],
  ['busy', 'busy', 'when x > 0 do x := x - 1'],
  ['busy', 'refill', 'when x <= 0'],
  ['refill', 'busy', 'do x := y'],
  ['idle', 'off', 'when x < 0'],
].map(([from, to, rest], i) => ({ from, to, position: at('pump.its', i + 3), text: `${from} -> ${to} ${rest}` }));

export function state(location: string | null, x: number | bigint, transition?: number): CounterexampleState {
  return { location, values: { x: `${x}`, y: '2' }, transition, truth: [x > 0] };
}

export function lasso(more: Partial<Counterexample> = {}): Counterexample {
  return {
    kind: 'lasso',
    states: [state('idle', 2, 0), state('busy', 2, 1), state('busy', 1, 1), state('busy', 0, 2), state('refill', 0, 3)],
    loop: 1,
    obligation: 0,
    unmet: 'never "done"',
    atoms: ['x > 0'],
    explanation: 'The loop never settles.',
    ...more,
  };
}

/** A countdown of `length` states that then ends. */
export function countdown(length: number): Counterexample {
  const states = Array.from({ length: length - 1 }, (_, i) =>
    state('busy', length - i, i < length - 2 ? 1 : undefined),
  );
  return lasso({ states: [...states, state(null, 2)], loop: length - 1, obligation: length >> 1 });
}

/** A model of actions, with a value of every type. */
export function typedRun(): Counterexample {
  const states = [
    ['ask(2)', 'false', 'idle', '[]', '[]'],
    ['grant', 'false', 'waiting', '[2, -1]', '[]'],
    [undefined, 'true', 'critical', '[-1]', '[true]'],
  ].map(([action, locked, phase, line, log]) => ({
    location: 'main',
    action,
    values: { locked, phase, line, log },
    truth: [],
  }));
  return { kind: 'bad-prefix', states, atoms: [], explanation: 'Locked.' };
}

/** `a` sets `x`, `b` reads it twice, and then nobody can move. */
export function handover(): Counterexample {
  const states = [
    { ...state('a.idle, b.idle', 0, 1), process: 'a' },
    { ...state('a.done, b.idle', 1, 0), process: 'b', reads: ['x', 'y'] },
    { ...state('a.done, b.busy', 1, 0), process: 'b', reads: ['x'] },
    state('a.done, b.stuck', 1),
    state(null, 1),
  ];
  const waiting = [{ message: 'b waits for x == 0.', position: at('pump.its', 7) }];
  const cause = { explanation: 'Stuck.', deadlock: true, waiting } as const;
  return { kind: 'bad-prefix', states, atoms: ['x > 0'], ...cause, changedTransitions: [1] };
}

export function holds(property: string, more: Partial<Result> = {}): Result {
  return {
    model: 'pump.its',
    property,
    ltl: 'G (at(busy) -> F x <= 0)',
    verdict: 'holds',
    passed: true,
    blocking: false,
    seconds: 0.04,
    expect: 'holds',
    severity: 'error',
    position: at('ltl-gate.yml', 4),
    proof: ['The loop at busy ends, ranked by x.'],
    ...more,
  };
}

export function violated(property: string, counterexample = lasso(), more: Partial<Result> = {}): Result {
  const failed = { verdict: 'violated', passed: false, blocking: true, proof: undefined } as const;
  return holds(property, { ...failed, ltl: 'F G x > 0', counterexample, ...more });
}

export function undecided(property: string, verdict: 'unknown' | 'error', reason: string, lines: number[]): Result {
  const reasonPositions = lines.map((line) => at('pump.its', line));
  return holds(property, { verdict, passed: false, blocking: true, proof: undefined, reason, reasonPositions });
}

export function reportOf(results: Result[], more: Partial<Report> = {}): Report {
  const models = { 'pump.its': { file: 'pump.its', notes: [], start: 'idle', transitions: PUMP } };
  return {
    version: 1,
    passed: !results.some((result) => result.blocking),
    manifest: 'ltl-gate.yml',
    results,
    models,
    ...more,
  };
}

/** One of everything that a report can hold. */
export function mixedReport(): Report {
  const starving = lasso({ starved: ['client[1]'], changedTransitions: [3] });
  for (const each of starving.states) each.process = 'client[0]';
  const report = reportOf(
    [
      holds('drains', { change: 'fixed', warnings: [{ message: 'The trigger never occurs.' }] }),
      violated('runs-for-ever', lasso(), { expect: 'violated', passed: true, blocking: false }),
      violated('old', lasso(), { change: 'existing', blocking: false }),
      undecided('hard', 'unknown', 'Out of time.', [4, 5]),
      undecided('typo', 'error', 'Unknown variable z. Did you mean x?', [6]),
      violated('settles', starving, { change: 'introduced' }),
    ],
    {
      errors: [{ message: 'Shard 2 is missing.' }],
      weakened: [{ model: 'pump.its', property: 'safe', kind: 'removed', message: 'It was removed.', blocking: false }],
    },
  );
  report.models!['pump.its'].notes = ['Integers are unbounded.'];
  report.models!['pump.its'].warnings = [{ message: 'This transition can never fire.', position: at('pump.its', 7) }];
  return report;
}

export const HOSTILE = [
  '::error::boom',
  'a\n::set-output name=x::y\r::stop-commands::z',
  ' \u0085\u200b::warning::w ##[error]old ##vso[task.complete]',
  '\u001b[2J\u009b31m\u0000\u0007\u202eright\ud800\uffff',
  '<script>document.title="owned"</script><img src=x onerror=alert(1)>',
  '"><svg onload=alert(1)> \' ]]> --> </details></code> &lt;',
  'a | b \\| c ` d ``` e \\',
  '@octocat @org/team #123 GH-7 :tada: $x$ https://example.test www.example.test',
  '[click](javascript:alert(1)) ![i](x) *b* _i_ ~~s~~ {0}',
  '# heading',
  '1. item',
  '../../outside',
  'CON',
  '__proto__',
];

/** A harmless name that takes as much room, as a table's columns depend on that. */
export const plainLike = (text: string) => 'n'.repeat(printable(text).length);

/** A report in which every string that a user can choose is `text`. */
export function hostileReport(text: string): Report {
  const position = at(text, 1);
  const message = { message: text, position };
  const states = [0, 1].map((i) => ({
    location: text,
    values: { [text]: `${i}`, named: `${text}${i}` },
    transition: 0,
    process: i === 0 ? text : 'other',
    action: text,
    function: `${text}${i}`,
    reads: [text],
    truth: [true],
  }));
  const run = { states, loop: 0, explanation: text, atoms: [text], starved: [text], changedTransitions: [0] };
  Object.assign(run, { obligation: 1, unmet: text, waiting: [message], focus: [text] });
  const named = { model: text, ltl: text, description: text, assumptions: [text], position, warnings: [message] };
  const transitions = [{ from: text, to: text, position, text, process: text }];
  return reportOf(
    [
      violated(text, { ...run, kind: 'recurrent-set', recurrentSet: text, rounds: [0, 1] }, named),
      holds(text, {
        ...named,
        proof: [text],
        change: 'fixed',
        warnings: [{ ...message, run: { ...run, kind: 'lasso' } }],
      }),
      { ...undecided(text, 'unknown', text, []), ...named, reasonPositions: [position] },
      { ...undecided(text, 'error', text, []), ...named },
    ],
    {
      manifest: text,
      errors: [message],
      models: { [text]: { file: text, notes: [text], warnings: [message], start: text, transitions } },
      weakened: [{ ...message, model: text, property: text, kind: 'removed', blocking: true }],
    },
  );
}
