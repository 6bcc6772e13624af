import { formOf, isFirmware } from '../../analysis/form.ts';
import type { Work } from '../../analysis/meter.ts';
import { checkCounterexample } from '../../kernel/counterexample/check.ts';
import { MAX_TRACE_LENGTH } from '../../kernel/counterexample/execution.ts';
import type { Counterexample } from '../../kernel/counterexample/witness.ts';
import { Rejection } from '../../kernel/rejection.ts';
import { TermTooLarge } from '../../logic/term.ts';
import type { Engine, Search, SearchContext } from '../engine.ts';
import { evidenceOf, rowsOf } from './evidence.ts';
import { buildGraph } from './graph.ts';
import type { Finding } from './path.ts';
import { type Prover, Refuter, type Setting } from './refuter.ts';
import { simplifyFinding } from './simplify-finding.ts';
import { learning, simulation } from './simulation.ts';
import { symbolicExecution } from './symbolic/execution.ts';
import type { Findings, Technique } from './technique.ts';

export const TECHNIQUES: readonly Technique[] = [
  { name: 'simulation', search: simulation, delay: 0, share: 4, budget: 15e6 },
  { name: 'acceleration', search: symbolicExecution, delay: 8_000, share: 4, budget: 30e6 },
  { name: 'learned recurrent set', search: learning, delay: 15_000, share: 2, budget: 15e6 },
];

/** The most findings that are proposed, should the kernel keep rejecting them. */
const MAX_PROPOSALS = 20;
/** A longer trace is held back while the other techniques get this many more slices to find a shorter one. */
const COMFORTABLE_ROWS = 200;
const GRACE_SLICES = 20;
/** Bounds the memory of a trace, in values. */
const MAX_TRACE_SIZE = 4_000_000;

const REPLAY_COST = 5000;

interface Result {
  readonly finding: Finding;
  readonly rows: number;
  readonly strand: Strand;
}

/** An edge whose guard is inexact may take a state to be stuck that is not. Only the kernel's replay can tell. */
function* isReal(refuter: Refuter, finding: Finding): Work<boolean> {
  const { task, graph, solver } = refuter.setting;
  if (graph.isExact) return true;
  yield* refuter.spend(REPLAY_COST);
  try {
    checkCounterexample(task, () => graph.product, evidenceOf(task, graph.product, finding), solver);
    return true;
  } catch (error) {
    if (error instanceof Rejection) return false;
    throw error;
  }
}

/** One technique at work. */
class Strand {
  readonly technique: Technique;
  isOver = false;
  private readonly refuter: Refuter;
  private readonly findings: Findings;

  constructor(technique: Technique, setting: Setting) {
    this.technique = technique;
    this.refuter = new Refuter(setting, technique.budget);
    this.findings = technique.search(this.refuter);
  }

  /** The strand with the lowest value runs next, so an easy answer never waits long behind a hard search. */
  get due(): number {
    return this.technique.delay + this.refuter.meter.work / this.technique.share;
  }

  /** Runs for one slice. */
  *resume(): Work<Result | undefined> {
    const { refuter } = this;
    const maxRows = Math.min(MAX_TRACE_LENGTH / 2, MAX_TRACE_SIZE / (1 + refuter.graph.product.variables.length));
    try {
      const { done, value } = this.findings.next();
      this.isOver = done === true || refuter.meter.isExhausted;
      const finding = value && rowsOf(value) <= maxRows ? yield* simplifyFinding(refuter, value) : undefined;
      return finding && (yield* isReal(refuter, finding))
        ? { finding, rows: rowsOf(finding), strand: this }
        : undefined;
    } catch (error) {
      if (!(error instanceof TermTooLarge)) throw error;
      this.isOver = true;
      return undefined;
    }
  }
}

function* firstResult(strands: readonly Strand[], slices: number, maxRows: number): Work<Result | undefined> {
  for (let slice = 0; slice < slices; slice++) {
    const [next] = strands.filter((strand) => !strand.isOver).sort((a, b) => a.due - b.due);
    if (next === undefined) break;
    const result = yield* next.resume();
    if (result !== undefined && result.rows <= maxRows) return result;
    yield;
  }
  return undefined;
}

/** Searches for a counterexample. `prove` is for loops that a recurrent set needs to end. */
export function* refute(
  context: SearchContext,
  prove: Prover,
  techniques: readonly Technique[] = TECHNIQUES,
): Search<Counterexample> {
  const { task, solver, meter } = context;
  const graph = yield* buildGraph(task, context.product());
  if (graph.blocks.length === 0 && !graph.isGoal(0)) return;
  const strands = techniques.map((technique) => new Strand(technique, { task, graph, solver, prove, meter }));
  for (let proposals = 0; proposals < MAX_PROPOSALS; proposals++) {
    const first = yield* firstResult(strands, Infinity, Infinity);
    if (first === undefined) return;
    const others = first.rows > COMFORTABLE_ROWS ? strands.filter((strand) => strand !== first.strand) : [];
    const shorter = yield* firstResult(others, GRACE_SLICES, first.rows / 2);
    for (const { finding, strand } of shorter ? [shorter, first] : [first]) {
      yield { evidence: evidenceOf(task, graph.product, finding), technique: strand.technique.name };
    }
  }
}

/** Finds violations location by location, those that are too long to list or never repeat a state included. */
export function recurrence(prove: Prover): Engine {
  return {
    name: 'recurrence',
    view: 'interleaved',
    refutes: true,
    needsSolver: true,
    fitness: ({ model }) => (formOf(model) === 'program' && !isFirmware(model) ? 'preferred' : 'applicable'),
    search: (context) => refute(context, prove),
  };
}
