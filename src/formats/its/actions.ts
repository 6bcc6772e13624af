import { type Condition, isTrue, some } from '../../logic/condition.ts';
import { eliminateAll } from '../../logic/eliminate.ts';
import { isChoice } from '../../logic/relation.ts';
import { simplify } from '../../logic/simplify.ts';
import { substitute } from '../../logic/substitute.ts';
import { constant } from '../../logic/term.ts';
import { conditionVariables } from '../../logic/variables.ts';
import { Expansion } from '../../model/expansion.ts';
import type { Resolver } from '../../model/resolve.ts';
import type { ActionFamily, Use } from '../../model/scope.ts';
import { valuesOf } from '../../model/sort.ts';
import { constantText } from '../../model/values/constants.ts';
import { casesOf } from '../../model/values/domain.ts';
import { forEachMember } from '../../model/values/quantifier.ts';
import type { Value } from '../../model/values/value.ts';
import { MAX_ACTIONS } from '../../syntax/limits.ts';
import { quote } from '../../syntax/suggest.ts';
import type { Declarations } from './declarations.ts';
import { type WrittenStep, writtenSteps } from './step.ts';
import { type Context, Table } from './symbols.ts';
import type { ActionSyntax } from './syntax.ts';

export interface Action extends ActionFamily {
  readonly instances: readonly (ActionFamily['instances'][number] & {
    readonly parameters: ReadonlyMap<string, Value>;
  })[];
}

/** A chosen value with at most so many values is tried with each, which works for any guard. */
const FEW_VALUES = 64n;

function withoutChoices(
  guard: Condition,
  sorts: WrittenStep['sorts'],
  { expansion, range }: Use,
): Condition | undefined {
  let rest = simplify(guard);
  for (const [name, sort] of sorts) {
    if (sort.high - sort.low >= FEW_VALUES || !conditionVariables(rest).has(name)) continue;
    const cases = valuesOf(sort).map((value) => substitute(rest, new Map([[name, constant(value)]])));
    rest = simplify(expansion.predicate(some(cases), range) as Condition);
  }
  return eliminateAll(rest, [...conditionVariables(rest)].filter(isChoice));
}

/** An action, with one instance for each combination of the values of its parameters. */
export function actionOf(declarations: Declarations, context: Context, rule: ActionSyntax): Action {
  const distinct = new Table<true>(declarations.expansion);
  for (const { name } of rule.parameters) distinct.declare(name.text, true, name);
  const instances: Action['instances'][number][] = [];

  const instance = (values: readonly Value[]): Action['instances'][number] => {
    const parameters = new Map(values.map((value, i) => [rule.parameters[i]!.name.text, value]));
    const given = values.length === 0 ? '' : `(${values.map(constantText).join(', ')})`;
    const name = context.prefix + rule.name.text + given;
    let [known, isPending]: [Condition | undefined, boolean] = [undefined, false];
    const enabled = (use: Use): Condition => {
      if (known !== undefined) return known;
      if (isPending) throw use.expansion.error(`Whether ${quote(name)} is enabled depends on itself.`, use.range);
      isPending = true;
      try {
        const expansion = new Expansion(declarations.expansion.source, use.expansion);
        const read = (): WrittenStep[] => writtenSteps(declarations, context, rule, parameters, expansion);
        const cases = use.expansion
          .inside({ height: 4 + (rule.guard?.height ?? 0) }, use.range, read)
          .map(({ step, sorts }) =>
            withoutChoices(step((location) => declarations.locations.get(location)!).guard, sorts, use),
          );
        known = cases.every((each) => each !== undefined) ? some(cases) : undefined;
      } finally {
        isPending = false;
      }
      if (known !== undefined) return known;
      const message = `Whether ${quote(name)} is enabled cannot be said without its chosen values. Give them small ranges.`;
      throw use.expansion.error(message, use.range);
    };
    return { name, arguments: values, parameters, enabled };
  };
  const expand = (resolver: Resolver, values: readonly Value[]): void => {
    const binder = rule.parameters[values.length];
    if (binder === undefined) {
      checkActions(declarations, instances.push(instance(values)), rule);
      return;
    }
    const { members } = casesOf(resolver, binder);
    if (
      binder.dimensions.length > 0 ||
      !members.every(({ when, value }) => isTrue(when) && constantText(value) !== undefined)
    ) {
      const advice = `For values that depend on the state, or for an array, write 'choose ${binder.name.text} …'.`;
      throw resolver.error(`The values of a parameter must be a constant range, set or type. ${advice}`, binder.domain);
    }
    // A bag or a sequence may hold a value twice.
    const distinctMembers = [...new Map(members.map((member) => [constantText(member.value), member])).values()];
    forEachMember(resolver, binder, distinctMembers, ({ value }) => expand(resolver, [...values, value]));
  };
  declarations.fixed(context, rule.name, (resolver) => expand(resolver, []));
  return { arity: rule.parameters.length, instances };
}

export function checkActions({ expansion }: Declarations, count: number, rule: ActionSyntax): void {
  if (count <= MAX_ACTIONS) return;
  throw expansion.error(
    `There are more than ${MAX_ACTIONS} actions, counting each value of a parameter, which is the limit.`,
    rule.name,
  );
}
