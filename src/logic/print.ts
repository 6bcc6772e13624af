import { type Comparison, type Condition, isComparison } from './condition.ts';
import { abs } from './integer.ts';
import {
  constant,
  constantPart,
  type Factor,
  type Monomial,
  negate,
  subtract,
  type Term,
  withoutConstant,
} from './term.ts';

/** Words that could be read as an operator, a keyword or a run of operators such as `GF`. */
const AMBIGUOUS =
  /^([XFG]+|[URW]|true|false|terminated|at|not|and|or|implies|next|eventually|always|until|previous|once|historically|since|var|const|init|define|start|choose|when|do|any|process|fair|strong|self)$/;

/** A name as the formula syntax reads it back. */
export function printName(name: string): string {
  const plain = /^[A-Za-z_]\w*(\[(0|[1-9]\d*)\])?(\.([A-Za-z_]\w*|\d+))*$/.test(name) && !AMBIGUOUS.test(name);
  return plain ? name : `\`${name.replaceAll('`', '``')}\``;
}

/** Unlike a variable, a location may be a number. */
export function printLocation(name: string): string {
  return /^\d+$/.test(name) ? name : printName(name);
}

function printOperand(term: Term): string {
  const text = printTerm(term);
  const only = term.length === 1 ? term[0]! : undefined;
  const bare = only?.key === '' ? only.coefficient > 0n : only?.coefficient === 1n && only.key === only.factors[0];
  return bare || term.length === 0 ? text : `(${text})`;
}

function printFactor(factor: Factor, alone: boolean): string {
  if (typeof factor === 'string') return printName(factor);
  if (factor.operator === '?') {
    return `(if ${printCondition(factor.condition)} then ${printTerm(factor.whenTrue)} else ${printTerm(factor.whenFalse)})`;
  }
  const text = `${printOperand(factor.dividend)} ${factor.operator} ${printOperand(factor.divisor)}`;
  return alone ? text : `(${text})`;
}

function printMagnitude({ coefficient, factors }: Monomial): string {
  const unit = abs(coefficient) === 1n && factors.length > 0;
  const powers = new Map<string, number>();
  for (const factor of factors) {
    const text = printFactor(factor, coefficient === 1n && factors.length === 1);
    powers.set(text, (powers.get(text) ?? 0) + 1);
  }
  const parts = [...powers].map(([text, exponent]) => (exponent === 1 ? text : `${text}^${exponent}`));
  return (unit ? parts : [`${abs(coefficient)}`, ...parts]).join(' * ');
}

export function printTerm(term: Term): string {
  const ordered = [...withoutConstant(term), ...constant(constantPart(term))];
  const lead = Math.max(
    0,
    ordered.findIndex((monomial) => monomial.coefficient > 0n),
  );
  ordered.unshift(...ordered.splice(lead, 1));
  const pieces = ordered.map((monomial, i) => {
    const negative = monomial.coefficient < 0n;
    return (i === 0 ? (negative ? '-' : '') : negative ? ' - ' : ' + ') + printMagnitude(monomial);
  });
  return pieces.join('') || '0';
}

function printComparison({ kind, term }: Comparison): string {
  const flip = withoutConstant(term).every((monomial) => monomial.coefficient < 0n);
  const oriented = flip ? negate(term) : term;
  const left = withoutConstant(oriented).filter((monomial) => monomial.coefficient > 0n);
  const right = subtract(left, oriented);
  if (kind !== '>=') return `${printTerm(left)} ${kind} ${printTerm(right)}`;
  const strict = constantPart(term) === -1n;
  const operator = (flip ? '<' : '>') + (strict ? '' : '=');
  return `${printTerm(left)} ${operator} ${printTerm(strict ? withoutConstant(right) : right)}`;
}

export function printCondition(condition: Condition): string {
  if (isComparison(condition)) return printComparison(condition);
  if (condition.parts.length === 0) return condition.kind === 'and' ? 'true' : 'false';
  const parts = condition.parts.map((part) =>
    isComparison(part) ? printComparison(part) : `(${printCondition(part)})`,
  );
  return parts.join(condition.kind === 'and' ? ' && ' : ' || ');
}
