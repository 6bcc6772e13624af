import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { and, compare, not } from '../../src/logic/condition.ts';
import { eliminate } from '../../src/logic/eliminate.ts';
import { evaluate, evaluateTerm } from '../../src/logic/evaluate.ts';
import { components } from '../../src/logic/graph.ts';
import { compose, fire, simplifyRelation } from '../../src/logic/relation.ts';
import { simplify } from '../../src/logic/simplify.ts';
import { substitute } from '../../src/logic/substitute.ts';
import { constant, divide, scale, variable } from '../../src/logic/term.ts';
import { conditions, expressions, valuations } from '../support/arithmetic.ts';

const SEEDED = { seed: 1, numRuns: 400 };
const NAMES = ['x', 'y', 'z'];
const range = (radius: number) => Array.from({ length: 2 * radius + 1 }, (_, i) => BigInt(i - radius));

describe('terms and conditions', () => {
  it('have the value of the expression they were built from', () => {
    fc.assert(
      fc.property(
        expressions(NAMES),
        valuations(NAMES),
        ({ term, value }, values) => evaluateTerm(term, values) === value(values),
      ),
      SEEDED,
    );
  });

  it('keep their truth when normalised, negated or simplified', () => {
    fc.assert(
      fc.property(conditions(NAMES), valuations(NAMES), ({ condition, holds }, values) => {
        expect(evaluate(condition, values)).toBe(holds(values));
        expect(evaluate(not(condition), values)).toBe(!holds(values));
        expect(evaluate(simplify(condition), values)).toBe(holds(values));
      }),
      { ...SEEDED, numRuns: 3000 },
    );
  });

  it('substitute simultaneously', () => {
    fc.assert(
      fc.property(conditions(NAMES), expressions(NAMES), valuations(NAMES), ({ condition, holds }, image, values) => {
        const swapped = substitute(
          condition,
          new Map([
            ['x', image.term],
            ['y', variable('x')],
          ]),
        );
        return (
          evaluate(swapped, values) === holds(new Map([...values, ['x', image.value(values)], ['y', values.get('x')!]]))
        );
      }),
      SEEDED,
    );
  });

  it('round toward zero', () => {
    expect(divide('/', constant(-7n), constant(2n))).toEqual(constant(-3n));
    expect(divide('%', constant(-7n), constant(2n))).toEqual(constant(-1n));
  });
});

describe('quantifier elimination', () => {
  it.each(['cheap', 'full'] as const)('is exact when %s', (effort) => {
    let eliminated = 0;
    fc.assert(
      fc.property(conditions(NAMES, 'linear'), valuations(NAMES), ({ condition, holds }, values) => {
        const projected = eliminate(condition, 'x', effort);
        if (projected === undefined) return true;
        eliminated++;
        const others = new Map([...values].filter(([name]) => name !== 'x'));
        return evaluate(projected, others) === range(90).some((x) => holds(new Map([...values, ['x', x]])));
      }),
      { ...SEEDED, numRuns: 1500 },
    );
    expect(eliminated).toBeGreaterThan(effort === 'full' ? 1300 : 700);
  });

  it('finds the divisibility behind an equation', () => {
    const even = eliminate(compare(variable('y'), '==', scale(variable('x'), 2n)), 'x', 'full')!;
    expect([-4n, -3n, 0n, 1n].map((y) => evaluate(even, new Map([['y', y]])))).toEqual([true, false, true, false]);
  });
});

describe('relations', () => {
  const names = ['x', 'y', '#0'];
  const relations = fc
    .tuple(conditions(names, 'linear'), expressions(names, 'linear'), expressions(names, 'linear'))
    .map(([guard, x, y]) => ({
      choices: 1,
      guard: guard.condition,
      update: new Map([
        ['x', x.term],
        ['y', y.term],
      ]),
    }));

  it('compose as one step after the other', () => {
    fc.assert(
      fc.property(
        relations,
        relations,
        valuations(['x', 'y']),
        valuations(['a', 'b']),
        (first, second, values, chosen) => {
          const [a, b] = [...chosen.values()];
          const middle = fire(first, values, [a!]);
          expect(fire(compose(first, second), values, [a!, b!])).toEqual(middle && fire(second, middle, [b!]));
        },
      ),
      SEEDED,
    );
  });

  it('have the same successors when simplified', () => {
    const bounded = and(compare(variable('#0'), '>=', constant(-6n)), compare(variable('#0'), '<=', constant(6n)));
    const successors = (relation, values) =>
      new Set(
        range(6)
          .map((c) => fire(relation, values, relation.choices === 0 ? [] : [c]))
          .flatMap((next) => (next ? [`${next.get('x')} ${next.get('y')}`] : [])),
      );
    fc.assert(
      fc.property(relations, valuations(['x', 'y']), (free, values) => {
        const relation = { ...free, guard: and(free.guard, bounded) };
        expect(successors(simplifyRelation(relation), values)).toEqual(successors(relation, values));
      }),
      { ...SEEDED, numRuns: 1000 },
    );
  });
});

it('finds the components that have a cycle, sources first', () => {
  const arcs = ['cd', 'dc', 'bc', 'ab', 'ba', 'de', 'ff', 'ef'].map(([from, to]) => ({ from, to }));
  expect(components(arcs).map((group) => group.map(({ from, to }) => `${from}${to}`))).toEqual([
    ['ab', 'ba'],
    ['cd', 'dc'],
    ['ff'],
  ]);
});
