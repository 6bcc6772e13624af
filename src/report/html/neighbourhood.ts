import type { Counterexample, ModelInfo, TransitionInfo } from '../../gate/report.ts';
import { isProgramRun, lineOfLocation } from '../program.ts';
import { processLocations, type Step, TERMINAL } from '../steps.ts';

type Role = 'loop' | 'stem' | 'idle';

export interface Node {
  id: number;
  /** `null` is the terminal location. */
  location: string | null;
  name: string;
  role: Role;
  start: boolean;
}

/** All the transitions from one location to another. */
export interface Edge {
  id: number;
  from: Node;
  to: Node;
  role: Role;
  /** The source lines of those that the run takes, or of all if it takes none. */
  lines: Set<number>;
  edited: boolean;
}

/** The part of a model that is worth drawing beside a run. Each process is drawn on its own, as it was written. */
export interface Neighbourhood {
  nodes: Node[];
  edges: Edge[];
  /** For each step, the nodes that it is at and the edge that it takes, as far as they are drawn. */
  occupied: Node[][];
  taken: (Edge | undefined)[];
  /** How many locations are left out, and how many of those the run visits. */
  hidden: number;
  missing: number;
}

interface Arc {
  from: string;
  to: string;
  file: string;
  line: number;
}

// Layout time grows faster than the square of these, and a larger picture is of no use.
const WHOLE_MODEL = 24;
const RUN_NODES = 40;
const NEIGHBOURS = 6;
const IDLE_EDGES = 40;
const RUN_EDGES = 100;

function arcOf({ from, to, process, position }: TransitionInfo): Arc {
  const own = (location: string): string =>
    processLocations(location)?.find((each) => each.process === process)?.name ?? location;
  return process === undefined ? { from, to, ...position } : { from: own(from), to: own(to), ...position };
}

export function neighbourhoodOf(run: Counterexample, steps: readonly Step[], model?: ModelInfo): Neighbourhood {
  const transitions = model?.transitions ?? [];
  const arcs = transitions.map(arcOf);
  const concurrent = transitions.some((transition) => transition.process !== undefined);
  // A process that only holds variables has nothing to draw.
  const active = new Set(transitions.map(({ process }) => process));
  const places = steps.map(({ state: { location } }) => {
    const parts = concurrent && location !== null ? processLocations(location) : undefined;
    return parts?.filter(({ process }) => active.has(process)).map(({ name }) => name) ?? [location];
  });
  const nameOf = (location: string | null): string => {
    if (location === null) return TERMINAL;
    const line = isProgramRun(run) && lineOfLocation(location);
    const file = line && arcs.find(({ from }) => from === location)?.file;
    return file ? `${file.split('/').at(-1)}:${line}` : location;
  };
  const nodes = new Map<string | null, Node>();
  const addNode = (location: string | null, role: Role, limit: number): void => {
    if (nodes.has(location) || nodes.size >= limit) return;
    nodes.set(location, {
      id: nodes.size,
      location,
      name: nameOf(location),
      role,
      start: places[0]!.includes(location),
    });
  };
  const edges = new Map<string, Edge>();
  const addEdge = (source: string | null, target: string | null, role: Role, limit: number): Edge | undefined => {
    const [from, to] = [nodes.get(source), nodes.get(target)];
    if (from === undefined || to === undefined) return undefined;
    const key = `${from.id} ${to.id}`;
    if (!edges.has(key) && edges.size < limit) {
      edges.set(key, { id: edges.size, from, to, role, lines: new Set(), edited: false });
    }
    return edges.get(key);
  };

  // From the end backwards, so that the loop or the violation is what a long run keeps.
  const backwards = steps.toReversed();
  const roleOf = (step: Step): Role => (step.inLoop ? 'loop' : 'stem');
  for (const step of backwards) for (const place of places[step.index]!) addNode(place, roleOf(step), RUN_NODES);
  const visited = new Set(places.flat());
  const missing = visited.size - nodes.size;
  const taken = backwards.map((step) => {
    if (step.transition === undefined) {
      const next = steps[step.index + 1] ?? (run.kind === 'lasso' ? steps[run.loop ?? -1] : undefined);
      return next && addEdge(step.state.location, next.state.location, roleOf(step), RUN_EDGES);
    }
    const { from, to, line } = arcOf(step.transition);
    const edge = addEdge(from, to, roleOf(step), RUN_EDGES);
    edge?.lines.add(line);
    if (edge) edge.edited ||= step.edited;
    return edge;
  });

  const all = new Set([...arcs.flatMap(({ from, to }) => [from, to]), ...visited]);
  const whole = all.size <= WHOLE_MODEL;
  const near = arcs.filter(({ from }) => whole || visited.has(from));
  const room = whole ? WHOLE_MODEL : Math.min(nodes.size + NEIGHBOURS, WHOLE_MODEL);
  for (const location of near.flatMap(({ from, to }) => [from, to])) addNode(location, 'idle', room);
  const limit = edges.size + IDLE_EDGES;
  for (const { from, to, line } of near) {
    const edge = addEdge(from, to, 'idle', limit);
    if (edge?.role === 'idle') edge.lines.add(line);
  }
  return {
    nodes: [...nodes.values()],
    edges: [...edges.values()],
    occupied: places.map((each) => each.flatMap((place) => nodes.get(place) ?? [])),
    taken: taken.reverse(),
    hidden: all.size - nodes.size,
    missing,
  };
}
