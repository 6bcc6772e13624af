// A condition in a normal form, which is the same for `!(a > 5 || !p)` and `p && a < 6`.

import { InputError } from '../../../syntax/diagnostic.ts';
import type { Assertion } from '../../sites.ts';
import { folded } from '../parse/constant.ts';
import { type Expression, operandsOf } from '../parse/tree.ts';
import { tolerate } from '../place.ts';
import type { Platform } from '../types/integer.ts';
import { constantOf } from '../values/value.ts';

export type Conjunct = Pick<Assertion, 'words' | 'bound'>;

const OPPOSITES: Readonly<Record<string, string>> = {
  '==': '!=',
  '!=': '==',
  '<': '>=',
  '>=': '<',
  '>': '<=',
  '<=': '>',
};

export class Conditions {
  constructor(private readonly platform: Platform) {}

  valueOf(node: Expression): bigint | undefined {
    if (node.kind === 'cast' && node.type.kind === 'pointer') return this.valueOf(node.operand);
    const value = tolerate(() => folded(node, this.platform));
    return value === undefined || value instanceof InputError ? undefined : constantOf(value);
  }

  /** What it takes for the expression to have this truth. */
  conjunctsOf(node: Expression, truth: boolean): Conjunct[] {
    const value = node.kind === 'literal' && node.isString ? 1n : this.valueOf(node);
    if (value !== undefined) return (value !== 0n) === truth ? [] : [{ words: ['false'] }];
    if (node.kind === 'unary' && node.operator === '!') return this.conjunctsOf(node.operand, !truth);
    if (node.kind !== 'binary') return [{ words: [`${truth}`, ...this.wordsOf(node)] }];
    const { left, right } = node;
    if (node.operator === '&&' || node.operator === '||') {
      const [one, other] = [this.conjunctsOf(left, truth), this.conjunctsOf(right, truth)];
      if ((node.operator === '&&') === truth) return [...one, ...other];
      const flat = (parts: Conjunct[]): string[] => [
        `${parts.length}`,
        ...parts.flatMap((each) => [`${each.bound}`, ...each.words]),
      ];
      return [{ words: ['or', ...flat(one), ...flat(other)] }];
    }
    const operator = truth ? node.operator : OPPOSITES[node.operator];
    if (!Object.hasOwn(OPPOSITES, node.operator)) return [{ words: [`${truth}`, ...this.wordsOf(node)] }];
    if (operator === '==' || operator === '!=') return this.equation(operator, left, right);
    const [low, high] = operator!.startsWith('<') ? [left, right] : [right, left];
    const [least, most, gap] = [this.valueOf(low), this.valueOf(high), operator!.length === 1 ? 1n : 0n];
    if (most !== undefined) return [{ words: ['+', ...this.wordsOf(low)], bound: most - gap }];
    if (least !== undefined) return [{ words: ['-', ...this.wordsOf(high)], bound: -least - gap }];
    return [{ words: ['difference', ...this.wordsOf(low), ...this.wordsOf(high)], bound: -gap }];
  }

  /** An enum's constant counts by its name, as one that is added above it shifts its value. */
  wordsOf(node: Expression): string[] {
    if (node.kind === 'name')
      return [`${node.binding?.kind === 'variable' && node.binding.owner ? 'local' : 'name'} ${node.text}`];
    const value = this.valueOf(node);
    if (value !== undefined) return [`${value}`];
    const operands = operandsOf(node);
    const detail =
      'operator' in node
        ? node.operator
        : node.kind === 'member'
          ? `name ${node.name}`
          : node.kind === 'cast' && node.type.kind === 'integer'
            ? `${node.type.signed}/${node.type.bits}`
            : operands.length === 0
              ? `"${node.at.source.text.slice(node.at.start, node.at.end).replace(/\s+/g, '')}`
              : `${operands.length}`;
    return [node.kind, detail, ...operands.flatMap((operand) => this.wordsOf(operand))];
  }

  private equation(operator: string, left: Expression, right: Expression): Conjunct[] {
    const isZero = (node: Expression): boolean => node.kind !== 'name' && this.valueOf(node) === 0n;
    if (isZero(left) || isZero(right)) return this.conjunctsOf(isZero(left) ? right : left, operator === '!=');
    // The order must outlast a renaming, so it does not look at names.
    const keyOf = (node: Expression): string =>
      `${this.valueOf(node) !== undefined}${this.wordsOf(node).join().replace(/ \w+/g, '')}`;
    const sides = keyOf(left) <= keyOf(right) ? [left, right] : [right, left];
    return [{ words: [operator, ...sides.flatMap((side) => this.wordsOf(side))] }];
  }
}
