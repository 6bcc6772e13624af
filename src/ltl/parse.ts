import { type Condition, conditionVariables, isFalse, isTrue, substitute, truth } from '../logic/condition.ts';
import { printLocation } from '../logic/print.ts';
import { ONE, type Term, ZERO } from '../logic/term.ts';
import { controlAt, controlsOf } from '../model/control.ts';
import { Expansion } from '../model/expansion.ts';
import type { Model } from '../model/model.ts';
import { isObserved, isOfStep, locationsNamed, observationOf, TERMINATED } from '../model/observation.ts';
import { isCondition, type Predicate } from '../model/predicate.ts';
import { Resolver } from '../model/resolve.ts';
import { forEachValue } from '../model/values/quantifier.ts';
import { wordsOf } from '../model/words.ts';
import { childrenOf, type Expression, junctionOperands } from '../syntax/expression.ts';
import { type Range, Tokens } from '../syntax/lexer.ts';
import { MAX_FORMULA_SIZE, MAX_NESTING } from '../syntax/limits.ts';
import { ExpressionParser, NATIVE_WORD } from '../syntax/parser.ts';
import { isKeyword } from '../syntax/print.ts';
import type { Source } from '../syntax/source.ts';
import { isAtom, junctionOf } from './atoms.ts';
import type { Formula } from './formula.ts';
import { namesOf } from './names.ts';
import { junctionParts } from './print.ts';
import { grouped, named } from './written.ts';

export function parseFormula(source: Source, model: Model): Formula {
  return new FormulaReader(source, model, true).read();
}

/** Refuses temporal operators. */
export function parseStateFormula(source: Source, model: Model): Formula {
  return new FormulaReader(source, model, false).read();
}

function join(kind: 'and' | 'or', operands: readonly Formula[]): Formula {
  const parts = operands.flatMap((operand) => junctionParts(kind, operand));
  return grouped(junctionOf(kind, parts), operands);
}

/** The size after `<->` is written out, which the translation to automata has to do. */
function expandedSize(formula: Formula): number {
  if ('operand' in formula) return 1 + expandedSize(formula.operand);
  if (!('left' in formula)) return 1;
  return 1 + (formula.kind === 'iff' ? 2 : 1) * (expandedSize(formula.left) + expandedSize(formula.right));
}

/** A word processor turns YAML's quotes into typographic ones, which YAML then leaves in the text. */
function withoutTypographicQuotes(source: Source): Source {
  const quoted = /^\s*[“„‘‚]([^“”‘’]*)[”“’‘]\s*$/d.exec(source.text);
  if (quoted === null) return source;
  const text = ' '.repeat(quoted.indices![1]![0]) + quoted[1];
  return { file: source.file, text, span: (start, end) => source.span(start, end) };
}

function constantOf(formula: Formula): boolean | undefined {
  if (formula.kind === 'constant') return formula.value;
  if (formula.kind !== 'condition') return undefined;
  return isTrue(formula.condition) || (isFalse(formula.condition) ? false : undefined);
}

function isTemporal(expression: Expression): boolean {
  if (expression.kind === 'prefix' && expression.operator !== 'not') return true;
  if (expression.kind === 'infix' && expression.operator !== 'implies' && expression.operator !== 'iff') return true;
  const isTerm = expression.kind === 'comparison' || expression.kind === 'name' || expression.kind === 'call';
  return !isTerm && childrenOf(expression).some(isTemporal);
}

/** Of the parts of a quantified formula, those that the value of its variable decides are left out. */
function folded(kind: 'and' | 'or', parts: readonly Formula[]): Formula {
  const open = parts.filter((part) => part.kind !== 'constant' || part.value !== (kind === 'and'));
  return open.find((part) => part.kind === 'constant') ?? join(kind, open);
}

class FormulaReader {
  private readonly model: Model;
  private readonly temporal: boolean;
  private readonly tokens: Tokens;
  private readonly expansion: Expansion;
  private readonly names: ReturnType<typeof namesOf>;
  private readonly resolver: Resolver;
  private readonly locationSets = new Map<string, ReadonlySet<string>>();
  private size = 0;

  constructor(source: Source, model: Model, temporal: boolean) {
    this.model = model;
    this.temporal = temporal;
    this.tokens = new Tokens(withoutTypographicQuotes(source), { word: NATIVE_WORD });
    this.expansion = new Expansion(source);
    this.names = namesOf(model, this.expansion, temporal);
    this.resolver = new Resolver(this.expansion, this.names);
  }

  read(): Formula {
    const { tokens } = this;
    const { isDeclared } = this.names;
    const expression = new ExpressionParser(tokens, { kind: 'formula', isDeclared }).expression();
    if (tokens.peek().kind !== 'end') {
      const advice = tokens.is('<>') ? " It means 'eventually'; for 'not equal', write '!='." : '';
      throw tokens.unexpected('an operator or the end of the formula', advice);
    }
    const formula = this.formula(expression, 0);
    this.resolver.faults.refuseConstants();
    if (expandedSize(formula) > MAX_FORMULA_SIZE) throw this.tooLarge(expression);
    return formula;
  }

  private tooLarge(range: Range): Error {
    const limit = `the limit of ${MAX_FORMULA_SIZE} operators and atoms`;
    return this.tokens.error(`With its defines and '<->' written out, the formula is past ${limit}.`, range);
  }

  private formula(expression: Expression, depth: number): Formula {
    const { resolver } = this;
    const inner = (operand: Expression): Formula => this.formula(operand, depth + 1);
    // `N > 2 -> a[2] > 0` does not use `a[2]` if there is none.
    const unless = (isDecided: boolean, operand: Expression): Formula =>
      resolver.faults.under(
        () => truth(!isDecided),
        () => inner(operand),
      );
    const isQuantified = resolver.bound.size > 0;
    if (expression.kind === 'and' || expression.kind === 'or') {
      let isDecided = false;
      const parts = junctionOperands(expression).map((operand) => {
        const part = unless(isDecided, operand);
        isDecided ||= constantOf(part) === (expression.kind === 'or');
        return part;
      });
      return (isQuantified ? folded : join)(expression.kind, parts);
    }
    if (expression.kind === 'prefix' && (this.temporal || expression.operator === 'not')) {
      const [kind, operand] = [expression.operator, inner(expression.operand)];
      if (!isQuantified || operand.kind !== 'constant' || kind === 'previous') return { kind, operand };
      return { kind: 'constant', value: operand.value !== (kind === 'not') };
    }
    if (expression.kind === 'infix' && (this.temporal || ['implies', 'iff'].includes(expression.operator))) {
      const [kind, left] = [expression.operator, inner(expression.left)];
      const right = unless(kind === 'implies' && constantOf(left) === false, expression.right);
      if (kind !== 'implies' || !isQuantified || left.kind !== 'constant') return { kind, left, right };
      return left.value ? right : { kind: 'constant', value: true };
    }
    if (!this.temporal || !isTemporal(expression)) return this.atom(expression, depth);
    if (expression.kind === 'quantifier' && (expression.name === 'forall' || expression.name === 'exists')) {
      return folded(
        expression.name === 'forall' ? 'and' : 'or',
        forEachValue(resolver, expression.binder, () => inner(expression.body)),
      );
    }
    if (expression.kind !== 'if') return this.atom(expression, depth);
    const test = inner(expression.test);
    const known = constantOf(test);
    const [left, right] = [unless(known === false, expression.whenTrue), unless(known === true, expression.whenFalse)];
    if (known !== undefined) return known ? left : right;
    return join('and', [
      { kind: 'implies', left: test, right: left },
      { kind: 'implies', left: { kind: 'not', operand: test }, right },
    ]);
  }

  /** Reports speak of a define or a quantifier, and not of what it stands for. */
  private asWritten(formula: Formula, expression: Expression): Formula {
    if (formula.kind === 'constant' || !['name', 'call', 'quantifier'].includes(expression.kind)) return formula;
    const isDefine = expression.kind === 'name' && !isKeyword(expression.word);
    if (isAtom(formula) && !isDefine) return formula;
    // `terminated` is one object in all uses of a define.
    return named(isAtom(formula) ? { ...formula } : formula, this.resolver.spelt(expression));
  }

  private atom(expression: Expression, depth: number): Formula {
    if (++this.size > MAX_FORMULA_SIZE) throw this.tooLarge(expression);
    const predicate = this.resolver.predicate(expression);
    const isLiteral = expression.kind === 'name' && (expression.word === 'true' || expression.word === 'false');
    if (isLiteral) return { kind: 'constant', value: expression.word === 'true' };
    if (!isCondition(predicate)) return this.asWritten(this.expanded(predicate, expression, depth), expression);
    if (this.resolver.bound.size > 0 && (isTrue(predicate) || isFalse(predicate)))
      return { kind: 'constant', value: isTrue(predicate) };
    const text = this.resolver.spelt(expression);
    return this.condition(predicate, expression.kind === 'if' ? `(${text})` : text, expression);
  }

  /** An initial condition or a hint is about a run that goes on, so there `@l` is `at(l)`. */
  private condition(condition: Condition, text: string, range: Range): Formula {
    const observed = this.temporal ? undefined : [...conditionVariables(condition)].find(isObserved);
    if (observed === undefined) return { kind: 'condition', condition, text };
    if (isOfStep(observed)) this.resolver.needSteps(range);
    if (++this.size > MAX_FORMULA_SIZE) throw this.tooLarge(range);
    const flag = this.expanded(
      observed === TERMINATED ? { kind: 'terminated' } : { kind: 'at', location: observationOf(observed)!.subject },
      range,
      0,
    );
    const given = (test: Formula, value: Term): Formula => {
      const rest = substitute(condition, new Map([[observed, value]]));
      const isConstant = isTrue(rest) || isFalse(rest);
      return folded('and', [
        test,
        isConstant
          ? { kind: 'constant', value: isTrue(rest) }
          : this.condition(rest, wordsOf(this.model).condition(rest), range),
      ]);
    };
    return folded('or', [given(flag, ONE), given({ kind: 'not', operand: flag }, ZERO)]);
  }

  /** An atom cannot mix locations and values, so a define that does is written out. */
  private expanded(predicate: Predicate, range: Range, depth: number): Formula {
    if (++this.size > MAX_FORMULA_SIZE) throw this.tooLarge(range);
    if (depth >= MAX_NESTING) throw this.expansion.tooDeep(range);
    const inner = (part: Predicate): Formula => this.expanded(part, range, depth + 1);
    switch (predicate.kind) {
      case 'at': {
        const { location } = predicate;
        const text = `at(${printLocation(location)})`;
        const when = controlAt(controlsOf(this.model), location);
        if (when !== undefined)
          return { kind: 'at', locations: new Set(this.model.locations), when, name: location, text };
        const locations = this.locationSets.get(location) ?? new Set(locationsNamed(this.model, location));
        this.locationSets.set(location, locations);
        return { kind: 'at', locations, name: location, text };
      }
      case 'terminated':
        return predicate;
      case 'not':
        return { kind: 'not', operand: inner(predicate.operand) };
      case 'all':
      case 'some':
        return join(predicate.kind === 'all' ? 'and' : 'or', predicate.parts.map(inner));
      case 'and':
      case 'or':
        if (predicate.parts.length === 0) return { kind: 'constant', value: predicate.kind === 'and' };
        return join(predicate.kind, predicate.parts.map(inner));
      default:
        return this.condition(predicate, wordsOf(this.model).condition(predicate), range);
    }
  }
}
