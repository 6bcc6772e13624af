// gcc's `__atomic_*` and `__sync_*`, which take a pointer to any type and so are no functions.

import { quote } from '../../../syntax/suggest.ts';
import type { Token } from '../preprocess/tokens.ts';
import { VOID } from '../types/type.ts';
import type { Parser } from './parser.ts';
import type { Expression, ExpressionOf, Form } from './tree.ts';

type Operation = Pick<ExpressionOf<'atomic'>, 'operator' | 'gives'>;

interface Signature extends Operation {
  /** Of its arguments, with the memory orders. */
  readonly count: number;
  /** The index of an operand that is given by a pointer. */
  readonly pointed?: number;
  /** The index of the pointer that the result is stored through. */
  readonly result?: number;
  /** What it writes, if no argument says. */
  readonly writes?: bigint;
}

const OPERATORS = Object.entries({ add: '+', sub: '-', and: '&', or: '|', xor: '^', nand: '~&' });

const SIGNATURES = new Map<string, Signature>([
  ...OPERATORS.flatMap(([name, operator]): [string, Signature][] => [
    [`__atomic_fetch_${name}`, { operator, gives: 'old', count: 3 }],
    [`__atomic_${name}_fetch`, { operator, gives: 'new', count: 3 }],
    [`__sync_fetch_and_${name}`, { operator, gives: 'old', count: 2 }],
    [`__sync_${name}_and_fetch`, { operator, gives: 'new', count: 2 }],
  ]),
  ['__atomic_load_n', { operator: 'load', gives: 'old', count: 2 }],
  ['__atomic_load', { operator: 'load', gives: 'old', count: 3, result: 1 }],
  ['__atomic_store_n', { operator: '=', gives: 'nothing', count: 3 }],
  ['__atomic_store', { operator: '=', gives: 'nothing', count: 3, pointed: 1 }],
  ['__atomic_exchange_n', { operator: '=', gives: 'old', count: 3 }],
  ['__atomic_exchange', { operator: '=', gives: 'old', count: 4, pointed: 1, result: 2 }],
  ['__atomic_compare_exchange_n', { operator: 'compare-exchange', gives: 'truth', count: 6 }],
  ['__atomic_compare_exchange', { operator: 'compare-exchange', gives: 'truth', count: 6, pointed: 2 }],
  ['__atomic_test_and_set', { operator: '=', gives: 'truth', count: 2, writes: 1n }],
  ['__atomic_clear', { operator: '=', gives: 'nothing', count: 2, writes: 0n }],
  ['__atomic_thread_fence', { operator: 'fence', gives: 'nothing', count: 1 }],
  ['__atomic_signal_fence', { operator: 'fence', gives: 'nothing', count: 1 }],
  ['__sync_bool_compare_and_swap', { operator: 'compare-swap', gives: 'truth', count: 3 }],
  ['__sync_val_compare_and_swap', { operator: 'compare-swap', gives: 'old', count: 3 }],
  ['__sync_lock_test_and_set', { operator: '=', gives: 'old', count: 2 }],
  ['__sync_lock_release', { operator: '=', gives: 'nothing', count: 1, writes: 0n }],
  ['__sync_synchronize', { operator: 'fence', gives: 'nothing', count: 0 }],
]);

/** A call as an atomic operation, if it names one. */
export function atomicForm(
  parser: Parser,
  first: Token,
  callee: Expression,
  given: readonly Expression[],
): Form | undefined {
  if (callee.kind !== 'name' || callee.binding !== undefined || !SIGNATURES.has(callee.text)) return undefined;
  const { operator, gives, count, pointed, result, writes } = SIGNATURES.get(callee.text)!;
  if (given.length !== count)
    return {
      kind: 'unsupported',
      problem: `${quote(callee.text)} takes ${count} argument${count === 1 ? '' : 's'}, not ${given.length}.`,
    };
  const object = (operand: Expression): Expression => parser.node(first, { kind: 'dereference', operand });
  const operands = given.flatMap((operand, i) => (i === result ? [] : i === pointed ? object(operand) : operand));
  if (writes !== undefined)
    operands.splice(1, 0, parser.node(first, { kind: 'constant', type: parser.program.platform.int, value: writes }));
  const form: Form = { kind: 'atomic', operator, gives, operands };
  if (result === undefined) return form;
  const operand = parser.node(first, {
    kind: 'assignment',
    operator: '',
    left: object(given[result]!),
    right: parser.node(first, form),
  });
  return { kind: 'cast', type: VOID, operand };
}
