// The engine that proves a property by an inductive invariant, or finds the path that rules one out.

import { formOf, isFirmware } from '../../analysis/form.ts';
import type { Work } from '../../analysis/meter.ts';
import { type Blocks, blocksOf, expanded } from '../../analysis/symbolic/blocks.ts';
import { violationOf } from '../../analysis/symbolic/paths.ts';
import { finalStates, type Question, questionOf } from '../../analysis/symbolic/question.ts';
import type { Goal, Reached, SystemEdge, Unreachable } from '../../analysis/symbolic/system.ts';
import { invariantOf } from '../../kernel/enumeration/reachability/question.ts';
import type { Evidence } from '../../kernel/evidence.ts';
import { START } from '../../kernel/proof/problem.ts';
import type { Step } from '../../kernel/proof/steps.ts';
import type { Condition } from '../../logic/condition.ts';
import { isChoice } from '../../logic/relation.ts';
import { variablesOf } from '../../ltl/atoms.ts';
import { conditionAt, type Formula } from '../../ltl/formula.ts';
import { isSafety } from '../../ltl/shape.ts';
import type { Engine, PartialResult, Search, SearchContext } from '../engine.ts';
import { InvariantChecker } from './checker.ts';

function proofOf(steps: readonly Step[], ...parts: ReadonlyMap<number, Condition>[]): Evidence {
  const conditions = new Map(parts.flatMap((part) => [...part]));
  return { kind: 'proof', steps: [...steps, { kind: 'invariant', conditions }] };
}

/** The model's other invariants. Like hints, they are used only as far as they are proved here. */
function lemmasOf({ task: { model }, companions }: SearchContext): Formula[] {
  const known = new Set(model.variables);
  const invariants =
    formOf(model) === 'program' ? [] : (companions?.() ?? []).map(({ property }) => invariantOf(property)!);
  return invariants.filter((invariant) => {
    const names = [...variablesOf(invariant)];
    return names.length > 0 && names.every((name) => known.has(name));
  });
}

/** Runs the checker with the hints and lemmas, and reports `progress` at each depth. */
function* ask<Edge extends SystemEdge, Target extends Goal>(
  context: SearchContext,
  { edges, goals }: { readonly edges: readonly Edge[]; readonly goals: readonly Target[] },
  progress: (checker: InvariantChecker<Edge>) => Partial<PartialResult>,
): Work<Unreachable | Reached<Edge, Target> | undefined> {
  const { task, memory } = context;
  const hints = [...context.hints, ...lemmasOf(context)];
  const checker = new InvariantChecker({ edges, sorts: task.model.sorts }, context);
  const hinted = (node: number): Condition[] =>
    hints.map((hint) => conditionAt(hint, context.product().nodes[node]!.location));
  if (hints.length > 0) yield* checker.suggest(new Map(edges.map(({ to }) => [to, hinted(to)])));
  const checking = checker.check(goals);
  let told = '';
  const tell = (): void => {
    const news = `${checker.depth} ${checker.cti === undefined}`;
    if (news !== told) context.report({ depth: checker.depth, ...progress(checker) });
    told = news;
  };
  let next = checking.next();
  for (; !next.done && checker.bytes <= memory; next = checking.next()) {
    tell();
    yield;
  }
  if (next.value === undefined) tell();
  if (!next.done) context.report({ note: 'IC3 ran out of memory' });
  const answer =
    next.value?.kind === 'unreachable' ? { ...next.value, invariant: yield* checker.essentialInvariant() } : next.value;
  checker.close();
  return answer;
}

function* onProduct(context: SearchContext, question: Question): Work<Evidence | undefined> {
  const { nodes, variables } = context.product();
  const answer = yield* ask(context, question, ({ cti }) => {
    // Neither the entry into the product nor staying at the end is a step from a state of the model.
    if (cti === undefined || (nodes[cti.edge.from]?.location ?? null) === null) return {};
    // A variable outside the cone of influence may have any value.
    const known = (name: string): bigint => cti.values.get(name) ?? context.task.model.sorts?.get(name)?.low ?? 0n;
    const values = new Map(variables.map((name) => [name, known(name)]));
    return {
      cti: { state: { location: nodes[cti.edge.from]!.location, values }, transition: cti.edge.transition },
    };
  });
  if (answer?.kind === 'unreachable') return proofOf([], answer.invariant, question.beyond);
  return yield* violationOf(context, answer?.steps);
}

function* onBlocks(context: SearchContext, blocks: Blocks): Work<Evidence | undefined> {
  const { nodes } = context.product();
  const answer = yield* ask(context, blocks, ({ cti }) => {
    const location = nodes[blocks.nodes[cti?.edge.from ?? START] ?? START]?.location ?? null;
    if (cti === undefined || location === null) return {};
    // The last step of a goal only leaves the state in which the automaton sees the violation.
    const { origins } = blocks.goals.find((goal) => goal === cti.goal)!;
    const [transition, ...onward] = [...cti.edge.origins, ...origins.slice(0, -1)];
    const values = new Map([...cti.values].filter(([name]) => !isChoice(name)));
    return transition === undefined ? {} : { cti: { state: { location, values }, transition, onward } };
  });
  if (answer?.kind === 'unreachable') return proofOf(blocks.steps, answer.invariant, blocks.beyond);
  return yield* violationOf(context, answer && expanded(context, blocks, answer.steps, answer.goal));
}

export const induction: Engine = {
  name: 'induction',
  view: 'written',
  refutes: true,
  needsSolver: true,
  fitness: ({ model, property }) =>
    isSafety(property) && formOf(model) !== 'counters' && !isFirmware(model) ? 'preferred' : 'applicable',
  *search(context): Search<Evidence> {
    const product = context.product();
    const states = finalStates(product);
    if (states.has(0)) return;
    const blocks = yield* blocksOf(context, states);
    const evidence = yield* blocks === undefined
      ? onProduct(context, questionOf(product, states))
      : onBlocks(context, blocks);
    if (evidence !== undefined) yield { evidence, technique: 'IC3' };
  },
};
