import { type Comparison, type Condition, isComparison, type Junction } from './condition.ts';
import { abs } from './integer.ts';
import {
  type Conditional,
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

export function quoteName(name: string): string {
  return `\`${name.replaceAll('`', '``')}\``;
}

/** A name as the formula syntax reads it back. */
export function printName(name: string): string {
  const plain = /^[A-Za-z_]\w*(\[(0|-?[1-9]\d*)\]|\.([A-Za-z_]\w*|\d+))*$/.test(name);
  return plain && !AMBIGUOUS.test(name) && name !== 'if' ? name : quoteName(name);
}

/** Unlike a variable, a location may be a number. Stored evidence holds names that are made with this. */
export function printLocation(name: string): string {
  const plain = /^(\d+|[A-Za-z_]\w*(\[(0|[1-9]\d*)\])?(\.([A-Za-z_]\w*|\d+))*)$/.test(name);
  return plain && !AMBIGUOUS.test(name) ? name : quoteName(name);
}

/** How to print variables, and what to print in place of a part, where there is something better. */
export interface Spelling {
  name(variable: string): string;
  comparison?(atom: Comparison): string | undefined;
  shared?(part: Junction | Conditional): string | undefined;
}

const PLAIN: Spelling = { name: printName };

function printOperand(term: Term, spelling: Spelling): string {
  const text = printTerm(term, spelling);
  const only = term.length === 1 ? term[0]! : undefined;
  const bare = only?.key === '' ? only.coefficient > 0n : only?.coefficient === 1n && only.key === only.factors[0];
  return bare || term.length === 0 ? text : `(${text})`;
}

function printFactor(factor: Factor, alone: boolean, spelling: Spelling): string {
  if (typeof factor === 'string') return spelling.name(factor);
  if (factor.operator === '?') {
    const name = spelling.shared?.(factor);
    if (name !== undefined) return name;
    return `(if ${printCondition(factor.condition, spelling)} then ${printTerm(factor.whenTrue, spelling)} else ${printTerm(factor.whenFalse, spelling)})`;
  }
  const text = `${printOperand(factor.dividend, spelling)} ${factor.operator} ${printOperand(factor.divisor, spelling)}`;
  return alone ? text : `(${text})`;
}

function printMagnitude({ coefficient, factors }: Monomial, spelling: Spelling): string {
  const unit = abs(coefficient) === 1n && factors.length > 0;
  const powers = new Map<string, number>();
  for (const factor of factors) {
    const text = printFactor(factor, coefficient === 1n && factors.length === 1, spelling);
    powers.set(text, (powers.get(text) ?? 0) + 1);
  }
  const parts = [...powers].map(([text, exponent]) => (exponent === 1 ? text : `${text}^${exponent}`));
  return (unit ? parts : [`${abs(coefficient)}`, ...parts]).join(' * ');
}

export function printTerm(term: Term, spelling: Spelling = PLAIN): string {
  const ordered = [...withoutConstant(term), ...constant(constantPart(term))];
  const lead = Math.max(
    0,
    ordered.findIndex((monomial) => monomial.coefficient > 0n),
  );
  ordered.unshift(...ordered.splice(lead, 1));
  const pieces = ordered.map((monomial, i) => {
    const negative = monomial.coefficient < 0n;
    return (i === 0 ? (negative ? '-' : '') : negative ? ' - ' : ' + ') + printMagnitude(monomial, spelling);
  });
  return pieces.join('') || '0';
}

function printComparison(atom: Comparison, spelling: Spelling): string {
  const special = spelling.comparison?.(atom);
  if (special !== undefined) return special;
  const { kind, term } = atom;
  const flip = withoutConstant(term).every((monomial) => monomial.coefficient < 0n);
  const oriented = flip ? negate(term) : term;
  const left = withoutConstant(oriented).filter((monomial) => monomial.coefficient > 0n);
  const right = subtract(left, oriented);
  if (kind !== '>=') return `${printTerm(left, spelling)} ${kind} ${printTerm(right, spelling)}`;
  const strict = constantPart(term) === -1n;
  const operator = (flip ? '<' : '>') + (strict ? '' : '=');
  return `${printTerm(left, spelling)} ${operator} ${printTerm(strict ? withoutConstant(right) : right, spelling)}`;
}

export function printCondition(condition: Condition, spelling: Spelling = PLAIN): string {
  if (isComparison(condition)) return printComparison(condition, spelling);
  if (condition.parts.length === 0) return condition.kind === 'and' ? 'true' : 'false';
  const parts = condition.parts.map((part) =>
    isComparison(part)
      ? printComparison(part, spelling)
      : (spelling.shared?.(part) ?? `(${printCondition(part, spelling)})`),
  );
  return parts.join(condition.kind === 'and' ? ' && ' : ' || ');
}
