// The states and steps of a finite model, straight from its syntax tree.
import type { Assignment, Declaration, ItsSyntax, Rule } from '../../src/formats/its/syntax.ts';
import type { Binder, Expression } from '../../src/syntax/expression.ts';
import {
  binding,
  demand,
  evaluate,
  Fault,
  holds,
  nameOf,
  type Scope,
  type State,
  type Value,
  valuesIn,
  type World,
} from './evaluate.ts';

export interface Attempt {
  /** The action with its arguments, or nothing for a transition. */
  readonly action: string;
  /** `undefined` if it leaves a type. */
  readonly after?: State;
}

type Writes = readonly (readonly [name: string, value: Value])[];

const product = <Item>(options: readonly (readonly Item[])[]): Item[][] =>
  options.reduce<Item[][]>((tuples, items) => tuples.flatMap((tuple) => items.map((item) => [...tuple, item])), [[]]);

export class Interpreter implements World {
  readonly indices = new Map<string, readonly Value[]>();
  readonly types = new Map<string, { values: readonly Value[]; capacity?: number }>();
  readonly initial: State[];
  private readonly owners: { prefix: string; self?: number; body: ItsSyntax['body'] }[];

  constructor(readonly file: ItsSyntax) {
    this.owners = [{ prefix: '', body: file.body }];
    const options: (readonly [string, Value])[][] = [];
    for (const { name, count, body } of file.processes) {
      const copies = valuesIn({ ...count!, low: count! }, this.scope(new Map()));
      this.indices.set(name.text, copies);
      for (const self of copies as number[]) {
        this.owners.push({ prefix: `${name.text}[${self}].`, self, body });
        options.push([[`${name.text}[${self}]@`, body.start!.text]]);
      }
    }
    for (const { prefix, self, body } of this.owners) {
      for (const declaration of body.declarations.filter(({ kind }) => kind === 'var')) {
        options.push(
          ...this.declare(
            prefix + declaration.name.text,
            declaration,
            0,
            declaration.value,
            this.scope(new Map(), prefix, self),
          ),
        );
      }
    }
    this.initial = product(options).map((entries) => new Map(entries));
  }

  scope(state: State, prefix = '', self?: number): Scope {
    return { world: this, state, prefix, locals: new Map(self === undefined ? [] : [['self', self]]) };
  }

  attempts(state: State): Attempt[] {
    const all = this.owners.flatMap(({ prefix, self, body }) =>
      body.rules.flatMap((rule) => this.tried(rule, this.scope(state, prefix, self))),
    );
    return this.file.stutter && all.some(({ after }) => after) ? [...all, { action: '', after: state }] : all;
  }

  isEnabled(state: State, name: string, given: readonly Value[]): boolean {
    const rule = this.file.body.rules.find((each) => 'name' in each && each.name.text === name)!;
    const wanted = given.length === 0 ? name : `${name}(${given.join(', ')})`;
    return this.tried(rule, this.scope(state)).some(
      ({ action, after }) => after !== undefined && action.startsWith(wanted),
    );
  }

  /** For each variable, the entries that it may start with. */
  private declare(
    name: string,
    declaration: Declaration,
    depth: number,
    value: Expression | undefined,
    scope: Scope,
  ): (readonly [string, Value])[][] {
    const { dimensions, domain } = declaration;
    if (depth < dimensions.length) {
      const indices = valuesIn(dimensions[depth]!, scope);
      this.indices.set(name, indices);
      return indices.flatMap((index, i) =>
        this.declare(
          `${name}[${index}]`,
          declaration,
          depth + 1,
          value?.kind === 'list' ? value.items[i] : value,
          scope,
        ),
      );
    }
    const queue = domain?.low.kind === 'type' ? domain.low : undefined;
    const values = domain === undefined ? [false, true] : valuesIn(queue?.element ?? domain, scope);
    const capacity = queue && (evaluate(queue.capacity!, scope) as number);
    this.types.set(name, { values, capacity });
    const first = value === undefined ? (capacity ? [[]] : values) : [this.valueOf(value, scope)];
    return [first.map((each) => [name, each] as const)];
  }

  private valueOf(written: Expression, scope: Scope): Value {
    return written.kind === 'list' ? written.items.map((item) => this.valueOf(item, scope)) : evaluate(written, scope);
  }

  private bindings(binders: readonly Binder[], scope: Scope): Scope[] {
    return binders.reduce(
      (scopes, { name, domain }) =>
        scopes.flatMap((outer) => valuesIn(domain, outer).map((value) => binding(outer, name.text, value))),
      [scope],
    );
  }

  private tried(rule: Rule, outer: Scope): Attempt[] {
    const control = `${outer.prefix.slice(0, -1)}@`;
    if ('from' in rule && outer.state.get(control) !== rule.from) return [];
    const parameters = 'name' in rule ? rule.parameters : [];
    return this.bindings(parameters, outer).flatMap((given) => {
      const values = parameters.map(({ name }) => given.locals.get(name.text)).join(', ');
      const action = 'name' in rule ? outer.prefix + rule.name.text + (values && `(${values})`) : '';
      return this.bindings(rule.choices as Binder[], given).flatMap((scope): Attempt[] => {
        try {
          if (rule.guard !== undefined && !holds(rule.guard, scope)) return [];
          return product(rule.assignments.flatMap((assignment) => this.writes(assignment, scope))).map(
            (writes: Writes) => {
              const agree = writes.every(([name, value]) =>
                writes.every(([other, own]) => other !== name || String(own) === String(value)),
              );
              const moved: Writes = 'to' in rule ? [[control, rule.to]] : [];
              return { action, after: agree ? new Map([...scope.state, ...writes, ...moved]) : undefined };
            },
          );
        } catch (error) {
          if (error instanceof Fault) return [{ action }];
          throw error;
        }
      });
    });
  }

  /** For each element that is assigned, the values that it may get. */
  private writes(assignment: Assignment, scope: Scope): Writes[] {
    if ('binder' in assignment) {
      return this.bindings([assignment.binder], scope).flatMap((inner) =>
        assignment.assignments.flatMap((each) => this.writes(each, inner)),
      );
    }
    const name = nameOf(assignment.target, scope);
    const { values } = this.types.get(name)!;
    if (assignment.value.kind === 'name' && assignment.value.word === 'any')
      return [values.map((value) => [name, value])];
    const value = this.valueOf(assignment.value, scope);
    demand([value].flat().every((item) => values.includes(item)));
    return [[[name, value]]];
  }
}
