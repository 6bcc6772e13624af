import { describe, expect, it } from 'vitest';
import { annotationsOf } from '../../src/report/annotations.ts';
import { renderText, renderTraceText } from '../../src/report/text.ts';
import {
  at,
  countdown,
  HOSTILE,
  handover,
  holds,
  hostileReport,
  lasso,
  mixedReport,
  reportOf,
  state,
  typedRun,
  undecided,
  violated,
} from './support.ts';

describe('terminal text', () => {
  it('shows a lasso as a table with its loop marked', () => {
    const run = lasso({ starved: ['b'], changedTransitions: [3] });
    for (const each of run.states) each.process = 'a';
    expect(renderText(reportOf([violated('settles', run)]))).toContain(
      [
        'Changed: pump.its:6:1: refill -> busy do x := y',
        'The loop never settles.',
        'Property: F G x > 0 (ltl-gate.yml:4:1)\n\n         step  location  x  moves  next',
        '      0  idle      2  a      line 3            ← never "done" from here',
        '┌     1  busy      2  a      line 4            ← loop starts',
        '│     2  busy      1  a      line 4',
        '│     3  busy      0  a      line 5',
        '└     4  refill    0  a      line 6 (changed)',
        'Step 4 leads back to step 1, and this repeats for ever.',
        'Starved (never moving in the loop): b.',
      ].join('\n      '),
    );
  });

  it('gives each process that moves a column, marks a deadlock and says who waits', () => {
    const text = renderText(reportOf([violated('p', handover())]));
    expect(text).toContain('Stuck.\n        b waits for x == 0. (pump.its:7:1)');
    expect(text).toMatch(/step +a +b +x .*\n +0 +idle +idle +0 +a /);
    expect(text).toMatch(/3 +done +stuck +1 +← deadlock\n +4 +\(stuck\) +\(stuck\) +1 +← violated/);
  });

  it('gives C a column of locations only if one has a label', () => {
    const headingOf = (second: string) => {
      const states = ['line3', second].map((location, i) => ({ ...state(location, i, i), function: 'main' }));
      const run = lasso({ kind: 'bad-prefix', loop: undefined, states: [...states, state('error', 2)] });
      return /step .*/.exec(renderText(reportOf([violated('p', run)])))[0].split(/ +/);
    };
    expect(headingOf('ring_line4_2')).toEqual(['step', 'function', 'x', 'next']);
    expect(headingOf('retry')).toEqual(['step', 'function', 'label', 'x', 'next']);
  });

  it('cuts a long mark inside its quotation marks', () => {
    const run = lasso({ unmet: `"${'x'.repeat(50)}" is awaited` });
    expect(renderText(reportOf([violated('p', run)]))).toContain(`← "${'x'.repeat(31)}…" is awaited from here`);
  });

  it('says once that a step repeats', () => {
    const run = lasso({ loop: 4, explanation: 'Never done. Step 4 repeats for ever.' });
    expect(renderText(reportOf([violated('p', run)])).match(/repeats for ever/g)).toHaveLength(1);
  });

  it('shows actions and typed values, and no location where there is one', () => {
    const text = renderText(reportOf([violated('p', typedRun())]));
    expect(text).toMatch(
      /step +locked +phase +line +log +moves\n.* ask\(2\)\n +1 +false +waiting +\[2, -1\] +\[\] +grant/,
    );
    expect(text).not.toContain('main');
  });

  it('names the running function, and the file of each line if there are several', () => {
    const run = lasso();
    for (const [i, each] of run.states.entries()) each.function = i < 2 ? 'main' : 'drain';
    const report = reportOf([violated('p', run)]);
    const [first, ...rest] = report.models['pump.its'].transitions;
    report.models['pump.its'].transitions = [{ ...first, position: at('src/ring.c', 9) }, ...rest];
    expect(renderText(report)).toMatch(
      /function +label.*\n +0 +main +idle +2 +ring.c:9.*\n.*\n.* drain +busy +1 +pump.its:4/,
    );
  });

  it('gives a pass one line, and the rest of its proof when asked', () => {
    const report = reportOf([holds('p', { proof: ['The point.', 'A detail.'], assumptions: ['G F ok'] }), holds('q')]);
    expect(renderText(report).split('\n').slice(0, 3)).toEqual([
      'PASS  pump.its',
      '      p: holds (assuming G F ok; 0.04 s). The point.',
      '      q: holds (0.04 s). The loop at busy ends, ranked by x.',
    ]);
    expect(renderText(report, { verbose: true })).toMatch(/Property: G .*The point\.\s+A detail\./s);
  });

  it("keeps the line of a pass to the terminal's width, and its verdict in it", () => {
    const report = reportOf([holds('p', { proof: ['x'.repeat(200)] }), holds('q'.repeat(200))]);
    const lines = renderText(report, { width: 72 }).split('\n').slice(1, 3);
    expect(lines.map((line) => [line.length, line.includes(': holds (')])).toEqual([
      [72, true],
      [72, true],
    ]);
  });

  it("shows a few steps of a warning's run", () => {
    const text = renderText(reportOf([holds('p', { warnings: [{ message: 'Hidden.', run: countdown(100) }] })]));
    expect(text).toMatch(/warning: Hidden\.\n +The loop never settles\.\n +step/);
    expect(text.match(/^[ ↻]+\d+ {2}/gm)).toHaveLength(8);
  });

  it('puts introduced failures first and passes last', () => {
    const order = [
      ...renderText(mixedReport()).matchAll(/^(?:(FAIL|WARN) {2}pump.its: | {6}(?=[\w-]+: [hv]))([\w-]+)/gm),
    ];
    expect(order.map((match) => `${match[1] ?? 'PASS'} ${match[2]}`).join()).toBe(
      'FAIL settles,FAIL hard,FAIL typo,WARN old,PASS drains,PASS runs-for-ever',
    );
  });

  it.each([
    'pump.its:6:1: error: Unknown variable z. Did you mean x?',
    'ranked by x.',
    'warning: The trigger never occurs.',
    'pump.its:7:1: warning: This transition can never fire.',
    'note: pump.its: Integers are unbounded.',
    'safe is weakened: It was removed.',
    'error: Shard 2 is missing.',
    'already failing before this change; does not fail the gate',
    'The gate fails. 6 properties: 1 holds, 3 violated (1 as expected), 1 unknown, 1 error',
  ])('says %j', (text) => {
    expect(renderText(mixedReport())).toContain(text);
  });

  it('says why a run with no failing property fails', () => {
    const text = renderText(reportOf([holds('p')], { passed: false, interrupted: 'deadline' }));
    expect(text).toContain('The gate fails. 1 property: 1 holds; cut short by the deadline.');
  });

  it('counts skipped states exactly, past the range of floats', () => {
    const states = [state('idle', 1, 0), { ...state('busy', 1, 1), skipped: '9007199254740992' }];
    const text = renderText(reportOf([violated('p', lasso({ states }))]));
    expect(text).toContain('9007199254740992 steps not shown');
    expect(text).toContain('Step 9007199254740993 repeats for ever.');
  });

  it('keeps the ends and the obligation of a long run, and every step in the trace file', () => {
    const report = reportOf([violated('p', countdown(10_000))]);
    const text = renderText(report);
    const shown = [...text.matchAll(/^[ ↻]+(\d+) {2}(?!steps)/gm)].map((match) => Number(match[1]));
    const hidden = [...text.matchAll(/(\d+) steps not shown/g)].reduce((sum, match) => sum + Number(match[1]), 0);
    expect(shown).toHaveLength(30);
    expect(shown).toEqual(expect.arrayContaining([0, 5000, 9999]));
    expect(shown.length + hidden).toBe(10_000);
    expect(renderTraceText(report.results[0], report).match(/^[ ↻]+\d+ {2}/gm)).toHaveLength(10_000);
  });

  it("keeps the property's variable in a wide run, and says what else each step sets", () => {
    const run = lasso();
    for (const [i, each] of run.states.entries()) {
      const others = Object.fromEntries(Array.from({ length: 200 }, (_, v) => [`other${v}`, `${i + v}`]));
      each.values = { ...others, ...each.values, big: `${10n ** 500n}` };
    }
    const report = reportOf([violated('p', run)]);
    const text = renderText(report, { width: 100 });
    expect(text).toMatch(/step {2}location .* x {2}next/);
    expect(text).toContain('Throughout: y = 2, big = 100000…000 (501 digits).');
    expect(text).toMatch(/line 3 {2}other0 = 1, .* \+19\d/);
    expect(Math.max(...text.split('\n').map((line) => line.length))).toBeLessThanOrEqual(120);
    expect(renderTraceText(report.results[0], report)).toMatch(/other199[\s\S]*big = 10{500}\./);
  });

  it('uses colour only when asked', () => {
    expect(renderText(mixedReport())).not.toContain('\u001b');
    expect(renderText(mixedReport(), { color: true })).toContain('\u001b[1;31mFAIL\u001b[0m');
  });

  it.each(HOSTILE)('keeps %j from acting as an escape or a workflow command', (name) => {
    const report = hostileReport(name);
    const annotations = annotationsOf(report).flatMap(({ title, message }) => [title, message]);
    for (const text of [renderText(report), renderTraceText(report.results[0], report), ...annotations]) {
      expect(text).not.toMatch(/^\s*::|##(vso)?\[/m);
      expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cf}\p{Cs}]/u);
    }
  });
});

describe('annotations', () => {
  const brief = (report) =>
    annotationsOf(report).map(({ level, position }) => `${level} ${position?.file}:${position?.line}`);

  it('marks the property, then the changed line, the loop and the stem', () => {
    expect(brief(reportOf([violated('p', lasso({ changedTransitions: [3] }))]))).toEqual([
      'error ltl-gate.yml:4',
      'warning pump.its:6',
      'notice pump.its:4',
      'notice pump.its:5',
      'notice pump.its:3',
    ]);
  });

  it('names the process that moves and the one that starves', () => {
    const onLoop = annotationsOf(mixedReport()).find(({ title }) => title.startsWith('settles: loop'));
    expect(onLoop?.message).toBe(
      'A run that violates settles passes here at steps 1, 2 (client[0]) of the loop that goes on for ever. ' +
        'Never moving in that loop: client[1].',
    );
  });

  it('marks a line once, and tells its steps before the loop from those in it', () => {
    const report = reportOf([violated('p', lasso({ loop: 2 }))]);
    const [first, ...rest] = report.models['pump.its'].transitions;
    report.models['pump.its'].transitions = [{ ...first, position: { ...at('pump.its', 4), column: 30 } }, ...rest];
    const onLine = annotationsOf(report).filter(({ level, position }) => level === 'notice' && position.line === 4);
    expect(onLine.map(({ message }) => message)).toEqual([
      'A run that violates p passes here at steps 0, 1, and at step 2 of the loop that goes on for ever.',
    ]);
  });

  it('leads with the cause, and marks the line at which a process waits', () => {
    const [first, ...rest] = annotationsOf(reportOf([violated('p', handover())]));
    expect(first.message).toMatch(/^The run takes what this change edited: pump.its:4:1 .*\nStuck\.\nb waits/);
    expect(rest).toContainEqual(expect.objectContaining({ title: 'p: deadlock here', position: at('pump.its', 7) }));
  });

  it('gives every failure a line before any gets a second', () => {
    const notices = annotationsOf(reportOf([violated('a'), violated('b')])).filter(({ level }) => level === 'notice');
    expect(notices.slice(0, 4).map(({ title }) => title[0])).toEqual(['a', 'b', 'a', 'b']);
  });

  it('marks an undecided cycle, and a bad model only once', () => {
    const errors = ['a', 'b'].map((name) => undecided(name, 'error', 'Bad.', [9]));
    expect(brief(reportOf([...errors, undecided('c', 'unknown', 'Hard.', [4])]))).toEqual([
      'error pump.its:9',
      'error ltl-gate.yml:4',
      'notice pump.its:4',
    ]);
  });

  it('is silent about what passes, and only warns of what does not block', () => {
    const expected = violated('b', lasso(), { expect: 'violated', passed: true, blocking: false });
    expect(brief(reportOf([holds('a'), expected]))).toEqual([]);
    const weakened = [
      { model: 'm', property: 'p', kind: 'removed', message: 'Gone.', blocking: false, position: at('m', 2) },
    ] as const;
    const tolerated = reportOf([violated('c', lasso(), { blocking: false })], { weakened: [...weakened] });
    expect(brief(tolerated).slice(0, 2)).toEqual(['warning ltl-gate.yml:4', 'warning m:2']);
  });

  it("stays within GitHub's lengths", () => {
    for (const { title, message } of annotationsOf(hostileReport('long '.repeat(5000)))) {
      expect(title.length).toBeLessThanOrEqual(255);
      expect(message.length).toBeLessThanOrEqual(4096);
    }
  });
});
