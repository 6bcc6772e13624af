import { groupBy } from '../../../logic/graph.ts';
import type { Model } from '../../../model/model.ts';
import { Chooser } from '../choices.ts';
import { Compiler, OUT_OF_RANGE } from '../compile.ts';
import { Dispatcher } from '../dispatch.ts';
import type { Probe } from '../observed.ts';

/** Probes as compiled code. */
export class Prober {
  readonly compiler: Compiler;
  /** By the value of the location's slot. */
  private readonly dispatchers: readonly (Dispatcher<() => boolean> | undefined)[];

  constructor({ variables }: Model, locations: readonly (string | null)[], probes: readonly Probe[]) {
    const choices = probes.reduce((most, probe) => Math.max(most, probe.choices), 0);
    this.compiler = new Compiler(variables, choices);
    const indices = groupBy(probes.keys(), (index) => probes[index]!.from);
    this.dispatchers = locations.map((location) => {
      const own = indices.get(location);
      return own && new Dispatcher(probes, own, this.compiler, (index) => [this.compile(probes[index]!)]);
    });
  }

  private compile({ choices, guard }: Probe): () => boolean {
    if (choices === 0) return this.compiler.test(guard);
    let isMet = false;
    const chooser = new Chooser(this.compiler, guard, new Set(), undefined, () => {
      isMet = true;
    });
    return () => {
      isMet = false;
      return !chooser.run() || isMet;
    };
  }

  /** Whether the compiler's values meet a probe. Where that cannot be told, they are taken to. */
  isMet(): boolean {
    const { compiler } = this;
    const dispatcher = this.dispatchers[compiler.values[compiler.locationSlot]! | 0];
    if (dispatcher === undefined) return false;
    compiler.stateChanged();
    try {
      for (let i = 0; i < dispatcher.switches; i++) {
        const tests = dispatcher.rulesBy(i);
        for (let j = 0; j < tests.length; j++) if (tests[j]!()) return true;
      }
      return false;
    } catch (error) {
      if (error !== OUT_OF_RANGE) throw error;
      return true;
    }
  }
}
