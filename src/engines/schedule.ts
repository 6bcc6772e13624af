// Which engines work on a task, and when. It goes by the model's form alone.

import { isSafety } from '../ltl/shape.ts';
import { controlsOf } from '../model/control.ts';
import type { Task } from '../product/task.ts';
import { counting, isCounterSystem } from './count/engine.ts';
import { drifting } from './drift/engine.ts';
import type { Engine } from './engine.ts';
import { abstraction } from './enumerate/abstract.ts';
import { enumeration, looksFinite } from './enumerate/enumerate.ts';
import { fairness } from './fair/engine.ts';
import { bounded } from './induct/bounded.ts';
import { induction } from './induct/induction.ts';
import { ranking } from './rank/prove.ts';
import { recurrence } from './recur/refute.ts';

export interface Slot {
  readonly engine: Engine;
  /** The worker that runs it. With too few workers, that of seat 0 or 1 does, whichever has the same parity. */
  readonly seat: number;
  /** The milliseconds that an engine with a share of 1 gets before this one starts. */
  readonly delay: number;
  /** Its part of a worker's time, relative to the others there. */
  readonly share: number;
}

/** Every engine, for tests that run each alone. */
export const ENGINES: readonly Engine[] = [
  enumeration,
  abstraction,
  recurrence,
  ranking,
  counting,
  fairness,
  induction,
  bounded,
  drifting,
];

/** Multiplying out more than this takes seconds, in which nothing else runs. */
const MAX_COMBINATIONS = 200_000;
/** Below that, the engines that need it wait about as many milliseconds for each combination as it costs. */
const COMBINATION_DELAY = 0.2;

/** A program with so many locations is mostly a table of cases, which the solver would take one by one. */
const CONTROLLER_LOCATIONS = 300;

export function schedule(task: Task): Slot[] {
  const { model, property } = task;
  const combinations = controlsOf(model).reduce((product, { locations }) => product * locations.length, 1);
  const isBounded = looksFinite(task);
  const isSystem = isBounded || model.processes.length > 0 || model.actions !== undefined;
  // A system is often finite, and then needs neither its interleaving nor the solver.
  const isController = !isSystem && model.locations.length >= CONTROLLER_LOCATIONS;
  const headStart = isBounded ? 400 : isSystem ? 200 : isController ? 800 : 0;
  const enumerating = [
    {
      engine: enumeration,
      seat: 0,
      delay: isSystem ? 0 : isController ? 100 : 40,
      share: isBounded ? 8 : isSystem ? 1 : 0.5,
    },
    { engine: abstraction, seat: 0, delay: isController ? 0 : headStart + 100, share: isController ? 6 : 0.5 },
  ];
  // With one location, the counters are all the control that there is.
  const isFlat = model.locations.length === 1;
  const counts = isCounterSystem(model)
    ? [{ engine: counting, seat: 1, delay: isBounded ? headStart : isFlat ? 50 : 1000, share: isFlat ? 4 : 0.5 }]
    : [];
  // Most programs are decided by the other engines before these would have set up their solver.
  const inducting = [
    { engine: induction, seat: 1, delay: isFlat ? headStart : 300, share: isFlat ? 6 : 1 },
    { engine: bounded, seat: 0, delay: headStart + (isFlat ? 30 : 500), share: isFlat ? 2 : isController ? 0.25 : 1 },
  ];
  // It sees locations as variables. For an invariant it backs up induction, and on a finite model enumeration.
  const isLiveness = !isSafety(property);
  const retiring = isFlat
    ? [
        {
          engine: fairness,
          seat: 1,
          delay: headStart + (isLiveness && !isBounded ? 60 : 400),
          share: isLiveness ? 6 : 2,
        },
      ]
    : [];
  const isRelation = isFlat && !isBounded && model.transitions.some(({ choices }) => choices > 0);
  const drifts = isRelation ? [{ engine: drifting, seat: 0, delay: 20, share: 6 }] : [];
  if (combinations > MAX_COMBINATIONS) return [...enumerating, ...counts, ...inducting, ...retiring];
  const interleaving = (combinations - 1) * COMBINATION_DELAY;
  return [
    ...enumerating,
    ...counts,
    ...inducting,
    ...retiring,
    ...drifts,
    { engine: recurrence, seat: 0, delay: headStart + interleaving, share: 1 },
    // Most violations are found by the first simulations, so these run before any proof is tried.
    { engine: ranking, seat: 1, delay: headStart + interleaving + 8, share: 1 },
  ];
}
