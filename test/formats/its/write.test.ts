import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeIts } from '../../../src/formats/its/write.ts';
import { readModel } from '../../../src/formats/read.ts';
import { all, type Condition, compare, iff, or, some, TRUE } from '../../../src/logic/condition.ts';
import { evaluate } from '../../../src/logic/evaluate.ts';
import { printCondition, printName, printTerm } from '../../../src/logic/print.ts';
import { choice } from '../../../src/logic/relation.ts';
import {
  add,
  conditional,
  constant,
  divide,
  multiply,
  ONE,
  subtract,
  type Term,
  variable,
  ZERO,
} from '../../../src/logic/term.ts';
import { conditionAt } from '../../../src/ltl/formula.ts';
import type { Model } from '../../../src/model/model.ts';
import { BOOL, enumSort, isSet } from '../../../src/model/sort.ts';
import { sourceOf } from '../../../src/syntax/source.ts';
import { check } from '../../support/check.ts';
import { formula, its, koat, SAMPLES, successors, t2 } from '../../syntax/support.ts';

function arbitraries(names: string[]) {
  const operations = [add, subtract, multiply, divide.bind(null, '/'), divide.bind(null, '%')];
  return fc.letrec<{ term: Term; condition: Condition }>((tie) => ({
    term: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      fc.oneof(fc.bigInt(-3n, 3n).map(constant), fc.constantFrom(...names).map(variable)),
      fc.tuple(fc.constantFrom(...operations), tie('term'), tie('term')).map(([operation, a, b]) => operation(a, b)),
    ),
    condition: fc.oneof(
      { maxDepth: 2 },
      fc.tuple(tie('term'), fc.constantFrom('<', '<=', '==', '!='), tie('term')).map((parts) => compare(...parts)),
      fc
        .tuple(fc.constantFrom(all, some), fc.array(tie('condition'), { maxLength: 3 }))
        .map(([join, parts]) => join(parts)),
    ),
  }));
}

const AWKWARD = [
  'x',
  'G',
  'not',
  'any',
  'true',
  'v^0',
  "f'",
  'a`b',
  'p[0].x',
  'p[01].x',
  'X.1',
  'a b',
  '7',
  'é',
  'label',
  'c1',
];

test('printed terms and conditions read back the same', () => {
  const { term, condition } = arbitraries(AWKWARD);
  const declarations = `var ${AWKWARD.map(printName).join(', ')} start l`;
  fc.assert(
    fc.property(term, condition, (t, c) => {
      const { scope } = its(`${declarations} define t = (${printTerm(t)}) + 0, c = ${printCondition(c)}`);
      expect(scope?.defines?.get('t')).toHaveProperty('term', t);
      expect(scope?.defines?.get('c')).toHaveProperty('predicate', c);
    }),
    { seed: 2, numRuns: 1000 },
  );
});

const span = { file: 'm', line: 1, column: 1, endLine: 1, endColumn: 1 };
const base: Model = {
  variables: [],
  locations: ['a'],
  start: 'a',
  init: TRUE,
  transitions: [],
  processes: [],
  notes: [],
};

test('a written transition has the same successors, also where it divides by zero', () => {
  const { term, condition } = arbitraries(['x', 'c1']);
  fc.assert(
    fc.property(condition, term, (guard, value) => {
      const transition = { from: 'a', to: 'a', choices: 0, guard, update: new Map([['x', value]]), span };
      const model = { ...base, variables: ['x', 'c1'], transitions: [transition] };
      const copy = its(writeIts(model));
      for (const x of [-2, 0, 1, 3]) {
        for (const y of [-1, 0, 2]) expect(successors(copy, 'a', [x, y])).toEqual(successors(model, 'a', [x, y]));
      }
    }),
    { seed: 3, numRuns: 400 },
  );
});

test.each([
  ['.its', its(SAMPLES.its)],
  ['.t2', t2(SAMPLES.t2)],
  ['.koat', koat(SAMPLES.koat)],
  ['names that choices would take', t2('START: 0; FROM: 0; any := nondet(); c1 := c1 + nondet(); TO: 0;')],
  ['a shared choice', t2('START: 0; FROM: 0; a := nondet(); b := a; TO: 0;')],
])('keeps the runs of %s', (_, model) => {
  const copy = its(writeIts(model));
  expect([copy.variables, copy.start, copy.processes]).toEqual([model.variables, model.start, model.processes]);
  expect(copy.init).toEqual(model.init);
  for (const location of model.locations) {
    for (const values of [
      [0, 0, 0, 0],
      [2, 1, 1, 2],
      [-1, 4, 2, 0],
    ]) {
      expect(successors(copy, location, values, 3)).toEqual(successors(model, location, values, 3));
    }
  }
});

test('keeps awkward names, aliases, labels, the discard location and notes', () => {
  const model: Model = {
    ...base,
    variables: AWKWARD,
    locations: [...AWKWARD, 'nowhere', 'alone'],
    start: 'label',
    discard: '7',
    transitions: AWKWARD.filter((name) => name !== '7').map((name) => {
      return { from: name, to: name, choices: 0, guard: TRUE, update: new Map([[name, variable('not')]]), span };
    }),
    scope: {
      aliases: new Map([
        ['v', 'v^0'],
        ['x', 'G'],
      ]),
      locationAliases: new Map([
        ['x', ['x', 'G']],
        ['dead', []],
      ]),
    },
    notes: ['Two\nlines.'],
  };
  const text = writeIts(model);
  const copy = its(text);
  expect(text).toMatch(/^\/\/ Two lines\.\n/);
  expect(copy).toMatchObject({ variables: AWKWARD, start: 'label', discard: '7' });
  expect(copy.transitions.map(({ from }) => from)).toEqual(model.transitions.map(({ from }) => from));
  for (const property of ['v > x', 'at(x)', 'at(dead)', 'at(alone)', 'at(nowhere)']) {
    for (const location of model.locations) {
      expect(conditionAt(formula(property, copy), location)).toEqual(conditionAt(formula(property, model), location));
    }
  }
});

test('keeps defines', () => {
  const copy = its(writeIts(its('var x const k = 2 define odd = x % k != 0, here = !(at(a) && odd) start a a -> b')));
  const holds = (location: string, x: bigint) =>
    evaluate(conditionAt(formula('here', copy), location), new Map([['x', x]]));
  expect([holds('a', 1n), holds('a', 2n), holds('b', 1n)]).toEqual([false, true, true]);
});

test('keeps Booleans, the names of values and shared parts', () => {
  const [x, chosen] = [variable('a[0]'), variable(choice(0))];
  let shared = compare(chosen, '>', x);
  for (let i = 0n; i < 60n; i++) shared = iff(shared, compare(x, '>', constant(i)));
  const update = new Map([
    ['b', conditional(shared, subtract(ONE, variable('b')), ZERO)],
    ['e', variable('b')],
  ]);
  const model: Model = {
    ...base,
    variables: ['a[0]', 'b', 'e'],
    sorts: new Map([
      ['b', BOOL],
      ['e', enumSort(['low', 'high'])],
    ]),
    transitions: [{ from: 'a', to: 'a', choices: 1, guard: or(shared, isSet(variable('b'))), update, span }],
  };
  const text = writeIts(model);
  expect(text.length).toBeLessThan(20_000);
  const copy = its(text);
  for (const values of [
    [0, 0, 0],
    [1, 1, 0],
    [2, 0, 1],
  ])
    expect(successors(copy, 'a', values, 3)).toEqual(successors(model, 'a', values, 3));
  expect(formula('b && e == high && a[0] > 0', copy)).toEqual(formula('b && e == high && a[0] > 0', model));
});

test('keeps the fair processes of an SMV model, and defines that speak of next values', async () => {
  const text = writeIts(
    await readModel(
      sourceOf(
        'm.smv',
        `MODULE main VAR up : boolean; p : process setter(up); ASSIGN init(up) := FALSE; DEFINE rises := !up & next(up);
        MODULE setter(flag) VAR up : boolean; ASSIGN next(flag) := TRUE; FAIRNESS running`,
      ),
    ),
  );
  expect(check(text, 'F rises').verdict).toBe('holds');
  expect(writeIts({ ...base, variables: ['#running'] })).toContain('var `$running`');
  expect(check(text.replace('fair ', ''), 'F rises').verdict).toBe('violated');
});
