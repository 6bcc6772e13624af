// Edges as constrained Horn clauses in SMT-LIB, and the solver's solution as conditions.

import {
  headOf,
  itemsOf,
  nameOf,
  readSExpressions,
  refuse,
  type SExpression,
} from '../../formats/smtlib/sexpression.ts';
import { integerNames, Translator } from '../../formats/smtlib/translate.ts';
import { type Edge, START } from '../../kernel/proof/problem.ts';
import { type Condition, comparison, mapComparisons } from '../../logic/condition.ts';
import { isChoice, updated } from '../../logic/relation.ts';
import { constantValue, isConditional, type Monomial, scale, sum, type Term, variable } from '../../logic/term.ts';
import { mentions } from '../../logic/variables.ts';
import { conditionText, termText } from '../../smt/smtlib.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import { type Source, sourceOf } from '../../syntax/source.ts';

/** The node that must not be reached. */
export const BAD = -2;

/** The variables that each node's predicate takes. */
type Parameters = ReadonlyMap<number, readonly string[]>;

/** Each of these would have Z3 solve other predicates than ours, and answer with quantifiers. */
const TRANSFORMATIONS = ['inline_linear', 'inline_eager', 'slice', 'subsumption_checker', 'compress_unbound'];

function isSupported({ factors: [factor, ...others] }: Monomial): boolean {
  if (others.length > 0) return false;
  if (factor !== undefined && isConditional(factor)) return false;
  return (
    typeof factor !== 'object' || (constantValue(factor.divisor) !== undefined && factor.dividend.every(isSupported))
  );
}

/** Spacer knows no products, so each becomes a free value. */
function linearised(term: Term): Term {
  return sum(term.map((m) => (isSupported(m) ? [m] : scale(variable(m.key), m.coefficient))));
}

function clauseText(edge: Edge, parameters: Parameters): string {
  const symbols = new Map<string, string>();
  const naming = (name: string): string => symbols.get(name) ?? symbols.set(name, `v${symbols.size}`).get(name)!;
  const call = (node: number, value: (name: string) => Term): string => {
    if (node === START || node === BAD) return `${node === START}`;
    const operands = parameters.get(node)!.map((name) => termText(linearised(value(name)), naming));
    return operands.length === 0 ? `p${node}` : `(p${node} ${operands.join(' ')})`;
  };
  const guard = mapComparisons(edge.guard, ({ kind, term }) => comparison(kind, linearised(term)));
  const rule = `(=> (and ${call(edge.from, variable)} ${conditionText(guard, naming)}) ${call(edge.to, (name) => updated(edge, name))})`;
  const bound = [...symbols.values()].map((symbol) => `(${symbol} Int)`).join('');
  return `(assert ${bound === '' ? rule : `(forall (${bound}) ${rule})`})`;
}

export function hornScript(edges: readonly Edge[], parameters: Parameters): string {
  const predicates = [...parameters].filter(([node]) => node !== START && node !== BAD);
  return [
    '(set-logic HORN)(set-option :fp.engine spacer)',
    ...TRANSFORMATIONS.map((name) => `(set-option :fp.xform.${name} false)`),
    ...predicates.map(([node, names]) => `(declare-fun p${node} (${names.map(() => 'Int').join(' ')}) Bool)`),
    ...edges.map((edge) => clauseText(edge, parameters)),
    '(check-sat)(set-option :rlimit 0)(get-model)',
  ].join('\n');
}

function readDefinition(source: Source, definition: SExpression, parameters: Parameters): [number, Condition] {
  const [, name, declarations, , body] = itemsOf(source, definition, 'a definition', 5);
  const node = Number(nameOf(source, name!).slice(1));
  const formals = integerNames(source, itemsOf(source, declarations!, 'parameters'));
  const lookup = (formal: string, at: SExpression): Term =>
    variable(parameters.get(node)?.[formals.indexOf(formal)] ?? refuse(source, at, 'not a parameter'));
  const translator = new Translator(source);
  const { guard } = translator.draft(body!, (draft) => {
    translator.require(body!, draft, lookup);
    return draft.finish(new Map());
  });
  if (mentions(guard, isChoice)) refuse(source, body!, 'a quantifier');
  return [node, guard];
}

/** `undefined` if the output is no solution, or one that conditions cannot express. */
export function readHornModel(output: string, parameters: Parameters): Map<number, Condition> | undefined {
  if (!output.startsWith('sat')) return undefined;
  const source = sourceOf('the solver', output);
  try {
    const definitions = readSExpressions(source).flatMap((model) => (model.kind === 'list' ? model.items : []));
    return new Map(
      definitions
        .filter((item) => headOf(item) === 'define-fun')
        .map((item) => readDefinition(source, item, parameters)),
    );
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
