import { all, and, type Condition, not, TRUE } from '../../logic/condition.ts';
import { constant } from '../../logic/term.ts';
import { quote } from '../../syntax/suggest.ts';
import type { Context } from './context.ts';
import { arbitrary, declareLocals, declareType } from './declarations.ts';
import { branch, constantValueOf, evaluate, perform } from './expressions.ts';
import { newPoint, type Point } from './graph.ts';
import { refuseConstruct, unwrap } from './operands.ts';
import { binary } from './operators.ts';
import { child, children, type Node } from './parse.ts';
import { bypassed, type Locals } from './scope.ts';
import { type IntegerType, LONG, promoted } from './types.ts';
import { constantOf, isNonZero, plain, wrap } from './value.ts';

/** A place that a jump leaves or enters. */
interface Anchor {
  readonly node: Node;
  readonly point: Point;
  readonly locals: Locals | undefined;
}

/** Where `break`, `continue` and `case` belong. */
interface Enclosing {
  readonly break?: Point;
  readonly continue?: Point;
  readonly switch?: { readonly type: IntegerType; readonly cases: Map<bigint | 'default', Anchor> };
}

/** Translates one copy of the body of a function. */
export class Body {
  private readonly context: Context;
  private readonly leave: (statement: Node) => void;
  private readonly labels = new Map<string, Anchor>();
  private readonly gotos: Anchor[] = [];

  /** `leave` translates a `return`. */
  constructor(context: Context, leave: (statement: Node) => void) {
    this.context = context;
    this.leave = leave;
  }

  translate(body: Node): void {
    const { context } = this;
    for (const node of body.children) this.statement(node, {});
    const end = context.here;
    for (const source of this.gotos) {
      const label = child(source.node, 'label')!;
      const target = this.labels.get(label.text) ?? context.refuse(label, `There is no label ${quote(label.text)}.`);
      if (target.node.start <= source.node.start) context.effects.loops = true;
      context.here = source.point;
      this.jump(source, target);
    }
    context.here = end;
  }

  /** A variable whose declaration a jump passes over is arbitrary, whatever it held before. */
  private jump(source: Anchor, target: Anchor): void {
    const { context } = this;
    const skipped = bypassed(source.locals, target.locals, () => context.spend(1, source.node));
    if (skipped.length > 0)
      context.assign(
        source.node,
        skipped.map((name) => [name, arbitrary(context, name)]),
      );
    if (source.node.type === 'goto_statement')
      context.here.goto = context.source.span(source.node.start, source.node.end);
    context.jump(target.point);
  }

  private anchor(node: Node): Anchor {
    const point = newPoint();
    this.context.enter(point);
    return { node, point, locals: this.context.block.locals };
  }

  private statement(node: Node, enclosing: Enclosing): void {
    this.context.visit(node, () => this.dispatch(node, enclosing));
  }

  private dispatch(node: Node, enclosing: Enclosing): void {
    const { context } = this;
    switch (node.type) {
      case 'compound_statement':
        context.inBlock(() => {
          for (const part of node.children) this.statement(part, enclosing);
        });
        break;
      case 'declaration':
        declareLocals(
          context,
          node,
          context.stack.length > 1 || enclosing.continue !== undefined || this.labels.size > 0,
        );
        break;
      case 'expression_statement':
        for (const expression of node.children) perform(context, expression);
        break;
      case 'if_statement':
        this.if(node, enclosing);
        break;
      case 'while_statement':
      case 'do_statement':
      case 'for_statement':
        context.inBlock(() => this.loop(node, enclosing));
        break;
      case 'switch_statement':
        this.switch(node, enclosing);
        break;
      case 'case_statement':
        this.case(node, enclosing);
        break;
      case 'labeled_statement':
        this.label(node, enclosing);
        break;
      case 'goto_statement':
        this.gotos.push(this.anchor(node));
        context.here = newPoint();
        break;
      case 'break_statement':
      case 'continue_statement': {
        const target = node.type === 'break_statement' ? enclosing.break : enclosing.continue;
        context.jump(target ?? context.refuse(node, `This ${quote(node.text)} is not inside a loop.`));
        break;
      }
      case 'return_statement':
        this.leave(node);
        break;
      default:
        if (!declareType(context, node)) refuseConstruct(context, node);
    }
  }

  private if(node: Node, enclosing: Enclosing): void {
    const { context } = this;
    const [then, otherwise, after] = [newPoint(), newPoint(), newPoint()];
    branch(context, child(node, 'condition')!, then, otherwise);
    context.here = then;
    this.statement(child(node, 'consequence')!, enclosing);
    context.jump(after);
    context.here = otherwise;
    for (const statement of child(node, 'alternative')?.children ?? []) this.statement(statement, enclosing);
    context.enter(after);
  }

  private loop(node: Node, enclosing: Enclosing): void {
    const { context } = this;
    context.effects.loops = true;
    const [initialiser, condition, update] = ['initializer', 'condition', 'update'].map((field) => child(node, field));
    if (initialiser?.type === 'declaration') this.statement(initialiser, enclosing);
    else if (initialiser !== undefined) perform(context, initialiser);
    // A label on the loop itself is passed in every round, but one before the initialiser only once.
    if (initialiser !== undefined) context.enter(newPoint());
    const [head, next, after] = [context.here, newPoint(), newPoint()];
    const test = (then: Point): void => {
      if (condition === undefined) context.edge({ start: node.start, end: child(node, 'body')!.start }, TRUE, then);
      else branch(context, condition, then, after);
      context.here = then;
    };
    if (node.type === 'do_statement') context.enter(newPoint());
    else test(newPoint());
    this.statement(child(node, 'body')!, { ...enclosing, break: after, continue: next });
    context.enter(next);
    if (update !== undefined) perform(context, update);
    if (node.type === 'do_statement') test(head);
    else context.jump(head);
    context.here = after;
  }

  private label(node: Node, enclosing: Enclosing): void {
    const { context } = this;
    const [name, statement] = node.children;
    if (this.labels.has(name!.text)) context.refuse(name!, `The label ${quote(name!.text)} is defined twice.`);
    const anchor = this.anchor(node);
    anchor.point.label = name!.text;
    this.labels.set(name!.text, anchor);
    context.labels.add(name!.text);
    context.effects.marks = true;
    if (!/^(while|do|for)_statement$/.test(statement!.type)) context.enter(newPoint());
    this.statement(statement!, enclosing);
  }

  private switch(node: Node, enclosing: Enclosing): void {
    const { context } = this;
    const condition = unwrap(child(node, 'condition')!);
    const value = evaluate(context, condition);
    const source = this.anchor(condition);
    const [cases, after] = [new Map<bigint | 'default', Anchor>(), newPoint()];
    context.here = newPoint();
    this.statement(child(node, 'body')!, { ...enclosing, break: after, switch: { type: promoted(value.type), cases } });
    context.enter(after);
    const take = (guard: Condition, target: Anchor): void => {
      const start = newPoint();
      context.here = source.point;
      context.edge(condition, and(not(value.fails), guard), start);
      context.here = start;
      this.jump(source, target);
    };
    const misses: Condition[] = [];
    for (const [key, target] of cases) {
      if (key === 'default') continue;
      const matches = isNonZero(
        binary('==', value, plain(promoted(value.type), constant(key)), context.variables.types)!,
      );
      take(matches, target);
      misses.push(not(matches));
    }
    take(all(misses), cases.get('default') ?? { ...source, point: after });
    context.here = source.point;
    context.edge(condition, value.fails, context.exits.error);
    context.here = after;
  }

  private case(node: Node, enclosing: Enclosing): void {
    const { context } = this;
    const { type, cases } =
      enclosing.switch ?? context.refuse(node, `This ${quote(node.text)} is not inside a switch.`);
    const given = child(node, 'value');
    const written = given && plain(LONG, constant(constantValueOf(context, given)));
    const key = written === undefined ? 'default' : constantOf(wrap(written, type, context.variables.types))!;
    if (cases.has(key)) context.refuse(given ?? node, 'The switch already has this case.');
    cases.set(key, this.anchor(node));
    for (const part of children(node, null)) this.statement(part, enclosing);
  }
}
