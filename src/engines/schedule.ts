// Which engines work on a task, and when. It follows from how well each says that it suits the task.

import { formOf, isTableOfCases, sizeOf } from '../analysis/form.ts';
import { controlsOf } from '../model/control.ts';
import type { Task } from '../product/task.ts';
import { abstraction } from './abstraction/engine.ts';
import { bounded } from './bounded/engine.ts';
import { climbing } from './climbing/climb.ts';
import { counting } from './counting/engine.ts';
import { diving } from './diving/engine.ts';
import { drift } from './drift/engine.ts';
import type { Engine } from './engine.ts';
import { enumeration } from './enumeration/enumerate.ts';
import { fairness } from './fairness/engine.ts';
import { induction } from './induction/engine.ts';
import { proveQuickly, ranking } from './ranking/engine.ts';
import { recurrence } from './recurrence/engine.ts';

export interface Slot {
  readonly engine: Engine;
  /** The worker that runs it. With too few workers, that of seat 0 or 1 does, whichever has the same parity. */
  readonly seat: number;
  /** The milliseconds that a preferred engine gets before this one starts. A head start is negative. */
  readonly delay: number;
  /** Its time, for each millisecond of a preferred engine on the same worker. */
  readonly share: number;
}

/** The engines that mostly refute, and those that mostly prove. Each team has workers of its own, if there are enough. */
const TEAMS: readonly (readonly Engine[])[] = [
  [enumeration, abstraction, diving, climbing, bounded, recurrence(proveQuickly), drift],
  [counting, ranking, induction, fairness],
];

export const ENGINES: readonly Engine[] = TEAMS.flat();

const SHARES = { preferred: 1, applicable: 1 / 8 };
/** The milliseconds between the starts of two engines of a team, so that an easy task pays for setting up few. */
const STAGGER = 60;
/** Setting up for the solver cannot pause, so an applicable engine waits for longer on a larger model, up to a limit. */
const [WAIT_PER_SIZE, LONGEST_WAIT] = [3, 600];
/** The milliseconds that an engine without the solver has before any with the solver starts. */
const HEAD_STARTS = { preferred: 3000, applicable: 40 };
/** A table of cases takes each engine so many milliseconds a transition to set up, so the first has that much more. */
const CASE_COST = 2;

/** Multiplying out more combinations of locations than this takes seconds, in which nothing else runs. */
const MAX_COMBINATIONS = 20_000;
/** The milliseconds that building the interleaved product is put off by, for each combination and process. */
const COMBINATION_COST = 2;

type Entry = Pick<Slot, 'engine' | 'share'> & { readonly fitness: keyof typeof SHARES };

/** The engines of a team that suit the task, the preferred ones first. */
function entriesOf(team: readonly Engine[], task: Task): Entry[] {
  const entries = team.flatMap((engine) => {
    const fitness = engine.fitness(task);
    return fitness === 'unsuited' ? [] : { engine, fitness, share: SHARES[fitness] };
  });
  return entries.sort((a, b) => b.share - a.share);
}

export function schedule(task: Task): Slot[] {
  const controls = controlsOf(task.model);
  const combinations = controls.reduce((product, { locations }) => product * locations.length, 1);
  const canRun = ({ view }: Engine): boolean => view === 'written' || combinations <= MAX_COMBINATIONS;
  const setUp = ({ view }: Engine): number =>
    view === 'written' ? 0 : COMBINATION_COST * combinations * controls.length;
  // A program is seldom finite without saying so, and most are decided in less time than a head start takes.
  const mayLead = ({ engine, fitness }: Entry): boolean =>
    !engine.needsSolver && (fitness === 'preferred' || formOf(task.model) !== 'program');
  const size = task.model.transitions.reduce((total, transition) => total + sizeOf(transition), 0);
  const waitOf = ({ engine, fitness }: Entry): number =>
    engine.needsSolver && fitness === 'applicable' ? Math.min(STAGGER + WAIT_PER_SIZE * size, LONGEST_WAIT) : STAGGER;
  const compiling = isTableOfCases(task.model) ? CASE_COST * task.model.transitions.length : 0;
  return TEAMS.flatMap((team, parity) => {
    const entries = entriesOf(team.filter(canRun), task);
    const leader = entries.find(mayLead);
    const slots =
      leader === undefined ? [] : [{ ...leader, delay: -HEAD_STARTS[leader.fitness] / leader.share - compiling }];
    let delay = 0;
    for (const [place, entry] of entries.filter((each) => each !== leader).entries()) {
      if (place > 0 || entry.fitness !== 'preferred') delay += waitOf(entry);
      // An engine without the solver need not wait for a long head start to end.
      const isEarly = !entry.engine.needsSolver && leader?.fitness === 'preferred';
      slots.push({ ...entry, delay: delay + setUp(entry.engine) + (isEarly ? STAGGER - HEAD_STARTS.preferred : 0) });
    }
    return slots.map((slot, place) => ({ ...slot, seat: place === 0 ? parity : parity + 2 }));
  });
}
