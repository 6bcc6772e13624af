import { all, and, type Condition, conditionVariables, isFalse, not, TRUE } from '../../logic/condition.ts';
import { isChoice, simplifyRelation } from '../../logic/relation.ts';
import { type Substitution, type Term, TermTooLarge, termVariables } from '../../logic/term.ts';
import { MAX_C_NESTING, MAX_C_WORK, MAX_C_WORK_PER_CHARACTER } from '../../syntax/limits.ts';
import type { Source } from '../../syntax/source.ts';
import { addEffects, type Effects, noEffects } from './effects.ts';
import { type Exits, newPoint, type Point } from './graph.ts';
import type { Node } from './parse.ts';
import { Block, type FunctionDefinition } from './scope.ts';
import { type Place, refuseAt } from './tokens.ts';
import { convert, isNonZero, sizeOf, type Value } from './value.ts';
import type { Variables } from './variables.ts';

/** Receives a function's result at each `return`, and must use it in the very next step. */
export type Receiver = (value: Value, at: Place) => void;

/** Translates a call. Without a receiver, its result is not used. */
export type Caller = (context: Context, call: Node, receiver?: Receiver) => void;

/** Building a transition costs about as much as visiting this many nodes. */
const STEP_COST = 25;

/** The state of one translation: where control stands, what is in scope, and what has been built. */
export class Context {
  readonly source: Source;
  readonly variables: Variables;
  /** Expressions hold calls, which hold statements, which hold expressions: this closes the circle. */
  readonly call: Caller;
  readonly functions = new Map<string, FunctionDefinition>();
  readonly labels = new Set<string>();
  readonly notes = new Set<string>();
  readonly exits: Exits = { end: newPoint(), error: newPoint(), discarded: newPoint() };
  readonly file = new Block();
  /** The functions being inlined, the entry function first, each with its automatic variables. */
  readonly stack: { readonly name: string; readonly locals: Set<string> }[] = [];
  block = this.file;
  here = newPoint();
  effects = noEffects();
  private depth = 0;
  private left: number;

  constructor(source: Source, variables: Variables, call: Caller) {
    this.source = source;
    this.variables = variables;
    this.call = call;
    this.left = MAX_C_WORK + MAX_C_WORK_PER_CHARACTER * source.text.length;
  }

  refuse(at: Place, message: string): never {
    return refuseAt(this.source, at, message);
  }

  spend(work: number, at: Place): void {
    this.left -= work;
    if (this.left < 0) this.refuse(at, 'The program is past the size limit once its calls are inlined.');
  }

  /** Translates one node, within the limits on size and nesting. */
  visit<Result>(node: Node, translate: () => Result): Result {
    this.spend(1, node);
    if (++this.depth > MAX_C_NESTING) {
      this.refuse(node, `Statements, operators and calls may be nested at most ${MAX_C_NESTING} deep.`);
    }
    try {
      return translate();
    } catch (error) {
      if (error instanceof TermTooLarge) this.refuse(node, 'This expression is too large. Split it into statements.');
      throw error;
    } finally {
      this.depth--;
    }
  }

  inBlock(translate: () => void, outer: Block = this.block): void {
    const saved = this.block;
    this.block = new Block(outer);
    translate();
    this.block = saved;
  }

  /** The effects of `translate` alone, which also count for whatever encloses it. `hide` may remove some first. */
  track(at: Place, translate: () => void, hide?: (effects: Effects) => void): Effects {
    const [outer, effects] = [this.effects, noEffects()];
    this.effects = effects;
    translate();
    hide?.(effects);
    this.spend((effects.reads.size + effects.writes.size) >> 2, at);
    addEffects(outer, effects);
    this.effects = outer;
    return effects;
  }

  /** Continues at `target` without a step. What follows is unreachable until a label. */
  jump(target: Point): void {
    this.here.jump = target;
    this.here = newPoint();
  }

  /** Falls through into `point`. */
  enter(point: Point): void {
    this.here.jump = point;
    this.here = point;
  }

  /** Adds a transition that leaves `here`. */
  edge(at: Place, guard: Condition, to: Point, update: Substitution = new Map()): void {
    if (isFalse(guard)) return;
    this.spend(STEP_COST, at);
    const names = conditionVariables(guard);
    for (const term of update.values()) termVariables(term, names);
    const ranges = [...names].filter(isChoice).map((name) => this.variables.inRange(name));
    const relation = simplifyRelation({ choices: ranges.length, guard: all([guard, ...ranges]), update });
    if (isFalse(relation.guard)) return;
    this.here.steps.push({ ...relation, to, span: this.source.span(at.start, at.end) });
    if (to === this.exits.error) this.effects.fails = true;
  }

  /** One step that assigns each value to its variable, all at once. */
  assign(at: Place, assignments: readonly (readonly [variable: string, value: Value])[]): void {
    const { types } = this.variables;
    let cases = [{ when: TRUE, update: new Map<string, Term>() }];
    for (const [name, value] of assignments) {
      const converted = convert(value, types.get(name)!, types);
      this.spend(cases.length * (converted.cases.length + cases[0]!.update.size + (sizeOf(converted) >> 4)), at);
      cases = cases.flatMap(({ when, update }) =>
        converted.cases.map((part) => ({ when: and(when, part.when), update: new Map(update).set(name, part.term) })),
      );
      this.effects.writes.add(name);
    }
    const succeeds = all(assignments.map(([, { fails }]) => not(fails)));
    const next = newPoint();
    for (const { when, update } of cases) this.edge(at, and(succeeds, when), next, update);
    this.edge(at, not(succeeds), this.exits.error);
    this.here = next;
  }

  /** One step that tests a value. */
  test(at: Place, value: Value, then: Point, otherwise: Point): void {
    const holds = isNonZero(value);
    this.edge(at, and(not(value.fails), holds), then);
    this.edge(at, and(not(value.fails), not(holds)), otherwise);
    this.edge(at, value.fails, this.exits.error);
    this.here = newPoint();
  }

  /** A value that nothing uses takes a step only if it can fail. */
  drop(at: Place, value: Value): void {
    if (isFalse(value.fails)) return;
    const next = newPoint();
    this.edge(at, not(value.fails), next);
    this.edge(at, value.fails, this.exits.error);
    this.here = next;
  }
}
