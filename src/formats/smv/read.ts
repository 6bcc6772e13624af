import { type Condition, compare, conditionKey } from '../../logic/condition.ts';
import { constant, variable } from '../../logic/term.ts';
import { conditionVariables, termVariables } from '../../logic/variables.ts';
import { variablesOf } from '../../ltl/atoms.ts';
import type { Process } from '../../model/model.ts';
import type { Definition, Scope } from '../../model/scope.ts';
import { type Diagnostic, InputError } from '../../syntax/diagnostic.ts';
import type { Source } from '../../syntax/source.ts';
import { withinLimits } from '../relational/limits.ts';
import { isCertain } from '../relational/satisfy.ts';
import { stepsOf } from '../relational/steps.ts';
import { type Part, System } from '../relational/system.ts';
import type { Specification } from '../specification.ts';
import { Evaluator } from './evaluate.ts';
import { flatten } from './flatten.ts';
import { rejectHazards } from './hazards.ts';
import { Hierarchy, RUNNING } from './hierarchy.ts';
import { call, operate } from './operators.ts';
import { parseModules } from './parse.ts';
import { embed, type Fairness, fairnessOf, statedProperties } from './properties.ts';
import { definitionsOf, Move, obeyed } from './relation.ts';
import { isInput, rulesOf } from './rules.ts';
import { Symbols } from './symbols.ts';
import type { Module } from './syntax.ts';
import { isScalar } from './values.ts';
import { wellFormed } from './well-formed.ts';

/** The defines that a formula in the manifest can use. */
function scopeOf(evaluator: Evaluator): Scope {
  const [defines, hidden] = [new Map<string, Definition>(), new Map<string, string>()];
  const symbols = evaluator.hierarchy.symbols.sort();
  for (const [name, entity] of evaluator.hierarchy.entities) {
    if (entity.kind !== 'define') continue;
    try {
      const { result, hazards } = evaluator.collect(() => evaluator.named({ name }, entity.value));
      if (!isScalar(result)) hidden.set(name, 'it is a set');
      else if (result.type === 'mixed') hidden.set(name, 'it mixes symbols and numbers');
      else if (hazards.length > 0) hidden.set(name, 'it has no value in some states');
      else if (
        (result.kind === 'term' ? termVariables(result.term) : conditionVariables(result.condition)).has(RUNNING)
      ) {
        hidden.set(name, "it reads 'running'");
      } else if (result.kind === 'term')
        defines.set(name, {
          kind: 'term',
          term: result.term,
          sort: result.type === 'integer' ? undefined : symbols,
          divisors: [],
        });
      else defines.set(name, { kind: 'predicate', predicate: result.condition, divisors: [] });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      hidden.set(name, `line ${error.span!.line} gives it no value`);
    }
  }
  return { defines, hidden, types: new Map([['#symbols', symbols]]) };
}

/** Of what the file asks for and does not get. */
function warningsOf(modules: Iterable<Module>, { instances, source }: Hierarchy): Diagnostic[] {
  const used = new Set(instances.flatMap(({ declarations }) => declarations));
  const declarations = [...modules].flatMap((module) => module.declarations);
  const compute = declarations.find((each) => each.kind === 'COMPUTE');
  return declarations.flatMap((each) => {
    if (each !== compute && (each.kind !== 'property' || used.has(each))) return [];
    const message =
      each === compute
        ? 'COMPUTE is not supported, and is skipped.'
        : 'This is not checked, as its module has no instance.';
    return 'start' in each ? [{ message, span: source.span(each.start, each.end) }] : [];
  });
}

/** The process of `FAIRNESS running`. */
function fairProcess({ justice }: Fairness, { processes }: Hierarchy): number {
  if (justice?.kind !== 'condition') return -1;
  const runs = (process: number): Condition => compare(variable(RUNNING), '==', constant(BigInt(process)));
  return processes.findIndex((_, process) => conditionKey(runs(process)) === conditionKey(justice.condition));
}

function processOf(name: string, isFair: boolean, assigns: boolean): Process {
  return {
    name: name || 'main',
    fairness: isFair ? 'weak' : 'none',
    ...(name === '' && !assigns && { implicit: true }),
  };
}

function read(source: Source): Specification {
  const modules = parseModules(source);
  const hierarchy = new Hierarchy(source, new Symbols(modules.values()));
  const evaluator = new Evaluator(hierarchy, { operate, call });
  rejectHazards(evaluator.collect(() => flatten(modules, hierarchy, evaluator)).hazards, hierarchy);
  const { types, processes } = hierarchy;
  const rules = rulesOf(evaluator);
  definitionsOf(rules.initial, hierarchy);
  const fairness = fairnessOf(evaluator);
  const stated = statedProperties(evaluator, fairness);
  const moves = processes.map((_, process) => new Move(rules.step, process, hierarchy));
  const stepsWith = (variables: string[]): Part['steps'][] =>
    moves.map((move) => stepsOf(move.draft(obeyed(move.rules), variables), { variables, types }));

  // For a process that can always move, `FAIRNESS running` is weak fairness, and no state has to say who runs.
  const variables = hierarchy.variables.map(({ name }) => name);
  let steps = stepsWith(variables);
  let fair = fairness.map((each) => fairProcess(each, hierarchy));
  const formulas = [
    ...stated.map(({ formula }) => formula),
    ...fairness.filter((_, i) => fair[i]! < 0).map(({ assumption }) => assumption),
  ];
  const isRead = formulas.some((formula) => !(formula instanceof InputError) && variablesOf(formula).has(RUNNING));
  if (isRead || fair.some((process) => process >= 0 && !isCertain(steps[process]!.enabled(), types))) {
    variables.push(RUNNING);
    [steps, fair] = [stepsWith(variables), fair.map(() => -1)];
  }
  const assumed = fairness.filter((_, i) => fair[i]! < 0);
  const assumptions = assumed.map(({ assumption }) => assumption);
  const parts = processes.map(
    ({ name, at }, i): Part => ({
      steps: steps[i]!,
      span: source.span(at.start, at.end),
      process:
        processes.length > 1
          ? processOf(
              name,
              fair.includes(i),
              rules.step.some(({ process }) => process === i),
            )
          : undefined,
    }),
  );
  const inputs = variables.filter((name) => isInput(name, hierarchy));
  const system = new System({ variables, types, inputs }, obeyed(rules.initial), parts, { scope: scopeOf(evaluator) });
  return {
    ...system.model,
    assumptions: assumed.map((each) => (system.mayGetStuck() ? each.unlessStuck : each.assumption)),
    embedded: [
      ...stated.map((each) => embed(each, system, assumptions, hierarchy)),
      ...wellFormed(system.plain, rules, moves, hierarchy),
    ],
    warnings: warningsOf(modules.values(), hierarchy),
  };
}

export function readSmv(source: Source): Specification {
  return withinLimits(source, () => read(source));
}
