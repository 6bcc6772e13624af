import { all, and, type Condition, not, TRUE } from '../../../logic/condition.ts';
import type { Check } from '../../../model/failure.ts';
import { quote } from '../../../syntax/suggest.ts';
import type { Block, Expression, Statement, StatementOf, Variable } from '../parse/tree.ts';
import { lastOf, type Place, refuse } from '../place.ts';
import { plain, type Value } from '../values/value.ts';
import { Cases } from './cases.ts';
import type { Context } from './context.ts';
import { integerOf } from './conversions.ts';
import { bypass, cleanupsBetween, declareLocal, type Locals } from './declarations.ts';
import { branch, evaluate, perform } from './expressions.ts';
import { newPoint, type Point } from './graph.ts';
import { type Blocks, leaveBlocks } from './lifetimes.ts';

/** A place that a jump leaves or enters. */
interface Anchor {
  readonly point: Point;
  readonly locals: Locals | undefined;
  readonly blocks: Blocks | undefined;
}

/** Where `break`, `continue` and `case` belong. */
interface Enclosing {
  readonly break?: Anchor;
  readonly continue?: Anchor;
  readonly cases?: Cases<Anchor>;
}

/** Translates one copy of the body of a function. */
export class Body {
  /** The automatic variables. */
  readonly declared = new Set<Variable | undefined>();
  private readonly labels = new Map<string, Anchor>();
  private readonly gotos: { node: StatementOf<'goto'>; source: Anchor }[] = [];
  private locals: Locals | undefined;
  private blocks: Blocks | undefined;

  /** `leave` translates a `return`, and calls `cleanUp` once it has the value. Without it, this is a block inside an expression. */
  constructor(
    private readonly context: Context,
    private readonly leave?: (statement: StatementOf<'return'>, cleanUp?: () => void) => void,
  ) {}

  translate({ statements, variables }: Block): void {
    const { context } = this;
    this.blocks = { variables, outer: undefined };
    for (const node of statements) this.statement(node, {});
    this.cleanUp(this.anchorAt(context.here), undefined);
    const end = context.here;
    for (const { node, source } of this.gotos) {
      const { label, at } = node;
      context.here = source.point;
      this.jump(
        source,
        this.labels.get(label.text) ?? refuse(label, `There is no label ${quote(label.text)}.`),
        at,
        true,
      );
    }
    context.here = end;
  }

  private jump(source: Anchor, target: Anchor, at: Place, isGoto = false): void {
    const { context } = this;
    const blocks = this.cleanUp(source, target.locals);
    context.attempt(at, () => {
      leaveBlocks(context, blocks, target.blocks, at);
      bypass(context, source.locals, target.locals, at);
    });
    if (isGoto) context.here.goto = { span: context.spanAt(at), function: context.running.name };
    context.jump(target.point);
  }

  /** Makes the `cleanup` calls on the way to where `locals` are in scope, and returns the blocks that control is then in. */
  private cleanUp(source: Anchor, locals: Locals | undefined): Blocks | undefined {
    let { blocks } = source;
    for (const { variable, blocks: own } of cleanupsBetween(source.locals, locals)) {
      leaveBlocks(this.context, blocks, own, variable.at);
      blocks = own;
      this.perform(variable.cleanup!);
    }
    return blocks;
  }

  private return(node: StatementOf<'return'>): void {
    const leave = this.leave ?? refuse(node.at, "A 'return' inside an expression is not supported.");
    const source = this.anchorAt(this.context.here);
    if (cleanupsBetween(source.locals, undefined).length === 0) leave(node);
    else leave(node, () => this.cleanUp(source, undefined));
  }

  private anchorAt(point: Point): Anchor {
    return { point, locals: this.locals, blocks: this.blocks };
  }

  private anchor(): Anchor {
    this.context.enter(newPoint());
    return this.anchorAt(this.context.here);
  }

  private inBlock(variables: readonly Variable[], end: Place, translate: () => void): void {
    const { locals, blocks } = this;
    if (variables.length > 0) this.blocks = { variables, outer: blocks };
    translate();
    leaveBlocks(this.context, this.cleanUp(this.anchorAt(this.context.here), locals), blocks, end);
    [this.locals, this.blocks] = [locals, blocks];
  }

  private test(node: Expression, within: Place, then: Point, otherwise: Point): void {
    this.context.attempt(node.at, () => branch(this.context, node, then, otherwise, { within }), [then, otherwise]);
  }

  private perform(node: Expression): void {
    this.context.attempt(node.at, () => perform(this.context, node));
  }

  private statement(node: Statement | undefined, enclosing: Enclosing): void {
    if (node !== undefined) this.context.visit(node.at, () => this.dispatch(node, enclosing));
  }

  private dispatch(node: Statement, enclosing: Enclosing): void {
    const { context } = this;
    const { at } = node;
    const { kind } = node;
    if (kind === 'expression') this.perform(node.value);
    else if (kind === 'if') this.if(node, enclosing);
    else if (kind === 'block' || kind === 'sequence') {
      this.inBlock(kind === 'block' ? node.variables : [], lastOf(at), () => {
        for (const part of node.statements) this.statement(part, enclosing);
      });
    } else if (kind === 'declaration') this.declaration(node, enclosing);
    else if (kind === 'loop') this.inBlock(node.variables, at, () => this.loop(node, enclosing));
    else if (kind === 'switch') this.switch(node, enclosing);
    else if (kind === 'case')
      (enclosing.cases ?? refuse(at, 'This label is not inside a switch.')).add(node, this.anchor());
    else if (kind === 'label') this.label(node, enclosing);
    else if (kind === 'return') this.return(node);
    else if (kind === 'goto') {
      context.effects.loops ||= this.labels.has(node.label.text);
      this.gotos.push({ node, source: this.anchor() });
      context.here = newPoint();
    } else if (kind === 'unsupported') context.attempt(at, () => refuse(at, node.problem));
    else this.jump(this.anchor(), enclosing[kind] ?? refuse(at, `This ${quote(kind)} is not inside a loop.`), at);
  }

  private declaration({ declared }: StatementOf<'declaration'>, enclosing: Enclosing): void {
    const repeats =
      !this.leave ||
      this.context.stack.length > 1 ||
      this.context.memory.handler !== undefined ||
      enclosing.continue !== undefined ||
      this.labels.size > 0;
    for (const { variable, at } of declared) {
      if (!variable.isStatic) {
        this.locals = { variable, blocks: this.blocks, outer: this.locals };
        this.declared.add(variable);
      }
      this.context.attempt(at, () => declareLocal(this.context, variable, at, repeats));
    }
  }

  private if(node: StatementOf<'if'>, enclosing: Enclosing): void {
    const { context } = this;
    const [then, otherwise, after] = [newPoint(), newPoint(), newPoint()];
    this.test(node.test, node.at, then, otherwise);
    context.here = then;
    this.statement(node.body, enclosing);
    context.jump(after);
    context.here = otherwise;
    this.statement(node.otherwise, enclosing);
    context.enter(after);
  }

  private loop(node: StatementOf<'loop'>, enclosing: Enclosing): void {
    const { context } = this;
    const isOnce = node.test?.kind === 'constant' && node.test.value === 0n;
    context.effects.loops ||= !isOnce;
    this.statement(node.start, enclosing);
    // A label on the loop itself is passed in every round, but one before the initialiser only once.
    if (node.start !== undefined) context.enter(newPoint());
    const [head, next, after] = [context.here, newPoint(), newPoint()];
    const test = (then: Point): void => {
      if (node.test === undefined) context.edge(node.at, TRUE, then);
      else this.test(node.test, node.at, then, after);
      context.here = then;
    };
    if (node.testsLast) context.enter(newPoint());
    else test(newPoint());
    this.statement(node.body, { ...enclosing, break: this.anchorAt(after), continue: this.anchorAt(next) });
    context.enter(next);
    if (node.step !== undefined) this.perform(node.step);
    if (node.testsLast) test(head);
    else context.jump(head);
    context.here = after;
  }

  private label({ name, body, at }: StatementOf<'label'>, enclosing: Enclosing): void {
    const { context } = this;
    if (this.labels.has(name)) refuse(at, `The label ${quote(name)} is defined twice.`);
    this.labels.set(name, this.anchor());
    context.here.label = name;
    context.labels.add(name);
    context.effects.marks = true;
    if (body?.kind !== 'loop') context.enter(newPoint());
    this.statement(body, enclosing);
  }

  private switch({ test, body, at: within }: StatementOf<'switch'>, enclosing: Enclosing): void {
    const { context } = this;
    const { at } = test;
    let found: Value | undefined;
    let checks: readonly Check[] = [];
    context.attempt(at, () => {
      found = integerOf(evaluate(context, test), at);
      checks = context.variables.checks;
    });
    const value = found ?? plain(context.platform.int, context.variables.choose(undefined));
    const [source, cases, after] = [this.anchor(), new Cases<Anchor>(context, value), this.anchorAt(newPoint())];
    context.here = newPoint();
    this.statement(body, { ...enclosing, break: after, cases });
    context.enter(after.point);
    const take = (guard: Condition, target: Anchor, name: string): void => {
      const start = newPoint();
      context.here = source.point;
      context.way(at, { within }, and(not(value.fails), guard), start, name);
      context.here = start;
      this.jump(source, target, at);
    };
    for (const { when, target, name } of cases.labelled) take(when, target, name);
    take(
      all(cases.labelled.map(({ when }) => not(when))),
      cases.otherwise ?? after,
      cases.otherwise ? 'default' : 'no case',
    );
    context.here = source.point;
    context.fail(at, value.fails, undefined, checks);
    context.here = after.point;
  }
}
