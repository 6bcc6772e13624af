import { describe, expect, it } from 'vitest';
import { decide } from '../../src/decide/decide.ts';
import type { Undecided } from '../../src/decide/outcome.ts';
import { readSmv } from '../../src/formats/smv/read.ts';
import { describeOutcome } from '../../src/gate/describe.ts';
import { reasonOf } from '../../src/gate/reason.ts';
import { STOP } from '../../src/model/model.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import { outcomeOf } from '../formats/smv/support.ts';
import { alone, check, solvers, taskOf } from '../support/check.ts';

function described(model: string, formula: string, outcome = check(model, formula)) {
  const task = taskOf(model, formula);
  return describeOutcome({ model: task.model, task, textAt: () => '' }, outcome);
}

const runOf = (model: string, formula: string) => described(model, formula).counterexample;
const waitsOf = ({ waiting }) => waiting?.map(({ message }) => message);

const CROSSED = `var left = 0, right = 0, noise = 0
process a { start idle
  idle -> holding when left == 0 do left := 1, noise := 1 - noise
  holding -> done when right == 0 do left := 0 }
process b { start idle
  idle -> holding when right == 0 do right := 1
  holding -> done when left == 0 do right := 0 }
define finished = at(a.done) && at(b.done)
define apart = !(at(a.holding) && at(b.holding) && left == right)`;

describe('a violation', () => {
  it("is told in the author's words, with the values that decide it", () => {
    const { ltl, counterexample } = described(CROSSED, 'G (noise >= 0 && apart)');
    expect(ltl).toBe('G (noise >= 0 && apart)');
    expect(counterexample.atoms).toEqual(['noise >= 0', 'apart']);
    expect(counterexample.explanation).toBe(
      '"apart" is false at step 2, where a is at holding, b is at holding, left = 1 and right = 1.',
    );
    expect(counterexample.focus).toEqual(['a', 'b', 'left', 'right', 'noise']);
  });

  it('names the case of a temporal quantifier that fails', () => {
    const { ltl, counterexample } = described(CROSSED, 'forall(i in 1..2, G noise + 1 != i)');
    expect(ltl).toBe('forall(i in 1..2, G (noise + 1 != i))');
    expect(counterexample.atoms).toEqual(['noise + 1 != 1', 'noise + 1 != 2']);
    expect(counterexample.explanation).toMatch(/^"noise \+ 1 != 1" is false at step 0/);
  });

  it('does not repeat where the formula says that processes are', () => {
    expect(runOf(CROSSED, 'G !(a@holding && b@holding)').explanation).toBe(
      '"a@holding && b@holding" holds at step 2. The property forbids that.',
    );
  });

  it('is a deadlock if a process still waits', () => {
    const run = runOf(CROSSED, 'F finished');
    expect(run.explanation).toBe('"finished" never holds. The run deadlocks at step 2: nothing can move.');
    expect(run).toMatchObject({ deadlock: true, waiting: [{ position: { line: 4 } }, { position: { line: 7 } }] });
    expect(waitsOf(run)).toEqual(['a, at holding, waits for right == 0.', 'b, at holding, waits for left == 0.']);
    expect(run.focus).not.toContain('noise');
  });

  it.each([
    ['process p[2] { start a\n a -> b }', 'G !terminated', undefined],
    ['var x = 2 start a\n a -> a when x > 0 do x := x - 1', 'F x > 5', ['The transition on line 2 waits for x > 0.']],
  ])('is no deadlock at the ordinary end of %j', (model, formula, waits) => {
    const run = runOf(model, formula);
    expect(run.explanation).toMatch(/The run ends after step 2\.$/);
    expect([run.deadlock, waitsOf(run)]).toEqual([undefined, waits]);
  });

  it.each([
    ['', 'x >= 0', 'could move but never does, which is allowed as it is not declared "fair"'],
    ['fair', 'x == 1', 'can move only at times and never does, which "fair" allows and "strong fair" does not'],
    ['strong fair', 'x >= 0 && x == 2', 'waits for x == 2'],
  ])('says why a %j process that needs %s starves', (fairness, guard, why) => {
    const model = `var x = 0 fair process clock { start s s -> s do x := 1 - x }
      ${fairness} process p { start a a -> b when ${guard} }`;
    expect(waitsOf(runOf(model, 'F at(p.b)'))).toEqual([`p, at a, ${why}.`]);
  });

  it("says in SMV's words why a process starves, and leaves out a main that assigns nothing", () => {
    const text = `MODULE flip VAR b : boolean; ASSIGN init(b) := FALSE; next(b) := !b;
      MODULE main VAR p : process flip; q : process flip; FAIRNESS p.running LTLSPEC F q.b`;
    const model = readSmv(sourceOf('m.smv', text));
    const task = model.embedded[0].task();
    const { counterexample } = describeOutcome({ model, task, textAt: () => '' }, outcomeOf(task));
    expect(waitsOf(counterexample)).toEqual([
      'q could move but never does, which is allowed as it has no "FAIRNESS running".',
    ]);
  });
});

describe('what is waited for', () => {
  const DATA = `const P = 1, cap = 2
    enum Job { queued, done }
    var pw = 1, len = 0, zero = 0, small: 0..1 = 1, seen[2]: bool = false, line: queue 2 of Job
    define roomy = len > cap
    define past(n) = len > n\n`;

  it.each([
    ['action go when pw < P && len >= 0 && len == cap', 'go waits for pw < P && len == cap.'],
    ['action go when roomy && (past(1) && pw == 1)', 'go waits for roomy && past(1).'],
    ['action go when (roomy || pw < P) && !(len < cap)', 'go waits for (roomy || pw < P) && !(len < cap).'],
    ['action go when pw > 0 -> roomy', 'go waits for pw > 0 -> roomy.'],
    ['action go(i: 1..1) when seen[i] && past(i)', 'go(1) waits for seen[1] && past(1).'],
    ['action go when len(line) > 0 && head(line) == done', 'go waits for len(line) > 0.'],
    ['action go when zero != 0 && pw / zero > 3', 'go waits for zero != 0.'],
    ['action go choose d: 1..3 when roomy && d > pw', 'go waits for roomy.'],
    ['action go choose d: 1..3 when pw == 1 && d <= len', 'go waits for len > 0.'],
    ['action go when pw == 1 do small := small + 1', 'go waits for small <= 0.'],
    ['action go when P > cap', 'go cannot move.'],
    ['start a a -> b when at(a) && roomy', 'The transition on line 6 waits for roomy.'],
    [
      'process p { var n = 0 start a a -> b when n > 0 && roomy a -> b when pw < P a -> b when pw < P && roomy }',
      'p, at a, waits for (n > 0 && roomy) || pw < P.',
    ],
  ])("in %j is told in the author's words where they account for it", (rule, wait) => {
    expect(waitsOf(runOf(DATA + rule, 'G !terminated'))).toEqual([wait]);
  });

  it('is every conjunct that fails at times, if they take turns', () => {
    const model = `var x = 0, y = 0 define odd = x == 1 fair action tick do x := 1 - x, y := 1 - y
      fair process p { start a a -> b when odd && x < 5 && y < 1 }`;
    expect(waitsOf(runOf(model, 'F p@b'))).toEqual(['p, at a, waits for odd && y < 1.']);
  });
});

describe('a model of actions', () => {
  const model = `enum Job { queued, running, done }
    var job: Job = queued, locked: bool = true, log: queue 2 of Job, lamp: bool = false
    fair action run when !locked && job == queued do job := running
    action unlock when locked do locked := false
    action note when len(log) < 2 do log := push(log, job)
    action light when !lamp do lamp := true
    action idle when true`;

  it('names the actions that hold up what is awaited, and no others', () => {
    expect(waitsOf(runOf(model, 'F job == running'))).toEqual([
      'run waits for !locked.',
      'unlock could move but never does, which is allowed as it is not declared "fair".',
    ]);
  });

  it('names the fair action that is passed over, and not the one that made the request', () => {
    const lift = `var floor: 0..1 = 0, open = false, call[2]: bool = false
      action press(f: 0..1) when !call[f] do call[f] := true
      fair action up when !open && floor == 0 do floor := 1
      fair action serve when call[floor] do open := true, call[floor] := false
      fair action close when open do open := false`;
    expect(waitsOf(runOf(lift, 'G (call[1] && floor == 0 -> F !call[1])'))).toEqual([
      'up can move only at times and never does, which "fair" allows and "strong fair" does not.',
    ]);
  });

  it('tells a pause from a step, and never has it wait', () => {
    const pausing = 'stutter\nvar x = 0\naction go when x < 1 do x := x + 1';
    expect(runOf(pausing, 'F x == 1').states.at(-1).pause).toBe(true);
    expect(waitsOf(runOf(pausing, 'G !terminated'))).toEqual(['go waits for x < 1.']);
  });

  it('speaks of a queue as a whole', () => {
    const { explanation, focus } = runOf(model, 'G len(log) < 2');
    expect(explanation).toBe('"len(log) < 2" is false at step 2, where log = [queued, queued].');
    expect(focus[0]).toBe('log');
  });

  it('leaves open what the last state says of its step', () => {
    const { states } = runOf(model, "G (locked' || !locked)");
    expect(states.map(({ open }) => open)).toEqual([undefined, [0]]);
  });
});

describe('an unknown', () => {
  const undecided = (more) => ({ verdict: 'unknown', exhausted: false, cycle: [1, 3], notes: [], ...more });
  const reason = (finding, more = {}) =>
    reasonOf({ timeout: 5, question: { source: {} } }, { finding, seconds: 5, searched: true, ...more });

  it('of an invariant names a state and a step, and no cycle', () => {
    const values = new Map(Object.entries({ left: 0n, right: 1n, noise: 7n, '#control a': 0n, '#control b': 1n }));
    const cti = { state: { location: 'main', values }, transition: 0 };
    const finding = described(CROSSED, 'G left + right < 2', undecided({ cti, depth: 40, states: 12_345 }));
    expect(reason(finding)).toBe(
      'The time limit of 5 s was reached. No violation within 40 steps, or in a sample of 12,345 states. ' +
        'Not ruled out: a state where a is at idle, left = 0 and right = 1, from which line 3 (a) breaks the property. ' +
        'Try hints under "invariants" in the manifest.',
    );
    expect(finding.reasonPositions).toMatchObject([{ line: 3 }]);
    expect(described(CROSSED, 'G left + right < 2', undecided({})).obstacle).toBeUndefined();
  });

  it('of deadlock freedom names a dead end, also under a premise', () => {
    const model = 'const N var x = 0 action up when x < N do x := x + 1 action reset when x == N do x := 0';
    const formula = 'N > 1000 -> G !terminated';
    const task = taskOf(model, formula);
    let stuck: Undecided | undefined;
    const onProgress = (outcome: Undecided) => {
      if (outcome.cti?.transition === STOP) stuck ??= outcome;
    };
    decide(task, { solvers, slots: [alone('induction')], wanted: () => stuck === undefined, onProgress });
    solvers.release();
    const { values } = stuck.cti.state;
    expect(values.get('x')).toBeGreaterThan(values.get('N'));
    const { obstacle, reasonPositions } = described(model, formula, stuck);
    expect(obstacle).toMatch(/^Not ruled out: a dead end where .*x = -?\d+.*, in which nothing can move\.$/);
    expect(reasonPositions).toHaveLength(2);
  });

  it('of a program names a state at the head of a loop, and the lines that lead from it to a violation', () => {
    const model = 'var x = 1, n = 0\nstart head\nhead -> body do x := 2 * x\nbody -> head do n := n + 1';
    const formula = 'G (at(head) -> x != 3 * n + 5000)';
    let open: Undecided | undefined;
    const onProgress = (outcome: Undecided) => {
      if (outcome.cti !== undefined) open ??= outcome;
    };
    decide(taskOf(model, formula), { solvers, slots: [alone('induction')], wanted: () => !open, onProgress });
    solvers.release();
    const { obstacle } = described(model, formula, open);
    const [, n, x] =
      /^Not ruled out: a state at head where n = (-?\d+) and x = (-?\d+), from which lines 3-4 lead to a violation\.$/.exec(
        obstacle,
      )!;
    expect(2 * Number(x)).toBe(3 * (Number(n) + 1) + 5000);
  });

  it('of liveness names a cycle', () => {
    expect(described(CROSSED, 'F finished', undecided({})).obstacle).toContain('a cycle through lines 4, 7 (holding)');
  });

  it('offers more time only to a search that was advancing, and constants only if there are any', () => {
    const finding = { verdict: 'unknown', ltl: 'p' };
    expect(reason(finding)).not.toMatch(/longer|constants/);
    expect(reason({ ...finding, exhausted: true }, { advancing: true })).not.toContain('longer');
    expect(reason({ ...finding, constants: ['N'] }, { advancing: true })).toContain(
      'Try hints under "invariants" in the manifest, smaller "constants" (N), or a longer timeout.',
    );
    expect(reason(described(`const N = 5, ON = 1 ${CROSSED}`, 'F finished', undecided({})))).toContain(
      '"constants" (N).',
    );
    expect(reason(finding, { interrupted: true })).toBe('The run ended first.');
  });

  it('keeps to 400 characters, and still says what to try', () => {
    const [obstacle, notes] = ['o', 'n'].map((letter) => letter.repeat(1000));
    const text = reason({ verdict: 'unknown', ltl: 'p', obstacle, reason: notes, advance: { depth: 9 } });
    expect(text).toMatch(/within 9 steps\. o+… n+… Try hints under "invariants" in the manifest\.$/);
    expect(text.length).toBeLessThanOrEqual(400);
    expect(reason({ verdict: 'unknown', fault: true, reason: notes })).toHaveLength(400);
  });
});
