import type { Work } from '../../../analysis/meter.ts';
import { Sampler } from '../../../analysis/walks/sampler.ts';
import { isTooLarge } from '../../../analysis/walks/walk.ts';
import { all, type Condition, compare, conjuncts, isFalse } from '../../../logic/condition.ts';
import { evaluateTerm } from '../../../logic/evaluate.ts';
import { choiceNames, updated } from '../../../logic/relation.ts';
import { fixedValues, simplify } from '../../../logic/simplify.ts';
import { substitute, substituteTerm } from '../../../logic/substitute.ts';
import { degree, type Substitution, type Term, type Valuation, variable } from '../../../logic/term.ts';
import { conditionVariables } from '../../../logic/variables.ts';
import { type Block, isUnwieldy } from '../block.ts';
import type { Path, Step } from '../path.ts';
import type { Refuter } from '../refuter.ts';

/** All concrete states that one sequence of blocks reaches. Its symbols are the initial values and the choices made. */
export interface SymbolicState {
  readonly node: number;
  /** The live variables, as terms of the symbols. */
  readonly values: Substitution;
  readonly constraints: readonly Constraint[];
  /** A solution of the constraints, with a value for every symbol. */
  readonly model: Valuation;
  readonly last?: { readonly before: SymbolicState; readonly block: Block; readonly symbols: readonly string[] };
  readonly depth: number;
}

interface Constraint {
  readonly condition: Condition;
  readonly symbols: readonly string[];
}

/** A value of higher degree, or with more monomials, gets a symbol of its own. */
const MAX_INLINE_DEGREE = 3;
const MAX_INLINE_SIZE = 24;

function constraintsOf(condition: Condition): Constraint[] {
  return conjuncts(condition).map((part) => ({ condition: part, symbols: [...conditionVariables(part)] }));
}

export function initialState(refuter: Refuter, model: Valuation): SymbolicState {
  const init = simplify(refuter.graph.product.init);
  return { node: 0, values: fixedValues(init), constraints: constraintsOf(init), model, depth: 0 };
}

/** The constraints that share symbols with `condition`, directly or not. The others keep their solution. */
function connected(constraints: readonly Constraint[], condition: Condition): Condition[] {
  const symbols = conditionVariables(condition);
  const related = new Set<Constraint>();
  for (let size = -1; size < related.size; ) {
    size = related.size;
    for (const constraint of constraints.toReversed()) {
      if (related.has(constraint) || !constraint.symbols.some((name) => symbols.has(name))) continue;
      related.add(constraint);
      for (const name of constraint.symbols) symbols.add(name);
    }
  }
  return [...related].map((constraint) => constraint.condition);
}

/** The state's solution, changed to meet `condition` too. It asks the solver only if values for `fresh` do not suffice. */
function* solveWith(
  refuter: Refuter,
  state: SymbolicState,
  condition: Condition,
  fresh: readonly string[],
): Work<Map<string, bigint> | undefined> {
  if (isFalse(condition)) return undefined;
  const model = new Map(state.model);
  yield* refuter.spend(30 + model.size + 20 * conjuncts(condition).length);
  if (new Sampler(condition, fresh).sample(model, () => 0n, refuter.random)) return model;
  const solution = yield* refuter.model(all([...connected(state.constraints, condition), condition]), fresh);
  return solution && new Map([...model, ...solution]);
}

/** What the block reads in this state, with a new symbol for each choice. */
function scopeFor(state: SymbolicState, block: Block): { scope: Substitution; symbols: string[] } {
  const names = choiceNames(block);
  const symbols = names.map((name) => `#at${state.depth}${name}`);
  return {
    symbols,
    scope: new Map([...state.values, ...names.map((name, i) => [name, variable(symbols[i]!)] as const)]),
  };
}

/** The states after the block, if there are any. */
export function* successor(refuter: Refuter, state: SymbolicState, block: Block): Work<SymbolicState | undefined> {
  const { scope, symbols } = scopeFor(state, block);
  const guard = simplify(substitute(block.guard, scope));
  const model = yield* solveWith(refuter, state, guard, symbols);
  if (model === undefined) return undefined;
  const fixed = fixedValues(guard);
  const constraints = [...state.constraints, ...constraintsOf(guard)];
  const values = new Map<string, Term>();
  for (const name of refuter.graph.live(block.to)) {
    const term = substituteTerm(substituteTerm(updated(block, name), scope), fixed);
    const isSmall = degree(term) <= MAX_INLINE_DEGREE && term.length <= MAX_INLINE_SIZE && !isUnwieldy(term);
    const symbol = `#at${state.depth}#${name}`;
    values.set(name, isSmall ? term : variable(symbol));
    if (!isSmall) {
      model.set(symbol, evaluateTerm(term, model));
      constraints.push(...constraintsOf(compare(variable(symbol), '==', term)));
    }
  }
  if ([...values.values()].some((term) => isTooLarge(evaluateTerm(term, model)))) return undefined;
  yield* refuter.spend(2 * values.size);
  return {
    node: block.to,
    values,
    constraints,
    model,
    last: { before: state, block, symbols },
    depth: state.depth + 1,
  };
}

/** The concrete path that the state's solution stands for. `start` names the variables. */
export function pathOf(state: SymbolicState, start: Valuation): Path {
  const steps: Step[] = [];
  for (let link = state.last; link !== undefined; link = link.before.last) {
    steps.push({ block: link.block, choices: link.symbols.map((name) => state.model.get(name)!) });
  }
  return { initial: new Map([...start.keys()].map((name) => [name, state.model.get(name)!])), steps: steps.reverse() };
}
