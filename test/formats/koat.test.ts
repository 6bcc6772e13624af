import { expect, test } from 'vitest';
import { isTrue } from '../../src/logic/condition.ts';
import { conditionAt } from '../../src/ltl/formula.ts';
import { formula, koat, refusal, SAMPLES, successors } from '../syntax/support.ts';

const rules = (text: string) => koat(`(STARTTERM (FUNCTIONSYMBOLS f)) (VAR a) (RULES\n${text})`);

test.each<[string, string, number[], string[]]>([
  ['updates simultaneously', 'f(a,b) -> f(b,a)', [1, 2], ['f 2 1']],
  ['binds by position', 'f(a,b) -> g(a,b) :|: a > 9  f(b,a) -> g(b,b)', [1, 2], ['g 1 1']],
  ['makes a fresh name arbitrary', 'f(a) -> Com_1(g(k))', [5], ['g -1', 'g 0', 'g 1']],
  ["takes a' for an ordinary name", "f(a) -> g(a') :|: a' > 0", [5], ['g 1']],
  [
    'chooses a name that another rule binds',
    'f(a,b) -> g(0,0) :|: a < 0  f(a,c) -> g(a,b) :|: b < 0',
    [5, 5],
    ['g 5 -1'],
  ],
  ['shares a fresh name within its rule', 'f(a,b) -> g(k,k) :|: k != 0', [5, 5], ['g -1 -1', 'g 1 1']],
  ['quantifies a name of the guard alone', 'f(a) -> g(a) :|: a = 2*k  f(a) -> h(a) :|: a = 2*k + 1', [1], ['h 1']],
  ['has ordinary precedence', 'f(a,b) -> g(a - b + 1, -b^2 + b**3)', [5, 2], ['g 4 4']],
  ['reads the old values in the guard', 'f(a) -> g(a - 1) [a > 0 /\\ a < 2 \\/ a == 7]', [1], ['g 0']],
  ['ignores costs', 'f(a) -{a^2}> g(1)  f(a) -{1,k}> g(2)  f(a) -3> g(3)', [0], ['g 1', 'g 2', 'g 3']],
  ['demands that repeated arguments be equal', 'f(a,a) -> g(a,a)', [1, 2], []],
  ['reads a location without arguments', 'f() -> g()', [], ['g']],
  ['reads operator words as names', 'f(X,U,and) -> g(U,X,and) :|: X - U > and', [3, 1, 0], ['g 1 3 0']],
])('%s', (_, text, before, after) => {
  expect(successors(rules(text), 'f', before)).toEqual(after);
});

test('starts with any values, and has one transition for each rule', () => {
  const model = koat(SAMPLES.koat);
  expect([model.start, model.variables, isTrue(model.init)]).toEqual(['go', ['a', 'b'], true]);
  expect(model.transitions.map(({ span }) => span.line)).toEqual([6, 7]);
});

test("gives formulas the start rule's names and positional ones", () => {
  const model = rules('g(y,x,z) -> g(y,x,k)  f(x,y) -> g(x,y,0)');
  const meaning = (text: string) => conditionAt(formula(text, model), 'g');
  expect(meaning('arg1 > arg2')).toEqual(meaning('x > y'));
  expect(refusal(() => meaning('k > 0'))).toMatch(/Unknown variable 'k'/);
  for (const name of ['z', 'arg3']) expect(refusal(() => meaning(`${name} > 0`))).toMatch(/'f' has no such argument/);
});

test.each([
  ['f(a) -> Com_2(f(a), f(a))', /^2:9 'Com_2' is not supported/],
  ['f(a) -> [0.5]:f(a) :+: [0.5]:f(0)', /^2:9 Probabilistic/],
  ['f(a) -> f(a) :+: f(0)', /Probabilistic/],
  ['f(a) -> f(UNIFORM(0, 1))', /function 'UNIFORM'/],
  ['f(a) -> f(a, a)', /^2:9 'f' has 2 arguments here, but 1 before/],
  ['f(a + 1) -> f(a)', /^2:3 An argument on the left/],
  ['f(a) -> f(a) :|: a', /Expected a condition/],
  [') (STRATEGY INNERMOST', /section 'STRATEGY'/],
  [') (GOAL EXPECTEDCOMPLEXITY', /goal 'EXPECTEDCOMPLEXITY'/],
  [') (RULES', /already a RULES/],
])('refuses %s', (text, message) => {
  expect(refusal(() => rules(text))).toMatch(message);
});
