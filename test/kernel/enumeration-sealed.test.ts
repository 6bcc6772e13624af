import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { FAULTS } from '../../scripts/mutation/faults.ts';
import { checkEnumeration } from '../../src/kernel/enumeration/check.ts';
import { Column } from '../../src/kernel/enumeration/column.ts';
import { Levels } from '../../src/kernel/enumeration/reachability/levels.ts';
import { InvariantSearch } from '../../src/kernel/enumeration/reachability/search.ts';
import { SharedSet } from '../../src/kernel/enumeration/reachability/shared-set.ts';
import { GraphSearch } from '../../src/kernel/enumeration/search.ts';
import { Rejection } from '../../src/kernel/rejection.ts';
import { taskOf } from '../support/check.ts';

const ANY = 'var x = 0  start a  a -> a do x := any';
const CLOCK = 'var x = 0  start a  a -> a do x := (x + 1) % 12';

function expandAll(search: GraphSearch) {
  for (let node = 0; node < search.size; node++) search.expand(node);
  Array.from(search.fairComponent());
}

function scanAll(search: InvariantSearch) {
  while (search.status === 'open') if (!search.scan(5)) search.expand(5);
}

describe('whoever drives a search', () => {
  test('cannot make it forget that it sampled', () => {
    const task = taskOf(ANY, 'G x != 123456');
    const search = new GraphSearch(task, { samples: { starts: [0, 1], widths: [2], tries: 100 } });
    expandAll(search);
    expect(Object.keys(search).sort()).toEqual(['dead', 'model', 'task']);
    Object.defineProperty(search, 'isPartial', { value: false });
    expandAll(search);
    expect(search.conclude()).toBeUndefined();
    expect(() => checkEnumeration(task, { kind: 'enumeration', states: 2 })).toThrow(Rejection);
  });

  test('cannot make it forget a state that breaks an invariant', () => {
    const search = new InvariantSearch(taskOf(CLOCK, 'G x != 7'));
    scanAll(search);
    expect(Object.keys(search).sort()).toEqual(['dead', 'model']);
    Object.defineProperty(search, 'status', { value: 'clear' });
    expect(search.conclude()).toBeUndefined();
  });

  test('gets no proof before every node is expanded and cycles are sought', () => {
    const search = new GraphSearch(taskOf(CLOCK, 'F G x > 0'));
    search.expand(0);
    Array.from(search.fairComponent());
    expect(search.conclude()).toBeUndefined();
    for (let again = 0; again < 3; again++) search.expand(0);
    expect(search.expanded).toBe(1);
    expect(() => search.expand(search.size)).toThrow(Rejection);
    for (let node = 0; node < search.size; node++) search.expand(node);
    expect(search.conclude()).toBeUndefined();
  });

  test('gets no proof from states whose expansion ran out of memory halfway', () => {
    const task = taskOf('var y = 0  fair action idle when true  action finish do y := 1', 'F y == 1');
    const search = new GraphSearch(task);
    const { push } = Column.prototype;
    const spy = vi.spyOn(Column.prototype, 'push').mockImplementationOnce(function (this: Column, value) {
      push.call(this, value);
      throw new RangeError('Array buffer allocation failed');
    });
    expect(() => search.expand(0)).toThrow(RangeError);
    spy.mockRestore();
    expandAll(search);
    expect(search.conclude()).toBeUndefined();
    expect(() => checkEnumeration(task, { kind: 'enumeration', states: 2 })).toThrow(Rejection);
  });

  test('gets no proof from states that only another invariant has scanned', () => {
    const first = new InvariantSearch(taskOf(CLOCK, 'G x < 12'));
    scanAll(first);
    expect(first.conclude()).toMatchObject({ states: 12 });
    const second = new InvariantSearch(taskOf(CLOCK, 'G x < 11'));
    expect(second.size).toBe(12);
    expect(second.conclude()).toBeUndefined();
    expect(() => second.expand(0.5)).toThrow(Rejection);
  });

  test.each([
    ['initial state', CLOCK.replace('= 0', '= 1').replace('+ 1', '+ 2'), CLOCK.replace('+ 1', '+ 2')],
    ['update', CLOCK.replace('+ 1', '+ 3'), CLOCK.replace('+ 1', '+ 2')],
    ['guard', CLOCK.replace('do', 'when x < 1 do'), CLOCK.replace('do', 'when x < 2 do')],
  ])('gets no states of a model with another %s', (_, before, model) => {
    const typed = (text: string) =>
      taskOf(text.replace('var x', 'var x: 0..3').replace('% 12', '% 4').replace('+ 3', '+ 0'), 'G x != 2');
    const first = new InvariantSearch(typed(before));
    scanAll(first);
    const second = new InvariantSearch(typed(model));
    scanAll(second);
    expect([first.status, second.status]).toEqual(['clear', 'met']);
  });
});

test('two workers add each state to their set once', () => {
  const buffers = SharedSet.create();
  const sets = [new SharedSet(buffers, 2), new SharedSet(buffers, 2)];
  for (let round = 0; round < 40; round++) {
    const batch = Int32Array.from({ length: 2000 }, (_, i) => (i % 2 === 0 ? 7 : 500 * round + (i >> 1)));
    sets[round % 2]!.add(batch, 0, 1000);
  }
  sets[0]!.refresh();
  const values = sets[0]!.words.subarray(0, 2 * sets[0]!.size).filter((_, i) => i % 2 === 1);
  expect([values.length, new Set(values).size]).toEqual([20_500, 20_500]);
});

test('a level is closed only when every part of the one before is finished', () => {
  const buffers = Levels.create();
  const [first, second] = [new Levels(buffers), new Levels(buffers)];
  expect(first.take(9)).toEqual([-1, 0]);
  first.finish(1, () => 5);
  expect([first.take(3), second.take(3), first.take(3)]).toEqual([
    [0, 3],
    [3, 5],
    [5, 5],
  ]);
  second.finish(2, () => 6);
  expect(first.closed).toBe(1);
  first.finish(3, () => 8);
  expect([second.closed, second.statesIn(2)]).toEqual([2, 8]);
});

test('each fault that break-kernel plants has one place in the source', () => {
  const count = (file: string, text: string) =>
    readFileSync(`src/kernel/enumeration/${file}`, 'utf8').split(text).length - 1;
  const all = Object.entries(FAULTS).flatMap(([file, faults]) => faults.map(([text]) => ({ file, text })));
  expect(all.filter(({ file, text }) => count(file, text.replace(/[«»]/g, '')) !== 1)).toEqual([]);
});
