// Why a condition has its value in one state: the conjunct that fails, and the witnesses of the quantifiers around it.

import type { Passage } from '../../ltl/written.ts';
import { Expansion } from '../../model/expansion.ts';
import type { Model, State } from '../../model/model.ts';
import { Resolver } from '../../model/resolve.ts';
import { argumentsOf } from '../../model/values/calls.ts';
import { constantText } from '../../model/values/constants.ts';
import { casesOf } from '../../model/values/domain.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import { childrenOf, dottedName, type Expression, junctionOperands } from '../../syntax/expression.ts';
import { printAtom } from '../../syntax/print.ts';
import { Evaluator, NoValue } from './evaluator.ts';

/** A part of the condition, in the scope where it stands. */
interface Part {
  readonly resolver: Resolver;
  readonly expression: Expression;
  readonly value: boolean;
  /** The quantified names in that scope, which are shown as names and not as their values. */
  readonly named: readonly string[];
}

export interface Cause {
  /** As in `"a[i] > 0" is false for i = 2, as a[i] = 0`. */
  readonly text: string;
  /** Whether it is less than the whole condition. */
  readonly isPart: boolean;
}

const LONGEST_QUOTE = 160;
const LONGEST_FACT = 140;
const MOST_FACTS = 6;

function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

function listed(items: readonly string[]): string {
  const shown = items.length > MOST_FACTS ? [...items.slice(0, MOST_FACTS - 1), 'so on'] : items;
  return [shown.slice(0, -1).join(', '), shown.at(-1)].filter(Boolean).join(' and ');
}

function spelt({ resolver, named }: Part, expression: Expression): string {
  return printAtom(expression, (name, hasParts) => {
    const value =
      named.includes(name) || hasParts || resolver.bound.get(name)?.kind === 'let' ? undefined : resolver.local(name);
    return value && constantText(value);
  });
}

class Search {
  readonly witnesses: string[] = [];
  isPart = false;

  constructor(private readonly evaluator: Evaluator) {}

  /** The smallest part that accounts for the value of the whole. */
  narrowed(whole: Part): Part {
    const part = this.inside(whole);
    if (part === undefined) return whole;
    const smallest = this.narrowed(part);
    // The name of a define says more than a quantifier that has no witness.
    return smallest === part && part.resolver !== whole.resolver && part.expression.kind === 'quantifier'
      ? whole
      : smallest;
  }

  /** The values for which the body of a quantifier is `value`. */
  casesWhere({ resolver }: Part, { binder, body }: Extract<Expression, { kind: 'quantifier' }>, value: boolean) {
    const { evaluator } = this;
    return casesOf(resolver, binder)
      .members.filter(({ when }) => evaluator.holds(when))
      .map((member) => evaluator.fixed(resolver, member.value))
      .filter(
        (each) => resolver.binding(binder.name.text, each, () => evaluator.holds(resolver.condition(body))) === value,
      );
  }

  private inside(whole: Part): Part | undefined {
    const { resolver, expression, value, named } = whole;
    const holds = (part: Expression): boolean => this.evaluator.holds(resolver.condition(part));
    const down = (part: Expression | undefined): Part | undefined => {
      this.isPart ||= part !== undefined;
      return part && { ...whole, expression: part };
    };
    switch (expression.kind) {
      case 'and':
      case 'or':
        return value === (expression.kind === 'or')
          ? down(junctionOperands(expression).find((part) => holds(part) === value))
          : undefined;
      case 'prefix':
        return expression.operator === 'not' ? { ...whole, expression: expression.operand, value: !value } : undefined;
      case 'infix':
        // A plain conclusion says little without its premise.
        return expression.operator === 'implies' && !value
          ? this.inside({ ...whole, expression: expression.right })
          : undefined;
      case 'if':
        return down(holds(expression.test) ? expression.whenTrue : expression.whenFalse);
      case 'let':
        resolver.bound = new Map(resolver.bound).set(expression.name.text, {
          kind: 'let',
          definition: resolver.definition(expression.value),
        });
        return { ...whole, expression: expression.body };
      case 'quantifier': {
        const [witness] =
          expression.name === (value ? 'exists' : 'forall') ? this.casesWhere(whole, expression, value) : [];
        if (witness === undefined) return undefined;
        const { text } = expression.binder.name;
        this.witnesses.push(`${text} = ${constantText(witness)}`);
        resolver.bound = new Map(resolver.bound).set(text, witness);
        return { ...down(expression.body)!, named: [...named, text] };
      }
      case 'name':
      case 'call':
        return this.unfolded(whole, expression);
      default:
        return undefined;
    }
  }

  /** The body of a define. */
  private unfolded({ resolver, value }: Part, use: Extract<Expression, { kind: 'name' | 'call' }>): Part | undefined {
    const name = dottedName(use.kind === 'call' ? use.callee : use) ?? '';
    const body = use.kind === 'name' && resolver.local(name) ? undefined : resolver.names.native!.body(name);
    const macro = use.kind === 'call' ? resolver.names.native!.macro(name, use) : undefined;
    if (body === undefined || (use.kind === 'call' ? macro === undefined : body.parameters.length > 0))
      return undefined;
    const given = use.kind === 'call' ? argumentsOf(resolver, macro!, use) : [];
    const inner = new Resolver(new Expansion(body.source, resolver.expansion), body.names);
    inner.bound = new Map(
      body.parameters.map((parameter, i) => [parameter, this.evaluator.fixed(resolver, given[i]!)]),
    );
    // It may differ with its arguments fixed, if it takes their next values.
    const isSame = this.evaluator.holds(inner.condition(body.expression)) === value;
    return isSame ? { resolver: inner, expression: body.expression, value, named: [] } : undefined;
  }
}

/** The values of what a part reads, other than constants and witnesses. */
function factsOf(search: Search, evaluator: Evaluator, part: Part, expression: Expression): string[] {
  const { resolver, named } = part;
  if (expression.kind === 'quantifier' && expression.name === 'count') {
    const cases = search.casesWhere(part, expression, true).map((each) => constantText(each)!);
    return [
      `"${spelt({ ...part, named: [...named, expression.binder.name.text] }, expression.body)}" holds for ${cases.length === 0 ? 'none' : `${expression.binder.name.text} in {${cases.join(', ')}}`}`,
    ];
  }
  const isDefine =
    expression.kind === 'call' && resolver.names.native!.macro(expression.name, expression) !== undefined;
  const isNext = expression.kind === 'prefix' && expression.operator === 'next';
  if (expression.kind === 'quantifier' || expression.kind === 'let' || expression.kind === 'control') return [];
  if (expression.kind === 'call' && ['at', 'taken', 'enabled'].includes(expression.name) && !isDefine) return [];
  if (expression.kind !== 'name' && expression.kind !== 'select' && !isDefine && !isNext)
    return childrenOf(expression).flatMap((child) => factsOf(search, evaluator, part, child));
  // The arguments of a define have been fixed, but the text does not show their parts.
  const isOfArgument =
    expression.kind === 'name' &&
    expression.path.length > 0 &&
    resolver.bound.has(expression.head) &&
    !named.includes(expression.head);
  const shown = evaluator.shown(resolver, expression, isOfArgument);
  return shown === undefined || expression === part.expression ? [] : [`${spelt(part, expression)} ${shown}`];
}

/** `undefined` if that cannot be said within the limits, or from the values that the state has. */
export function causeIn(model: Model, { source, names, bound, expression }: Passage, state: State): Cause | undefined {
  const evaluator = new Evaluator(model, state);
  const resolver = Object.assign(new Resolver(new Expansion(source), names), { bound });
  const search = new Search(evaluator);
  try {
    const part = search.narrowed({
      resolver,
      expression,
      value: evaluator.holds(resolver.condition(expression)),
      named: [],
    });
    const facts = [...new Set(factsOf(search, evaluator, part, part.expression))].map((fact) =>
      shortened(fact, LONGEST_FACT),
    );
    if (part.expression === expression) return { text: listed(facts), isPart: false };
    const clauses = [
      `"${shortened(spelt(part, part.expression), LONGEST_QUOTE)}" ${part.value ? 'holds' : 'is false'}`,
      search.witnesses.length > 0
        ? ` for ${listed(search.witnesses.map((each) => shortened(each, LONGEST_FACT)))}`
        : '',
      facts.length > 0 ? `, as ${listed(facts)}` : '',
    ];
    return { text: clauses.join(''), isPart: search.isPart };
  } catch (error) {
    if (error instanceof InputError || error instanceof NoValue) return undefined;
    throw error;
  }
}
