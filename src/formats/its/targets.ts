// The left side of an assignment.

import { and, type Condition, TRUE } from '../../logic/condition.ts';
import type { Resolver } from '../../model/resolve.ts';
import { INT, type Type } from '../../model/types/type.ts';
import { declaredValue } from '../../model/values/named.ts';
import { type Combiner, descend } from '../../model/values/parts.ts';
import { visit } from '../../model/values/reference.ts';
import { storedCells } from '../../model/values/stored.ts';
import type { Value } from '../../model/values/value.ts';
import type { ExpressionOf } from '../../syntax/expression.ts';
import { quote } from '../../syntax/suggest.ts';
import type { Declarations } from './declarations.ts';
import type { Context } from './symbols.ts';

export interface Target {
  /** The variable or the element of an array that it is, or lies in. */
  readonly name: string;
  readonly type: Type;
  readonly variables: readonly string[];
  /** When the indices select it. */
  readonly when: Condition;
}

const GATHERING: Combiner<Target[]> = {
  where: (test, found) => found.map((target) => ({ ...target, when: and(test, target.when) })),
  choose: (_, some, others) => [...some, ...others],
};

function typeOfVariable(value: Value): Type {
  if (value.kind === 'term') return value.sort ?? INT;
  if (value.kind === 'array') return { kind: 'array', index: value.index, element: typeOfVariable(value.items[0]!) };
  return (value as Exclude<Value, { kind: 'term' | 'predicate' }>).stored!.type;
}

/** The present value of a name that may be assigned. Its cells are plain variables. */
function assignable(
  declarations: Declarations,
  context: Context,
  resolver: Resolver,
  name: string,
  target: ExpressionOf<'name'>,
): Value {
  const refusal = (what: string): Error =>
    resolver.error(`${quote(name)} is a ${what}, and only a var can be assigned.`, target);
  if (resolver.bound.has(name)) throw refusal('parameter');
  if (resolver.chosen.has(name)) throw refusal(resolver.chosen.get(name)!.kind === 'let' ? 'let' : 'chosen value');
  if (name === 'self' && context.self !== undefined) throw refusal('const');
  const indices = resolver.names.native!.indices(name, target);
  const isArray = typeof indices === 'object' && indices.declared;
  const full = declarations.fullName(name, context);
  const cell = isArray
    ? [...declarations.cells.values()].find((each) => each.name.startsWith(`${full}[`))
    : declarations.cells.get(full);
  if (cell !== undefined && cell.declaration.kind !== 'var') throw refusal(cell.declaration.kind);
  if (cell !== undefined) return declaredValue(resolver, name, target)!;
  if (name.endsWith("'"))
    throw resolver.error(`An assignment has no prime. Write '${name.slice(0, -1)} := …'.`, target);
  throw resolver.unknown('variable', name, resolver.names.known!(), target);
}

/** One for each value of its variable indices. */
export function targetsOf(
  declarations: Declarations,
  context: Context,
  resolver: Resolver,
  target: ExpressionOf<'name'>,
): Target[] {
  const inside = (name: string, path: ExpressionOf<'name'>['path']): Target[] => {
    const part = (value: Value): Target[] => [
      {
        name: declarations.fullName(name, context),
        type: typeOfVariable(value),
        variables: storedCells(value).map((cell) => cell[0]!.key),
        when: TRUE,
      },
    ];
    return descend(resolver, assignable(declarations, context, resolver, name, target), name, path, target, {
      ...GATHERING,
      part,
    });
  };
  return visit(resolver, target, { ...GATHERING, leaf: (name) => inside(name, []), inside });
}
