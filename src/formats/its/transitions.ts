import { isFalse } from '../../logic/condition.ts';
import { moving } from '../../model/control.ts';
import {
  type Conjunct,
  type Control,
  MAIN,
  type Move,
  type Mover,
  type Transition,
  type WrittenTransition,
} from '../../model/model.ts';
import { type Step, simplifyStep } from '../../model/step.ts';
import type { Value } from '../../model/values/value.ts';
import { type Action, actionOf, checkActions } from './actions.ts';
import { conjunctsOf } from './conjuncts.ts';
import type { Declarations } from './declarations.ts';
import type { Place } from './places.ts';
import { type WrittenStep, writtenSteps } from './step.ts';
import { type Context, type Lazy, lazy } from './symbols.ts';
import type { ActionSyntax, Rule, TransitionSyntax } from './syntax.ts';
import type { Attempt } from './well-formed.ts';

/** Whose steps these are: one copy of a process, or the text outside all processes. */
export interface Owner extends Context {
  readonly process?: number;
  readonly control?: Control;
}

/** The model's own graph. With processes it is the one location `MAIN`. */
export interface Graph {
  /** Those at which an action can fire. */
  readonly locations: readonly string[];
  placeOf(location: string): Place;
}

/** Turns transitions and actions as they are written into those of the model. */
export class Transitions {
  readonly all: Transition[] = [];
  readonly actions: Mover[] = [];
  readonly attempts: Attempt[] = [];
  private readonly origins = new Map<
    Transition,
    { readonly written: WrittenStep; readonly place: Place; step(): Step }
  >();
  private readonly declared = new Map<string, Lazy<Action>>();
  private readonly fairNames = new Map<string, number>();

  constructor(
    private readonly declarations: Declarations,
    private readonly graph: Graph,
  ) {}

  /** Makes the owner's actions known, as `enabled(…)` may name one anywhere. */
  declare(owner: Owner): void {
    const { declarations } = this;
    for (const rule of owner.body.rules) {
      if (!('name' in rule)) continue;
      const name = owner.prefix + rule.name.text;
      this.declared.set(
        name,
        lazy(declarations.expansion, name, () => actionOf(declarations, owner, rule)),
      );
      declarations.actions.declare(name, this.declared.get(name)!, rule.name);
    }
  }

  add(owner: Owner): void {
    for (const rule of owner.body.rules) {
      if ('name' in rule) this.addAction(owner, rule);
      else this.addTransition(owner, rule);
    }
  }

  conjunctsOf(transition: Transition, withChosen = false): Conjunct[] | undefined {
    const origin = this.origins.get(transition);
    return origin && conjunctsOf(origin.written, origin.place, withChosen);
  }

  writtenOf(transition: Transition): WrittenTransition | undefined {
    const origin = this.origins.get(transition);
    return origin && { step: origin.step(), ...origin.written.locals(origin.place) };
  }

  private addAction(owner: Owner, rule: ActionSyntax): void {
    const { locations } = this.graph;
    const made = this.declared.get(owner.prefix + rule.name.text)!(rule).instances.flatMap(({ name, parameters }) => {
      checkActions(this.declarations, this.actions.push({ name, fairness: rule.fairness }), rule);
      if (locations.length > 1) this.declarations.expansion.instances(locations.length, rule);
      const ends = locations.map((here) => [here, here] as const);
      return this.build(owner, rule, parameters, ends, `The action ${name}`, this.actions.length - 1);
    });
    this.keep(made);
  }

  private addTransition(owner: Owner, rule: TransitionSyntax): void {
    const { from, to, fairness } = rule;
    const name = `${owner.prefix}${from} -> ${to}`;
    let action: number | undefined;
    if (fairness !== 'none') {
      const count = (this.fairNames.get(name) ?? 0) + 1;
      this.fairNames.set(name, count);
      action = this.actions.push({ name: count === 1 ? name : `${name} (${count})`, fairness }) - 1;
    }
    const ends = owner.control === undefined ? ([from, to] as const) : ([MAIN, MAIN] as const);
    this.keep(this.build(owner, rule, new Map(), [ends], `The transition ${name}`, action));
  }

  /** If none can fire, one is kept, so that there is something to warn about. */
  private keep(made: readonly Transition[]): void {
    const possible = made.filter(({ guard, zeroDivisor }) => !isFalse(guard) || zeroDivisor !== undefined);
    for (const transition of possible.length > 0 ? possible : made.slice(0, 1)) this.all.push(transition);
  }

  private build(
    owner: Owner,
    rule: Rule,
    parameters: ReadonlyMap<string, Value>,
    ends: readonly (readonly [from: string, to: string])[],
    subject: string,
    action: number | undefined,
  ): Transition[] {
    const { expansion } = this.declarations;
    const { process, control, prefix } = owner;
    const cases = expansion.guarded(rule, () => writtenSteps(this.declarations, owner, rule, parameters));
    const span = expansion.source.span(rule.start, rule.end);
    const indexOf = (location: string): number => control!.locations.indexOf(prefix + location);
    const mover = { span, ...(process !== undefined && { process }), ...(action !== undefined && { action }) };
    const placed = (own: Step, from: string, to: string, move: Move | undefined): Transition =>
      move === undefined
        ? { ...own, from, to, ...mover }
        : { ...moving(own, control!, move), from, to, ...mover, move };
    const made = (written: WrittenStep, from: string, to: string): Transition => {
      const { asks, isChecked, step, mishap } = written;
      const move = control && 'from' in rule ? { from: indexOf(rule.from), to: indexOf(rule.to), asks } : undefined;
      const place = this.graph.placeOf(from);
      if (isChecked) {
        const staying = (own: Step): Transition =>
          placed(own, from, from, move && { ...move, to: move.from, asks: true });
        this.attempts.push({
          span,
          subject,
          mishap: () => mishap(place),
          chosen: () => written.locals(place).chosen,
          staying,
        });
      }
      const transition = placed(
        expansion.guarded(rule, () => (move?.asks ? step(place) : simplifyStep(step(place)))),
        from,
        to,
        move,
      );
      this.origins.set(transition, { written, place, step: () => placed(step(place), from, to, move) });
      return transition;
    };
    return ends.flatMap(([from, to]) => cases.map((written) => made(written, from, to)));
  }
}
