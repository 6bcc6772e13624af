// The assertions in a program's text: calls of `assert` and of functions that only pass their argument on to it, and
// tests with a branch that fails.

import { InputError } from '../../../syntax/diagnostic.ts';
import type { Assertion } from '../../sites.ts';
import { type Callees, namedBy } from '../lower/callees.ts';
import { type Expression, type FunctionSymbol, operandsOf, type Statement, valuesOf } from '../parse/tree.ts';
import { type Place, spanOf } from '../place.ts';
import type { Conditions, Conjunct } from './condition.ts';

type Node = Statement | Expression;

/** A function with more statements than this does more than assert. */
const MAX_WRAPPER = 3;

function bodyOf({ definition }: FunctionSymbol): Statement[] {
  return definition === undefined || definition.body instanceof InputError ? [] : [...definition.body.statements];
}

function partsOf(node: Node): (Node | undefined)[] {
  if ('height' in node) return node.kind === 'statements' ? [node.block, node.value] : [...operandsOf(node)];
  if ('statements' in node) return [...node.statements];
  if (node.kind === 'declaration')
    return node.declared.flatMap(({ variable: { initialiser } }) => (initialiser ? valuesOf(initialiser) : []));
  const { start, test, step, value, body, otherwise } = node as Partial<
    Record<'start' | 'test' | 'step' | 'value' | 'body' | 'otherwise', Node>
  >;
  return [start, test, step, value, body, otherwise];
}

function nodesOf(symbol: FunctionSymbol): Node[] {
  const nodes: Node[] = bodyOf(symbol);
  for (const node of nodes) for (const part of partsOf(node)) if (part !== undefined) nodes.push(part);
  return nodes;
}

export function localsOf(symbol: FunctionSymbol): Set<string> {
  const declared = nodesOf(symbol).flatMap((node) => (node.kind === 'declaration' ? node.declared : []));
  return new Set(
    [...(symbol.definition?.parameters ?? []), ...declared.map(({ variable }) => variable)].map(({ name }) => name),
  );
}

export class Assertions {
  private readonly known = new Map<FunctionSymbol, Assertion[]>();
  private readonly failing = new Map<FunctionSymbol, boolean>();

  constructor(
    private readonly callees: Callees,
    private readonly conditions: Conditions,
  ) {}

  in(symbol: FunctionSymbol): Assertion[] {
    if (!this.known.has(symbol)) {
      // For a function that calls itself.
      this.known.set(symbol, []);
      const locals = localsOf(symbol);
      const found = nodesOf(symbol).flatMap((node) => {
        const [at, conjuncts] = this.askedBy(node) ?? [node.at, []];
        const site = { function: symbol.name, locals, isTest: node.kind !== 'call' };
        return conjuncts
          .filter(({ words }) => words[0] !== 'false')
          .map((each) => ({ ...each, ...site, span: spanOf(at) }));
      });
      this.known.set(symbol, found);
    }
    return this.known.get(symbol)!;
  }

  private askedBy(node: Node): [Place, Conjunct[]] | undefined {
    const { conditions } = this;
    const test = (
      value: Expression,
      then: Node | undefined,
      otherwise: Node | undefined,
    ): [Place, Conjunct[]] | undefined =>
      this.fails(then) === this.fails(otherwise)
        ? undefined
        : [value.at, conditions.conjunctsOf(value, this.fails(otherwise))];
    if (node.kind === 'if') return test(node.test, node.body, node.otherwise);
    if (node.kind === 'conditional') return test(node.test, ...node.arms);
    if (node.kind === 'binary' && node.operator === '||') return test(node.left, undefined, node.right);
    if (node.kind === 'binary' && node.operator === '&&') return test(node.left, node.right, undefined);
    if (node.kind === 'switch' && this.fails(node.body))
      return [node.test.at, [{ words: ['switch', ...conditions.wordsOf(node.test)] }]];
    if (node.kind !== 'call') return undefined;
    const argument = node.operands[this.assertedBy(node.callee)];
    return argument && [node.at, conditions.conjunctsOf(argument, true)];
  }

  /** The index of the argument that a function asserts, or -1. */
  private assertedBy(callee: Expression): number {
    const symbol = namedBy(callee);
    const meaning = symbol && this.callees.meaningOf(symbol);
    if (meaning?.kind !== 'defined') return meaning?.kind === 'assert' ? 0 : -1;
    const { definition, type } = meaning.symbol;
    if (type.returns.kind !== 'void' || bodyOf(meaning.symbol).length > MAX_WRAPPER) return -1;
    const asked = this.in(meaning.symbol).map(({ words }) => words.join());
    return definition!.parameters.findIndex(
      ({ name, type }) => type.kind === 'integer' && asked.includes(`true,local ${name}`),
    );
  }

  /** Whether it goes to `error` with no further test. */
  private fails(node: Node | undefined): boolean {
    if (node === undefined) return false;
    if (node.kind === 'goto') return node.label.text === 'error';
    if (node.kind === 'label' && node.name === 'error') return true;
    if (node.kind === 'loop') return node.testsLast && this.fails(node.body);
    if (node.kind !== 'call')
      return (
        /^(block|sequence|label|expression|comma|cast|statements)$/.test(node.kind) &&
        partsOf(node).some((part) => this.fails(part))
      );
    const argument = node.operands[this.assertedBy(node.callee)];
    if (argument !== undefined)
      return this.conditions.conjunctsOf(argument, true).some(({ words }) => words[0] === 'false');
    const symbol = namedBy(node.callee);
    const meaning = symbol && this.callees.meaningOf(symbol);
    if (meaning?.kind !== 'defined') return meaning?.kind === 'error';
    if (!this.failing.has(meaning.symbol)) {
      this.failing.set(meaning.symbol, false);
      this.failing.set(
        meaning.symbol,
        bodyOf(meaning.symbol).some((each) => this.fails(each)),
      );
    }
    return this.failing.get(meaning.symbol)!;
  }
}
