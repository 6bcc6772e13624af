// A guard as its author wrote it, for saying what a run waits for.

import { compare, some } from '../../logic/condition.ts';
import { ZERO } from '../../logic/term.ts';
import type { Conjunct } from '../../model/model.ts';
import { typeNamed } from '../../model/values/domain.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import { childrenOf, type Expression, junctionOperands } from '../../syntax/expression.ts';
import { type Place, placed } from './places.ts';
import type { WrittenStep } from './step.ts';
import type { Local } from './syntax.ts';

const LOOSER_THAN_AND: readonly Expression['kind'][] = ['or', 'infix', 'if', 'let'];

function namesAny(expression: Expression, names: readonly string[]): boolean {
  if (expression.kind === 'name' && names.includes(expression.head)) return true;
  return childrenOf(expression).some((child) => namesAny(child, names));
}

/** For a step that chooses only from collections: that there are elements which meet these parts of its guard. */
function existence({ rule, resolver }: WrittenStep, parts: readonly Expression[]): Expression[] {
  const { choices, letsBeforeGuard, start, end } = rule;
  const isElement = choices.every(
    ({ domain }) => domain && domain.high === undefined && !typeNamed(resolver(true), domain),
  );
  if (choices.length === 0 || !isElement) return [];
  const range = { start, end, height: rule.guard?.height ?? 1 };
  const [{ domain: only, variant: narrow }] = choices as [Local];
  if (choices.length === 1 && parts.length === 0 && narrow === undefined) {
    const callee = { kind: 'name' as const, head: 'size', word: 'size', path: [], ...range };
    const size: Expression = { kind: 'call', name: 'size', callee, operands: [only!.low], ...range };
    return [
      { kind: 'comparison', operands: [size, { kind: 'number', digits: '0', ...range }], operators: ['>'], ...range },
    ];
  }
  const always: Expression = { kind: 'name', head: 'true', word: 'true', path: [], ...range };
  const test: Expression =
    parts.length > 1
      ? { kind: 'and', operands: parts, operators: parts.slice(1).map(() => '&&'), ...range }
      : (parts[0] ?? always);
  const lets = letsBeforeGuard.filter(() =>
    namesAny(
      test,
      letsBeforeGuard.map(({ name }) => name.text),
    ),
  );
  const inner = lets.reduceRight(
    (body: Expression, each): Expression => ({ kind: 'let', ...each, body, ...range }),
    test,
  );
  const quantified = choices.reduceRight(
    (body: Expression, { name, variant, domain }): Expression => ({
      kind: 'quantifier',
      name: 'exists',
      binder: { name, variant, domain: domain! },
      body,
      ...range,
    }),
    inner,
  );
  return [quantified];
}

/** It reads the guard again, so that only a model with a run to explain pays for it. */
export function conjunctsOf(written: WrittenStep, place: Place, withChosen: boolean): Conjunct[] {
  const { guard, choices, letsBeforeGuard } = written.rule;
  const locals = [...choices, ...letsBeforeGuard].map(({ name }) => name.text);
  const all = guard === undefined ? [] : guard.kind === 'and' ? junctionOperands(guard) : [guard];
  const [open, closed] = [true, false].map((isOpen) => all.filter((part) => namesAny(part, locals) === isOpen));
  return (withChosen ? all : [...closed!, ...existence(written, open!)]).flatMap((part) => {
    const resolver = written.resolver(withChosen);
    try {
      const predicate = resolver.predicate(part);
      const undefinedWhen = [
        ...resolver.faults.take().map(({ when }) => when),
        ...resolver.divisors.map((divisor) => compare(divisor, '==', ZERO)),
      ];
      return {
        text: resolver.spelt(part),
        isLoose: LOOSER_THAN_AND.includes(part.kind),
        condition: some([...undefinedWhen, predicate].map((each) => placed(each, place))),
      };
    } catch (error) {
      // Written out as quantifiers, choices may pass a limit.
      if (error instanceof InputError) return [];
      throw error;
    }
  });
}
