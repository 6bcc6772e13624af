import { describe, expect, test } from 'vitest';
import { printCondition } from '../../src/logic/print.ts';
import { ari, edge, smt2 } from './samples.ts';
import { firstSteps, read, refusal } from './support.ts';

const afterEdge = async (guard, values) => firstSteps(await read('smt2', edge(guard)), values);
const afterRule = async (rules, values) => firstSteps(await read('ari', ari(rules)), values);

describe('.smt2', () => {
  test('a new value that the guard omits is arbitrary', async () => {
    const any = ['b 7,-1', 'b 7,-2', 'b 7,0', 'b 7,1', 'b 7,2'];
    expect(await afterEdge('(= xP x)', [7, 9])).toEqual(any);
    expect(await afterEdge('(and (= xP x) (= yP yP))', [7, 9])).toEqual(any);
  });

  test('a kept variable has no update, also through intermediate values', async () => {
    const model = await read('smt2', edge('(exists ((t Int)) (and (= t (+ x 1)) (= xP (- t 1)) (= yP t)))'));
    expect(model.transitions[0]).toMatchObject({ choices: 0, from: 'a', to: 'b', span: { line: 6, column: 1 } });
    expect([...model.transitions[0].update.keys()]).toEqual(['y']);
  });

  test('old and new values pair by position, not by name', async () => {
    const text = edge('(and (= xP 1) (= yP 2))').replace('(xP Int) (yP Int)', '(yP Int) (xP Int)');
    expect(firstSteps(await read('smt2', text), [0, 0])).toEqual(['b 2,1']);
  });

  test('the initial condition is kept, by position', async () => {
    const text = smt2('', '(> p q)').replace('(x Int) (y Int)) Bool (cfg_init', '(q Int) (p Int)) Bool (cfg_init');
    expect(printCondition((await read('smt2', text)).init)).toBe('y > x');
    expect(printCondition((await read('smt2', edge('true'))).init)).toBe('true');
  });

  test('`v^0` is a name, with the alias `v`', async () => {
    const model = await read('smt2', edge('(and (= xP (+ x -1)) (= yP y))').replace(/\bx\b/g, 'x^0'));
    expect(model.scope.aliases.get('x')).toBe('x^0');
    expect(firstSteps(model, [5, 0])).toEqual(['b 4,0']);
  });

  test('exists can demand divisibility, and its names hide others', async () => {
    const even = '(exists ((y Int)) (and (= x (* 2 y)) (= xP y) (= yP 0)))';
    expect(await afterEdge(even, [4, 9])).toEqual(['b 2,0']);
    expect(await afterEdge(even, [3, 9])).toEqual([]);
  });

  test.each([
    ['(- x y 1)', 4],
    ['(+ (- x y) 1)', 6],
    ['(- (* y y))', -4],
    ['(* x y -1)', -14],
    ['(+ 9007199254740993 y)', 9007199254740995n],
    ['(abs (- y x))', 5],
    ['(ite (not (> (ite (> x y) x y) 6)) 0 1)', 1],
    ['(let ((x y) (y x)) (- x y))', -5],
    ['(ite (< 1 y x) 1 0)', 1],
    ['(ite (< 1 x y) 1 0)', 0],
    ['(ite (distinct x y 7) 1 0)', 0],
    ['(ite (=> false true false) 1 0)', 1],
    ['(ite (= (> x 9) (> y 9)) 1 0)', 1],
  ])('%s is %s for x = 7 and y = 2', async (term, value) => {
    const model = await read('smt2', edge(`(and (= xP ${term}) (= yP 0))`));
    expect(firstSteps(model, [7, 2], [0n, 1n, 2n, 5n, 7n])).toEqual([`b ${value},0`]);
  });

  test.each([
    [7, 2, '3,1'],
    [-7, 2, '-4,1'],
    [7, -2, '-3,1'],
    [-7, -2, '4,1'],
    [-6, 3, '-2,0'],
    [-5, -1, '5,0'],
  ])('div and mod of %i and %i are Euclidean', async (x, y, values) => {
    expect(await afterEdge('(and (= xP (div x y)) (= yP (mod x y)))', [x, y])).toEqual([`b ${values}`]);
    expect(await afterEdge(`(and (= xP (div x ${y})) (= yP (mod x ${y})))`, [x, 0])).toEqual([`b ${values}`]);
  });

  test('a zero divisor disables the transition, and is recorded', async () => {
    const model = await read('smt2', edge('(and (> x 0) (= yP y) (= xP (div x yP)))'));
    expect(firstSteps(model, [1, 0])).toEqual([]);
    expect(printCondition(model.transitions[0].zeroDivisor)).toBe('x > 0 && y == 0');
  });

  test('a guard may be nested 360 deep', async () => {
    expect(await afterEdge(`${'(and '.repeat(360)}(= xP 1)${' (= yP 2))'.repeat(360)}`, [0, 0])).toEqual(['b 1,2']);
  });

  test.each([
    [smt2('(cfg_trans3 pc a pc1 b pc1 a true)'), /^6:1 'cfg_trans3'.* not supported/],
    [edge('(not (exists ((k Int)) (= x (* 2 k))))'), /^6:29 .*'exists' is not supported under a negation/],
    [edge('(=> (exists ((k Int)) (= x k)) false)'), /'exists' is not supported/],
    [edge('(let ((p (exists ((k Int)) (= x k)))) (not p))'), /'exists' is not supported/],
    [edge('(forall ((k Int)) true)'), /^6:25 'forall' is not supported/],
    [edge('(= xP (^ x 2))'), /^6:31 '\^' is not supported/],
    [edge('(= xP 1.5)'), /^6:30 '1.5' is not an integer/],
    [edge('(= xP z)'), /^6:30 'z' is no integer parameter/],
    [edge('(+ x 1)'), /Expected a condition/],
    [edge('true').replace('(y Int) (pc1', '(y Real) (pc1'), /^5:\d+ The sort 'Real'/],
    [edge('true').replace('(= pc1 dst)', '(= pc1 src)'), /^3:1 'cfg_trans2' differs/],
    [edge('true').replace('(assert (distinct a b))', ''), /'a' is missing from \(assert/],
    [`${edge('true')} (assert false)`, /only 'assert' supported/],
    [`${edge('true')} (push 1)`, /command 'push'/],
    [smt2('(cfg_trans2 pc1 a pc b true)'), /^6:1 Expected \(cfg_trans2 pc location pc1/],
    [smt2('(cfg_trans2 pc a pc1 c true)'), /'c' is no declared location/],
    [smt2('', '(exists ((k Int)) (= x (* 2 k)))'), /^4:\d+ Write the initial condition without/],
    [edge('(= |#0| 1)'), /cannot be empty, start with #/],
    [edge('(and true'), /never closed/],
    ['', /does not define 'next_main'/],
  ])('refuses case %#', async (text, message) => {
    expect(await refusal('smt2', text)).toMatch(message);
  });
});

describe('.ari', () => {
  test('arguments bind by position, and updates are simultaneous', async () => {
    const model = await read('ari', ari('(rule (b p q) (a p q)) (rule (a x y) (b y x)) (rule (a y x) (a y 0))'));
    expect(model.variables).toEqual(['x', 'y']);
    expect(model.scope.aliases.get('arg2')).toBe('y');
    expect(firstSteps(model, [1, 2])).toEqual(['a 1,0', 'b 2,1']);
  });

  test('a name that is not on the left is chosen at each step, once for all its uses', async () => {
    expect(await afterRule('(rule (a x y) (a k k) :guard (< 0 k))', [0, 0])).toEqual(['a 1,1', 'a 2,2']);
    expect(await afterRule('(rule (a x y) (a j k) :guard (<= 1 j k))', [0, 0])).toEqual(['a 1,1', 'a 1,2', 'a 2,2']);
  });

  test('a name of another rule is not the variable', async () => {
    const rules = '(rule (a x y) (b x y) :guard false) (rule (a p q) (b x q) :guard (> x 1))';
    expect(await afterRule(rules, [7, 9])).toEqual(['b 2,9']);
  });

  test('a repeated name or a number on the left is a condition', async () => {
    const rules = '(rule (a x x) (b 1 1)) (rule (a 3 y) (b 2 2))';
    expect(await afterRule(rules, [3, 3])).toEqual(['b 1,1', 'b 2,2']);
    expect(await afterRule(rules, [4, 3])).toEqual([]);
  });

  test('bars do not change a name, and costs do not change a run', async () => {
    expect(await afterRule('(rule (|a| |x| y) (b x |y|) :cost (* x x) :var ((x Int))) ; done', [1, 2])).toEqual([
      'b 1,2',
    ]);
  });

  test('the last sort is the result, and a position that a location lacks cannot be named', async () => {
    const model = await read('ari', "(fun go (-> Int Int)) (fun |f'| Int) (entrypoint go) (rule (go n) (|f'|))");
    expect(model.variables).toEqual(['n']);
    expect(model.scope.hidden.get('n')).toMatch(/f'/);
  });

  test.each([
    [ari('(rule (a x y) (b x y) :weight 2)'), /^2:23 The attribute ':weight'/],
    [ari('(rule (a x y) (b x y) :guard true :guard false)'), /exactly one value/],
    [ari('(rule (a x y) (b (a x y) y))'), /^2:18 A location inside an argument/],
    [ari('(rule (a x y) (Com_2 (b x y) (b y x)))'), /'Com_2' is no location/],
    [ari('(rule (a x y) (b x))'), /declared with 2 arguments, but has 1/],
    [ari('(rule (a x y) (b -x y))'), /'-x' would be one name/],
    [ari('(rule (a (+ x 1) y) (b x y))'), /names or numbers/],
    [ari('(fun c (-> Bool Int))'), /sort 'Bool'/],
    [ari('(sort List)'), /command 'sort'/],
    [ari('').replace('Ints', 'Reals'), /theory Reals/],
    [ari('').replace('(entrypoint a)', ''), /entrypoint/],
  ])('refuses case %#', async (text, message) => {
    expect(await refusal('ari', text)).toMatch(message);
  });
});
