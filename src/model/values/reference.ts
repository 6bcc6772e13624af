// Names with indices and members. Each element of a declared array, and each variable of a process, has a name of its own.

import { constantValue } from '../../logic/term.ts';
import type { Expression, Reference } from '../../syntax/expression.ts';
import type { Range } from '../../syntax/lexer.ts';
import { MAX_NAME_LENGTH } from '../../syntax/limits.ts';
import { quote } from '../../syntax/suggest.ts';
import { printValue } from '../sort.ts';
import type { Environment } from './environment.ts';
import { among, type Combiner, checkedIndex, reachOf, valueCombiner } from './parts.ts';
import { isComposite, type Value } from './value.ts';

/** What to do with each full name that a reference may stand for. */
export interface Visitor<Result> extends Combiner<Result> {
  leaf(name: string): Result;
  /** For a path that goes on inside the composite value of a name. */
  inside?(name: string, path: Reference['path']): Result;
}

function hasParts(env: Environment, name: string, part: string | Expression, range: Range): boolean {
  const local = env.local(name);
  if (local !== undefined) return typeof part === 'string' ? local.kind === 'record' : isComposite(local);
  return env.names.native?.composite(name, typeof part === 'string' ? 'field' : 'index', range) !== undefined;
}

function unknownIndex(env: Environment, name: string, index: Expression): bigint {
  const value = constantValue(env.term(index));
  if (value !== undefined) return value;
  if (env.names.lookup(name, index) !== undefined) throw env.error(`${quote(name)} is not an array.`, index);
  const arrays = [...(env.names.known?.() ?? [])].map((known) => known.replace(/\[[^[]*$/, ''));
  throw env.unknown('array', name, arrays, index);
}

export function visit<Result>(env: Environment, reference: Reference & Range, visitor: Visitor<Result>): Result {
  const { head, path } = reference;
  const from = (name: string, i: number): Result => {
    const part = path[i];
    if (part === undefined) return visitor.leaf(name);
    if (visitor.inside && hasParts(env, name, part, reference)) return visitor.inside(name, path.slice(i));
    if (typeof part === 'string') return from(`${name}.${part}`, i + 1);
    const indices = env.names.native?.indices(name, part);
    if (indices === 'hidden' || (i === 0 && env.local(name) !== undefined)) {
      const advice = indices === undefined ? '' : ' It hides another of that name, so rename one of them.';
      throw env.error(`${quote(name)} is not an array here.${advice}`, reference);
    }
    if (indices === undefined) return from(`${name}[${unknownIndex(env, name, part)}]`, i + 1);
    const [{ sort, declared }, { mark }] = [indices, env.faults];
    const index = checkedIndex(env, name, sort, declared, part);
    const element = (k: bigint): Result => from(`${name}[${printValue(k, sort)}]`, i + 1);
    return env.after(mark, () => among(env, index, reachOf(env, index, sort, part), element, visitor));
  };
  if (path.length > MAX_NAME_LENGTH / 2) throw env.expansion.tooDeep(reference);
  return from(head, 0);
}

/** The name with its indices computed, as in `client[1].ticket`, if they are constants. */
export function fullName(env: Environment, reference: Reference & Range): string | undefined {
  return visit<string | undefined>(env, reference, {
    leaf: (name) => name,
    choose: () => undefined,
    inside: () => undefined,
  });
}

/** What `leaf` gives for the element that the indices select. */
export function select(env: Environment, reference: Reference & Range, leaf: (name: string) => Value): Value {
  return visit(env, reference, { leaf, choose: valueCombiner(env, reference).choose });
}
