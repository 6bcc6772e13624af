// Each reduction beside the plain search, and that beside the interpreter, which leaves out no dead variable.

import { decide } from '../../src/decide/decide.ts';
import type { Outcome } from '../../src/decide/outcome.ts';
import { recheck } from '../../src/decide/recheck.ts';
import type { Engine, SearchContext } from '../../src/engines/engine.ts';
import { enumeration, searchReduced } from '../../src/engines/enumeration/enumerate.ts';
import { reductionsFor, withAmpleSets } from '../../src/engines/enumeration/reductions.ts';
import { readIts } from '../../src/formats/its/read.ts';
import { isInvariant } from '../../src/kernel/enumeration/reachability/question.ts';
import type { Reductions } from '../../src/kernel/enumeration/reductions.ts';
import { GraphSearch } from '../../src/kernel/enumeration/search.ts';
import { decodeEvidence, encodeEvidence } from '../../src/kernel/evidence.ts';
import { parseFormula } from '../../src/ltl/parse.ts';
import type { Task } from '../../src/product/task.ts';
import { viewsOf } from '../../src/product/view.ts';
import type { SolverSource } from '../../src/smt/solver.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import { plainVerdict } from '../../test/support/plain.ts';
import type { Case } from './generate.ts';

const MOST_INTERPRETED = 300;

/** `undefined` if there are more nodes than so many. */
function unreduced(task: Task, most: number): { verdict: string; states: number } | undefined {
  const search = new GraphSearch(task);
  for (let node = 0; node < search.size; node++) {
    if (search.size > most) return undefined;
    search.expand(node);
  }
  Array.from(search.fairComponent());
  return { verdict: search.conclude() ? 'holds' : 'violated', states: search.states };
}

function reduced(
  task: Task,
  solvers: SolverSource,
  choose: (context: SearchContext) => Generator<undefined, Reductions>,
): [Outcome | undefined, Reductions] {
  let used: Reductions = {};
  let isPlain = false;
  const search: Engine['search'] = function* (context) {
    used = yield* choose(context);
    isPlain = (used.symmetry ?? used.ample) === undefined && !isInvariant(context.task);
    if (!isPlain) yield* searchReduced(context, used, 0.001);
  };
  const slots = [{ engine: { ...enumeration, search }, seat: 0, delay: 0, share: 1 }];
  const outcome = decide(task, { solvers, slots, wanted: () => true, anyTrace: true });
  return [isPlain ? undefined : outcome, used];
}

function* ampleOnly(context: SearchContext): Generator<undefined, Reductions> {
  yield;
  return withAmpleSets(context);
}

/** Throws at a difference. Returns what was compared, as in `symmetry fair holds`. */
export function compare({ model: text, formula, isFair }: Case, solvers: SolverSource, mostNodes: number): string[] {
  const model = readIts(sourceOf('model.its', text));
  const asked = { model, assumptions: [], property: parseFormula(sourceOf('formula', formula), model) };
  return [asked, ...(model.embedded ?? []).map((each) => each.task())].flatMap((task: Task) => {
    const fail = (what: string): never => {
      throw new Error(`${what}\n${task === asked ? formula : 'well-formed'}\n${text}`);
    };
    const written = viewsOf(task)('written').task;
    const plain = unreduced(written, mostNodes);
    if (plain === undefined) return [];
    const isInterpreted = !isFair && plain.states <= MOST_INTERPRETED;
    if (isInterpreted && plainVerdict(written) !== plain.verdict) fail(`the interpreter differs from ${plain.verdict}`);
    const labels = [reductionsFor, ampleOnly].flatMap((choose) => {
      const [outcome, used] = reduced(task, solvers, choose);
      if (outcome === undefined) return [];
      const names = Object.keys(used).filter((name) => used[name as keyof Reductions] !== undefined);
      const label = [...names.sort(), isInvariant(written) ? 'invariant' : isFair ? 'fair' : 'formula'].join(' ');
      if (outcome.verdict === 'unknown') return fail(`${label}: unknown (${outcome.notes}), and not ${plain.verdict}`);
      if (outcome.verdict !== plain.verdict) fail(`${label}: ${outcome.verdict}, and not ${plain.verdict}`);
      const stored = decodeEvidence(JSON.parse(JSON.stringify(encodeEvidence(outcome.evidence))));
      if (recheck({ ...task }, stored, solvers).verdict !== plain.verdict) fail(`${label}: its evidence is rejected`);
      return `${label} ${plain.verdict}`;
    });
    return [...new Set(labels), ...(isInterpreted ? ['interpreter'] : [])];
  });
}
