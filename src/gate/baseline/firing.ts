// Whether steps of a model can fire. Random walks show that of most, and the checker is asked about the rest.

import { Random } from '../../analysis/random.ts';
import { Sampler, samplerOf } from '../../analysis/walks/sampler.ts';
import { Walk } from '../../analysis/walks/walk.ts';
import type { Inquiry } from '../../decide/inquiry.ts';
import { and, compare, isFalse } from '../../logic/condition.ts';
import { ONE, termKey, variable, ZERO } from '../../logic/term.ts';
import { type Model, type Mover, outgoing, type Transition } from '../../model/model.ts';
import { BOOL } from '../../model/sort.ts';
import type { Task } from '../../product/task.ts';
import type { Span } from '../../syntax/source.ts';

/** `idle`: whether or not they fire, they leave the state as it is. */
export type Firing = 'fires' | 'never' | 'open' | 'idle';

/** Says whether the steps within each span of one version can fire. */
export type FiringIn = (spans: readonly Span[]) => Firing[];

const [WALKS, STEPS, MAGNITUDE] = [8, 1000, 10];
const FIRED = '#fired';

function isWithin(inner: Span, outer: Span): boolean {
  const starts = inner.line - outer.line || inner.column - outer.column;
  const ends = inner.endLine - outer.endLine || inner.endColumn - outer.endColumn;
  return inner.file === outer.file && starts >= 0 && ends <= 0;
}

function movesOn({ from, to, update }: Transition): boolean {
  return from !== to || [...update].some(([name, term]) => termKey(term) !== termKey(variable(name)));
}

/** That none of these transitions fires. Every finite path extends to a fair one, so fairness would only be in the way. */
function neverFiring(model: Model, marked: ReadonlySet<Transition>): Task {
  const condition = compare(variable(FIRED), '==', ZERO);
  const unfair = <Kind extends Mover>(mover: Kind): Kind => ({ ...mover, fairness: 'none' });
  const watched: Model = {
    ...model,
    variables: [...model.variables, FIRED],
    sorts: new Map([...(model.sorts ?? []), [FIRED, BOOL]]),
    init: and(model.init, condition),
    transitions: model.transitions.map((each) =>
      marked.has(each) ? { ...each, update: new Map([...each.update, [FIRED, ONE]]) } : each,
    ),
    processes: model.processes.map(unfair),
    actions: model.actions?.map(unfair),
    discard: undefined,
  };
  const operand = { kind: 'condition', condition, text: '' } as const;
  return { model: watched, assumptions: [], property: { kind: 'always', operand } };
}

export class Steps {
  private readonly fired = new Set<Transition | undefined>();
  private readonly random = new Random(1);
  private walks = 0;

  constructor(private readonly model: Model) {}

  /** Of the steps that are written within each span. `inquiry` has its budget. */
  firing(spans: readonly Span[], inquiry: Inquiry): Firing[] {
    const { model, fired } = this;
    const written = spans.map((span) =>
      model.transitions.filter((each) => isWithin(each.span, span) && !isFalse(each.guard)),
    );
    const groups = written.map((group) => group.filter(movesOn));
    const unfired = (): Transition[] => groups.filter((group) => !group.some((each) => fired.has(each))).flat();
    for (; this.walks < WALKS && unfired().length > 0; this.walks++) this.walk();
    let rest: Firing = 'never';
    for (let left = unfired(); left.length > 0; left = unfired()) {
      const outcome = inquiry.ask('firing', neverFiring(model, new Set(left)));
      if (outcome.verdict === 'holds') break;
      if (outcome.verdict === 'violated')
        for (const { transition = -1 } of outcome.trace.states) fired.add(model.transitions[transition]);
      // A trace that skips steps may not show the one that fired.
      if (unfired().length < left.length) continue;
      rest = 'open';
      break;
    }
    return groups.map((group, i) => {
      if (group.length === 0) return written[i]!.length === 0 ? 'never' : 'idle';
      return group.some((each) => fired.has(each)) ? 'fires' : rest;
    });
  }

  private walk(): void {
    const { model, random } = this;
    const draw = (): bigint => BigInt(random.below(2) && random.below(2 * MAGNITUDE + 1) - MAGNITUDE);
    const initial = new Map<string, bigint>();
    if (!new Sampler(model.init, model.variables).sample(initial, draw, random)) return;
    const walk = new Walk<Transition>(
      {
        options: (location) => random.shuffled(outgoing(model, location)).map((index) => model.transitions[index]!),
        choose: (transition, values) => samplerOf(transition).sample(values, draw, random),
      },
      model.start,
      initial,
    );
    while (walk.moves.length < STEPS && !walk.overflowed && walk.advance()) this.fired.add(walk.moves.at(-1)!.edge);
  }
}
