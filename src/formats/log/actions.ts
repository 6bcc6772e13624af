// What a line's `action` and `args` stand for.

import { groupBy } from '../../logic/graph.ts';
import { constantValue } from '../../logic/term.ts';
import type { Model, NamedValue } from '../../model/model.ts';
import type { NamedStep } from '../../model/step-names.ts';
import { encode } from '../../model/types/datum.ts';
import { isScalar, sameType, type Type } from '../../model/types/type.ts';
import type { Expectation, Option } from '../../product/log.ts';
import { quote } from '../../syntax/suggest.ts';
import type { JsonObject } from './entries.ts';
import { type Reader, readerOf } from './fields.ts';
import { BadEntry, datumFrom, under, unknownName } from './values.ts';

interface Candidate {
  readonly move: number;
  /** The cells of each parameter, as text. */
  readonly parameters: ReadonlyMap<string, string>;
  /** For its chosen values, and for the parameters that are not indexed. */
  readonly readers: ReadonlyMap<string, Reader>;
}

const NONE: readonly never[] = [];

function parametersOf({ parameters, self }: NamedStep): readonly NamedValue[] {
  return self === undefined ? parameters : [self, ...parameters];
}

const isInteger = ({ kind }: Type): boolean => kind === 'int' || kind === 'range';

/** The parameters that every step spells alike. Processes may each have an action of one name, with other arguments. */
function indexedTypes(steps: readonly NamedStep[]): Map<string, Type> {
  const parameters = steps.flatMap(parametersOf);
  const types = new Map(parameters.map(({ name, type }) => [name, type]));
  for (const { name, type } of parameters) {
    const other = types.get(name) ?? type;
    if (!(isInteger(type) && isInteger(other)) && !sameType(type, other)) types.delete(name);
  }
  for (const { name } of steps.flatMap(({ chosen }) => chosen)) types.delete(name);
  return types;
}

/** The steps that one name stands for. */
export class Action {
  /** Of its parameters and chosen values. */
  readonly names: ReadonlySet<string>;
  private readonly types: ReadonlyMap<string, Type>;
  private readonly candidates: readonly Candidate[];
  private readonly bare: readonly Option[];
  /** For each parameter, the candidates by its value. */
  private readonly indices = new Map<string, ReadonlyMap<string | undefined, readonly Candidate[]>>();

  /** `kin` are the steps that tell which arguments there are. */
  constructor(
    private readonly name: string,
    steps: readonly NamedStep[],
    kin: readonly NamedStep[] = steps,
  ) {
    this.types = indexedTypes(kin);
    this.names = new Set(
      [...kin.flatMap(parametersOf), ...kin.flatMap(({ chosen }) => chosen)].map((each) => each.name),
    );
    this.bare = steps.map(({ move }) => ({ move, args: NONE }));
    this.candidates = steps.map((step) => ({
      move: step.move,
      parameters: new Map(parametersOf(step).map((each) => [each.name, `${each.cells.map(constantValue)}`])),
      readers: new Map(
        [...parametersOf(step), ...step.chosen]
          .filter((each) => !this.types.has(each.name))
          .map((each) => [each.name, readerOf(each)]),
      ),
    }));
  }

  /** There are none if no step has these values of its parameters. */
  optionsFor(args: JsonObject | undefined): readonly Option[] {
    if (args === undefined) return this.bare;
    let { candidates } = this;
    const unindexed: string[] = [];
    for (const key in args) {
      const type = this.types.get(key);
      if (type === undefined) unindexed.push(key);
      else candidates = under(key, () => this.narrowed(candidates, key, type, args[key]));
      if (!this.names.has(key)) under(key, () => this.refuse(key));
    }
    const options: Option[] = [];
    let misread: BadEntry | undefined;
    for (const { move, readers } of candidates) {
      if (!unindexed.every((key) => readers.has(key))) continue;
      const expected: Expectation[] = [];
      try {
        for (const key of unindexed) under(key, () => readers.get(key)!(args[key], expected));
        options.push({ move, args: expected });
      } catch (error) {
        if (!(error instanceof BadEntry)) throw error;
        misread ??= error;
      }
    }
    // A value of another step's type only tells which step is meant.
    if (misread !== undefined && options.length === 0) throw misread;
    return options;
  }

  private narrowed(candidates: readonly Candidate[], key: string, type: Type, json: unknown): readonly Candidate[] {
    const datum = datumFrom(key, type, json);
    const text = `${isScalar(type) ? datum : (encode(type, datum) ?? 'none')}`;
    if (candidates !== this.candidates) return candidates.filter(({ parameters }) => parameters.get(key) === text);
    if (!this.indices.has(key))
      this.indices.set(
        key,
        groupBy(candidates, ({ parameters }) => parameters.get(key)),
      );
    return this.indices.get(key)!.get(text) ?? NONE;
  }

  private refuse(key: string): never {
    if (this.names.size === 0)
      throw new BadEntry(`${quote(this.name)} has no parameter or chosen value, so no ${quote(key)}.`);
    throw unknownName(`${quote(this.name)} has no parameter or chosen value`, key, this.names);
  }
}

/** Spaces do not count, as in `a->b` and `send(1,2)`. */
export function squeezed(name: string): string {
  return name.replace(/\s+/g, '');
}

export class Actions {
  private readonly known = new Map<string, Action>();
  private readonly bySpelling: ReadonlyMap<string, readonly { readonly step: NamedStep }[]>;

  constructor(
    private readonly model: Model,
    private readonly steps: readonly NamedStep[],
  ) {
    const entries = steps.flatMap((step) => step.spellings.map((spelling) => ({ spelling, step })));
    this.bySpelling = groupBy(entries, ({ spelling }) => squeezed(spelling));
  }

  /** Throws `BadEntry` if the model lacks the name. */
  named(name: string): Action {
    if (!this.known.has(name)) this.known.set(name, this.resolve(name));
    return this.known.get(name)!;
  }

  private resolve(name: string): Action {
    const wanted = squeezed(name);
    const all = (this.bySpelling.get(wanted) ?? []).map(({ step }) => step);
    // An action outside the processes comes before those of its name inside them.
    const exact = all.filter((step) => squeezed(step.name) === wanted || squeezed(step.family) === wanted);
    if (all.length > 0) return new Action(name, exact.length > 0 ? exact : all);
    // The reader leaves out the instances of an action that can never fire.
    for (const [family, { instances }] of this.model.scope?.actions ?? []) {
      const kin = this.steps.filter((step) => step.family === family);
      if (instances.some((each) => squeezed(each.name) === wanted)) return new Action(name, [], kin);
    }
    throw unknownName('The model has no action or transition', name, new Set(this.steps.map(({ family }) => family)));
  }
}
