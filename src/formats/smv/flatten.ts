// Instantiates `main`, and so every module that the model uses.

import { nextOf } from '../../model/observation.ts';
import { rangeSort } from '../../model/sort.ts';
import type { Range } from '../../syntax/lexer.ts';
import { MAX_MODULE_NESTING } from '../../syntax/limits.ts';
import { nearest, quote } from '../../syntax/suggest.ts';
import type { Evaluator } from './evaluate.ts';
import { type Hierarchy, type Instance, memberName, RUNNING } from './hierarchy.ts';
import { BOOLEANS, type Domain, INTEGERS, rangeDomain } from './symbols.ts';
import type { Declaration, Expression, Module, Role, TypeExpression } from './syntax.ts';

type Instantiation = TypeExpression & { kind: 'instance' };

class Flattener {
  private readonly modules: ReadonlyMap<string, Module>;
  private readonly hierarchy: Hierarchy;
  private readonly evaluator: Evaluator;
  /** The modules of each instance and those around it. */
  private readonly ancestry = new Map<Instance, readonly string[]>();

  constructor(modules: ReadonlyMap<string, Module>, hierarchy: Hierarchy, evaluator: Evaluator) {
    this.modules = modules;
    this.hierarchy = hierarchy;
    this.evaluator = evaluator;
  }

  private module(name: string, count: number, around: readonly string[], at: Range): Module {
    const { hierarchy, modules } = this;
    const module = modules.get(name);
    if (module === undefined) {
      hierarchy.fail(at, `There is no module ${quote(name)}. Did you mean ${quote(nearest(name, modules.keys())!)}?`);
    }
    if (around.includes(name)) hierarchy.fail(at, `The module ${quote(name)} would contain itself.`);
    if (around.length > MAX_MODULE_NESTING)
      hierarchy.fail(at, `Modules may be nested ${MAX_MODULE_NESTING} deep at most.`);
    const wanted = module!.parameters.length;
    if (wanted !== count) hierarchy.fail(at, `The module ${quote(name)} takes ${wanted} parameters, not ${count}.`);
    hierarchy.spend(1 + module!.declarations.length, at);
    return module!;
  }

  private included({ name, declarations }: Module, around: readonly string[]): Declaration[] {
    const inside = [...around, name];
    return declarations.flatMap((each) =>
      each.kind === 'ISA' ? this.included(this.module(each.module, 0, inside, each), inside) : [each],
    );
  }

  /** Declares what needs no evaluation, so that the bounds of a type may use any of it. */
  instantiate(name: string, type: Instantiation, parent?: Instance): Instance {
    const { hierarchy } = this;
    const around = parent === undefined ? [] : this.ancestry.get(parent)!;
    const module = this.module(type.module, type.operands.length, around, type);
    const process = type.isProcess ? hierarchy.processes.length : parent!.process;
    const instance: Instance = {
      kind: 'instance',
      name,
      at: type,
      declarations: this.included(module, around),
      process,
    };
    this.ancestry.set(instance, [...around, module.name]);
    hierarchy.declare(name, instance, type);
    hierarchy.instances.push(instance);
    if (type.isProcess) hierarchy.processes.push(instance);
    for (const [i, parameter] of module.parameters.entries()) {
      hierarchy.declare(
        memberName(name, parameter),
        { kind: 'parameter', value: type.operands[i]!, scope: parent! },
        module,
      );
    }
    for (const each of instance.declarations) {
      if (!('target' in each) || each.target.kind !== 'name') continue;
      const member = memberName(name, each.target.name);
      if (each.kind === 'define') this.define(member, each.value, instance, each.target);
      else if (each.kind === 'variable' && each.type.kind === 'instance') {
        this.instantiate(member, this.instantiation(each.type, each.role), instance);
      }
    }
    return instance;
  }

  private instantiation(type: Instantiation, role: Role): Instantiation {
    return role === 'VAR' ? type : this.hierarchy.fail(type, `An instance of a module belongs in VAR, not in ${role}.`);
  }

  define(name: string, value: Expression, scope: Instance, at: Range): void {
    const { hierarchy } = this;
    if (value.kind !== 'operation' || value.operator !== '[]') {
      hierarchy.declare(name, { kind: 'define', value, scope }, at);
      return;
    }
    hierarchy.declare(name, { kind: 'array', low: 0n, high: BigInt(value.operands.length - 1) }, at);
    for (const [i, element] of value.operands.entries()) this.define(`${name}[${i}]`, element, scope, at);
  }

  declareVariables(instance: Instance): void {
    for (const each of instance.declarations) {
      if (each.kind === 'constants') for (const name of each.names) this.hierarchy.symbols.declare(name);
      if (each.kind !== 'variable') continue;
      const { target, type, role } = each;
      if (target.kind === 'name' && type.kind === 'instance') {
        this.declareVariables(this.hierarchy.entities.get(memberName(instance.name, target.name)) as Instance);
      } else this.variable(this.evaluator.names.declared(target, instance), type, role, instance, target);
    }
  }

  private variable(name: string, type: TypeExpression, role: Role, scope: Instance, at: Range): void {
    const { hierarchy } = this;
    if (type.kind === 'instance') this.declareVariables(this.instantiate(name, this.instantiation(type, role), scope));
    else if (type.kind === 'array') {
      const [low, high] = this.evaluator.bounds(type.low, type.high, scope);
      hierarchy.declare(name, { kind: 'array', low, high }, at);
      for (let i = low; i <= high; i++) this.variable(`${name}[${i}]`, type.element, role, scope, at);
    } else {
      const variable = { kind: 'variable', name, role, domain: this.domain(type, scope) } as const;
      hierarchy.declare(name, variable, at);
      hierarchy.variables.push(variable);
      if (variable.domain.type) hierarchy.types.set(name, variable.domain.type).set(nextOf(name), variable.domain.type);
    }
  }

  private domain(type: TypeExpression, scope: Instance): Domain {
    if (type.kind === 'range') return rangeDomain(...this.evaluator.bounds(type.low, type.high, scope));
    if (type.kind !== 'enum') return type.kind === 'boolean' ? BOOLEANS : INTEGERS;
    this.hierarchy.spend(type.values.length, type);
    return this.hierarchy.symbols.enumDomain(type.values);
  }
}

export function flatten(modules: ReadonlyMap<string, Module>, hierarchy: Hierarchy, evaluator: Evaluator): void {
  const { start, end } = modules.get('main') ?? hierarchy.fail({ start: 0, end: 0 }, 'A model needs a MODULE main.');
  const flattener = new Flattener(modules, hierarchy, evaluator);
  const main = flattener.instantiate('', {
    kind: 'instance',
    module: 'main',
    operands: [],
    isProcess: true,
    start,
    end,
  });
  flattener.declareVariables(main);
  // A define such as `left.ack` is a member of another instance.
  for (const instance of hierarchy.instances) {
    for (const each of instance.declarations) {
      if (each.kind !== 'define' || each.target.kind === 'name') continue;
      flattener.define(evaluator.names.declared(each.target, instance), each.value, instance, each.target);
    }
  }
  const processes = rangeSort(0n, BigInt(hierarchy.processes.length - 1));
  hierarchy.types.set(RUNNING, processes).set(nextOf(RUNNING), processes);
}
