import { samplesOf } from '../../../src/analysis/exploration/samples.ts';
import { deadVariables } from '../../../src/kernel/enumeration/dead.ts';
import { Machine } from '../../../src/kernel/enumeration/machine.ts';
import type { Model, State } from '../../../src/model/model.ts';

/**
 * Distinct reachable states, nearest first, for as long as the caller asks. Every value is real, as no variable is
 * taken to be dead. Choices with too many values are sampled, so the end of the list need not be that of the states.
 */
export function* reachableStates(model: Model): Generator<State, void, void> {
  const machine = new Machine(model, {
    dead: deadVariables(model, new Set(model.variables)),
    samples: samplesOf(model),
  });
  const ignore = (): void => {};
  machine.initialStates(ignore);
  for (let state = 0; state < machine.store.size; state++) {
    const location = machine.locations[machine.load(state)] ?? null;
    const { values } = machine.compiler;
    yield { location, values: new Map(model.variables.map((name, slot) => [name, BigInt(values[slot]!)])) };
    machine.successors(state, ignore);
  }
}
