// Which engines work on a task, and when. It goes by the model's form alone.

import { type Form, formOf } from '../analysis/form.ts';
import { isSafety } from '../ltl/shape.ts';
import { controlsOf } from '../model/control.ts';
import type { Task } from '../product/task.ts';
import { abstraction } from './abstraction/abstract.ts';
import { bounded } from './bounded/engine.ts';
import { climbing } from './climbing/climb.ts';
import { hasFarThreshold } from './climbing/slopes.ts';
import { counting, isCounterSystem } from './counting/engine.ts';
import { drifting } from './drift/engine.ts';
import type { Engine } from './engine.ts';
import { enumeration } from './enumeration/enumerate.ts';
import { fairness } from './fairness/engine.ts';
import { induction } from './induction/engine.ts';
import { ranking } from './ranking/engine.ts';
import { recurrence } from './recurrence/engine.ts';

export interface Slot {
  readonly engine: Engine;
  /** The worker that runs it. With too few workers, that of seat 0 or 1 does, whichever has the same parity. */
  readonly seat: number;
  /** The milliseconds that an engine with a share of 1 gets before this one starts. */
  readonly delay: number;
  /** Its part of a worker's time, relative to the others there. */
  readonly share: number;
  /** Stands for `share` in the choice among counterexamples, so that an engine with much time holds up no trace. */
  readonly pace?: number;
}

/** A delay and a share. */
type Turn = readonly [number, number];

interface Row {
  readonly engine: Engine;
  readonly seat: number;
  /** For each form on which it runs: one turn, or one for safety properties and one for the others. */
  readonly turns: Partial<Record<Form, Turn | { readonly safety?: Turn; readonly liveness: Turn }>>;
  readonly suits?: (task: Task) => boolean;
}

const hasChoices = ({ model }: Task): boolean => model.transitions.some(({ choices }) => choices > 0);

/**
 * Even seats mostly refute and odd seats mostly prove. Engines that need the solver start
 * late enough for a small finite model to do without.
 */
// biome-ignore format: a table
const TABLE: readonly Row[] = [
  { engine: enumeration, seat: 0, turns: { program: [30, 0.5], controller: [200, 0.5], finite: [0, 24], counters: [0, 0.5], relation: [0, 0.8], protocol: [0, 1.3] } },
  { engine: abstraction, seat: 0, turns: { program: [100, 0.3], controller: [0, 8], relation: [300, 0.2], protocol: [300, 0.2] } },
  { engine: climbing, seat: 0, suits: hasFarThreshold, turns: { finite: [250, 2], counters: [150, 1], relation: [250, 1], protocol: [150, 2] } },
  { engine: recurrence, seat: 0, turns: { program: [0, 1.5], controller: [700, 1.5], finite: [300, 0.5], counters: [10, 1], protocol: [20, 0.7],
    relation: { safety: [500, 0.3], liveness: [300, 1] } } },
  { engine: ranking, seat: 1, turns: { program: [5, 1.5], controller: [800, 0.8], finite: [300, 0.5], counters: [18, 1],
    protocol: { safety: [25, 1.2], liveness: [25, 2] },
    relation: { safety: [500, 0.5], liveness: [300, 1.5] } } },
  { engine: counting, seat: 3, suits: ({ model }) => isCounterSystem(model), turns: { program: [1000, 0.5], finite: [300, 1], counters: [30, 6], relation: [400, 0.5], protocol: [100, 1] } },
  { engine: fairness, seat: 3, suits: ({ model }) => model.locations.length === 1, turns: { counters: [200, 2],
    finite: { safety: [400, 1], liveness: [150, 6] },
    relation: { safety: [500, 0.7], liveness: [100, 3] },
    protocol: { safety: [110, 8], liveness: [70, 9] } } },
  { engine: induction, seat: 1, turns: { controller: [700, 1.5], counters: [300, 1],
    program: { safety: [100, 2], liveness: [300, 0.5] },
    finite: { safety: [120, 8], liveness: [200, 1.5] },
    relation: { safety: [60, 9], liveness: [100, 1] },
    protocol: { safety: [70, 7], liveness: [200, 0.7] } } },
  { engine: bounded, seat: 2, turns: { controller: [800, 0.5], finite: [130, 2], counters: [300, 0.5], protocol: [100, 0.8],
    program: { safety: [200, 1], liveness: [400, 0.2] },
    relation: { safety: [90, 2], liveness: [100, 1.5] } } },
  { engine: drifting, seat: 2, suits: hasChoices, turns: { relation: { liveness: [60, 8] }, protocol: { liveness: [400, 0.5] } } },
];

/** Every engine, for tests that run each alone. */
export const ENGINES: readonly Engine[] = TABLE.map(({ engine }) => engine);

/** Multiplying out more combinations than this takes seconds, in which nothing else runs. */
const MAX_COMBINATIONS = 20_000;
/** What it takes to build and analyse the interleaved product, in milliseconds for each combination and process. */
const COMBINATION_COST = 0.3;

/** For even and for odd seats. */
const MAX_PACE = [8, 1.5];

export function schedule(task: Task): Slot[] {
  const { model, property } = task;
  const [form, kind] = [formOf(task), isSafety(property) ? ('safety' as const) : ('liveness' as const)];
  const controls = controlsOf(model);
  const combinations = controls.reduce((product, { locations }) => product * locations.length, 1);
  return TABLE.flatMap(({ engine, seat, turns, suits }) => {
    const entry = turns[form];
    const turn = entry !== undefined && 'liveness' in entry ? entry[kind] : entry;
    if (turn === undefined || suits?.(task) === false) return [];
    const [delay, share] = turn;
    const slot = { engine, seat, delay, share, pace: Math.min(share, MAX_PACE[seat % 2]!) };
    if (engine.view === 'written') return slot;
    return combinations > MAX_COMBINATIONS
      ? []
      : { ...slot, delay: delay + COMBINATION_COST * combinations * controls.length };
  });
}
