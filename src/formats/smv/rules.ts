// ASSIGN, INIT, TRANS and INVAR of all instances, as rules for the initial state and for a step.

import { type Condition, not, TRUE } from '../../logic/condition.ts';
import { simplify } from '../../logic/simplify.ts';
import { type Term, variable } from '../../logic/term.ts';
import { conditionVariables, termVariables } from '../../logic/variables.ts';
import { nextOf } from '../../model/observation.ts';
import { rangeSort } from '../../model/sort.ts';
import type { Range } from '../../syntax/lexer.ts';
import { quote } from '../../syntax/suggest.ts';
import { currentOf } from '../relational/steps.ts';
import { elementPairs } from './arrays.ts';
import { describe, type Evaluator } from './evaluate.ts';
import { type Hazard, unsettled } from './hazards.ts';
import { type Hierarchy, type Instance, RUNNING, type Variable } from './hierarchy.ts';
import { pick } from './pick.ts';
import type { Assignment, Constraint } from './syntax.ts';
import { isSubset, type Value } from './values.ts';

export interface Rule {
  readonly at: Range;
  readonly constraint: Condition;
  /** Those that reading could neither confirm nor rule out. */
  readonly hazards: readonly Hazard[];
  /** In a rule for the initial state, `constraint` already says this. */
  readonly assigns?: { readonly name: string; readonly term: Term };
  /** It applies only when this process moves. */
  readonly process?: number;
}

export interface Rules {
  readonly initial: Rule[];
  readonly step: Rule[];
}

export function isInput(name: string, { entities }: Hierarchy): boolean {
  const entity = entities.get(name);
  return name === RUNNING || (entity?.kind === 'variable' && entity.role === 'IVAR');
}

/** Refuses a next value and, unless they are `allowed`, inputs. */
export function demandState(names: Iterable<string>, at: Range, hierarchy: Hierarchy, allowed?: 'inputs'): void {
  for (const name of names) {
    if (currentOf(name) !== undefined) hierarchy.fail(at, 'This speaks of one state, so it cannot use next.');
    if (allowed !== undefined || !isInput(name, hierarchy)) continue;
    hierarchy.fail(
      at,
      `This speaks of one state, so it cannot read the input ${quote(name === RUNNING ? 'running' : name)}.`,
    );
  }
}

class Collector implements Rules {
  readonly initial: Rule[] = [];
  readonly step: Rule[] = [];
  private readonly evaluator: Evaluator;
  private readonly hierarchy: Hierarchy;
  /** For each variable: `always`, `init`, and the processes that assign its next value. */
  private readonly assigned = new Map<Variable, Set<string | number>>();

  constructor(evaluator: Evaluator) {
    this.evaluator = evaluator;
    this.hierarchy = evaluator.hierarchy;
  }

  private rule(at: Range, compute: () => Omit<Rule, 'at' | 'hazards'>): Rule {
    const { result, hazards } = this.evaluator.collect(compute);
    return { ...result, at, hazards: unsettled(hazards, this.hierarchy) };
  }

  private addInitial(rule: Rule): void {
    const read = conditionVariables(rule.constraint);
    for (const { when } of rule.hazards) conditionVariables(when, read);
    demandState(termVariables(rule.assigns?.term ?? [], read), rule.at, this.hierarchy);
    this.initial.push(rule);
  }

  constrain(at: Constraint, scope: Instance): void {
    const { evaluator } = this;
    const now = (): Condition => evaluator.condition(at.operands[0]!, scope);
    if (at.kind !== 'TRANS') this.addInitial(this.rule(at, () => ({ constraint: now() })));
    if (at.kind === 'INIT') return;
    this.step.push(this.rule(at, () => ({ constraint: at.kind === 'TRANS' ? now() : evaluator.inNextState(at, now) })));
  }

  private target(at: Assignment, scope: Instance): Variable {
    const { hierarchy, evaluator } = this;
    const { result: target, hazards } = evaluator.collect(() => evaluator.names.assigned(at.target, scope));
    unsettled(hazards, hierarchy);
    const name = quote(target.name);
    if (target.role === 'IVAR') hierarchy.fail(at.target, `The input ${name} cannot be assigned. Declare it in VAR.`);
    if (target.role === 'FROZENVAR' && at.time !== 'init')
      hierarchy.fail(at.target, `Only init can assign the frozen ${name}.`);
    const earlier = this.assigned.get(target) ?? new Set();
    const key = at.time === 'next' ? scope.process : at.time;
    if (earlier.has(key) || earlier.has('always') || (key === 'always' && earlier.size > 0)) {
      hierarchy.fail(at.target, `${name} is assigned twice. Use one assignment, with a case.`);
    }
    this.assigned.set(target, earlier.add(key));
    return target;
  }

  private assignable(at: Assignment, scope: Instance, { name, domain }: Variable): Value {
    const { hierarchy, evaluator } = this;
    const value = evaluator.value(at.value, scope);
    const fits =
      domain.name === 'mixed' || (value.type === 'mixed' && domain.values)
        ? (value.type === 'boolean') === (domain.name === 'boolean')
        : value.type === domain.name;
    if (!fits) {
      const wanted = describe(hierarchy.symbols.valueOf(variable(name), domain));
      if (domain.name === 'boolean') evaluator.mismatch(at.value, wanted, value);
      hierarchy.fail(at.value, `${quote(name)} holds ${wanted}, and this is ${describe(value)}.`);
    }
    const inside = domain.values ? isSubset(value, domain.values, (work) => hierarchy.spend(work, at)) : TRUE;
    evaluator.hazard(at, `This can give ${quote(name)} a value outside its type`, not(inside));
    return value;
  }

  assign(at: Assignment, scope: Instance): void {
    const { hierarchy, evaluator } = this;
    const pairs = elementPairs(evaluator, [at.target, at.value], scope);
    for (const [target, value] of pairs ?? []) this.assign({ ...at, target, value }, scope);
    if (pairs !== undefined) return;
    const target = this.target(at, scope);
    const { name, domain } = target;
    const now = (): Value => this.assignable(at, scope, target);
    const choice = `#pick ${this.step.length}`;
    if (at.time !== 'next') {
      const current = hierarchy.symbols.valueOf(variable(name), domain);
      this.addInitial(
        this.rule(at, () => {
          const value = now();
          const constraint = isSubset(current, value, (work) => hierarchy.spend(work, at));
          return { constraint, assigns: { name, term: pick(value, variable(choice), hierarchy.types).term } };
        }),
      );
    }
    if (at.time === 'init') return;
    const rule = this.rule(at, () => {
      const { term, count, allowed } = pick(
        at.time === 'next' ? now() : evaluator.inNextState(at, now),
        variable(choice),
        hierarchy.types,
      );
      hierarchy.types.set(choice, rangeSort(0n, count - 1n));
      return { constraint: count > 1n ? simplify(allowed) : TRUE, assigns: { name: nextOf(name), term } };
    });
    this.step.push(at.time === 'next' ? { ...rule, process: scope.process } : rule);
  }
}

export function rulesOf(evaluator: Evaluator): Rules {
  const collector = new Collector(evaluator);
  for (const instance of evaluator.hierarchy.instances) {
    for (const each of instance.declarations) {
      if (each.kind === 'assignment') collector.assign(each, instance);
      else if (each.kind === 'INIT' || each.kind === 'TRANS' || each.kind === 'INVAR')
        collector.constrain(each, instance);
    }
  }
  return collector;
}
