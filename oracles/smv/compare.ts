// One random model, through the reader and through the interpreter.

import { decide } from '../../src/decide/decide.ts';
import { readSmv } from '../../src/formats/smv/read.ts';
import { readVmt } from '../../src/formats/vmt/read.ts';
import { writeVmt } from '../../src/formats/vmt/write.ts';
import { all, conjuncts, isComparison } from '../../src/logic/condition.ts';
import { evaluate as holds } from '../../src/logic/evaluate.ts';
import { assume } from '../../src/logic/interval.ts';
import { choiceNames, fire } from '../../src/logic/relation.ts';
import { variablesOf } from '../../src/ltl/atoms.ts';
import { MAIN, type Model } from '../../src/model/model.ts';
import { printValue } from '../../src/model/sort.ts';
import { NO_DEAD_END, type Task } from '../../src/product/task.ts';
import { InputError } from '../../src/syntax/diagnostic.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import { alone, solvers } from '../../test/support/check.ts';
import { Random } from '../random.ts';
import { randomSystem, type System } from './generate.ts';
import { evaluate, type Graph, graphOf, Undefined } from './interpret.ts';
import { atomsOf, Oracle } from './oracle.ts';
import { smvText } from './print.ts';

export function enumerated(task: Task) {
  try {
    return decide(task, { solvers, slots: [alone('enumeration')], wanted: (_, work) => work < 200 }).verdict;
  } finally {
    solvers.release();
  }
}

export const roundTrip = (task: Task) => readVmt(sourceOf('copy.vmt', writeVmt(task, 'copy'))).embedded![0]!.task();

function attempt<Result>(kind: new (...operands: never[]) => Error, compute: () => Result): Result | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof kind) return undefined;
    throw error;
  }
}

function tuples(ranges: { low: bigint; high: bigint }[]): bigint[][] {
  const valuesOf = ({ low, high }) => Array.from({ length: Number(high - low) + 1 }, (_, i) => low + BigInt(i));
  return ranges.reduce<bigint[][]>(
    (rows, range) => rows.flatMap((row) => valuesOf(range).map((value) => [...row, value])),
    [[]],
  );
}

/** The initial states, and the steps from all that are reachable, as lines. */
function modelLines(system: System, model: Model): Set<string> {
  const show = (values, withInputs = false) =>
    system.variables.flatMap(({ name, role }) =>
      withInputs || role !== 'IVAR' ? printValue(values.get(name), model.sorts!.get(name)) : [],
    );
  const wider = model.variables
    .map((name) => model.sorts!.get(name)!)
    .map(({ low, high }) => ({ low: low - 1n, high: high + 1n }));
  const initial = tuples(wider)
    .map((row) => new Map(row.map((value, i) => [model.variables[i]!, value])))
    .filter((values) => holds(model.init, values));
  const lines = new Set(initial.map((values) => `start ${show(values)}`));
  const states = new Map<string, ReadonlyMap<string, bigint>>(initial.map((values) => [`${[...values]}`, values]));
  const steps = model.transitions
    .filter(({ to }) => to === MAIN)
    .map((transition) => {
      const box = new Map();
      const isPossible = assume(box, all(conjuncts(transition.guard).filter(isComparison)));
      return { transition, rows: isPossible ? tuples(choiceNames(transition).map((name) => box.get(name))) : [] };
    });
  for (const values of states.values()) {
    for (const { transition, rows } of steps) {
      for (const next of rows.flatMap((row) => fire(transition, values, row) ?? [])) {
        states.set(`${[...next]}`, next);
        lines.add(`${show(values, true)} ${model.processes[transition.process!]?.name ?? 'main'} ${show(next)}`);
      }
    }
  }
  return lines;
}

function graphLines({ states, initial, edges }: Graph, reachable: Set<number>): Set<string> {
  const steps = edges.filter(({ from }) => reachable.has(from));
  return new Set([
    ...initial.map((state) => `start ${Object.values(states[state]!)}`),
    ...steps.map(
      ({ now, running, next }) => `${Object.values(now)} ${running ? `q${running}` : 'main'} ${Object.values(next!)}`,
    ),
  ]);
}

/** Adds to `counts` what was compared, and returns the differences. */
export function compareCase(seed: number, index: number, counts: Record<string, number>): string[] {
  const system = randomSystem(new Random(seed, index));
  const text = smvText(system);
  const problems: string[] = [];
  const expect = (what: string, found: unknown, wanted: unknown) => {
    counts[`${what}: ${wanted}`] = (counts[`${what}: ${wanted}`] ?? 0) + 1;
    if (found !== wanted) problems.push(`Case ${index}, ${what}: ${found}, not ${wanted}\n${text}`);
  };
  const graph = attempt(Undefined, () => graphOf(system));
  const model = attempt(InputError, () => readSmv(sourceOf('model.smv', text)));
  expect('rejected', model === undefined, graph === undefined);
  if (model === undefined || graph === undefined) return problems;
  const oracle = new Oracle(system, graph);
  const [found, wanted] = [modelLines(system, model), graphLines(graph, oracle.reachable)];
  expect(
    'steps that differ',
    [...found, ...wanted].find((line) => found.has(line) !== wanted.has(line)) ?? 'none',
    'none',
  );
  const verdict = (holds: boolean) => (holds ? 'holds' : 'violated');
  expect('no dead end', enumerated({ model, assumptions: [], property: NO_DEAD_END }), verdict(!oracle.hasDeadEnd));
  for (const [i, [keyword, tree]] of system.specs.entries()) {
    const property = model.embedded![i]!;
    const task = attempt(InputError, () => property.task());
    const isDefined = attempt(Undefined, () =>
      atomsOf(tree).map((atom) => graph.steps.map((step) => evaluate(system, atom, step))),
    );
    if (keyword !== 'SPEC' || !isDefined) expect('property refused', task === undefined, !isDefined);
    if (task === undefined || !isDefined) continue;
    const [result, isOfStep] = [enumerated(task), /next|running|\bi\b/.test(property.text)];
    // Where an input has no bearing on an invariant, the manual does not say whether dead ends count.
    const readsStep = [...variablesOf(task.property)].some((name) => name === 'i' || name.startsWith('#'));
    if (keyword === 'INVARSPEC' && isOfStep && !readsStep && oracle.hasDeadEnd) continue;
    const truth =
      keyword === 'SPEC'
        ? oracle.ctl(tree)
        : keyword === 'LTLSPEC'
          ? oracle.ltl(tree)
          : oracle.invariant(tree, isOfStep);
    expect(keyword, result, verdict(truth));
    if (keyword !== 'INVARSPEC' && oracle.hasDeadEnd) expect('warns of a dead end', property.caveats?.length, 1);
    const copy = i === index % 3 ? attempt(InputError, () => enumerated(roundTrip(task))) : undefined;
    if (copy !== undefined && copy !== 'unknown') expect('through VMT', copy, verdict(truth));
  }
  return problems;
}
