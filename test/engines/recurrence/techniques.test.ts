import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../src/logic/evaluate.ts';
import { check } from '../../support/check.ts';
import * as twins from './models.ts';
import { search } from './support.ts';

const models = { ...twins };

type Row = [model: keyof typeof models, kind: string];

const CASES: Record<string, Row[]> = {
  simulation: [
    ['refill', 'lasso'],
    ['starvedLock', 'lasso'],
    ['magicNumber', 'lasso'],
    ['countUp', 'recurrent-set'],
    ['eventuallyRising', 'recurrent-set'],
    ['oscillating', 'recurrent-set'],
    ['squaring', 'recurrent-set'],
    ['missedParity', 'recurrent-set'],
    ['stayAhead', 'recurrent-set'],
    ['closedDoor', 'recurrent-set'],
    ['ticketLock', 'recurrent-set'],
  ],
  acceleration: [
    ['longCount', 'bad-prefix'],
    ['longSum', 'bad-prefix'],
    ['nestedCount', 'bad-prefix'],
    ['triangle', 'bad-prefix'],
    ['toggling', 'bad-prefix'],
    ['everyOther', 'bad-prefix'],
    ['ringIndex', 'bad-prefix'],
    ['wrapAround', 'bad-prefix'],
    ['longLasso', 'lasso'],
    ['lateDivergence', 'recurrent-set'],
    ['growingRounds', 'recurrent-set'],
    ['stayAhead', 'recurrent-set'],
  ],
  'learned recurrent set': [
    ['halvingRounds', 'recurrent-set'],
    ['returningRounds', 'recurrent-set'],
  ],
};

describe.each(Object.entries(CASES))('%s', (using, rows) => {
  test.each(rows)('refutes %s with a short %s', (name, kind) => {
    const { model, violated, formula } = models[name];
    const found = search(model(violated), formula, { using });
    expect(found?.kind).toBe(kind);
    expect(found!.states.length).toBeLessThan(40);
    for (const state of kind === 'recurrent-set' ? found!.states.slice(found!.loop) : []) {
      expect(evaluate(found!.recurrentSet!.get(state.location)!, state.values)).toBe(true);
    }
  });

  test.each(rows)('proposes nothing for the twin of %s that holds', (name) => {
    const { model, holds, formula } = models[name];
    expect(search(model(holds), formula, { using, slices: 12 })).toBeUndefined();
  });
});

test('a lasso that needs exact values is left to bounded model checking', () => {
  const { model, violated, formula } = models.equations;
  expect(check(model(violated), formula, { only: 'bounded', work: 2000 }).trace.kind).toBe('lasso');
});
