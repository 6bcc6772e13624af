import { printLocation, printName, quoteName } from '../logic/print.ts';
import type { Domain, Expression, Reference } from './expression.ts';
import { LEVEL } from './operators.ts';

/** The text that stands for each name that a quantifier has bound. */
type Bound = (name: string) => string | undefined;

const ON_TERMS: readonly Expression['kind'][] = ['minus', 'power', 'product', 'sum', 'comparison'];

export function isKeyword(word: string | undefined): boolean {
  return word === 'true' || word === 'false' || word === 'terminated';
}

function levelOf(expression: Expression): number {
  if (expression.kind === 'if' || expression.kind === 'infix') return 0;
  if (expression.kind === 'prefix' && expression.operator === 'next') return Infinity;
  return expression.kind in LEVEL ? LEVEL[expression.kind as keyof typeof LEVEL] : Infinity;
}

/** A prime may be part of a word, so `x'` needs no quotes whichever it is. */
function printWords(name: string): string {
  const unprimed = name.replace(/'$/, '');
  return printName(unprimed) === unprimed ? name : quoteName(name);
}

function printReference({ head, path }: Reference, bound: Bound): string {
  let [text, words] = ['', [head]];
  const flush = (): string => (words.length === 0 ? '' : (text === '' ? '' : '.') + printWords(words.join('.')));
  for (const part of path) {
    if (typeof part === 'string') words.push(part);
    else [text, words] = [`${text}${flush()}[${printAtom(part, bound)}]`, []];
  }
  return text + flush();
}

function printControl(location: Reference, bound: Bound): string {
  const { head, path } = location;
  const last = path.at(-1);
  if (typeof last !== 'string') return `@${path.length === 0 ? printLocation(head) : printReference(location, bound)}`;
  return `${printReference({ ...location, path: path.slice(0, -1) }, bound)}@${printLocation(last)}`;
}

function printDomain({ low, high }: Domain, bound: Bound): string {
  return high === undefined ? printAtom(low, bound) : `${printAtom(low, bound)}..${printAtom(high, bound)}`;
}

/** An expression on one state or step as it was written, in the usual spelling and with the parentheses that it needs. */
export function printAtom(expression: Expression, bound: Bound = () => undefined): string {
  const at = (level: number, part: Expression): string => {
    // Only in a term can such a word be a variable.
    if (part.kind === 'name' && isKeyword(part.word) && !ON_TERMS.includes(expression.kind)) return part.word!;
    const text = printAtom(part, bound);
    return levelOf(part) < level || (level === Infinity && text.startsWith('-')) ? `(${text})` : text;
  };
  switch (expression.kind) {
    case 'number':
      return expression.digits;
    case 'name': {
      const { head, path } = expression;
      return (path.length === 0 ? bound(head) : undefined) ?? printReference(expression, bound);
    }
    case 'call': {
      const { callee, operands } = expression;
      return `${callee.word ?? printReference(callee, bound)}(${operands.map((part) => at(0, part)).join(', ')})`;
    }
    case 'control':
      return printControl(expression.location, bound);
    case 'if':
      return `if ${at(1, expression.test)} then ${at(1, expression.whenTrue)} else ${at(0, expression.whenFalse)}`;
    case 'quantifier': {
      const { name, domain } = expression.binder;
      const inner: Bound = (other) => (other === name.text ? undefined : bound(other));
      const body =
        expression.body.kind === 'name' && isKeyword(expression.body.word)
          ? expression.body.word
          : printAtom(expression.body, inner);
      return `${expression.name}(${printName(name.text)} in ${printDomain(domain, bound)}, ${body})`;
    }
    case 'minus':
      return `-${at(LEVEL.power, expression.operand)}`;
    case 'power':
      return `${at(Infinity, expression.base)}^${at(Infinity, expression.exponent)}`;
    case 'prefix':
      return expression.operator === 'next'
        ? `next(${at(0, expression.operand)})`
        : `!${at(LEVEL.power, expression.operand)}`;
    case 'infix': {
      const symbol = expression.operator === 'iff' ? '<->' : '->';
      return `${at(LEVEL.or, expression.left)} ${symbol} ${at(LEVEL.or, expression.right)}`;
    }
    default: {
      const level = expression.kind === 'or' ? LEVEL.and : LEVEL[expression.kind];
      const operands = expression.operands.map((operand) => at(level + 1, operand));
      return operands.map((text, i) => (i === 0 ? text : `${expression.operators[i - 1]} ${text}`)).join(' ');
    }
  }
}
