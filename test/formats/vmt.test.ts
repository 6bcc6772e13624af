import { expect, test } from 'vitest';
import { explicitVerdict, hingingOnFairness } from '../../oracles/models/finite.ts';
import { finiteProgram, questionOn } from '../../oracles/models/generate.ts';
import { initText, itsText, ltlText } from '../../oracles/models/print.ts';
import { Random } from '../../oracles/random.ts';
import { enumerated, roundTrip } from '../../oracles/smv/compare.ts';
import { readVmt } from '../../src/formats/vmt/read.ts';
import { writeVmt } from '../../src/formats/vmt/write.ts';
import { isTrue } from '../../src/logic/condition.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import { taskOf } from '../support/check.ts';
import { blocks } from '../support/docs.ts';
import { outcomeOf, verdicts } from './smv/support.ts';
import { refusal } from './support.ts';

const read = (text: string) => readVmt(sourceOf('model.vmt', text));
const X =
  '(declare-const x Int) (declare-const |x1| Int) (declare-const i Bool) (define-fun p () Int (! |x| :next x1))';
const system = (...annotated: string[]) =>
  `${X}${annotated.map((term, i) => `\n(define-fun d${i} () Bool (! ${term}))`).join('')}`;

test('the example in the manual', () => {
  expect(verdicts(read(blocks('docs/reference/smv.md', 'vmt')[0]!))).toEqual({ invar0: 'holds', live1: 'holds' });
});

test('an invariant covers dead ends, and the other kinds only infinite paths', () => {
  const stays = ['(= x 0) :invar-property 0 :live-property 1', '(ltl.G (= x 0)) :ltl-property 2'];
  const model = read(system('(= x 0) :init', '(and (= x 0) (<= 0 x1 1)) :trans true', ...stays));
  expect(verdicts(model)).toEqual({ invar0: 'violated', live1: 'holds', ltl2: 'holds' });
});

test('a live property is F G, and an input is that of the step that leaves', () => {
  const flips = ['(= x 0) :init true', '(= x1 (ite i 1 0)) :trans true', '(=> i (= x 0)) :trans true'];
  const model = read(system(...flips, '(= x 0) :live-property 0', '(ltl.G (= i (ltl.X (= x 1)))) :ltl-property 1'));
  expect(verdicts(model)).toEqual({ live0: 'violated', ltl1: 'holds' });
});

test.each([
  '(and (= (div (- 7) 2) (- 4)) (= (mod (- 7) 2) 1) (= (abs x) 3))',
  '(and (xor true true true) (distinct x 0 1) (=> false false false))',
  '(let ((x 1) (y x)) (let ((x (+ x y))) (= x (- 2))))',
  '(= (ite (= x 0) 0 (div 7 x)) (twice (- 1)))',
])('%s', (term) => {
  const text = `(define-fun twice ((x Int)) Int (* 2 x)) ${system('(= x (- 3)) :init true', '(= x1 x) :trans true', `${term} :invar-property 0`)}`;
  expect(verdicts(read(text))).toEqual({ invar0: 'holds' });
});

test('definitions become updates, and a restated invariant no guard', () => {
  const pair = '(declare-const y Int) (declare-const y1 Int) (define-fun q () Int (! y :next y1))';
  const relation =
    '(and (= y (* 2 x)) (= y1 (* 2 x1)) (or (> x 5) (= x1 (+ x 1))) (or (not (> x 5)) (= x1 0))) :trans true';
  const [step, ...others] = read(pair + system('(and (= x 0) (= y (* 2 x))) :init true', relation)).transitions;
  expect([step!.choices, isTrue(step!.guard), others]).toEqual([0, true, []]);
  expect(isTrue(read(pair + system('(= x 0) :init true', relation)).transitions[0]!.guard)).toBe(false);
});

test('long chains and shared terms are read, and an unread next value needs no declaration', () => {
  const lets = `${Array.from({ length: 3000 }, (_, i) => `(let ((c (and c (distinct x ${i + 1})))) `).join('')}c${')'.repeat(3000)}`;
  const doubling = `${'(let ((c (or (and c i) (and (not c) (> x 0))))) '.repeat(60)}c${')'.repeat(60)}`;
  const text = `(declare-const z Int) (define-fun q () Int (! z :next z1)) ${system(`(let ((c true)) ${lets}) :init true`, `(let ((c i)) ${doubling}) :trans true`)}`;
  expect(read(text).variables).toEqual(['z', 'x']);
});

test.each([
  ['', /describes no system/],
  ['(declare-const r Real)', /sort 'Real' is not supported/],
  ['(declare-fun f (Int) Int)', /uninterpreted function/],
  [`${X} (assert (> x 0))`, /only \(assert true\)/],
  [system('(> x 0) :invar true'), /^2:\d+ The annotation ':invar' is not supported/],
  [system('(> x 0) :init false'), /can only be true/],
  [system('(> x1 0) :init true'), /cannot read the next value/],
  [system('(> (div 1 x) 0) :trans true'), /may divide by zero/],
  [system('(ltl.G i) :trans true'), /no temporal operator/],
  [system('(forall ((k Int)) i) :trans true'), /'forall' is not supported/],
  [system('(and i x) :trans true'), /needs a Boolean/],
  [system('i :next x1'), /same sort/],
  [system('i :invar-property 0', 'i :invar-property 0'), /already/],
  [system(`${'(not '.repeat(5000)}i${')'.repeat(5000)} :init true`), /nested deeper/],
  [`(define-fun f ((k Int)) Int (f k)) ${system('(> (f x) 0) :init true')}`, /nested deeper|too large/],
])('refusal %#', async (text, message) => {
  expect(await refusal('vmt', text)).toMatch(message);
});

test('random programs keep their verdicts through VMT-LIB', { timeout: 300_000 }, () => {
  const count = Number(process.env.ROUND_TRIPS ?? 6);
  for (let index = 0; index < count; index++) {
    const random = new Random(14, index);
    const fairness = ([[], ['fair', ''], ['strong fair', 'fair']] as const)[index % 3]!;
    const ask = (program) => questionOn(random, program);
    const question = index % 6 > 3 ? hingingOnFairness(random, fairness, ask) : ask(finiteProgram(random, fairness));
    const assumptions = [initText(question.program) || 'true', ...question.assumptions.map(ltlText)];
    const task = taskOf(itsText(question.program), ltlText(question.property), assumptions);
    expect(enumerated(roundTrip(task)), `case ${index}`).toBe(explicitVerdict(question));
  }
});

test.each([
  ['G n <= 2', 'invar', 'holds'],
  ['G !terminated', 'invar', 'violated'],
  ['G (at(a) || at(b))', 'invar', 'violated'],
  ['F G terminated', 'live', 'holds'],
  ["G (n' >= n && (`and` -> @b))", 'ltl', 'holds'],
  ['G F at(b)', 'ltl', 'violated'],
])('%s is written as %s, and %s', (formula, kind, verdict) => {
  const task = taskOf(
    'var n = 0, `and`: bool = false, `x) (y|` = 1\nstart a\na -> a when n < 2 do n := n + 1\na -> b do `and` := true',
    formula,
  );
  expect(writeVmt(task, 'two\nlines')).toMatch(new RegExp(`^; two lines\n.*:${kind}-property 0`, 's'));
  expect([outcomeOf(task).verdict, outcomeOf(roundTrip(task)).verdict]).toEqual([verdict, verdict]);
});
