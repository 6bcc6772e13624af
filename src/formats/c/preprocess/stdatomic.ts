// <stdatomic.h>, in terms of gcc's built-in operations.

const ORDERS = ['relaxed', 'consume', 'acquire', 'release', 'acq_rel', 'seq_cst'];

const TYPES: Readonly<Record<string, string>> = {
  ...{ flag: '_Bool', bool: '_Bool', char: 'char', schar: 'signed char', uchar: 'unsigned char' },
  ...{ short: 'short', ushort: 'unsigned short', int: 'int', uint: 'unsigned', long: 'long', ulong: 'unsigned long' },
  ...{ llong: 'long long', ullong: 'unsigned long long', char16_t: 'uint16_t', char32_t: 'uint32_t' },
  ...Object.fromEntries(
    [
      ...['wchar', 'size', 'ptrdiff', 'intptr', 'uintptr', 'intmax', 'uintmax'],
      ...['int_least', 'uint_least', 'int_fast', 'uint_fast'].flatMap((family) =>
        [8, 16, 32, 64].map((bits) => family + bits),
      ),
    ].map((name) => [`${name}_t`, `${name}_t`]),
  ),
};

/** Each with its parameters before the memory orders, the built-in with its arguments, and how many orders it takes. */
const OPERATIONS: readonly (readonly [name: string, parameters: string, call: string, orders?: readonly string[]])[] = [
  ['load', 'p', 'load_n(p'],
  ['store', 'p, v', 'store_n(p, v'],
  ['exchange', 'p, v', 'exchange_n(p, v'],
  ['compare_exchange_strong', 'p, e, v', 'compare_exchange_n(p, e, v, 0', ['success', 'failure']],
  ['compare_exchange_weak', 'p, e, v', 'compare_exchange_n(p, e, v, 1', ['success', 'failure']],
  ...['add', 'sub', 'and', 'or', 'xor'].map((name) => [`fetch_${name}`, 'p, v', `fetch_${name}(p, v`] as const),
  ['flag_test_and_set', 'p', 'test_and_set(p'],
  ['flag_clear', 'p', 'clear(p'],
];

export const STDATOMIC = [
  '#pragma once',
  `typedef enum { ${ORDERS.map((order) => `memory_order_${order}`).join(', ')} } memory_order;`,
  ...Object.entries(TYPES).map(([name, type]) => `typedef _Atomic ${type} atomic_${name};`),
  ...OPERATIONS.flatMap(([name, parameters, call, orders = ['order']]) => [
    `#define atomic_${name}_explicit(${parameters}, ${orders.join(', ')}) __atomic_${call}, ${orders.join(', ')})`,
    `#define atomic_${name}(${parameters}) __atomic_${call}${', memory_order_seq_cst'.repeat(orders.length)})`,
  ]),
  '#define ATOMIC_FLAG_INIT { 0 }',
  '#define ATOMIC_VAR_INIT(v) (v)',
  '#define kill_dependency(v) (v)',
  '#define atomic_init(p, v) __atomic_store_n(p, v, memory_order_relaxed)',
  '#define atomic_thread_fence(order) __atomic_thread_fence(order)',
  '#define atomic_signal_fence(order) __atomic_signal_fence(order)',
  '',
].join('\n');
