import { printLocation, printName, quoteName } from '../logic/print.ts';
import { type Binder, type Domain, type Expression, endsOf, type Name, type Reference } from './expression.ts';
import { LEVEL } from './operators.ts';

/** The text that stands for each name that a quantifier has bound. Only a composite value `hasParts`. */
type Bound = (name: string, hasParts?: boolean) => string | undefined;

const ON_TERMS: readonly Expression['kind'][] = ['minus', 'power', 'product', 'sum', 'comparison'];

export function isKeyword(word: string | undefined): boolean {
  return word === 'true' || word === 'false' || word === 'terminated';
}

function levelOf(expression: Expression): number {
  if (expression.kind === 'if' || expression.kind === 'let' || expression.kind === 'infix') return 0;
  if (expression.kind === 'member' || expression.kind === 'is') return LEVEL.comparison;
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

function printPath(path: Reference['path'], bound: Bound): string {
  return path
    .map((part) => (typeof part === 'string' ? `.${printWords(part)}` : `[${printAtom(part, bound)}]`))
    .join('');
}

function printDomain(domain: Domain, bound: Bound): string {
  const print = (end: Expression): string =>
    levelOf(end) < LEVEL.sum ? `(${printAtom(end, bound)})` : printAtom(end, bound);
  return endsOf(domain).map(print).join('..');
}

export function printBinder({ name, variant, domain }: Binder, bound: Bound): string {
  return `${printName(name.text)}${variant ? `: ${printReference(variant, bound)}` : ''} in ${printDomain(domain, bound)}`;
}

function hiding({ text }: Name, bound: Bound): Bound {
  return (name, hasParts) => (name === text ? undefined : bound(name, hasParts));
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
      const value = bound(head, path.length > 0);
      return value === undefined ? printReference(expression, bound) : value + printPath(path, bound);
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
      const { name, binder, body } = expression;
      const text =
        body.kind === 'name' && isKeyword(body.word) ? body.word : printAtom(body, hiding(binder.name, bound));
      if (name === 'filter') return `{${printBinder(binder, bound)} | ${text}}`;
      return name === 'image'
        ? `{${text} for ${printBinder(binder, bound)}}`
        : `${name}(${printBinder(binder, bound)}, ${text})`;
    }
    case 'let': {
      const { name, value, body } = expression;
      return `let ${printName(name.text)} = ${at(LEVEL.sum, value)} in ${printAtom(body, hiding(name, bound))}`;
    }
    case 'list':
      return `[${expression.items.map((item) => at(0, item)).join(', ')}]`;
    case 'set':
      return `{${expression.items.map((item) => at(LEVEL.sum, item)).join(', ')}}`;
    case 'record': {
      const fields = expression.fields.map(({ name, value }) => `${printName(name.text)}: ${at(0, value)}`);
      return `${printReference(expression.variant, bound)} { ${fields.join(', ')} }`;
    }
    case 'select':
      return at(Infinity, expression.base) + printPath(expression.path, bound);
    case 'member':
      return `${at(LEVEL.sum, expression.element)} in ${printDomain(expression.domain, bound)}`;
    case 'is':
      return `${at(LEVEL.sum, expression.operand)} is ${printReference(expression.variant, bound)}`;
    case 'type': {
      const { name, capacity, element } = expression;
      return `${name}${capacity ? ` ${at(LEVEL.sum, capacity)}` : ''} of ${printDomain(element, bound)}`;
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
