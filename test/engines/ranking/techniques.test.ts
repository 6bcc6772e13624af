import { describe, expect, it } from 'vitest';
import { check } from '../../support/check.ts';

interface Case {
  technique: string;
  /** `$` is the place where the twin differs. */
  model: string;
  holding: string;
  twin: string;
  formula?: string;
}

const CASES: Record<string, Case> = {
  'a counter': {
    technique: 'linear rank',
    model: 'var n start a a -> a when n > 0 do n := n $ 1',
    holding: '-',
    twin: '+',
  },
  'a lexicographic pair': {
    technique: 'linear rank',
    model: `var rounds, left start a
      a -> a when left > 0 do left := left - 1
      a -> a when left <= 0 && rounds > 0 do rounds := rounds - $, left := any`,
    holding: '1',
    twin: '0',
  },
  'a marked loop beside one that never ends': {
    technique: 'linear rank',
    model: `var credit, ticks start idle
      idle -> idle do ticks := ticks + 1
      idle -> paying when credit > 0 do credit := credit - $
      paying -> idle`,
    formula: 'F G !at(paying)',
    holding: '1',
    twin: '0',
  },
  halving: {
    technique: 'linear rank',
    model: 'var n start a a -> a when n $ 0 do n := n / 2',
    holding: '>',
    twin: '>=',
  },
  'a relation between variables': {
    technique: 'polyhedra',
    model: `var n, fast, slow init fast $ slow start a
      a -> a when n > 0 do n := n - fast + slow, fast := fast + 1, slow := slow + 1`,
    holding: '>',
    twin: '>=',
  },
  'three phases': {
    technique: 'multiphase rank',
    model:
      'var height, speed, push start a a -> a when height > 0 do height := height + speed, speed := speed + push, push := push $ 1',
    holding: '-',
    twin: '+',
  },
  'phases of a non-linear loop': {
    technique: 'multiphase rank',
    model: `var gap, drift, wind start a
      a -> a when gap > 0 do gap := gap - drift, drift := drift + 1
      a -> a when gap > 0 do gap := gap $ wind * wind * wind * wind, drift := drift + wind, wind := wind + 1`,
    holding: '-',
    twin: '+',
  },
  'a direction fixed on entry': {
    technique: 'control-flow refinement',
    model: `var place, size, up start a
      a -> a when 0 < place && place < size && up > 0 do place := place + 1, up := $up
      a -> a when 0 < place && place < size && up < 0 do place := place - 1, up := $up`,
    holding: '',
    twin: '-',
  },
  'marks that exclude each other once a value has settled': {
    technique: 'control-flow refinement',
    model: 'var x start a a -> a a -> b when x > 0 do x := x - 1 a -> b when x <= $ b -> a',
    formula: 'G F at(b) -> F G x <= 0',
    holding: '0',
    twin: '1',
  },
  'a counter that passes every residue': {
    technique: 'control-flow refinement',
    model: 'var n start a a -> a do n := n + $',
    formula: 'G F n % 6 == 0',
    holding: '5',
    twin: '4',
  },
  'one exponential overtaking another': {
    technique: 'closed form',
    model: `var hare, tortoise, bonus start a
      a -> a when 0 < hare && hare < tortoise * tortoise do hare := $ * hare + bonus * bonus, tortoise := 2 * tortoise`,
    holding: '5',
    twin: '3',
  },
  'an oscillation that cancels out': {
    technique: 'unrolling',
    model: 'var level, swing start a a -> a when level > 0 do level := level + swing^3 - 1, swing := $ * swing',
    holding: '-1',
    twin: '1',
  },
  'a negative base': {
    technique: 'closed form',
    model: 'var a, b, c start s s -> s when 0 < a && a < b + c do a := $ * a, b := -3 * b, c := 3 * c',
    holding: '4',
    twin: '2',
  },
  'the lesser of two': {
    technique: 'piecewise rank',
    model: `var a, b start s
      s -> s choose c when a > 0 && b > 0 && c < a && c < b do a := c, b := any
      s -> s choose c when a > 0 && b > 0 && c < a && c < $ do b := c, a := any`,
    holding: 'b',
    twin: 'b + 1',
  },
  'an end in the right state': {
    technique: 'piecewise rank',
    model: `var x, y start a
      a -> a when y > 0 && x > y do x := x - y
      a -> a when x > 0 && y > x + $ do y := y - x`,
    formula: 'F G (x == y || x <= 0 || y <= 0)',
    holding: '0',
    twin: '1',
  },
  'growth by a factor': {
    technique: 'polynomial rank',
    model:
      'var size, factor, goal start a a -> a when size > 0 && factor > $ && size < goal do size := size * factor, factor := any',
    holding: '1',
    twin: '0',
  },
};

describe.each(Object.entries(CASES))('%s', (_, { technique, model, holding, twin, formula = 'F terminated' }) => {
  it(`is proved by ${technique}`, () => {
    expect(check(model.replaceAll('$', holding), formula, { only: 'ranking' })).toMatchObject({
      verdict: 'holds',
      technique,
    });
  });

  it('has a twin that is violated, for which the prover offers nothing', () => {
    expect(check(model.replaceAll('$', twin), formula, { only: 'recurrence' }).verdict).toBe('violated');
    const attempt = check(model.replaceAll('$', twin), formula, { only: 'ranking', work: 35 });
    expect(attempt).toMatchObject({ verdict: 'unknown', notes: [] });
  });
});

it('sees counters behind a variable index', () => {
  const model =
    'var served[3] = 0, turn: 0..2 = 0 action serve do served[turn] := served[turn] + 1, turn := (turn + 1) % 3';
  const ask = (bound) => check(model, `G served[0] - served[2] <= ${bound}`, { only: 'ranking', work: 300 });
  expect(ask(1)).toMatchObject({ verdict: 'holds' });
  expect(ask(0).verdict).toBe('unknown');
});
