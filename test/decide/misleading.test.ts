import { describe, expect, it } from 'vitest';
import { findHiddenViolation } from '../../src/decide/hidden.ts';
import { findUnenteredLocation } from '../../src/decide/idle.ts';
import { Inquiry } from '../../src/decide/inquiry.ts';
import { findHingeOnAt } from '../../src/decide/stuck.ts';
import { check, solvers, taskOf } from '../support/check.ts';

const inquiry = () => new Inquiry(solvers).allow(1000, 'thoroughly');

describe('a violation that only the assumptions exclude', () => {
  const SERVER = `var load = 0, input = 0 start idle
    idle -> idle choose n when -1 <= n <= 2 do input := n
    idle -> busy do load := input
    busy -> idle when load != 2
    busy -> crashed when load == 2`;
  const hidden = (formula, assume) => {
    expect(check(SERVER, formula, { assume }).verdict).toBe('holds');
    return findHiddenViolation(taskOf(SERVER, formula, assume), inquiry())?.trace;
  };

  it.each([
    ['G !at(crashed)', ['G F at(idle)']],
    ['!F at(crashed)', ['G !terminated']],
    ['G !at(crashed) && G (at(busy) -> F at(idle))', ['G F at(idle)', 'G input >= 0']],
    ['G (at(busy) -> (at(busy) U at(idle)))', ['G F at(idle)']],
    ['G (at(busy) -> X at(idle))', ['F G at(idle)', 'load = 0']],
    ['(G !at(crashed)) <-> true', ['G F at(idle)']],
  ])('is shown for %s under %j, and ends where it happens', (formula, assume) => {
    const trace = hidden(formula, assume);
    expect([trace.kind, trace.states.at(-1).location]).toEqual(['bad-prefix', 'crashed']);
  });

  it.each([
    ['a property with no bad prefix', 'G (at(busy) -> F at(idle))', ['G F at(idle)']],
    ['one that needs no assumption', 'G load <= 2', ['G F at(idle)']],
    ['a path that breaks an invariant first', 'G load >= 0', ['G input >= 0']],
    ['a path that breaks another safety assumption first', 'G !at(crashed)', ['G (at(busy) -> X at(idle))']],
  ])('is not claimed for %s', (_, formula, assume) => {
    expect(hidden(formula, assume)).toBeUndefined();
  });
});

describe('a verdict that hinges on at(…) in a stuck run', () => {
  const BLOCKS = 'var go = 0 fair process p { start ready ready -> waiting waiting -> done when go == 1 }';
  const ENDS = 'start work work -> done';
  const warning = (model, formula, assume = []) =>
    findHingeOnAt(taskOf(model, formula, assume), check(model, formula, { assume }).verdict, inquiry());

  it('offers @', () => {
    expect(warning(BLOCKS, 'G (at(p.waiting) -> F !at(p.waiting))')).toMatch(
      /^This holds only.*G \(p@waiting -> F !p@waiting\)/,
    );
    expect(warning(ENDS, 'F G at(done)')).toMatch(/^This is violated only.*it holds.*F G @done/);
    expect(warning(ENDS, 'G (at(work) || at(done))')).toMatch(/is violated only/);
    expect(warning(ENDS, 'G !(terminated && at(done))')).toMatch(/holds only/);
    expect(warning(`${ENDS} work -> work`, 'G !terminated', ['G F (at(work) || at(done))'])).toMatch(
      /G F \(@work \|\| @done\)/,
    );
  });

  it('is silent where @ gives the same', () => {
    expect(warning(BLOCKS, 'G (at(p.waiting) -> F at(p.done))')).toBeUndefined();
    expect(warning(ENDS, 'F at(done)')).toBeUndefined();
    expect(warning(ENDS, 'F G @done')).toBeUndefined();
  });
});

it('names a location that nothing leads to', () => {
  const model = 'location error start a a -> b when false';
  for (const formula of ['G !at(error)', 'G !@error']) {
    expect(findUnenteredLocation(taskOf(model, formula))).toMatch(/error is unreachable by construction/);
  }
  expect(findUnenteredLocation(taskOf(model, 'G (@a || !at(b))'))).toBeUndefined();
});
