// From a reference such as `cell[i].out` to the full names that it may stand for.

import { and, type Condition, compare, isFalse, isTrue, not, or, TRUE } from '../../logic/condition.ts';
import { constant, constantValue, type Term } from '../../logic/term.ts';
import { nearest, quote } from '../../syntax/suggest.ts';
import { type Hierarchy, type Instance, memberName, type Variable } from './hierarchy.ts';
import { type Expression, isReference } from './syntax.ts';

export interface Target {
  readonly when: Condition;
  readonly name: string;
  /** Its last part, if that stood alone: it may then be a symbol. */
  readonly bare?: string;
}

/** What resolving a name needs of evaluation. */
export interface Indexing {
  integer(expression: Expression, scope: Instance): Term;
  hazard(at: Expression, message: string, when: Condition): void;
  nested<Result>(at: Expression, compute: () => Result): Result;
}

export class Names {
  private readonly hierarchy: Hierarchy;
  private readonly indexing: Indexing;
  private readonly following = new Set<string>();

  constructor(hierarchy: Hierarchy, indexing: Indexing) {
    this.hierarchy = hierarchy;
    this.indexing = indexing;
  }

  /** Exactly one applies, unless an index is out of bounds. `kinds` of macros are followed if they are references. */
  targets(expression: Expression, scope: Instance, kinds: readonly string[] = ['parameter']): Target[] {
    return this.indexing.nested(expression, () =>
      this.steps(expression, scope).flatMap((target) => {
        const entity = this.hierarchy.entities.get(target.name);
        if (entity === undefined || !('value' in entity) || !kinds.includes(entity.kind)) return [target];
        if (!isReference(entity.value)) return [target];
        if (this.following.has(target.name)) this.circular(expression, target.name);
        this.following.add(target.name);
        try {
          return this.targets(entity.value, entity.scope, kinds).map((each) => ({
            ...each,
            when: and(target.when, each.when),
          }));
        } finally {
          this.following.delete(target.name);
        }
      }),
    );
  }

  circular(at: Expression, name: string): never {
    return this.hierarchy.fail(at, `${quote(name)} is defined in terms of itself.`);
  }

  private bases(expression: Expression, scope: Instance): Target[] {
    if (!isReference(expression)) this.hierarchy.fail(expression, 'Expected a name here.');
    return this.targets(expression, scope, ['parameter', 'define']);
  }

  private steps(expression: Expression, scope: Instance): Target[] {
    const { hierarchy } = this;
    if (expression.kind === 'name') {
      const { name } = expression;
      return [
        name === 'self'
          ? { when: TRUE, name: scope.name }
          : { when: TRUE, name: memberName(scope.name, name), bare: name },
      ];
    }
    if (expression.kind === 'member') {
      return this.bases(expression.base, scope).map(({ when, name }) => ({
        when,
        name: memberName(name, expression.name),
      }));
    }
    if (expression.kind !== 'index') return hierarchy.fail(expression, 'Expected a name here.');
    const bases = this.bases(expression.base, scope);
    const index = this.indexing.integer(expression.index, scope);
    const fixed = constantValue(index);
    return bases.flatMap(({ when, name }) => {
      const array = hierarchy.entities.get(name);
      if (array?.kind !== 'array') {
        // Elements may be declared one by one, as in `VAR bit[0] : boolean`.
        if (array === undefined && fixed !== undefined) return [{ when, name: `${name}[${fixed}]` }];
        return array
          ? hierarchy.fail(expression.base, `${quote(name)} is no array.`)
          : this.unknown(expression.base, { name });
      }
      const { low, high } = array;
      const outside = or(compare(index, '<', constant(low)), compare(index, '>', constant(high)));
      this.indexing.hazard(expression.index, `This index can leave ${low}..${high}`, and(when, outside));
      if (fixed !== undefined) return [{ when, name: `${name}[${isFalse(not(outside)) ? low : fixed}]` }];
      hierarchy.spend(Number(high - low), expression);
      return Array.from({ length: Number(high - low) + 1 }, (_, i) => low + BigInt(i)).map((i) => ({
        when: and(when, compare(index, '==', constant(i))),
        name: `${name}[${i}]`,
      }));
    });
  }

  unknown(at: Expression, { name, bare }: Omit<Target, 'when'>): never {
    const { entities, symbols } = this.hierarchy;
    const near = nearest(name, [...entities.keys(), ...symbols.codes.keys()].filter(Boolean));
    const hint = /-(\d|$)/.test(bare ?? name.slice(name.lastIndexOf('.')))
      ? " In SMV '-' is part of a name, so put a space before '-' and '->'."
      : near && ` Did you mean ${quote(near)}?`;
    return this.hierarchy.fail(at, `${quote(name)} is not declared.${hint ?? ''}`);
  }

  private only(targets: readonly Target[], at: Expression): Target {
    if (targets.length === 1 && isTrue(targets[0]!.when)) return targets[0]!;
    return this.hierarchy.fail(at, 'An index must be a constant here. Write each element on its own, with a case.');
  }

  /** The full name that a declaration introduces. */
  declared(target: Expression, scope: Instance): string {
    return this.only(this.steps(target, scope), target).name;
  }

  assigned(expression: Expression, scope: Instance): Variable {
    const target = this.only(this.targets(expression, scope), expression);
    const entity = this.hierarchy.entities.get(target.name) ?? this.unknown(expression, target);
    if (entity.kind === 'variable') return entity;
    return this.hierarchy.fail(expression, `${quote(target.name)} is no variable, so it cannot be assigned.`);
  }
}
