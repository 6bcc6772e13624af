import { type Condition, isComparison } from './condition.ts';
import { evaluate } from './evaluate.ts';
import type { Memo } from './sharing.ts';
import type { Term, Valuation } from './term.ts';
import { mentions } from './variables.ts';

/** The variables whose values are enough to give these their values: one false conjunct, the branch that is taken. */
export function decidingVariables(subjects: Iterable<Condition | Term>, values: Valuation): string[] {
  const [found, seen, memo]: [Set<string>, Set<object>, Memo] = [new Set(), new Set(), new Map()];
  const truthOf = (condition: Condition): boolean | undefined =>
    mentions(condition, (name) => !values.has(name)) ? undefined : evaluate(condition, values, memo);
  const visit = (subject: Condition | Term): void => {
    if (seen.size === seen.add(subject).size) return;
    if ('kind' in subject) {
      if (isComparison(subject)) visit(subject.term);
      else {
        const decisive = subject.parts.find((part) => truthOf(part) === (subject.kind === 'or'));
        (decisive ? [decisive] : subject.parts).forEach(visit);
      }
      return;
    }
    for (const factor of subject.flatMap(({ factors }) => factors)) {
      if (typeof factor === 'string') found.add(factor);
      else if (factor.operator !== '?') [factor.dividend, factor.divisor].forEach(visit);
      else {
        const taken = truthOf(factor.condition);
        visit(factor.condition);
        if (taken !== false) visit(factor.whenTrue);
        if (taken !== true) visit(factor.whenFalse);
      }
    }
  };
  for (const subject of subjects) visit(subject);
  return [...found].filter((name) => values.has(name));
}
