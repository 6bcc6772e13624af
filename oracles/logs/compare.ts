// Checks the logs of one random model, and its generated runs, against the search by brute force.
import { deepStrictEqual, ok } from 'node:assert';
import { simulate } from '../../src/analysis/walks/run.ts';
import { decideLog, judgeLog } from '../../src/decide/log.ts';
import { describeDivergence } from '../../src/explain/log/divergence.ts';
import { RunWriter } from '../../src/formats/log/write.ts';
import { runsOf } from '../../src/gate/generate.ts';
import { excerptOf } from '../../src/gate/manifest/excerpt.ts';
import { prepareLog } from '../../src/gate/prepare-log.ts';
import { decodeLogEvidence, encodeLogEvidence } from '../../src/kernel/log/evidence.ts';
import type { Model } from '../../src/model/model.ts';
import { namedSteps } from '../../src/model/step-names.ts';
import type { Solver, SolverSource } from '../../src/smt/solver.ts';
import type { Random } from '../random.ts';
import { closure, divergenceOf, type Line, TooManyStates, type World } from './search.ts';

export const emptyTally = () => ({ generated: 0, covers: 0, explained: 0, diverging: 0, undecided: 0, tooLarge: 0 });
type Tally = ReturnType<typeof emptyTally>;

/** A set of states counts as one, and a query to the solver as many. */
const [MOST_WORK, QUERY_WORK] = [30_000, 50];
const MOST_STEPS_COVERED = 300;

class OutOfWork extends Error {}

/** The line of the divergence. The evidence is checked again from its JSON, and a divergence is explained. */
function verdictOf(
  model: Model,
  lines: readonly Line[],
  hidden: readonly string[],
  solvers: SolverSource,
): number | undefined | 'unknown' {
  const bytes = (): Buffer[] => [Buffer.from(lines.map((line) => JSON.stringify(line)).join('\n'))];
  const log = prepareLog(
    model,
    { file: 'log', chunks: bytes },
    hidden.map((name) => excerptOf('hidden', name)),
  );
  let work = 0;
  const pulse = (): void => {
    if (++work > MOST_WORK) throw new OutOfWork();
  };
  const create = (): Solver => {
    const solver = solvers.create();
    const check: Solver['check'] = (condition) => {
      work += QUERY_WORK;
      return solver.check(condition);
    };
    return { ...solver, check };
  };
  try {
    const decision = decideLog(log.task, { ...solvers, create }, { pulse });
    if (typeof decision === 'string') return 'unknown';
    const evidence = decodeLogEvidence(JSON.parse(JSON.stringify(encodeLogEvidence(decision.evidence))));
    ok(
      typeof judgeLog(log.task, evidence, solvers.create(), { pulse: () => {} }) !== 'string',
      'stored evidence is confirmed',
    );
    if (decision.divergence === undefined) return undefined;
    const { counterexample } = describeDivergence({ model, digest: '', textAt: () => '' }, log, decision.divergence);
    ok(
      counterexample.waiting!.length > 0 && !/undefined/.test(JSON.stringify(counterexample.waiting)),
      'a divergence has a cause',
    );
    return decision.divergence.event.line;
  } catch (error) {
    if (error instanceof OutOfWork) return 'unknown';
    throw error;
  } finally {
    solvers.release();
  }
}

function walk<State>(world: World<State>, random: Random): Line[] {
  let state = random.pick(world.initial);
  const lines: Line[] = [{ state: world.shown(state) }];
  for (let left = random.integer(3, 40); left > 0 && world.steps(state).length > 0; left--) {
    const action = random.pick([...new Set(world.steps(state).map((step) => step.action))]);
    const { args, after } = random.pick(world.steps(state).filter((step) => step.action === action));
    lines.push({ action, args, state: world.shown(after) });
    state = after;
  }
  return lines;
}

/** A run of `ltl-gate simulate`, which does not keep what it chose. */
function simulated(model: Model, seed: number, solvers: SolverSource): Line[] {
  const [{ states }, steps] = [simulate(model, solvers.create(), { seed, steps: 20 }), namedSteps(model)];
  return new RunWriter(model, steps).lines(states).map(({ state }, i) => ({
    action: steps.find(({ move }) => move === states[i - 1]?.transition)?.family,
    state,
  }));
}

function erased(lines: readonly Line[], hidden: readonly string[], random: Random): Line[] {
  const share = random.pick([10, 30, 70]);
  const some = (values: object = {}): Record<string, unknown> =>
    Object.fromEntries(Object.entries(values).filter(() => random.percent(share)));
  const kept = lines.flatMap(({ action, args, state }): Line[] => {
    if (action !== undefined && !(hidden.includes(action) && random.percent(85)))
      return [{ action, args: some(args), state: some(state) }];
    return random.percent(25) ? [{ state: some(state) }] : [];
  });
  return [...kept, { state: lines.at(-1)!.state }];
}

/** With one value changed to a near number, or to one that another line has under the same key. */
function changed(lines: readonly Line[], whole: readonly Line[], random: Random): Line[] {
  const copy = lines.map((line) => JSON.parse(JSON.stringify(line)) as Line);
  const places = copy.flatMap((line) =>
    (['args', 'state'] as const).flatMap((part) => Object.keys(line[part] ?? {}).map((key) => ({ line, part, key }))),
  );
  const { line, part, key } = random.pick(places);
  const old = line[part]![key];
  const others = whole.flatMap((other) =>
    part === 'state' || other.action === line.action ? [other[part]?.[key] ?? old] : [],
  );
  line[part]![key] =
    typeof old === 'number'
      ? old + random.pick([-2, -1, 1, 1, 7])
      : typeof old === 'boolean'
        ? !old
        : random.pick(others);
  return copy;
}

/** The generated runs are paths of the model, and leave out nothing that can happen. */
function generated<State>(
  world: World<State>,
  model: Model,
  seed: number,
  solvers: SolverSource,
  tally: Tally,
): Line[][] {
  const { runs, complete } = runsOf(model, solvers.create(), { cover: 'actions', seed });
  for (const run of runs) deepStrictEqual(divergenceOf(world, run, []), undefined, 'a generated run is a path');
  tally.generated += runs.length;
  const steps = closure(world, world.initial, world.actions).flatMap((state) => world.steps(state));
  const actionsOf = (lines: readonly Line[]): Set<string> => new Set(lines.flatMap(({ action }) => action ?? []));
  if (complete) deepStrictEqual(actionsOf(runs.flat()), actionsOf(steps), 'every action that can fire is taken');
  if (steps.length <= MOST_STEPS_COVERED) {
    const tours = runsOf(model, solvers.create(), { cover: 'steps', seed });
    ok(tours.complete, 'a small model is covered whole');
    deepStrictEqual(untaken(world, tours.runs), [], 'every step is taken');
    tally.covers++;
  }
  return runs;
}

/** The steps between reachable states that no path along the runs takes. */
function untaken<State>(world: World<State>, runs: readonly Line[][]): string[] {
  const nameOf = (state: State, index: number): string => `${world.key(state)}, step ${index}`;
  const left = new Set(
    closure(world, world.initial, world.actions).flatMap((state) => world.steps(state).map((_, i) => nameOf(state, i))),
  );
  const fits = (from: State, line: Line, index?: number): boolean => {
    const steps = (state: State) => world.steps(state).slice(index, (index ?? 0) + 1);
    return divergenceOf({ ...world, initial: [from], steps }, [line], []) === undefined;
  };
  for (const [first, ...rest] of runs) {
    let states = world.initial.filter((state) => fits(state, first!));
    for (const line of rest) {
      const taken = states.flatMap((state) =>
        world.steps(state).flatMap(({ after }, i) => (fits(state, line, i) ? { after, name: nameOf(state, i) } : [])),
      );
      for (const { name } of taken) left.delete(name);
      states = closure(
        world,
        taken.map(({ after }) => after),
        [],
      );
    }
    ok(states.length > 0, 'a tour is a path');
  }
  return [...left];
}

/** Throws at the first difference. */
export function compareLogs<State>(
  world: World<State>,
  model: Model,
  random: Random,
  solvers: SolverSource,
  tally: Tally,
): void {
  const compare = (lines: readonly Line[], hidden: readonly string[], expected: number | undefined): void => {
    const found = verdictOf(model, lines, hidden, solvers);
    tally[found === 'unknown' ? 'undecided' : found === undefined ? 'explained' : 'diverging']++;
    const log = lines.map((line) => JSON.stringify(line)).join('\n');
    ok(found === 'unknown' || found === expected, `line ${found}, not ${expected}, hiding ${hidden}:\n${log}`);
  };
  const unlessTooLarge = <Result>(act: () => Result): Result | undefined => {
    try {
      return act();
    } catch (error) {
      if (!(error instanceof TooManyStates)) throw error;
      tally.tooLarge++;
      return undefined;
    }
  };
  const seed = random.integer(0, 1000);
  const runs = unlessTooLarge(() => generated(world, model, seed, solvers, tally)) ?? [];
  for (const run of [...runs, simulated(model, seed, solvers), walk(world, random)]) {
    const hidden = world.actions.filter(() => random.percent(40));
    const lines = erased(run, hidden, random);
    compare(lines, hidden, undefined);
    const wrong = changed(lines, run, random);
    unlessTooLarge(() => compare(wrong, hidden, divergenceOf(world, wrong, hidden)));
  }
}
