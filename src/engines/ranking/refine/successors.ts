import type { Edge } from '../../../kernel/proof/problem.ts';
import { type Condition, isFalse } from '../../../logic/condition.ts';
import { ANY, assume, type Box } from '../../../logic/interval.ts';
import { updated } from '../../../logic/relation.ts';
import { simplify } from '../../../logic/simplify.ts';
import { substitute, substituteTerm } from '../../../logic/substitute.ts';
import { constant, type Substitution, type Term } from '../../../logic/term.ts';
import { termVariables } from '../../../logic/variables.ts';

/** An edge with some values filled in: what is left of its guard, and of the new values that are tracked. */
interface Residue {
  readonly guard: Condition;
  readonly results: Substitution;
}

function fillIn({ guard, results }: Residue, values: Substitution): Residue {
  return {
    guard: simplify(substitute(guard, values)),
    results: new Map([...results].map(([name, term]) => [name, substituteTerm(term, values)])),
  };
}

/** Enumerates each unknown that the results read and the guard bounds, as far as that makes at most `room` cases. */
function enumerate(residue: Residue, room: number): Residue[] {
  if (isFalse(residue.guard)) return [];
  const unknowns = [...residue.results.values()].reduce((names, term) => termVariables(term, names), new Set<string>());
  const box: Box = new Map();
  // The second pass carries bounds from one unknown to another.
  if (unknowns.size > 0 && !(assume(box, residue.guard) && assume(box, residue.guard))) return [];
  const fixed = new Map<string, Term>();
  let branch: { name: string; low: bigint; count: number } | undefined;
  for (const name of unknowns) {
    const { low, high } = box.get(name) ?? ANY;
    if (typeof low !== 'bigint' || typeof high !== 'bigint' || high - low >= room) continue;
    if (low === high) fixed.set(name, constant(low));
    else branch ??= { name, low, count: Number(high - low) + 1 };
  }
  if (fixed.size > 0) return enumerate(fillIn(residue, fixed), room);
  if (branch === undefined) return [residue];
  const { name, low, count } = branch;
  const cases = Array.from({ length: count }, (_, i) => new Map([[name, constant(low + BigInt(i))]]));
  return cases.flatMap((values) => enumerate(fillIn(residue, values), Math.floor(room / count)));
}

/** Cases that cover what the edge does to the variables `names`, from a state that gives some variables as constants. */
export function successors(edge: Edge, state: Substitution, names: readonly string[], room: number): Residue[] {
  const guard = simplify(substitute(edge.guard, state));
  if (isFalse(guard)) return [];
  const results = new Map(names.map((name) => [name, substituteTerm(updated(edge, name), state)]));
  return enumerate({ guard, results }, room);
}
