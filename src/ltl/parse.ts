import { printCondition, printLocation } from '../logic/print.ts';
import { variable } from '../logic/term.ts';
import { controlAt, controlsOf } from '../model/control.ts';
import { Expansion } from '../model/expansion.ts';
import { isInternal, type Model } from '../model/model.ts';
import { isCondition, type Predicate } from '../model/predicate.ts';
import { type Names, Resolver, termDefinition } from '../model/resolve.ts';
import type { Definition } from '../model/scope.ts';
import { type Expression, junctionOperands } from '../syntax/expression.ts';
import { type Range, Tokens } from '../syntax/lexer.ts';
import { MAX_FORMULA_SIZE, MAX_NESTING } from '../syntax/limits.ts';
import { ExpressionParser, NATIVE_WORD } from '../syntax/parser.ts';
import { printAtom } from '../syntax/print.ts';
import type { Source } from '../syntax/source.ts';
import { quote } from '../syntax/suggest.ts';
import { junctionOf } from './atoms.ts';
import type { Formula } from './formula.ts';
import { junctionParts } from './print.ts';

export function parseFormula(source: Source, model: Model): Formula {
  return new FormulaReader(source, model, true).read();
}

/** Refuses temporal operators. */
export function parseStateFormula(source: Source, model: Model): Formula {
  return new FormulaReader(source, model, false).read();
}

function join(kind: 'and' | 'or', operands: readonly Formula[]): Formula {
  const parts = operands.flatMap((operand) => junctionParts(kind, operand));
  return junctionOf(kind, parts);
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

class FormulaReader {
  private readonly model: Model;
  private readonly temporal: boolean;
  private readonly variables: ReadonlySet<string>;
  private readonly tokens: Tokens;
  private readonly expansion: Expansion;
  private readonly resolver: Resolver;
  private readonly locationSets = new Map<string, ReadonlySet<string>>();
  private size = 0;

  constructor(source: Source, model: Model, temporal: boolean) {
    this.model = model;
    this.temporal = temporal;
    this.variables = new Set(model.variables.filter((name) => !isInternal(name)));
    this.tokens = new Tokens(withoutTypographicQuotes(source), { word: NATIVE_WORD });
    this.expansion = new Expansion(source);
    this.resolver = new Resolver(this.expansion, this.names());
  }

  read(): Formula {
    const { tokens } = this;
    const isDeclared = (word: string): boolean => this.meaning(word) !== undefined;
    const expression = new ExpressionParser(tokens, { kind: 'formula', isDeclared }).expression();
    if (tokens.peek().kind !== 'end') {
      const advice = tokens.is('<>') ? " It means 'eventually'; for 'not equal', write '!='." : '';
      throw tokens.unexpected('an operator or the end of the formula', advice);
    }
    const formula = this.formula(expression, 0);
    if (expandedSize(formula) > MAX_FORMULA_SIZE) throw this.tooLarge(expression);
    return formula;
  }

  private variableNamed(name: string): string | undefined {
    return this.variables.has(name) ? name : this.model.scope?.aliases?.get(name);
  }

  private meaning(name: string): Definition | undefined {
    const found = this.variableNamed(name);
    return found === undefined ? this.model.scope?.defines?.get(name) : termDefinition(variable(found));
  }

  private names(): Names {
    const { variables } = this;
    const { locations, scope = {} } = this.model;
    const controls = controlsOf(this.model);
    const isLocation = (name: string): boolean =>
      controls.length > 0
        ? controlAt(controls, name) !== undefined
        : scope.locationAliases?.has(name) || locations.includes(name);
    const labels = (): Iterable<string> => scope.locationAliases?.keys() ?? [];
    return {
      lookup: (name, range) => {
        const reason = scope.hidden?.get(this.variableNamed(name) ?? name);
        if (reason !== undefined) throw this.tokens.error(`A formula cannot use ${quote(name)}: ${reason}.`, range);
        return this.meaning(name);
      },
      known: () => [...(scope.aliases?.keys() ?? []), ...variables, ...(scope.defines?.keys() ?? [])],
      location: (name) => (isLocation(name) ? name : undefined),
      knownLocations: () => [
        ...labels(),
        ...(controls.length > 0 ? controls.flatMap((control) => control.locations) : locations),
      ],
      constantDivisorsIn: 'a formula',
    };
  }

  private tooLarge(range: Range): Error {
    const limit = `the limit of ${MAX_FORMULA_SIZE} operators and atoms`;
    return this.tokens.error(`With its defines and '<->' written out, the formula is past ${limit}.`, range);
  }

  private formula(expression: Expression, depth: number): Formula {
    const inner = (operand: Expression): Formula => this.formula(operand, depth + 1);
    if (expression.kind === 'and' || expression.kind === 'or') {
      return join(expression.kind, junctionOperands(expression).map(inner));
    }
    if (expression.kind === 'prefix' && (this.temporal || expression.operator === 'not')) {
      return { kind: expression.operator, operand: inner(expression.operand) };
    }
    if (expression.kind === 'infix' && (this.temporal || ['implies', 'iff'].includes(expression.operator))) {
      return { kind: expression.operator, left: inner(expression.left), right: inner(expression.right) };
    }
    const predicate = this.resolver.predicate(expression);
    const isLiteral = expression.kind === 'name' && (expression.word === 'true' || expression.word === 'false');
    if (isLiteral) return { kind: 'constant', value: expression.word === 'true' };
    if (isCondition(predicate)) return { kind: 'condition', condition: predicate, text: printAtom(expression) };
    return this.expanded(predicate, expression, depth);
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
        if (when !== undefined) return { kind: 'at', locations: new Set(this.model.locations), when, text };
        const locations =
          this.locationSets.get(location) ?? new Set(this.model.scope?.locationAliases?.get(location) ?? [location]);
        this.locationSets.set(location, locations);
        return { kind: 'at', locations, text };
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
        return { kind: 'condition', condition: predicate, text: printCondition(predicate) };
    }
  }
}
