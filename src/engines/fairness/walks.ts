import { arrayOf, indexOf } from '../../analysis/indices.ts';
import type { Work } from '../../analysis/meter.ts';
import { type Place, Simulator, solveFor, successor } from '../../analysis/walks/simulator.ts';
import type { Style } from '../../analysis/walks/walk.ts';
import { type Edge, type Problem, START } from '../../kernel/proof/problem.ts';
import { all, type Condition, compare } from '../../logic/condition.ts';
import { isChoice } from '../../logic/relation.ts';
import { constant, termKey, type Valuation, variable } from '../../logic/term.ts';
import { conditionVariables } from '../../logic/variables.ts';
import type { Solver } from '../../smt/solver.ts';

/** A variable that holds the node, so that a lemma can speak of it. */
export const NODE = '#node';

export function isAt(node: number): Condition {
  return compare(variable(NODE), '==', constant(BigInt(node)));
}

export function placeOf(state: Valuation): Place {
  return { node: Number(state.get(NODE)), values: state };
}

function stateAt({ node, values }: Place): Valuation {
  return values.get(NODE) === BigInt(node) ? values : new Map(values).set(NODE, BigInt(node));
}

const STARTS = 24;
const SOLVER_STARTS = 40;
const STEPS_PER_PAUSE = 300;
/** About so many states are kept, but one of each shape in any case. */
const MAX_STATES = 2000;
/** A walk starts from the rarest of so many shapes. */
const RIVALS = 6;

interface Shape {
  readonly states: Valuation[];
  visits: number;
}

/** What an edge does, whichever copy of a process takes it, and which copy that is. */
function classesOf({ update }: Edge): [kind: string, copy: string] {
  const assignments = [...update].map(([name, term]) => `${name} ${termKey(term)}`);
  return [
    arrayOf(assignments.join()),
    [...update.keys()].map(indexOf).find((index) => index !== '') ?? `${assignments}`,
  ];
}

/** Seeded walks on a problem. Each favours other steps and processes, so that queues both fill up and run empty. */
export class Walker {
  readonly simulator: Simulator<Edge>;
  private readonly classes: Map<Edge, readonly [string, string]>;

  constructor(
    problem: Problem,
    private readonly solver: Solver,
  ) {
    const moving = problem.edges.filter(({ from, to, update }) => from !== to || update.size > 0);
    this.simulator = new Simulator(
      moving,
      problem.edges.map(({ guard }) => guard),
    );
    this.classes = new Map(moving.map((edge) => [edge, classesOf(edge)]));
  }

  /** Where drawing values fails, the solver finds some with a few variables beyond a drawn bound. */
  private solve(edge: Edge, values: Map<string, bigint>): boolean {
    const { random } = this.simulator;
    const names = [...conditionVariables(edge.guard)];
    const pushes = random.shuffled(names).filter(() => random.oneIn(Math.ceil(names.length / 3)));
    const bounds = pushes.map((name) => compare(variable(name), '>=', constant(BigInt(random.below(6)))));
    return solveFor(edge, values, this.solver, { wish: all(bounds) }) === 'sat';
  }

  private starts(): Valuation[] {
    const { simulator } = this;
    const edges = simulator.leaving(START);
    const found: Valuation[] = [];
    for (let i = 0; edges.length > 0 && i < SOLVER_STARTS && found.length < STARTS; i++) {
      const [edge, values] = [edges[i % edges.length]!, new Map(simulator.blank)];
      if (simulator.choose(edge, values) || this.solve(edge, values))
        found.push(stateAt({ node: edge.to, values: successor(edge, values) }));
    }
    return found;
  }

  private biased(): Style<Edge> {
    const { simulator } = this;
    const weights = new Map<string, number>();
    const weight = (key: string): number =>
      weights.get(key) ?? weights.set(key, 6 ** simulator.random.below(3)).get(key)!;
    const delay = (edge: Edge): number => {
      const [kind, copy] = this.classes.get(edge)!;
      return simulator.random.below(100 * weight(kind) * Math.sqrt(weight(copy)) * (edge.from === edge.to ? 1 : 8));
    };
    return {
      options: (node) => simulator.optionsBy(node, delay),
      choose: (edge, values) => simulator.choose(edge, values),
    };
  }

  /** The states after `start`, on a walk of at most so many steps. */
  walk(start: Valuation, steps: number): Valuation[] {
    const states: Valuation[] = [];
    for (const place of this.simulator.placesAfter(placeOf(start), this.biased()))
      if (states.push(stateAt(place)) >= steps) break;
    return states;
  }

  /**
   * States that so many steps visit, a few of each shape: the values of the `labels`, and the order of the other
   * variables. Walks set out from the rarest shapes, so that they reach the corners.
   */
  *sample(steps: number, labels: readonly string[]): Work<Valuation[]> {
    const { random, blank } = this.simulator;
    const numbers = [...blank.keys()].filter((name) => !isChoice(name) && !labels.includes(name));
    const shapeOf = (state: Valuation): string => {
      const values = numbers.map((name) => Number(state.get(name)));
      const sorted = [0, ...values].sort((a, b) => a - b);
      return `${[NODE, ...labels].map((name) => state.get(name))} ${[0, ...values].map((value) => sorted.indexOf(value))}`;
    };
    const shapes = new Map<string, Shape>();
    const [byNode, seen, starts] = [new Map<bigint, Shape[]>(), new Set<string>(), this.starts()];
    const note = (state: Valuation): void => {
      const [key, node] = [shapeOf(state), state.get(NODE)!];
      if (!shapes.has(key)) {
        shapes.set(key, { states: [], visits: 0 });
        if (!byNode.has(node)) byNode.set(node, []);
        byNode.get(node)!.push(shapes.get(key)!);
      }
      const shape = shapes.get(key)!;
      shape.visits++;
      if (shape.states.length * shapes.size > MAX_STATES) return;
      if (seen.size < seen.add(`${key} ${numbers.map((name) => state.get(name))}`).size) shape.states.push(state);
    };
    starts.forEach(note);
    for (let [done, paused] = [0, 0]; done < steps && starts.length > 0; ) {
      const here = random.pick([...byNode.values()]);
      const rare = Array.from({ length: RIVALS }, () => random.pick(here)).reduce((a, b) =>
        b.visits < a.visits ? b : a,
      );
      rare.visits++;
      const walk = this.walk(
        random.pick(random.oneIn(8) ? starts : rare.states),
        2 + random.below(random.oneIn(4) ? 3 * blank.size : 8),
      );
      walk.forEach(note);
      done += walk.length + 1;
      if (done < paused + STEPS_PER_PAUSE) continue;
      paused = done;
      yield;
    }
    return [...shapes.values()].flatMap(({ states }) => states);
  }
}
