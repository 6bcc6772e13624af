// Which values of one choice are worth trying, once the earlier ones are made.

import { type Comparison, type Condition, conditionKey, isComparison } from '../../logic/condition.ts';
import { abs } from '../../logic/integer.ts';
import { SHARED_SIZE } from '../../logic/sharing.ts';
import { constantPart, negate } from '../../logic/term.ts';
import { isolate, mentions, termMentions } from '../../logic/variables.ts';
import { type Compiler, MAX_VALUE } from './compile.ts';

let compiled = 0;

/**
 * A function that skips ahead from the current value of the choice `name`, which may be `-Infinity`. No value from
 * the current one up to but excluding its result meets the condition, whatever the `later` choices are.
 */
export function compileSkip(
  compiler: Compiler,
  condition: Condition,
  name: string,
  isLater: (name: string) => boolean,
): () => number {
  const current = `v[${compiler.slotOf(name)}]`;
  const isOpen = (other: string): boolean => other === name || isLater(other);
  const id = compiled++;

  const skipComparison = ({ kind, term }: Comparison): string => {
    const linear = isolate(term, name);
    if (linear === undefined || termMentions(term, isLater)) return current;
    const { coefficient, rest } = linear;
    if (abs(coefficient) > MAX_VALUE || abs(constantPart(rest)) > MAX_VALUE) return current;
    const root = `(${compiler.term(negate(rest)).text}/${coefficient})`;
    if (kind === '!=') return `(${current}===${root}?${current}+1:${current})`;
    if (kind === '==') return `(${current}<=${root}?Math.ceil(${root}):Infinity)`;
    return coefficient > 0n ? `Math.max(${current},Math.ceil(${root}))` : `(${current}<=${root}?${current}:Infinity)`;
  };

  const skip = (part: Condition): string => {
    if (!mentions(part, isOpen)) return `(${compiler.condition(part)}?${current}:Infinity)`;
    if (isComparison(part)) return skipComparison(part);
    const joined = (): { text: string; bound: number } => {
      const open = part.parts.filter((each) => mentions(each, isOpen)).map(skip);
      const known = part.parts.filter((each) => !mentions(each, isOpen)).map((each) => compiler.condition(each));
      const text =
        part.kind === 'and'
          ? `(${[...known, 'true'].join('&&')}?Math.max(${open.join()}):Infinity)`
          : `(${[...known, 'false'].join('||')}?${current}:Math.min(${open.join()}))`;
      return { text, bound: Infinity };
    };
    return (part.size <= SHARED_SIZE ? joined() : compiler.shared(`${id} ${conditionKey(part)}`, () => true, joined))
      .text;
  };

  return compiler.build(`return ${skip(condition)};`);
}
