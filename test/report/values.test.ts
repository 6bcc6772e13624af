import { expect, test } from 'vitest';
import { decide } from '../../src/decide/decide.ts';
import { describeRun } from '../../src/explain/run/states.ts';
import { describeViolation } from '../../src/explain/run/violation.ts';
import { renderHtml } from '../../src/report/html/page.ts';
import { renderItf } from '../../src/report/itf.ts';
import { renderMarkdown } from '../../src/report/markdown.ts';
import { renderText } from '../../src/report/text.ts';
import { solvers, taskOf } from '../support/check.ts';

function violation(text: string, ltl: string) {
  const task = taskOf(text, ltl);
  const { trace } = decide(task, { solvers, wanted: () => true });
  const run = describeRun({ model: task.model, digest: '', textAt: () => '' }, trace.states, trace.loop);
  const counterexample = describeViolation({ model: task.model, task }, trace, run);
  const result = {
    model: 'm.its',
    property: 'p',
    ltl,
    verdict: 'violated',
    expect: 'holds',
    severity: 'error',
    passed: false,
    blocking: true,
    seconds: 0,
    counterexample,
  };
  const models = { 'm.its': { file: 'm.its', notes: [], start: run.start, transitions: run.transitions } };
  return { result, counterexample, report: { version: 1, passed: false, results: [result], models } };
}

const VOTING = `type Node = 0..1
  type Msg = Ask { from: Node, to: Node, round: 5..6 } | Vote { from: Node, to: Node } | Stop
  var net: bag 2 of Msg = {Stop}, votes[Node]: set of Node = {}, round = 0
  action ask(i: Node) choose r: 5..6 when i == 0 && r > 5 && size(net) == 1 do net := net + {Ask { from: i, to: 1, round: r }}
  action answer choose m: Ask in net do net := net - {m} + {Vote { from: m.to, to: m.from }}
  action tally choose m: Vote in net do net := net - {m}, votes[m.to] := votes[m.to] + {m.from}
  define isModest(i) = round >= 0 && forall(j in votes[i], j <= i)
  define safe = size(net) <= 2 && forall(i in Node, isModest(i))`;

const { result, counterexample, report } = violation(VOTING, 'G safe');

test('a step shows what it chose, and what a collection gained and lost', () => {
  const text = renderText(report);
  expect(text).toContain('ask(0) with r = 6');
  expect(text).toMatch(
    /answer .*\n +with m = Ask \{ from: 0, to: 1, round: 6 \}\n +net lost m, gained Vote \{ from: 1, to: 0 \}\n/,
  );
  expect(text).toContain('At the start: net = {Stop}.');
  expect(counterexample.states[3].values).toMatchObject({ net: '{Stop}', 'votes[0]': '{1}' });
});

test('messages are arrows between the nodes that their fields name', () => {
  const markdown = renderMarkdown(report, { maxBytes: 1e6, diagrams: true });
  expect(markdown).toMatch(
    /p0 as Node 0\n.*p1 as Node 1\n.*\n +p0->>p1: Ask .*round.* 6.*\n +Note over p1: 1. answer.*\n +p1->>p0: Vote\n/,
  );
  expect(markdown).not.toMatch(/Note over.*net/);
  expect(renderHtml(report).match(/class="arrow"/g)).toHaveLength(2);
});

test('ITF has sets, maps, records and variants', () => {
  const itf = JSON.parse(renderItf(result, counterexample, report));
  const [zero, one] = [{ '#bigint': '0' }, { '#bigint': '1' }];
  expect(itf.states[2].net['#map']).toEqual([
    [{ tag: 'Vote', value: { from: one, to: zero } }, one],
    [{ tag: 'Stop', value: { '#tup': [] } }, one],
  ]);
  expect(itf.states[3]['votes[0]']).toEqual({ '#set': [one] });
  expect(itf['#meta'].varTypes['votes[0]']).toBe('Set(Int)');
});

test('an invariant names the conjunct that fails, and its witnesses', () => {
  expect(counterexample.explanation).toBe('"safe" is false at step 3, where "j <= 0" is false for i = 0 and j = 1.');
});

test.each([
  [
    'var a[3] = 0  action t do a[2] := 5',
    'G forall(i in 0..2, a[i] >= 0 && a[i] < 5)',
    'where "a[i] < 5" is false for i = 2, as a[i] = 5.',
  ],
  [
    'var s: set of 0..3 = {}  action t do s := {1, 3}',
    'G count(i in s, i % 2 == 1) < 2',
    'where "i % 2 == 1" holds for i in {1, 3}.',
  ],
  [
    'var q: seq 1 of int = [1]  action t when q != [] do q := pop(q)',
    'G forall(i in 0..0, q[i] == 1)',
    'as q[i] has no value.',
  ],
])('explains %s', (text, ltl, ending) => {
  expect(violation(text, ltl).counterexample.explanation).toContain(ending);
});

test('the last step of a loop shows its choice too', () => {
  const { states, loop } = violation(
    'var x: 0..1 = 0  action t choose d: 0..1 when d != x do x := d',
    'F G x == 0',
  ).counterexample;
  expect(states.at(-1).chosen).toEqual({ d: states[loop].values.x });
});
