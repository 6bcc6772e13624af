import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { explainViolation } from '../../src/explain/formula/explain.ts';
import { subformulasOf } from '../../src/ltl/atoms.ts';
import { conditionAt } from '../../src/ltl/formula.ts';
import { printFormula } from '../../src/ltl/print.ts';
import * as ltl from '../ltl/support.ts';

const { and, F, G, implies, is, once, state, terminated, U, X } = ltl;
const [p, q] = [is('x', '>', 0), is('y', '>', 0)];
const response = G(implies(p, F(q)));
const skipping = (skipped: number, shown) => ({ ...shown, skipped: BigInt(skipped) });

describe('explainViolation', () => {
  it('names the step of the unmet obligation and the loop', () => {
    const states = [state(1), state(0, 1), state(1), state(0), state(0)];
    expect(explainViolation(response, { kind: 'lasso', states, loop: 3 })).toEqual({
      explanation: '"x > 0" holds at step 2, and "y > 0" never holds from step 2 on. Steps 3 to 4 repeat for ever.',
      obligation: 2,
      unmet: 'never "y > 0"',
      awaited: q,
    });
  });

  it.each([
    [G(p), [state(1), state(0)], '"x > 0" is false at step 1.'],
    [G(implies(p, X(q))), [state(1), state(0)], '"x > 0" holds at step 0, and "y > 0" is false at step 1.'],
    [G(and(p, q)), [state(1, 1), state(1, 0)], '"y > 0" is false at step 1.'],
    [G(ltl.not(p)), [state(1)], '"x > 0" holds at step 0. The property forbids that.'],
    [U(p, q), [state(1), state(0)], '"x > 0" is false at step 1 while "y > 0" is still awaited.'],
    [U(ltl.not(p), q), [state(0), state(1)], '"x > 0" holds at step 1 while "y > 0" is still awaited.'],
    [G(implies(q, once(p))), [state(0), state(0, 1)], '"x > 0" has not held up to and including step 1.'],
    [and(F(terminated), G(p)), [state(1), skipping(999_998, state(0))], '"x > 0" is false at step 999999.'],
  ])('explains a bad prefix (%#)', (property, states, text) => {
    expect(explainViolation(property, { kind: 'bad-prefix', states }).explanation).toContain(text);
  });

  it.each([
    [F(terminated), [state(1)], 0, '"terminated" never holds. Step 0 repeats for ever.'],
    [F(G(p)), [state(1), state(0)], 0, '"x > 0" is false again and again. Steps 0 to 1 repeat for ever.'],
    [G(F(p)), [state(1), state(0), state(0, 0, null)], 2, 'from step 1 on. The run ends after step 1.'],
    [G(implies(q, X(p))), [state(0), state(1, 1)], 0, '"x > 0" is false at step 0 in round 2 of the loop'],
  ])('explains a lasso (%#)', (property, states, loop, text) => {
    expect(explainViolation(property, { kind: 'lasso', states, loop }).explanation).toContain(text);
  });

  it('does not blame a step whose obligation a skipped state may meet', () => {
    const states = [state(1), skipping(100, state(0)), state(1)];
    expect(explainViolation(response, { kind: 'lasso', states, loop: 2 })).toMatchObject({
      explanation: expect.stringContaining('"x > 0" holds at step 102, and "y > 0" never holds from step 102 on'),
      obligation: 2,
    });
  });

  describe('on a recurrent set', () => {
    const run = { kind: 'recurrent-set' as const, states: [state(0), state(1), state(2), state(3)], loop: 1 };
    const inside = (formula) => new Map([['a', conditionAt(formula, 'a')]]);

    it('says "never" where the set establishes it', () => {
      expect(explainViolation(response, { ...run, recurrentSet: inside(is('y', '<', 1)) })).toEqual({
        explanation:
          '"x > 0" holds at step 1, and "y > 0" never holds from step 1 on. ' +
          'From step 1 on, the run can stay in its loop for ever.',
        obligation: 1,
        unmet: 'never "y > 0"',
        awaited: q,
      });
    });

    it('speaks only of the states shown where it does not', () => {
      const { explanation } = explainViolation(response, { ...run, recurrentSet: inside(p) });
      expect(explanation).toContain('"y > 0" holds in none of the states shown from step 1 on.');
    });

    it('falls back to the property where the states shown say nothing', () => {
      const { explanation, obligation } = explainViolation(G(is('x', '<', 10)), run);
      expect(explanation).toContain('"G (x < 10)" is false at step 0.');
      expect(obligation).toBeUndefined();
    });
  });

  it('makes only true claims about a random lasso with states left out', () => {
    const cases = fc.tuple(ltl.formulas(3), ltl.lassos, fc.nat(5));
    const claim =
      /"([^"]+)" (?:(holds|is false) at step (\d+)(?: in round (\d+))?|(never|always) holds(?: from step (\d+)(?: in round (\d+))?)?)/g;
    let claims = 0;
    for (const [property, run, hidden] of fc.sample(cases, { seed: 1, numRuns: 2500 })) {
      if (ltl.naively(property, run)) continue;
      const hide = hidden > 0 && hidden !== run.loop && hidden + 1 < run.states.length;
      const states = hide ? run.states.toSpliced(hidden, 2, skipping(1, run.states[hidden + 1])) : run.states;
      const loop = hide && hidden < run.loop ? run.loop - 1 : run.loop;
      const { explanation } = explainViolation(property, { kind: 'lasso', states, loop });
      const position = (step = '0', round = '1') => +step + (+round - 1) * (run.states.length - run.loop);
      for (const [, text, verb, step, round, adverb, from, fromRound] of explanation.matchAll(claim)) {
        const formula = subformulasOf(property).find((part) => printFormula(part) === text);
        if (text!.endsWith('…')) continue;
        const lasting = adverb === 'never' ? ltl.not(F(formula!)) : G(formula!);
        if (verb) expect(ltl.naively(formula!, run, position(step, round)), explanation).toBe(verb === 'holds');
        else expect(ltl.naively(lasting, run, position(from, fromRound)), explanation).toBe(true);
        claims++;
      }
    }
    expect(claims).toBeGreaterThan(1000);
  });
});
