import { expect } from 'vitest';
import { checkCounterexample } from '../../src/kernel/counterexample/check.ts';
import type { Counterexample } from '../../src/kernel/counterexample/witness.ts';
import { Rejection } from '../../src/kernel/rejection.ts';
import { conditionAt } from '../../src/ltl/formula.ts';
import { parseStateFormula } from '../../src/ltl/parse.ts';
import { buildProduct } from '../../src/product/build.ts';
import type { Task } from '../../src/product/task.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import { interleaved, solvers } from '../support/check.ts';

const solver = solvers.create();

export function values(record: Record<string, number | bigint>) {
  return new Map(Object.entries(record).map(([name, value]) => [name, BigInt(value)]));
}

/** The kernel for one task, with ways to name the parts of its product. */
export function kernelFor(written: Task) {
  const task = interleaved(written);
  const product = buildProduct(task);
  const replay = (evidence: Counterexample) => checkCounterexample(task, () => product, evidence, solver);
  return {
    product,
    replay,
    rejects(evidence: Counterexample, claim: string) {
      expect(() => replay(evidence)).toThrow(new Rejection(`not shown: ${claim}`));
    },
    condition: (text: string) => conditionAt(parseStateFormula(sourceOf('condition', text), task.model), null),
    /** The first product edge of a model's transition that passes the test, as a shortcut. */
    edge(transition: number, test = (_: (typeof product.edges)[number]) => true) {
      const edge = product.edges.findIndex((candidate) => candidate.transition === transition && test(candidate));
      if (edge < 0) throw new Error(`the product has no such edge for transition ${transition}`);
      return { kind: 'edge', edge } as const;
    },
  };
}
