import { isFalse } from '../../logic/condition.ts';
import { fairComponents, groupBy } from '../../logic/graph.ts';
import type { Automaton, AutomatonEdge } from '../../ltl/automaton.ts';
import { conditionAt } from '../../ltl/formula.ts';
import type { Machine } from './machine.ts';

/** The edges that one state of the automaton can take on reading some state of the model. */
export interface Reading {
  readonly id: number;
  readonly edges: readonly AutomatonEdge[];
  /** Whether the automaton's state lies on a cycle with every mark. */
  readonly isCyclic: boolean;
  /** Whether an edge leads to where every continuation is accepted. */
  readonly isFinal: boolean;
  /** The same with one more edge. */
  readonly wider: Map<AutomatonEdge, Reading>;
}

interface Test {
  readonly edge: AutomatonEdge;
  readonly holds: () => boolean;
}

/** The states that accept every continuation. */
export function sinksOf({ marks, edges }: Automaton): Set<number> {
  const all = (1n << BigInt(marks)) - 1n;
  const loops = edges.filter((edge) => edge.from === edge.to && edge.marks === all);
  return new Set(loops.filter(({ label }) => label.kind === 'constant' && label.value).map(({ from }) => from));
}

/** Runs an automaton on the machine's states. */
export class Monitor {
  readonly readings: Reading[] = [];
  readonly allMarks: bigint;
  private readonly sinks: ReadonlySet<number>;
  /** Whether a sink is the only way to be accepted. */
  readonly isSafety: boolean;
  private readonly leaving: ReadonlyMap<number, readonly AutomatonEdge[]>;
  /** By the automaton's state, then by location. */
  private readonly tests: (readonly Test[] | undefined)[][];

  constructor(
    automaton: Automaton,
    private readonly machine: Machine,
  ) {
    const { states, marks, edges } = automaton;
    this.allMarks = (1n << BigInt(marks)) - 1n;
    this.leaving = groupBy(edges, ({ from }) => from);
    this.sinks = sinksOf(automaton);
    const cyclic = new Set(fairComponents(edges, this.allMarks).flatMap((arcs) => arcs.map(({ from }) => from)));
    this.isSafety = [...cyclic].every((state) => this.sinks.has(state));
    this.tests = Array.from({ length: states }, () => []);
    for (let state = 0; state < states; state++) this.addReading([], cyclic.has(state));
  }

  private addReading(edges: readonly AutomatonEdge[], isCyclic: boolean): Reading {
    const isFinal = edges.some(({ to }) => this.sinks.has(to));
    const reading = { id: this.readings.length, edges, isCyclic, isFinal, wider: new Map() };
    this.readings.push(reading);
    return reading;
  }

  private testsAt(from: number, location: number): Test[] {
    const { compiler, locations } = this.machine;
    return (this.leaving.get(from) ?? []).flatMap((edge) => {
      const label = conditionAt(edge.label, locations[location] ?? null);
      if (isFalse(label)) return [];
      return { edge, holds: compiler.test(label) };
    });
  }

  /** May throw `OUT_OF_RANGE`. */
  read(from: number, state: number): Reading {
    const location = this.machine.load(state);
    const tests = this.tests[from]!;
    tests[location] ??= this.testsAt(from, location);
    let reading = this.readings[from]!;
    for (const { edge, holds } of tests[location]) {
      if (!holds()) continue;
      let wider = reading.wider.get(edge);
      if (wider === undefined) {
        wider = this.addReading([...reading.edges, edge], reading.isCyclic);
        reading.wider.set(edge, wider);
      }
      reading = wider;
    }
    return reading;
  }
}
