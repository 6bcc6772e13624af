// An explicit-state LTL checker by the closure tableau of Lichtenstein and Pnueli. It builds no automaton.
import { type Configuration, type Graph, truthNow } from './explore.ts';
import { type Ltl, type Process, subformulas } from './program.ts';

const FUTURE = ['X', 'F', 'G', 'U', 'R', 'W'];
const PAST = ['previous', 'once', 'historically', 'since'];

/** A state with a guess, for each temporal operator, of what it needs from the next or the previous position. */
interface Atom {
  vertex: number;
  holds: boolean;
  /** Bit sets over the operators: the guesses, and the answers that this position gives to its neighbours' guesses. */
  guesses: number;
  answers: number;
  /** The operators that are not waiting here for something that has to come. */
  settled: number;
  steps?: { to: Atom; process: number }[];
}

function atomOf(closure: Ltl[], temporal: Ltl[], state: Configuration, vertex: number, guesses: number): Atom {
  const truth = new Map<Ltl, boolean>();
  let [answers, settled] = [0, 0];
  for (const f of closure) {
    if (!temporal.includes(f)) {
      truth.set(
        f,
        truthNow(f, state, (g) => truth.get(g)!),
      );
      continue;
    }
    const bit = 1 << temporal.indexOf(f);
    const [a, b, guess] = ['a' in f && truth.get(f.a)!, 'b' in f && truth.get(f.b)!, (guesses & bit) !== 0];
    const unfoldings: Record<string, boolean> = {
      X: guess,
      previous: guess,
      F: a || guess,
      once: a || guess,
      G: a && guess,
      // Its guess is that it was false, so that at position 0 every guess about the past is false.
      historically: a && !guess,
      U: b || (a && guess),
      W: b || (a && guess),
      since: b || (a && guess),
      R: b && (a || guess),
    };
    const holds = unfoldings[f.op]!;
    const waits: Record<string, boolean> = {
      F: holds && !a,
      U: holds && !b,
      G: !holds && a,
      R: !holds && b,
      W: !holds && (a || b),
    };
    truth.set(f, holds);
    if (f.op === 'X' || f.op === 'previous' ? a : holds !== (f.op === 'historically')) answers |= bit;
    if (!waits[f.op]) settled |= bit;
  }
  return { vertex, holds: truth.get(closure.at(-1)!)!, guesses, answers, settled };
}

/** Tarjan's algorithm, without recursion, on the steps that stay among `atoms`. */
function stronglyConnected(atoms: Set<Atom>): Set<Atom>[] {
  const [order, low] = [new Map<Atom, number>(), new Map<Atom, number>()];
  const open: Atom[] = [];
  const found: Set<Atom>[] = [];
  for (const root of atoms) {
    const path = order.has(root) ? [] : [{ atom: root, next: 0 }];
    while (path.length > 0) {
      const top = path.at(-1)!;
      const { atom } = top;
      if (!order.has(atom)) {
        low.set(atom, order.size);
        order.set(atom, order.size);
        open.push(atom);
      }
      const to = atom.steps![top.next]?.to;
      if (to === undefined) {
        path.pop();
        if (low.get(atom) !== order.get(atom)) continue;
        found.push(new Set(open.splice(open.lastIndexOf(atom))));
        for (const member of found.at(-1)!) low.set(member, Infinity);
      } else if (atoms.has(to) && !order.has(to)) path.push({ atom: to, next: 0 });
      else {
        if (atoms.has(to)) low.set(atom, Math.min(low.get(atom)!, low.get(to)!));
        top.next++;
      }
    }
  }
  return found;
}

function hasFairCycle(atoms: Set<Atom>, graph: Graph, processes: Process[], operators: number): boolean {
  return stronglyConnected(atoms).some((component) => {
    const members = [...component];
    const movers = new Set(
      members.flatMap(({ steps }) => steps!.filter(({ to }) => component.has(to)).map((s) => s.process)),
    );
    if (movers.size === 0 || members.reduce((all, atom) => all | atom.settled, 0) !== operators) return false;
    const starved = (fairness: string): number[] =>
      [...processes.keys()].filter((p) => processes[p]!.fairness === fairness && !movers.has(p));
    const blocked = (atom: Atom, process: number): boolean => graph.vertices[atom.vertex]!.blocked[process]!;
    if (!starved('fair').every((process) => members.some((atom) => blocked(atom, process)))) return false;
    const allowed = members.filter((atom) => starved('strong fair').every((process) => blocked(atom, process)));
    return allowed.length === members.length || hasFairCycle(new Set(allowed), graph, processes, operators);
  });
}

/** Whether some fair run inside the graph satisfies the formula. */
export function hasRun(graph: Graph, processes: Process[], formula: Ltl): boolean {
  const closure = [...new Set(subformulas(formula))];
  const temporal = closure.filter(({ op }) => FUTURE.includes(op) || PAST.includes(op));
  const operators = (1 << temporal.length) - 1;
  const past = temporal.reduce((bits, { op }, i) => (PAST.includes(op) ? bits | (1 << i) : bits), 0);
  const known = new Map<string, Atom[]>();
  const atomsAt = (vertex: number, memory: number): Atom[] => {
    const key = `${vertex} ${memory}`;
    if (!known.has(key)) {
      const guesses = Array.from({ length: operators + 1 }, (_, bits) => bits).filter(
        (bits) => (bits & past) === memory,
      );
      const state = graph.vertices[vertex]!;
      known.set(
        key,
        state.steps.length === 0 ? [] : guesses.map((bits) => atomOf(closure, temporal, state, vertex, bits)),
      );
    }
    return known.get(key)!;
  };
  const starts = Array.from({ length: graph.initial }, (_, vertex) => atomsAt(vertex, 0));
  const reached = new Set(starts.flat().filter((atom) => atom.holds));
  for (const atom of reached) {
    atom.steps = graph.vertices[atom.vertex]!.steps.flatMap(({ to, process }) =>
      atomsAt(to, atom.answers & past)
        .filter((next) => (next.answers & ~past) === (atom.guesses & ~past))
        .map((next) => ({ to: next, process })),
    );
    for (const { to } of atom.steps) reached.add(to);
  }
  return hasFairCycle(reached, graph, processes, operators);
}

/** For each position of a finite path, whether the formula has the value `wanted` there however the path goes on. */
export function forced(f: Ltl, wanted: boolean, path: Configuration[]): boolean[] {
  if (!('a' in f)) return path.map((state) => truthNow(f, state) === wanted);
  if (f.op === '!') return forced(f.a, !wanted, path);
  const a = forced(f.a, f.op === '->' ? !wanted : wanted, path);
  const b = 'b' in f ? forced(f.b, wanted, path) : [];
  // De Morgan: to force a conjunction false is to force one of its parts false.
  const both = (p: boolean, q: boolean): boolean => (wanted ? p && q : p || q);
  const either = (p: boolean, q: boolean): boolean => (wanted ? p || q : p && q);
  if (f.op === '<->') {
    const [yes, no, opposite] = [forced(f.a, true, path), forced(f.a, false, path), forced(f.b, !wanted, path)];
    return path.map((_, i) => (yes[i]! && b[i]!) || (no[i]! && opposite[i]!));
  }
  const row: boolean[] = [];
  const looksBack = PAST.includes(f.op);
  for (const i of looksBack ? path.keys() : [...path.keys()].reverse()) {
    const [next, before] = [row[i + 1] ?? false, row[i - 1] ?? wanted === (f.op === 'historically')];
    const [p, q, carried] = [a[i]!, b[i]!, looksBack ? before : next];
    if (f.op === 'X') row[i] = a[i + 1] ?? false;
    else if (f.op === 'previous') row[i] = a[i - 1] ?? !wanted;
    else if (f.op === '&&') row[i] = both(p, q);
    else if (f.op === '||' || f.op === '->') row[i] = either(p, q);
    else if (f.op === 'F' || f.op === 'once') row[i] = either(p, carried);
    else if (f.op === 'G' || f.op === 'historically') row[i] = both(p, carried);
    else if (f.op === 'R') row[i] = both(q, either(p, carried));
    else row[i] = either(q, both(p, carried));
  }
  return row;
}
