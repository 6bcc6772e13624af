import { and, type Condition, compare, isFalse, isTrue, not, some, TRUE } from '../../logic/condition.ts';
import type { Memo } from '../../logic/sharing.ts';
import { fixedValues } from '../../logic/simplify.ts';
import { substituteTerm } from '../../logic/substitute.ts';
import { conditional, sameTerm, type Term, variable } from '../../logic/term.ts';
import type { Resolver } from '../../model/resolve.ts';
import { sameType, widthOf } from '../../model/types/type.ts';
import { cast, giving } from '../../model/values/cast.ts';
import { casesOf } from '../../model/values/domain.ts';
import { forEachMember } from '../../model/values/quantifier.ts';
import { isOfType } from '../../model/values/stored.ts';
import { chooseCondition } from '../../model/values/value.ts';
import type { Expression, ExpressionOf } from '../../syntax/expression.ts';
import type { Range } from '../../syntax/lexer.ts';
import type { Choices } from './choices.ts';
import type { Declarations } from './declarations.ts';
import type { Context } from './symbols.ts';
import type { Assignment } from './syntax.ts';
import { type Target, targetsOf } from './targets.ts';

interface Write {
  /** What the variable is a cell of, for messages. */
  readonly owner: string;
  readonly when: Condition;
  readonly term: Term;
}

/** By variable. */
type Writes = Map<string, readonly Write[]>;

/** The first write whose condition holds, or else `otherwise`. */
function merged(writes: readonly Write[], otherwise: Term): Term {
  return writes.reduceRight((later, { when, term }) => conditional(when, term, later), otherwise);
}

/** The assignments of one step. A variable index or an `if` gives each variable a conditional value. */
export class Updates {
  /** What keeps the values of `any` in their types. */
  readonly bounds: Condition[] = [];

  constructor(
    private readonly declarations: Declarations,
    private readonly context: Context,
    private readonly resolver: Resolver,
    private readonly choices: Choices,
  ) {}

  of(assignments: readonly Assignment[]): Map<string, Term> {
    const update = new Map<string, Term>();
    for (const [name, writes] of this.block(assignments)) {
      const term = merged(writes, variable(name));
      if (!sameTerm(term, variable(name))) update.set(name, term);
    }
    return update;
  }

  private block(assignments: readonly Assignment[], into: Writes = new Map()): Writes {
    const { resolver } = this;
    const plainlyAssigned = new Set<string>();
    for (const assignment of assignments) {
      const { mark } = resolver.faults;
      if ('target' in assignment) this.assign(assignment.target, assignment.value, into, plainlyAssigned);
      else if ('test' in assignment) {
        const { test, whenTrue, whenFalse } = assignment;
        const holds = resolver.condition(test);
        const branch = (taken: Condition, inner: readonly Assignment[]): Writes =>
          resolver.after(mark, () => resolver.under(taken, () => this.block(inner)));
        this.either(holds, branch(holds, whenTrue), branch(not(holds), whenFalse), into, test);
      } else {
        const { binder, assignments: inner } = assignment;
        const { members } = casesOf(resolver, binder);
        const cases = resolver.after(mark, () =>
          forEachMember(resolver, binder, members, ({ when }) => this.block(inner, isTrue(when) ? into : undefined)),
        );
        for (const [i, writes] of cases.entries()) {
          if (writes !== into) this.either(members[i]!.when, writes, new Map(), into, binder.domain);
        }
      }
    }
    return into;
  }

  /** One write for each variable that a branch assigns. The two branches cannot clash with each other. */
  private either(test: Condition, whenTrue: Writes, whenFalse: Writes, into: Writes, range: Range): void {
    for (const name of new Set([...whenTrue.keys(), ...whenFalse.keys()])) {
      const [a = [], b = []] = [whenTrue.get(name), whenFalse.get(name)];
      const [x, y] = [a, b].map((writes) => writes.at(-1) && merged(writes.slice(0, -1), writes.at(-1)!.term));
      const [inA, inB] = [a, b].map((writes) => some(writes.map(({ when }) => when)));
      const when = chooseCondition(test, inA!, inB!);
      this.write(
        name,
        { owner: (a[0] ?? b[0])!.owner, when, term: x && y ? conditional(test, x, y) : (x ?? y)! },
        into,
        range,
      );
    }
  }

  private assign(target: ExpressionOf<'name'>, value: Expression, into: Writes, plainlyAssigned: Set<string>): void {
    const { resolver, declarations, context } = this;
    const targets = targetsOf(declarations, context, resolver, target);
    const first = targets[0]!;
    const isPlain = target.path.every((part) => typeof part === 'string' || part.kind === 'number');
    if (isPlain && declarations.data.has(first.name) && resolver.bound.size === 0) {
      const key = `${first.variables[0]} ${first.variables.length}`;
      if (plainlyAssigned.has(key))
        throw resolver.error(
          `${resolver.shown(target)} is assigned twice. The updates of a transition are simultaneous.`,
          target,
        );
      plainlyAssigned.add(key);
    }
    // The copies of a process may give a variable different types.
    const isUniform = targets.every((other) => sameType(other.type, first.type));
    for (const group of isUniform ? [targets] : targets.map((only) => [only])) {
      const { type, when } = group[0]!;
      const isFree = declarations.isFree(value, context);
      const read = (): readonly Term[] =>
        cast(
          resolver,
          type,
          [resolver.value(value, type.kind === 'bool' ? 'predicate' : 'term'), value],
          giving(resolver.spelt(target)),
        );
      const terms = isFree
        ? this.choices.fresh(widthOf(type))
        : resolver.faults.under(() => (isUniform ? TRUE : when), read);
      if (isFree) this.bounds.push(isOfType(type, terms));
      for (const each of group) this.store(each, terms, into, target);
    }
  }

  private store({ name: owner, variables, when }: Target, terms: readonly Term[], into: Writes, range: Range): void {
    // Where `i == 2`, the value `a[i] + 1` is `a[2] + 1`.
    const [known, memo]: [Map<string, Term>, Memo] = [fixedValues(when), new Map()];
    if (variables.length > 1) this.resolver.expansion.operations(variables.length / 4, range);
    for (const [i, name] of variables.entries()) {
      this.write(
        name,
        { owner, when, term: known.size === 0 ? terms[i]! : substituteTerm(terms[i]!, known, memo) },
        into,
        range,
      );
    }
  }

  private write(name: string, write: Write, into: Writes, range: Range): void {
    const { faults, expansion } = this.resolver;
    const earlier = into.get(name) ?? [];
    if (earlier.length > 0) expansion.instances(earlier.length, range);
    for (const other of earlier) {
      const both = and(other.when, write.when);
      const clash = isFalse(both) ? both : and(both, compare(other.term, '!=', write.term));
      faults.add({ when: clash, describe: () => `gives ${write.owner} two values` });
    }
    into.set(name, [...earlier, write]);
  }
}
