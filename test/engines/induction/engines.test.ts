import { describe, expect, it } from 'vitest';
import { check } from '../../support/check.ts';

const ic3 = (model: string, formula: string, options = {}) =>
  check(model, formula, { only: 'induction', work: 5000, ...options });
const bmc = (model: string, formula: string, options = {}) =>
  check(model, formula, { only: 'bounded', work: 2000, ...options });

const tickets = (release: string) => `const N = 2
  var next = 0, serving = 0
  process p[N] {
    var mine = 0
    start idle
    idle -> waiting do mine := next, next := next + 1
    waiting -> inside when mine <= serving
    inside -> idle do serving := serving + ${release}
  }`;

const flags = (last: string) => {
  const each = (text: (i: number) => string) => [0, 1, 2, 3, 4, 5].map(text).join('\n');
  return `${each((i) => `var p${i}, l${i} = 0`)}
    start a0
    ${each((i) => `a${i} -> a${i + 1} when p${i} != 0 do l${i} := 1\na${i} -> a${i + 1} when p${i} == 0`)}
    a6 -> b0
    ${each((i) => `b${i} -> error when p${i} ${i === 5 ? last : '!= 0'} && l${i} != 1\nb${i} -> b${i + 1} do l${i} := 0`)}
    b6 -> a0`;
};

/** A counting loop, with its program counter in three bits. */
const bits = (limit: string) => {
  const at = (pc: number) => [0, 1, 2].map((i) => `b${i} == ${(pc >> i) & 1}`).join(' && ');
  const to = (pc: number) => [0, 1, 2].map((i) => `b${i} := ${(pc >> i) & 1}`).join(', ');
  return `var b0 = 0, b1 = 0, b2 = 0, x, y, n
    start s
    s -> s when ${at(0)} && n >= 0 do x := 0, y := 0, ${to(1)}
    s -> s when ${at(1)} && x < n do ${to(2)}
    s -> s when ${at(2)} do x := x + 1, ${to(3)}
    s -> s when ${at(3)} do y := y + 2, ${to(1)}
    s -> s when ${at(1)} && x >= n do ${to(4)}
    s -> s when ${at(4)} && y > ${limit} do ${to(7)}
    s -> s when ${at(4)} && y <= ${limit} do ${to(5)}`;
};

describe('IC3', () => {
  const pipeline = (loss: string) => `var stock, total, moving = 0, sold = 0
    init stock == total
    start s
    s -> s when stock > 0 do stock := stock - 1, moving := moving + 1
    s -> s when moving > 0 do moving := moving - 1, sold := sold + ${loss}
    s -> s when moving > 0 do moving := moving - 1`;

  it.each([
    ['processes with unbounded tickets', tickets('1'), tickets('2'), 'G !(p[0]@inside && p[1]@inside)'],
    ['independent flags along many locations', flags('!= 0'), flags('>= 0'), 'G !at(error)'],
    ['a program counter in bits', bits('2 * n'), bits('n + 2'), 'G b0 + b1 + b2 < 3'],
    ['a sum that only falls', pipeline('1'), pipeline('2'), 'G (total > 0 -> sold <= total)'],
  ])('decides %s', (_, right, wrong, formula) => {
    expect(ic3(right, formula)).toMatchObject({ verdict: 'holds', technique: 'IC3' });
    expect(ic3(wrong, formula)).toMatchObject({ verdict: 'violated', trace: { kind: 'bad-prefix' } });
  });

  const squares = 'var n = 0, s = 0\nstart a\na -> a do s := s + 2 * n + 1, n := n + 1';

  it('takes a hint as a lemma, and is not misled by a false one', () => {
    expect(ic3(squares, 'G s != 1000', { hints: ['s == n * n', 'n < 3'] }).verdict).toBe('holds');
    expect(ic3(squares, 'G s != 16', { hints: ['n < 3'] }).verdict).toBe('violated');
  });

  it('tells how deep it has looked, and a step that breaks the induction', () => {
    const { verdict, depth, cti } = ic3(squares, 'G s != 1000000', { work: 120 });
    expect(verdict).toBe('unknown');
    expect(depth).toBeGreaterThanOrEqual(0);
    const { values } = cti.state;
    expect(values.get('s') + 2n * values.get('n') + 1n).toBe(1000000n);
  });

  it('is not stopped by a step whose choice has no value', () => {
    const model = `var x
      process p { start a  a -> b when x <= 0  b -> a do x := x + 1 }
      process q { start a  a -> b when x > 2  b -> a choose d when 2 <= d && d <= -2 && x == d && !at(p.b) }`;
    expect(ic3(model, 'G F at(q.a)').notes).toEqual([]);
    expect(ic3(model, 'G at(q.a)').verdict).toBe('violated');
  });

  it('finds a violation in a first state that no block starts from', () => {
    const model = 'var x\ninit x >= 1 && x <= 2\nstart a\na -> b when x > 5\nb -> a';
    expect(ic3(model, 'G x == 2', { assume: ['G F terminated'] }).verdict).toBe('violated');
  });

  it('finds its way back from blocks past a loop that cannot be entered', () => {
    const model =
      'var x = 1, y = -1\nstart a\na -> b choose d when y > x + d * d\nb -> c when y != 2\nc -> b when y > 1';
    expect(ic3(model, 'G x % 2 <= -1').verdict).toBe('violated');
  });

  it('follows a violation to a run that meets the assumptions', () => {
    const model = (back: string) => `var x = 0\nstart s\ns -> s when x < 5 do x := x + 1\n${back}`;
    const assume = ['G !terminated'];
    expect(ic3(model('s -> s when x == 5 do x := 4'), 'G x < 3', { assume }).trace.kind).toBe('lasso');
    expect(ic3(model(''), 'G x < 3', { assume }).verdict).toBe('unknown');
    expect(ic3(model(''), 'G x < 6', { assume }).verdict).toBe('holds');
  });
});

describe('bounded model checking', () => {
  it('finds a shortest bad prefix', () => {
    const model = 'var x = 0\nstart s\ns -> s choose d when d >= 1 && d <= 4 do x := x + d';
    expect(bmc(model, 'G x != 13').trace.states).toHaveLength(5);
  });

  it.each([
    ['', 'violated'],
    ['fair', 'violated'],
    ['strong fair', 'unknown'],
  ])('finds only lassos that are fair to a "%s" process', (fairness, verdict) => {
    const model = `var open = 0, done = 0
      fair process door { start s\n s -> s do open := 1 - open }
      ${fairness} process guest { start s\n s -> s when open == 1 do done := 1 }`;
    expect(bmc(model, 'F done == 1', { work: 40 }).verdict).toBe(verdict);
  });

  it('takes a run to stop only where no choice goes on', () => {
    const model = 'var x = 4\nstart s\ns -> s choose r when r * r == x do x := x + 2 * r + 1';
    const outcome = bmc(model.replace('when', 'when r > 0 && r < 5 &&'), 'G !terminated');
    expect(outcome.trace.states.at(-1).values.get('x')).toBe(25n);
  });
});
