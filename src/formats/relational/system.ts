// A relation as a model. Its properties speak of infinite paths, where ours end in `terminated`.

import { all, type Condition, some } from '../../logic/condition.ts';
import { choice } from '../../logic/relation.ts';
import { substitute } from '../../logic/substitute.ts';
import { variable } from '../../logic/term.ts';
import { mentions } from '../../logic/variables.ts';
import type { Formula } from '../../ltl/formula.ts';
import { MAIN, type Model, type Process, type Transition } from '../../model/model.ts';
import { NO_DEAD_END } from '../../product/task.ts';
import type { Span } from '../../syntax/source.ts';
import type { EmbeddedProperty } from '../specification.ts';
import { isCertain } from './satisfy.ts';
import type { Signature, Steps } from './steps.ts';
import { within } from './types.ts';

/** An input here is a variable that holds the input of the step that leaves the state. */
export interface Alphabet extends Signature {
  readonly inputs: readonly string[];
}

export interface Part {
  readonly steps: Steps;
  readonly span: Span;
  readonly process?: Process;
}

type Meaning = Pick<EmbeddedProperty, 'task' | 'caveats'>;

const DISCARD = 'blocked input';

const DEAD_END =
  'A state with no successor is reachable, and this property ignores every path that leads only to such states. ' +
  'Check `G !terminated` to see one.';

/** Can fire wherever the transition could with some input. */
function withAnyInput({ guard, choices, span }: Transition, { inputs, types }: Alphabet): Transition {
  const chosen = new Map(inputs.map((name, i) => [name, variable(choice(choices + i))]));
  const bounds = [...chosen].map(([name, term]) => within(term, types.get(name)));
  return {
    from: MAIN,
    to: DISCARD,
    span,
    choices: choices + inputs.length,
    guard: all([...bounds, substitute(guard, chosen)]),
    update: new Map(),
  };
}

export class System {
  /** A state whose input allows no step is stuck in it. */
  readonly plain: Model;
  /** Only a state that allows no step at all is stuck in it. With another input that is blocked, the path is no run. */
  readonly model: Model;
  readonly mayGetStuck: () => boolean;

  constructor(alphabet: Alphabet, init: Condition, parts: readonly Part[], extras: Partial<Model> = {}) {
    const { variables, types, inputs } = alphabet;
    const transitions = parts.flatMap(({ steps, span, process }, index) =>
      steps.relations.map(
        (relation): Transition => ({ ...relation, from: MAIN, to: MAIN, span, ...(process && { process: index }) }),
      ),
    );
    let isTotal: boolean | undefined;
    this.mayGetStuck = () => {
      isTotal ??= isCertain(some(parts.map(({ steps }) => steps.enabled())), types);
      return !isTotal;
    };
    this.plain = {
      variables,
      sorts: new Map(variables.flatMap((name) => (types.has(name) ? [[name, types.get(name)!] as const] : []))),
      locations: [MAIN],
      start: MAIN,
      init: all([...variables.map((name) => within(variable(name), types.get(name))), init]),
      transitions,
      processes: parts.flatMap(({ process }) => process ?? []),
      discard: undefined,
      notes: [],
      ...extras,
    };
    const names = new Set(inputs);
    const blockable = transitions.filter(({ guard }) => mentions(guard, (name) => names.has(name)));
    this.model =
      blockable.length === 0 || !this.mayGetStuck()
        ? this.plain
        : {
            ...this.plain,
            locations: [MAIN, DISCARD],
            discard: DISCARD,
            transitions: [...transitions, ...blockable.map((transition) => withAnyInput(transition, alphabet))],
          };
  }

  /** Of all finite paths, fair or not. */
  invariant(property: () => Formula): Meaning {
    return { task: () => ({ model: this.plain, assumptions: [], property: property() }) };
  }

  /** What a step satisfies, as an invariant. */
  ofSteps(formula: Formula): Formula {
    return this.mayGetStuck()
      ? { kind: 'or', left: formula, right: { kind: 'next', operand: { kind: 'terminated' } } }
      : formula;
  }

  /** Of the infinite fair paths. Where every path goes on, a bad prefix is enough to refute it. */
  temporal(property: () => Formula, fairness: readonly Formula[]): Meaning {
    if (!this.mayGetStuck())
      return { task: () => ({ model: this.plain, assumptions: fairness, property: property() }) };
    return {
      task: () => ({ model: this.plain, assumptions: [NO_DEAD_END, ...fairness], property: property() }),
      caveats: [{ task: () => ({ model: this.model, assumptions: [], property: NO_DEAD_END }), warning: DEAD_END }],
    };
  }
}
