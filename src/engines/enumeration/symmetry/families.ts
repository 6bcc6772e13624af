// Which dimensions have the same indices. `votes[i]` and `voted[i]` tend to be mentioned together with one `i`, whereas
// between the dimensions of a symmetric family and any other, every pair of indices is mentioned together equally often.

import { instancesOf } from '../../../kernel/enumeration/symmetry/check.ts';
import { type Condition, isComparison } from '../../../logic/condition.ts';
import { groupBy, reachable } from '../../../logic/graph.ts';
import { constantPart, constantValue, isConditional, type Term, withoutConstant } from '../../../logic/term.ts';
import { isStepOf, moversOf } from '../../../model/fairness.ts';
import type { Model } from '../../../model/model.ts';
import { printValue } from '../../../model/sort.ts';
import { dimensionOf, indexed } from './names.ts';

/** A part of a step that mentions more says little about any pair, and costs much. */
const MAX_MENTIONS = 48;

/** Dimensions that go together, and the indices that their names have in common. */
export interface Family {
  readonly dimensions: ReadonlySet<string>;
  readonly indices: readonly string[];
  /** The property is a conjunction with an instance for each index, in this order. */
  readonly hasInstances?: boolean;
}

/** Indices in dimensions, by their numbers. */
type Mentions = ReadonlySet<number>;

class Census {
  /** For each dimension and index, its number. */
  readonly numbers = new Map<string, Map<string, number>>();
  /** How often two are mentioned together, by the lesser number and then the other. */
  private readonly together: Map<number, number>[] = [];
  private readonly known = new Map<object | string, Mentions>();

  constructor(private readonly model: Model) {}

  private mention(dimension: string, index: string): number {
    if (!this.numbers.has(dimension)) this.numbers.set(dimension, new Map());
    const own = this.numbers.get(dimension)!;
    if (!own.has(index)) own.set(index, this.together.push(new Map()) - 1);
    return own.get(index)!;
  }

  count(a: number | undefined, b: number | undefined): number {
    return a === undefined || b === undefined ? 0 : (this.together[Math.min(a, b)]!.get(Math.max(a, b)) ?? 0);
  }

  /** Counts them as mentioned together. */
  record(parts: readonly Mentions[]): Mentions {
    const all = new Set(parts.flatMap((part) => [...part]));
    if (all.size > MAX_MENTIONS) return all;
    for (const a of all) for (const b of all) if (a < b) this.together[a]!.set(b, this.count(a, b) + 1);
    return all;
  }

  private once(key: object | string, find: () => Mentions): Mentions {
    if (!this.known.has(key)) this.known.set(key, find());
    return this.known.get(key)!;
  }

  name(name: string): Mentions {
    const { stem, indices } = indexed(name);
    return this.once(
      name,
      () => new Set(indices.map((index, position) => this.mention(dimensionOf(stem, position), index))),
    );
  }

  private value(name: string, value: bigint): Mentions {
    return new Set([this.mention(dimensionOf(indexed(name).stem), printValue(value, this.model.sorts?.get(name)))]);
  }

  condition(condition: Condition): Mentions {
    return this.once(condition, () => {
      if (!isComparison(condition)) return this.record(condition.parts.map((part) => this.condition(part)));
      const [only, ...others] = withoutConstant(condition.term);
      const isTest = condition.kind !== '>=' && others.length === 0 && only!.key === only!.factors[0];
      return this.record([
        this.term(condition.term),
        ...(isTest ? [this.value(only!.key, -constantPart(condition.term))] : []),
      ]);
    });
  }

  /** With `target`, the term is assigned to that variable. */
  term(term: Term, target?: string): Mentions {
    const value = constantValue(term);
    if (value !== undefined) return target === undefined ? new Set() : this.value(target, value);
    const isWhole = term.length === 1 && term[0]!.coefficient === 1n && term[0]!.factors.length === 1;
    const parts = term
      .flatMap(({ factors }) => factors)
      .map((factor) => {
        if (typeof factor === 'string') return this.name(factor);
        if (!isConditional(factor)) return this.record([this.term(factor.dividend), this.term(factor.divisor)]);
        const branches = (): Mentions[] =>
          [factor.whenTrue, factor.whenFalse].map((each) => this.term(each, isWhole ? target : undefined));
        return this.once(factor, () => this.record([this.condition(factor.condition), ...branches()]));
      });
    return new Set(parts.flatMap((part) => [...part]));
  }
}

/** The name of the variable that a term is, if it is one. */
function variableIn([only, ...others]: Term): string | undefined {
  return others.length === 0 && only?.coefficient === 1n && only.key === only.factors[0] ? only.key : undefined;
}

/** The variables and constants whose values a term passes on unchanged. */
export function sourcesOf(term: Term, seen = new Set<object>()): (string | bigint)[] {
  const source = constantValue(term) ?? variableIn(term);
  if (source !== undefined) return [source];
  const factor = term.length === 1 ? term[0]!.factors[0]! : '';
  if (!isConditional(factor) || seen.size === seen.add(factor).size) return [];
  return [...sourcesOf(factor.whenTrue, seen), ...sourcesOf(factor.whenFalse, seen)];
}

/** The largest first. `movers` are those whose names have to be permuted too. */
export function familiesOf(model: Model, movers: readonly number[]): Family[] {
  const census = new Census(model);
  // Indices are listed as they are first mentioned.
  for (const name of model.variables) census.name(name);
  const valuesOf = (name: string): string => dimensionOf(indexed(name).stem);
  const links: { from: string; to: string }[] = [];
  for (const transition of model.transitions.filter(({ stutter }) => !stutter)) {
    const own = movers
      .filter((mover) => isStepOf(model, transition, mover))
      .map((mover) => census.name(`\t${moversOf(model)[mover]!.name}`));
    for (const { guard, update } of instancesOf(transition)) {
      const assignments = [...update].map(([name, term]) =>
        census.record([census.name(name), census.term(term, name)]),
      );
      census.record([...own, census.condition(guard), ...assignments]);
      for (const assignment of assignments) for (const name of own) census.record([name, assignment]);
      // A variable that is copied into another holds the same kind of value.
      for (const [name, term] of update) {
        for (const source of sourcesOf(term))
          if (typeof source === 'string') links.push({ from: valuesOf(name), to: valuesOf(source) });
      }
    }
  }
  const isValue = (dimension: string): boolean => dimension.startsWith('value');
  const named = [...census.numbers].filter(([dimension, indices]) => !isValue(dimension) && indices.size > 1);
  for (const [from, own] of named) {
    const indices = [...own.keys()];
    const pairs = indices.slice(1).map((b, i) => [indices[i]!, b] as const);
    for (const [to, other] of census.numbers) {
      const isAlike = (isValue(to) || other.size === own.size) && indices.every((index) => other.has(index));
      if (to === from || !isAlike) continue;
      const count = (a: string, b: string): number => census.count(own.get(a), other.get(b));
      const linked = pairs.filter(([a, b]) => count(a, a) + count(b, b) !== count(a, b) + count(b, a));
      if (2 * linked.length > pairs.length) links.push({ from, to });
    }
  }
  const arcs = links.flatMap(({ from, to }) => [
    { from, to },
    { from: to, to: from },
  ]);
  const components = groupBy(named, ([dimension]) => [...reachable(arcs, [dimension])].sort()[0]);
  const families = [...components.values()].map(([first]) => ({
    dimensions: reachable(arcs, [first![0]]),
    indices: [...first![1].keys()],
  }));
  return families.sort((a, b) => b.indices.length - a.indices.length);
}
