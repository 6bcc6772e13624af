import { isFalse, isTrue, truth } from '../logic/condition.ts';
import { Expansion } from '../model/expansion.ts';
import type { Model } from '../model/model.ts';
import { Resolver } from '../model/resolve.ts';
import { constantText } from '../model/values/constants.ts';
import { constantCases } from '../model/values/domain.ts';
import { forEachMember } from '../model/values/quantifier.ts';
import { withinStack } from '../syntax/diagnostic.ts';
import { type Expression, endsOf, junctionOperands } from '../syntax/expression.ts';
import { withHabits } from '../syntax/habits.ts';
import { Tokens } from '../syntax/lexer.ts';
import { MAX_FORMULA_SIZE } from '../syntax/limits.ts';
import { ExpressionParser, NATIVE_WORD } from '../syntax/parser.ts';
import type { Source } from '../syntax/source.ts';
import { isStateFormula } from './atoms.ts';
import type { Formula } from './formula.ts';
import { namesOf } from './names.ts';
import { AtomReader, folded, join } from './read-atom.ts';
import { isTemporal, spell } from './spell.ts';
import { named } from './written.ts';

export function parseFormula(source: Source, model: Model): Formula {
  return withinStack(source, () => new FormulaReader(source, model, true).read());
}

/** Refuses temporal operators. */
export function parseStateFormula(source: Source, model: Model): Formula {
  return withinStack(source, () => new FormulaReader(source, model, false).read());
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

class FormulaReader {
  private readonly temporal: boolean;
  private readonly tokens: Tokens;
  private readonly names: ReturnType<typeof namesOf>;
  private readonly resolver: Resolver;
  private readonly atoms: AtomReader;

  constructor(source: Source, model: Model, temporal: boolean) {
    this.temporal = temporal;
    this.tokens = new Tokens(withoutTypographicQuotes(source), { word: NATIVE_WORD });
    const expansion = new Expansion(source);
    this.names = namesOf(model, expansion, temporal);
    this.resolver = new Resolver(expansion, this.names);
    this.atoms = new AtomReader(model, this.resolver, temporal);
  }

  read(): Formula {
    const { tokens } = this;
    const { isDeclared } = this.names;
    const expression = withHabits(tokens.source, () => {
      const whole = new ExpressionParser(tokens, { kind: 'formula', isDeclared }).expression();
      if (tokens.peek().kind === 'end') return whole;
      const advice = tokens.is('<>') ? " It means 'eventually'; for 'not equal', write '!='." : '';
      throw tokens.unexpected('an operator or the end of the formula', advice);
    });
    const formula = this.formula(expression, 0);
    this.resolver.faults.refuseConstants();
    if (expandedSize(formula) > MAX_FORMULA_SIZE) throw this.atoms.tooLarge(expression);
    return formula;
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
    if (!this.temporal || !isTemporal(expression)) return this.atoms.atom(expression, depth);
    const asWritten = (formula: Formula): Formula =>
      isStateFormula(formula) ? formula : named(formula, spell(resolver, expression));
    if (expression.kind === 'quantifier' && (expression.name === 'forall' || expression.name === 'exists')) {
      const { name, binder, body } = expression;
      const cases = forEachMember(resolver, binder, constantCases(resolver, binder), ({ when, value }): Formula => {
        if (isTrue(when)) return inner(body);
        const text = `${constantText(value)} in ${endsOf(binder.domain)
          .map((end) => resolver.spelt(end))
          .join('..')}`;
        return {
          kind: name === 'forall' ? 'implies' : 'and',
          left: { kind: 'condition', condition: when, text },
          right: inner(body),
        };
      });
      return asWritten(folded(name === 'forall' ? 'and' : 'or', cases));
    }
    if (expression.kind === 'let') {
      const definition = resolver.definition(expression.value);
      if (constantText(definition) === undefined) {
        const advice =
          'To keep a value, range over it, as in forall(v in 0..9, x == v -> F x > v). To name a term, write a define.';
        throw resolver.error(`A 'let' around a temporal formula must name a constant. ${advice}`, expression.value);
      }
      return resolver.binding(expression.name.text, { kind: 'let', definition }, () => inner(expression.body));
    }
    if (expression.kind !== 'if') return this.atoms.atom(expression, depth);
    const test = inner(expression.test);
    const known = constantOf(test);
    const [left, right] = [unless(known === false, expression.whenTrue), unless(known === true, expression.whenFalse)];
    if (known !== undefined) return known ? left : right;
    return asWritten(
      join('and', [
        { kind: 'implies', left: test, right: left },
        { kind: 'implies', left: { kind: 'not', operand: test }, right },
      ]),
    );
  }
}
