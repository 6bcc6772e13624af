import type { Binary, Formula, Unary } from './formula.ts';
import { nameOf, writtenOperands } from './written.ts';

const PREFIX: Record<Unary['kind'], string> = {
  not: '!',
  next: 'X ',
  eventually: 'F ',
  always: 'G ',
  previous: 'previous ',
  once: 'once ',
  historically: 'historically ',
};

const INFIX: Record<Binary['kind'], string> = {
  and: '&&',
  or: '||',
  implies: '->',
  iff: '<->',
  until: 'U',
  release: 'R',
  'weak-until': 'W',
  since: 'since',
};

/** The operands of `&&` or `||`, however they are grouped; any other formula is its own only part. */
export function junctionParts(kind: 'and' | 'or', formula: Formula, into: Formula[] = []): Formula[] {
  if (formula.kind === kind) junctionParts(kind, formula.right, junctionParts(kind, formula.left, into));
  else into.push(formula);
  return into;
}

/** Nothing, if all of the text is one quantifier or one pair of parentheses. */
function outsideCalls(text: string): string {
  const opening = /^(forall|exists|)\(/.exec(text)?.[0].length;
  if (opening === undefined || text.includes('`')) return text;
  let [depth, end] = [1, opening];
  for (; end < text.length && depth > 0; end++) depth += Number(text[end] === '(') - Number(text[end] === ')');
  return end === text.length ? '' : text;
}

function startsTemporal(formula: Formula): boolean {
  return (
    nameOf(formula) === undefined && 'operand' in formula && (formula.kind !== 'not' || startsTemporal(formula.operand))
  );
}

/** An operand of `!` or of a temporal operator, where a comparison too is put in parentheses. */
function printTight(formula: Formula): string {
  if (nameOf(formula) !== undefined) return printFormula(formula);
  const bare = formula.kind === 'condition' ? !/[<>=]| i[ns] /.test(outsideCalls(formula.text)) : !('left' in formula);
  return bare ? printFormula(formula) : `(${printFormula(formula)})`;
}

function printOperand(formula: Formula, parent: Binary['kind']): string {
  if (nameOf(formula) !== undefined || !['and', 'or', 'implies', 'iff'].includes(parent)) return printTight(formula);
  const compound = formula.kind === 'condition' ? /&&|\|\|/.test(outsideCalls(formula.text)) : 'left' in formula;
  return compound ? `(${printFormula(formula)})` : printFormula(formula);
}

/** Shows the parse, with parentheses wherever tools differ on grouping. It reads back as the same formula. */
export function printFormula(formula: Formula): string {
  const name = nameOf(formula);
  if (name !== undefined) return name;
  if (formula.kind === 'constant') return String(formula.value);
  if (formula.kind === 'terminated') return 'terminated';
  if ('text' in formula) return formula.text;
  if ('operand' in formula) return PREFIX[formula.kind] + printTight(formula.operand);
  const { kind } = formula;
  const parts = writtenOperands(formula);
  const texts = parts.map((part, i) =>
    i < parts.length - 1 && startsTemporal(part) ? `(${printFormula(part)})` : printOperand(part, kind),
  );
  return texts.join(` ${INFIX[kind]} `);
}
