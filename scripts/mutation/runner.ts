// A runner for Vitest. It runs each test as it is, and then once with each mutant that this run met and that no test has
// noticed yet. A check is met only where it fails, as disabling it changes nothing elsewhere.

import type { RunnerTestCase } from 'vitest';
import { VitestTestRunner } from 'vitest/runners';
import { getFn } from 'vitest/suite';
import { registryOf } from '../../src/kernel/enumeration/reachability/memory.ts';

/** A mutant that makes a test take so many times as long, and a second more, is taken never to end. */
const PATIENCE = 10;

const [met, noticed] = [new Set<number>(), new Set<number>()];
let [current, deadline, calls] = [-1, Infinity, 0];

function isOn(id: number): boolean {
  if (++calls % 256 === 0 && performance.now() > deadline) throw new Error('it does not end');
  return id === current;
}

Object.assign(globalThis, {
  __isOn(id: number): boolean {
    if (current < 0) met.add(id);
    return isOn(id);
  },
  __check:
    (id: number, check: (...all: unknown[]) => void) =>
    (...all: unknown[]): void => {
      try {
        if (!isOn(id)) check(...all);
      } catch (error) {
        if (current < 0) met.add(id);
        throw error;
      }
    },
});

async function run(test: RunnerTestCase, mutant: number, milliseconds: number): Promise<void> {
  // Vitest's messages time out unless the event loop turns.
  await new Promise(setImmediate);
  // The states that one run leaves must not serve the next.
  registryOf().buffersFor('', () => []);
  [current, deadline] = [mutant, performance.now() + milliseconds];
  try {
    await getFn(test)();
  } finally {
    [current, deadline] = [-1, Infinity];
  }
}

export default class MutatingRunner extends VitestTestRunner {
  async runTask(test: RunnerTestCase): Promise<void> {
    met.clear();
    const started = performance.now();
    await run(test, -1, Infinity);
    const patience = 1000 + PATIENCE * (performance.now() - started);
    const own = [];
    for (const id of [...met].filter((each) => !noticed.has(each))) {
      if (await run(test, id, patience).catch(() => true)) own.push(id);
    }
    for (const id of own) noticed.add(id);
    Object.assign(test.meta, { noticed: own });
  }
}
