import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../../src/logic/evaluate.ts';
import { conditionAt } from '../../src/ltl/formula.ts';
import { parseStateFormula } from '../../src/ltl/parse.ts';
import { printFormula } from '../../src/ltl/print.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import { formula, its, refusal, shown, successors } from './support.ts';

const model = its(`var x, y, n  const two = 2
  define p = x > 0, q = y > 0, r = n > 0, half = x / two, ratio = x / y, ready = at(busy) && !(x > 0 || at(7))
  start idle  idle -> busy  busy -> 7  7 -> \`f'\``);

describe('grouping', () => {
  test.each([
    ['G x > 0', 'G (x > 0)'],
    ['G p U q', '(G p) U q'],
    ['[] p U q', '(G p) U q'],
    ['p U q R r W p', 'p U (q R (r W p))'],
    ['p -> q -> r', 'p -> (q -> r)'],
    ['p || q && r U p', 'p || (q && (r U p))'],
    ['p <-> q -> r || p', 'p <-> (q -> (r || p))'],
    ['!p U q', '!p U q'],
    ['!x > 0', '!(x > 0)'],
    ['! F x > 0 && q', '(!F (x > 0)) && q'],
    ['G p -> F q', '(G p) -> F q'],
    ['p && (q && r) && p', 'p && q && r && p'],
    ['forall(i in 0..two, G x > i -> F p)', 'forall(i in 0..two, (G (x > i)) -> F p)'],
    ['G exists(i in 0..1, j in i..1, X x == j) && q', '(G exists(i in 0..1, exists(j in i..1, X (x == j)))) && q'],
    ['G if p then F x > 0 else true', 'G (if p then F (x > 0) else true)'],
    ['x<-5', 'x < -5'],
    ['F -x > 0', 'F (-x > 0)'],
    ['G (x + 1) * 2 > ((y))', 'G ((x + 1) * 2 > y)'],
    ['x - (y - n) == (-x)**2', 'x - (y - n) == (-x)^2'],
    ['once p since q U r', '(once p) since (q U r)'],
    ['G(p -> previous historically q)', 'G (p -> previous historically q)'],
    ["at(7) | at(`f'`) | at(f')", "at(7) || at(`f'`) || at(`f'`)"],
    ['G ready', 'G ready'],
  ])('%s', (text, parse) => {
    expect(shown(text, model)).toBe(parse);
    expect(formula(parse, model)).toEqual(formula(text, model));
  });

  test('builds the tree that it prints', () => {
    expect(formula('G true U terminated U false', model)).toEqual({
      kind: 'until',
      left: { kind: 'always', operand: { kind: 'constant', value: true } },
      right: { kind: 'until', left: { kind: 'terminated' }, right: { kind: 'constant', value: false } },
    });
  });
});

test.each([
  ['!p', ['not p', '¬p']],
  ['X p', ['next p', '○ p']],
  ['F p', ['<>p', '◇p', '◊ p', 'eventually p']],
  ['G p', ['[]p', '□p', 'always p', 'G(p)', '“G p”', ' ‘G p’\n']],
  ['G F X p', ['GFX p', '[]<>X p', 'GF(next p)']],
  ['p U q', ['p until q', '(p)U(q)']],
  ['p && q', ['p & q', 'p and q', 'p ∧ q', 'p /\\ q']],
  ['p || q', ['p | q', 'p or q', 'p ∨ q', 'p \\/ q']],
  ['p -> q', ['p => q', 'p implies q', 'p → q', 'p ⇒ q', 'p –> q']],
  ['p <-> q', ['p <=> q', 'p ↔ q']],
  ['x == y', ['x = y', 'x\u00a0＝\ty\u200b']],
  ['x <= y != n >= 0', ['x ≤ y ≠ n ≥ 0']],
  ['x * 2 - y / 2 > 0', ['x × 2 − y ÷ 2 > 0']],
])('spells %s', (usual, others) => {
  for (const other of others) expect(shown(other, model)).toBe(usual);
});

test.each([
  ['x - y + n == 8', true],
  ['-y^2 == -4', true],
  ['2^3^2 == 512', true],
  ['-x / 2 == -3 && -x % 2 == -1 && x % -2 == 1 && half == 3', true],
  ['x * y / 4 * 2 == 6', true],
  ['0 <= y < n < x', true],
  ['0 <= x < n', false],
  ['9007199254740993 * y == 18014398509481984', false],
])('evaluates %s', (text, value) => {
  const values = new Map(Object.entries({ x: 7n, y: 2n, n: 3n }));
  expect(evaluate(conditionAt(formula(text, model), 'idle'), values)).toBe(value);
});

describe('operator words as variables', () => {
  const words = 'X F G U R W GF next always eventually until not and or implies previous once historically since at';
  test.each([...words.split(' '), 'terminated', 'true'])('%s', (word) => {
    const named = its(`var ${word}, y start a a -> a when ${word} - 1 > 0 do ${word} := ${word} - 1 + ${word}`);
    expect(successors(named, 'a', [2, 0])).toEqual(['a 3 0']);
    for (const shape of [
      'G # > 0',
      '# - 1 > y U y < #',
      'F (y + # == 0) && # * 2 > 0',
      '0 < # until # != y',
      '#-1 > 0',
    ]) {
      expect(formula(shape.replaceAll('#', word), named)).toEqual(formula(shape.replaceAll('#', `\`${word}\``), named));
    }
  });

  test('asks which is meant where both readings are likely', () => {
    expect(refusal(() => formula('F -x > 0', its('var F, x start a')))).toMatch(/^1:1 .*variable or an operator/);
    expect(shown('once -x > 0', its('var once, x start a'))).toBe('`once` - x > 0');
  });

  test('tells terminated from a variable of that name', () => {
    const named = its('var terminated start a');
    expect(shown('terminated && terminated > 0', named)).toBe('terminated && `terminated` > 0');
  });

  test('asks which terminated is meant where the model has a condition of that name', () => {
    const flagged = its('var terminated = false  action stop when !`terminated` do terminated := true');
    expect(refusal(() => formula('F terminated', flagged))).toMatch(/^1:3 .*own name or the end of the run/);
    expect(formula('`terminated`', flagged).kind).toBe('condition');
    expect(refusal(() => its('process p { var terminated = false  action t when terminated }'))).toMatch(/^1:51 /);
  });
});

test('takes x^0 for the variable of that name, never for 1', () => {
  const exported = { ...its('var `x^0`, y, `y^2` start a'), scope: { aliases: new Map([['x', 'x^0']]) } };
  for (const text of ['x^0 > 0', 'x > 0', '`x^0` > 0']) {
    expect(conditionAt(formula(text, exported), 'a')).toEqual(its('var `x^0` init `x^0` > 0 start a').init);
  }
  expect(refusal(() => formula('y^2 > 0', exported))).toMatch(/variable or a power/);
});

test.each([
  ['', /^1:1 Expected an expression, but the text ends/],
  ['G (x > 0', /^1:9 Expected an operator or '\)'/],
  ['G\n  redy', /^2:3 Unknown variable 'redy'. Did you mean 'ready'\?/],
  ['F at(bussy)', /^1:6 Unknown location 'bussy'. Did you mean 'busy'\?/],
  ['F busy', /write @busy/],
  ['F x', /^1:3 Expected a condition, but 'x' is a number/],
  ['p + 1 > 0', /^1:1 Expected a number/],
  ['x / y > 0', /^1:5 In a formula, a divisor must be a non-zero constant/],
  ['x % 0 > 0', /non-zero constant/],
  ['ratio > 0', /^1:1 .*non-zero constant/],
  ['x^y > 0', /exponent must be a constant/],
  ['x^-1 > 0', /exponent must be from 0/],
  ['x <> 0', /write '!='/],
  ['x > 1.5', /integers/],
  ['x > 1e6', /neither a number nor a name/],
  ['y == x // 2', /^1:9 Expected a term/],
  ['sqrt(x) > 0', /function 'sqrt'/],
  ['at(‘busy’)', /U\+2018.*backticks/],
  ['`x > 0', /not closed/],
  ['p U', /^1:3 /],
])('refuses %j', (text, message) => {
  expect(refusal(() => formula(text, model))).toMatch(message);
});

test('a state formula has no temporal operator', () => {
  const state = (text: string) => parseStateFormula(sourceOf('init', text), model);
  expect(printFormula(state('!at(idle) -> p <-> q'))).toBe('(!at(idle) -> p) <-> q');
  expect(refusal(() => state('p && !(q U r)'))).toMatch(/^1:7 The temporal operator 'until'/);
  expect(refusal(() => state('once p'))).toMatch(/temporal operator 'once'/);
});

test('a printed formula reads back the same', () => {
  const atoms = [
    'p',
    'ready',
    'true',
    'terminated',
    'at(7)',
    '-x < -(y - 1) * 2',
    '0 <= x^2 % 3 < n',
    '- -x > (2^2)^2',
  ];
  const { text } = fc.letrec<{ text: string }>((tie) => ({
    text: fc.oneof(
      { depthSize: 'medium' },
      fc.constantFrom(...atoms),
      fc.tuple(fc.constantFrom('!', 'X', 'GF', 'once', 'previous'), tie('text')).map((parts) => parts.join(' ')),
      fc
        .tuple(tie('text'), fc.constantFrom(...'&& || -> <-> U R W since'.split(' ')), tie('text'))
        .map((p) => p.join(' ')),
      tie('text').map((inner) => `(${inner})`),
    ),
  }));
  fc.assert(
    fc.property(text, (written) => {
      const parsed = formula(written, model);
      expect(formula(printFormula(parsed), model)).toEqual(parsed);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
