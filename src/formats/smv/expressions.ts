// NuSMV's expression grammar, whose precedence differs from that of our own formulas.

import { MAX_NESTING } from '../../syntax/limits.ts';
import { refusalOf, type Tokens } from './lexer.ts';
import { type Expression, isTemporal, type Property } from './syntax.ts';

/** From loosest to tightest. */
const LEVELS = [
  '->',
  '<->',
  '?',
  '| xor xnor',
  '&',
  'U V S T',
  '= != < <= > >=',
  'in',
  'union',
  '..',
  '+ -',
  '* / mod',
];
const PRECEDENCE = new Map(LEVELS.flatMap((level, i) => level.split(' ').map((text) => [text, i] as const)));
const [UNTIL, COMPARISON, SUM] = ['U', '=', '+'].map((text) => PRECEDENCE.get(text)!) as [number, number, number];

/** Temporal operators are names outside their own kind of specification. */
const PREFIXES: Partial<Record<Property['logic'], RegExp>> = { LTL: /^[XFGYZHO]$/, CTL: /^[AE](X|B?[FG])$/ };

export class ExpressionParser {
  private readonly tokens: Tokens;
  private readonly logic?: Property['logic'];
  private nesting = 0;

  constructor(tokens: Tokens, logic?: Property['logic']) {
    this.tokens = tokens;
    this.logic = logic;
  }

  private tooDeep(start: number): never {
    return this.tokens.fail({ start, end: this.tokens.end }, `This is nested deeper than ${MAX_NESTING} levels.`);
  }

  private operation(operator: string, operands: Expression[], start: number, temporal = false): Expression {
    const height = 1 + operands.reduce((most, each) => Math.max(most, each.kind === 'operation' ? each.height : 0), 0);
    if (height > MAX_NESTING) this.tooDeep(start);
    const { end } = this.tokens;
    return {
      kind: 'operation',
      operator,
      operands,
      isTemporal: temporal || operands.some(isTemporal),
      height,
      start,
      end,
    };
  }

  /** A bound of a range. */
  sum(): Expression {
    return this.expression(SUM);
  }

  expression(loosest = 0): Expression {
    const { tokens } = this;
    const { start } = tokens.current;
    if (++this.nesting > MAX_NESTING) this.tooDeep(start);
    let left = this.unary();
    for (;;) {
      const operator = tokens.current.text;
      const level = PRECEDENCE.get(operator);
      if (level === undefined || level < loosest || (level === UNTIL && this.logic !== 'LTL')) break;
      const operands = [left];
      if (level === SUM) {
        while (tokens.is('+') || tokens.is('-')) {
          const sign = tokens.take();
          const operand = this.expression(level + 1);
          operands.push(sign.text === '+' ? operand : this.operation('-', [operand], sign.start));
        }
      } else if (['&', '|', 'union'].includes(operator)) {
        while (tokens.accept(operator)) operands.push(this.expression(level + 1));
      } else {
        tokens.take();
        if (operator === '?') {
          operands.push(this.expression());
          tokens.expect(':');
        }
        operands.push(this.expression(operator === '?' || operator === '->' ? level : level + 1));
      }
      left = this.operation(level === SUM ? '+' : operator, operands, start, level === UNTIL);
    }
    this.nesting--;
    return left;
  }

  private unary(): Expression {
    const { tokens, logic } = this;
    const { text, start } = tokens.current;
    if (['!', '-', '+'].some((sign) => tokens.accept(sign)))
      return this.operation(text, [this.expression(LEVELS.length)], start);
    if (logic !== undefined && PREFIXES[logic]?.test(text)) {
      tokens.take();
      const bounds = this.bounds(text);
      return this.operation(text, [this.expression(COMPARISON), ...bounds], start, true);
    }
    if (logic === 'CTL' && (tokens.accept('A') || tokens.accept('E'))) {
      tokens.expect('[');
      const left = this.expression();
      tokens.expect('U');
      const right = this.expression();
      tokens.expect(']');
      return this.operation(`${text}U`, [left, right], start, true);
    }
    return this.primary();
  }

  private bounds(operator: string): Expression[] {
    const { tokens } = this;
    const isBracketed = /^[FGHO]$/.test(operator) && tokens.accept('[');
    if (!isBracketed && operator[1] !== 'B') return [];
    const number = (): Expression =>
      tokens.current.kind === 'number' ? this.primary() : tokens.unexpected('a number');
    const low = number();
    tokens.expect(isBracketed ? ',' : '..');
    const high = number();
    if (isBracketed) tokens.expect(']');
    return [low, high];
  }

  private primary(): Expression {
    const { tokens } = this;
    const { kind, text, start, end } = tokens.current;
    if (kind === 'number') return { kind, value: BigInt(tokens.take().text), start, end };
    if (tokens.accept('TRUE') || tokens.accept('FALSE')) return { kind: 'boolean', value: text === 'TRUE', start, end };
    if (tokens.accept('(')) {
      const inner = this.expression();
      const range = { start, end: tokens.expect(')').end };
      return inner.kind === 'operation' ? { ...inner, ...range, isBracketed: true } : { ...inner, ...range };
    }
    if (tokens.accept('{') || tokens.accept('[')) {
      const items = tokens.list(text === '{' ? '}' : ']', () => this.expression());
      return this.operation(text === '{' ? 'union' : '[]', items, start);
    }
    if (tokens.accept('case')) {
      const operands: Expression[] = [];
      do {
        for (const separator of [':', ';']) {
          operands.push(this.expression());
          tokens.expect(separator);
        }
      } while (!tokens.accept('esac'));
      return this.operation('case', operands, start);
    }
    const reference = this.reference('an expression');
    if (reference.kind !== 'name' || !tokens.accept('(')) return reference;
    const refusal = refusalOf(text);
    if (refusal !== undefined) tokens.fail(reference, refusal);
    const operands = tokens.list(')', () => this.expression());
    return { kind: 'call', name: text, operands, start, end: tokens.end };
  }

  reference(wanted?: string): Expression {
    const { tokens } = this;
    const { text, start, end } = tokens.name(wanted);
    let base: Expression = { kind: 'name', name: text, start, end };
    for (let length = 0; ; length++) {
      if (this.nesting + length > MAX_NESTING) this.tooDeep(start);
      if (tokens.accept('.')) base = { kind: 'member', base, name: tokens.name().text, start, end: tokens.end };
      else if (tokens.accept('[')) {
        const index = this.expression();
        if (tokens.is(':')) tokens.fail(tokens.current, refusalOf('word')!);
        base = { kind: 'index', base, index, start, end: tokens.expect(']').end };
      } else return base;
    }
  }
}
