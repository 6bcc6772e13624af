import { all, and, type Condition, isFalse, not, TRUE } from '../../../logic/condition.ts';
import { isChoice, type Relation, simplifyRelation } from '../../../logic/relation.ts';
import { type Substitution, TermTooLarge } from '../../../logic/term.ts';
import { conditionVariables, termVariables } from '../../../logic/variables.ts';
import type { Check } from '../../../model/failure.ts';
import { type Diagnostic, InputError } from '../../../syntax/diagnostic.ts';
import { MAX_C_NESTING } from '../../../syntax/limits.ts';
import type { Span } from '../../../syntax/source.ts';
import type { Preemption, Thread } from '../interrupts/thread.ts';
import type { Memory } from '../memory/memory.ts';
import type { Origin, Storage } from '../memory/storage.ts';
import type { Activation, TargetSets } from '../memory/targets.ts';
import type { Variables } from '../memory/variables.ts';
import type { Block, Expression, ExpressionOf, FunctionSymbol } from '../parse/tree.ts';
import { type Place, refuse, refuseAtLimit, spanOf, tolerate } from '../place.ts';
import { isSupplied } from '../preprocess/includes.ts';
import type { Platform } from '../types/integer.ts';
import type { Type } from '../types/type.ts';
import { isNonZero, type Value } from '../values/value.ts';
import { isHidden, keywordAround, type Surroundings } from './branches.ts';
import type { Callees } from './callees.ts';
import { addEffects, type Effects, noEffects } from './effects.ts';
import { type Argument, type Exits, newPoint, type Point, type WrittenStep } from './graph.ts';
import type { Operand } from './operand.ts';

/** Receives a function's result at each `return`, and must use it in the very next step. */
export type Receiver = (value: Operand, at: Place) => void;

/** What stays the same from one round of translation to the next. */
export interface Setting {
  readonly platform: Platform;
  readonly memory: Memory;
  readonly callees: Callees;
  /** The kinds of object of which a `volatile` read gives any value. */
  readonly changing: readonly Origin['kind'][];
  /** The entry function and then the handlers, or none without `interrupts`. */
  readonly threads: readonly Thread[];
  /** The work that one round may take. */
  readonly budget: number;
  // Expressions hold calls, which hold statements, which hold expressions: these close the circle.
  /** With `wanted`, the type that the value is about to be converted to. */
  evaluate(context: Context, node: Expression, wanted?: Type): Operand;
  /** Without a receiver, the result is not used. */
  call(context: Context, call: ExpressionOf<'call'>, receiver?: Receiver): void;
  /** A block inside an expression. `finish` translates its last statement. */
  statements(context: Context, block: Block, finish: () => void): void;
}

/** Building a transition costs about as much as visiting this many nodes. */
const STEP_COST = 25;

/** The state of one round of translation: where control stands, and what has been built. */
export class Context {
  readonly platform: Platform;
  readonly memory: Memory;
  readonly variables: Variables;
  readonly labels = new Set<string>();
  readonly warnings = new Map<string, Diagnostic>();
  readonly exits: Exits = { end: newPoint(), error: newPoint(), discarded: newPoint() };
  /** The points that have a refusal. */
  readonly marked: Point[] = [];
  /** The functions being inlined, the entry function first. */
  readonly stack: Activation[] = [];
  /** The arguments being translated, the outermost first. */
  readonly arguments: Argument[] = [];
  /** Present with `interrupts`. */
  preemption: Preemption | undefined;
  here = newPoint();
  effects = noEffects();
  private depth = 0;
  private left: number;

  constructor(readonly setting: Setting) {
    this.platform = setting.platform;
    this.memory = setting.memory;
    this.variables = setting.memory.variables;
    this.left = setting.budget;
  }

  get running(): FunctionSymbol {
    return (this.stack.at(-1) ?? this.memory.entry).symbol;
  }

  evaluate(node: Expression, wanted?: Type): Operand {
    return this.setting.evaluate(this, node, wanted);
  }

  /** Where the targets of an object's pointers are kept. There are none once its function has returned. */
  setsOf({ origin, root }: Storage): TargetSets | undefined {
    const { memory } = this;
    if (origin.owner !== undefined && origin.handler !== memory.handler)
      return memory.borrows(root) ? memory.targets.sets : undefined;
    const activation = this.stack.find(({ symbol }) => symbol === origin.owner);
    if (origin.owner !== undefined && activation === undefined) return undefined;
    const isOwn = (origin.kind === 'automatic' || origin.kind === 'temporary') && !memory.lent.has(root);
    return isOwn ? activation!.sets : memory.targets.sets;
  }

  /** Whether an object ends with the call that is being translated. */
  owns({ origin }: Storage): boolean {
    return origin.owner === this.running && origin.handler === this.memory.handler;
  }

  /** Inside a function of the standard library, that of its call. */
  spanAt(at: Place): Span {
    return spanOf(
      isSupplied(at.source) ? (this.stack.findLast(({ call }) => call && !isSupplied(call.source))?.call ?? at) : at,
    );
  }

  warn(at: Place, message: string): void {
    if (!this.warnings.has(message)) this.warnings.set(message, { message, span: this.spanAt(at) });
  }

  spend(work: number, at: Place): void {
    this.left -= work;
    if (this.left < 0) refuseAtLimit(at, 'The program is past the size limit once its calls are inlined.');
  }

  /** Translates one node, within the limits on size and nesting. */
  visit<Result>(at: Place, translate: () => Result): Result {
    this.spend(1, at);
    try {
      if (++this.depth > MAX_C_NESTING) {
        refuseAtLimit(at, `Statements, operators and calls may be nested at most ${MAX_C_NESTING} deep.`);
      }
      return translate();
    } catch (error) {
      if (error instanceof TermTooLarge) refuse(at, 'This expression is too large. Split it into statements.');
      throw error;
    } finally {
      this.depth--;
    }
  }

  /**
   * Translates something that may be refused. The refusal counts only if control can come here, and control then goes
   * on to each of `exits`, or else to what follows, so that later refusals are found as well.
   */
  attempt(at: Place, translate: () => void, exits: readonly Point[] = []): void {
    const [start, { effects }, depth] = [this.here, this, this.stack.length];
    this.enter(newPoint());
    const { checks } = this.variables;
    this.variables.checks = [];
    const refusal = tolerate(() => this.visit(at, translate));
    this.variables.checks = checks;
    if (!(refusal instanceof InputError)) return;
    this.effects = effects;
    this.stack.length = depth;
    start.jump = newPoint();
    start.jump.refusal = isSupplied(at.source) ? new InputError(refusal.message, this.spanAt(at)) : refusal;
    this.marked.push(start.jump);
    this.here = start.jump;
    const next = newPoint();
    for (const exit of exits.length > 0 ? exits : [next]) this.edge(at, TRUE, exit);
    this.here = next;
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

  /** The simplified step, on demand. There is none if it can never be taken. */
  relationOf(at: Place, guard: Condition, update: Substitution): () => Relation | undefined {
    let known: Relation | undefined;
    return () => {
      known ??= this.visit(at, () => this.simplified(guard, update));
      return isFalse(known.guard) ? undefined : known;
    };
  }

  /** Adds a transition that leaves `here`. */
  edge(at: Place, guard: Condition, to: Point, update: Substitution = new Map(), running = this.running): void {
    if (isFalse(guard)) return;
    this.spend(STEP_COST + update.size, at);
    const relation = this.relationOf(at, guard, update);
    const from = this.here;
    const written = (): WrittenStep => ({ guard, update, from, to });
    from.steps.push({ relation, written, to, span: this.spanAt(at), function: running.name });
    if (to === this.exits.error && this.effects.checks && relation() !== undefined) this.effects.fails = true;
  }

  /** The transition to `error` of a step that may fail. */
  fail(at: Place, fails: Condition, running = this.running, checks: readonly Check[] = this.variables.checks): void {
    if (isFalse(fails)) return;
    this.edge(at, fails, this.exits.error, undefined, running);
    this.here.steps.push({ ...this.here.steps.pop()!, checks: [...checks] });
  }

  private simplified(guard: Condition, update: Substitution): Relation {
    const names = conditionVariables(guard);
    for (const term of update.values()) termVariables(term, names);
    const ranges = [...names].filter(isChoice).map((name) => this.variables.inRange(name));
    return simplifyRelation({ choices: ranges.length, guard: all([guard, ...ranges]), update });
  }

  /** One way out of the test at `at`. */
  way(at: Place, { within, isNegated }: Surroundings, guard: Condition, to: Point, branch: string | undefined): void {
    if (isFalse(guard)) return;
    this.edge(at, guard, to);
    if (isSupplied(at.source) || isHidden(at, within)) return;
    this.here.steps.push({ ...this.here.steps.pop()!, keyword: isNegated ? '!' : keywordAround(at), branch });
  }

  /** One step that tests a value. */
  test(at: Place, around: Surroundings, value: Value, then: Point, otherwise: Point): void {
    const holds = isNonZero(value);
    const nameOf = (truth: boolean): string | undefined =>
      isFalse(holds) || isFalse(not(holds)) ? undefined : String(around.isNegated ? !truth : truth);
    this.way(at, around, and(not(value.fails), holds), then, nameOf(true));
    this.way(at, around, and(not(value.fails), not(holds)), otherwise, nameOf(false));
    this.fail(at, value.fails);
    this.here = newPoint();
  }

  /** What nothing uses takes a step only if it can fail. */
  drop(at: Place, { fails }: Pick<Value, 'fails'>): void {
    if (isFalse(fails)) return;
    const next = newPoint();
    this.edge(at, not(fails), next);
    this.fail(at, fails);
    this.here = next;
  }
}
