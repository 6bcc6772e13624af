import { and, type Condition, compare, TRUE } from '../../logic/condition.ts';
import { fixedValues } from '../../logic/simplify.ts';
import { substituteTerm } from '../../logic/substitute.ts';
import { conditional, type Term, variable } from '../../logic/term.ts';
import type { Resolver } from '../../model/resolve.ts';
import { forEachValue } from '../../model/values/quantifier.ts';
import { visit } from '../../model/values/reference.ts';
import { printSort } from '../../model/values/value.ts';
import type { ExpressionOf } from '../../syntax/expression.ts';
import { quote } from '../../syntax/suggest.ts';
import type { Declarations } from './declarations.ts';
import type { Cell, Context } from './symbols.ts';
import type { Assignment, Initial } from './syntax.ts';
import { isOfType, partsFor, partsOf } from './types.ts';

interface Target {
  readonly cell: Cell;
  /** When the indices select it. */
  readonly when: Condition;
}

interface Write {
  readonly when: Condition;
  readonly term: Term;
}

/** The assignments of one step. A variable index gives each element a conditional value. */
export class Updates {
  /** What keeps the values of `any` in their types. */
  readonly bounds: Condition[] = [];
  private readonly writes = new Map<string, Write[]>();
  private readonly plainlyAssigned = new Set<Cell>();

  constructor(
    private readonly declarations: Declarations,
    private readonly context: Context,
    private readonly resolver: Resolver,
    private readonly newChoice: () => Term,
  ) {}

  add(assignment: Assignment): void {
    if ('target' in assignment) this.assign(assignment.target, assignment.value);
    else {
      forEachValue(this.resolver, assignment.binder, () => {
        for (const inner of assignment.assignments) this.add(inner);
      });
    }
  }

  result(): Map<string, Term> {
    const merged = (name: string, writes: readonly Write[]): Term =>
      writes.reduceRight((otherwise, { when, term }) => conditional(when, term, otherwise), variable(name));
    return new Map([...this.writes].map(([name, writes]) => [name, merged(name, writes)]));
  }

  private assign(target: ExpressionOf<'name'>, value: Initial): void {
    const { resolver, declarations } = this;
    const targets = visit<Target[]>(resolver, target, {
      leaf: (name) => [{ cell: this.variableNamed(name, target), when: TRUE }],
      where: (test, found) => found.map(({ cell, when }) => ({ cell, when: and(test, when) })),
      choose: (_, some, others) => [...some, ...others],
      item(queue): never {
        throw resolver.error(`The items of ${quote(queue)} change only through push(…) and pop(…).`, target);
      },
    });
    const { cell } = targets[0]!;
    const isPlain = target.path.every((part) => typeof part === 'string' || part.kind === 'number');
    if (isPlain && cell.declaration.dimensions.length === 0 && resolver.bound.size === 0) {
      if (this.plainlyAssigned.has(cell)) {
        throw resolver.error(
          `${resolver.shown(target)} is assigned twice. The updates of a transition are simultaneous.`,
          target,
        );
      }
      this.plainlyAssigned.add(cell);
    }
    // The copies of a process may give a variable different types.
    const typeKey = (each: Cell): string => `${each.type(target).capacity} ${printSort(each.type(target).sort)}`;
    const isUniform = targets.every((other) => typeKey(other.cell) === typeKey(cell));
    for (const group of isUniform ? [targets] : targets.map((only) => [only])) {
      const [type, reached] = [group[0]!.cell.type(target), isUniform ? TRUE : group[0]!.when];
      const isFree = declarations.isFree(value, this.context);
      const terms = isFree
        ? partsOf('', type).map(this.newChoice)
        : resolver.faults.under(
            () => reached,
            () => partsFor(resolver, type, value, resolver.spelt(target)),
          );
      if (isFree) this.bounds.push(isOfType(terms, type));
      for (const each of group) this.write(each, terms, target);
    }
  }

  private write({ cell, when }: Target, terms: readonly Term[], target: ExpressionOf<'name'>): void {
    const { faults, expansion } = this.resolver;
    // Where `i == 2`, the value `a[i] + 1` is `a[2] + 1`.
    const known = fixedValues(when);
    for (const [i, [name]] of partsOf(cell.name, cell.type(target)).entries()) {
      const term = known.size === 0 ? terms[i]! : substituteTerm(terms[i]!, known);
      const earlier = this.writes.get(name) ?? [];
      if (earlier.length > 0) expansion.instances(earlier.length, target);
      for (const other of earlier) {
        const clash = and(other.when, when, compare(other.term, '!=', term));
        faults.add({ when: clash, describe: () => `gives ${cell.name} two values` });
      }
      this.writes.set(name, [...earlier, { when, term }]);
    }
  }

  private variableNamed(name: string, target: ExpressionOf<'name'>): Cell {
    const { resolver, declarations, context } = this;
    const say = (message: string): Error => resolver.error(message, target);
    const cell = resolver.bound.has(name) ? undefined : declarations.cells.find(name, context);
    const isSelf = name === 'self' && context.self !== undefined;
    if (cell?.declaration.kind === 'var' && !isSelf) return cell;
    const other = resolver.bound.has(name) ? 'parameter' : resolver.names.lookup(name, target) && 'chosen value';
    const what = isSelf ? 'const' : (cell?.declaration.kind ?? other);
    if (what !== undefined) throw say(`${quote(name)} is a ${what}, and only a var can be assigned.`);
    if (resolver.names.native!.indices(name, target) !== undefined) {
      throw say(`${quote(name)} is an array. Assign its elements, as in forall(i in 0..N-1, ${name}[i] := …).`);
    }
    if (name.endsWith("'")) throw say(`An assignment has no prime. Write '${name.slice(0, -1)} := …'.`);
    throw resolver.unknown('variable', name, resolver.names.known!(), target);
  }
}
