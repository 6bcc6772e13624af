// Modules and their sections.

import type { Source } from '../../syntax/source.ts';
import { quote } from '../../syntax/suggest.ts';
import { ExpressionParser } from './expressions.ts';
import { refusalOf, Tokens } from './lexer.ts';
import { type Declaration, type Module, type Property, type Role, type TypeExpression, textOf } from './syntax.ts';

const LOGICS = new Map<string, Property['logic']>([
  ['LTLSPEC', 'LTL'],
  ['SPEC', 'CTL'],
  ['CTLSPEC', 'CTL'],
  ['INVARSPEC', 'invariant'],
  ['PSLSPEC', 'PSL'],
]);

const MAX_DIMENSIONS = 32;

class Parser {
  private readonly tokens: Tokens;
  private readonly plain: ExpressionParser;
  private properties = 0;

  constructor(source: Source) {
    this.tokens = new Tokens(source);
    this.plain = new ExpressionParser(this.tokens);
  }

  modules(): Map<string, Module> {
    const { tokens } = this;
    const modules = new Map<string, Module>();
    do {
      tokens.expect('MODULE');
      const { text: name, start, end } = tokens.name();
      if (modules.has(name)) tokens.fail({ start, end }, `There is already a module ${quote(name)}.`);
      const parameters = tokens.accept('(') ? tokens.list(')', () => tokens.name().text) : [];
      const sections: Declaration[][] = [];
      while (tokens.current.kind !== 'end' && !tokens.is('MODULE')) sections.push(this.section());
      modules.set(name, { name, parameters, declarations: sections.flat(), start, end });
    } while (tokens.current.kind !== 'end');
    return modules;
  }

  private entries(entry: () => Declaration): Declaration[] {
    const entries: Declaration[] = [];
    while (!this.tokens.atSection) {
      entries.push(entry());
      this.tokens.expect(';');
    }
    return entries;
  }

  private section(): Declaration[] {
    const { tokens, plain } = this;
    if (!tokens.atSection || refusalOf(tokens.current.text)) tokens.unexpected('an operator, or a section such as VAR');
    const { text: keyword, start } = tokens.take();
    if (keyword.endsWith('VAR') && keyword !== 'INVAR') return this.entries(() => this.variable(keyword as Role));
    if (keyword === 'ASSIGN') return this.entries(() => this.assignment());
    if (keyword === 'CONSTANTS') return [{ kind: 'constants', names: tokens.list(';', () => tokens.name().text) }];
    if (keyword === 'ISA') return [{ kind: 'ISA', module: tokens.name().text, start, end: tokens.end }];
    if (keyword === 'DEFINE') {
      return this.entries(() => {
        const target = plain.reference();
        tokens.expect(':=');
        return { kind: 'define', target, value: plain.expression() };
      });
    }
    let declaration: Declaration;
    if (LOGICS.has(keyword)) declaration = this.property(LOGICS.get(keyword)!, start);
    else if (keyword === 'COMPUTE') declaration = { kind: keyword, start, end: this.skipSection() };
    else if (keyword === 'COMPASSION') {
      tokens.expect('(');
      const operands = tokens.list(')', () => plain.expression());
      declaration = { kind: keyword, operands, start, end: tokens.end };
      if (operands.length !== 2) tokens.fail(declaration, 'COMPASSION takes two conditions, as in (asks, gets).');
    } else {
      const kind = keyword === 'INIT' || keyword === 'TRANS' || keyword === 'INVAR' ? keyword : 'JUSTICE';
      declaration = { kind, operands: [plain.expression()], start, end: tokens.end };
    }
    tokens.accept(';');
    return [declaration];
  }

  private skipSection(): number {
    while (!this.tokens.atSection) this.tokens.take();
    return this.tokens.end;
  }

  private property(logic: Property['logic'], start: number): Property {
    const { tokens } = this;
    let name = `spec${++this.properties}`;
    if (tokens.accept('NAME')) {
      name = textOf(tokens.source.text, this.plain.reference());
      tokens.expect(':=');
    }
    const first = tokens.current.start;
    const formula = logic === 'PSL' ? undefined : new ExpressionParser(tokens, logic).expression();
    const end = formula?.end ?? this.skipSection();
    return {
      kind: 'property',
      logic,
      name,
      formula,
      text: textOf(tokens.source.text, { start: first, end }),
      start,
      end,
    };
  }

  private variable(role: Role): Declaration {
    const target = this.plain.reference();
    this.tokens.expect(':');
    return { kind: 'variable', role, target, type: this.type(0) };
  }

  private enumValue(): string | bigint {
    const { tokens } = this;
    const isNegative = tokens.accept('-');
    const isSigned = isNegative || tokens.accept('+');
    if (tokens.current.kind === 'number') return BigInt(tokens.take().text) * (isNegative ? -1n : 1n);
    return isSigned ? tokens.unexpected('a number') : tokens.name('a symbol or a number').text;
  }

  private type(dimensions: number): TypeExpression {
    const { tokens, plain } = this;
    const { text, start, end } = tokens.current;
    if (tokens.accept('boolean') || tokens.accept('integer'))
      return { kind: text as 'boolean' | 'integer', start, end };
    if (tokens.accept('{'))
      return { kind: 'enum', values: tokens.list('}', () => this.enumValue()), start, end: tokens.end };
    const isArray = tokens.accept('array');
    if (refusalOf(tokens.current.text) !== undefined) tokens.unexpected('a type');
    if (isArray && tokens.is('integer')) tokens.fail(tokens.current, 'An array needs constant bounds, as in 0..3.');
    const isProcess = !isArray && tokens.accept('process');
    const low = plain.sum();
    if (!isArray && !tokens.is('..') && (low.kind === 'name' || low.kind === 'call')) {
      const operands = low.kind === 'call' ? low.operands : [];
      return { kind: 'instance', module: low.name, operands, isProcess, start, end: low.end };
    }
    if (isProcess) tokens.fail(low, "Expected a module after 'process'.");
    tokens.expect('..');
    const high = plain.sum();
    if (!isArray) return { kind: 'range', low, high, start, end: high.end };
    if (dimensions === MAX_DIMENSIONS) tokens.fail(low, `An array may have at most ${MAX_DIMENSIONS} dimensions.`);
    tokens.expect('of');
    return { kind: 'array', low, high, element: this.type(dimensions + 1), start, end: tokens.end };
  }

  private assignment(): Declaration {
    const { tokens, plain } = this;
    const { text, start } = tokens.current;
    const time = tokens.accept('init') || tokens.accept('next') ? (text as 'init' | 'next') : 'always';
    if (time !== 'always') tokens.expect('(');
    const target = plain.reference();
    if (time !== 'always') tokens.expect(')');
    tokens.expect(':=');
    return { kind: 'assignment', time, target, value: plain.expression(), start, end: tokens.end };
  }
}

export function parseModules(source: Source): Map<string, Module> {
  return new Parser(source).modules();
}
