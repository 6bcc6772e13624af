import { readdir, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { coverOf } from '../engines/generate/cover.ts';
import type { Path } from '../engines/generate/path.ts';
import { type RunState, RunWriter } from '../formats/log/write.ts';
import { evaluate } from '../logic/evaluate.ts';
import { groupBy } from '../logic/graph.ts';
import { fire } from '../logic/relation.ts';
import type { Model } from '../model/model.ts';
import { type NamedStep, namedSteps } from '../model/step-names.ts';
import { type System, systemOf } from '../product/log.ts';
import type { Solver } from '../smt/solver.ts';
import { lazyZ3, withZ3 } from '../smt/z3.ts';
import { InputError } from '../syntax/diagnostic.ts';
import type { Reading } from './check.ts';
import { withSlashes, workspaceOf } from './files/workspace.ts';
import { writeAtomically } from './files/write.ts';
import type { Generated, GenerateOptions } from './generate-options.ts';
import { excerptOf } from './manifest/excerpt.ts';
import { causeOf } from './messages.ts';
import { prepare } from './prepare.ts';

const OWN_NAME = /^run-\d+\.(ndjson|itf\.json)$/;

/** An action is one target at all its locations, and two transitions between the same locations are two. */
function targetsOf({ transitions, discard }: Model, steps: readonly NamedStep[]): Map<number, string> {
  const placeOf = ({ move }: NamedStep): string => `${transitions[move]!.span.line}:${transitions[move]!.span.column}`;
  const kept = steps.filter(({ move }) => transitions[move]!.to !== discard);
  return new Map(
    [...groupBy(kept, ({ name }) => name)].flatMap(([name, group]) => {
      const isAmbiguous = new Set(group.map(placeOf)).size > 1;
      return group.map((step): [number, string] => [step.move, isAmbiguous ? `${name} (at ${placeOf(step)})` : name]);
    }),
  );
}

/** A wrong expected value would fail a right program, so each is computed again from the model alone. */
function statesOf(
  { init, moves }: System,
  steps: ReadonlyMap<number, NamedStep>,
  { initial, firings }: Path,
): RunState[] {
  if (!evaluate(init, initial)) throw new Error('a generated run starts in no initial state');
  const states: RunState[] = [{ values: initial }];
  for (const { move, choices } of firings) {
    const values = fire(moves[move]!, states.at(-1)!.values, choices);
    if (values === undefined) throw new Error('a generated step cannot fire');
    states.push({ values, step: steps.get(move), choices });
  }
  return states;
}

async function writeRuns(folder: string, extension: string, texts: readonly string[]): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) if (OWN_NAME.test(name)) await rm(join(folder, name));
  const digits = Math.max(3, `${texts.length}`.length);
  for (const [i, text] of texts.entries()) {
    await writeAtomically(join(folder, `run-${`${i + 1}`.padStart(digits, '0')}.${extension}`), text);
  }
}

/** `itf` gives the same runs in that format, with `source` as the name of their model. */
export function runsOf(
  model: Model,
  solver: Solver,
  options: Required<Pick<GenerateOptions, 'cover' | 'seed'>>,
): Generated & { itf(source: string): object[] } {
  const [system, steps] = [systemOf(model), namedSteps(model)];
  const { paths, unreached, isComplete } = coverOf(system, targetsOf(model, steps), solver, options);
  if (paths.length === 0)
    throw new InputError('No initial state was found. Weaken the initial condition, or give values with --init.');
  const [writer, byMove] = [new RunWriter(model, steps), new Map(steps.map((step) => [step.move, step]))];
  // The reader leaves out the instances of an action that can never fire.
  const named = new Set(steps.map(({ name }) => name));
  const instances = [...(model.scope?.actions?.values() ?? [])].flatMap((family) =>
    family.instances.map(({ name }) => name),
  );
  return {
    runs: paths.map((path) => writer.lines(statesOf(system, byMove, path))),
    unreached: [...unreached, ...instances.filter((name) => !named.has(name))],
    complete: isComplete,
    itf: (source) => paths.map((path) => writer.itf(statesOf(system, byMove, path), source)),
  };
}

export async function generateRuns(options: GenerateOptions, reading: Reading = {}): Promise<Generated> {
  const { cover = 'actions', seed = 1, format = 'ndjson', init = [], constants, out } = options;
  if (cover !== 'actions' && cover !== 'steps') throw new InputError("'cover' must be actions or steps.");
  if (format !== 'ndjson' && format !== 'itf') throw new InputError("'format' must be ndjson or itf.");
  if (!Number.isSafeInteger(seed)) throw new InputError('The seed must be a whole number.');
  const [workspace, file, z3] = [workspaceOf(options), withSlashes(options.model), lazyZ3()];
  const { task } = await prepare({
    source: { file, path: resolve(workspace.cwd, file), workspace, constants, ...reading },
    ltl: excerptOf('generate', 'true'),
    init: init.map((text) => excerptOf('--init', text)),
    assume: [],
    invariants: [],
  });
  const { itf, ...generated } = await withZ3(z3, () => runsOf(task.model, z3.create(), { cover, seed })).finally(
    z3.release,
  );
  if (out === undefined) return generated;
  const texts =
    format === 'itf'
      ? itf(file).map((trace) => `${JSON.stringify(trace, null, 2)}\n`)
      : generated.runs.map((run) => run.map((line) => `${JSON.stringify(line)}\n`).join(''));
  await writeRuns(resolve(workspace.cwd, out), format === 'itf' ? 'itf.json' : 'ndjson', texts).catch(
    (error: unknown) => {
      throw new InputError(`Cannot write to '${out}': ${causeOf(error)}.`);
    },
  );
  return generated;
}
