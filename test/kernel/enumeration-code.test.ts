import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Chooser } from '../../src/kernel/enumeration/choices.ts';
import { Compiler, MAX_VALUE, OUT_OF_RANGE } from '../../src/kernel/enumeration/compile.ts';
import { Store } from '../../src/kernel/enumeration/store.ts';
import { all, and, compare, or } from '../../src/logic/condition.ts';
import { evaluate, evaluateTerm } from '../../src/logic/evaluate.ts';
import { add, conditional, constant, divide, sum, variable } from '../../src/logic/term.ts';
import { inSort, rangeSort } from '../../src/model/sort.ts';
import { conditions, expressions, valuations } from '../support/arithmetic.ts';

const NAMES = ['x', 'y', 'z'];
const OPTIONS = { seed: 1, numRuns: 400 };

function loaded(values: Map<string, bigint>, choices = 0) {
  const compiler = new Compiler([...values.keys()], choices);
  compiler.values.set([...values.values()].map(Number));
  return compiler;
}

const anySize = fc.tuple(fc.integer({ min: 0, max: 44 }), fc.integer({ min: -2, max: 0 }), fc.boolean());
const large = anySize.map(([bits, offset, isNegative]) => (2 ** bits + offset) * (isNegative ? -1 : 1) + 0);

describe('compiled code', () => {
  test('agrees with the interpreter', () => {
    const parts = [conditions(NAMES), expressions(NAMES), expressions(NAMES), valuations(NAMES)] as const;
    const agrees = fc.property(...parts, ({ condition, holds }, a, b, values) => {
      const compiler = loaded(values);
      expect(compiler.test(condition)()).toBe(holds(values));
      const value = compiler.build<number>(`return ${compiler.term(conditional(condition, a.term, b.term)).text}`)();
      expect(BigInt(value)).toBe((holds(values) ? a : b).value(values));
    });
    fc.assert(agrees, OPTIONS);
  });

  test('is exact on large values, or says that it cannot be', () => {
    const outcomes = new Set();
    const isExact = fc.property(expressions(NAMES), fc.tuple(large, large, large), ({ term, value }, numbers) => {
      const values = new Map(NAMES.map((name, i) => [name, BigInt(numbers[i]!)]));
      const compiler = loaded(values);
      let result: number;
      try {
        result = compiler.build<number>(`return ${compiler.term(term).text}`)();
      } catch (error) {
        expect(error).toBe(OUT_OF_RANGE);
        return void outcomes.add('refused');
      }
      expect(BigInt(result)).toBe(value(values));
      outcomes.add('exact');
    });
    fc.assert(isExact, { ...OPTIONS, numRuns: 1000 });
    expect(outcomes.size).toBe(2);
  });

  test('compares with constants beyond a double', () => {
    const compiler = loaded(new Map([['x', 5n]]));
    expect(compiler.test(compare(variable('x'), '<', constant(1n << 63n)))()).toBe(true);
    expect(compiler.test(compare(variable('x'), '<', constant(-(10n ** 400n))))()).toBe(false);
  });

  test('evaluates a shared subterm once for each state', () => {
    let term = add(variable('x'), variable('y'));
    for (let i = 0n; i < 60n; i++) {
      const isLow = { kind: '>=', term: add(constant(i), term) } as const;
      term = conditional(isLow, add(term, constant(-1n)), add(term, constant(2n)));
    }
    const valuesWith = (x: number) => new Map(Object.entries({ x: BigInt(x), y: 0n }));
    const compiler = loaded(valuesWith(0));
    const run = compiler.build<number>(`return ${compiler.term(term).text}`);
    for (const x of [3, -70]) {
      compiler.values[0] = x;
      compiler.stateChanged();
      expect(BigInt(run())).toBe(evaluateTerm(term, valuesWith(x), new Map()));
    }
  });

  test('looks up a large term of one variable, whatever its value', () => {
    const bit = (i: number) =>
      conditional(
        compare(divide('%', variable('x'), constant(BigInt(i + 2))), '==', constant(1n)),
        constant(BigInt(i)),
        variable('x'),
      );
    const term = sum(Array.from({ length: 40 }, (_, i) => bit(i)));
    const compiler = loaded(new Map([['x', 0n]]));
    const run = compiler.build<number>(`return ${compiler.term(term).text}`);
    for (const x of [3, 7, 3, 259, -253]) {
      compiler.values[0] = x;
      compiler.stateChanged();
      expect(BigInt(run())).toBe(evaluateTerm(term, new Map([['x', BigInt(x)]]), new Map()));
    }
  });

  test('holds no name', () => {
    const name = '"];throw 1;//';
    expect(loaded(new Map([[name, 0n]])).condition(compare(variable(name), '==', constant(0n)))).toBe('(v[0]===0)');
  });
});

describe('choices', () => {
  const SAMPLING = { starts: [0, 1], widths: [2], tries: 100 };
  function solve(guard, values, needed: string[]) {
    const compiler = loaded(values, 3);
    const found: string[] = [];
    const visit = () => found.push(needed.map((name) => compiler.values[compiler.slotOf(name)]! + 0).join());
    return { isComplete: new Chooser(compiler, guard, new Set(needed), SAMPLING, visit).run(), found };
  }

  test('are all found where the guard bounds them', () => {
    const choices = ['#0', '#1', '#2'];
    const range = [-2n, -1n, 0n, 1n, 2n, 3n];
    const tuples = range.flatMap((a) => range.flatMap((b) => range.map((c) => [a, b, c])));
    const bounds = all(choices.map((name) => inSort(variable(name), rangeSort(-2n, 3n))));
    const parts = [conditions(['x', '#0', '#1']), conditions(['x', '#1', '#2']), conditions(['x', '#2'])] as const;
    const findsAll = fc.property(...parts, valuations(['x']), fc.nat(7), (a, b, c, values, shape) => {
      const guard = and(bounds, a.condition, (shape & 4 ? b : c).condition);
      const needed = choices.slice(0, shape & 3);
      const holds = (tuple) => evaluate(guard, new Map([...values, ...choices.map((name, i) => [name, tuple[i]])]));
      const { isComplete, found } = solve(guard, values, needed);
      expect(isComplete).toBe(true);
      expect(new Set(found)).toEqual(new Set(tuples.filter(holds).map((each) => each.slice(0, needed.length).join())));
    });
    fc.assert(findsAll, { ...OPTIONS, numRuns: 250 });
  });

  test('may lie far apart', () => {
    const is = (value: bigint) => compare(variable('#0'), '==', constant(value));
    expect(solve(or(is(-7n), is(10n ** 12n)), new Map(), ['#0'])).toEqual({
      isComplete: true,
      found: ['-7', '1000000000000'],
    });
  });

  test('are sampled where it does not, which matters only if their values do', () => {
    const guard = compare(variable('#0'), '>', constant(40n));
    expect(solve(guard, new Map(), ['#0'])).toEqual({ isComplete: false, found: ['41'] });
    expect(solve(guard, new Map(), [])).toEqual({ isComplete: true, found: [''] });
    const rare = compare(divide('%', variable('#0'), constant(1000n)), '==', constant(777n));
    expect(solve(rare, new Map(), [])).toEqual({ isComplete: false, found: [] });
  });
});

test('the store tells vectors apart while their fields grow', () => {
  const value = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.integer({ min: 0, max: 1 }), large);
  const keeps = fc.property(fc.array(fc.tuple(value, value, value), { maxLength: 300, size: 'max' }), (vectors) => {
    const store = new Store([1, 1, 100]);
    const ids = new Map<string, number>();
    const read = new Float64Array(3);
    for (const vector of [...vectors, ...vectors]) {
      for (const [slot, each] of vector.entries()) store.write(slot, each);
      if (!ids.has(`${vector}`)) ids.set(`${vector}`, ids.size);
      store.read(store.add(), read);
      if (store.add() !== ids.get(`${vector}`) || `${[...read]}` !== `${vector}`) return false;
    }
    return true;
  });
  fc.assert(keeps, { ...OPTIONS, numRuns: 60 });
  expect(() => new Store([1]).write(0, MAX_VALUE + 1)).toThrow(OUT_OF_RANGE);
});
